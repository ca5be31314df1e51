"""Rules that propose whether a table is a timetable, and which of its columns hold the times."""

import re
from collections.abc import Sequence
from itertools import combinations

from cclex.formats.cells.datetimes import (
    clock,
    with_colon,
)
from cclex.formats.cells.weekdays import weekdays
from cclex.formats.common.input_file import InputFile
from cclex.formats.roles.day_rules import (
    is_group,
    meetings_in,
    propose_days,
    regular_meetings,
    weekday_columns,
)
from cclex.formats.roles.end_columns import share_in_order, start_and_end, titled_ends
from cclex.formats.roles.time_profiles import (
    TimeProfile,
    holding,
    is_flag_column,
    is_length_column,
    is_weekday_column,
    looks_like_time,
    may_hold_unknown_weekdays,
    weekday_titles,
)
from cclex.formats.rows.interval_text import is_bed
from cclex.formats.rows.table_rows import Roles, Rows

_PERIODS = re.compile(r"\d\d?(?:\.0| ?[-–] ?\d\d?)?")


def propose(
    source: InputFile, rows: Rows, columns: list[TimeProfile], known: Roles | None, asked: bool
) -> Roles | None:
    """The roles of a timetable, or None for another table.

    `known` are the ends, if the user gave them. If `asked` for intervals, bare numbers count too.
    """
    if not rows.sample:
        return None
    if not rows.header and not source.options.columns and is_bed(source, rows.sample[0][1]):
        return {"start": [1], "end": [2], "group": [0]}
    roles = known or _times(rows, columns) or _dates(columns) or _starts_alone(rows, columns)
    roles = roles or _periods(columns)
    if roles is None and asked:
        roles = _numbers(source, columns)
    if roles is None:
        return None
    ends = [columns[k] for ks in roles.values() for k in ks if k < len(columns)]
    others = [column for column in columns if column not in ends]
    roles = roles | propose_days(rows, roles, ends, others, are_given=known is not None)
    timed = ends + [c for c in others if roles["day"] == [c.k]]
    roles["group"] = [c.k for c in others if c.k not in roles["day"] and is_group(c, timed)]
    if not asked and _is_about_pairs(rows, roles, ends, others):
        return None
    return {role: ks for role, ks in roles.items() if ks}


def _ends(pair: Sequence[TimeProfile], second: str = "end") -> Roles | None:
    return {"start": [pair[0].k], second: [pair[1].k]} if len(pair) == 2 else None


def _times(rows: Rows, columns: list[TimeProfile]) -> Roles | None:
    """Two times of day, as in `9:00,10:30`; else a span; else a time and a duration."""
    lengths = [c for c in columns if is_length_column(c)]
    clocks = [c for c in holding(columns, "times", "week") if c not in lengths]
    stamps = [c for c in holding(columns, "dates") if _has_times_of_day(c)]
    if not titled_ends(stamps + clocks) and (pair := titled_ends(clocks + lengths, "length")):
        clocks = pair[:1]  # Beside Start and Duration, a further time such as a break is no end.
    if (
        pair := titled_ends(stamps)
        or start_and_end(clocks)
        or titled_ends(stamps + clocks)
        or _military(columns)
    ):
        return _ends(pair)
    if spans := _span_columns(rows, columns):
        return {"span": spans}
    starts = sorted(stamps + clocks, key=lambda c: (c not in stamps, "start" not in c.hints))
    return _ends(start_and_end(stamps)) or _ends(starts[:1] + lengths[:1], "duration")


def _has_times_of_day(dates: TimeProfile) -> bool:
    """`2026-03-02 09:00` has a time, but a column that is all at `00:00:00` holds only dates."""
    has_colons = any(":" in cell for cell in dates.filled)
    return has_colons and not all(cell.endswith("00:00:00") for cell in dates.filled)


