"""The picture of the buckets, and of the classes that have been taken from them."""

from functools import partial

from cclex.engine.events import BinMoved, ClassFormed
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.scene import CHIPS, Room, Scene, Sketch, fitted, spread
from cclex.scenes.walkthrough.run_step import Extent, RunStep


def buckets(run_step: RunStep, extent: Extent, highlights: Highlights, room: Room) -> Scene:
    """Draws the buckets as columns if they fit at every step of the run, and otherwise as boxes.

    A graph with shortened names always gets boxes, which have more room for full names.
    """
    for chip in () if run_step.doc.has_short_names else CHIPS:
        sketch = Sketch(run_step.doc, highlights, room, chip)
        along = extent.classes * (sketch.measure("P9") + 16) + run_step.doc.n * (sketch.cell + 4)
        lines = 1 if along < room.width - 12 else 1 + along // (0.75 * room.width)
        needed = lines * (chip + 14) + extent.bucket * (chip + 4) + 56
        if extent.labels * (sketch.cell + 9) <= room.width - 8 and needed <= room.height:
            return _columns(run_step, extent, sketch)
    return fitted(run_step.doc, highlights, room, partial(_boxes, run_step))


def _classes(run_step: RunStep, first: int = 1) -> list[Group]:
    layers = run_step.state.layers
    return [
        Group(f"class{i}", sub("P", i), layer.members, i == len(layers))
        for i, layer in enumerate(layers[first - 1 :], first)
    ]


def _columns(run_step: RunStep, extent: Extent, sketch: Sketch) -> Scene:
    state, flow = run_step.state, FlowLayout(sketch)
    flow.add_all(_classes(run_step))
    if not state.layers:
        sketch.text("classes", sketch.width / 2, 26, "No class has been formed yet.", "muted")
    moved = {move.vertex for move in run_step.all(BinMoved)}
    taken = [event.label for event in run_step.all(ClassFormed)]
    xs = spread(extent.labels, 4, sketch.width - 4, sketch.cell + 44)
    apart = xs[1] - xs[0] if xs[1:] else sketch.width
    half, pitch = min(sketch.cell / 2 + 6, apart / 2 - 1), sketch.chip + 4
    floor = sketch.height - 28
    top = floor - max(extent.bucket, 3) * pitch - 6
    for label, x in enumerate(xs):
        lit = label in taken
        sketch.box(f"bin{label}", x - half, top, 2 * half, floor - top, lit)
        sketch.text(f"bin{label}", x, floor + 13, sub("B", label), "current" if lit else "muted")
        for k, u in enumerate(state.bins.get(label, ())):
            y = floor - 3 - (k + 0.5) * pitch
            sketch.vertex(u, x, y)
        # The arrow joins the buckets' tops: lower down, it could seem to start at the wrong vertex.
        if label and not moved.isdisjoint(state.bins.get(label, ())):
            sketch.arrow(f"up{label}", (x - apart + 4, top), (x - 4, top), "neighbour", 20)
    return sketch.scene("The classes so far, and the buckets")


def _boxes(run_step: RunStep, sketch: Sketch) -> Scene:
    state, flow = run_step.state, FlowLayout(sketch)
    if flow.whole:
        flow.add_all(_classes(run_step))
    else:
        flow.add_all(_classes(run_step, max(1, len(state.layers))), 2 * flow.line_height + 6)
    flow.new_line(4 if state.layers else 0)
    reached = {state.label[move.vertex] for move in run_step.all(BinMoved)}
    labels = sorted(state.bins)
    if not flow.whole and reached:  # only the buckets that this step added to, and the lowest
        labels = sorted({labels[0], *reached})
    placed = 0
    for label in labels:
        # No bucket of a large graph takes more than two lines.
        floor = min(sketch.height, flow.bottom + 2 * flow.line_height)
        if not flow.add(Group(f"bin{label}", sub("B", label), state.bins[label]), floor):
            break
        placed += 1
    title = "The classes so far, and the buckets in use"
    if not flow.whole:
        title = f"The latest class, and {placed} of the {len(state.bins):,} buckets in use"
    if not state.layers:
        title = (
            f"{placed} of the {len(labels):,} buckets in use"
            if labels[placed:]
            else "The buckets in use"
        )
    return sketch.scene(title, flow.reach)
