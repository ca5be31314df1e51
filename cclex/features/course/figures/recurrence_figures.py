"""The figure in which the longest path recurrence is right on tau and wrong without LexDFS."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from cclex.engine.cclexdfs import joined
from cclex.engine.longest_path_table import PathTable
from cclex.features.applications.joined_paths import Join, numbered_path
from cclex.features.course.figures.example_graphs import LetteredGraph
from cclex.features.course.figures.figure_types import PAGE_WIDTH, Figure, Panel, Step
from cclex.scenes.highlights import Highlights
from cclex.scenes.scene import Room


def graph() -> LetteredGraph:
    return LetteredGraph.of_edges("ABCDEF", "AB AC AD BF CF DE DF EF")


def longest_path() -> Figure:
    g = graph()
    tau, backwards = joined(g.doc.layers), g.vertices("FEDCBA")

    def step(name: str, order: Sequence[int], first: str, end: str) -> Step:
        """The path to `end` that is stored once `first` has been added."""
        i, y = (order.index(g.vertex(letter)) for letter in (first, end))
        path, pieces = PathTable(g.doc.adjacency, order).path_to(i, y)
        join = Join.of(path, pieces[-1])
        highlights = join.light(Highlights().join(pairwise(path), "pulled"))
        picture = partial(numbered_path, g.doc, highlights, name, order, path, (), join.sum())
        return [Panel(picture, Room(PAGE_WIDTH, 200))]

    return g.figure(
        step("τ", tau, "A", "C"),
        step("τ", tau, "F", "E"),
        step("", backwards, "C", "C"),
        step("", backwards, "F", "E"),
    )
