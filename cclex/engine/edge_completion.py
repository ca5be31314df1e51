"""Edges that make any graph a cocomparability graph. They need not be the fewest that do."""

import math
from collections.abc import Iterator, Sequence

from cclex.engine.adjacency_lists import Adjacency, components, induced, inverse
from cclex.engine.first_ordering import candidate_order


def completing_edges(adjacency: Adjacency, most: float = math.inf) -> list[tuple[int, int]] | None:
    """Edges that make it a cocomparability graph: the fewest found from several orderings.

    None if they are more than `most`, which is known before they are listed.
    """
    added: list[tuple[int, int]] = []
    for part in components(adjacency, range(len(adjacency))):
        local = induced(adjacency, part)
        orders = [candidate_order(local)]
        for _ in range(3):  # breadth first from a far vertex keeps the edges short
            orders += components(local, orders[-1][-1:])
        tries = ((o[::way], _close(local, o[::way])) for o in orders for way in (1, -1))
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


def _close(adjacency: Adjacency, order: Sequence[int]) -> list[int]:
    """For each place a, a mask of the places b to join it to, because an edge ac passes over b.

    From the right, so no new umbrella arises.
    """
    position = inverse(order)
    seen_from = [0] * len(order)  # for each place, a mask of its neighbours to the left
    added = [0] * len(order)
    for a in reversed(range(len(order))):
        right = [c for u in adjacency[order[a]] if (c := position[u]) > a]
        flown_over = 0
        for c in right:
            flown_over |= ((1 << c) - (2 << a)) & ~seen_from[c]
        for c in right:
            flown_over &= ~(1 << c)
        added[a] = flown_over
        for b in (*right, *_bits(flown_over)):
            seen_from[b] |= 1 << a
    return added
