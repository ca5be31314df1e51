"""The ends of intervals as people write them: numbers, times of day, dates and durations."""

import datetime
import re
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from cclex.formats.cells.weekdays import folded, weekdays
from cclex.formats.common.numerals import number
from cclex.formats.common.origin_data import Scale

HOUR, DAY, WEEK = 3600, 86_400, 604_800
#: What stands in a cell for a time that is not set.
UNSET = re.compile(
    r"(?i)tb[acd]\b.*|to be \w+|arr(?:anged)?\.?|by app.*|online|async\w*|n/?a|n\.n\.|none|null"
    r"|off|[-–—?]+"
)
MERIDIEM = r"\s*[ap]\.?(?:m\b\.?)?(?![a-z])"
_CLOCK = re.compile(
    r"(?i)(\d\d?)(?:[:h]([0-5]\d)(?::([0-5]\d(?:\.\d{1,9})?))?|\.?([0-5]\d)(?=\s*[aphu])|h"
    r"|(?=\s*[apu]))\s*(?:([ap])\.?(?:m\.?)?|h|hrs|uhr)?"
)
_ZONES = {"z": 0, "utc": 0, "gmt": 0, "bst": 1, "cet": 1, "cest": 2, "eet": 2, "eest": 3, "jst": 9}
_ZONES |= {"est": -5, "edt": -4, "cst": -6, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7}
_TIME_IN_DATE = re.compile(
    rf"(?:^|[ ,]|(?<=\d)t)(?:at )?(?P<clock>\d\d?(?:[:h]\d\d(?::\d\d(?:\.\d+)?)?|(?:\.?\d\d)?"
    rf"(?={MERIDIEM}))(?:{MERIDIEM}| ?uhr)?|noon|midnight) ?\(?(?P<zone>{'|'.join(_ZONES)})?"
    r"(?: ?(?P<hours>[-+]\d\d?):?(?P<minutes>[0-5]\d)?)?\)?(?= |,|$)"
)
_COMPACT = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)t(\d\d)(\d\d)?(\d\d)?(?![\d:])")
_YEAR_FIRST = re.compile(r"(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)(?:\2 ?(\d{4}|\d\d)?|(?<=/\d)|(?<=/\d\d))")
_MONTHS = (
    "january januar janvier enero gennaio,february februar fevrier febrero febbraio,"
    "march marz mars marzo,april avril abril aprile,may mai mayo maggio,"
    "june juni juin junio giugno,july juli juillet julio luglio,august aout agosto,"
    "september septembre septiembre settembre,october oktober octobre octubre ottobre,"
    "november novembre noviembre,december dezember decembre diciembre dicembre"
)
_UNITS = {"s": 1, "m": 60, "h": HOUR, "d": DAY, "w": WEEK}
_AMOUNT = r"(\d{1,9}(?:\.\d+)?)\s*(s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:ours?|rs?)?|d(?:ays?)?"
_AMOUNT += r"|w(?:eeks?|ks?)?)\s*"
#: A date that does not say whether its day or its month is first, such as 01/02/2024.
DAY_AND_MONTH = re.compile(r"(?<![\d/.:-])\d\d?(?:/\d|-\d\d?-\d\d)")
MONTH_AND_SHORT_YEAR = re.compile(r"(?i)[a-z]{3,9}(?:[-/]| ?['’])\d\d")


class Moment(NamedTuple):
    """A `value` on a scale of `origin_data.Scale`. Times and dates count seconds."""

    scale: Scale
    value: Decimal
    zone: int | None = None  # in seconds east of UTC, where it is stated
    extent: int = 0  # the seconds in the day or the month of a date that has no time
    year: str = ""  # as written


def clock(text: str) -> Decimal | None:
    """The seconds from midnight of 09:30, 9h30, 9.30am or noon."""
    text = {"noon": "12:00", "midnight": "0:00"}.get(text.lower(), text)
    if (found := _CLOCK.fullmatch(text)) is None or (found[5] and int(found[1]) > 12):
        return None
    hours = int(found[1])
    if found[5]:
        hours = hours % 12 + (12 if found[5] in "pP" else 0)
    return hours * HOUR + int(found[2] or found[4] or 0) * 60 + Decimal(found[3] or 0)


def with_colon(text: str) -> str | None:
    """0930 or 9.30 as 9:30. Only its column can show that such a number is a time."""
    found = re.fullmatch(r"([01]?\d|2[0-4])\.?([0-5]\d)", text)
    return f"{found[1]}:{found[2]}" if found else None


def with_dashes(text: str) -> str | None:
    """20260302 as 2026-03-02. Only its column can show that such a number is a date."""
    found = re.fullmatch(r"((?:19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])", text)
    return "-".join(found.groups()) if found else None


