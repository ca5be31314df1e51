"""The names that one cell lists, as `B, C`, `3FS+2d` or `MATH 101 and (CS 110 or 111)`."""

import html
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cclex.formats.cells.weekdays import folded as without_accents
from cclex.formats.common.numerals import is_whole
from cclex.formats.odd_name_checks import NOTHING

_NONE = re.compile(
    r"(?i)(?:na|no|0|-1|keine?|ningun[oa]|aucune?|nessun[oa]|nenhuma?|geen|brak|нет|无|なし"
    r"|(?:no|none|keine|sin|sans|pas de) (?:pr[eé]|req|voraus|depend|formal).*|none|)\.?"
)
_OR = "or|oder|ou|o|или"
_SEPARATOR = re.compile(
    rf"(?i)((?:\s*+[,;|/&+\n()\[\]{{}}、，；]|(?:\s++|(?<=[,;)]))(?:and|und|et|y|e|en|и|{_OR})(?=[\s(]))"
    r"(?:\s*+[,;|/&+\n()\[\]{}]|\s++(?:and|or)\s)*\s*)"
)
_LINK = re.compile(
    r"(?:(?<=\d)|(?<=\w)[ :(-]{1,3})(FS|SS|FF|SF|EA|AA|EE|AE|FC|CC|CF|FD|DD|DF)"
    r"(?:[=>]-?P[-\w.]*| ?[-+] ?\d+(?:[.,]\d+(?= ?[^\W\d_]{1,8}\b(?<![A-Z]{2})))?"
    r"(?: ?[^\W\d]+\.?| ?%)?"
    r"| \d\d?d?)?\??(?=\s*(?:[,;|)\n]|$))"
)
_LAG = re.compile(
    r"(?i)(?<=\w) ?[-+] ?\d[\d.]* ?(?:e?d|days?|w|wks?|weeks?|h|hrs?|tage?|j|días?)\b"
)
_CODE = re.compile(r"([^\W\d_]++(?: [^\W\d_]++)?)([ -]?)(\d[\d.]*[A-Za-z]{0,2})")
_TITLE = re.compile(r"[A-Z][a-z]+(?: (?:[A-Z][a-z]+|I+)){0,3}")  # Linear Algebra II
_MENTION = re.compile(r"(?<![\w.])(?:(\w+ )??([^\W\d_]+)([ -]?))?(\d+(?:\.\d+)?[A-Za-z]{0,2})\b")
_CONDITION = re.compile(
    r"(?i)\b(?:consent|permission|standing|instructor|concurrent\w*|gpa|placement (?:test|exam)"
    r"|grade of|(?:department|advis[eo]r)\w* approval|approval of|\d+ (?:credits?|ects|units))\b"
    r"|^(?:better|higher|above|equivalent|recommended|min\w* grade.*)\.?$"
)
_NOT_NEEDED = re.compile(
    r"(?i)\b(?:co-?req\w*|anti-?req\w*|recommended|suggested|empfohlen|exclu\w+|preclu\w+"
    r"|not (?:open|for|be|available)|cannot|no credit|concurrent (?:enrol|regist)\w+)"
)
_RANGE = re.compile(r"\d(?: ?[-–] ?\d| (?:through|thru|to|bis) (?:\w+ ?)?\d)")
_QUALIFIER = re.compile(r"(?i)^(?:either|both|(?:one|all) of:?) | with (?:a |min|grade).*|\.$")


class Citations(NamedTuple):
    """`words` were left out. The last four say that the names may not be what is needed."""

    names: list[str]
    words: list[str]
    has_or: bool = False
    has_other_links: bool = False  # such as start to start, in a project plan
    qualifier: str = ""  # such as "corequisite" or "not open", beside a name
    has_range: bool = False  # such as CS 101-103, of which only the ends are among the names


def folded(name: str) -> str:
    """`CS 101`, `cs101` and `CS-101` are one course. pandas writes `2.0` for the id `2`."""
    name = re.sub(r"^(\d+)\.0$", r"\1", name)
    return re.sub(r"(?<=[^\W\d])[ -](?=\d)", "", " ".join(without_accents(name).casefold().split()))


