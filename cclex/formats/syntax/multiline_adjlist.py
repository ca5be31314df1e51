"""networkx's multiline adjacency list: a vertex and its degree, then one neighbour a line."""

import re
from itertools import islice

from cclex.errors import FormatError
from cclex.formats.common.graph_builder import GraphBuilder, check_complete
from cclex.formats.common.input_file import InputFile

_VERTEX = re.compile(r"([^{]+)\s([0-9]{1,9})")
_NEIGHBOUR = re.compile(r"([^{]+)\s\{.*\}")


def recognise(source: InputFile) -> bool:
    """The first vertex that has neighbours is followed by one, with its attributes in braces."""
    lines = (text[:2000] for _, text in islice(source.lines(("#",)), 1000))
    for text in lines:
        if (vertex := _VERTEX.fullmatch(text)) is None:
            return False
        if int(vertex[2]):
            neighbour = _NEIGHBOUR.fullmatch(next(lines, ""))
            return neighbour is not None and len(neighbour[1].split()) <= len(vertex[1].split())
    return False


def read(source: InputFile) -> GraphBuilder:
    builder, lines = GraphBuilder(), source.lines(("#",))
    for start, text in lines:
        if (vertex := _VERTEX.fullmatch(text)) is None:
            raise FormatError(
                'Expected a vertex and the number of its neighbours, as in "a 2".', start
            )
        u, before = builder.vertex(vertex[1].strip()), len(builder.tails)
        for _, neighbour in islice(lines, int(vertex[2])):
            builder.arc(u, builder.vertex(neighbour.partition("{")[0].strip()))
        check_complete(int(vertex[2]), len(builder.tails) - before, "neighbours", start)
    return builder
