"""What is wrong with an ordering, drawn on its arc diagram."""

from collections.abc import Sequence
from functools import partial

from cclex.graph.document import Document
from cclex.judge.order_checks import Difference
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import v
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.scene import Picture

Triple = tuple[int, int, int]


def umbrella_lights(triple: Triple) -> Highlights:
    a, b, c = triple
    highlights = Highlights().light((a, c), "current").light([b], "alert")
    return highlights.join([(a, c)], "current").join([(a, b), (b, c)], "counted")


def _shown(
    doc: Document, highlights: Highlights, title: str, name: str, order: Sequence[int], caption: str
) -> Picture:
    places = [order.index(u) for u in highlights.vertices]
    return partial(arc_diagrams.in_a_row, doc, highlights, title, name, order, places, caption)


def umbrella(doc: Document, name: str, order: Sequence[int], triple: Triple) -> Picture:
    caption = f"The umbrella passes over {v(triple[1])}. A dashed pair is not adjacent."
    return _shown(doc, umbrella_lights(triple), "An umbrella", name, order, caption)


def violation_lights(triple: Triple) -> Highlights:
    a, b, c = triple
    return Highlights().fan(a, [c], "neighbour").light([b], "alert").join([(a, b)], "counted")


def violation(doc: Document, order: Sequence[int], triple: Triple) -> Picture:
    a, b, c = map(v, triple)
    caption = f"{a} is adjacent to {c} and not to {b}, so {b} should not come before {c}."
    return _shown(doc, violation_lights(triple), "The 4 point condition fails", "", order, caption)


def difference(doc: Document, order: Sequence[int], found: Difference) -> Picture:
    highlights = Highlights().light([found.given], "alert").light([found.expected], "neighbour")
    if found.by is not None:
        highlights.fan(found.by, [found.expected], "neighbour")
    caption = f"LexDFS⁺ takes {v(found.expected)} at position {found.place + 1}."
    return _shown(doc, highlights, "The first difference", "", order, caption)
