"""The Lab's first picture: the sub-classes in a row, under the pivot that is splitting them."""

from functools import partial

from cclex.scenes.highlights import Highlights
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.scene import Room, Scene, Sketch, chip_sizes, fitted, spread
from cclex.scenes.walkthrough.run_step import RunStep
from cclex.scenes.walkthrough.stacks import add_parts, parts_left_out

_TITLE = "The class, with a box round each sub-class"


def sub_classes(run_step: RunStep, highlights: Highlights, room: Room) -> Scene:
    """One row with the pivot's edges if that fits, or else several rows without edges."""
    state = run_step.state
    members = [u for part in state.parts for u in part.vertices]
    for chip, named in chip_sizes(run_step.doc):
        sketch = Sketch(run_step.doc, highlights, room, chip, named)
        if len(members) * (sketch.cell + 24) <= room.width - 24:
            break
    else:
        return fitted(run_step.doc, highlights, room, partial(_in_rows, run_step))
    columns = spread(len(members), 12, room.width - 12, sketch.cell + 60)
    xs = dict(zip(members, columns, strict=True))
    top, y = 0.2 * room.height, 0.68 * room.height
    pad, half = sketch.cell / 2 + 9, sketch.chip / 2
    for k, part in enumerate(state.parts, 1):
        low, high = xs[part.vertices[0]], xs[part.vertices[-1]]
        sketch.box(f"part{k}", low - pad, y - half - 9, high - low + 2 * pad, sketch.chip + 18)
    for u, x in xs.items():
        sketch.vertex(u, x, y)
    if entry := state.entry:
        middle = room.width / 2
        sketch.vertex(entry.pivot, middle, top, "pivot")
        sketch.text("pivot", middle - pad, top, "pivot", "current", align="end")
        for u in entry.neighbours:
            sketch.line(f"edge{u}", (middle, top + half), (xs[u], y - half), highlights.role(u))
        sketch.caption("Lines join the pivot to its neighbours.")
    return sketch.scene(_TITLE)


def _in_rows(run_step: RunStep, sketch: Sketch) -> Scene:
    flow = FlowLayout(sketch)
    if entry := run_step.state.entry:
        flow.add(Group("pivot", "pivot", [entry.pivot], True, "pivot"))
        flow.new_line(2)
    left_out = add_parts(flow, run_step, run_step.state.parts, sketch.height)
    return sketch.scene(_TITLE + parts_left_out(left_out), flow.reach)
