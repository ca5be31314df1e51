"""Rules that propose which columns of a timetable hold its times, its days and its groups."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from cclex.formats.cells.datetimes import (
    HOUR,
    UNSET,
    Moment,
    duration,
    fit_weekdays,
    moment,
    with_colon,
)
from cclex.formats.cells.time_spans import Meeting, meetings
from cclex.formats.cells.weekdays import days_in_header, folded, weekdays
from cclex.formats.common.source import Source
from cclex.formats.common.wording import quoted
from cclex.formats.rows.interval_text import CHROMOSOME, is_bed
from cclex.formats.rows.table_rows import Roles, Rows
from cclex.formats.tables.header import chosen_columns

# What a title suggests. It is matched in lower case, with single spaces between its words.
_HINTS = {
    "aside": r"remind|creat|updat|modif|stamp|regist|enrol|census|withdr|baseline|actual|export",
    "start": r"start|begin|arriv|debut|ini[cz]io|anfang|check ?in|\b(from|von|desde|left|l|lo"
    r"|low|lower|birth|born|first)\b|^min$",
    "end": r"\bend(s|e|ing)?\b|end(time|date|pos)|(chrom|tx|dt)end|finish|stop|check ?out|\b(to"
    r"|depart(s|ure)?|until|bis|fin|fine|fim|hasta|right|r|hi|high|upper"
    r"|death|died|last|due)\b|^max$",
    "arrival": r"arriv",
    "length": r"durat|length|dauer|duree|duraci|^(minutes|mins|hours|days)$",
    "day": r"\b(week)?days?\b|date|datum|\b(wochen)?tag\b|\bjour|\bdias?\b|giorno|pattern",
    "group": r"^(chr(om(osome)?)?|contig|scaffold|seq ?(id|names?)|(academic )?(term|year)"
    r"|semest\w+|quarter|week|month|season)( code| id| name)?$",
    "repeat": r"^(repeats?|recurr\w+|rrule|frequency|time ?zone|tz|cancel+ed|(\w+ )?weeks?)$",
    "arcs": r"predec|prereq|depend|requires|successor|^(source|target|src|dst)( id)?$",
}
_TERM = re.compile(r"(?i)(?:\d{4} )?(?:fall|autumn|spring|summer|winter)(?: ?\d{2,4})?")
_SHARED_TERM = re.compile(
    r"(?i)^$|\b(?:all|both|every|full|year|y)\b|[,&+]|[a-z]/[a-z]|^\d\d?[-–]\d"
)
_TELLING = re.compile(
    r"(?i)^cancel+ed\b|^(?:bi-?)?weekly|^daily$|^fortnight|^(?:odd|even)(?: weeks?)?$|FREQ="
    r"|^weeks? \d|^(?:un)?gerade$"
)
_FLAG = re.compile(r"(?i)[a-z01✓✔-]|yes|no|true|false|th|sa|su|ja|nein")


class _Column(NamedTuple):
    """The profile of a column: what most of its `cells` hold, and what its title hints at."""

    k: int
    cells: list[str]
    filled: list[str]
    holds: str
    hints: set[str]


def looks_like_time(cell: str) -> bool:
    return _holds(cell) in ("times", "week", "dates", "span", "term")


def _read(cell: str) -> Moment | None:
    return moment(cell.strip("()")) or moment(cell.strip("()"), False)


def _holds(cell: str) -> str:
    if re.fullmatch(r"[A-Z]{3,4} ?\d{3,4}|\d+[AP]", cell):  # MAR 2010 is a course, and 101A a room.
        return "text"
    if (found := _read(cell)) and (found.zone is None or not meetings(cell)):
        return found.scale
    if spans := meetings(cell):
        start, end = _read(spans[0].start), _read(spans[0].end)
        if start and end and len(spans[0].rest) < 20:
            is_military = re.fullmatch(r"(?:[01]\d|2[0-3])[0-5][05]\W+[0-2]\d[0-5][05]", cell)
            if start.scale == "numbers" and not spans[0].days and not is_military:
                return "text" if spans[0].rest else "range"
            return "term" if start.extent else "span"
    return "weekdays" if weekdays(cell) else "length" if duration(cell) is not None else "text"


def _profiles(rows: Rows) -> list[_Column]:
    sample = [cells for _, cells in rows.sample[:200] if cells != rows.header]
    sample = [cells for cells in sample if any(cells[1:])] or sample
    columns = []
    for k in range(min(rows.width, 200)):
        cells = [row[k] for row in sample]
        filled = [cell for cell in cells if cell and not UNSET.fullmatch(cell)]
        holds, count = (Counter(map(_holds, filled[:50])).most_common(1) or [("", 0)])[0]
        title = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", rows.header[k][:99] if rows.header else "")
        title = " ".join(re.findall(r"[^\W\d_]+", folded(title)))
        hints = {hint for hint, pattern in _HINTS.items() if re.search(pattern, title)}
        if "day" in hints and holds == "text" and any(map(weekdays, filled[:50])):
            holds, count = "weekdays", len(filled)  # The builder names the cells that are not.
        is_clear = 2 * count > min(len(filled), 50) or hints & {"start", "end"}
        columns.append(_Column(k, cells, filled, holds if is_clear else "text", hints))
    return columns


def _holding(columns: Sequence[_Column], *holds: str) -> list[_Column]:
    return [column for column in columns if column.holds in holds and "aside" not in column.hints]


def propose(source: Source, rows: Rows, asked: bool) -> Roles | None:
    """The roles of a timetable, or None for another table. If `asked`, bare numbers count too."""
    if not rows.sample:
        return None
    if not rows.header and not source.options.columns and is_bed(source, rows.sample[0][1]):
        return {"start": [1], "end": [2], "group": [0]}
    columns = _profiles(rows)
    roles = _chosen_ends(source, rows, columns) if asked else None
    roles = roles or _times(rows, columns) or _dates(columns)
    if roles is None and asked:
        roles = _numbers(source, columns)
    if roles is None:
        return None
    ends = [columns[k] for ks in roles.values() for k in ks if k < len(columns)]
    others = [column for column in columns if column not in ends]
    roles |= _days(rows, roles, ends, others)
    is_dated = any((m := _read(cell)) and m.year for c in ends for cell in c.filled[:1])
    roles["group"] = [c.k for c in others if c.k not in roles["day"] and _is_group(c, is_dated)]
    if not asked and _is_about_pairs(rows, roles, ends, others):
        return None
    return {role: ks for role, ks in roles.items() if ks}


def _chosen_ends(source: Source, rows: Rows, columns: list[_Column]) -> Roles | None:
    if not source.options.columns:
        return None
    start, end = chosen_columns(source.options.columns, rows.header or [], rows.width)
    is_length = any(column.k == end and "length" in column.hints for column in columns)
    return {"start": [start], "duration" if is_length else "end": [end]}


def _in_order(first: _Column, second: _Column) -> float:
    """The share of the rows in which the first column is not after the second."""
    pairs = [(_read(a), _read(b)) for a, b in zip(first.cells, second.cells, strict=True)]
    ordered = [a.value <= b.value for a, b in pairs if a and b]
    return sum(ordered) / max(len(ordered), 1)


def _titled(columns: Sequence[_Column], second: str = "end") -> list[_Column]:
    """The columns titled as are Start and End, if there are both."""
    starts = [column for column in columns if "start" in column.hints]
    ends = [column for column in columns if second in column.hints and column not in starts[:1]]
    return [starts[0], ends[0]] if starts and ends else []


def _pair(columns: Sequence[_Column]) -> list[_Column]:
    """Start and End by their titles, or else the first two. A train departs before it arrives."""
    pair = _titled(columns) or [column for column in columns if "length" not in column.hints][:2]
    if len(pair) < 2:
        return []
    may_swap = "arrival" in pair[0].hints or (pair[0].holds == "dates" and not _titled(pair))
    return pair[::-1] if may_swap and _in_order(*pair) < 0.5 < _in_order(*pair[::-1]) else pair


def _ends(pair: Sequence[_Column], second: str = "end") -> Roles | None:
    return {"start": [pair[0].k], second: [pair[1].k]} if len(pair) == 2 else None


def _times(rows: Rows, columns: list[_Column]) -> Roles | None:
    """Two times of day, as in `9:00,10:30`; else a span; else a time and a duration."""
    clocks = _holding(columns, "times", "week")
    stamps = [c for c in _holding(columns, "dates") if any(":" in cell for cell in c.filled)]
    stamps = [c for c in stamps if not all(cell.endswith("00:00:00") for cell in c.filled)]
    lengths = [c for c in columns if _is_length(c)]
    clocks = [column for column in clocks if column not in lengths]
    if pair := _titled(stamps) or _pair(clocks) or _titled(stamps + clocks) or _military(columns):
        return _ends(pair)
    spans = _holding(columns, "span")
    if _holding(columns, "weekdays") or len(_weekday_titles(rows, columns)) > 2:
        spans = spans or [c for c in _holding(columns, "range") if "repeat" not in c.hints]
    if spans:  # A rota has a column of spans under each day.
        days = _weekday_titles(rows, spans)
        grid = [c.k for c in spans if c.k in days or looks_like_time(rows.title(c.k).strip('"'))]
        weekly = [c.k for c in spans if all(m.days and weekdays(m.days[0]) for m in _spans(c))]
        return {"span": grid or weekly or [spans[0].k]}
    starts = sorted(stamps + clocks, key=lambda c: (c not in stamps, "start" not in c.hints))
    return _ends(_pair(stamps)) or _ends(starts[:1] + lengths[:1], "duration")


def _spans(column: _Column) -> list[Meeting]:
    return [meeting for cell in column.filled for meeting in meetings(cell)]


def _is_length(column: _Column) -> bool:
    """90 min, or 90 and 1:30 under Duration."""
    is_titled = "length" in column.hints and column.holds in ("numbers", "times")
    return is_titled or column.holds == "length"


def _military(columns: list[_Column]) -> list[_Column]:
    """Numbers such as 0930 or 9.30 in a table with days, or under Start and End with a zero."""
    numbers = _holding(columns, "numbers")
    fitting = [c for c in numbers if all(map(with_colon, c.filled))]
    has_days = any(c.holds in ("weekdays", "dates") or _is_flag(c) for c in columns)
    if pair := _titled(fitting):
        return pair if has_days or any(re.match(r"0\d", cell) for cell in pair[0].filled) else []
    if not any(map(_is_weekdays, columns)) or _holding(columns, "span", "times"):
        return []
    beside = [
        [a, b] for a, b in combinations(fitting, 2) if b.k == a.k + 1 and _in_order(a, b) == 1
    ]
    return _titled(numbers) or (beside[-1] if beside else [])


def _dates(columns: list[_Column]) -> Roles | None:
    """Two dates, as in a Gantt table; else a range of dates; else a start and a duration."""
    dates, terms = _holding(columns, "dates"), _holding(columns, "term")
    if pair := _pair(dates):
        return _ends(pair)
    if terms:
        return {"span": [terms[0].k]}
    lengths = [column for column in columns if _is_length(column)]
    return _ends(dates[:1] + lengths[:1], "duration")


def _numbers(source: Source, columns: list[_Column]) -> Roles:
    numbers, ranges = _holding(columns, "numbers"), _holding(columns, "range")
    if titled := _ends(_titled(columns)) or _ends(_titled(columns, "length"), "duration"):
        return titled
    slots = (
        (_holding(columns, "times") or numbers) if _holding(columns, "weekdays", "dates") else []
    )
    if ranges or len(slots) == 1 or len(columns) == 1:  # A slot is a day and one time or period.
        return {"span": [(ranges or slots or columns)[0].k]}
    if len(numbers) < 3:  # The builder names the cell that is no end.
        return _ends(numbers) or _ends(columns[1:3]) or {"start": [0], "end": [1]}
    # Three numbers are an id and two ends, or two ends and a weight.
    pairs = [numbers[1:3], numbers[:2]]
    ids = [int(cell) for cell in numbers[0].filled if cell.isdecimal() and len(cell) < 20]
    if not ids or sorted(ids) != list(range(min(ids), min(ids) + len(ids))):
        pairs.reverse()
    first, *other = [pair for pair in pairs if _in_order(*pair) == 1] or pairs[:1]
    if other and not source.options.roles:
        one, two = (str(column.k + 1) for column in other[0])
        source.doubt(
            f"Columns {first[0].k + 1} and {first[1].k + 1} were taken for the ends of the "
            "intervals.",
            f"Use columns {one} and {two}",
            columns=(one, two),
        )
    return {"start": [first[0].k], "end": [first[1].k]}


def _is_flag(column: _Column) -> bool:
    return len(set(column.filled)) < 3 and all(map(_FLAG.fullmatch, column.filled))


def _weekday_titles(rows: Rows, columns: Sequence[_Column]) -> list[int]:
    return list(days_in_header({c.k: rows.header[c.k] for c in columns} if rows.header else {}))


def _is_weekdays(column: _Column) -> bool:
    """MW, F and TR are weekdays. Without a title, M and F alone may be something else."""
    is_telling = "day" in column.hints or not set(column.filled) <= {*"MFSU"}
    return column.holds == "weekdays" and is_telling and "group" not in column.hints


def _days(rows: Rows, roles: Roles, ends: list[_Column], others: list[_Column]) -> Roles:
    """Weekdays with the dates of their term; or a date; or labels such as Day 1."""
    named = sorted(filter(_is_weekdays, others), key=lambda c: -len(set(c.filled)))
    named = [column for column in named if "day" in column.hints] or named[:1]
    holds = {column.holds for column in ends}
    if "dates" in holds or "term" in holds:
        is_term = named and not _dates_fit(ends[0], named[0])
        return {"day": [named[0].k] if is_term else []}
    dates = [c for c in _holding(others, "dates") if any(map(_names_a_day, c.filled))]
    term = [c.k for c in _pair(dates) or _holding(others, "term")[:1]]
    flags = _weekday_titles(rows, [column for column in others if _is_flag(column)])
    weekly = flags if len(flags) > 1 else [column.k for column in named]
    in_span = "span" in roles and any(meeting.days for meeting in _spans(ends[0]))
    pair = _titled(named) or ([] if weekly else _titled(dates))
    if pair and "end" in roles:  # Start Date and Start Time are one start.
        return {"start": [pair[0].k, *roles["start"]], "end": [pair[1].k, *roles["end"]], "day": []}
    if weekly or in_span:
        once = [c.k for c in dates if named and _dates_fit(c, named[0]) and "start" not in c.hints]
        return {"day": weekly + (once if len(once) == 1 and not _titled(dates) else term)}
    labels = [
        column
        for column in others
        if ("day" in column.hints and "aside" not in column.hints and column.filled)
        or any(re.fullmatch(r"(?i)(?:day|tag|jour) ?\d+", cell) for cell in column.filled[:1])
    ]
    dates.sort(key=lambda column: "day" not in column.hints)
    return {"day": [c.k for c in (dates or _holding(others, "term") or labels)[:1]]}


def _names_a_day(cell: str) -> bool:
    return (found := _read(cell)) is not None and found.extent <= 24 * HOUR


def _dates_fit(dates: _Column, days: _Column) -> bool:
    rows = list(zip(dates.cells, days.cells, strict=True))
    readings = (
        [
            (m, weekdays(day))
            for text, day in rows
            if (m := moment(text, day_first)) and m.scale == "dates"
        ]
        for day_first in (True, False)
    )
    return any(2 * len(pairs) > len(dates.filled) and fit_weekdays(pairs) for pairs in readings)


def _is_group(column: _Column, is_dated: bool) -> bool:
    """Chromosomes, or terms such as Fall 2026. Weeks "odd", "even" and "all" do not lie apart."""
    if column.filled and all(map(CHROMOSOME.fullmatch, column.filled)):
        return True
    is_term = len(set(column.filled)) > 1 and all(map(_TERM.fullmatch, column.filled))
    is_shared = "repeat" in column.hints and any(map(_SHARED_TERM.search, column.cells))
    return not is_dated and not is_shared and (is_term or "group" in column.hints)


def _is_about_pairs(rows: Rows, roles: Roles, ends: list[_Column], others: list[_Column]) -> bool:
    """An edge list with timestamps, or a project plan with predecessors."""
    rest = [c for c in others if c.k not in roles["day"] and c.filled]
    if any("arcs" in c.hints for c in rest) and not roles["day"]:
        return True
    if not rows.header:
        return not roles["day"] and "span" not in roles
    if roles["day"] or any("start" in column.hints for column in ends):
        return bool(_titled([c for c in rest if c.holds == "text"]))  # From and To are places.
    if len(rest) < 2:
        return not rest and "span" not in roles
    first, second = rest[0].filled, rest[1].filled
    return bool(_titled(rest)) or len(set(first)) < len(first) or not set(first).isdisjoint(second)


def doubt_unused(source: Source, rows: Rows, roles: Mapping[str, Sequence[int]]) -> None:
    """Raises a doubt for each column that may decide what overlaps, and was not read so."""
    columns, used = _profiles(rows), {k for ks in roles.values() for k in ks}
    timed = [c for c in columns if c.k in used and c.k not in roles.get("name", ())]
    has_dates = any(column.holds in ("dates", "term") for column in timed)
    has_days = has_dates or bool(roles.get("day"))
    has_clocks = any(column.holds in ("times", "span") for column in timed)
    flags = [column for column in columns if column.filled and _is_flag(column)]
    spare_clocks = [c for c in _holding(columns, "times") if c.k not in used and not _is_length(c)]
    for column in (c for c in columns if c.k not in used and "aside" not in c.hints):
        matters = len(set(column.cells)) > 1 and (
            "repeat" in column.hints
            or (column.holds in ("dates", "term") and has_clocks and not has_dates)
            or (column.holds == "span" and "span" in roles)
            or (has_clocks and column in spare_clocks[1:2])
            or (not has_days and (_is_weekdays(column) or column in flags[4:5]))
            or (not has_days and column.k in _weekday_titles(rows, columns)[1:2])
        )
        cell = next(filter(_TELLING.search, column.filled), None)
        if cell is not None and (has_dates or len(set(column.cells)) > 1):
            _ignored(source, rows, column, cell)
        elif matters and column.filled:
            _ignored(source, rows, column, column.filled[0])
    for column in (c for c in columns if c.k in roles.get("group", ())):
        shared = [cell for cell in column.cells if _SHARED_TERM.search(cell)]
        if shared and len(set(column.cells)) > 1:
            source.caution(
                f"Rows with {quoted(shared[0])} in the column {rows.title(column.k)} were taken "
                "to overlap only rows with the same value there."
            )
    marked = _weekday_titles(rows, [c for c in columns if c.k in roles.get("day", ())])
    if 0 < len(marked) < 3 and not source.options.roles:
        source.caution(
            f"The column {rows.title(marked[0])} was taken to mark a weekday, though most "
            "weekdays have no such column."
        )


def _ignored(source: Source, rows: Rows, column: _Column, cell: str) -> None:
    line = next(line for line, cells in rows.sample if cells[column.k] == cell)
    source.caution(
        f"{source.quote(line)} has {quoted(cell)} in the column {rows.title(column.k)}. "
        "That was ignored, though it may decide what overlaps."
    )
