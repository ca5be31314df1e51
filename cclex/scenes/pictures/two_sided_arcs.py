"""Arc diagrams with arcs above and below the row. Each arc meets a chip at a point of its own."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple, TypeAlias

from cclex.graph.document import Document
from cclex.scenes.scene import Sketch

Span: TypeAlias = tuple[int, int]  # the places of an edge's ends, the left one first

_CLEARANCE = 12  # pixels between the chips and the lowest arc
_STEP = 13  # pixels by which an arc rises over the next shorter arc, unless there is more room
_APART = 8  # the most pixels between the ends of two arcs at one vertex


class Sides(NamedTuple):
    """The edges of an ordering, by where they are drawn."""

    straight: list[Span]
    above: list[Span]
    below: list[Span]


def one_side(doc: Document, order: Sequence[int]) -> Sides:
    place = {u: k for k, u in enumerate(order)}
    spans = sorted((min(place[u], place[w]), max(place[u], place[w])) for u, w in doc.edges)
    return Sides([s for s in spans if _length(s) == 1], [s for s in spans if _length(s) > 1], [])


def two_sides(doc: Document, order: Sequence[int]) -> Sides:
    """Puts each arc above or below the row, and moves arcs across while that saves crossings."""
    straight, arcs, _ = one_side(doc, order)
    crossed = {arc: [other for other in arcs if _cross(arc, other)] for arc in arcs}

    def settled(first: Span) -> Sides:
        is_below: dict[Span, bool] = {}
        waiting = [first, *arcs]
        while waiting:
            arc = waiting.pop(0)
            sides = [is_below[other] for other in crossed[arc] if other in is_below]
            above, below = sides.count(False), sides.count(True)
            if arc not in is_below or (above != below and is_below[arc] != (below < above)):
                is_below[arc] = below < above
                waiting[:0] = crossed[arc]
        return Sides(
            straight, [a for a in arcs if not is_below[a]], [a for a in arcs if is_below[a]]
        )

    return min(map(settled, arcs), key=crossings, default=Sides(straight, [], []))


def crossings(sides: Sides) -> int:
    return sum(_cross(*pair) for arcs in sides[1:] for pair in combinations(arcs, 2))


def height(arcs: Sequence[Span], chip: int) -> float:
    """How far from the middle of the row these arcs reach, if they have all the room they want."""
    lengths = set(map(_length, arcs))
    return chip / 2 + (_CLEARANCE + _STEP * (len(lengths) - 1) if lengths else 0)


def draw(
    sketch: Sketch, order: Sequence[int], xs: Sequence[float], y: float, sides: Sides, reach: float
) -> None:
    """The row and its edges. No arc goes further than `reach` from the height `y`."""
    lit = sketch.highlights.all_edges()

    def edge(span: Span, shifts: Sequence[float], bend: float) -> None:
        (i, j), (u, w) = span, (order[k] for k in span)
        role = lit.get((u, w)) or lit.get((w, u)) or "muted"
        sketch.line(f"edge:{u}-{w}", (xs[i] + shifts[0], y), (xs[j] + shifts[1], y), role, bend)

    for span in sides.straight:
        edge(span, (0, 0), 0)
    for arcs, direction in ((sides.above, 1), (sides.below, -1)):
        shift, rise = dict(_ends(arcs, sketch.chip)), _rises(arcs, sketch.chip, reach)
        for i, j in arcs:
            # A curve reaches three quarters of the way to its control points.
            edge((i, j), (shift[i, j], shift[j, i]), direction * rise[j - i] / 0.75)
    for u, x in zip(order, xs, strict=True):
        sketch.vertex(u, x, y)


def _length(span: Span) -> int:
    return span[1] - span[0]


def _cross(one: Span, other: Span) -> bool:
    (a, b), (c, d) = sorted((one, other))
    return a < c < b < d


def _rises(arcs: Sequence[Span], chip: int, reach: float) -> Mapping[int, float]:
    """The height of an arc of each length."""
    lengths, lowest = sorted(set(map(_length, arcs))), chip / 2 + _CLEARANCE
    step = min((reach - lowest) / max(1, len(lengths) - 1), 3 * _STEP)
    return {length: lowest + k * step for k, length in enumerate(lengths)}


def _ends(arcs: Sequence[Span], chip: int) -> Iterator[tuple[tuple[int, int], float]]:
    """For (i, j), how far right of the centre of i its arc to j starts.

    The longest arcs start in the middle, so that arcs which share a vertex do not cross.
    """
    for i in {end for arc in arcs for end in arc}:
        others = [a for a, b in arcs if b == i][::-1] + [b for a, b in arcs if a == i][::-1]
        apart = min(_APART, (chip - 8) / max(1, len(others) - 1))
        for k, j in enumerate(others):
            yield (i, j), (k - (len(others) - 1) / 2) * apart