def _span_columns(rows: Rows, columns: list[TimeProfile]) -> list[int]:
    """`7:00-15:00` under each day of a rota; else each column like `MW 9-10`; else the first."""
    spans = holding(columns, "span")
    if holding(columns, "weekdays") or len(weekday_titles(rows, columns)) > 2:
        spans = spans or [c for c in holding(columns, "range") if "repeat" not in c.hints]
    spans = spans or _beside_unknown_days(holding(columns, "range"), columns)
    days = weekday_titles(rows, spans)
    grid = [c.k for c in spans if c.k in days or looks_like_time(rows.title(c.k).strip('"'))]
    spans = regular_meetings(spans)
    weekly = [c.k for c in spans if all(m.days and weekdays(m.days[0]) for m in meetings_in(c))]
    return grid or weekly or _each_after_its_days(spans, columns) or [c.k for c in spans[:1]]


def _each_after_its_days(spans: list[TimeProfile], columns: list[TimeProfile]) -> list[int]:
    """`Day 1,Time 1,Day 2,Time 2`: each span has a column of weekdays just before it."""
    after_days = sorted(column.k + 1 for column in weekday_columns(columns))
    return after_days if after_days == [span.k for span in spans] else []


def _beside_unknown_days(times: list[TimeProfile], columns: list[TimeProfile]) -> list[TimeProfile]:
    """`08.00` or `08.00-09.40` beside `Senin`: the leading zero shows that it is a time."""
    padded = [c for c in times if any(re.match(r"0\d\.[0-5]\d\b", cell) for cell in c.filled)]
    return padded if padded and any(map(may_hold_unknown_weekdays, columns)) else []


def _military(columns: list[TimeProfile]) -> list[TimeProfile]:
    """Numbers such as 0930 or 9.30 in a table with days, or under Start and End with a zero."""
    numbers = holding(columns, "numbers")
    fitting = [c for c in numbers if all(map(with_colon, c.filled))]
    has_days = any(c.holds in ("weekdays", "dates") or is_flag_column(c) for c in columns)
    if pair := titled_ends(fitting):
        return pair if has_days or any(re.match(r"0\d", cell) for cell in pair[0].filled) else []
    has_weekdays = any(map(is_weekday_column, columns)) or _beside_unknown_days(fitting, columns)
    if not has_weekdays or holding(columns, "span", "times"):
        return []
    beside = [
        [a, b] for a, b in combinations(fitting, 2) if b.k == a.k + 1 and share_in_order(a, b) == 1
    ]
    return titled_ends(numbers) or (beside[-1] if beside else [])


def _dates(columns: list[TimeProfile]) -> Roles | None:
    """Two dates, as in a Gantt table; else a range of dates; else a start and a duration."""
    dates, terms = holding(columns, "dates"), holding(columns, "term")
    if pair := start_and_end(dates):
        return _ends(pair)
    if terms:
        return {"span": [terms[0].k]}
    lengths = [column for column in columns if is_length_column(column)]
    return _ends(dates[:1] + lengths[:1], "duration")


def _starts_alone(rows: Rows, columns: list[TimeProfile]) -> Roles | None:
    """`Course,Date,Time`: exams at round times, with days or with the time first, and no ends."""
    clocks = holding(columns, "times")
    if not rows.header or len(clocks) != 1:
        return None
    if all(re.fullmatch(r"\d\d?[a-f]", cell) for cell in clocks[0].filled):
        return None  # 7a and 7b are classes of a school.
    are_round = all((clock(cell) or 0) % (5 * 60) == 0 for cell in clocks[0].filled)
    has_days = any(
        c.holds in ("weekdays", "dates") or "day" in c.hints or may_hold_unknown_weekdays(c)
        for c in columns
    )
    rest = [column for column in columns if column.holds in ("text", "numbers")]
    is_programme = are_round and (has_days or clocks[0].k == 0) and not _share_names(rest)
    return {"span": [clocks[0].k]} if is_programme and rest else None


def _periods(columns: list[TimeProfile]) -> Roles | None:
    """`Subject,Day,Period`: a school numbers the lessons of each day, and gives no times."""
    periods = [column for column in columns if "period" in column.hints and column.filled]
    has_days = any("day" in column.hints or is_weekday_column(column) for column in columns)
    are_numbered = periods and any(map(_PERIODS.fullmatch, periods[0].filled))
    if not (has_days and are_numbered):
        return None
    rest = [
        c for c in columns if c not in periods and "day" not in c.hints and c.holds != "weekdays"
    ]
    are_edges = _share_names(rest) or any("arcs" in column.hints for column in rest)
    return {"span": [periods[0].k]} if rest and not are_edges else None


