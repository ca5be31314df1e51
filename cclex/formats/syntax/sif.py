"""Cytoscape's simple interaction format: a vertex, a relation, and then its neighbours."""

from itertools import islice

from cclex.errors import FormatError
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile


def recognise(source: InputFile) -> bool:
    """The format has no mark, but for the two relations that are usual in it."""
    rows = [text.split() for _, text in islice(source.lines(), 100)]
    relations = {row[1] if len(row) > 2 else "" for row in rows if len(row) > 1}
    return source.extension == "sif" or (bool(relations) and relations <= {"pp", "pd"})


def read(source: InputFile) -> GraphBuilder:
    builder = GraphBuilder()
    delimiter = "\t" if "\t" in source.text else None  # With tabs, names may hold spaces.
    for line, text in source.lines(("#",)):
        name, *rest = (cell.strip() for cell in text.split(delimiter))
        if len(rest) == 1:
            raise FormatError(
                'The line has a relation but no second vertex. Write it as in "a pp b".', line
            )
        u = builder.vertex(name)
        for neighbour in filter(None, rest[1:]):
            builder.arc(u, builder.vertex(neighbour))
    return builder
