"""A program's linked list as it logged it, with an arrow for each link and each pointer."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cclex.graph.document import Document
from cclex.judge.linked_lists import ListCheck, ListFault, Side
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub, v
from cclex.scenes.palette import Role
from cclex.scenes.scene import Room, Scene, Sketch, spread, window
from cclex.scenes.walkthrough.linked_list import POINTER_KEY

_HEAD = 34  # the y of the boxes that hold the sub-classes' pointers
_KEY = f"{POINTER_KEY}. Straight arrows are next (upper) and prev (lower). ∅ is null."


class _Column(NamedTuple):
    vertex: int | None  # None holds the place of a sub-class that reaches no vertex
    sub_class: int | None


def logged_list(doc: Document, highlights: Highlights, check: ListCheck, room: Room) -> Scene:
    columns, fault = _columns(check), next(iter(check.faults), None)
    sketch = Sketch(doc, highlights, room)
    if len(columns) * (sketch.cell + 44) > room.width - 24:
        sketch.resize(26)
    at_fault = [
        place
        for place, (u, k) in enumerate(columns)
        if fault and (u in fault.vertices or (u is None and k in dict(fault.pointers)))
    ]
    capacity = max(2, (room.width - 24) // (sketch.cell + 40))
    shown = [columns[place] for place in window(len(columns), capacity, at_fault)]
    places = spread(len(shown), 12, room.width - 12, sketch.cell + 84)
    floor = sketch.caption(_KEY)
    xs = {u: x for (u, _), x in zip(shown, places, strict=True) if u is not None}
    drawing = _ListDrawing(sketch, check, xs, floor - 76)
    for k in dict.fromkeys(column.sub_class for column in shown):
        span = [x for column, x in zip(shown, places, strict=True) if column.sub_class == k]
        if k is None:
            sketch.text("strays", sum(span) / len(span), _HEAD, "in no sub-class", "muted", 13)
        else:
            drawing.sub_class(k, span)
    for u, x in xs.items():
        sketch.vertex(u, x, drawing.y)
        drawing.link(u, "next")
        drawing.link(u, "prev")
    total = sum(column.vertex is not None for column in columns)
    some = f": {len(xs)} of {total:,} vertices" if len(xs) < total else ""
    return sketch.scene(f"Your linked list, as you logged it{some}")


def _columns(check: ListCheck) -> list[_Column]:
    """The picture's columns from left to right. Linked sub-classes follow their next links."""
    walks, parts = check.walks, check.event.sub_classes
    starts = {walk[0]: k for k, walk in enumerate(walks) if walk}
    ends = {k: check.links["next"].get(walk[-1]) for k, walk in enumerate(walks) if walk}
    follower = {k: starts[u] for k, u in ends.items() if u in starts and u is not None}
    followers = set(follower.values())
    order: dict[int, None] = {}
    for start in sorted(range(len(walks)), key=followers.__contains__):
        k: int | None = start
        while k is not None and k not in order:
            order[k], k = None, follower.get(k)
    columns: list[_Column] = []
    for k in order:
        columns += [_Column(u, k) for u in walks[k]]
        if not walks[k] and any(u is not None for u in parts[k]):
            columns.append(_Column(None, k))
    placed = {column.vertex for column in columns}
    strays = dict.fromkeys([*check.unreached, *check.links["next"]])
    return columns + [_Column(u, None) for u in strays if u not in placed]


class _ListDrawing:
    def __init__(self, sketch: Sketch, check: ListCheck, xs: Mapping[int, float], y: float) -> None:
        self.sketch, self.check, self.xs, self.y = sketch, check, xs, y
        self.place = {u: k for k, u in enumerate(xs)}
        self.fault = next(iter(check.faults), ListFault("outside", "", ()))

    def sub_class(self, k: int, span: Sequence[float]) -> None:
        sketch, part = self.sketch, self.check.event.sub_classes[k]
        pad, half, x = sketch.cell / 2 + 6, sketch.chip / 2, (span[0] + span[-1]) / 2
        if self.check.walks[k]:
            width = span[-1] - span[0] + 2 * pad
            sketch.box(f"part{k}", span[0] - pad, self.y - half - 6, width, sketch.chip + 12)
        sketch.box(f"head{k}", x - 23, _HEAD - 13, 46, 26)
        sketch.text(f"head{k}", x, _HEAD, sub("Q", k + 1))
        unseen, is_unseen_wrong = [], False
        for side, letter, target in zip((-1, 0, 1), "fcl", part, strict=True):
            is_wrong, key = (k, letter) in self.fault.pointers, f"{letter}{k}"
            role: Role = "alert" if is_wrong else "muted"
            if target is not None and target in self.xs:
                end = (self.xs[target] + 0.6 * half * side, self.y - half - 2)
                sketch.text(key, x + 17 * side, _HEAD + 23, letter, role, 15)
                sketch.arrow(key, (x + 17 * side, _HEAD + 33), end, role)
            else:
                unseen.append(f"{letter}: {'∅' if target is None else v(target)}")
                is_unseen_wrong |= is_wrong
        if unseen:
            role = "alert" if is_unseen_wrong else "muted"
            sketch.text(f"unseen{k}", x, _HEAD - 23, " ".join(unseen), role, 13)

    def link(self, u: int, side: Side) -> None:
        if u not in self.check.links[side]:
            return
        sketch, w, key = self.sketch, self.check.links[side][u], f"{side}{u}"
        role: Role = "alert" if (u, side) in self.fault.links else "muted"
        way = 1 if side == "next" else -1
        x, y, edge = self.xs[u], self.y - 7 * way, sketch.chip_width(u) / 2 + 1
        if w is None or w not in self.xs:
            sketch.line(key, (x + way * edge, y), (x + way * (edge + 9), y), role)
            target = "∅" if w is None else "…"
            sketch.text(key, x + way * (edge + 16), y, target, role, 13)
        elif self.place[w] == self.place[u] + way:
            end = self.xs[w] - way * (sketch.chip_width(w) / 2 + 2)
            sketch.arrow(key, (x + way * edge, y), (end, y), role)
        elif w == u:
            self._loop(u, side, role)
        else:
            self._arc(u, w, side, role)

    def _loop(self, u: int, side: Side, role: Role) -> None:
        """Draws a link from `u` to itself: next under its right half, and prev under its left."""
        sketch, key, y = self.sketch, f"{side}{u}", self.y + self.sketch.chip / 2 + 2
        x, way = self.xs[u], 1 if side == "next" else -1
        sketch.arrow(key, (x + 23 * way, y - 4), (x + 7 * way, y), role, 26 * way)
        sketch.text(key, x + 18 * way, y + 28, side, role, 13)

    def _arc(self, u: int, w: int, side: Side, role: Role) -> None:
        """Draws a link that does not lead to the vertex beside `u`, as an arc under the row."""
        sketch, key, y = self.sketch, f"{side}{u}", self.y + self.sketch.chip / 2 + 2
        offset, depth = (9, 26) if side == "next" else (-9, 54)
        start, end = self.xs[u] + offset, self.xs[w]
        sketch.arrow(key, (start, y), (end, y), role, depth if end < start else -depth)
        sketch.text(key, (start + end) / 2, y + 0.75 * depth + 8, side, role, 13)
