"""A permutation as lines between two rows. Two lines cross exactly when their ends are adjacent."""

from cclex.engine.adjacency_lists import inverse
from cclex.formats.common.origin_data import Permutation
from cclex.graph.document import Document
from cclex.scenes.highlights import Highlights
from cclex.scenes.pictures import name_columns
from cclex.scenes.pictures.arc_diagrams import tiers_for
from cclex.scenes.scene import Room, Scene, Sketch, spread

_LINES = 200  # the most lines that are drawn, besides the highlighted lines


class Crossings:
    def __init__(self, doc: Document, origin: Permutation) -> None:
        self.doc, self.upper, self.lower = doc, inverse(origin.base), inverse(origin.order)

    def __call__(self, highlights: Highlights, room: Room) -> Scene:
        doc, sketch = self.doc, Sketch(self.doc, highlights, room)
        tiers = tiers_for(sketch, doc.n, room.width - 24)
        some = f" About one line in {-(-doc.n // _LINES)} is drawn." if doc.n > _LINES else ""
        height = min(room.height, 236 if doc.has_short_names and tiers else 400)
        floor = sketch.caption(f"Two lines cross if their vertices are adjacent.{some}", height)
        xs = spread(doc.n, sketch.cell / 3 + 4, room.width - sketch.cell / 3 - 4, sketch.cell + 30)
        deep = sketch.chip + 3
        top, bottom = 6 + max(tiers, 1) * deep, floor - 2 - max(tiers, 1) * deep
        current = [u for u, role in highlights.vertices.items() if role == "current"]
        unlit = range(0, doc.n, -(-doc.n // _LINES) or 1)
        merged: dict[bool, list[str]] = {False: [], True: []}
        for u in (
            range(doc.n)
            if tiers
            else sorted({*unlit, *list(highlights.vertices)[:_LINES], *current[:1]})
        ):
            i, j, role = self.upper[u], self.lower[u], highlights.role(u)
            above = top - deep * (i % (tiers or 1) + 0.5)
            below = bottom + deep * (j % (tiers or 1) + 0.5)
            if tiers or [u] == current:
                sketch.vertex(u, xs[i], above, "upper")
                sketch.vertex(u, xs[j], below)
            ends = [(xs[i], top), (xs[j], bottom)]
            ends = [(xs[i], above), *ends, (xs[j], below)] if tiers else ends
            data = "M" + "L".join(f"{x:.0f} {y:.0f}" for x, y in ends)
            if u in highlights.vertices or (tiers and role not in ("plain", "done")):
                sketch.path(f"lit{u}", data, role)
            else:
                merged[role == "done"].append(data)
        sketch.path("done", "".join(merged[True]), "done")
        sketch.path("edge", "".join(merged[False]))
        return sketch.scene(
            "Your permutation", name_columns.key(sketch, range(doc.n if tiers else 0), height)
        )
