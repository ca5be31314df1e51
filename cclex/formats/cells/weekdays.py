"""Days of the week as timetables write them. Monday is 0."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

# Each day's full name, then the short forms that are not just its first three or more letters.
_LANGUAGES = {
    "en": "monday mo m,tuesday tu t,wednesday weds we w,thursday th r h,friday fr f,"
    "saturday sa s,sunday su u",
    "de": "montag mo,dienstag di,mittwoch mi,donnerstag do,freitag fr,samstag sa,sonntag so",
    "es": "lunes lu l,martes ma m,miercoles mi x,jueves ju j,viernes vi v,sabado sa s,domingo do d",
    "fr": "lundi lu,mardi ma,mercredi me,jeudi je,vendredi ve,samedi sa,dimanche di",
    "it": "lunedi,martedi,mercoledi,giovedi,venerdi,sabato,domenica",
    "pt": "segunda,terca,quarta,quinta,sexta,sabado,domingo",
    "nl": "maandag ma,dinsdag di,woensdag wo,donderdag do,vrijdag vr,zaterdag za,zondag zo",
    "sv": "mandag,tisdag tirsdag tir,onsdag,torsdag,fredag,lordag lørdag lør,sondag søndag søn",
    "fi": "maanantai ma,tiistai ti,keskiviikko ke,torstai to,perjantai pe,lauantai la,sunnuntai su",
    "pl": "poniedziałek pn,wtorek wt,sroda sr,czwartek cz,piatek pt,sobota sb,niedziela nd",
    "cs": "pondeli po,utery ut,streda st,ctvrtek ct,patek pa,sobota so,nedele ne",
    "hu": "hetfo,kedd,szerda,csutortok,pentek,szombat,vasarnap",
    "ro": "luni,marti,miercuri,joi,vineri,sambata,duminica",
    "el": "δευτερα,τριτη,τεταρτη,πεμπτη,παρασκευη,σαββατο,κυριακη",
    "ru": "понедельник пн,вторник вт,среда ср,четверг чт,пятница пт,суббота сб,воскресенье вс",
}
_NAMES = {
    language: {
        name: day
        for day, (full, *short) in enumerate(map(str.split, days.split(",")))
        for name in (*short, *(full[:size] for size in range(3, len(full) + 1)))
    }
    for language, days in _LANGUAGES.items()
}
_ANY_NAME = {
    language: re.compile("|".join(sorted(names, key=len, reverse=True)))
    for language, names in _NAMES.items()
}
_PHRASES = {"daily": "mon-sun", "every day": "mon-sun", "weekdays": "mon-fri"}
_PHRASES |= {"weekend": "sat-sun", "weekends": "sat-sun"}
_FILLER = re.compile(r"\b(?:and|und|et|en|y|e|every)\b|(?<=day|tag)s\b|-feira")


def folded(text: str) -> str:
    """In lower case, and without accents."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.lower())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@lru_cache(maxsize=4096)
def weekdays(text: str, language: str | None = None, any_order: bool = False) -> tuple[int, ...]:
    """The days in Tue, MWF, TTh, Mon/Wed, Mon-Fri or Mittwoch, as written. Else it is empty."""
    if len(text) > 80:
        return ()
    if language is None:
        return next(filter(None, (weekdays(text, language) for language in _NAMES)), ())
    plain = _FILLER.sub(" ", _PHRASES.get(text.lower(), folded(text)))
    plain = re.sub(r"\s*(?:[-–]|(?<=\w )(?:to|bis|au?)(?= \w))\s*", "-", plain)
    parts = [
        _run(part, language, any_order) for part in re.findall(r"[^\s,;/&+._|:'\"\[\]]+", plain)
    ]
    return tuple(dict.fromkeys(day for part in parts for day in part)) if all(parts) else ()


def _run(text: str, language: str, any_order: bool) -> list[int]:
    """A range such as mon-fri, or names in the order of the week, such as tuth or -t-r-."""
    names = _ANY_NAME[language].findall(text)
    days = [_NAMES[language][name] for name in names]
    if len(days) == 2 and text == "-".join(names):
        return [(days[0] + step) % 7 for step in range((days[1] - days[0]) % 7 + 1)]
    later = days[1:] if days[:1] == [6] else days  # An American week starts on Sunday.
    is_whole = "".join(names) == text.replace("-", "")
    return (
        days if is_whole and sorted(set(later)) == (sorted(later) if any_order else later) else []
    )


def coded_weekdays(cells: set[str]) -> dict[str, list[int]]:
    """The days in each cell, if all are marks such as `YNYNYNN` or all are lists such as `1,3,5`.

    Monday comes first. A column with nothing longer than `24` may hold days of the month instead.
    """
    if len(set(map(len, cells))) == 1 and all(
        re.fullmatch("[01]{5,7}|[YN]{5,7}", c) for c in cells
    ):
        return {cell: [day for day, mark in enumerate(cell) if mark in "1Y"] for cell in cells}
    digits = {cell: re.sub(r"(?<!\d\d)[,; ]+(?!\d\d)", "", cell) for cell in cells}
    are_lists = all(re.fullmatch("(?=.)1?2?3?4?5?6?7?", run) for run in digits.values())
    if are_lists and any(len(cell) > 2 for cell in cells):
        return {cell: [int(digit) - 1 for digit in run] for cell, run in digits.items()}
    return {}


def language_of(cells: Iterable[str]) -> str:
    """The language that reads the most cells. Ma is Monday in Dutch, but Tuesday in French."""
    texts = set(cells)
    return max(_NAMES, key=lambda language: sum(bool(weekdays(t, language)) for t in texts))


def days_in_header(titles: dict[int, str]) -> dict[int, int]:
    """The columns whose titles name a weekday, as do Mon and MONDAY_IND, and their days."""
    words = {k: re.findall(r"[^\W\d_]+", title) for k, title in titles.items()}
    language = language_of(word for title in words.values() for word in title)
    days: dict[int, int] = {}
    for k, title in words.items():
        found = [weekdays(word, language) for word in title if len(word) > 2 or len(title) == 1]
        if single := [day for day in found if len(day) == 1]:
            days[k] = single[0][0]
        # In S M T W T F S, only its place tells which day a letter stands for.
        if title == ["T"] and days.get(k - 1) == 2:
            days[k] = 3
        elif title == ["S"] and (days.get(k - 1) == 5 or words.get(k + 1) == ["M"]):
            days[k] = 6
    return days
