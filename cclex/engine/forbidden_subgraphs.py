"""Finds a minimal induced subgraph that is not a cocomparability graph, and says why it is not.

A set of vertices "fails" if the subgraph that it induces is not a cocomparability graph. With
`complemented`, it fails if the complement of that subgraph is not.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeAlias

import networkx as nx

from cclex.engine.adjacency_lists import Adjacency, components, induced, renumbered
from cclex.engine.complement_lexdfs import transitive_order
from cclex.engine.first_ordering import arrange
from cclex.engine.forced_orientations import (
    Pair,
    avoiding_path,
    chain_in_complement,
    forcing_vertices,
    neighbourhoods,
)
from cclex.engine.shorten_paths import SHORT, ShortenedGraph, hubs

_SMALL = 2 * SHORT  # the most vertices in a sparse forbidden subgraph whose paths are shortened


@dataclass(frozen=True)
class Hole:
    """A chordless cycle of five or more vertices."""

    cycle: tuple[int, ...]


@dataclass(frozen=True)
class AsteroidalTriple:
    """Three vertices, of which each two are joined by a path that avoids the third's neighbours.

    `paths[i]` is the path that avoids the neighbours of `triple[i]`.
    """

    triple: tuple[int, ...]
    paths: tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class ForcingChain:
    """Directed non-edges, each forced by the pair before it. The last pair reverses the first."""

    pairs: tuple[Pair, ...]


Reason: TypeAlias = Hole | AsteroidalTriple | ForcingChain


def forbidden_subgraph(adjacency: Adjacency) -> list[int]:
    """The vertices of a minimal induced subgraph that is not a cocomparability graph."""
    return _forbidden(adjacency, complemented=False)


def forbidden_in_complement(adjacency: Adjacency) -> list[int]:
    """A minimal induced subgraph that is not a comparability graph."""
    if _is_dense(adjacency):
        return forbidden_subgraph(_complement(adjacency))
    return _forbidden(adjacency, complemented=True)


def _forbidden(adjacency: Adjacency, complemented: bool) -> list[int]:
    local, old = renumbered(adjacency)  # so that the order of the edges does not matter
    # Most graphs have a small forbidden subgraph near any vertex, so first try a short prefix of
    # the breadth first order.
    size = _SMALL
    while 4 * size < len(local) and not _fails(local, complemented, range(size)):
        size *= 8
    if 4 * size < len(local):
        local = induced(local, range(size))
    return sorted(old[v] for v in _minimal(local, complemented))


def _minimal(adjacency: Adjacency, complemented: bool, stalled: bool = False) -> list[int]:
    """The vertices of a minimal failing subgraph. The graph is reduced before `_shrunk` is called.

    A round keeps the vertices of one forcing contradiction, shortens their long paths, and recurses
    on the sparser of that graph and its complement. If a round removes few vertices, the complement
    is tried once (`stalled`), unless it would have far more edges.
    """
    if len(adjacency) <= _SMALL:
        return _shrunk(adjacency, complemented)
    if complemented:
        kept = sorted({v for pair in chain_in_complement(adjacency) for v in pair})
    else:
        kept = forcing_vertices(adjacency)
    shortened = ShortenedGraph(induced(adjacency, kept))
    rest = shortened.adjacency
    gained = len(rest) < 0.9 * len(adjacency)
    if gained and not _is_dense(rest):
        found = _minimal(rest, complemented)
    elif gained or (not stalled and _is_dense(rest, 1 / 8)):
        found = _minimal(_complement(rest), not complemented, stalled=not gained)
    else:
        found = _shrunk(rest, complemented)
    return [kept[v] for v in shortened.in_full_graph(found)]


def _shrunk(adjacency: Adjacency, complemented: bool) -> list[int]:
    """The vertices of a minimal failing subgraph, at the cost of a test for each that stays.

    The vertices are listed with the hubs (those of high degree) first, and then the components of
    the rest. Shrinking starts from the shortest prefix of that list that fails.
    """
    order = hubs(adjacency)
    rest = sorted(set(range(len(adjacency))).difference(order))
    order += [v for part in components(adjacency, rest, rest) for v in part]
    fails = partial(_fails, adjacency, complemented)
    return shrink(order[: _least(len(order), lambda size: fails(order[:size]))], fails)


def _fails(adjacency: Adjacency, complemented: bool, vertices: Sequence[int]) -> bool:
    if len(vertices) < 5:
        return False
    return (transitive_order if complemented else arrange)(induced(adjacency, vertices)) is None


def _is_dense(adjacency: Adjacency, share: float = 1 / 2) -> bool:
    n = len(adjacency)
    return sum(map(len, adjacency)) > share * n * (n - 1)


def _complement(adjacency: Adjacency) -> list[list[int]]:
    everything = set(range(len(adjacency)))
    return [sorted(everything.difference(row, [v])) for v, row in enumerate(adjacency)]


def shrink(vertices: Sequence[int], fails: Callable[[Sequence[int]], bool]) -> list[int]:
    """A minimal part of `vertices` that fails, given that supersets of a failing set fail."""
    needed: list[int] = []
    rest = list(vertices)

    def passes_without(count: int) -> bool:
        return not fails(needed + rest[: len(rest) - count])

    while rest and not fails(needed):
        del rest[len(rest) + 1 - _least(len(rest), passes_without) :]
        needed.append(rest.pop())
    return needed


def _least(limit: int, holds: Callable[[int], bool]) -> int:
    """The least k in 1 … `limit` with `holds(k)`, by exponential search. `holds(limit)` is true."""
    low, high = 0, 1
    while high < limit and not holds(high):
        low, high = high, 2 * high
    high = min(high, limit)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def explain(adjacency: Adjacency, witness: Sequence[int]) -> Reason:
    """Why the minimal forbidden subgraph on `witness` has no umbrella-free ordering.

    The reason is a hole if possible, else an asteroidal triple, else a forcing chain.
    """
    local = induced(adjacency, witness)

    def named(vertices: Sequence[int]) -> tuple[int, ...]:
        return tuple(witness[v] for v in vertices)

    if all(len(row) == 2 for row in local):
        return Hole(named(_cycle_order(local)))
    if triple := _asteroidal_triple(local):
        a, b, c = triple
        near = neighbourhoods(local)
        paths = (
            avoiding_path(near, b, c, a),
            avoiding_path(near, a, c, b),
            avoiding_path(near, a, b, c),
        )
        return AsteroidalTriple(named(triple), tuple(map(named, paths)))
    chain = chain_in_complement(_complement(local))
    return ForcingChain(tuple((witness[u], witness[v]) for u, v in chain))


def _cycle_order(cycle: Adjacency) -> list[int]:
    order = [0, min(cycle[0])]
    while len(order) < len(cycle):
        u, v = cycle[order[-1]]
        order.append(v if u == order[-2] else u)
    return order


def _asteroidal_triple(minimal: Adjacency) -> list[int]:
    """An asteroidal triple of a minimal forbidden subgraph, or [] if it has none.

    The search takes cubic time, so it is skipped for large dense subgraphs, which have none.
    """
    if len(minimal) > _SMALL and _is_dense(minimal):
        return []
    shortened = ShortenedGraph(minimal)
    graph = nx.from_dict_of_lists({v: sorted(row) for v, row in enumerate(shortened.adjacency)})
    return shortened.in_full_graph(nx.find_asteroidal_triple(graph) or [])
