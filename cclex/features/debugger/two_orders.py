"""A program's answer above a right one."""

from collections.abc import Sequence
from itertools import pairwise

from cclex.graph.document import Document
from cclex.scenes.highlights import Highlights
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.scene import Room, Scene, Sketch, spread, window

_ROWS = (44, 118)  # how far down the two orders are
_HEIGHT = 164


def two_orders(
    doc: Document,
    highlights: Highlights,
    yours: Sequence[int],
    right: Sequence[int],
    right_name: str,
    room: Room,
) -> Scene:
    """The two orderings, aligned by position. A line joins the two chips of a vertex at fault."""
    sketch = Sketch(doc, highlights, Room(room.width, _HEIGHT))
    length = max(len(yours), len(right))
    if length * (sketch.cell + 8) > room.width - 16:
        sketch.resize(26)
    marked = [u for u, role in highlights.vertices.items() if role == "alert"]
    focus = [order.index(u) for order in (yours, right) for u in marked if u in order]
    focus += [yours.index(u) for u in highlights.vertices if u in yours]
    columns = _columns(length, max(3, (room.width - 16) // (sketch.cell + 6)), focus)
    centres = list(
        zip(columns, spread(len(columns), 8, room.width - 8, sketch.cell + 22), strict=True)
    )
    xs = {place: x for place, x in centres if place is not None}
    sketch.text("yours", 8, 13, "Your program’s ordering", "muted", 14, "start")
    sketch.text("right", 8, _HEIGHT - 14, right_name, "muted", 14, "start")
    for order, y in zip((yours, right), _ROWS, strict=True):
        for place, x in xs.items():
            if place < len(order):
                sketch.vertex(order[place], x, y, f"{y}-{place}")
        for k, (column, x) in enumerate(centres):
            if column is None and order:
                sketch.text(f"gap{y}-{k}", x, y, "…", "muted")
    for u in marked:
        if yours.count(u) == 1 and u in right and {yours.index(u), right.index(u)} <= xs.keys():
            half = sketch.chip / 2
            top, foot = (xs[yours.index(u)], _ROWS[0] + half), (xs[right.index(u)], _ROWS[1] - half)
            sketch.line(f"moved{u}", top, foot, "alert")
    if len(xs) < length:
        some = f"{len(xs)} of {length:,} positions"
        sketch.text("window", room.width - 8, 13, some, "muted", 13, "end")
    return sketch.scene("Your program’s ordering, above a right one")


def _columns(length: int, capacity: int, focus: Sequence[int]) -> list[int | None]:
    """At most `capacity` columns. Each is a position, or None for a gap before the next one."""
    columns: list[int | None] = []
    for size in range(capacity, 0, -1):
        shown, columns = window(length, size, focus), []
        for place in shown:
            columns += [None, place] if place and place - 1 not in shown else [place]
        if len(columns) <= capacity:
            break
    return columns


def two_covers(
    doc: Document,
    highlights: Highlights,
    yours: Sequence[Sequence[int]],
    right: Sequence[Sequence[int]],
    room: Room,
) -> Scene:
    sketch = Sketch(doc, highlights, Room(room.width, _HEIGHT), 26)
    flow, left_out = FlowLayout(sketch), 0
    for side, (title, paths) in enumerate(
        (("Your program’s paths", yours), ("A minimum path cover", right))
    ):
        if paths or not side:
            flow.heading(f"side{side}", title)
            keys = (f"path{side}-{k}" for k in range(len(paths)))
            groups = [
                Group(key, "", list(dict.fromkeys(path)), chips=key, linked=_is_path(doc, path))
                for key, path in zip(keys, paths, strict=True)
            ]
            left_out += flow.add_all(groups, (side + 1) * room.height / 2)
    some = f" ({left_out:,} not shown)" if left_out else ""
    return sketch.scene(f"The paths{some}", flow.reach)


def _is_path(doc: Document, path: Sequence[int]) -> bool:
    """Whether `path` is a path of the graph. Only then is it drawn with lines, which mean edges."""
    return len(set(path)) == len(path) and all(w in doc.neighbours[u] for u, w in pairwise(path))
