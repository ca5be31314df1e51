"""The stacks S_i growing and popping, beside the class that splits in place."""

from collections.abc import Sequence
from functools import partial

from cclex.engine.events import Pushed
from cclex.run.state import Part
from cclex.views.lights import Lights
from cclex.views.moment import Extent, Moment
from cclex.views.palette import Role
from cclex.views.pictures.shelves import GAP, Group, Shelves
from cclex.views.scene import CHIPS, LARGE_CHIP, Room, Scene, Sketch, fitted, spread
from cclex.views.text import sub, v

_FEW = 6  # vertices; a class of no more is drawn large, whatever the size of the graph
_ENLARGED = (48, LARGE_CHIP)  # chip heights for the class in hand, where it has the room


def stacks(moment: Moment, extent: Extent, lights: Lights, room: Room) -> Scene:
    """As columns if the whole run fits so, and else as boxes in lines, which suit full names."""
    for chip in () if moment.doc.tagged else CHIPS:
        sketch = Sketch(moment.doc, lights, room, chip)
        across = extent.classes * (sketch.cell + _apart(sketch)) + 32
        across += max(
            extent.largest * (sketch.cell + 14), (extent.stack + 1) // 2 * (sketch.cell + 4) + 80
        )
        if across <= room.width and extent.stack * (chip + 4) + 40 <= room.height:
            return _columns(moment, extent, sketch)
    if isinstance(moment.first, Pushed):
        return fitted(moment.doc, lights, room, partial(_pushing, moment))
    draw = partial(_refining, moment)
    members = moment.state.layer(max(moment.state.refining, 1)).members
    if len(members) <= _FEW:
        large = fitted(moment.doc, lights, room, draw, len(members) + len(moment.idle))
        if {mark.vertex for mark in large.marks}.issuperset(members):
            return large
    return fitted(moment.doc, lights, room, draw)


def _apart(sketch: Sketch) -> int:
    return 20 if sketch.chip == CHIPS[0] else 12


def _in_hand(moment: Moment) -> tuple[int, Sequence[Part], str]:
    state = moment.state
    i = max(state.refining, 1)
    parts = state.parts if state.refining else (Part(state.layer(i).ordered),)
    return i, parts, sub("P", i) + f" is now {sub('τ', i)}" * bool(state.layer(i).tau)


def _stack(moment: Moment, i: int) -> Group:
    """From its top. Only a pivot that has just been pushed keeps its light."""
    pivots = list(dict.fromkeys(entry.pivot for entry in reversed(moment.state.layer(i).stack)))
    fresh = {push.pivot for push in moment.all(Pushed) if push.layer == i}
    roles: dict[int, Role] = {pivot: "done" for pivot in pivots if pivot not in fresh}
    return Group(f"stack{i}", sub("S", i), pivots, i == moment.state.refining, f"s{i}", roles=roles)


def _pivot_key(moment: Moment, i: int, pivot: int) -> str:
    """The key that it had on the stack, so that it is seen to leave it."""
    return "pivot" if any(e.pivot == pivot for e in moment.state.layer(i).stack) else f"s{i}"


def _columns(moment: Moment, extent: Extent, sketch: Sketch) -> Scene:
    state, cell, chip = moment.state, sketch.cell, sketch.chip
    if not state.layers:
        sketch.text("empty", sketch.width / 2, 130, "There is no class to refine.", "muted")
        return sketch.scene("The stacks")
    i = max(state.refining, 1)
    in_use = [j for j, layer in enumerate(state.layers, 1) if j == i or layer.stack]
    right = 8 + len(in_use) * (cell + _apart(sketch))
    floor, half = sketch.height - 28, cell / 2 + _apart(sketch) / 2 - 2
    top = max(6, floor - max(extent.stack, 5) * (chip + 4) - 6)
    for j, x in zip(in_use, spread(len(in_use), 8, right, right), strict=True):
        stack = _stack(moment, j)
        sketch.box(stack.key, x - half, top, 2 * half, floor - top, stack.lit)
        sketch.text(stack.key, x, floor + 13, stack.label, "current" if stack.lit else "muted")
        for k, pivot in enumerate(reversed(stack.vertices)):
            y = floor - 3 - (k + 0.5) * (chip + 4)
            sketch.vertex(pivot, x, y, stack.chips, (stack.roles or {}).get(pivot))

    if len(moment.idle) > 1:
        row = Shelves(sketch, left=right + 16)
        row.right = sketch.width - 8
        row.add(Group("pivot", "pivots", moment.idle, True, f"s{i}"))
    else:
        _enlarge(sketch, len(state.layer(i).members), sketch.width - right - 24)
    _class_row(moment, sketch, right)
    which = "the stacks in use" if in_use[1:] else f"its stack {sub('S', i)}"
    others = " (the other stacks are empty)" if len(in_use) < len(state.layers) else ""
    return sketch.scene(f"The class {sub('P', i)} and {which}{others}")


def _enlarge(sketch: Sketch, count: int, width: float) -> None:
    """To the largest chips with which `count` vertices stand well apart in a row."""
    for chip in (*_ENLARGED, sketch.chip):
        sketch.resize(chip)
        if max(count, 3) * (sketch.cell + 26) <= width and 4.8 * chip <= sketch.height:
            return


