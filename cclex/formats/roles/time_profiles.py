"""What each column says about time: whether it holds clock times, dates, spans or weekdays."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from cclex.formats.cells.datetimes import UNSET, Moment, duration, moment
from cclex.formats.cells.time_spans import LONGEST_CELL, meetings
from cclex.formats.cells.weekdays import days_in_header, folded, weekdays
from cclex.formats.rows.table_rows import Rows

# What a title suggests. It is matched in lower case, with single spaces between its words.
_HINTS = {
    "aside": r"remind|creat|updat|modif|stamp|regist|enrol|census|withdr|baseline|actual|export"
    r"|実績",
    "start": r"start|begin|arriv|debut|ini[cz]io|anfang|check ?in|\b(from|von|desde|left|l|lo"
    r"|low|lower|birth|born|first)\b|^min$",
    "end": r"\bend(s|e|ing)?\b|end(time|date|pos)|(chrom|tx|dt)end|finish|stop|check ?out|\b(to"
    r"|depart(s|ure)?|until|bis|fin|fine|fim|hasta|right|r|hi|high|upper"
    r"|death|died|last|due)\b|^max$",
    "arrival": r"arriv",
    "length": r"durat|length|dauer|duree|duraci|^(minutes|mins|hours|days)$",
    "day": r"\b(week)?days?\b|date|datum|\b(wochen)?tag\b|\bjour|\bdias?\b|giorno|pattern"
    r"|^(hari|gun|день|曜日|星期)$",
    "group": r"^(chr(om(osome)?)?|contig|scaffold|seq ?(id|names?)|(academic )?(term|year)"
    r"|sem|(se|tri|cuatri)mest\w+|strm|quarter|week|month|monat|mois|mese?|season)"
    r"( code| id| name| desc\w*)?$",
    "repeat": r"^(repeats?|recurr\w+|rrule|frequency|time ?zone|tz|cancel+ed|(\w+ )?weeks?"
    r"|periodo|part of term|ptrm|(term|academic) session|sub ?term|offered"
    r"|(teaching|study) period)$",
    "occasion": r"office|consult|sprechstunde|\b(final|exam|midterm|klausur)",
    "period": r"^((class |lesson )?period|(time ?)?slot|(unterrichts)?stunde|時限|节次|節次)"
    r"( no| number)?$",
    "arcs": r"predec|prereq|depend|requires|successor|^(source|target|src|dst)( id)?$",
    "detail": r"room|raum|sa[ae]l|sall?[aeo]|aula|locat|venue|place|hall|build|campus|stage|track"
    r"|teach|instruct|lectur|tutor|staff|prof|do[czs]en|lehr|enseign|speak|present|host|chair"
    r"|coach|owner|team|name|title|subject|course|class|task|activit|type|kind|categ|status|level"
    r"|dep(t|artment)|note|\b(dr|mrs?|ms|lab|ort)\b|derslik|ogret|hoca|ruang|guru|terem|oktato|tanar"
    r"|教室|教[員师]|講師|担当",
}
SHARED_TERM = re.compile(
    r"(?i)^$|\b(?:all|both|every|full|year|y)\b|[,&+]|[a-z]/[a-z]|^\d\d?[-–]\d"
)
_SHORT_WORDS = re.compile(r"[^\d\s]{1,14}(?: [^\d\s]{2,10})?")
_FLAG = re.compile(r"(?i)[a-z01✓✔-]|yes|no|true|false|th|sa|su|ja|nein")


class TimeProfile(NamedTuple):
    """The profile of a column: what most of its `cells` hold, and what its title hints at."""

    k: int
    cells: list[str]
    filled: list[str]
    holds: str
    hints: set[str]

    def emptied(self) -> "TimeProfile":
        return TimeProfile(self.k, [""] * len(self.cells), [], "", set())


def looks_like_time(cell: str) -> bool:
    return _holds(cell) in ("times", "week", "dates", "span", "term")


def read_moment(cell: str) -> Moment | None:
    return moment(cell.strip("()")) or moment(cell.strip("()"), False)


def _holds(cell: str) -> str:
    if len(cell) >= LONGEST_CELL:
        return "text"
    if re.fullmatch(r"[A-Z]{3,4}\s?\d{3,4}|\d+[AP]", cell):  # MAR 2010 is a course, 101A a room.
        return "text"
    if (code := re.match(r"([A-Z]{2,})\d{3,4}-\d{1,3}[A-Z]?$", cell)) and not weekdays(code[1]):
        return "text"  # ART100-101A is a section, but MW900-950 is a span.
    if (found := read_moment(cell)) and (found.zone is None or not meetings(cell)):
        return found.scale
    if spans := meetings(cell):
        start, end = read_moment(spans[0].start), read_moment(spans[0].end)
        if start and end and len(spans[0].rest) < 20:
            is_military = re.fullmatch(r"(?:[01]\d|2[0-3])[0-5][05]\W+[0-2]\d[0-5][05]", cell)
            if start.scale == "numbers" and not spans[0].days and not is_military:
                return "text" if spans[0].rest else "range"
            return "term" if start.extent else "span"
    return "weekdays" if weekdays(cell) else "length" if duration(cell) is not None else "text"


def title_hints(rows: Rows, k: int) -> set[str]:
    title = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", rows.header[k][:99] if rows.header else "")
    title = " ".join(re.findall(r"[^\W\d_]+", folded(title)))
    return {hint for hint, pattern in _HINTS.items() if re.search(pattern, title)}


def time_profiles(rows: Rows) -> list[TimeProfile]:
    sample = [cells for _, cells in rows.sample[:200] if cells != rows.header]
    sample = [cells for cells in sample if any(cells[1:])] or sample
    columns = []
    for k in range(min(rows.width, 200)):
        cells = [row[k] for row in sample]
        filled = [cell for cell in cells if cell and not UNSET.fullmatch(cell)]
        holds, count = (Counter(map(_holds, filled[:50])).most_common(1) or [("", 0)])[0]
        hints = title_hints(rows, k)
        if "day" in hints and holds == "text" and any(map(weekdays, filled[:50])):
            holds, count = "weekdays", len(filled)  # The builder names the cells that are not.
        is_clear = 2 * count > min(len(filled), 50) or hints & {"start", "end"}
        columns.append(TimeProfile(k, cells, filled, holds if is_clear else "text", hints))
    return columns


def holding(columns: Sequence[TimeProfile], *holds: str) -> list[TimeProfile]:
    return [column for column in columns if column.holds in holds and "aside" not in column.hints]


def is_length_column(column: TimeProfile) -> bool:
    """90 min, or 90 and 1:30 under Duration."""
    is_titled = "length" in column.hints and column.holds in ("numbers", "times")
    return is_titled or column.holds == "length"


def is_flag_column(column: TimeProfile) -> bool:
    return len(set(column.filled)) < 3 and all(map(_FLAG.fullmatch, column.filled))


def weekday_titles(rows: Rows, columns: Sequence[TimeProfile]) -> list[int]:
    return list(days_in_header({c.k: rows.header[c.k] for c in columns} if rows.header else {}))


def is_weekday_column(column: TimeProfile) -> bool:
    """MW, F and TR are weekdays. Without a title, M and F alone may be something else."""
    is_telling = "day" in column.hints or not set(column.filled) <= {*"MFSU"}
    return column.holds == "weekdays" and is_telling and "group" not in column.hints


def may_hold_unknown_weekdays(column: TimeProfile) -> bool:
    """`Senin`, `Rabu`, `Senin`: up to seven short words that repeat, and are no room or person."""
    if column.holds != "text" or column.hints or 4 * len(column.filled) < 3 * len(column.cells):
        return False
    days = [day.strip() for cell in column.filled for day in re.split("[,;/&、・]", folded(cell))]
    words = set(days)
    is_detail = any(re.search(rf"\b(?:{_HINTS['detail']})\b", word) for word in words)
    are_short = all(_SHORT_WORDS.fullmatch(word) and not _FLAG.fullmatch(word) for word in words)
    return 1 < len(words) <= min(7, len(days) - 1) and are_short and not is_detail
