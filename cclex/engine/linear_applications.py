"""Path cover, matching and independent set, each found by one pass over tau in O(n + m)."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from cclex.engine.adjacency_lists import Adjacency, inverse
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.events import Vertex


@dataclass(frozen=True, slots=True)
class Started:
    """A new path starts at `vertex`, the rightmost unvisited vertex of tau."""

    vertex: Vertex


@dataclass(frozen=True, slots=True)
class Joined:
    """`vertex` is the rightmost unvisited neighbour of `to`."""

    vertex: Vertex
    to: Vertex


@dataclass(frozen=True, slots=True)
class Separated:
    """`vertex` joins the separator, as it is left of `mark` in tau. Paths are read backwards.

    `mark` is the path's last vertex, or the vertex before the path's latest separator vertex.
    """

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
    """Greedy paths of at most `longest` vertices, which together contain every vertex once.

    Each starts at the rightmost unvisited vertex of tau, and is extended by the rightmost unvisited
    neighbour of its last vertex.
    """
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
    """A path cover (Corneil, Dalton and Habib): minimum if `tau` is umbrella-free and LexDFS."""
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
    """A matching (Mertzios, Nichterlein and Niedermeier): the greedy paths, cut at two vertices."""
    return [(walk[0], walk[1]) for walk in _walks(adjacency, tau, 2, observe) if walk[1:]]


def independent_set(
    adjacency: Adjacency, layers: Sequence[Sequence[int]], observe: Watcher = None
) -> list[int]:
    """An independent set with one vertex from each class, chosen from the last class backwards."""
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
    """The orderings sigma, LexDFS+(sigma), LexDFS+ of that, … until a repeat or `most` sweeps.

    Also returns the index at which the last ordering first appeared, or None if it is no repeat.
    """
    order = tuple(sigma)
    seen: dict[tuple[int, ...], int] = {}
    while order not in seen and len(seen) < most:
        seen[order] = len(seen)
        order = tuple(joined(cclexdfs(adjacency, order)))
    return [*seen, order], seen.get(order)
