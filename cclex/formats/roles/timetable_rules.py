"""Rules that propose which columns of a timetable hold its times, its days and its groups."""

import re
from collections.abc import Sequence
from itertools import combinations

from cclex.formats.cells.datetimes import (
    HOUR,
    clock,
    fit_weekdays,
    moment,
    with_colon,
    with_dashes,
)
from cclex.formats.cells.time_spans import Meeting, meetings
from cclex.formats.cells.weekdays import weekdays
from cclex.formats.common.input_file import InputFile
from cclex.formats.roles.time_profiles import (
    SHARED_TERM,
    TimeProfile,
    holding,
    is_flag_column,
    is_length_column,
    is_weekday_column,
    looks_like_time,
    may_hold_unknown_weekdays,
    read_moment,
    weekday_titles,
)
from cclex.formats.rows.interval_text import CHROMOSOME, is_bed
from cclex.formats.rows.table_rows import Roles, Rows

_NUMBERED_DAY = re.compile(r"(?i)(?:day|tag|jour) ?\d+")
_PERIODS = re.compile(r"\d\d?(?:\.0| ?[-–] ?\d\d?)?")
_TERM = re.compile(
    r"(?i)(?:\d{4}[\s-]?)?(?:fall|autumn|spring|summer|winter)(?:\s?(?:semester|term|quarter))?"
    r"(?:[\s-]?\d{2,4}(?:/\d{2,4})?)?|(?:semester|trimester|term|sem)\s?[1-4](?:,? \d{4})?"
    r"|(?:fa|sp|su|wi|ws|ss|wise|sose)\s?(?:20)?[23]\d(?:/\d\d)?"
)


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
    roles = roles | _days(rows, roles, ends, others, are_given=known is not None)
    timed = ends + [c for c in others if roles["day"] == [c.k]]
    roles["group"] = [c.k for c in others if c.k not in roles["day"] and _is_group(c, timed)]
    if not asked and _is_about_pairs(rows, roles, ends, others):
        return None
    return {role: ks for role, ks in roles.items() if ks}


def _in_order(first: TimeProfile, second: TimeProfile) -> float:
    """The share of the rows in which the first column is not after the second."""
    pairs = [
        (read_moment(a), read_moment(b)) for a, b in zip(first.cells, second.cells, strict=True)
    ]
    ordered = [a.value <= b.value for a, b in pairs if a and b]
    return sum(ordered) / max(len(ordered), 1)


def _titled(columns: Sequence[TimeProfile], second: str = "end") -> list[TimeProfile]:
    """The columns titled as are Start and End, if there are both."""
    starts = [column for column in columns if "start" in column.hints]
    ends = [column for column in columns if second in column.hints and column not in starts[:1]]
    return [starts[0], ends[0]] if starts and ends else []


def _pair(columns: Sequence[TimeProfile]) -> list[TimeProfile]:
    """Start and End by their titles, or else the first two. A train departs before it arrives."""
    pair = _titled(columns) or [column for column in columns if "length" not in column.hints][:2]
    if len(pair) < 2:
        return []
    may_swap = "arrival" in pair[0].hints or (pair[0].holds == "dates" and not _titled(pair))
    return pair[::-1] if may_swap and _in_order(*pair) < 0.5 < _in_order(*pair[::-1]) else pair


def _ends(pair: Sequence[TimeProfile], second: str = "end") -> Roles | None:
    return {"start": [pair[0].k], second: [pair[1].k]} if len(pair) == 2 else None


def _times(rows: Rows, columns: list[TimeProfile]) -> Roles | None:
    """Two times of day, as in `9:00,10:30`; else a span; else a time and a duration."""
    lengths = [c for c in columns if is_length_column(c)]
    clocks = [c for c in holding(columns, "times", "week") if c not in lengths]
    stamps = [c for c in holding(columns, "dates") if _has_times_of_day(c)]
    if not _titled(stamps + clocks) and (pair := _titled(clocks + lengths, "length")):
        clocks = pair[:1]  # Beside Start and Duration, a further time such as a break is no end.
    if pair := _titled(stamps) or _pair(clocks) or _titled(stamps + clocks) or _military(columns):
        return _ends(pair)
    if spans := _span_columns(rows, columns):
        return {"span": spans}
    starts = sorted(stamps + clocks, key=lambda c: (c not in stamps, "start" not in c.hints))
    return _ends(_pair(stamps)) or _ends(starts[:1] + lengths[:1], "duration")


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
    spans = _regular(spans)
    weekly = [c.k for c in spans if all(m.days and weekdays(m.days[0]) for m in _spans(c))]
    return grid or weekly or _each_after_its_days(spans, columns) or [c.k for c in spans[:1]]


