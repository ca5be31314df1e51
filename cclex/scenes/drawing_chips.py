"""What is written on the vertices of a graph's drawing, and from which zoom on."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cclex.graph.document import CHIP_HEIGHT, Document
from cclex.graph.edge_clearance import is_sparse
from cclex.graph.layout import Point
from cclex.scenes.graph_views import View
from cclex.scenes.pyvis_networks import GraphView
from cclex.scenes.scene import name_width, one_line

_GAP = 4  # pixels between two chips
_MOST_ENLARGED = 1.3  # a larger chip would reach the edges that were moved clear of it
_MOST_COMPARED = 40  # vertices; the chips of a larger drawing are never enlarged
_MOST_ALL_NAMED = 100  # vertices; up to this size, a panel has room for a short name on each


class FullName(NamedTuple):
    """A vertex's full name, shown once the drawing's zoom is `spread` times the chips' zoom."""

    text: str
    width: int
    spread: float


def chip_rules(doc: Document) -> dict[str, float]:
    """The sizes and zoom thresholds that the player applies to every drawing of this graph."""
    letters = all(len(tag) == 1 for tag in doc.short_names)
    small = doc.n <= _MOST_ALL_NAMED
    return {
        "lettering": 0.63 if letters else 0.53,  # the text's share of a chip's height
        "namedFrom": 0.2 if small else 0.4,  # below this zoom, only the step's vertices get a chip
        "ghostsNamedFrom": 0.4,  # below this zoom, the vertices that were left out are dots
        "labelledDots": small,  # whether a vertex with no room for a chip has its name beside it
        "classesNamedFrom": 0.3,  # below this zoom, only the step's own class has its name
        "manyLitEdges": 40,  # more lit edges than this are drawn thinner
        "smallest": 0.72,  # chips shrink no further with the drawing
    }


def crossed(view: GraphView) -> bool:
    """Whether edges that pass behind a chip are painted over the chip.

    Only sparse graphs get this, because many such edges would hide the chip's text.
    """
    return is_sparse(view.edges)


def view_chips(doc: Document, view: View) -> dict[str, object] | None:
    """How far a drawing's chips may be enlarged, and the full names. None for a scene."""
    if not isinstance(view, GraphView):
        return None
    enlarged = 1.0
    if 1 < doc.n <= _MOST_COMPARED and not view.boxes and not view.ghosts.names:
        tightest = max(spreads(view.points, doc.chip_widths))
        enlarged = max(1, min(_MOST_ENLARGED, 1 / tightest))
    names = [name and name._asdict() for name in full_names(doc, view)]
    return {"enlarged": round(enlarged, 2), "names": names}


def full_names(doc: Document, view: GraphView) -> list[FullName | None]:
    """The `FullName` of each vertex, or None where the short name is already the full name."""
    if not doc.has_short_names:
        return []
    widths = [name_width(doc, v, CHIP_HEIGHT) for v in range(doc.n)]
    ghosts = [doc.cell] * len(view.ghosts.points)
    points = [*view.points, *view.ghosts.points]
    # Beside a name, a neighbour may still show its short name, whose chip can be the wider.
    needed = spreads(points, [*map(max, widths, doc.chip_widths), *ghosts])
    return [
        None if name == tag else FullName(one_line(name), width, spread)
        for name, tag, width, spread in zip(
            doc.names, doc.short_names, widths, needed, strict=False
        )
    ]


def spreads(points: Sequence[Point], widths: Sequence[int]) -> list[float]:
    """For each chip, the factor by which to scale the points so that no other chip overlaps it.

    >>> spreads([(0, 0), (52, 0), (0, 72)], [100, 100, 32])
    [2.0, 2.0, 0.5]
    """
    xy, wide = np.array(points, dtype=float), np.array(widths)
    needed = []
    for v in range(len(xy)):
        dx, dy = np.abs(xy - xy[v]).clip(0.01).T
        factors = np.minimum(((wide + wide[v]) / 2 + _GAP) / dx, (CHIP_HEIGHT + _GAP) / dy)
        factors[v] = 0
        needed.append(float(np.ceil(100 * factors.max()) / 100))
    return needed
