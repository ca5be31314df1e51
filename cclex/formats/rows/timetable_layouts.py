"""Timetables that are laid out for the eye, rewritten so that each row is one meeting."""

import re
from collections.abc import Sequence

from cclex.formats import limits
from cclex.formats.common.input_file import InputFile
from cclex.formats.rows.table_rows import Row, Rows
from cclex.formats.rows.timetable_grids import from_grid, is_day, is_time

_NUMBERED_DAY = re.compile(r"(?i)(?:day|tag|jour|d[ií]a) \d\d?")
_PART_OF_DAY = re.compile(r"(?i)\s+(?:morning|afternoon|evening|sessions|classes|schedule)$")


def one_meeting_a_row(source: InputFile, rows: Rows, above: Sequence[Row] = ()) -> Rows:
    """The rows as they are, unless they are a grid or stand under headings that name days.

    `above` are the rows above the table, where its first heading may stand.
    """
    return from_grid(source, rows) or _from_day_headings(source, rows, above) or rows


def _day_of_heading(cells: list[str]) -> str:
    """The day in a row that holds only `Monday`, `Day 2: Tuesday` or `Friday afternoon`."""
    filled = {cell for cell in cells if cell}
    if len(filled) != 1 or len(text := filled.pop()) > 200:
        return ""
    parts = [text, *re.split(r"\s[-–—]\s|:(?!\d)|[()|]", text)]
    parts = [_PART_OF_DAY.sub("", part.strip()) for part in parts]
    return next(filter(is_day, parts), "") or next(filter(_NUMBERED_DAY.fullmatch, parts), "")


def _from_day_headings(source: InputFile, rows: Rows, above: Sequence[Row]) -> Rows | None:
    """A row that holds only `Monday` gives its day to the rows below it."""
    sample = [cells for _, cells in rows.sample[:200]]
    timed = next((k for k, cells in enumerate(sample[:5]) if any(map(is_time, cells[:50]))), None)
    if timed is None or not any(map(_day_of_heading, sample)):
        return None
    first = map(_day_of_heading, [*(c for _, c in above), rows.header or [], *sample[:timed]])
    if not (day := next(filter(None, reversed([*first])), "")):
        return None
    titles = rows.header
    if sum(map(bool, titles or ())) < 2:  # That is a title or a heading, and the header is lower.
        titles = next((cells for cells in sample[:timed] if sum(map(bool, cells)) > 1), None)
    top = rows.sample[sample.index(titles)][0] if titles and titles in sample[:timed] else 0
    body = []
    for line, cells in rows:
        if heading := _day_of_heading(cells):
            day = heading
        elif line < top:
            source.note("title", f"{source.quote(line, cells)} is a title, and was skipped.")
        elif cells != titles:
            body.append((line, [*cells[: rows.width], day]))
            limits.check_vertices(len(body))
    source.note(
        "day-headings",
        "The headings that name days became a last column, which gives each row its day.",
    )
    return Rows(titles and [*titles, "Day"], body)
