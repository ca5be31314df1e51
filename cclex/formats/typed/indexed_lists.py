"""Neighbour lists in which row i lists the neighbours of vertex i, counted from 0 or from 1."""

import re
from collections.abc import Sequence

from cclex.errors import FormatError
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_whole
from cclex.formats.tables.adjacency_matrix import keep_one_triangle
from cclex.formats.tables.delimited_text import COMMENTS, Row


def _base(lists: Sequence[Sequence[int]]) -> int:
    return int(any(len(lists) in row for row in lists))


def are_mutual(lists: Sequence[Sequence[object]]) -> bool:
    """Whether, read by place, each vertex is listed by just those that it lists."""
    if len(lists) < 3 or not all(is_whole(str(cell)) for row in lists for cell in row):
        return False
    numbers = [[int(str(cell)) for cell in row] for row in lists]
    arcs = [(u, v) for u, row in enumerate(numbers, _base(numbers)) for v in row]
    return len(set(arcs)) == len(arcs) > 0 and {(v, u) for u, v in arcs if u != v} == set(arcs)


def has_blank_rows(source: InputFile, rows: Sequence[Row]) -> bool:
    """Ragged rows of numbers with blank lines among them, and no number beyond the last line."""
    count = rows[-1][0] - rows[0][0] + 1
    return (
        len({len(cells) for _, cells in rows}) > 1
        and all(is_whole(cell) and int(cell) <= count for _, cells in rows for cell in cells)
        and len(rows) < count
        and not source.is_zip
        and "\n\n" in source.text.strip()
    )


def from_lists(source: InputFile, lists: Sequence[Sequence[int]]) -> GraphBuilder:
    builder, base = GraphBuilder(), _base(lists)
    for u in range(base, base + len(lists)):
        builder.vertex(u)
    for u, row in enumerate(lists):
        for v in row:
            builder.arc(u, builder.declared(v))
    source.note("lists-by-place", f"Row i lists the neighbours of vertex i, counted from {base}.")
    keep_one_triangle(source, builder)
    return builder


def read(source: InputFile) -> GraphBuilder:
    source.check_lines()
    text = "\n".join(line for line in source.raw_lines() if not line.strip().startswith(COMMENTS))
    text = text.strip()
    rows = re.findall(r"[\[{(]([^\[\]{}()]*)[\]})]", text) or text.split("\n")
    if re.search(r"[^\d\s,;\[\]{}()]|\d{10}", text):
        raise FormatError("Expected rows of vertex numbers, such as [[1, 2], [0], [0]].")
    return from_lists(source, [list(map(int, re.findall(r"\d+", row))) for row in rows])
