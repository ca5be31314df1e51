"""CCLexDFS on the complement of a comparability graph, from that graph's own edges alone.

An edge from u to a later v says that u is below v in the poset, so the classes can be read off the
edges. In the complement, a pivot must move its neighbours in this graph to the back of their
sub-class. That is done by running Refine on the reversed class, and reversing the result.
"""

from collections.abc import Sequence

from cclex.engine.adjacency_lists import Adjacency, inverse, renumbered, sorted_by
from cclex.engine.cclexdfs import joined, refine_classes
from cclex.engine.first_ordering import candidate_order


def lexdfs_of_complement(adjacency: Adjacency, sigma: Sequence[int]) -> list[int]:
    """LexDFS+(sigma) of the complement, in O(n + m)."""
    layer = [0] * len(sigma)
    for v in reversed(sigma):
        layer[v] = 1 + max(map(layer.__getitem__, adjacency[v]), default=0)
    return joined(refine_classes(adjacency, layer, sigma, mirrored=True))


def find_intransitive(adjacency: Adjacency, order: Sequence[int]) -> tuple[int, int, int] | None:
    """Vertices a < b < c with the edges ab and bc but not ac, or None if `order` has none.

    Such a triple is an umbrella of the complement. The search is not linear, but only the poset's
    cover relations cost more than constant time.
    """
    place = inverse(order)
    later = [
        [u for u in row if place[u] > place[v]] for v, row in enumerate(sorted_by(adjacency, order))
    ]
    for a in reversed(order):
        above: set[int] = set(later[a])
        checked: set[int] = set()
        for b in later[a]:
            if b not in checked:
                if not above.issuperset(later[b]):
                    return a, b, next(c for c in later[b] if c not in above)
                checked.update(later[b])
    return None


def transitive_order(adjacency: Adjacency) -> list[int] | None:
    """An umbrella-free ordering of the complement, or None if it has none."""
    order = list(range(len(adjacency)))
    if find_intransitive(adjacency, order) is None:
        return order
    local, old = renumbered(adjacency)
    order = candidate_order(local, complement=True)
    return [old[v] for v in order] if find_intransitive(local, order) is None else None
