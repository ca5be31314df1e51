"""The figure that opens the course: the whole algorithm in a few steps, before any definition."""

from collections.abc import Sequence

from cclex.engine.cclexdfs import joined
from cclex.features.course.figures.example_graphs import BESIDE_GRAPH, example
from cclex.features.course.figures.figure_types import Figure, Step
from cclex.scenes.highlights import Highlights
from cclex.scenes.scene import Room


def algorithm() -> Figure:
    g = example()
    layers, tau = g.doc.layers, joined(g.doc.layers)

    def step(heading: str, groups: Sequence[Sequence[int]], highlights: Highlights) -> Step:
        row = (heading, [("", group) for group in groups])
        return g.drawing(highlights), g.boxes([row], highlights, Room(BESIDE_GRAPH, 104))

    def split(letter: str, parts: Sequence[Sequence[int]]) -> Step:
        """The class of d in `parts`, with `letter` as the pivot that has just split it."""
        k = next(k for k, layer in enumerate(layers) if g.vertex("d") in layer)
        pivot, highlights = g.vertex(letter), Highlights().light(joined(layers[:k]), "done")
        highlights.fan(pivot, [u for u in layers[k] if u in g.doc.neighbours[pivot]], "neighbour")
        groups = [*layers[:k], *parts, *map(sorted, layers[k + 1 :])]
        return step(f"{{{letter}}} splits a later group", groups, highlights)

    return g.figure(
        step("The list that is given", [range(g.doc.n)], Highlights()),
        step("The groups, in order", [sorted(layer) for layer in layers], Highlights()),
        split("g", [g.vertices("df"), g.vertices("e")]),
        split("h", [g.vertices(letter) for letter in "fde"]),
        step("The result", [tau], Highlights().light(tau, "done")),
    )
