"""Square tables of bare numbers, which may be a matrix or may be edges with weights."""

from cclex.formats.common.numerals import is_number, is_whole, number
from cclex.formats.tables.delimited_text import Table


def is_bare_square(table: Table) -> bool:
    """Numbers only, as many rows as columns, and some sign of a matrix."""
    rows = [cells for _, cells in table.sample]
    if len(rows) < 2 or any(len(row) != len(rows) or not all(map(is_number, row)) for row in rows):
        return False
    if len(rows) == 2:
        return rows == [["0", "1"], ["1", "0"]]
    return len(rows) > 4 or is_weight_square(table)


def is_weight_square(table: Table) -> bool:
    """Whether a bare square is symmetric, or has fractions where edges would have their ends."""
    rows = [cells for _, cells in table.sample]
    return len(rows) > 2 and (
        rows == [list(column) for column in zip(*rows, strict=True)]
        or any((number(cell) or 0) % 1 for row in rows for cell in row[:2])
    )


def could_be_edges(table: Table) -> bool:
    """A 3 by 3 table of numbers, in which the first two of each row make a new edge."""
    rows = [cells for _, cells in table.sample]
    if len(rows) != 3 or any(len(row) != 3 or not all(map(is_whole, row[:2])) for row in rows):
        return False
    return all(row[0] != row[1] for row in rows) and len({frozenset(r[:2]) for r in rows}) == 3


def is_incidence(table: Table) -> bool:
    """Whether each column, or each row, is an edge: two entries 1 or -1 among zeros."""
    rows = [cells for _, cells in table.sample]
    if rows[1:] and not all(map(is_number, rows[0][1:])):  # the names of the edges
        rows = rows[1:]
    if not is_number(rows[0][0]):
        rows = [cells[1:] for cells in rows]
    if len(rows) < 3 or any(len(row) != len(rows[0]) or len(row) < 3 for row in rows):
        return False
    if not {"0", "1", "-1", "+1"}.issuperset(cell for row in rows for cell in row):
        return False
    columns = list(map(list, zip(*rows, strict=True)))
    sides = [columns] if len(rows) == len(columns) else [columns, rows]
    return rows != columns and any(all(len(e) - e.count("0") == 2 for e in side) for side in sides)