def _share_names(columns: list[TimeProfile]) -> bool:
    """Whether the first two columns draw on one stock of names, as the ends of edges do."""
    return len(columns) > 1 and not set(columns[0].filled).isdisjoint(columns[1].filled)


def _numbers(source: InputFile, columns: list[TimeProfile]) -> Roles:
    numbers, ranges = holding(columns, "numbers"), holding(columns, "range")
    if titled := _ends(titled_ends(columns)) or _ends(titled_ends(columns, "length"), "duration"):
        return titled
    slots = (holding(columns, "times") or numbers) if holding(columns, "weekdays", "dates") else []
    slots = [c for c in holding(columns, "dates") if _has_times_of_day(c)] or slots
    if ranges or len(slots) == 1 or len(columns) == 1:  # A slot is a day and one time or period.
        return {"span": [(ranges or slots or columns)[0].k]}
    if len(numbers) < 3:  # The builder names the cell that is no end.
        return _ends(numbers) or _ends(columns[1:3]) or {"start": [0], "end": [1]}
    return _among_three_numbers(source, numbers)


def _among_three_numbers(source: InputFile, numbers: list[TimeProfile]) -> Roles:
    """Three numbers are an id and two ends, or two ends and a weight."""
    pairs = [numbers[1:3], numbers[:2]]
    ids = [int(cell) for cell in numbers[0].filled if cell.isdecimal() and len(cell) < 20]
    if not ids or sorted(ids) != list(range(min(ids), min(ids) + len(ids))):
        pairs.reverse()
    first, *other = [pair for pair in pairs if share_in_order(*pair) == 1] or pairs[:1]
    if other and not source.options.roles:
        one, two = (str(column.k + 1) for column in other[0])
        source.doubt(
            "other-times",
            f"Columns {first[0].k + 1} and {first[1].k + 1} were taken for the start and the end "
            f"of each interval, but columns {one} and {two} would also fit.",
            f"Use columns {one} and {two}",
            columns=(one, two),
        )
    return {"start": [first[0].k], "end": [first[1].k]}


def _has_unknown_days(ends: list[TimeProfile], rest: list[TimeProfile]) -> bool:
    """`Senin,Fisika,08:00,09:40` is a day and a class, as no value stands in both columns."""
    if len(rest) < 2 or titled_ends(rest) or holding(ends, "dates", "term"):
        return False
    return not _share_names(rest) and any(map(may_hold_unknown_weekdays, rest))


def _is_bare_timetable(ends: list[TimeProfile], rest: list[TimeProfile]) -> bool:
    """`Art,09:00,10:00`. But in `1 2:13 3:7` they are neighbours with their weights."""
    are_times = all(
        re.search(r"\d\d:\d\d|:\d[05]|[-/a-zA-Z]", c) for end in ends for c in end.filled
    )
    has_no_pair = len(rest) < 2 or ends[0].k < 2 or bool(holding(ends, "times"))
    return are_times and has_no_pair and not _share_names(rest)


def _is_about_pairs(
    rows: Rows, roles: Roles, ends: list[TimeProfile], others: list[TimeProfile]
) -> bool:
    """An edge list with timestamps, or a project plan with predecessors."""
    rest = [c for c in others if c.k not in roles["day"] and c.filled]
    if any("arcs" in c.hints for c in rest) and not roles["day"]:
        return True
    if _has_unknown_days(ends, rest):
        return False
    if not rows.header:
        return not roles["day"] and "span" not in roles and not _is_bare_timetable(ends, rest)
    if roles["day"] or any("start" in column.hints for column in ends):
        return bool(titled_ends([c for c in rest if c.holds == "text"]))  # From and To are places.
    if len(rest) < 2:
        return not rest and "span" not in roles
    # A course repeats beside its times of day, but what repeats beside dates is often a vertex.
    repeats = len(set(rest[0].filled)) < len(rest[0].filled) and not holding(ends, "span", "times")
    return bool(titled_ends(rest)) or repeats or _share_names(rest)
