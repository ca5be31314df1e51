"""The picture of the stacks of pivots, beside the class that is being refined."""

from collections.abc import Sequence
from functools import partial

from cclex.engine.events import Pushed
from cclex.run.replay import Part
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub, v
from cclex.scenes.palette import Role
from cclex.scenes.pictures.flow_layout import GAP, FlowLayout, Group
from cclex.scenes.scene import CHIPS, LARGE_CHIP, Room, Scene, Sketch, fitted, spread
from cclex.scenes.walkthrough import large_class
from cclex.scenes.walkthrough.run_step import Extent, RunStep
from cclex.vertex_names import count

_FEW = 6  # vertices; a class of no more is drawn large, whatever the size of the graph
_ENLARGED = (48, LARGE_CHIP)  # chip heights for the current class, where it has the room


def stacks(run_step: RunStep, extent: Extent, highlights: Highlights, room: Room) -> Scene:
    """Draws the stacks as columns if they fit at every step of the run, and otherwise as boxes.

    A graph with shortened names always gets boxes, which have more room for full names.
    """
    for chip in () if run_step.doc.has_short_names else CHIPS:
        sketch = Sketch(run_step.doc, highlights, room, chip)
        across = extent.classes * (sketch.cell + _apart(sketch)) + 32
        across += max(
            extent.largest * (sketch.cell + 14), (extent.stack + 1) // 2 * (sketch.cell + 4) + 80
        )
        if across <= room.width and extent.stack * (chip + 4) + 40 <= room.height:
            return _columns(run_step, extent, sketch)
    if isinstance(run_step.first, Pushed):
        return _pushed(run_step, highlights, room)
    if close := _close_up(run_step, Sketch(run_step.doc, highlights, room)):
        return close
    draw = partial(_refining, run_step)
    members = run_step.state.layer(max(run_step.state.refining, 1)).members
    if len(members) <= _FEW:
        large = fitted(run_step.doc, highlights, room, draw, len(members) + len(run_step.idle))
        if {mark.vertex for mark in large.marks}.issuperset(members):
            return large
    return fitted(run_step.doc, highlights, room, draw)


def _apart(sketch: Sketch) -> int:
    return 20 if sketch.chip == CHIPS[0] else 12


def _current_class(run_step: RunStep) -> tuple[int, Sequence[Part], str]:
    state = run_step.state
    i = max(state.refining, 1)
    parts = state.parts if state.refining else (Part(state.layer(i).ordered),)
    name = f"{sub('P', i)} is now {sub('τ', i)}" if state.layer(i).tau else sub("P", i)
    return i, parts, name


def _stack(run_step: RunStep, i: int) -> Group:
    """The stack of class i, top first. Its pivots look done, except those pushed in this step."""
    pivots = list(dict.fromkeys(entry.pivot for entry in reversed(run_step.state.layer(i).stack)))
    fresh = {push.pivot for push in run_step.all(Pushed) if push.layer == i}
    roles: dict[int, Role] = {pivot: "done" for pivot in pivots if pivot not in fresh}
    return Group(
        f"stack{i}", sub("S", i), pivots, i == run_step.state.refining, f"s{i}", roles=roles
    )


def _pivot_key(run_step: RunStep, i: int, pivot: int) -> str:
    """The key prefix for a popped pivot's chip: that of its stack, so that it glides off it."""
    return "pivot" if any(e.pivot == pivot for e in run_step.state.layer(i).stack) else f"s{i}"


