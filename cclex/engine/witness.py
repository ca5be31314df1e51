"""Why a graph is not a cocomparability graph: a minimal subgraph that is not, and its reason."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice
from typing import TypeAlias

import networkx as nx

from cclex.engine.ccorder import arrange
from cclex.engine.complement import transitive_order
from cclex.engine.graph import Adjacency, components, induced, sorted_by

Pair: TypeAlias = tuple[int, int]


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


def forbidden_in_complement(adjacency: Adjacency) -> list[int]:
    """A minimal induced subgraph that is not a comparability graph."""

    def fails(vertices: Sequence[int]) -> bool:
        return transitive_order(induced(adjacency, vertices)) is None

    return sorted(shrink(_failing_ball(adjacency, fails), fails))


def forbidden_subgraph(adjacency: Adjacency) -> list[int]:
    """The vertices of a minimal induced subgraph that is not a cocomparability graph."""
    adjacency = sorted_by(adjacency, range(len(adjacency)))  # however the edges were listed

    def fails(vertices: Sequence[int]) -> bool:
        return not is_cocomparability(adjacency, vertices)

    ball = _failing_ball(adjacency, fails)
    # Shrinking takes a test for each vertex that stays, which is slow for a long cycle.
    return sorted(_hole_through(adjacency, ball[-1], set(ball)) or shrink(ball, fails))


def _failing_ball(adjacency: Adjacency, fails: Callable[[Sequence[int]], bool]) -> list[int]:
    """The shortest prefix of a breadth first order that fails. What it holds tends to be small."""
    order = [v for part in components(adjacency, range(len(adjacency))) for v in part]
    return order[: _least(len(order), lambda size: fails(order[:size]))]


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


def _path(adjacency: Adjacency, source: int, target: int, allowed: set[int]) -> list[int]:
    """A shortest path whose inner vertices are `allowed`; empty if there is none."""
    parent = {target: target}
    queue = deque([target])
    while queue and source not in parent:
        v = queue.popleft()
        for u in adjacency[v]:
            if u not in parent and (u in allowed or u == source):
                parent[u] = v
                queue.append(u)
    path = [source] if source in parent else []
    while path and path[-1] != target:
        path.append(parent[path[-1]])
    return path


def _hole_through(adjacency: Adjacency, v: int, within: set[int]) -> list[int]:
    """A chordless cycle of five or more through v, if a few tries find one."""
    near = [u for u in adjacency[v] if u in within]
    far = within.difference(near, [v])
    for a, b in islice(combinations(near, 2), 6):
        if len(path := _path(adjacency, a, b, far)) >= 4:
            return [v, *path]
    return []


def explain(adjacency: Adjacency, witness: Sequence[int]) -> Reason:
    """The plainest reason why the minimal forbidden subgraph `witness` has no ordering."""
    local = [sorted(row) for row in induced(adjacency, witness)]
    everything = set(range(len(local)))

    def named(vertices: Sequence[int]) -> tuple[int, ...]:
        return tuple(witness[v] for v in vertices)

    if all(len(row) == 2 for row in local):
        return Hole(named(_hole_through(local, 0, everything)))
    if found := nx.find_asteroidal_triple(nx.from_dict_of_lists(dict(enumerate(local)))):
        a, b, c = sorted(found)
        paths = [
            _path(local, source, target, everything.difference(local[third], [third]))
            for third, source, target in ((a, b, c), (b, a, c), (c, a, b))
        ]
        return AsteroidalTriple(named((a, b, c)), tuple(map(named, paths)))
    return ForcingChain(tuple((witness[u], witness[v]) for u, v in _forcing_chain(local)))


def _forcing_chain(adjacency: Adjacency) -> list[Pair]:
    """By Gallai's theorem, some non-edge forces its own reverse."""
    near = [{v, *row} for v, row in enumerate(adjacency)]

    def forced(u: int, v: int) -> Iterator[Pair]:
        yield from ((u, w) for w in adjacency[v] if w not in near[u])
        yield from ((w, v) for w in adjacency[u] if w not in near[v])

    for first in combinations(range(len(adjacency)), 2):
        if first[1] in near[first[0]]:
            continue
        parent = {first: first}
        queue = [first]
        for pair in queue:
            for following in forced(*pair):
                if following not in parent:
                    parent[following] = pair
                    queue.append(following)
        if (first[1], first[0]) in parent:
            chain = [(first[1], first[0])]
            while chain[-1] != first:
                chain.append(parent[chain[-1]])
            return chain[::-1]
    raise AssertionError("the witness is a cocomparability graph")
