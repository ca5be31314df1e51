"""Rules that propose which columns of a timetable hold its days, and which its groups."""

import re

from cclex.formats.cells.datetimes import (
    HOUR,
    fit_weekdays,
    moment,
    with_dashes,
)
from cclex.formats.cells.time_spans import Meeting, meetings
from cclex.formats.cells.weekdays import weekdays
from cclex.formats.roles.end_columns import start_and_end, titled_ends
from cclex.formats.roles.time_profiles import (
    SHARED_TERM,
    TimeProfile,
    holding,
    is_flag_column,
    is_weekday_column,
    read_moment,
    weekday_titles,
)
from cclex.formats.rows.interval_text import CHROMOSOME
from cclex.formats.rows.table_rows import Roles, Rows

_NUMBERED_DAY = re.compile(r"(?i)(?:day|tag|jour) ?\d+")
_TERM = re.compile(
    r"(?i)(?:\d{4}[\s-]?)?(?:fall|autumn|spring|summer|winter)(?:\s?(?:semester|term|quarter))?"
    r"(?:[\s-]?\d{2,4}(?:/\d{2,4})?)?|(?:semester|trimester|term|sem)\s?[1-4](?:,? \d{4})?"
    r"|(?:fa|sp|su|wi|ws|ss|wise|sose)\s?(?:20)?[23]\d(?:/\d\d)?"
)


def propose_days(
    rows: Rows, roles: Roles, ends: list[TimeProfile], others: list[TimeProfile], *, are_given: bool
) -> Roles:
    """Weekdays with the dates of their term; or a date; or labels such as Day 1."""
    named = _before_further_times(weekday_columns(others), ends, others)
    if any(column.holds in ("dates", "term") for column in ends):
        is_term = named and not _dates_fit(ends[0], named[0])
        return {"day": [named[0].k] if is_term else []}
    dates = [c for c in holding(others, "dates") if any(map(_names_a_day, c.filled))]
    flags = weekday_titles(rows, list(filter(is_flag_column, others)))
    weekly = flags if len(flags) > 1 else [column.k for column in named]
    pair = titled_ends(named) or ([] if weekly else titled_ends(dates))
    if pair and are_given and pair[0].holds == "dates" and len(roles.get("start", ())) == 1:
        return {"day": [column.k for column in pair]}
    if pair and "end" in roles:  # Start Date and Start Time are one start.
        return {"start": [pair[0].k, *roles["start"]], "end": [pair[1].k, *roles["end"]], "day": []}
    if weekly or ("span" in roles and any(meeting.days for meeting in meetings_in(ends[0]))):
        return {"day": weekly + _dates_beside_weekdays(named, dates, others)}
    dates.sort(key=lambda column: "day" not in column.hints)
    days = dates or holding(others, "term") or list(filter(_labels_days, others))
    return {"day": [column.k for column in days[:1]]}


def weekday_columns(columns: list[TimeProfile]) -> list[TimeProfile]:
    """Those like `MWF` under a title such as Days, or else the one whose weekdays vary most."""
    named = regular_meetings(list(filter(is_weekday_column, columns)))
    named.sort(key=lambda column: -len(set(column.filled)))
    return [column for column in named if "day" in column.hints] or named[:1]


def regular_meetings(columns: list[TimeProfile]) -> list[TimeProfile]:
    """`Office Hours` and `Final Exam Day` count only where no other column gives the meetings."""
    return [column for column in columns if "occasion" not in column.hints] or columns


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
    if len(once) == 1 and not titled_ends(dates):
        return once
    return [column.k for column in start_and_end(dates) or holding(others, "term")[:1]]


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


def is_group(column: TimeProfile, ends: list[TimeProfile]) -> bool:
    """Chromosomes, or terms such as Fall 2026. Weeks "odd", "even" and "all" do not lie apart."""
    if column.filled and all(map(CHROMOSOME.fullmatch, column.filled)):
        return True
    is_dated = any((m := read_moment(cell)) and m.year for c in ends for cell in c.filled[:1])
    is_term = len(set(column.filled)) > 1 and all(map(_TERM.fullmatch, column.filled))
    is_shared = "repeat" in column.hints and any(map(SHARED_TERM.search, column.cells))
    return not is_dated and not is_shared and (is_term or "group" in column.hints)


def meetings_in(column: TimeProfile) -> list[Meeting]:
    return [meeting for cell in column.filled for meeting in meetings(cell)]
