"""Figures on the linked lists, on the counted work, and on path covers."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from cclex.engine.cclexdfs import joined
from cclex.engine.linear_applications import path_cover
from cclex.features.course.figures.example_graphs import example
from cclex.features.course.figures.figure_types import PAGE_WIDTH, Choices, Figure, Panel, Step
from cclex.features.course.figures.letter_rows import variables
from cclex.features.lab.refine_lab import Lab, read_exercise
from cclex.run import operation_counts
from cclex.run.recording import record
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub
from cclex.scenes.palette import Role
from cclex.scenes.scene import Room, Scene, Sketch

UMBRELLA_FREE_BUT_NOT_LEXDFS = "abcdefgijkh"
_PARTS = ("First labels", "Buckets and classes", "Lists in the order π", "Pushes", "Splits")
_METHODS: dict[str, Role] = {
    "look at all": "alert",
    "sort": "neighbour",
    "Algorithm 5": "current",
}


def bucket_move() -> Figure:
    g = variables()

    def draw(lists: Sequence[str], loose: str, room: Room) -> Scene:
        sketch = Sketch(g.doc, g.highlights(current="u"), room)
        left, pitch = (room.width - 340) / 2, 68
        for row, members in enumerate(lists):
            y = 130 - 100 * row
            sketch.box(f"bucket{row}", left, y - 15, 40, 30)
            sketch.text(f"bucket{row}", left + 20, y, sub("B", 3 + row))
            placed = [(left + 20 + pitch * k, u) for k, u in enumerate(members, 1) if u != "."]
            for x, letter in placed:
                sketch.vertex(g.vertex(letter), x, y)
            for (x, before), (next_x, after) in pairwise([(left + 24, f"B{row}"), *placed]):
                is_new = "u" in (before, after) or before + after == "tv"
                role: Role = "current" if is_new else "muted"
                sketch.arrow(f"{before}>{after}", (x + 18, y - 5), (next_x - 18, y - 5), role)
                sketch.arrow(f"{after}>{before}", (next_x - 18, y + 5), (x + 18, y + 5), role)
        for u in g.vertices(loose):
            sketch.vertex(u, left + 20 + 3 * pitch, 80)
        return sketch.scene("Two buckets as linked lists")

    states = ((("stuv", ".wx"), ""), (("st.v", ".wx"), "u"), (("st.v", "uwx"), ""))
    return g.figure(*([Panel(partial(draw, *state), Room(460, 160))] for state in states))


def split() -> Figure:
    """A figure of Refine on five vertices, with a step for each event except the last."""
    lab = Lab(*read_exercise("1 2 3 4 5", "p: 2 4\nq: 3 5"))
    frames = [lab.frame("pointer", k) for k in range(len(lab.outline.levels["pointer"]) - 1)]
    return Figure(lab.doc, [[Panel(frame.picture, Room(PAGE_WIDTH, 270))] for frame in frames])


def pivot_question() -> Choices:
    g = example()
    later = g.doc.neighbours[g.vertex("h")].difference(g.doc.layers[0])
    figure = g.figure([g.drawing(g.highlights(current="h"))])
    return Choices(["1", "3", "4", "6", "9"], [str(len(later))], figure)


def operations() -> Figure:
    g = example()
    counts = list(operation_counts.by_phase(record(g.doc.problem)).values())

    def draw(room: Room) -> Scene:
        sketch = Sketch(g.doc, Highlights(), room)
        for k, (name, count) in enumerate(zip(_PARTS, counts, strict=True)):
            y, length = 18 + 28 * k, (room.width - 200) * count / max(counts)
            sketch.text(f"name{k}", 154, y, name, size=15, align="end")
            sketch.box(f"bar{k}", 162, y - 9, length, 18, lit=True)
            sketch.text(f"count{k}", 168 + length, y, str(count), size=14, align="start")
        sketch.caption(f"{sum(counts)} operations, where n + m = {g.doc.n + len(g.doc.edges)}")
        return sketch.scene(", ".join(map("{}: {}".format, _PARTS, counts)))

    return g.figure([Panel(draw, Room(520, 180))])


def _growth_plot(points: Sequence[operation_counts.CostsAtSize], room: Room) -> Scene:
    sketch = Sketch(example().doc, Highlights(), room)
    left, right, top, bottom = 96, room.width - 108, 12, room.height - 40
    sizes = [math.log10(point.size) for point in points]
    highest = math.ceil(math.log10(max(max(point[1:]) for point in points)))

    def at(size: float, count: float) -> tuple[float, float]:
        across = (size - sizes[0]) / (sizes[-1] - sizes[0])
        return left + (right - left) * across, bottom - (bottom - top) * (count - 1) / (highest - 1)

    for power in range(1, highest + 1):
        y = at(sizes[0], power)[1]
        sketch.line(f"level{power}", (left, y), (right, y), "frame")
        sketch.text(f"level{power}", left - 6, y, f"{10**power:,}", "muted", 13, "end")
    for power in range(math.ceil(sizes[0]), math.floor(sizes[-1]) + 1):
        sketch.text(f"size{power}", at(power, 1)[0], bottom + 12, f"{10**power:,}", "muted", 13)
    sketch.text("across", (left + right) / 2, bottom + 30, "n + m", "muted", 14)
    sketch.text("up", 12, (top + bottom) / 2 + 56, "operations", "muted", 14, "up")
    label_y = -math.inf
    by_height = sorted(enumerate(_METHODS.items(), 1), key=lambda item: -points[-1][item[0]])
    for k, (name, role) in by_height:
        line = [at(size, math.log10(point[k])) for size, point in zip(sizes, points, strict=True)]
        for j, (start, end) in enumerate(pairwise(line)):
            sketch.line(f"{name}{j}", start, end, role)
        label_y = max(line[-1][1], label_y + 16)
        sketch.text(name, right + 6, label_y, name, role, 14, "start")
    return sketch.scene("The operations of three methods, plotted against n + m")


def growth() -> Figure:
    return example().figure(
        [Panel(partial(_growth_plot, operation_counts.growth()), Room(620, 260))]
    )


def path_covers() -> Figure:
    g = example()

    def step(order: Sequence[int], name: str) -> Step:
        paths = path_cover(g.doc.adjacency, order)
        highlights = Highlights().join(
            (pair for path in paths for pair in pairwise(path)), "pulled"
        )
        highlights.light((path[0] for path in paths), "current")
        return [g.row(order, highlights, name)]

    return g.figure(
        step(g.vertices(UMBRELLA_FREE_BUT_NOT_LEXDFS), ""), step(joined(g.doc.layers), "τ")
    )