def _regular(columns: list[TimeProfile]) -> list[TimeProfile]:
    """`Office Hours` and `Final Exam Day` count only where no other column gives the meetings."""
    return [column for column in columns if "occasion" not in column.hints] or columns


def _each_after_its_days(spans: list[TimeProfile], columns: list[TimeProfile]) -> list[int]:
    """`Day 1,Time 1,Day 2,Time 2`: each span has a column of weekdays just before it."""
    after_days = sorted(column.k + 1 for column in _weekday_columns(columns))
    return after_days if after_days == [span.k for span in spans] else []


def _beside_unknown_days(times: list[TimeProfile], columns: list[TimeProfile]) -> list[TimeProfile]:
    """`08.00` or `08.00-09.40` beside `Senin`: the leading zero shows that it is a time."""
    padded = [c for c in times if any(re.match(r"0\d\.[0-5]\d\b", cell) for cell in c.filled)]
    return padded if padded and any(map(may_hold_unknown_weekdays, columns)) else []


def _spans(column: TimeProfile) -> list[Meeting]:
    return [meeting for cell in column.filled for meeting in meetings(cell)]


def _military(columns: list[TimeProfile]) -> list[TimeProfile]:
    """Numbers such as 0930 or 9.30 in a table with days, or under Start and End with a zero."""
    numbers = holding(columns, "numbers")
    fitting = [c for c in numbers if all(map(with_colon, c.filled))]
    has_days = any(c.holds in ("weekdays", "dates") or is_flag_column(c) for c in columns)
    if pair := _titled(fitting):
        return pair if has_days or any(re.match(r"0\d", cell) for cell in pair[0].filled) else []
    has_weekdays = any(map(is_weekday_column, columns)) or _beside_unknown_days(fitting, columns)
    if not has_weekdays or holding(columns, "span", "times"):
        return []
    beside = [
        [a, b] for a, b in combinations(fitting, 2) if b.k == a.k + 1 and _in_order(a, b) == 1
    ]
    return _titled(numbers) or (beside[-1] if beside else [])


def _dates(columns: list[TimeProfile]) -> Roles | None:
    """Two dates, as in a Gantt table; else a range of dates; else a start and a duration."""
    dates, terms = holding(columns, "dates"), holding(columns, "term")
    if pair := _pair(dates):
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
    if titled := _ends(_titled(columns)) or _ends(_titled(columns, "length"), "duration"):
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
    first, *other = [pair for pair in pairs if _in_order(*pair) == 1] or pairs[:1]
    if other and not source.options.roles:
        one, two = (str(column.k + 1) for column in other[0])
        source.doubt(
            f"Columns {first[0].k + 1} and {first[1].k + 1} were taken for the start and the end "
            f"of each interval, but columns {one} and {two} would also fit.",
            f"Use columns {one} and {two}",
            columns=(one, two),
        )
    return {"start": [first[0].k], "end": [first[1].k]}


