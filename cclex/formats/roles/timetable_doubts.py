"""Doubts about the columns of a timetable that got no role, and yet may decide what overlaps."""

import re

from cclex.formats.cells.datetimes import clock, with_colon
from cclex.formats.cells.time_spans import meetings
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.roles.given_roles import TIME_ROLES, with_roles
from cclex.formats.roles.time_profiles import (
    SHARED_TERM,
    TimeProfile,
    holding,
    is_flag_column,
    is_length_column,
    is_weekday_column,
    may_hold_unknown_weekdays,
    weekday_titles,
)
from cclex.formats.rows.table_rows import Roles, Row, Rows, joined

_TELLING = re.compile(
    r"(?i)^cancel+ed\b|^(?:bi-?)?weekly|^daily$|^fortnight|^(?:odd|even)(?: weeks?)?$|FREQ="
    r"|^(?:week|woche) [ab]$|^[ab][- ](?:week|woche)$"
    r"|^weeks? \d|^(?:un)?gerade$|^(?:first|second|1st|2nd) (?:half|\w+[- ]weeks?)"
)
_WEEK_NUMBERS = re.compile(r"[0-5]?\d(?:\s*[-–,;]\s*[0-5]?\d)*")


def doubt_unused(source: InputFile, rows: Rows, columns: list[TimeProfile], roles: Roles) -> None:
    """Raises a doubt for each column that may decide what overlaps, and was not read so."""
    used = {k for ks in roles.values() for k in ks}
    held = {c.holds for c in columns if c.k in used and c.k not in roles.get("name", ())}
    has_dates = bool(held & {"dates", "term"})
    spare = [c for c in columns if c.k not in used and not c.hints & {"aside", "length"}]
    suspects = _unread_times(
        spare, held | {"times"} if "weekdays" in held else held, "span" in roles
    )
    if roles.get("day") and not has_dates:
        suspects += filter(_may_list_weeks, spare)
        suspects += [c for c in holding(spare, "numbers") if c.hints & {"start", "end"}]
    starts = [c for c in columns if c.k in roles.get("start", roles.get("span", ()))]
    suspects += [c for c in spare if starts and _moves_to_afternoon(c, starts[-1])]
    if not has_dates and not roles.get("day"):
        suspects += _unread_weekdays(rows, columns)
    _doubt_spare(source, rows, spare, suspects, has_dates)
    _doubt_shared_terms(source, rows, [c for c in columns if c.k in roles.get("group", ())])
    _doubt_lone_weekdays(source, rows, [c for c in columns if c.k in roles.get("day", ())])


def _doubt_spare(
    source: InputFile,
    rows: Rows,
    spare: list[TimeProfile],
    suspects: list[TimeProfile],
    has_dates: bool,
) -> None:
    """A column with no role matters if it has a word such as Cancelled, or is a varying suspect."""
    for column in spare:
        varies = len(set(column.cells)) > 1
        cell = next(filter(_TELLING.search, column.filled), None)
        if cell is not None and (has_dates or varies):
            _ignored(source, rows, column, cell)
        elif varies and column.filled and ("repeat" in column.hints or column in suspects):
            _ignored(source, rows, column, column.filled[0])


def doubt_unknown_days(
    source: InputFile,
    rows: Rows,
    columns: list[TimeProfile],
    roles: Roles,
    body: list[Row],
    clashes: GraphBuilder,
) -> None:
    """Rows on `Senin` and `Rabu` were found to clash, as their column was not known for days."""
    timed = [c for c in columns if any(c.k in roles.get(role, ()) for role in TIME_ROLES)]
    given = source.options.roles or {}
    if roles.get("day") or "day" in given or not _are_times_of_day(timed):
        return
    # Days that vary more than the courses do are proposed as the name, so that is a suspect too.
    named = roles.get("name", [])
    settled = [c.k for c in timed] + (named if "name" in given or named == [0] else [])
    suspects = [c.k for c in columns if c.k not in settled and may_hold_unknown_weekdays(c)]
    for k in suspects[:2]:
        pairs = ((body[u][1][k], body[v][1][k]) for u, v in clashes.arcs())
        if pair := next(((one, other) for one, other in pairs if one != other), None):
            source.doubt(
                "no-day-column",
                "No column of days was recognised, so all rows were taken to be on the same day. "
                f"If {quoted(pair[0])} and {quoted(pair[1])} in the column {rows.title(k)} are "
                "days, give that column the role day, so that rows on different days do not clash.",
                f"Read column {rows.title(k)} as days",
                roles=with_roles(source.options, {"day": [k]}),
            )


