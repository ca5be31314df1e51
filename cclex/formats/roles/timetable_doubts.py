"""Doubts about the columns of a timetable that got no role, and yet may decide what overlaps."""

import re
from collections.abc import Mapping, Sequence

from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.roles.time_profiles import (
    SHARED_TERM,
    TimeProfile,
    holding,
    is_flag_column,
    is_length_column,
    is_weekday_column,
    time_profiles,
    weekday_titles,
)
from cclex.formats.rows.table_rows import Rows

_TELLING = re.compile(
    r"(?i)^cancel+ed\b|^(?:bi-?)?weekly|^daily$|^fortnight|^(?:odd|even)(?: weeks?)?$|FREQ="
    r"|^weeks? \d|^(?:un)?gerade$"
)


def doubt_unused(source: InputFile, rows: Rows, roles: Mapping[str, Sequence[int]]) -> None:
    """Raises a doubt for each column that may decide what overlaps, and was not read so."""
    columns, used = time_profiles(rows), {k for ks in roles.values() for k in ks}
    timed = [c for c in columns if c.k in used and c.k not in roles.get("name", ())]
    has_dates = any(column.holds in ("dates", "term") for column in timed)
    has_days = has_dates or bool(roles.get("day"))
    has_clocks = any(column.holds in ("times", "span") for column in timed)
    flags = [column for column in columns if column.filled and is_flag_column(column)]
    spare_clocks = [
        c for c in holding(columns, "times") if c.k not in used and not is_length_column(c)
    ]
    for column in (c for c in columns if c.k not in used and "aside" not in c.hints):
        matters = len(set(column.cells)) > 1 and (
            "repeat" in column.hints
            or (column.holds in ("dates", "term") and has_clocks and not has_dates)
            or (column.holds == "span" and "span" in roles)
            or (has_clocks and column in spare_clocks[1:2])
            or (not has_days and (is_weekday_column(column) or column in flags[4:5]))
            or (not has_days and column.k in weekday_titles(rows, columns)[1:2])
        )
        cell = next(filter(_TELLING.search, column.filled), None)
        if cell is not None and (has_dates or len(set(column.cells)) > 1):
            _ignored(source, rows, column, cell)
        elif matters and column.filled:
            _ignored(source, rows, column, column.filled[0])
    for column in (c for c in columns if c.k in roles.get("group", ())):
        shared = [cell for cell in column.cells if SHARED_TERM.search(cell)]
        if shared and len(set(column.cells)) > 1:
            source.caution(
                f"Rows with {quoted(shared[0])} in the column {rows.title(column.k)} were taken "
                "to overlap only rows with the same value there."
            )
    marked = weekday_titles(rows, [c for c in columns if c.k in roles.get("day", ())])
    if 0 < len(marked) < 3 and not source.options.roles:
        source.caution(
            f"The column {rows.title(marked[0])} was taken to mark a weekday, though most "
            "weekdays have no such column."
        )


def _ignored(source: InputFile, rows: Rows, column: TimeProfile, cell: str) -> None:
    line = next(line for line, cells in rows.sample if cells[column.k] == cell)
    source.caution(
        f"{source.quote(line)} has {quoted(cell)} in the column {rows.title(column.k)}. "
        "That was ignored, though it may decide what overlaps."
    )