def _columns(run_step: RunStep, extent: Extent, sketch: Sketch) -> Scene:
    state, cell, chip = run_step.state, sketch.cell, sketch.chip
    if not state.layers:
        sketch.text("empty", sketch.width / 2, 130, "There is no class to refine.", "muted")
        return sketch.scene("The stacks")
    i = max(state.refining, 1)
    in_use = [j for j, layer in enumerate(state.layers, 1) if j == i or layer.stack]
    right = 8 + len(in_use) * (cell + _apart(sketch))
    floor, half = sketch.height - 28, cell / 2 + _apart(sketch) / 2 - 2
    top = max(6, floor - max(extent.stack, 5) * (chip + 4) - 6)
    for j, x in zip(in_use, spread(len(in_use), 8, right, right), strict=True):
        stack = _stack(run_step, j)
        sketch.box(stack.key, x - half, top, 2 * half, floor - top, stack.lit)
        sketch.text(stack.key, x, floor + 13, stack.label, "current" if stack.lit else "muted")
        for k, pivot in enumerate(reversed(stack.vertices)):
            y = floor - 3 - (k + 0.5) * (chip + 4)
            sketch.vertex(pivot, x, y, stack.chips, (stack.roles or {}).get(pivot))

    if len(run_step.idle) > 1:
        row = FlowLayout(sketch, left=right + 16)
        row.right = sketch.width - 8
        row.add(Group("pivot", "pivots", run_step.idle, True, f"s{i}"))
    else:
        _enlarge(sketch, len(state.layer(i).members), sketch.width - right - 24)
    _class_row(run_step, sketch, right)
    which = "the stacks in use" if in_use[1:] else f"its stack {sub('S', i)}"
    others = " (the other stacks are empty)" if len(in_use) < len(state.layers) else ""
    return sketch.scene(f"The class {sub('P', i)} and {which}{others}")


def _enlarge(sketch: Sketch, vertices: int, width: float) -> None:
    """Sets the largest chips with which `vertices` many stand well apart in a row of `width`."""
    for chip in (*_ENLARGED, sketch.chip):
        sketch.resize(chip)
        if max(vertices, 3) * (sketch.cell + 26) <= width and 4.8 * chip <= sketch.height:
            return


def _class_row(run_step: RunStep, sketch: Sketch, right: float) -> None:
    """The current class under its pivot, to the right of the stacks."""
    state, cell, chip = run_step.state, sketch.cell, sketch.chip
    i, parts, name = _current_class(run_step)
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
    if len(run_step.idle) <= 1 and (entry := state.entry):
        spot = (centre, 0.17 * sketch.height)
        sketch.vertex(entry.pivot, *spot, _pivot_key(run_step, i, entry.pivot))
        sketch.text("pivot", centre - cell / 2 - 8, spot[1], "pivot", "current", align="end")
        for u in dict.fromkeys(state.pulled):
            sketch.line(f"pull{u}", spot, (xs[u], y), "pulled")


def _close_up(run_step: RunStep, sketch: Sketch) -> Scene | None:
    """The stack at the top, and the class as large as the rest of the room allows.

    None if the whole class does not fit.
    """
    state = run_step.state
    i, parts, name = _current_class(run_step)
    if len(state.layer(i).members) > large_class.MOST:
        return None
    popped = run_step.idle or [entry.pivot for entry in [state.entry] if entry]
    label = "pivots" if popped[1:] else "pivot"
    chips = _pivot_key(run_step, i, popped[0]) if popped else ""
    pivots = Group("pivot", label, popped, True, chips)
    split = f", in {len(parts):,} sub-classes" if len(parts) > 1 else ""
    picture = large_class.LargeClass(sketch, i, [part.vertices for part in parts])
    pulled = state.pulled if len(popped) == 1 else ()
    if not picture.draw(_stack(run_step, i), pivots, pulled, f"The class {name}{split}"):
        return None
    return sketch.scene(f"The stack {sub('S', i)}, top first, and the class {sub('P', i)}")