def doubt_edges(source: InputFile, rows: Rows, columns: list[TimeProfile], roles: Roles) -> None:
    """A table was read as edges for want of times that could be read, and yet it has some."""
    tails, heads = (
        {joined(cells, roles[end]) for _, cells in rows.sample} for end in ("from", "to")
    )
    is_unsure = tails.isdisjoint(heads) or roles["from"] != [0]
    ends = [c for c in holding(columns, "times") if c.k in roles["from"] and rows.header]
    timed = next(iter([*ends, *filter(_suggests_a_timetable, columns)]), None)
    if timed and is_unsure:
        source.doubt(
            "may-be-intervals",
            f"Each row was read as an edge, but the column {rows.title(timed.k)} may hold days or "
            f"times, such as {quoted(timed.filled[0])}. If this is a timetable, read it as "
            "intervals, or give the roles start and end, or span, to the columns of its times.",
            "Read as intervals",
            kind="intervals",
        )


def _suggests_a_timetable(column: TimeProfile) -> bool:
    """Weekdays, a title such as Start Date, or round times. A log has times such as 09:41:07."""
    cells = column.filled[:20]
    are_round = all(
        re.search(r"(?<![\d:])\d\d?[:h][0-5][05](?!:?[1-9]|:0[1-9])", c[:200]) for c in cells
    )
    is_titled = "start" in column.hints and bool(column.hints & {"day", "repeat"})
    are_days = column.k > 0 and is_weekday_column(column) and any(len(cell) > 2 for cell in cells)
    return bool(cells) and (are_round or is_titled or are_days)


def _are_times_of_day(timed: list[TimeProfile]) -> bool:
    """`9:00`, `0900` or `9:00-9:50`, where no cell has a day of its own, as `Mon 9:00-9:50` has."""
    cells = [cell for column in timed if "group" not in column.hints for cell in column.filled]
    ends = [m.start for cell in cells for m in meetings(cell) if not m.days] or cells
    return any(clock(end) is not None or (with_colon(end) and end[0] == "0") for end in ends)


def _unread_times(spare: list[TimeProfile], held: set[str], has_span: bool) -> list[TimeProfile]:
    """`Lab start,Lab end` beside the times that were read, a second span, or the only dates."""
    found = holding(spare, "span") if has_span else []
    if held & {"times", "span"}:
        found += [c for c in holding(spare, "times") if not is_length_column(c)][1:2]
        found += [] if held & {"dates", "term"} else holding(spare, "dates", "term")
    return found


def _moves_to_afternoon(column: TimeProfile, starts: TimeProfile) -> bool:
    """`7:30,9:00,PM`: the half of the day is in a column of its own."""
    return any(
        re.fullmatch(r"(?i)p\.?m\.?", half) and re.fullmatch(r"(?:0?\d|1[01]):[-\d: ]+", start)
        for half, start in zip(column.cells, starts.cells, strict=True)
    )


def _may_list_weeks(column: TimeProfile) -> bool:
    """`1-6, 8` above `7-12`: ranges of the weeks of a year."""
    are_lists = all(_WEEK_NUMBERS.fullmatch(cell) for cell in column.filled)
    return are_lists and 4 * sum(not c.isdecimal() for c in column.filled) > len(column.cells)


def _unread_weekdays(rows: Rows, columns: list[TimeProfile]) -> list[TimeProfile]:
    """Columns like `MWF`, the fifth column of `Y` and `N`, and the second titled like `Tue`."""
    flags = [column for column in columns if column.filled and is_flag_column(column)]
    titled = weekday_titles(rows, columns)
    return flags[4:5] + [c for c in columns if is_weekday_column(c) or c.k in titled[1:2]]


def _doubt_shared_terms(source: InputFile, rows: Rows, groups: list[TimeProfile]) -> None:
    """`Full year` overlaps `Fall`, but as a group of its own it was kept apart."""
    for column in groups:
        shared = [cell for cell in column.cells if SHARED_TERM.search(cell)]
        if shared and len(set(column.cells)) > 1:
            source.caution(
                "groups",
                f"Rows with {quoted(shared[0])} in the column {rows.title(column.k)} were taken to "
                "overlap only rows with the same value there. If such a row runs through several "
                "terms or weeks, write one row for each of them.",
            )


def _doubt_lone_weekdays(source: InputFile, rows: Rows, days: list[TimeProfile]) -> None:
    """`Mon` and `Sat` with no other weekday beside them may be short for something else."""
    marked = weekday_titles(rows, days)
    if 0 < len(marked) < 3 and not source.options.roles:
        source.caution(
            "weekday-column",
            f"The column {rows.title(marked[0])} was taken to mark a weekday, though most weekdays "
            "have no such column. If that is wrong, give the role day to the right column.",
        )


def _ignored(source: InputFile, rows: Rows, column: TimeProfile, cell: str) -> None:
    line = next(line for line, cells in rows.sample if cells[column.k] == cell)
    source.caution(
        "unused-column",
        f"{source.quote(line)} has {quoted(cell)} in the column {rows.title(column.k)}. That "
        "column was ignored, though it may decide which rows overlap. If it does, give it a role, "
        "such as day, or group if rows with different values never overlap.",
    )
