"""Finds an example: draws random graphs until one has the property, and then shrinks that graph."""

import random
from collections.abc import Iterator, Sequence
from itertools import combinations

from cclex.engine.adjacency_lists import Adjacency, components, edges_of, from_edges, induced
from cclex.errors import CclexError
from cclex.features.sandbox.examples.run_property import NAMES, Property, SmallRun
from cclex.graph.document import Document
from cclex.graph.edge_clearance import unobstructed

_SIZES = range(5, 11)
_COMPARED = 4  # new examples, of which the best drawn is taken
_PATIENCE = 25  # examples found, new or not, after which no more new ones are expected
_MOST_GRAPHS = 20_000


def find(wanted: Property, seed: int, seen: Sequence[str] = ()) -> Document:
    """A connected graph that has the property, and loses it if any one vertex is removed.

    `seen` has the `graph_key` of each example so far. Some properties have only a few such graphs,
    so if no new graph turns up, the one that was seen longest ago is taken.
    """
    last_seen = {key: k for k, key in enumerate(seen)}
    found: dict[str, Document] = {}
    for tried, adjacency in enumerate(_minimal_graphs(wanted, random.Random(seed)), 1):
        n, edges = len(adjacency), tuple(sorted(edges_of(adjacency)))
        doc = Document(f"Example: {wanted.title}", tuple(NAMES[:n]), edges, tuple(range(n)))
        found[doc.graph_key] = doc
        new = [each for key, each in found.items() if key not in last_seen]
        has_another = bool(found.keys() - seen[-1:])
        if len(new) >= _COMPARED or (tried >= _PATIENCE and has_another):
            break
    if not found:
        raise CclexError("The search found no graph with this property.")
    if new:
        return min(new, key=_clutter)
    return found[min(found, key=last_seen.__getitem__)]


def _minimal_graphs(wanted: Property, rng: random.Random) -> Iterator[Adjacency]:
    for _ in range(_MOST_GRAPHS):
        graph = _random_graph(rng)
        if wanted.look(SmallRun(graph)):
            graph = _shrunk(graph, wanted, rng)
            if len(components(graph, range(len(graph)))) == 1:
                yield graph


def _random_graph(rng: random.Random) -> Adjacency:
    """The pairs that a random poset leaves unordered, so that 0, 1, 2, … has no umbrella."""
    n, chance = rng.choice(_SIZES), rng.uniform(0.15, 0.55)
    above: list[set[int]] = [set() for _ in range(n)]
    for u in reversed(range(n)):
        for v in range(u + 1, n):
            if rng.random() < chance:
                above[u] |= {v, *above[v]}
    return from_edges(n, [(u, v) for u, v in combinations(range(n), 2) if v not in above[u]])


def _shrunk(graph: Adjacency, wanted: Property, rng: random.Random) -> Adjacency:
    """Removes vertices for as long as the property survives. σ keeps the order of the others."""
    n = len(graph)
    for dropped in rng.sample(range(n), n):
        smaller = induced(graph, [v for v in range(n) if v != dropped])
        if wanted.look(SmallRun(smaller)):
            return _shrunk(smaller, wanted, rng)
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
