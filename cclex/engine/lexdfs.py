"""Algorithm 1: LexDFS on any graph."""

from collections.abc import Iterator, Sequence

from cclex.engine.adjacency_lists import Adjacency, inverse


def lexdfs(adjacency: Adjacency, ties: Sequence[int]) -> Iterator[int]:
    """The vertices in LexDFS order, in O(n + m log n). A tie goes to the vertex first in `ties`.

    The unnumbered vertices are on a stack, `pile`, with the largest label on top. Prepending i
    makes a label larger than every label without i, so a visit moves the vertex's unnumbered
    neighbours to the top, and keeps their relative order.
    """
    pile = list(reversed(ties))
    height = inverse(pile)  # -1 once numbered; an entry at any other height is stale
    for _ in ties:
        while height[v := pile.pop()] != len(pile):
            pass
        height[v] = -1
        yield v
        lifted = sorted((w for w in adjacency[v] if height[w] >= 0), key=height.__getitem__)
        for w in lifted:
            height[w] = len(pile)
            pile.append(w)
