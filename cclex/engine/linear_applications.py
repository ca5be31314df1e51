"""Path cover, matching and independent set, each found by one pass over tau in O(n + m)."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from cclex.engine.adjacency_lists import Adjacency, inverse
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.events import Vertex


@dataclass(frozen=True, slots=True)
class Started:
    """`vertex` is the rightmost unvisited one."""

    vertex: Vertex


@dataclass(frozen=True, slots=True)
class Joined:
    """`vertex` is the rightmost unvisited neighbour of `to`."""

    vertex: Vertex
    to: Vertex


@dataclass(frozen=True, slots=True)
class Separated:
    """Walking back along a path, `vertex` is met, and lies left of `mark` in tau."""

    vertex: Vertex
    mark: Vertex


@dataclass(frozen=True, slots=True)
class Chosen:
    """`vertex` of class `layer` joins the independent set."""

    vertex: Vertex
    layer: int


Move: TypeAlias = Started | Joined | Separated | Chosen
Watcher: TypeAlias = Callable[[Move], object] | None


def _walks(
    adjacency: Adjacency, tau: Sequence[int], longest: int, observe: Watcher
) -> Iterator[list[int]]:
    """Start at the rightmost unvisited vertex, and go on to its rightmost unvisited neighbour."""
    place = inverse(tau)  # -1 once visited
    for v in reversed(tau):
        if place[v] < 0:
            continue
        walk, place[v] = [v], -1
        if observe:
            observe(Started(v))
        while len(walk) < longest:
            rightmost = max(map(place.__getitem__, adjacency[walk[-1]]), default=-1)
            if rightmost < 0:
                break
            walk.append(u := tau[rightmost])
            place[u] = -1
            if observe:
                observe(Joined(u, walk[-2]))
        yield walk


def path_cover(
    adjacency: Adjacency, tau: Sequence[int], observe: Watcher = None
) -> list[list[int]]:
    """Corneil, Dalton and Habib. It is minimum if `tau` is a LexDFS cocomparability order."""
    return list(_walks(adjacency, tau, len(tau), observe))


def separator(
    paths: Sequence[Sequence[int]], tau: Sequence[int], observe: Watcher = None
) -> list[int]:
    """A set S whose removal leaves |S| + len(paths) components, so no fewer paths will do."""
    if len(paths) < 2:
        return []
    place, found = inverse(tau), []
    for path in paths:
        mark = path[-1]
        for i in range(len(path) - 2, 0, -1):
            if place[path[i]] < place[mark]:
                found.append(path[i])
                if observe:
                    observe(Separated(path[i], mark))
                mark = path[i - 1]
    return found


def matching(
    adjacency: Adjacency, tau: Sequence[int], observe: Watcher = None
) -> list[tuple[int, int]]:
    """Mertzios, Nichterlein and Niedermeier: the same sweep, with walks of two."""
    return [(walk[0], walk[1]) for walk in _walks(adjacency, tau, 2, observe) if walk[1:]]


def independent_set(
    adjacency: Adjacency, layers: Sequence[Sequence[int]], observe: Watcher = None
) -> list[int]:
    """A chain of the poset with a vertex in each layer, found from the last layer up."""
    chain: list[int] = []
    near: set[int] = set()
    for i in range(len(layers), 0, -1):
        chain.append(v := next(u for u in layers[i - 1] if u not in near))
        near = set(adjacency[v])
        if observe:
            observe(Chosen(v, i))
    return chain[::-1]


def sweeps(
    adjacency: Adjacency, sigma: Sequence[int], most: int
) -> tuple[list[tuple[int, ...]], int | None]:
    """sigma, LexDFS+ of it, LexDFS+ of that, … until one comes again or `most` sweeps are made.

    Also gives the earlier index of the last order, if it came again.
    """
    order = tuple(sigma)
    seen: dict[tuple[int, ...], int] = {}
    while order not in seen and len(seen) < most:
        seen[order] = len(seen)
        order = tuple(joined(cclexdfs(adjacency, order)))
    return [*seen, order], seen.get(order)
