"""Edges that make any graph a cocomparability graph. They need not be the fewest that do."""

import math
from collections.abc import Iterator, Sequence

from cclex.engine.adjacency_lists import Adjacency, components, induced, inverse
from cclex.engine.first_ordering import candidate_order


def completing_edges(adjacency: Adjacency, most: float = math.inf) -> list[tuple[int, int]] | None:
    """Edges to add so that the graph becomes a cocomparability graph, or None if over `most`.

    For each component, several orderings are tried, and the ordering that needs the fewest edges is
    used. The edges are counted before they are listed, so too many are never built.
    """
    added: list[tuple[int, int]] = []
    for part in components(adjacency, range(len(adjacency))):
        local = induced(adjacency, part)
        orders = [candidate_order(local)]
        for _ in range(3):  # breadth first from a far vertex keeps the edges short
            orders += components(local, orders[-1][-1:])
        tries = ((o[::way], _edges_to_add(local, o[::way])) for o in orders for way in (1, -1))
        order, masks = min(tries, key=lambda found: _count(found[1]))
        if len(added) + _count(masks) > most:
            return None
        ends = ((part[order[a]], part[order[b]]) for a, m in enumerate(masks) for b in _bits(m))
        added += [(min(pair), max(pair)) for pair in ends]
    return sorted(added)


def _count(masks: Sequence[int]) -> int:
    return sum(mask.bit_count() for mask in masks)


def _bits(mask: int) -> Iterator[int]:
    while mask:
        yield (b := mask.bit_length() - 1)
        mask ^= 1 << b


def _edges_to_add(adjacency: Adjacency, order: Sequence[int]) -> list[int]:
    """The edges that make `order` umbrella-free: for each position a, a bit mask of positions b.

    An edge ab is added wherever an edge ac passes over b and b is adjacent to neither end. The
    positions a are taken from right to left, so no added edge leaves a new umbrella.
    """
    position = inverse(order)
    left_neighbours = [0] * len(order)  # a bit mask for each position
    added = [0] * len(order)
    for a in reversed(range(len(order))):
        right = [c for u in adjacency[order[a]] if (c := position[u]) > a]
        passed_over = 0
        for c in right:
            passed_over |= ((1 << c) - (2 << a)) & ~left_neighbours[c]
        for c in right:
            passed_over &= ~(1 << c)
        added[a] = passed_over
        for b in (*right, *_bits(passed_over)):
            left_neighbours[b] |= 1 << a
    return added
