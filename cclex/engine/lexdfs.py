"""Algorithm 1: LexDFS on any graph, and the test of an ordering against it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

from cclex.engine.adjacency_lists import Adjacency, inverse
from cclex.engine.events import Line, Vertex, Vertices


@dataclass(frozen=True, slots=True)
class Numbered:
    """`vertex` has the largest label, and becomes the `number`th of the ordering."""

    line: ClassVar[Line] = (1, 5)
    vertex: Vertex
    number: int


@dataclass(frozen=True, slots=True)
class Prepended:
    """`number` is prepended to the labels of `vertices`, which are listed by increasing label."""

    line: ClassVar[Line] = (1, 7)
    number: int
    vertices: Vertices


def lexdfs(
    adjacency: Adjacency,
    ties: Sequence[int],
    observe: Callable[[Numbered | Prepended], object] | None = None,
) -> Iterator[int]:
    """The vertices in LexDFS order, in O(n + m log n). A tie goes to the vertex first in `ties`.

    The unnumbered vertices are on a stack, `pile`, with the largest label on top. Prepending i
    makes a label larger than every label without i, so a visit moves the vertex's unnumbered
    neighbours to the top, and keeps their relative order.
    """
    pile = list(reversed(ties))
    height = inverse(pile)  # -1 once numbered; an entry at any other height is stale
    for i in range(1, len(ties) + 1):
        while height[v := pile.pop()] != len(pile):
            pass
        height[v] = -1
        if observe:
            observe(Numbered(v, i))
        yield v
        lifted = sorted((w for w in adjacency[v] if height[w] >= 0), key=height.__getitem__)
        for w in lifted:
            height[w] = len(pile)
            pile.append(w)
        if observe and lifted:
            observe(Prepended(i, tuple(lifted)))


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
