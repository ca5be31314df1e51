"""METIS graphs: a line of counts, and then on line i the neighbours of vertex i."""

import re
from collections.abc import Iterator
from itertools import islice

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder, check_complete
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_whole
from cclex.formats.tables import adjacency_matrix

_COUNTS = re.compile(r"([0-9]{1,30})\s+([0-9]{1,30})(?:\s+([01]{1,3})(?:\s+([0-9]{1,3}))?)?")
_SAMPLE = 200


def recognise(source: InputFile) -> bool:
    """The format has no mark. But its lists agree with each other, which other rows seldom do."""
    options = source.options
    counts = _COUNTS.fullmatch(source.first_line(("%",)))
    if counts is None or options.delimiter or options.columns or options.header is not None:
        return False
    rows = [ends for _, ends in islice(_lists(source, counts), _SAMPLE)]
    if not _are_neighbours(rows, int(counts[1])):
        return False
    arcs = {(u, int(end)) for u, ends in enumerate(rows, 1) for end in ends}
    inner = {(u, v) for u, v in arcs if v <= len(rows)}
    if not all((v, u) in inner for u, v in inner):
        return False
    if source.extension in ("graph", "metis") and len({len(ends) for ends in rows if ends}) > 1:
        return True
    if len(rows) == _SAMPLE and not inner:  # only the whole file can tell
        degrees = [len(ends) for _, ends in _lists(source, counts)]
        return sum(degrees) == 2 * int(counts[2]) and not any(degrees[int(counts[1]) :])
    return bool(inner) and (len(rows) == _SAMPLE or len(arcs) == 2 * int(counts[2]))


def _are_neighbours(rows: list[list[str]], n: int) -> bool:
    """Whether row u lists only other vertices from 1 to n, as `2 3` does in row 1."""
    return all(
        is_whole(end) and u != int(end) and 1 <= int(end) <= n and u <= n
        for u, ends in enumerate(rows, 1)
        for end in ends
    )


def _lists(source: InputFile, counts: re.Match[str]) -> Iterator[tuple[int, list[str]]]:
    """The neighbours on each line, without weights. A blank line is an isolated vertex."""
    sizes, vertex_weights, edge_weights = map(int, (counts[3] or "").zfill(3))
    skip = sizes + vertex_weights * int(counts[4] or 1)
    start, _ = next(source.lines(("%",)))
    for line, text in enumerate(source.raw_lines(), 1):
        if line > start and not text.lstrip().startswith("%"):
            yield line, text.split()[skip :: 1 + edge_weights]


def read(source: InputFile) -> GraphBuilder:
    start, text = next(source.lines(("%",)), (1, ""))
    if (counts := _COUNTS.fullmatch(text)) is None:
        raise FormatError('Expected the numbers of vertices and edges, such as "5 7".', start)
    limits.check_edges(int(counts[2]), start)
    builder = GraphBuilder.numbered(int(counts[1]), start)
    degrees = set()
    for u, (line, ends) in enumerate(_lists(source, counts)):
        if ends and u >= len(builder.index):
            raise FormatError(
                "There are more lines of neighbours than vertices. Correct the number of "
                "vertices on the first line.",
                line,
            )
        degrees.add(len(ends))
        for end in ends:
            builder.arc(u, builder.by_number(end, line))
    check_complete(int(counts[2]), len(builder.tails) // 2, "edges", start)
    if degrees - {0} == {2} and source.options.format is None and source.extension != "graph":
        source.doubt(
            "may-be-edges",
            "Each line was read as the neighbours of one vertex, but it may be one edge.",
            "Read as edges",
            format="edgelist",
        )
    adjacency_matrix.keep_one_triangle(source, builder)
    return builder
