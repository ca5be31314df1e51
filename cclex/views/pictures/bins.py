"""The bins, with vertices moving up between them and out into the classes."""

from functools import partial

from cclex.engine.events import BinMoved, ClassFormed
from cclex.views.lights import Lights
from cclex.views.moment import Extent, Moment
from cclex.views.pictures.shelves import Group, Shelves
from cclex.views.scene import CHIPS, Room, Scene, Sketch, fitted, spread
from cclex.views.text import sub


def bins(moment: Moment, extent: Extent, lights: Lights, room: Room) -> Scene:
    """As columns if the whole run fits so, and else as boxes in lines, which suit full names."""
    for chip in () if moment.doc.tagged else CHIPS:
        sketch = Sketch(moment.doc, lights, room, chip)
        along = extent.classes * (sketch.measure("P9") + 16) + moment.doc.n * (sketch.cell + 4)
        lines = 1 if along < room.width - 12 else 1 + along // (0.75 * room.width)
        needed = lines * (chip + 14) + extent.bin * (chip + 4) + 56
        if extent.labels * (sketch.cell + 9) <= room.width - 8 and needed <= room.height:
            return _columns(moment, extent, sketch)
    return fitted(moment.doc, lights, room, partial(_boxes, moment))


def _classes(moment: Moment, first: int = 1) -> list[Group]:
    layers = moment.state.layers
    return [
        Group(f"class{i}", sub("P", i), layer.members, i == len(layers))
        for i, layer in enumerate(layers[first - 1 :], first)
    ]


def _columns(moment: Moment, extent: Extent, sketch: Sketch) -> Scene:
    state, shelves = moment.state, Shelves(sketch)
    shelves.add_all(_classes(moment))
    if not state.layers:
        sketch.text("classes", sketch.width / 2, 26, "No class has been formed yet.", "muted")
    moved = {move.vertex for move in moment.all(BinMoved)}
    taken = [event.label for event in moment.all(ClassFormed)]
    xs = spread(extent.labels, 4, sketch.width - 4, sketch.cell + 44)
    apart = xs[1] - xs[0] if xs[1:] else sketch.width
    half, pitch = min(sketch.cell / 2 + 6, apart / 2 - 1), sketch.chip + 4
    floor = sketch.height - 28
    top = floor - max(extent.bin, 3) * pitch - 6
    for label, x in enumerate(xs):
        lit = label in taken
        sketch.box(f"bin{label}", x - half, top, 2 * half, floor - top, lit)
        sketch.text(f"bin{label}", x, floor + 13, sub("B", label), "current" if lit else "muted")
        for k, u in enumerate(state.bins.get(label, ())):
            y = floor - 3 - (k + 0.5) * pitch
            sketch.vertex(u, x, y)
        # From bin to bin: an arrow at a vertex's own height could seem to start at another one.
        if label and not moved.isdisjoint(state.bins.get(label, ())):
            sketch.arrow(f"up{label}", (x - apart + 4, top), (x - 4, top), "neighbour", 20)
    return sketch.scene("The buckets")


def _boxes(moment: Moment, sketch: Sketch) -> Scene:
    state, shelves = moment.state, Shelves(sketch)
    if shelves.whole:
        shelves.add_all(_classes(moment))
    else:
        shelves.add_all(_classes(moment, max(1, len(state.layers))), 2 * shelves.line_height + 6)
    shelves.new_line(4 * bool(state.layers))
    reached = {state.label[move.vertex] for move in moment.all(BinMoved)}
    labels = sorted(state.bins)
    if not shelves.whole and reached:  # only those that the step has added to, and the lowest
        labels = sorted({labels[0], *reached})
    placed = 0
    for label in labels:
        # No one bin of a large graph takes more than two lines.
        floor = min(sketch.height, shelves.bottom + 2 * shelves.line_height)
        if not shelves.add(Group(f"bin{label}", sub("B", label), state.bins[label]), floor):
            break
        placed += 1
    title = "The classes so far, and the buckets in use"
    if not shelves.whole:
        title = f"The latest class, and {placed} of the {len(state.bins):,} buckets in use"
    if not state.layers:
        title = (
            f"{placed} of the {len(labels):,} buckets in use"
            if labels[placed:]
            else "The buckets in use"
        )
    return sketch.scene(title, shelves.reach)
