"""One step of the longest path recurrence: a vertex put between two stored paths, P and Q."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from cclex.engine.longest_path_table import PathPiece
from cclex.graph.document import Document
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import v
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.scene import Room, Scene, Sketch


class Join(NamedTuple):
    before: Sequence[int]  # P
    vertex: int
    after: Sequence[int]  # Q

    @classmethod
    def of(cls, path: Sequence[int], piece: PathPiece) -> "Join":
        start, middle, stop = piece
        return cls(path[start:middle], path[middle], path[middle + 1 : stop])

    @property
    def path(self) -> list[int]:
        return [*self.before, self.vertex, *self.after]

    @property
    def attached(self) -> list[int]:
        """The end of P and the start of Q, which the vertex is joined to."""
        return [*self.before[-1:], *self.after[:1]]

    def light(self, highlights: Highlights) -> Highlights:
        highlights.light(self.before, "neighbour").join(pairwise(self.before), "neighbour")
        highlights.light(self.after, "pulled").join(pairwise(self.after), "pulled")
        highlights.join(((self.vertex, u) for u in self.attached), "current")
        return highlights.light([self.vertex], "current")

    def sum(self) -> str:
        parts = [f"{len(self.before):,} in P"] if self.before else []
        parts.append("1 for u")
        if self.after:
            parts.append(f"{len(self.after):,} in Q")
        if len(parts) == 1:
            return f"{v(self.vertex)} alone is a path of 1 vertex."
        return f"{' + '.join(parts)} = {len(self.path):,} vertices, numbered along the path."


def numbered_path(
    doc: Document,
    highlights: Highlights,
    name: str,
    order: Sequence[int],
    path: Sequence[int],
    focus: Sequence[int],
    caption: str,
    room: Room,
) -> Scene:
    """The arc diagram of `order`. Below each vertex of `path` stands its position on the path."""
    sketch = Sketch(doc, highlights, room)
    row = arc_diagrams.arc_diagram(sketch, name, order, [*map(order.index, focus)], caption, 30)
    size, drop = (16, sketch.chip / 2 + 15) if row.tiers == 1 else (13, 19)
    for k, u in enumerate(path, 1):
        if u in row.spots:
            x, y = row.spots[u]
            sketch.text(f"place{u}", x, y + drop, str(k), "plain", size)
    title = "A path in the ordering" if path else "The ordering"
    return sketch.scene(f"{title} {name}".rstrip())
