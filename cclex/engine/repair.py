"""Two ways to make any graph a cocomparability graph. Neither is the smallest possible change."""

from collections.abc import Sequence

from cclex.engine.ccorder import candidate_order
from cclex.engine.graph import Adjacency, components, induced, inverse
from cclex.engine.witness import is_cocomparability


def maximal_subgraph(adjacency: Adjacency) -> list[int]:
    """Vertices that induce a cocomparability graph, to which no further one can be added.

    Blocks of vertices are tried whole, and halved if they fail. A vertex that fails now fails with
    more vertices too. Only the components that a block touches need the test.
    """
    kept: set[int] = set()
    blocks = [sorted(range(len(adjacency)), key=lambda v: len(adjacency[v]))]
    while blocks:
        block = blocks.pop()
        parts = components(adjacency, block, kept.union(block))
        if all(len(part) < 5 or is_cocomparability(adjacency, part) for part in parts):
            kept.update(block)
        elif len(block) > 1:
            half = len(block) // 2
            blocks += [block[half:], block[:half]]
    return sorted(kept)


def completing_edges(adjacency: Adjacency) -> list[tuple[int, int]]:
    """Edges that make it a cocomparability graph: the fewest found from several orderings."""
    added = []
    for part in components(adjacency, range(len(adjacency))):
        local = induced(adjacency, part)
        orders = [candidate_order(local)]
        for _ in range(3):  # breadth first from a far vertex keeps the edges short
            orders += components(local, orders[-1][-1:])
        best = min((_close(local, o[::way]) for o in orders for way in (1, -1)), key=len)
        added += [(min(part[u], part[v]), max(part[u], part[v])) for u, v in best]
    return sorted(added)


def _close(adjacency: Adjacency, order: Sequence[int]) -> list[tuple[int, int]]:
    """Join a to b wherever an edge ac flies over b. From the right, so no new umbrella arises."""
    position = inverse(order)
    seen_from = [0] * len(order)  # for each place, a mask of its neighbours to the left
    added = []
    for a in reversed(range(len(order))):
        right = [c for u in adjacency[order[a]] if (c := position[u]) > a]
        flown_over = 0
        for c in right:
            flown_over |= ((1 << c) - (2 << a)) & ~seen_from[c]
        for c in right:
            flown_over &= ~(1 << c)
            seen_from[c] |= 1 << a
        while flown_over:
            b = flown_over.bit_length() - 1
            flown_over ^= 1 << b
            seen_from[b] |= 1 << a
            added.append((order[a], order[b]))
    return added
