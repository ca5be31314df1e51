"""Figures and questions on umbrellas, the poset, its layers, and the run of the algorithm."""

from collections.abc import Sequence
from functools import cache, partial
from itertools import combinations

from cclex.engine.cclexdfs import joined
from cclex.features.course.figures.example_graphs import (
    BESIDE_GRAPH,
    LetteredGraph,
    example,
    second_example,
)
from cclex.features.course.figures.figure_types import PAGE_WIDTH, Choices, Figure, Panel, Step
from cclex.judge import common_mistakes
from cclex.judge.common_mistakes import Mistake
from cclex.scenes.highlights import Highlights
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.pictures.hasse_picture import Hasse
from cclex.scenes.scene import Room, Scene, Sketch
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough

ONE_UMBRELLA, UMBRELLA_TO_FIND = "abcdefgjihk", "abcdeghifjk"
_MEETINGS = {"p": (9, 11), "q": (10, 14), "r": (11.5, 12.5), "s": (13, 16), "t": (15, 17)}  # hours


@cache
def _run() -> Walkthrough:
    return Walkthrough(example().doc)


def _steps_of_the_run(numbers: Sequence[int], height: int, phone_height: int) -> Figure:
    """The walkthrough's own pictures, each beside the graph."""
    g, frames = example(), [_run().frame("step", number) for number in numbers]
    room = Room(BESIDE_GRAPH, height)
    return g.figure(
        *((g.drawing(f.highlights), Panel(f.picture, room, phone_height)) for f in frames)
    )


def _hasse(highlights: Highlights, with_layers: bool) -> Panel:
    doc = example().doc
    diagram = Hasse(doc, range(doc.n), doc.layers, "The poset", with_layers)
    return Panel(partial(diagram, highlights), Room(BESIDE_GRAPH, 260))


def meetings() -> Figure:
    overlaps = (p + q for p, q in combinations(_MEETINGS, 2) if _MEETINGS[q][0] < _MEETINGS[p][1])
    g = LetteredGraph.of_edges("".join(_MEETINGS), " ".join(overlaps))
    highlights = g.highlights("qs qr", current="q", neighbour="rs")

    def timetable(room: Room) -> Scene:
        sketch, hour = Sketch(g.doc, highlights, room), (room.width - 60) / 8
        for time in range(9, 18, 2):
            x = 30 + hour * (time - 9)
            sketch.text(f"hour{time}", x, room.height - 12, f"{time}:00", "muted", 13)
        for u, (start, end) in enumerate(_MEETINGS.values()):
            x, y, width = 30 + hour * (start - 9), 8 + 27 * u, hour * (end - start)
            sketch.rect(f"bar{u}", "bar", highlights.role(u), x, y, width, 22, u)
            sketch.text(f"name{u}", x + width / 2, y + 10, g.doc.names[u], size=15)
        return sketch.scene("Five meetings on a time line")

    half = Room(PAGE_WIDTH // 2, 170)
    return g.figure([Panel(timetable, half), g.row(range(5), highlights)._replace(room=half)])


def umbrella() -> Figure:
    g = example()
    return g.figure(
        [g.row(g.vertices(ONE_UMBRELLA), g.highlights("gi gj ji", current="gi", alert="j"))],
        [g.row(range(g.doc.n), g.highlights("gi hi", current="gi", neighbour="h"))],
    )


def umbrella_question() -> Choices:
    g = example()
    order, near = g.vertices(UMBRELLA_TO_FIND), g.doc.neighbours
    under = {y for x, y, z in combinations(order, 3) if z in near[x] and not near[y] & {x, z}}
    return g.pick_vertices("abcdefghijk", under, g.row(order, Highlights()))


def poset() -> Figure:
    g = example()
    highlights = g.highlights("gh gj gk", neighbour="g", counted="hjk")
    # The diagram thickens all the lines of a current vertex, those that lead down as well.
    upwards = g.highlights(neighbour="g", counted="hjk")
    diagram = _hasse(upwards, False)._replace(room=Room(PAGE_WIDTH, 260))
    return g.figure([g.row(range(g.doc.n), highlights, "σ")], [diagram])


def successor_question() -> Choices:
    g = example()
    row = g.row(range(g.doc.n), g.highlights(current="f"), "σ")
    return g.pick_vertices("abcdeghijk", g.successors("f"), row)


def peeling() -> Figure:
    g = example()

    def step(removed: int, maximal: Sequence[int]) -> Step:
        highlights = Highlights(layer=removed + 1).light(joined(g.doc.layers[:removed]), "done")
        highlights.light(maximal, "current")
        return g.drawing(highlights), _hasse(highlights, True)

    return g.figure(*(step(i, layer) for i, layer in enumerate(g.doc.layers[:4])))


def labels() -> Figure:
    frames = [_run().frame("step", number) for number in (2, 5, 6)]
    g, room = example(), Room(PAGE_WIDTH, 200)
    return g.figure(*([Panel(f.picture, room)] for f in frames), [_labelled(g, room)])


def _labelled(g: LetteredGraph, room: Room) -> Panel:
    first = {u: len(g.successors(letter)) for u, letter in enumerate(g.doc.names)}
    return Panel(
        partial(arc_diagrams.labelling, g.doc, Highlights(), range(g.doc.n), first, None), room
    )


def label_question() -> Choices:
    g = LetteredGraph.of_edges("pqrstu", "pq pr ps qr rs ru st tu")
    figure = g.figure([g.row(range(g.doc.n), g.highlights(current="q"), "σ")])
    return Choices([str(k) for k in range(6)], [str(len(g.successors("q")))], figure)


def buckets() -> Figure:
    return _steps_of_the_run(range(13, 23), 250, 250)


def class_question() -> Choices:
    g = second_example()
    return g.pick_vertices("TUVWX", g.doc.layers[1], _labelled(g, Room(PAGE_WIDTH, 200)))


def refining() -> Figure:
    return _steps_of_the_run((25, 26, 30, 33, 35, 38, 40, 43, 46, 48, 50), 280, 300)


def queue() -> Figure:
    g, state = example(), _run().final_state()
    wrong = common_mistakes.run(g.doc.adjacency, state.sigma, state.pi, Mistake.QUEUE)
    return g.figure([g.row(wrong, g.highlights("eb ec", current="e", neighbour="b", alert="c"))])


def whole_question() -> Choices:
    g = second_example()
    sigma = range(g.doc.n)
    mistakes = (Mistake.QUEUE, Mistake.NEVER_RAISED, Mistake.UNREFINED, Mistake.BEHIND)
    right = " ".join(g.letters(joined(g.doc.layers)))
    wrong = {
        " ".join(g.letters(common_mistakes.run(g.doc.adjacency, sigma, sigma[::-1], s)))
        for s in mistakes
    }
    return Choices(sorted({right, *wrong}), [right], g.figure([g.row(sigma, Highlights(), "σ")]))