def _class_row(moment: Moment, sketch: Sketch, right: float) -> None:
    """The class in hand under its pivot, to the right of the stacks."""
    state, cell, chip = moment.state, sketch.cell, sketch.chip
    i, parts, name = _in_hand(moment)
    members = [u for part in parts for u in part.vertices]
    columns = spread(len(members), right + 16, sketch.width - 8, cell + 2 * chip)
    xs, y = dict(zip(members, columns, strict=True)), 0.56 * sketch.height
    pad = min(cell / 2 + 10, (columns[1] - columns[0]) / 2 - 2 if columns[1:] else cell)
    place = 0
    for k, (vertices, _) in enumerate(parts, 1):
        low, high = xs[vertices[0]], xs[vertices[-1]]
        sketch.box(f"part{i}:{place}", low - pad, y - chip / 2 - 5, high - low + 2 * pad, chip + 10)
        if len(parts) > 1:
            sketch.text(
                f"part{i}:{place}", (low + high) / 2, y + chip / 2 + 21, sub("Q", k), "muted"
            )
        place += len(vertices)
    for u, x in xs.items():
        sketch.vertex(u, x, y)
    centre = (columns[0] + columns[-1]) / 2
    sketch.text("class", centre, sketch.height - 17, name, size=sketch.font + 1)
    if len(moment.idle) <= 1 and (entry := state.entry):
        spot = (centre, 0.17 * sketch.height)
        sketch.vertex(entry.pivot, *spot, _pivot_key(moment, i, entry.pivot))
        sketch.text("pivot", centre - cell / 2 - 8, spot[1], "pivot", "current", align="end")
        for u in dict.fromkeys(state.pulled):
            sketch.line(f"pull{u}", spot, (xs[u], y), "pulled")


def _refining(moment: Moment, sketch: Sketch) -> Scene:
    state, shelves = moment.state, Shelves(sketch)
    i, parts, name = _in_hand(moment)
    if popped := moment.idle or [entry.pivot for entry in [state.entry] if entry]:
        label, chips = "pivot" + "s" * (len(popped) > 1), _pivot_key(moment, i, popped[0])
        shelves.add(Group("pivot", label, popped, True, chips), 2 * shelves.line_height + GAP)
    stack = _stack(moment, i)
    shelves.add(stack, None if shelves.whole else shelves.bottom + shelves.line_height)
    shelves.new_line(2)
    shelves.heading(
        "class",
        f"The class {name}" + f", in {len(parts):,} sub-classes" * (len(parts) > 1),
        "plain",
    )
    left_out = add_parts(shelves, moment, parts, sketch.height)
    reach = shelves.reach
    if shelves.bottom + 21 + shelves.line_height <= sketch.height + GAP and not left_out:
        before = len(sketch.marks)
        shelves.new_line(2)
        shelves.heading("later", "The next stacks in use")
        for j in range(i + 1, len(state.layers) + 1):
            if state.layer(j).stack and not shelves.add(_stack(moment, j), spare=True):
                break
        if len(sketch.marks) == before + 1:
            sketch.marks.pop()
    title = f"The stack {sub('S', i)} from its top, and the class {sub('P', i)}"
    return sketch.scene(title + f", less {left_out:,} sub-classes" * bool(left_out), reach)


def add_parts(
    shelves: Shelves, moment: Moment, parts: Sequence[Part], floor: float, pointers: bool = False
) -> int:
    """The sub-classes; on a large graph from the first that is lit. Returns how many are not."""
    lit, i = shelves.sketch.lights.vertices, moment.state.refining
    first = 0
    if not shelves.whole and len(parts) > 6:
        first = next((k for k, part in enumerate(parts) if not lit.keys().isdisjoint(part[0])), 0)
    place, placed = 0, 0
    for k, (vertices, c) in enumerate(parts[first:], first + 1):
        ends = (("f", vertices[0]), ("c", c), ("l", vertices[-1])) if pointers else ()
        notes = {u: " ".join(p for p, w in ends if w == u) for _, u in ends if u is not None}
        label = sub("Q", k) * (pointers or len(parts) > 1)
        # On a large graph, a long one leaves a line for those behind it.
        share = floor - shelves.line_height * (k < len(parts) and not placed)
        if not shelves.add(Group(f"part{i}:{place}", label, vertices), share, notes or None):
            break
        place, placed = place + len(vertices), placed + 1
    return len(parts) - placed


def _pushing(moment: Moment, sketch: Sketch) -> Scene:
    state, pushes = moment.state, moment.all(Pushed)
    i, pivot = state.refining, pushes[0].pivot
    for with_stacks in (True, False):
        sketch.marks.clear()
        shelves = Shelves(sketch)
        shelves.add(
            Group(f"part{i}:0", sub("τ", i), state.layer(i).tau), 2 * shelves.line_height + GAP
        )
        shelves.new_line(2)
        what = "each class it reaches, and its stack" if with_stacks else "the classes it reaches"
        shelves.heading("class", f"{v(pivot)}: {what}", "plain")
        placed = 0
        for push in pushes:
            j = push.layer
            if with_stacks and len(pushes) <= 4:
                shelves.new_line()
            groups = [Group(f"class{j}", sub("P", j), state.layer(j).ordered)]
            groups += [_stack(moment, j)] * with_stacks
            if not all(shelves.add(group, spare=with_stacks) for group in groups):
                break
            placed += 1
        if placed == len(pushes):
            break
    some = f": {placed} of the {len(pushes):,} are shown" * (placed < len(pushes))
    return sketch.scene(f"Pushing on later stacks{some}", shelves.reach)
