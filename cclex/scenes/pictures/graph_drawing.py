"""The graph as a scene: whole, for exports, and close up, for graphs too large to read whole."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache

from cclex.graph import layout
from cclex.graph.document import Document
from cclex.graph.layout import Box, Point
from cclex.scenes.highlights import Highlights
from cclex.scenes.scene import Room, Scene, Sketch, chip_sizes

CLOSE_UP_FROM = 40  # vertices


def placed(sketch: Sketch, shape: Sequence[Point], keep_shape: bool) -> list[Point] | None:
    """Scales `shape` to the room, and sets the largest chips that do not overlap there.

    If even the smallest chips overlap, the points are pushed apart. Returns None if that fails.
    """
    for chip, named in chip_sizes(sketch.doc):
        sketch.resize(chip, named)
        x, y = sketch.cell / 2 + 6, chip / 2 + 6
        box = Box(x, y, sketch.width - 2 * x, sketch.height - 2 * y)
        if named and box.w < sketch.width / 2:
            continue
        points = layout.stretched(shape, box, keep_shape)
        if layout.clear(points, sketch.cell + 4, chip + 4):
            return points
    return layout.pushed_apart(points, sketch.cell + 4, sketch.chip + 4, box)


def whole_graph(doc: Document, highlights: Highlights, room: Room) -> Scene | None:
    """The drawing of the whole graph, or None if the graph is too large for the room."""
    sketch = Sketch(doc, highlights, room)
    points = placed(sketch, doc.drawing, True) if doc.n <= CLOSE_UP_FROM else None
    if points is None:
        return None
    for u, w in doc.edges:
        sketch.line(f"edge:{u}-{w}", points[u], points[w])
    for (u, w), role in highlights.all_edges().items():
        sketch.line(f"lit:{u}-{w}", points[u], points[w], role)
    for u, point in enumerate(points):
        sketch.vertex(u, *point)
    return sketch.scene("The graph")


@lru_cache(256)
def ring(count: int, box: Box) -> list[Point]:
    """Points at equal distances along the ellipse in `box`, from its left end."""
    turns = (math.tau * k / 360 for k in range(361))
    curve = [
        (box.x + box.w * (1 - math.cos(t)) / 2, box.y + box.h * (1 - math.sin(t)) / 2)
        for t in turns
    ]
    lengths = [0.0]
    for k in range(360):
        lengths.append(lengths[-1] + math.dist(curve[k], curve[k + 1]))
    return [curve[bisect_left(lengths, lengths[-1] * k / count)] for k in range(count)]


def close_up(doc: Document, highlights: Highlights, room: Room) -> Scene:
    """The step's highlighted vertices on a ring.

    If just one vertex is current, it goes in the centre, and its neighbours join the ring.
    """
    sketch = Sketch(doc, highlights, room)
    current = [u for u, role in highlights.vertices.items() if role == "current"]
    centre = current if len(current) == 1 else []
    others = [] if centre else list(current)
    others += [u for u, r in highlights.vertices.items() if r != "current"]
    others += [u for c in centre for u in doc.adjacency[c] if u not in highlights.vertices]
    box = Box(sketch.cell / 2 + 12, 24, room.width - sketch.cell - 24, room.height - 64)
    around = sorted(others[: int(1.4 * (box.w + box.h) // (sketch.cell + 22))])
    points = dict.fromkeys(centre, (box.x + box.w / 2, box.y + box.h / 2))
    points |= zip(around, ring(len(around), box), strict=True)
    for u, point in points.items():
        sketch.vertex(u, *point)
    lit = {pair: role for pair, role in highlights.edges.items() if set(pair) <= points.keys()}
    for (u, w), role in lit.items():
        sketch.line(f"lit:{u}-{w}", points[u], points[w], role)
    # With a centre vertex, only its edges are drawn: edges within the ring would hide them.
    for u in centre or around:
        for w in doc.neighbours[u].intersection(around):
            if (centre or u < w) and (u, w) not in lit and (w, u) not in lit:
                sketch.line(f"edge:{u}-{w}", points[u], points[w])
    if len(around) < len(others):
        more = f"and {len(others) - len(around):,} more"
        sketch.text("more", room.width - 8, room.height - 12, more, "muted", 14, "end")
    if not points:
        sketch.caption("The vertices that a step works on will appear here.", room.height / 2)
    return sketch.scene("Close-up of this step’s vertices")