def _days(
    rows: Rows, roles: Roles, ends: list[TimeProfile], others: list[TimeProfile], *, are_given: bool
) -> Roles:
    """Weekdays with the dates of their term; or a date; or labels such as Day 1."""
    named = _before_further_times(_weekday_columns(others), ends, others)
    if any(column.holds in ("dates", "term") for column in ends):
        is_term = named and not _dates_fit(ends[0], named[0])
        return {"day": [named[0].k] if is_term else []}
    dates = [c for c in holding(others, "dates") if any(map(_names_a_day, c.filled))]
    flags = weekday_titles(rows, list(filter(is_flag_column, others)))
    weekly = flags if len(flags) > 1 else [column.k for column in named]
    pair = _titled(named) or ([] if weekly else _titled(dates))
    if pair and are_given and pair[0].holds == "dates" and len(roles.get("start", ())) == 1:
        return {"day": [column.k for column in pair]}
    if pair and "end" in roles:  # Start Date and Start Time are one start.
        return {"start": [pair[0].k, *roles["start"]], "end": [pair[1].k, *roles["end"]], "day": []}
    if weekly or ("span" in roles and any(meeting.days for meeting in _spans(ends[0]))):
        return {"day": weekly + _dates_beside_weekdays(named, dates, others)}
    dates.sort(key=lambda column: "day" not in column.hints)
    days = dates or holding(others, "term") or list(filter(_labels_days, others))
    return {"day": [column.k for column in days[:1]]}


def _weekday_columns(columns: list[TimeProfile]) -> list[TimeProfile]:
    """Those like `MWF` under a title such as Days, or else the one whose weekdays vary most."""
    named = _regular(list(filter(is_weekday_column, columns)))
    named.sort(key=lambda column: -len(set(column.filled)))
    return [column for column in named if "day" in column.hints] or named[:1]


def _before_further_times(
    named: list[TimeProfile], ends: list[TimeProfile], others: list[TimeProfile]
) -> list[TimeProfile]:
    """In `Days,Start,End,Lab days,Lab start,Lab end`, the lab's days go with the lab's times."""
    unread = {column.k for column in holding(others, "times", "span")}
    last = max(column.k for column in ends) if ends else 0
    return [c for c in named if c.k < last or c.k + 1 not in unread] or named


def _dates_beside_weekdays(
    named: list[TimeProfile], dates: list[TimeProfile], others: list[TimeProfile]
) -> list[int]:
    """The date of one meeting, as in `Monday,11 May 2026`, or else the dates of the term."""
    once = [c.k for c in dates if named and _dates_fit(c, named[0]) and "start" not in c.hints]
    if len(once) == 1 and not _titled(dates):
        return once
    return [column.k for column in _pair(dates) or holding(others, "term")[:1]]


def _labels_days(column: TimeProfile) -> bool:
    """`Day 1` or `20260302` under any title, or anything under a title such as Day."""
    is_titled = "day" in column.hints and "aside" not in column.hints
    are_dates = all(map(with_dashes, column.filled))
    return any(is_titled or are_dates or _NUMBERED_DAY.fullmatch(c) for c in column.filled[:1])


def _names_a_day(cell: str) -> bool:
    return (found := read_moment(cell)) is not None and found.extent <= 24 * HOUR


def _dates_fit(dates: TimeProfile, days: TimeProfile) -> bool:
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


def _is_group(column: TimeProfile, ends: list[TimeProfile]) -> bool:
    """Chromosomes, or terms such as Fall 2026. Weeks "odd", "even" and "all" do not lie apart."""
    if column.filled and all(map(CHROMOSOME.fullmatch, column.filled)):
        return True
    is_dated = any((m := read_moment(cell)) and m.year for c in ends for cell in c.filled[:1])
    is_term = len(set(column.filled)) > 1 and all(map(_TERM.fullmatch, column.filled))
    is_shared = "repeat" in column.hints and any(map(SHARED_TERM.search, column.cells))
    return not is_dated and not is_shared and (is_term or "group" in column.hints)


def _has_unknown_days(ends: list[TimeProfile], rest: list[TimeProfile]) -> bool:
    """`Senin,Fisika,08:00,09:40` is a day and a class, as no value stands in both columns."""
    if len(rest) < 2 or _titled(rest) or holding(ends, "dates", "term"):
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
        return bool(_titled([c for c in rest if c.holds == "text"]))  # From and To are places.
    if len(rest) < 2:
        return not rest and "span" not in roles
    # A course repeats beside its times of day, but what repeats beside dates is often a vertex.
    repeats = len(set(rest[0].filled)) < len(rest[0].filled) and not holding(ends, "span", "times")
    return bool(_titled(rest)) or repeats or _share_names(rest)
