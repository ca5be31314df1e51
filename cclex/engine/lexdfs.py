"""Algorithm 1: LexDFS on any graph, and the test of an ordering against it."""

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


def find_violation(adjacency: Adjacency, order: Sequence[int]) -> tuple[int, int, int] | None:
    """A triple a < b < c that breaks the 4 point condition (Theorem 1), or None. O(n + m log n).

    LexDFS is run with `order` as its tie order. Where the two first differ, `order` has b and
    LexDFS takes c. Then a is the latest earlier vertex that is adjacent to c but not to b.
    """
    for i, (b, c) in enumerate(zip(order, lexdfs(adjacency, order), strict=True)):
        if b != c:
            only_c = set(adjacency[c]).difference(adjacency[b])
            return next(a for a in reversed(order[:i]) if a in only_c), b, c
    return None
