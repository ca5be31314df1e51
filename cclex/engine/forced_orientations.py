"""Forcing: a vertex adjacent to neither end of an edge must come before both or after both.

So directing one non-edge forces the direction of others. By Gallai's theorem, a graph has no
umbrella-free ordering exactly when some non-edge forces its own reverse. `forcing_vertices` finds
such a contradiction in a sparse graph, and `chain_in_complement` in a graph with a sparse
complement.
"""

from collections import deque
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from cclex.engine.adjacency_lists import Adjacency, inverse
from cclex.engine.first_ordering import candidate_order
from cclex.engine.umbrella import find_umbrella

Pair: TypeAlias = tuple[int, int]
Near: TypeAlias = Mapping[int, set[int]]  # each vertex's neighbours, and itself


class AvoidingPath(NamedTuple):
    """A path with no neighbour of `avoided`, so it must lie all before or all after `avoided`."""

    avoided: int
    path: Sequence[int]


def neighbourhoods(adjacency: Adjacency) -> Near:
    return {v: {v, *row} for v, row in enumerate(adjacency)}


def avoiding_path(
    near: Near, source: int, target: int, avoided: int, free: Container[int] = ()
) -> list[int]:
    """A path from `source` to `target` that contains no neighbour of `avoided`.

    The search prefers vertices in `free`, so that the path has as few other vertices as possible.
    """
    parent = {target: target}
    queue = deque([target])
    while source not in parent:
        v = queue.popleft()
        for u in sorted(near[v] - near[avoided]):
            if u not in parent:
                parent[u] = v
                (queue.appendleft if u in free else queue.append)(u)
    path = [source]
    while path[-1] != target:
        path.append(parent[path[-1]])
    return path


def forcing_vertices(adjacency: Adjacency) -> list[int]:
    """Vertices among which a non-edge forces its reverse, for about the cost of recognition.

    Each path of the contradiction is rerouted through vertices that are already kept, so that the
    subgraph is mostly long paths with few branches.
    """
    near = neighbourhoods(adjacency)
    paths = _contradiction(adjacency, near)
    met = {v for avoided, path in paths for v in (avoided, *path)}
    near = {v: near[v] & met for v in met}
    kept = {v for avoided, path in paths for v in (avoided, path[0], path[-1])}
    for avoided, path in paths:
        if not kept.issuperset(path):
            kept.update(avoiding_path(near, path[0], path[-1], avoided, kept))
    return sorted(kept)


def _contradiction(adjacency: Adjacency, near: Near) -> list[AvoidingPath]:
    """Paths along which a non-edge forces its reverse, from an umbrella of `candidate_order`.

    That ordering chooses to put some vertex last in a module, and the rest of the module is forced.
    Both non-edges under the umbrella are traced back to that vertex. The vertex ends a LexBFS, so
    the two non-neighbours reached are joined by a path that avoids its neighbours.
    """
    order = candidate_order(adjacency)
    umbrella = find_umbrella(adjacency, order)
    assert umbrella is not None, "the graph is a cocomparability graph"
    a, b, c = umbrella
    position = inverse(order)
    paths = [AvoidingPath(b, (a, c))]
    x, last = _walk_apart(near, position, a, b, paths)
    y, _ = _walk_apart(near, position, b, c, paths)
    return [*paths, AvoidingPath(last, avoiding_path(near, x, y, last))]


def _walk_apart(
    near: Near, position: Sequence[int], left: int, right: int, paths: list[AvoidingPath]
) -> Pair:
    """Moves the ends of a non-edge apart in the ordering, and returns where they stop.

    In turn, each end walks along edges, avoiding the other end's neighbours, until neither end can
    move. Each walk is appended to `paths`.
    """

    def walk(v: int, avoided: int, way: int) -> int:
        path = [v]
        while (v := max(near[v] - near[avoided], key=lambda u: way * position[u])) != path[-1]:
            path.append(v)
        if len(path) > 1:
            paths.append(AvoidingPath(avoided, path))
        return v

    while True:
        left = walk(left, right, -1)
        if (further := walk(right, left, 1)) == right:
            return left, right
        right = further


def chain_in_complement(adjacency: Adjacency) -> list[Pair]:
    """A forcing chain of the complement: directed edges of this graph, each forcing the next.

    The final edge is the first edge reversed. The search is breadth first, and an edge costs a
    constant plus the number of common neighbours of its ends.
    """
    near = neighbourhoods(adjacency)
    edges = ((u, v) for u, row in enumerate(adjacency) for v in sorted(row) if u < v)
    chain = _first_chain(near, edges)
    # The chain may start far from the contradiction, which is at its middle. Searching again from
    # there leaves out the way to it.
    return _first_chain(near, [chain[len(chain) // 2]])


def _first_chain(near: Near, starts: Iterable[Pair]) -> list[Pair]:
    heads, tails = dict(near), dict(near)  # the far ends not yet forced, out of and into a vertex

    def forced(u: int, v: int) -> Iterator[Pair]:
        yield from ((u, w) for w in sorted(heads[u] - near[v]))
        yield from ((w, v) for w in sorted(tails[v] - near[u]))
        heads[u], tails[v] = heads[u] & near[v], tails[v] & near[u]

    parent: dict[Pair, Pair] = {}
    for first in starts:
        if first in parent or first[::-1] in parent:
            continue
        parent[first] = first
        queue = [first]
        for pair in queue:
            for following in forced(*pair):
                if following not in parent:
                    parent[following] = pair
                    if following[::-1] in parent:
                        return _chain_through(parent, following)
                    queue.append(following)
    raise AssertionError("the graph is a comparability graph")


def _chain_through(parent: Mapping[Pair, Pair], pair: Pair) -> list[Pair]:
    """The forcing chain from a directed edge to its reverse, through `pair`.

    The search tree `parent` holds both `pair` and its reverse. The chain goes from their common
    ancestor down to `pair`, and then up the other branch with every edge reversed.
    """
    down, up = [pair], [pair[::-1]]
    for branch in (down, up):
        while parent[branch[-1]] != branch[-1]:
            branch.append(parent[branch[-1]])
    while len(up) > 1 and down[-2] == up[-2]:
        del down[-1], up[-1]
    return down[::-1] + [(v, u) for u, v in up[1:]]
