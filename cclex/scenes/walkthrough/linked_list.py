"""The picture of a class as a linked list with its pointers, as in the paper's Figures 3 to 6."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import pairwise

from cclex.engine.events import KeptWhole, Pulled, Split
from cclex.graph.layout import Point
from cclex.run.replay import Part, StackEntry
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub
from cclex.scenes.palette import Role
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.scene import Room, Scene, Sketch, chip_sizes, fitted, spread
from cclex.scenes.walkthrough.run_step import RunStep
from cclex.scenes.walkthrough.stacks import add_parts, parts_left_out

_HEAD = 58  # the y of the boxes that hold the sub-classes' pointers
_KEY_HEIGHT = 18
POINTER_KEY = "Pointers: f = first, c = latest moved, l = last"


def pointers(run_step: RunStep, highlights: Highlights, room: Room) -> Scene:
    """The linked list with arrows if it fits one row, or else with f, c and l over the chips."""
    state = run_step.state
    members = [u for part in state.parts for u in part.vertices]
    for chip, named in chip_sizes(run_step.doc):
        sketch = Sketch(run_step.doc, highlights, room, chip, named)
        if (len(members) + 1) * max(50, sketch.cell + 24) <= room.width - 44:
            break
    else:
        return fitted(run_step.doc, highlights, room, partial(_lettered, run_step))
    columns = spread(len(members), 12, room.width - 12, sketch.cell + 84)
    xs, y = dict(zip(members, columns, strict=True)), round(0.58 * (room.height - _KEY_HEIGHT))
    place = 0
    for k, part in enumerate(state.parts, 1):
        _sub_class(sketch, k, part, xs, y)
        for place_in, (u, w) in enumerate(pairwise(part.vertices), place + 1):
            _link(sketch, f"list{place_in}", u, w, xs, y)
        place += len(part.vertices)
    if state.entry:
        _adjacency_list(sketch, state.entry, _active_vertex(run_step), state.pulled, xs, y)
    _add_key(sketch, room.height)
    return sketch.scene("The linked list and its pointers, as in the paper’s Figures 3 to 6")


def _lettered(run_step: RunStep, sketch: Sketch) -> Scene:
    state, flow = run_step.state, FlowLayout(sketch)
    if entry := state.entry:
        flow.add(Group("pivot", "pivot", [entry.pivot], True, "pivot"))
        neighbours = list(dict.fromkeys(entry.neighbours))
        flow.add(Group("adj", "its neighbours", neighbours, chips="adj"), 2 * flow.line_height + 8)
        flow.new_line(2)
    left_out = add_parts(flow, run_step, state.parts, sketch.height - _KEY_HEIGHT, pointers=True)
    some = parts_left_out(left_out)
    bottom = max(sketch.height, flow.reach + _KEY_HEIGHT)
    _add_key(sketch, bottom)
    return sketch.scene(f"The linked list, with the pointers f, c and l{some}", bottom)


def _add_key(sketch: Sketch, bottom: float) -> None:
    size = 15 if sketch.measure(POINTER_KEY, 15) < sketch.width else 13
    sketch.text("key", sketch.width / 2, bottom - 10, POINTER_KEY, "muted", size)


def _active_vertex(run_step: RunStep) -> int | None:
    match run_step.events[-1] if run_step.events else None:
        case Pulled(_, vertex):
            return vertex
        case Split(_, vertices) | KeptWhole(_, vertices):
            return vertices[-1]
    entry = run_step.state.entry
    return entry.neighbours[0] if entry and entry.neighbours else None


def _sub_class(sketch: Sketch, k: int, part: Part, xs: Mapping[int, float], y: float) -> None:
    pad, half = sketch.cell / 2 + 9, sketch.chip / 2
    low, high = xs[part.vertices[0]], xs[part.vertices[-1]]
    x = (low + high) / 2
    sketch.box(f"part{k}", low - pad, y - half - 7, high - low + 2 * pad, sketch.chip + 14)
    sketch.box(f"head{k}", x - 23, _HEAD - 14, 46, 28, part.current is not None)
    sketch.text(f"head{k}", x, _HEAD, sub("Q", k))
    for u in part.vertices:
        sketch.vertex(u, xs[u], y)
    targets = (("f", part.vertices[0], -1), ("c", part.current, 0), ("l", part.vertices[-1], 1))
    for letter, target, side in targets:
        key = f"{letter}{k}"
        role: Role = "current" if letter == "c" and target is not None else "muted"
        if target is None:
            sketch.arrow(key, (x, _HEAD - 14), (x, _HEAD - 38), role)
            sketch.text(key, x + 12, _HEAD - 27, letter, role, 16)
            sketch.text(f"null{k}", x, _HEAD - 48, "null", role, 14)
        else:
            end = (xs[target] + 0.75 * half * side, y - half - 2)
            _pointer(sketch, key, (x + 19 * side, _HEAD + 14), end, role)


def _pointer(sketch: Sketch, key: str, start: Point, end: Point, role: Role) -> None:
    """Draws an arrow with its letter in a gap. The letter c is lower, to keep clear of f and l."""

    def at(share: float) -> Point:
        return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share

    middle, gap = 0.6 if key[0] == "c" else 0.33, 10 / math.dist(start, end)
    sketch.line(f"{key}-tail", start, at(middle - gap), role)
    sketch.text(key, *at(middle), key[0], role, 17)
    sketch.arrow(key, at(middle + gap), end, role)


def _link(sketch: Sketch, key: str, u: int, w: int, xs: Mapping[int, float], y: float) -> None:
    left, right = xs[u] + sketch.chip_width(u) / 2 + 2, xs[w] - sketch.chip_width(w) / 2 - 2
    sketch.arrow(f"{key}>", (left, y - 5), (right, y - 5))
    sketch.arrow(f"{key}<", (right, y + 5), (left, y + 5))


def _adjacency_list(
    sketch: Sketch,
    entry: StackEntry,
    active: int | None,
    pulled: Sequence[int],
    xs: Mapping[int, float],
    above: float,
) -> None:
    cell, half, neighbours = sketch.cell, sketch.chip / 2, list(dict.fromkeys(entry.neighbours))
    y = sketch.height - _KEY_HEIGHT - half - 8
    first, *columns = spread(len(neighbours) + 1, 44, sketch.width, cell + 64)
    row = dict(zip(neighbours, columns, strict=True))
    sketch.vertex(entry.pivot, first, y, "pivot")
    sketch.text("pivot", first - cell / 2 - 6, y, "pivot", "current", align="end")
    if row:
        sketch.arrow("pivot", (first + cell / 2 + 2, y), (columns[0] - cell / 2 - 2, y))
    for u, x in row.items():
        sketch.vertex(u, x, y, "adj")
        role: Role = "pulled" if u == active and u in pulled else "edge"
        sketch.arrow(f"image{u}", (x, y - half - 1), (xs[u], above + half + 3), role)
    for u, w in pairwise(row):
        _link(sketch, f"adj{w}", u, w, row, y)
