"""The rows that the matrix and the interval bars share: one for each vertex, with its name."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from cclex.graph.short_names import ems
from cclex.scenes.highlights import Order
from cclex.scenes.pictures.name_columns import cut, listed_tag, tag_width
from cclex.scenes.scene import SMALLEST, Sketch


class NamedRows(NamedTuple):
    vertices: Sequence[int]
    first: int  # the place of the first of them in the order
    top: float
    pitch: float
    right: float  # where the names end

    @property
    def bottom(self) -> float:
        return self.top + self.pitch * len(self.vertices)

    def y(self, place: float) -> float:
        """The y of the top of the row for `place`, clamped to the rows that are shown."""
        return self.top + self.pitch * max(0, min(place - self.first, len(self.vertices)))


def vertex_rows(
    sketch: Sketch,
    order: Order,
    places: range,
    top: float,
    floor: float,
    widest: float,
    indent: float = 0,
) -> NamedRows:
    """Draws a named row for each position in `places`. Names are cut to end by x = `widest`."""
    doc, vertices = sketch.doc, [order.at(place) for place in places]
    pitch = max(SMALLEST + 1, min(28, (floor - top) / max(len(vertices), 1)))
    left = indent + tag_width(doc) + 10
    size = 14 if pitch >= 20 and left + 14 * doc.widest_name < 0.8 * widest else SMALLEST
    room = min(doc.widest_name, (widest - left) / size)
    for k, v in enumerate(vertices):
        y = top + pitch * (k + 0.5)
        if sketch.highlights.vertices.get(v) == "current":
            sketch.rect(f"band{v}", "band", "current", 0, y - pitch / 2, sketch.width, pitch)
        listed_tag(sketch, v, indent + 4, y, pitch)
        if doc.names[v] != doc.short_names[v]:
            name = doc.names[v]
            sketch.name(f"{v}", left, y, name if ems(name) <= room else cut(name, room), size, v)
    return NamedRows(vertices, places.start, top, pitch, left + room * size + 4)


def blocks(order: Order) -> list[tuple[int, int, int]]:
    """For each class, its number and the positions at which it starts and stops."""
    return [(i, *span) for i, span in enumerate(pairwise(order.bounds), 1)]


def sub_classes(order: Order) -> list[tuple[int, int]]:
    """The (start, stop) positions of the current class's sub-classes. Empty until it is split."""
    return list(pairwise(accumulate(order.parts, initial=order.done))) if order.parts[1:] else []