class Catalogue:
    """The names that have a row, which settle how a cell is cut."""

    def __init__(self, names: Iterable[str], titles: Iterable[str] = (), noun: str = "") -> None:
        """A row may also be cited by its title, or by its number after the `noun`, as `Week 2`."""
        self.exact = dict.fromkeys(filter(None, names))
        # A cross-listed course, such as `CS 110/MATH 110`, may be cited by either code.
        self.known = {
            folded(code): name
            for name in self.exact
            for code in re.split(r" ?[/|] ?", name)
            if code != name and _CODE.fullmatch(code)
        }
        self.known |= {folded(f"{noun} {name}"): name for name in self.exact if is_whole(name)}
        self.known |= {folded(name): name for name in (*titles, *reversed(self.exact))}
        codes = [found for name in self.exact if (found := _CODE.fullmatch(name))]
        self.subjects = {found[1].casefold() for found in codes}
        self.digits = min((len(re.sub(r"\D", "", found[3])) for found in codes), default=0)
        self.has_codes = len(codes) > 0.8 * len(self.exact)

    def row_of(self, name: str) -> str | None:
        return name if name in self.exact else self.known.get(folded(name))

    def is_course(self, name: str) -> bool:
        return self.has_codes and _CODE.fullmatch(name) is not None

    def is_akin(self, name: str) -> bool:
        """Whether the name has a row, or is a course in a subject that has."""
        code = _CODE.fullmatch(name)
        return bool(self.row_of(name) or (code and code[1].casefold() in self.subjects))

    def cited(self, cell: str) -> Citations:
        if row := self.row_of(cell):
            return Citations([row], [])
        if cell.lower() in NOTHING:
            return Citations([], [])
        cell = html.unescape(cell) if "&amp;" in cell else cell
        links = {link for link in _LINK.findall(cell) if link not in self.exact}
        text = _LAG.sub("", _LINK.sub("", cell)) if links else _LAG.sub("", cell)
        names: list[str] = []
        words: list[str] = []
        has_range = False
        for piece in self._pieces(" ".join(text.replace("\n", ";").split())):
            found = self._names(piece, names[-1] if names else "")
            names += found
            has_range |= len(found) > 1 and _RANGE.search(piece) is not None
            if not found and piece.lower() not in NOTHING and not _NONE.fullmatch(piece):
                words.append(piece)
        text = re.sub(r"(?i)\bor (?:better|higher|above)", "", text)
        has_or = re.search(r"(?i)[\s)](?:or|oder|ou|o|или)[\s(]|\bone of\b", text) and names[1:]
        has_other_links = bool(links - {"FS", "EA", "FC", "FD"})
        marks = (found[0] for found in _NOT_NEEDED.finditer(text) if names)
        qualifier = next((mark for mark in marks if not any(mark in name for name in names)), "")
        return Citations(names, words, bool(has_or), has_other_links, qualifier, has_range)

    def _pieces(self, text: str) -> Iterator[str]:
        """The longest runs that name a row, as a name may hold a comma or an "and"."""
        parts, at = _SEPARATOR.split(text), 0
        while at < len(parts):
            stops = range(min(len(parts), at + 11), at + 1, -1)
            runs = ((k, "".join(parts[at:k])) for k in stops if (k - at) % 2)
            # A closing bracket has gone with the separator that follows it.
            rows = ((k, self.row_of(run) or self.row_of(run + ")")) for k, run in runs)
            stop, name = next(((k, row) for k, row in rows if row), (at + 1, parts[at]))
            while stop < len(parts) and self._is_one_name(name, *parts[stop : stop + 2]):
                name, stop = name + "".join(parts[stop : stop + 2]), stop + 2
            yield self.row_of(name) or name.strip(" '\"")
            at = stop + 1

    def _is_one_name(self, left: str, separator: str, right: str) -> bool:
        """`Sets and Maps`, where neither side has a row."""
        return not (self.has_codes or re.search(r"[,;|()\[\]、，；]", separator)) and all(
            2 < len(side) < 200 and not (self.row_of(side) or is_whole(side) or is_condition(side))
            for side in (left, right)
        )

    def _names(self, piece: str, before: str) -> list[str]:
        bare = _QUALIFIER.sub("", piece)
        if row := self.row_of(piece) or self.row_of(bare):
            return [row]
        if piece.lower() in NOTHING or _NONE.fullmatch(piece):
            return []
        words = bare.split()
        if words and all(map(self.row_of, words)):
            return [self.row_of(word) or word for word in words]
        if self.has_codes:
            is_mistyped = len(words) == 1 and re.search(r"\d", bare)  # and no word such as COI
            is_like_name = is_mistyped or _CODE.fullmatch(bare) or _TITLE.fullmatch(bare)
            is_name = is_like_name and not is_condition(bare)
            return list(self._codes(piece, before)) or ([bare] if is_name else [])
        if all(is_whole(word) or self.row_of(word) or len(word) == 1 for word in words):
            return [self.row_of(word) or word for word in words if word not in NOTHING]
        return [] if _CONDITION.search(bare) else [bare]

    def _codes(self, piece: str, before: str) -> Iterator[str]:
        """The courses among other words. In `MUS 101 or 102` the subject carries over."""
        for found in _MENTION.finditer(piece):
            first, subject, gap, number = found.groups("")
            if (first + subject).casefold() in self.subjects:
                subject = first + subject
            is_subject = subject.isupper() and len(number) >= self.digits and subject != "GPA"
            if is_subject or subject.casefold() in self.subjects:
                before = subject + gap + number
            elif not subject and (last := _CODE.fullmatch(before)):
                before = last[1] + last[2] + number
                if not self.row_of(before) and (piece != number or len(number) < self.digits):
                    continue
            else:
                continue
            yield self.row_of(before) or before


def is_condition(words: str) -> bool:
    """Whether words that name no row are a usual condition, such as "consent of instructor"."""
    return _CONDITION.search(words) is not None
