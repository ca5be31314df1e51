"""Forcing: a vertex adjacent to neither end of an edge must come before both or after both.

By Gallai's theorem, a graph has no umbrella-free ordering just when some non-edge forces its own
reverse. Here are two ways to find one that does, for a sparse graph and for a sparse complement.
"""

from collections import deque
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from cclex.engine.adjacency_lists import Adjacency, inverse
from cclex.engine.first_ordering import candidate_order
from cclex.engine.umbrella import find_umbrella

Pair: TypeAlias = tuple[int, int]
Near: TypeAlias = Mapping[int, set[int]]  # each vertex's neighbours, and itself


class Leg(NamedTuple):
    """`path` has no neighbour of `avoided`, so all of it stands on one side of that vertex."""

    avoided: int
    path: Sequence[int]


def neighbourhoods(adjacency: Adjacency) -> Near:
    return {v: {v, *row} for v, row in enumerate(adjacency)}


def detour(
    near: Near, source: int, target: int, avoided: int, free: Container[int] = ()
) -> list[int]:
    """A path that has no neighbour of `avoided`, and the fewest vertices that are not `free`."""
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

    Legs that run side by side are laid on one another, which leaves plain paths and few junctions.
    """
    near = neighbourhoods(adjacency)
    legs = _contradiction(adjacency, near)
    met = {v for leg in legs for v in (leg.avoided, *leg.path)}
    near = {v: near[v] & met for v in met}
    kept = {v for avoided, path in legs for v in (avoided, path[0], path[-1])}
    for avoided, path in legs:
        if not kept.issuperset(path):
            kept.update(detour(near, path[0], path[-1], avoided, kept))
    return sorted(kept)


def _contradiction(adjacency: Adjacency, near: Near) -> list[Leg]:
    """Trace both non-edges under an umbrella back to the choice that directed them.

    `candidate_order` chooses to put a vertex last in a module, and all else there is forced. That
    vertex ends a LexBFS, so its non-neighbours that force one another are joined by a detour.
    """
    order = candidate_order(adjacency)
    umbrella = find_umbrella(adjacency, order)
    assert umbrella is not None, "the graph is a cocomparability graph"
    a, b, c = umbrella
    position = inverse(order)
    legs = [Leg(b, (a, c))]
    x, last = _spread(near, position, a, b, legs)
    y, _ = _spread(near, position, b, c, legs)
    return [*legs, Leg(last, detour(near, x, y, last))]


def _spread(near: Near, position: Sequence[int], left: int, right: int, legs: list[Leg]) -> Pair:
    """Walk the ends of a non-edge outwards in turn until neither can move, and note the legs."""

    def walk(v: int, avoided: int, way: int) -> int:
        path = [v]
        while (v := max(near[v] - near[avoided], key=lambda u: way * position[u])) != path[-1]:
            path.append(v)
        if len(path) > 1:
            legs.append(Leg(avoided, path))
        return v

    while True:
        left = walk(left, right, -1)
        if (further := walk(right, left, 1)) == right:
            return left, right
        right = further


def chain_in_complement(adjacency: Adjacency) -> list[Pair]:
    """Directed edges, each forced by the one before, and the last the first one reversed.

    They are non-edges of the complement. The search is breadth first, and spends on each edge a
    constant and the common neighbours of its ends.
    """
    near = neighbourhoods(adjacency)
    edges = ((u, v) for u, row in enumerate(adjacency) for v in sorted(row) if u < v)
    chain = _first_clash(near, edges)
    # The way from an arbitrary edge may be a long approach. The clash, halfway along, is past it.
    return _first_clash(near, [chain[len(chain) // 2]])


def _first_clash(near: Near, starts: Iterable[Pair]) -> list[Pair]:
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
                        return _both_ways(parent, following)
                    queue.append(following)
    raise AssertionError("the graph is a comparability graph")


def _both_ways(parent: Mapping[Pair, Pair], pair: Pair) -> list[Pair]:
    """From where the search parted, down to `pair`, and back up from its reverse in a mirror."""
    down, up = [pair], [pair[::-1]]
    for branch in (down, up):
        while parent[branch[-1]] != branch[-1]:
            branch.append(parent[branch[-1]])
    while len(up) > 1 and down[-2] == up[-2]:
        del down[-1], up[-1]
    return down[::-1] + [(v, u) for u, v in up[1:]]
