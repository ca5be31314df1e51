"""The adjacency matrix in the step's current ordering. A class is a full block on its diagonal."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.graph.short_names import ems
from cclex.scenes.highlights import Highlights, Order
from cclex.scenes.marked_text import sub, v
from cclex.scenes.palette import Role
from cclex.scenes.pictures.name_columns import tag_width
from cclex.scenes.pictures.vertex_rows import blocks, sub_classes, vertex_rows
from cclex.scenes.scene import SMALLEST, Mark, Room, Scene, Sketch, rectangle

_LEAST_CELL = 6


def matrix(doc: Document, default: Order, highlights: Highlights, room: Room) -> Scene:
    sketch, order = Sketch(doc, highlights, room), highlights.order or default
    title = f"The adjacency matrix in the order {order.name}"
    if not doc.n:
        sketch.caption("The graph has no vertices.", room.height / 2)
        return sketch.scene(title)
    if doc.n > WHOLE_UP_TO:
        return _large_matrix(sketch, order, title)
    top = max(18, tag_width(doc) - 4) if doc.widest_short_name > 1 else 20
    widest = room.width - doc.n * _LEAST_CELL - 12
    used = tag_width(doc) + 24 + 14 * doc.widest_name + min(room.height - top, 28 * doc.n)
    indent = max(0, room.width - used) / 2
    rows = vertex_rows(sketch, order, range(doc.n), top, room.height - 4, widest, indent)
    # Whole pixels, so that the cells are all alike.
    pitch = int(min(rows.pitch, (room.width - rows.right - 8) / doc.n))
    left = round(rows.right + 2)
    sketch.rect("grid", "grid", "edge", left, top, pitch * doc.n, rows.bottom - top)
    if rows.right > SMALLEST * ems(f"In the order {order.name}"):
        sketch.text("order", 4, top - 10, f"In the order {order.name}", "muted", SMALLEST, "start")
    for k, u in enumerate(rows.vertices if pitch >= 10 else ()):
        role = sketch.highlights.vertices.get(u, "muted")
        upright = doc.widest_short_name * SMALLEST <= pitch
        x, y = left + pitch * (k + 0.5), top - (9.0 if upright else 3.0)
        sketch.text(f"column{u}", x, y, v(u), role, SMALLEST, "middle" if upright else "up")
    for u, w, role in _lit_cells(doc, highlights):
        x, y = left + pitch * order.place(w), rows.y(order.place(u))
        sketch.rect(f"cell{u}-{w}", "bar", role, x + 1, y + 1, pitch - 2, rows.pitch - 2, w)

    def outline(key: str, start: int, stop: int, role: Role) -> None:
        high = rows.y(stop) - rows.y(start)
        sketch.rect(
            key, "outline", role, left + pitch * start, rows.y(start), pitch * (stop - start), high
        )

    for i, start, stop in blocks(order):
        outline(f"class{i}", start, stop, "lit_frame" if i == highlights.layer else "muted")
    for start, stop in sub_classes(order):
        outline(f"part{start}", start, stop, "current")
    return sketch.scene(title, rows.bottom + 2)


def _lit_cells(doc: Document, highlights: Highlights) -> Iterator[tuple[int, int, Role]]:
    return (
        (u, w, role) for (u, w), role in highlights.all_edges().items() if w in doc.neighbours[u]
    )


def _large_matrix(sketch: Sketch, order: Order, title: str) -> Scene:
    """The matrix of a large graph, with a dot for each edge and no names on the rows."""
    doc, highlights = sketch.doc, sketch.highlights
    side = min(sketch.width - sketch.cell - 48, sketch.height - 28)
    left, top, pitch = round((sketch.width - side + sketch.cell - 32) / 2), 22, side / doc.n
    sketch.rect("grid", "grid", "edge", left, top, side, side)
    sketch.rect("edge", "outline", "frame", left - 1, top - 1, side + 2, side + 2)
    marks = "A dot is an edge, a square a class." if order.bounds else "A dot is an edge."
    sketch.text(
        "order", left, 10, f"In the order {order.name}. {marks}", "muted", SMALLEST, "start"
    )

    def square(start: int, stop: int, least: float = 0) -> str:
        size = max(least, pitch * (stop - start))
        return rectangle(left + pitch * start, top + pitch * start, size, size)

    sketch.path("classes", _squares(left, top, pitch, tuple(order.bounds)), "plain")
    if 0 < highlights.layer < len(order.bounds):
        start, stop = order.bounds[highlights.layer - 1 : highlights.layer + 1]
        parts = [square(a, b) for a, b in sub_classes(order) if pitch * (b - a) >= 4]
        sketch.path("in hand", "".join([square(start, stop, 4), *parts]), "current")
        y = min(top + pitch * (start + stop) / 2, top + side - 6)
        sketch.text("class", left + side + 4, y, sub("P", highlights.layer), "current", 14, "start")
    dot = max(pitch, 2.5)
    cells: defaultdict[Role, set[tuple[float, float]]] = defaultdict(set)
    for u, w, role in _lit_cells(doc, highlights):
        x, y = (round(pitch * order.place(end) / dot * 2) * dot / 2 for end in (w, u))
        cells[role].add((left + x, top + y))
    for role, spots in cells.items():
        sketch.path(
            role, "".join(rectangle(x, y, dot, dot) for x, y in sorted(spots)), role, "area"
        )
    current = sorted(order.place(u) for u, role in highlights.vertices.items() if role == "current")
    for y in {round(pitch * place) for place in current}:
        sketch.rect(f"band{y}", "band", "current", left, top + y - 1, side, dot + 2)
        if len(current) == 1:
            sketch.path("row", rectangle(left, top + y - 2, side, dot + 4), "lit_frame")
    if len(current) == 1:
        sketch.resize(26)
        y = min(top + pitch * (current[0] + 0.5), sketch.height - 15)
        sketch.vertex(order.at(current[0]), left - sketch.cell / 2 - 4, y, "row")
    return sketch.scene(title)


@lru_cache(64)
def _squares(left: int, top: int, pitch: float, bounds: tuple[int, ...]) -> str:
    """Path data for the outlines of the classes that are large enough to see."""
    sizes = ((pitch * start, pitch * (stop - start)) for start, stop in pairwise(bounds))
    return "".join(rectangle(left + at, top + at, size, size) for at, size in sizes if size >= 4)


def cells_of(grid: Mark, doc: Document, order: Order) -> Mark:
    """Turns a "grid" mark into an "area" mark of its cells, for a painter that lacks the graph."""
    across, down = grid.w / doc.n, grid.h / doc.n
    inset = 1 if across >= _LEAST_CELL else 0
    spots = set()
    for u, row in enumerate(doc.adjacency):
        y = order.place(u) * down
        spots |= {(y, order.place(w) * across) for w in row}
    if across < 1:
        spots, across, down = {(int(y), int(x)) for y, x in spots}, 1, 1
    runs: list[list[float]] = []
    for y, x in sorted(spots):
        if not inset and runs and runs[-1][1] == y and abs(runs[-1][0] + runs[-1][2] - x) < 0.01:
            runs[-1][2] += across
        else:
            runs.append([x, y, across])
    data = "".join(
        rectangle(grid.x + x + inset, grid.y + y + inset, w - 2 * inset, down - 2 * inset)
        for x, y, w in runs
    )
    return Mark(grid.key, "area", "frame", 0, 0, 0, 0, data)
