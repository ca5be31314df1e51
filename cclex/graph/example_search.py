"""Finds an example: draws random graphs until one has the property, and then shrinks that graph."""

import random
from collections.abc import Callable, Sequence
from functools import cache
from itertools import combinations
from string import ascii_lowercase
from typing import TypeAlias

from cclex.engine.adjacency_lists import Adjacency, components, edges_of, from_edges, induced
from cclex.errors import CclexError
from cclex.graph.document import Document
from cclex.graph.edge_clearance import unobstructed

_Graph: TypeAlias = tuple[tuple[int, ...], ...]  # adjacency lists that can be hashed

_SIZES = range(5, 10)
_COMPARED = 4  # new examples, of which the best drawn is taken
# How many random graphs are tried before fewer new examples will do, and before giving up.
_FOR_A_CHOICE, _FOR_ANY = 300, 40_000


def find(
    title: str,
    has_property: Callable[[Adjacency], bool],
    seed: int,
    seen: Sequence[str] = (),
    tries: int = 1_000,
) -> Document:
    """A connected graph that has the property, and loses it if any one vertex is removed.

    `seen` has the `graph_key` of each example so far. Some properties have only a few such graphs,
    so if no new graph turns up in `tries`, the one that was seen longest ago is taken.
    """
    rng, last_seen = random.Random(seed), {key: k for k, key in enumerate(seen)}
    new: dict[str, Document] = {}
    old: dict[str, Document] = {}
    holds = cache(has_property)
    for tried in range(_FOR_ANY):
        if holds(graph := _random_graph(rng)):
            graph = _shrunk(graph, holds, rng)
            if len(components(graph, range(n := len(graph)))) == 1:
                edges = tuple(sorted(edges_of(graph)))
                doc = Document(title, tuple(ascii_lowercase[:n]), edges, tuple(range(n)))
                (old if doc.graph_key in last_seen else new)[doc.graph_key] = doc
        if len(new) >= _COMPARED or (new and tried >= _FOR_A_CHOICE):
            return min(new.values(), key=_clutter)
        if tried >= tries and old.keys() - seen[-1:]:
            break
    if not old:
        raise CclexError("The search found no graph with this property.")
    return old[min(old, key=last_seen.__getitem__)]


def _random_graph(rng: random.Random) -> _Graph:
    """The pairs that a random poset leaves unordered, so that 0, 1, 2, … has no umbrella."""
    n, chance = rng.choice(_SIZES), rng.uniform(0.15, 0.55)
    above: list[set[int]] = [set() for _ in range(n)]
    for u in reversed(range(n)):
        for v in range(u + 1, n):
            if rng.random() < chance:
                above[u] |= {v, *above[v]}
    edges = [(u, v) for u, v in combinations(range(n), 2) if v not in above[u]]
    return tuple(map(tuple, from_edges(n, edges)))


def _shrunk(graph: _Graph, holds: Callable[[_Graph], bool], rng: random.Random) -> _Graph:
    """Removes vertices for as long as the property survives. σ keeps the order of the others."""
    n = len(graph)
    for dropped in rng.sample(range(n), n):
        smaller = tuple(map(tuple, induced(graph, [v for v in range(n) if v != dropped])))
        if holds(smaller):
            return _shrunk(smaller, holds, rng)
    return graph


def _clutter(doc: Document) -> tuple[bool, int, int]:
    """Whether an edge touches a vertex on its way, how many edges cross, and how many there are."""
    points = doc.drawing

    def side(u: int, v: int, w: int) -> float:
        (ux, uy), (vx, vy), (wx, wy) = points[u], points[v], points[w]
        return (vx - ux) * (wy - uy) - (vy - uy) * (wx - ux)

    crossings = sum(
        side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0
        for (a, b), (c, d) in combinations(doc.edges, 2)
    )
    return not unobstructed(points, doc.edges), crossings, len(doc.edges)
