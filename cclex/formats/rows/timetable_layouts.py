"""Timetables that are laid out for the eye, rewritten so that each row is one meeting."""

import re
from collections.abc import Callable, Iterator, Sequence

from cclex.formats import limits
from cclex.formats.cells.datetimes import clock
from cclex.formats.cells.time_spans import any_moment, meetings
from cclex.formats.cells.weekdays import weekdays
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number
from cclex.formats.roles.time_profiles import looks_like_time
from cclex.formats.rows.table_rows import Row, Rows


def one_meeting_a_row(source: InputFile, rows: Rows) -> Rows:
    """The rows as they are, unless they are a grid or stand under headings that name days."""
    return _from_grid(source, rows) or _from_day_headings(source, rows) or rows


def _is_day(cell: str) -> bool:
    """`Monday` or `2 March 2026`. One or two letters may be anything, such as a room."""
    if not 2 < len(cell) < 60 or is_number(cell):
        return False
    return len(weekdays(cell)) == 1 or any_moment(f"{cell} 0:00")


def _is_time(cell: str) -> bool:
    return looks_like_time(cell) and (clock(cell) is not None or bool(meetings(cell)))


def _mostly(rule: Callable[[str], bool], cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell][:20]
    return 2 * sum(map(rule, filled)) > len(filled)


def _from_grid(source: InputFile, rows: Rows) -> Rows | None:
    """Days along the top, times down the side and a class in each cell; or the other way round."""
    header = (rows.header or [])[:50]
    for is_top, is_side, titles in (
        (_is_day, _is_time, ["Day", "Time"]),
        (_is_time, _is_day, ["Time", "Day"]),
    ):
        top = [k for k, title in enumerate(header) if is_top(title)]
        others = [k for k in range(len(header)) if k not in top] if top[1:] else []
        side = [k for k in others if _mostly(is_side, rows.column(k))]
        inside = [cells[k] for _, cells in rows.sample for k in top if cells[k]] if side else []
        # Times or marks such as Y inside the grid belong to a table with one class on each row.
        if _mostly(lambda cell: not re.fullmatch(r"(?i).|yes|no|true|false", cell), inside) and (
            not _mostly(looks_like_time, inside)
        ):
            source.note(
                "grid", "The table is a grid of days and times. Each filled cell became a row."
            )
            return Rows(["Name", *titles], list(_grid_cells(rows, header, top, side[:2])))
    return None


def _grid_cells(rows: Rows, header: list[str], top: list[int], side: list[int]) -> Iterator[Row]:
    """Two columns at the side are a start and an end, or a weekday and its date."""
    count = 0
    for line, cells in rows:
        ends = [cells[k] for k in side if cells[k]]
        place = "-".join(ends) if all(clock(end) is not None for end in ends) else ends[0]
        for k in top:
            if re.search(r"\w", cells[k]):
                limits.check_vertices(count := count + 1)
                yield line, [" ".join(cells[k].split()), header[k], place]


def _from_day_headings(source: InputFile, rows: Rows) -> Rows | None:
    """A row that holds only `Monday` gives its day to the rows below it."""

    def heading(cells: list[str]) -> str:
        filled = [cell for cell in cells if cell]
        return filled[0] if len(filled) == 1 and _is_day(filled[0]) else ""

    sample = [cells for _, cells in rows.sample[:200]]
    if len(sample) < 2 or not heading(sample[0]) or not any(map(_is_time, sample[1][:50])):
        return None
    day, body = "", []
    for line, cells in rows:
        if not heading(cells):
            body.append((line, [*cells[: rows.width], day]))
            limits.check_vertices(len(body))
        day = heading(cells) or day
    source.note(
        "day-headings",
        "The headings that name days became a last column, which gives each row its day.",
    )
    return Rows(rows.header and [*rows.header, "Day"], body)
