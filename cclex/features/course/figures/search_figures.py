"""Figures and questions on DFS, LexDFS, the 4 point condition and partition refinement."""

from collections.abc import Sequence
from itertools import groupby, permutations

from cclex.engine.lexdfs import lexdfs
from cclex.features.course.figures.example_graphs import BESIDE_GRAPH, BoxRow, example
from cclex.features.course.figures.figure_types import PAGE_WIDTH, Choices, Figure, Step
from cclex.graph.document import Document
from cclex.judge.common_mistakes import Mistake, split
from cclex.scenes.highlights import Highlights
from cclex.scenes.scene import Room

DFS_BUT_NOT_LEXDFS = "edgfhijkacb"


def visit_list(doc: Document, visited: Sequence[int], u: int) -> list[int]:
    return [k for k in range(len(visited), 0, -1) if visited[k - 1] in doc.neighbours[u]]


def written(numbers: Sequence[int]) -> str:
    return f"({', '.join(map(str, numbers))})"


def example_search() -> list[int]:
    """The LexDFS ordering of the example graph that starts with e and d."""
    g = example()
    first = g.vertices("ed")
    return list(lexdfs(g.doc.adjacency, [*first, *(u for u in range(g.doc.n) if u not in first)]))


def _search_so_far(
    letters: str, highlights: Highlights, unvisited: Sequence[BoxRow], height: int
) -> Step:
    g = example()
    visits = [(str(k), [u]) for k, u in enumerate(g.vertices(letters), 1)]
    rows = [("Visited, with the number of each visit", visits), *unvisited]
    return g.drawing(highlights), g.boxes(rows, highlights, Room(BESIDE_GRAPH, height))


def _dfs_candidates(letters: str) -> list[int]:
    g = example()
    visited = g.vertices(letters)
    return [u for u in g.doc.adjacency[visited[-1]] if u not in visited]


def _by_visit_list(letters: str) -> list[tuple[str, list[int]]]:
    """The unvisited vertices in groups with equal lists, the largest list first."""
    g = example()
    visited = g.vertices(letters)
    lists = {u: visit_list(g.doc, visited, u) for u in range(g.doc.n) if u not in visited}
    ranked = sorted(lists, key=lists.__getitem__, reverse=True)
    return [
        (written(numbers) if numbers else "empty", list(tied))
        for numbers, tied in groupby(ranked, lists.__getitem__)
    ]


def example_graph() -> Figure:
    g = example()
    drawing = g.drawing(g.highlights("gd gf gi", current="g", neighbour="dfi"), PAGE_WIDTH, 190)
    row = g.row(range(g.doc.n), g.highlights("gj", current="g", counted="j"), height=190)
    return g.figure([drawing], [row])


def dfs_choice() -> Figure:
    g = example()

    def after(letters: str) -> Step:
        tied = _dfs_candidates(letters)
        highlights = g.highlights(done=letters).fan(g.vertex(letters[-1]), tied, "neighbour")
        return _search_so_far(letters, highlights, [("Tied for the next visit", [("", tied)])], 140)

    return g.figure(after("e"), after("ed"))


def dfs_question() -> Choices:
    g = example()
    panels = _search_so_far("edf", g.highlights(done="edf"), [], 76)
    return g.pick_vertices("abcghijk", _dfs_candidates("edf"), *panels)


def lexdfs_run() -> Figure:
    g, order = example(), "".join(example().letters(example_search()))

    def after(count: int) -> Step:
        letters, groups = order[:count], _by_visit_list(order[:count])
        highlights = g.highlights(done=letters)
        if not groups:
            return _search_so_far(letters, highlights, [], 200)
        highlights.light(g.vertices(letters[-1]), "current").light(groups[0][1], "pulled")
        rows = [("Unvisited, with their visit lists, largest first", groups)]
        return _search_so_far(letters, highlights, rows, 200)

    return g.figure(*map(after, (1, 2, 3, 4, len(order))))


def lexdfs_question() -> Choices:
    g = example()
    panels = _search_so_far("fdg", g.highlights(done="fdg"), [], 76)
    return g.pick_vertices("abcehijk", _by_visit_list("fdg")[0][1], *panels)


def four_point_example() -> Figure:
    g = example()
    passed_over = g.highlights("fh fi", current="f", neighbour="h", counted="i")
    reason = g.highlights("fh fi gi gh", current="f", neighbour="h", counted="i", pulled="g")
    return g.figure(
        *([g.row(example_search(), highlights)] for highlights in (passed_over, reason))
    )


def four_point_question() -> Choices:
    g = example()
    figure = g.figure([g.row(g.vertices(DFS_BUT_NOT_LEXDFS), Highlights())])
    return Choices(["e, d, b", "d, h, a", "e, g, f", "g, h, i"], ["e, g, f"], figure)


def _splits(group: str, pivots: str, mistake: Mistake | None = None) -> list[list[list[int]]]:
    """The groups at the start, and after each pivot."""
    g = example()
    stages = [[g.vertices(group)]]
    for pivot in g.vertices(pivots):
        stages.append(split(stages[-1], g.doc.adjacency[pivot], mistake))
    return stages


def _split_step(
    headings: Sequence[str], pivots: str, highlights: Highlights, mistake: Mistake | None
) -> Step:
    g = example()
    stages = _splits("bca", pivots, mistake)
    rows = [(text, [("", p) for p in parts]) for text, parts in zip(headings, stages, strict=True)]
    return g.drawing(highlights), g.boxes(
        rows, highlights, Room(BESIDE_GRAPH, 70 * max(2, len(rows)))
    )


def one_split() -> Figure:
    g = example()
    moved = g.highlights("dc da", current="d", pulled="ca")
    return g.figure(
        _split_step(["One group"], "", g.highlights(current="d"), None),
        _split_step(["One group", "After the pivot {d}"], "d", moved, None),
    )


def three_ways() -> Figure:
    g = example()
    highlights = g.highlights("dc da eb", current="de")

    def way(name: str, pivots: str, mistake: Mistake | None = None) -> Step:
        headings = [f"{name}: at the start", *(f"After the pivot {{{p}}}" for p in pivots)]
        return _split_step(headings, pivots, highlights, mistake)

    return g.figure(
        way("LexBFS", "de"), way("LexDFS", "de", Mistake.OUT_OF_PLACE), way("Backwards", "ed")
    )


def backwards_question() -> Choices:
    g = example()
    result = g.letters(u for part in _splits("def", "bh")[-1] for u in part)
    highlights = g.highlights(current="hb")
    group = g.boxes([("The group", [("", g.vertices("def"))])], highlights, Room(BESIDE_GRAPH, 76))
    options = [", ".join(order) for order in permutations("def")]
    return Choices(options, [", ".join(result)], g.figure([g.drawing(highlights), group]))
