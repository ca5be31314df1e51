"""Adjacency matrices, with or without names for their rows and columns."""

import re
from collections import Counter
from dataclasses import dataclass

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number, number
from cclex.formats.tables.delimited_text import Table, trimmed
from cclex.formats.tables.edge_column_titles import TITLE_ROWS, TOTAL, note_title
from cclex.vertex_names import count

_WORDS = dict.fromkeys(["", "0", "-", ".", "na", "nan", "n/a", "inf", "∞", "false", "no"], False)
_WORDS |= dict.fromkeys(["1", "x", "true", "yes"], True)
_BITS = re.compile(r"[01]{3,}")


@dataclass(frozen=True)
class _Shape:
    """`top` counts the title rows. `names` are those above the columns, if any."""

    top: int
    names: list[str] | None
    has_row_names: bool
    body: list[list[str]]

    @property
    def values(self) -> list[list[str]]:
        return [row[self.has_row_names :] for row in self.body]

    @property
    def size(self) -> int:
        return len(self.names) if self.names else max(map(len, self.values))


def _entry(cell: str) -> bool | None:
    """Whether the cell is an edge, or None if it is no matrix entry."""
    if (known := _WORDS.get(cell.lower())) is not None:
        return known
    value = number(cell)
    return None if value is None else value != 0


def _cells(row: list[str]) -> list[str]:
    if len(row) != 1 or not _BITS.fullmatch(row[0]):
        return row
    limits.check_parts(len(row[0]), "cells in a row")
    return list(row[0])


def _shape(table: Table, header: bool | None) -> _Shape:
    rows = [_cells(cells) for _, cells in table.sample]
    top = 0
    while top < min(TITLE_ROWS, len(rows) - 2) and _is_title(rows[top], rows[top + 1 :]):
        top += 1
    first, below = rows[top], rows[top + 1 :]
    if not below or not (_is_header(first, below) if header is None else header):
        return _Shape(top, None, _start_with_names(rows[top:]), rows[top:])
    starts, width = [row[0] for row in below], max(map(len, below))
    has_row_names = (
        not first[0] or width > len(first) or _repeats(first, starts) or _entry(starts[0]) is None
    ) and len(set(starts)) > (len(starts) > 1)
    is_corner = not first[0] or first[: len(starts)] != starts
    has_corner = has_row_names and width <= len(first) and is_corner
    return _Shape(top, first[1:] if has_corner else first, has_row_names, below)


def _repeats(first: list[str], starts: list[str]) -> bool:
    """Whether the first column repeats the first row, as rows `a …` and `b …` do below `,a,b`."""
    return len(set(starts)) == len(starts) > 1 and any(
        names[: len(starts)] == starts for names in (first, first[1:])
    )


def _is_header(first: list[str], below: list[list[str]]) -> bool:
    """Whether the first row names the columns, as `a b c` does, or `1 2 3` above three rows."""
    starts, is_distinct = [row[0] for row in below], len(set(first)) == len(first)
    return (
        any(_entry(cell) is None for cell in first[1:])
        or (_repeats(first, starts) and not is_number(first[0]))
        or (not first[0] and all(starts) and is_distinct)
        or (_counts_up(first) and len(below) == len(first))
        or (is_distinct and _is_plain_square(below, len(first)))
    )


def _start_with_names(rows: list[list[str]]) -> bool:
    """Whether each row of a matrix with no header starts with its vertex, as `a 0 1 1` does."""
    return all(_entry(row[0]) is None for row in rows[:2]) or (
        _counts_up([row[0] for row in rows])
        and _is_plain_square([row[1:] for row in rows], len(rows))
    )


def _counts_up(cells: list[str]) -> bool:
    return len(cells) > 2 and cells in ([str(i + b) for i in range(len(cells))] for b in (0, 1))


