"""Trivial Graph Format: vertices with optional labels, a line with #, and then the edges."""

from itertools import islice

from cclex.errors import FormatError
from cclex.formats.draft import Draft
from cclex.formats.source import Source


def recognise(source: Source) -> bool:
    """A bare # may also be an empty comment. In TGF the edges below use the ids above."""
    if "#" not in source.text:
        return False
    lines, ids, labels = source.lines(), set(), set()
    for _, text in lines:
        if text == "#":
            break
        key, *label = text.split(maxsplit=1)
        labels.update(set(label) - {key})
        if key in ids or key.startswith(("#", "%")):
            return False
        ids.add(key)
    else:
        return False
    edges = [text.split()[:2] for _, text in islice(lines, 20)]
    fitting = sum(len(ends) == 2 and ids.issuperset(ends) for ends in edges)
    is_likely = fitting >= 0.8 * len(edges) if edges else ids.isdisjoint(labels)
    return source.extension == "tgf" or (bool(ids) and is_likely)


def read(source: Source) -> Draft:
    draft, lines = Draft(), source.lines()
    for line, text in lines:
        if text == "#":
            break
        key, *label = text.split(maxsplit=1)
        draft.declare(key, _unquoted("".join(label)), line)
    else:
        source.caution("There is no line with # and so no edge. The file may be cut off.")
    for line, text in lines:
        ends = text.split()
        if len(ends) < 2:
            raise FormatError("The edge does not have two ends.", line)
        draft.arc(draft.declared(ends[0], line), draft.declared(ends[1], line))
    return draft


def _unquoted(label: str) -> str:
    return label[1:-1] if label.count('"') == 2 and label[0] == label[-1] == '"' else label