def fit_weekdays(pairs: Sequence[tuple[Moment, Sequence[int]]]) -> bool:
    """Whether each date falls on the weekday beside it, in some year if it names none."""
    # 1970 began on a Thursday.
    shifts = {(int(date.value) // DAY + 3 - day) % 7 for date, days in pairs for day in days}
    return shifts <= {0} or (len(shifts) == 1 and not any(date.year for date, _ in pairs))


@lru_cache(maxsize=4096)
def moment(text: str, day_first: bool = True) -> Moment | None:
    if re.fullmatch(r"[-+]?(?:inf|∞)", text, re.IGNORECASE):
        return Moment("numbers", Decimal(text.replace("∞", "inf")))
    if number(text) is not None and not re.search(r"[eE][-+]?\d{4}", text):
        return Moment("numbers", Decimal(text.replace(",", ".").replace("−", "-")))
    if len(text) > 60:
        return None
    if (seconds := clock(text)) is not None:
        return Moment("times", seconds)
    text, zone = " ".join(folded(text).replace("−", "-").split()), None
    if iso := _COMPACT.match(text):
        text = "{}-{}-{} {}:{}:{}".format(*iso.groups("00")) + text[iso.end() :]
    if time := _TIME_IN_DATE.search(text):
        text, seconds = f"{text[: time.start()]} {text[time.end() :]}", clock(time["clock"])
        if time["zone"] or time["hours"]:
            minutes = int(time["minutes"] or 0) * (-1 if "-" in (time["hours"] or "") else 1)
            zone = (_ZONES.get(time["zone"], 0) + int(time["hours"] or 0)) * HOUR + minutes * 60
        if seconds is None:
            return None
        if len(days := weekdays(text)) == 1 and zone is None:
            return Moment("week", days[0] * DAY + seconds)
    try:
        date = _date(text.strip(" ,"), day_first)
    except ValueError:
        return None
    if date is None or seconds is None:
        return date
    return date._replace(value=date.value + seconds - (zone or 0), zone=zone, extent=0)


def _date(text: str, day_first: bool) -> Moment | None:
    text = re.sub(r" \(\w+\)$", "", text)
    lead = re.match(r"([^\W\d]{2,})\.?,? (?=.*\d)", text)
    if lead and len(weekdays(lead[1])) == 1 and (date := _date(text[lead.end() :], day_first)):
        return date
    if found := _YEAR_FIRST.fullmatch(text):
        return _midnight(found[1], found[3], found[4]) if len(found[3]) > 1 or found[4] else None
    if found := _YEAR_LAST.fullmatch(text):
        day, month = (found[1], found[3]) if day_first or found[2] == "." else (found[3], found[1])
        return _midnight(found[4] or "", month, day)
    words = re.findall(r"[^\W\d]+", re.sub(r"(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de)\b", "", text))
    if len(words) != 1 or len(words[0]) < 3:
        return None
    months = [
        str(m) for m, name in enumerate(_MONTHS.split(","), 1) if f" {words[0]}" in f" {name}"
    ]
    numbers = sorted(re.findall(r"\d+", text), key=lambda digits: len(digits) > 2)
    if len(months) != 1 or len(numbers) not in (1, 2) or len(numbers[-1]) not in (1, 2, 4):
        return None
    if len(numbers) == 2:
        return _midnight(numbers[1], months[0], numbers[0])
    if len(numbers[0]) == 4 or MONTH_AND_SHORT_YEAR.fullmatch(text):
        return _midnight(numbers[0], months[0], None)
    return _midnight("", months[0], numbers[0])


def _midnight(year: str, month: str, day: str | None) -> Moment:
    """Without a year, a leap year serves. A year of two digits is from 1969 to 2068."""
    full = int(year) if len(year) == 4 else 1969 + (int(year or 0) - 69) % 100
    date = datetime.date(full, int(month), int(day or 1))
    days = (
        1 if day else (datetime.date(full + date.month // 12, date.month % 12 + 1, 1) - date).days
    )
    since = (date - datetime.date(1970, 1, 1)).days
    return Moment("dates", Decimal(since * DAY), None, days * DAY, year)


def duration(text: str, unit: str = "") -> Decimal | None:
    """The seconds in 1:30, 90 min, 1h 30m, PT45M or 2 days, or in a number of the `unit`."""
    if (seconds := clock(text)) is not None and not re.search("(?i)[ap]", text):
        return seconds
    text = (text + unit if number(text) is not None else text).lower().replace(",", ".")
    text = text.removeprefix("pt").removesuffix("?")
    if not re.fullmatch(f"(?:{_AMOUNT}){{1,4}}", text):
        return None
    return sum((Decimal(n) * _UNITS[name[0]] for n, name in re.findall(_AMOUNT, text)), Decimal())
