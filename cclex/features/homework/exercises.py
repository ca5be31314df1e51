"""Small graphs to run by hand. All are about equally hard, and use every part of the algorithm."""

import random
from collections.abc import Hashable, Iterator, Sequence
from itertools import combinations
from math import dist
from typing import NamedTuple

import networkx as nx

from cclex.engine.adjacency_lists import Adjacency, components
from cclex.engine.labels_and_classes import order_classes, partition_classes
from cclex.graph import layout
from cclex.graph.document import CHIP_HEIGHT, Document
from cclex.graph.edge_clearance import moved_clear_of_edges, unobstructed
from cclex.graph.layout import Box, Point
from cclex.judge import common_mistakes
from cclex.judge.common_mistakes import Mistake
from cclex.judge.small_cases import Case, random_case

NEEDED = (Mistake.NEVER_RAISED, Mistake.QUEUE, Mistake.BEHIND)

_LETTERS = "abcdefghij"
_EDGES = range(19, 23)
_CLASSES = range(4, 6)
_SPLITS = range(4, 6)
_PANEL = Box(0, 0, 400, 190)
_APART = 52  # pixels between the centres of two vertices


class Difficulty(NamedTuple):
    edges: int
    classes: int
    splits: int


def exercise(seed: int) -> Document:
    """The exercise for `seed`, with the ties of LexDFS+. Its letters do not reveal any ordering."""
    rng = random.Random(f"exercise {seed}")
    while True:
        case = random_case(len(_LETTERS), rng.uniform(0.2, 0.4), rng)
        if _is_suitable(case) and (points := _drawing(case)):
            break
    sigma = rng.sample(range(case.n), case.n)
    edges = ((min(sigma[u], sigma[v]), max(sigma[u], sigma[v])) for u, v in case.edges)
    return Document(
        f"Exercise {seed}",
        tuple(_LETTERS),
        tuple(sorted(edges)),
        tuple(sigma),
        positions=tuple(points[sigma.index(v)] for v in range(case.n)),
        to_scale=True,
    )


def exercises(seed: int) -> Iterator[Document]:
    """The exercise for `seed`, and then endlessly many others. No two graphs are isomorphic."""
    rng = random.Random(f"class {seed}")
    seen: dict[tuple[int, ...], list[nx.Graph[Hashable]]] = {}
    while True:
        doc = exercise(seed)
        graph, alike = doc.to_graph(), seen.setdefault(tuple(sorted(map(len, doc.adjacency))), [])
        if not any(nx.is_isomorphic(graph, other) for other in alike):
            alike.append(graph)
            yield doc
        seed = rng.randrange(100_000, 1_000_000)


def effort(adjacency: Adjacency, classes: Sequence[Sequence[int]]) -> Difficulty:
    """The numbers of edges, classes and splits in a run with these `classes`.

    A class ends with one sub-class for each distinct set of neighbours in earlier classes.
    """
    earlier: set[int] = set()
    splits = 0
    for members in classes:
        splits += len({frozenset(earlier.intersection(adjacency[v])) for v in members}) - 1
        earlier.update(members)
    return Difficulty(sum(map(len, adjacency)) // 2, len(classes), splits)


def _is_suitable(case: Case) -> bool:
    if len(case.edges) not in _EDGES:
        return False
    adjacency, sigma = case.adjacency, range(case.n)
    classes = order_classes(partition_classes(adjacency, sigma), sigma)
    _, count, splits = effort(adjacency, classes)
    if count not in _CLASSES or splits not in _SPLITS:
        return False
    # Each NEEDED mistake must give a tau that is wrong under every tie order. It is enough to try
    # that tau itself as the tie order.
    taus = (common_mistakes.run(adjacency, sigma, sigma[::-1], mistake) for mistake in NEEDED)
    is_telling = all(common_mistakes.run(adjacency, sigma, tau) != tau for tau in taus)
    return is_telling and len(list(components(adjacency, sigma))) == 1


def _drawing(case: Case) -> Sequence[Point] | None:
    """The vertices' positions, or None if an edge would cross a vertex or two are too close."""
    start = layout.stretched(layout.computed(case.adjacency, None), _PANEL)
    points = moved_clear_of_edges([(round(x), round(y)) for x, y in start], case.edges, CHIP_HEIGHT)
    is_roomy = all(dist(p, q) >= _APART for p, q in combinations(points, 2))
    return points if is_roomy and unobstructed(points, case.edges) else None
