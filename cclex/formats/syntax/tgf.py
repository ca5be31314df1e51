"""Trivial Graph Format: vertices with optional labels, a line with #, and then the edges."""

from itertools import islice

from cclex.errors import FormatError
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number, is_whole


def recognise(source: InputFile) -> bool:
    """A bare # may also be an empty comment. In TGF the edges below use the ids above."""
    if "#" not in source.text:
        return False
    lines, ids, labels = source.lines(), set(), set()
    for _, text in lines:
        if text.startswith("#"):
            break
        key, *label = text.split(maxsplit=1)
        labels.update(set(label) - {key})
        if key in ids or key.startswith("%"):
            return False
        ids.add(key)
    else:
        return False
    edges = [text.split()[:2] for _, text in islice(lines, 20)]
    fitting = sum(len(ends) == 2 and ids.issuperset(ends) for ends in edges)
    # Numbers with words above, and numbers alone below, are no edge list.
    is_labelled = bool(labels) and all(map(is_whole, ids)) and not any(map(is_number, labels))
    if is_labelled and fitting and all(is_whole(end) for ends in edges for end in ends):
        return True
    is_likely = fitting >= 0.8 * len(edges) if edges else ids.isdisjoint(labels)
    return text == "#" and (source.extension == "tgf" or (bool(ids) and is_likely))


def read(source: InputFile) -> GraphBuilder:
    builder, lines = GraphBuilder(), source.lines()
    for line, text in lines:
        if (text.startswith("#") and builder.index) or text == "#":
            break
        if text.startswith("#"):
            continue
        key, *label = text.split(maxsplit=1)
        builder.declare(key, _unquoted("".join(label)), line)
    else:
        source.caution(
            "no-edge-section",
            "The graph has no edges, because no line with # follows the list of vertices. The "
            "file may be cut off.",
        )
    for line, text in lines:
        ends = text.split()
        if len(ends) < 2:
            raise FormatError(
                'The edge does not have two ends. Write the ids of two vertices, as in "1 2".', line
            )
        builder.arc(builder.declared(ends[0], line), builder.declared(ends[1], line))
    labels = builder.labels.values()
    is_unlabelled = len(labels) == len(builder.index) and all(map(is_whole, labels))
    if is_unlabelled and set(labels) - set(builder.index) and source.extension != "tgf":
        source.doubt(
            "may-be-edges",
            "The lines above the # were read as vertices and their labels, but may be edges.",
            "Read as edges",
            format="edgelist",
        )
    return builder


def _unquoted(label: str) -> str:
    return label[1:-1] if label.count('"') == 2 and label[0] == label[-1] == '"' else label
