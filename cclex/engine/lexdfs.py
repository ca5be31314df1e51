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
    """`number` goes in front of the labels of `vertices`, listed with the strongest last."""

    line: ClassVar[Line] = (1, 7)
    number: int
    vertices: Vertices


def lexdfs(
    adjacency: Adjacency,
    ties: Sequence[int],
    observe: Callable[[Numbered | Prepended], object] | None = None,
) -> Iterator[int]:
    """The vertices in LexDFS order, in O(n + m log n). Of equal labels the first in `ties` wins.

    The unnumbered vertices lie on a pile with the largest label on top. Prepending i lifts a
    vertex above all that did not get i, so a visit moves its neighbours to the top in their order.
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
    """A triple a < b < c that breaks the 4 point condition (Theorem 1), in O(n + m log n).

    A LexDFS that follows `order` in ties leaves it first where some c has a larger label than b.
    The latest vertex that tells their labels apart is a.
    """
    for i, (b, c) in enumerate(zip(order, lexdfs(adjacency, order), strict=True)):
        if b != c:
            only_c = set(adjacency[c]).difference(adjacency[b])
            return next(a for a in reversed(order[:i]) if a in only_c), b, c
    return None
