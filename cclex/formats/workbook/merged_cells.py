"""A merged cell gives its text to every place that it covers, unless it is a title or heading."""

from collections.abc import Callable
from itertools import islice

from cclex.formats.cells.merged import Merged
from cclex.formats.cells.weekdays import weekdays
from cclex.formats.common.numerals import is_number
from cclex.formats.roles.header_words import list_hint
from cclex.formats.roles.time_profiles import looks_like_time
from cclex.formats.tables.edge_column_titles import TITLE_ROWS, named_columns
from cclex.formats.workbook.cell_values import Cells
from cclex.formats.workbook.sheet_markup import Area


def fill(rows: Cells, areas: list[Area], charge: Callable[[int, int], None]) -> list[Area]:
    """Gives the areas that were filled. `charge` is told of cells and characters before they exist.

    No row is added, and a column that has no text of its own stays empty: they only add space.
    """
    areas = [area for area in areas if _at(rows, area.lines.start, area.columns.start)]
    if not areas:
        return []
    used = {k for cells in rows.values() for k, cell in enumerate(cells) if cell}
    first, last, width = _first_line(rows, areas), max(rows), max(used) + 1
    lone = {line for line, cells in rows.items() if sum(map(bool, cells)) == 1}
    filled = []
    for area in sorted(areas, key=lambda area: (area.lines.start, area.columns.start)):
        top, left = area.lines.start, area.columns.start
        if top < first or (len(area.columns) > 1 and top in lone):
            continue
        text = Merged(rows[top][left])
        lines = range(top, min(area.lines.stop, last + 1))
        # `Coffee` across Talk and Room is no room. Titles, a grid's classes and numbers do spread.
        spreads = top == first or is_number(text) or _is_when(_at(rows, first, left))
        columns = range(left, min(area.columns.stop, width) if spreads else left + 1)
        charge(len(lines) * len(columns), len(lines) * len(columns) * len(text))
        places = [(line, k) for line in lines if line in rows for k in columns if k in used]
        for line, k in places if places[1:] else ():
            charge(missing := max(0, k + 1 - len(rows[line])), 0)
            rows[line] += [""] * missing
            rows[line][k] = text
            if line > top:
                lone.discard(line)
        if places[1:]:
            filled.append(area)
    _join_two_rows_of_titles(rows, first, [area for area in filled if area.lines.start == first])
    return filled


def spacer_columns(rows: Cells, areas: list[Area]) -> set[int]:
    """The empty columns that only widen the cell to their left, as B does in a name across A:B."""
    used = {k for cells in rows.values() for k, cell in enumerate(cells) if cell} if areas else ()
    spans = {area.columns for area in areas if sum(map(bool, rows.get(area.lines.start, ()))) > 1}
    return {k for span in spans for k in span[1:50] if k not in used}


def _at(rows: Cells, line: int, k: int) -> str:
    cells = rows.get(line, [])
    return cells[k] if k < len(cells) else ""


def _is_when(cell: str) -> bool:
    return looks_like_time(cell) or (len(cell) > 2 and bool(weekdays(cell)))


def _first_line(rows: Cells, areas: list[Area]) -> int:
    """Where the table starts, below captions such as `Term:` beside a wide `Autumn 2026`."""
    top = {n: [c for c in cells if c] for n, cells in islice(rows.items(), TITLE_ROWS)}
    fullest = max(map(len, top.values()))
    tall = {area.lines.start for area in areas if len(area.lines) > 1 == len(area.columns)}
    return next(
        line
        for line, cells in top.items()
        if len(cells) == fullest
        or line in tall
        or sum(map(_is_when, cells[:50])) > 1
        or any(map(list_hint, cells[1:50]))
    )


def _join_two_rows_of_titles(rows: Cells, line: int, areas: list[Area]) -> None:
    """`Course`, two rows high, beside `Start` across `Date` and `Time`: the header has two rows."""
    if {(len(a.lines), len(a.columns) > 1) for a in areas} != {(2, False), (1, True)}:
        return
    lower = rows.get(line + 1, [])
    if any(looks_like_time(cell) for cell in lower[:50]) and not any(map(_is_when, rows[line])):
        return
    ends = named_columns(lower) or ()
    for k, title in enumerate(rows[line]):
        below = _at(rows, line + 1, k)
        if k in ends:
            rows[line][k] = below
        elif below != title and (_is_when(below) or not _is_when(title)):  # A day needs no room.
            rows[line][k] = f"{title} {below}".strip()
    rows.pop(line + 1, None)