def _is_plain_square(rows: list[list[str]], size: int) -> bool:
    """Entries only, and either all 0 and 1 or symmetric about an empty diagonal."""
    if size < 3 or len(rows) != size or any(len(row) != size for row in rows):
        return False
    values = [tuple(map(number, row)) for row in rows]
    return all(value in (0, 1) for row in values for value in row) or (
        values == list(zip(*values, strict=True)) and all(values[i][i] == 0 for i in range(size))
    )


def _is_title(row: list[str], below: list[list[str]]) -> bool:
    if len(row) == 1:  # A caption, or the number of vertices.
        return max(map(len, below)) > 1
    is_words = all(_entry(cell) is None for cell in row[:2])
    is_header = _mirrors_names([row, *below])
    return is_words and not is_header and any(_entry(cell) is None for cell in below[0][1:])


def resembles(table: Table) -> bool:
    """Whether the table looks more like a matrix than like edges or lists of neighbours."""
    shape = _shape(table, None)
    values, size = shape.values, shape.size
    rows = [cells for _, cells in table.sample[shape.top :]]
    if _mirrors_names(rows):
        return True
    if _is_list_like(rows):
        return False
    entries = [_entry(cell) for row in values for cell in row]
    if size < 2 or entries.count(None) > (len(entries) // 8 if size > 3 else 0):
        return False
    if table.delimiter == " " and len(values[0]) < size:
        return False
    is_square = len(values) == size or (len(values) < size and not table.is_small)
    if _rows_name_columns(shape) and (is_square or size > 2):
        return True
    return size > 2 and (_is_binary(shape, is_square) or _is_weighted(table, shape, is_square))


def _rows_name_columns(shape: _Shape) -> bool:
    """Whether each row starts with a different column's name, as `b,1,0` does below `,a,b`."""
    starts = {row[0] for row in shape.body}
    return (
        shape.has_row_names and len(starts) == len(shape.body) and starts <= set(shape.names or ())
    )


def _is_binary(shape: _Shape, is_square: bool) -> bool:
    """Whether several rows have no numbers but 0 and 1, such as `0 1 1` and `1 0 0`."""
    values = shape.values
    # Three columns beside an index may be edges, but not beside a column of words.
    has_index = shape.has_row_names and (
        not shape.names or any(is_number(row[0]) for row in shape.body)
    )
    return (
        all(number(cell) in (0, 1, None) for row in values for cell in row)
        and len(values) > 1
        and (shape.size > 3 or is_square or not has_index)
    )


def _is_weighted(table: Table, shape: _Shape, is_square: bool) -> bool:
    """Whether the rows are weights about an empty diagonal, such as `0 5 2` and `5 0 7`."""
    values, size = shape.values, shape.size
    if len({len(row) for row in values[:-1]}) > 1 and table.delimiter == " ":
        return False
    is_hollow = not any(_entry(row[i]) for i, row in enumerate(values) if i < len(row))
    if is_square:
        return is_hollow or (size > 4 and 0 in map(number, values[0]))
    return is_hollow and size > 3 and 2 < len(values) < size and len(values[0]) == size


def _is_list_like(rows: list[list[str]]) -> bool:
    """Rows of unequal length, each with a new first cell and no gap or repeat: neighbour lists."""
    return (
        len({len(row) for row in rows}) > 1
        and len({row[0] for row in rows}) == len(rows)
        and all(all(row) and len(set(row)) == len(row) for row in rows)
    )


def _mirrors_names(rows: list[list[str]]) -> bool:
    """Whether the names on top recur down a column, among entries: a matrix, if a faulty one."""
    names = {cell for cell in rows[0] if _entry(cell) is None}
    most = max(3, len(names) - 2)
    named = [row for row in rows[1:] if len(names.intersection(row)) == 1]
    filled = [row for row in named if sum(map(is_number, row)) >= most]
    return len({cell for row in filled for cell in row} & names) >= most


def without_totals(table: Table) -> Table:
    """Without a last column and a last row that a spreadsheet has summed."""
    top = next((cells for _, cells in table.sample[:TITLE_ROWS] if len(cells) > 2), [""])
    if not TOTAL.fullmatch(top[-1]) and not TOTAL.fullmatch(table.sample[-1][1][0]):
        return table
    cut = len(top) - 1 if TOTAL.fullmatch(top[-1]) else None
    rows = table.rows
    return Table(
        lambda: (
            (line, trimmed(cells[: cut and cut + (len(cells) > len(top))]))
            for line, cells in rows()
            if not TOTAL.fullmatch(cells[0])
        ),
        table.delimiter,
    )


def _absent(source: InputFile, table: Table, shape: _Shape) -> float | None:
    """The number other than 0 that stands for no edge, as -1 or 9999 does in a cost matrix."""
    if source.options.absent is not None:
        return number(source.options.absent)
    cells = Counter(
        number(c) or 0
        for i, row in enumerate(shape.values)
        for j, c in enumerate(row)
        if i != j and c.lower() not in ("x", "true", "yes")
    )
    line, row = table.sample[shape.top + bool(shape.names)]
    suspects = _placeholders(cells)
    if suspects and 0 not in cells and len(cells) > 1:
        text = f"{suspects[0]:.0f}"
        source.doubt(
            "absent-entry",
            f"In the matrix, which starts on line {line}, the entry {text} was taken to mean that "
            "there is no edge.",
            f"Read {text} as a weight",
            absent="0",
        )
        return suspects[0]
    if suspects and len(cells) > 2:
        text = f"{suspects[0]:.0f}"
        source.doubt(
            "may-be-absent",
            f"In the matrix, which starts on line {line}, the entry {text} was read as an edge, "
            "but it may mean that there is none.",
            f"Read {text} as no edge",
            absent=text,
        )
    elif len(cells) > 2 and 0 not in cells and shape.size > 3:
        source.caution(
            "no-zero",
            f"{source.quote(line, row)} has no zero, nor has any other row, so every two vertices "
            "are adjacent. If these are distances, put 0 where there is no edge.",
        )
    return None


def _placeholders(counts: Counter[float]) -> list[float]:
    """The entries that programs write for no edge: -1, or a repeated maximum such as 9999."""
    high = max(counts, default=0)
    return [
        v
        for v in counts
        if v == -1
        or (v == high > 98 and re.fullmatch(r"9+|10{3,}|2147483647", f"{v:.0f}") and counts[v] > 1)
    ]


def _doubt_totals(source: InputFile, shape: _Shape) -> None:
    """Doubts a square whose last row and column hold the sums of the others."""
    if any(len(row) != shape.size for row in shape.values):
        return
    values = [[number(cell) or 0 for cell in row] for row in shape.values]
    columns = list(map(list, zip(*values, strict=True)))
    if values[-1][-1] and all(sum(r[:-1]) == r[-1] for r in (*values, *columns)):
        source.caution(
            "totals-as-vertex",
            "The last row and column were read as a vertex, but they hold the totals of the "
            "others. If they are not a vertex, remove them.",
        )


def read(source: InputFile, table: Table) -> GraphBuilder:
    if (summed := without_totals(table)) is not table:
        source.note("totals", "The totals of the matrix were skipped.")
        table = summed
    shape = _shape(table, source.options.header)
    first, *below = shape.body
    is_mirrored = first[1:] == [row[0] for row in below] and len(set(first)) == len(first) > 3
    if is_mirrored and not shape.names and source.options.header is None:
        source.doubt(
            "may-be-names",
            "The first row and column of the matrix were read as weights, but they may name the "
            "vertices.",
            "Read them as names",
            header=True,
        )
    return _read(source, table, shape)


def read_bare(source: InputFile, table: Table) -> GraphBuilder:
    """For rows that are known to hold entries only."""
    return _read(source, table, _Shape(0, None, False, [cells for _, cells in table.sample]))


def _read(source: InputFile, table: Table, shape: _Shape) -> GraphBuilder:
    size = shape.size
    limits.check_vertices(size)
    note_title(source, table, shape.top)
    start = table.sample[shape.top][0] - (shape.names is None)
    builder = GraphBuilder.numbered(size)
    for v, name in enumerate(shape.names or ()):
        builder.label(v, name)
    place_of, absent = _row_places(source, shape), _absent(source, table, shape)
    if size > 2 and table.is_small:
        _doubt_totals(source, shape)
    is_ragged = table.delimiter != " "  # Only a delimiter can leave a cell empty.
    seen: set[int] = set()
    line, width, widths = start, size, set()
    for line, row in table.after(start).rows():
        cells = _cells(row)[shape.has_row_names :]
        width = len(cells)
        if len(seen) == size or width > size or (width < size and not is_ragged):
            raise FormatError(
                f"The matrix is not square: it has {count(size, 'column')}, and this is row "
                f"{len(seen) + 1:,} with {count(width, 'entry', 'entries')}. Give each vertex "
                "one row and one column.",
                line,
            )
        u = place_of.get(row[0]) if place_of else len(seen)
        if u is None or u in seen:
            raise FormatError(
                f"The row {quoted(row[0])} repeats, or has no column. Give each vertex one row, "
                "and a column of the same name.",
                line,
            )
        if shape.has_row_names and not place_of:
            builder.label(u, row[0])
        seen.add(u)
        if len(seen) < size:
            widths.add(width)
        _add_row(builder, u, cells, line, absent)
    if len(seen) < size or (width < size and widths == {size} and "0" in shape.body[0]):
        raise FormatError(
            f"The matrix is not square, or is cut off: it has {count(size, 'column')}, but ends "
            f"in row {len(seen):,}. Give each vertex one row and one column.",
            line,
        )
    if shape.names:
        source.note("matrix-names", f"Line {start} names the vertices.")
    source.note("matrix-entries", "Each entry other than zero is an edge.")
    keep_one_triangle(source, builder)
    return builder


def _row_places(source: InputFile, shape: _Shape) -> dict[str, int]:
    """Where each named row belongs, if the rows are to be matched with the columns by name."""
    if not shape.names or not shape.has_row_names:
        return {}
    places = {name: v for v, name in enumerate(shape.names)}
    starts = [row[0] for row in shape.body]
    if len(places) < len(shape.names):
        return {}
    if all(start in places for start in starts):
        return places
    # R turns 1 into X1 or V1, and "a b" into a.b, in the names of columns.
    tidy = [re.sub(r"^[XV](?=\d)|\W", "", name) for name in shape.names]
    if tidy[: len(starts)] != [re.sub(r"\W", "", start) for start in starts]:
        source.caution(
            "mismatched-names",
            "The rows and the columns have different names. Each row was taken for the same "
            "vertex as the column in the same position. Check that they come in the same order.",
        )
    return {}


def _add_row(
    builder: GraphBuilder, u: int, cells: list[str], line: int, absent: float | None
) -> None:
    for v, cell in enumerate(cells):
        if cell == "0":
            continue
        is_edge = _entry(cell)
        if is_edge is None:
            raise FormatError(
                f"The entry {quoted(cell)} in the matrix is not a number. Write 1 for an edge and "
                "0 for no edge.",
                line,
            )
        if is_edge and (absent is None or number(cell) != absent):
            builder.arc(u, v)


def keep_one_triangle(source: InputFile, builder: GraphBuilder) -> None:
    """A symmetric matrix states each edge twice, which is no repeat. Any other is directed."""
    size = len(builder.index)
    entries = {u * size + v for u, v in builder.arcs()}
    is_symmetric = all(v * size + u in entries for u, v in builder.arcs())
    builder.directed = not is_symmetric
    if is_symmetric:
        arcs = builder.take_arcs()
        for u, v in arcs:
            if u <= v:
                builder.arc(u, v)
    else:
        source.note("asymmetric", "The matrix is not symmetric.")
