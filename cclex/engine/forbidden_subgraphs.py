"""Why a graph is not a cocomparability graph: a minimal subgraph that is not, and its reason."""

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
    chain_in_complement,
    detour,
    forcing_vertices,
    neighbourhoods,
)
from cclex.engine.shorten_paths import SHORT, ShortenedGraph, hubs

_SMALL = 2 * SHORT  # no member of a sparse family is larger, once it is folded


@dataclass(frozen=True)
class Hole:
    """A chordless cycle of five or more."""

    cycle: tuple[int, ...]


@dataclass(frozen=True)
class AsteroidalTriple:
    """`paths[i]` joins the other two of `triple`, and meets no neighbour of `triple[i]`."""

    triple: tuple[int, ...]
    paths: tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class ForcingChain:
    """Directed non-edges, each forced by the one before. The last is the first one reversed."""

    pairs: tuple[Pair, ...]


Reason: TypeAlias = Hole | AsteroidalTriple | ForcingChain


def is_cocomparability(adjacency: Adjacency, vertices: Sequence[int]) -> bool:
    return arrange(induced(adjacency, vertices)) is not None


def forbidden_subgraph(adjacency: Adjacency) -> list[int]:
    """The vertices of a minimal induced subgraph that is not a cocomparability graph."""
    return _forbidden(adjacency, complemented=False)


def forbidden_in_complement(adjacency: Adjacency) -> list[int]:
    """A minimal induced subgraph that is not a comparability graph."""
    if _is_dense(adjacency):
        return forbidden_subgraph(_complement(adjacency))
    return _forbidden(adjacency, complemented=True)


def _forbidden(adjacency: Adjacency, complemented: bool) -> list[int]:
    local, old = renumbered(adjacency)  # however the edges were listed
    # Most graphs fail close to any vertex, and a witness from there is small.
    size = _SMALL
    while 4 * size < len(local) and not _fails(local, complemented, range(size)):
        size *= 8
    if 4 * size < len(local):
        local = induced(local, range(size))
    return sorted(old[v] for v in _minimal(local, complemented))


def _minimal(adjacency: Adjacency, complemented: bool, stalled: bool = False) -> list[int]:
    """Shrinking takes a test for each vertex that stays, so the graph is made small first.

    A round keeps the vertices of one contradiction, folds their long paths, and goes on in
    whichever of the graph and its complement is sparser. If it gained little, the other one gets
    a turn, unless that would be far larger.
    """
    if len(adjacency) <= _SMALL:
        return _shrunk(adjacency, complemented)
    if complemented:
        kept = sorted({v for pair in chain_in_complement(adjacency) for v in pair})
    else:
        kept = forcing_vertices(adjacency)
    folded = ShortenedGraph(induced(adjacency, kept))
    rest = folded.adjacency
    gained = len(rest) < 0.9 * len(adjacency)
    if gained and not _is_dense(rest):
        found = _minimal(rest, complemented)
    elif gained or (not stalled and _is_dense(rest, 1 / 8)):
        found = _minimal(_complement(rest), not complemented, stalled=not gained)
    else:
        found = _shrunk(rest, complemented)
    return [kept[v] for v in folded.in_full_graph(found)]


def _shrunk(adjacency: Adjacency, complemented: bool) -> list[int]:
    """Starts from the shortest prefix that fails, of the hubs and then the paths under them."""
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
    """The least k in 1 … limit that holds, where `limit` does. Doubles first, then halves."""
    low, high = 0, 1
    while high < limit and not holds(high):
        low, high = high, 2 * high
    high = min(high, limit)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def explain(adjacency: Adjacency, witness: Sequence[int]) -> Reason:
    """The plainest reason why the minimal forbidden subgraph `witness` has no ordering."""
    local = induced(adjacency, witness)

    def named(vertices: Sequence[int]) -> tuple[int, ...]:
        return tuple(witness[v] for v in vertices)

    if all(len(row) == 2 for row in local):
        return Hole(named(_around(local)))
    if triple := _asteroidal_triple(local):
        a, b, c = triple
        near = neighbourhoods(local)
        paths = detour(near, b, c, a), detour(near, a, c, b), detour(near, a, b, c)
        return AsteroidalTriple(named(triple), tuple(map(named, paths)))
    chain = chain_in_complement(_complement(local))
    return ForcingChain(tuple((witness[u], witness[v]) for u, v in chain))


def _around(cycle: Adjacency) -> list[int]:
    order = [0, min(cycle[0])]
    while len(order) < len(cycle):
        u, v = cycle[order[-1]]
        order.append(v if u == order[-2] else u)
    return order


def _asteroidal_triple(minimal: Adjacency) -> list[int]:
    """Empty if there is none. The search is cubic, but the dense families have none to find."""
    if len(minimal) > _SMALL and _is_dense(minimal):
        return []
    folded = ShortenedGraph(minimal)
    graph = nx.from_dict_of_lists({v: sorted(row) for v, row in enumerate(folded.adjacency)})
    return folded.in_full_graph(nx.find_asteroidal_triple(graph) or [])