def _refining(run_step: RunStep, sketch: Sketch) -> Scene:
    state, flow = run_step.state, FlowLayout(sketch)
    i, parts, name = _current_class(run_step)
    if popped := run_step.idle or [entry.pivot for entry in [state.entry] if entry]:
        label, chips = "pivots" if popped[1:] else "pivot", _pivot_key(run_step, i, popped[0])
        flow.add(Group("pivot", label, popped, True, chips), 2 * flow.line_height + GAP)
    stack = _stack(run_step, i)
    flow.add(stack, None if flow.whole else flow.bottom + flow.line_height)
    flow.new_line(2)
    split = f", in {len(parts):,} sub-classes" if len(parts) > 1 else ""
    flow.heading("class", f"The class {name}{split}", "plain")
    left_out = add_parts(flow, run_step, parts, sketch.height)
    reach = flow.reach
    if flow.bottom + 21 + flow.line_height <= sketch.height + GAP and not left_out:
        before = len(sketch.marks)
        flow.new_line(2)
        flow.heading("later", "The next stacks in use")
        for j in range(i + 1, len(state.layers) + 1):
            if state.layer(j).stack and not flow.add(_stack(run_step, j), spare=True):
                break
        if len(sketch.marks) == before + 1:
            sketch.marks.pop()
    title = f"The stack {sub('S', i)}, top first, and the class {sub('P', i)}"
    return sketch.scene(title + parts_left_out(left_out), reach)


def parts_left_out(number: int) -> str:
    """The end of a title whose picture has no room for `number` of the sub-classes."""
    return f" ({count(number, 'sub-class', 'sub-classes')} not shown)" if number else ""


def add_parts(
    flow: FlowLayout, run_step: RunStep, parts: Sequence[Part], floor: float, pointers: bool = False
) -> int:
    """Adds the sub-classes to `flow`, and returns how many were left out.

    On a large graph with many sub-classes, it starts at the first that has a highlighted vertex.
    """
    lit, i = flow.sketch.highlights.vertices, run_step.state.refining
    first = 0
    if not flow.whole and len(parts) > 6:
        first = next((k for k, part in enumerate(parts) if not lit.keys().isdisjoint(part[0])), 0)
    place, placed = 0, 0
    for k, (vertices, c) in enumerate(parts[first:], first + 1):
        ends = (("f", vertices[0]), ("c", c), ("l", vertices[-1])) if pointers else ()
        notes = {u: " ".join(p for p, w in ends if w == u) for _, u in ends if u is not None}
        label = sub("Q", k) if pointers or len(parts) > 1 else ""
        # On a large graph, a long first sub-class leaves a line for those after it.
        share = floor - flow.line_height if k < len(parts) and not placed else floor
        if not flow.add(Group(f"part{i}:{place}", label, vertices), share, notes or None):
            break
        place, placed = place + len(vertices), placed + 1
    return len(parts) - placed


def _pushed(run_step: RunStep, highlights: Highlights, room: Room) -> Scene:
    """The picture of a push. It has large chips if the push concerns only a few vertices."""
    state, pushes = run_step.state, run_step.all(Pushed)
    layers = [state.layer(j) for j in (state.refining, *(push.layer for push in pushes))]
    widest = max(len(layer.members) + len(layer.stack) for layer in layers)
    few = widest if len(pushes) <= 2 and widest <= _FEW else None
    return fitted(run_step.doc, highlights, room, partial(_pushing, run_step), few)


def _pushing(run_step: RunStep, sketch: Sketch) -> Scene:
    state, pushes = run_step.state, run_step.all(Pushed)
    i, pivot = state.refining, pushes[0].pivot
    for with_stacks in (True, False):
        sketch.marks.clear()
        flow = FlowLayout(sketch)
        flow.add(Group(f"part{i}:0", sub("τ", i), state.layer(i).tau), 2 * flow.line_height + GAP)
        flow.new_line(2)
        what = ", with their stacks" if with_stacks else ""
        flow.heading("class", f"Later classes with a neighbour of {v(pivot)}{what}", "plain")
        placed = 0
        for push in pushes:
            j = push.layer
            if with_stacks and len(pushes) <= 4:
                flow.new_line()
            groups = [Group(f"class{j}", sub("P", j), state.layer(j).ordered)]
            if with_stacks:
                groups.append(_stack(run_step, j))
            if not all(flow.add(group, spare=with_stacks) for group in groups):
                break
            placed += 1
        if placed == len(pushes):
            break
    flow.centre()
    some = f" ({placed} of {len(pushes):,} shown)" if placed < len(pushes) else ""
    return sketch.scene(f"The pivot is pushed for later classes{some}", flow.reach)
