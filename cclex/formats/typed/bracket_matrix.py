"""An adjacency matrix in brackets, as JSON, Python, numpy, MATLAB and Mathematica print it."""

import re
from collections.abc import Iterator

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.tables import adjacency_matrix, square_tables
from cclex.formats.tables.delimited_text import Row, Table

_ARRAY = re.compile(r"\s*+[\[{][-+\d.eE\s,;\[\]{}]*+")
_INNERMOST = re.compile(r"[\[{]([^\[\]{}]*+)[\]}]")


def recognise(source: InputFile) -> bool:
    if not _ARRAY.fullmatch(source.text):
        return False
    table = _table(source)
    first = next(table.rows(), (0, []))[1]
    return len(first) > 1 and (
        adjacency_matrix.resembles(table) or square_tables.is_bare_square(table)
    )


def _table(source: InputFile) -> Table:
    def rows() -> Iterator[Row]:
        text, line, counted_to = source.text, 1, 0
        is_nested = text.count("[") + text.count("{") > 1
        for group in _INNERMOST.finditer(text):
            line += text.count("\n", counted_to, group.start())
            counted_to = group.start()
            for row in [group[1]] if is_nested else re.split(r"[;\n]", group[1]):
                limits.check_parts(max(map(row.count, ", \t\n")), "cells in a row")
                if cells := row.replace(",", " ").split():
                    yield line, cells

    return Table(rows, " ")


def read(source: InputFile) -> GraphBuilder:
    table = _table(source)
    if not _ARRAY.fullmatch(source.text) or next(table.rows(), None) is None:
        raise FormatError("Expected rows of numbers in brackets, such as [[0, 1], [1, 0]].")
    if square_tables.could_be_edges(table) and source.options.format is None:
        source.doubt(
            "may-be-edges",
            "The rows were read as an adjacency matrix. They may be edges with weights.",
            "Read as edges",
            format="pairs",
        )
    return adjacency_matrix.read_bare(source, table)
