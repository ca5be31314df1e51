"""Edits to the user's own intervals, permutation or poset. The graph follows from the result."""

import heapq
from bisect import bisect_right
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import islice

from cclex.engine.adjacency_lists import inverse
from cclex.errors import CclexError
from cclex.formats.common.origin_data import Intervals, Origin, Permutation, Poset, Span
from cclex.graph import editing, hasse
from cclex.graph.document import PLAYER_EDGES, Document
from cclex.graph.origin_checks import written

Pair = tuple[int, int]


def _with_data(
    doc: Document, origin: Origin, edges: Iterable[Pair], new: Sequence[Hashable] = ()
) -> Document:
    """`doc` with other data. A σ that was the data's own order follows the data."""
    vertices, pairs = [*doc.vertices, *new], list(islice(edges, PLAYER_EDGES + 1))
    if len(pairs) > PLAYER_EDGES:
        raise CclexError(f"That would make more than the {PLAYER_EDGES:,} edges that can be drawn.")
    changed = editing.rebuilt(doc, vertices, ((vertices[u], vertices[v]) for u, v in pairs))
    changed = replace(changed, origin=origin, lost="")
    if doc.origin and tuple(doc.sigma or doc.order or ()) == doc.origin.order:
        return replace(changed, sigma=origin.order)
    return editing.with_sigma_mended(changed, doc)


def _overlaps(origin: Intervals) -> Iterator[Pair]:
    order = origin.order
    starts = [origin.spans[v][0] for v in order]
    for i, v in enumerate(order):
        yield from ((v, u) for u in order[i + 1 : bisect_right(starts, origin.spans[v][1])])


def _spans(origin: Intervals) -> list[Span]:
    """The spans, with open ends if they are times and no two touch.

    Such times give the same graph either way, and times that come to touch must not clash.
    """
    starts = {start for start, _ in origin.spans}
    if origin.scale == "numbers" or any(end in starts for _, end in origin.spans):
        return list(origin.spans)
    return [(start, (end, -1)) for start, (end, _) in origin.spans]


def _span(origin: Intervals, like: Span, start: Decimal, end: Decimal) -> Span:
    span = (start, like[0][1]), (end, like[1][1])
    if span[0] > span[1]:
        ends = (written(value, origin.scale) for value in (start, end))
        raise CclexError(
            "An interval must end after it starts, and not run from {} to {}.".format(*ends)
        )
    return span


def set_span(doc: Document, origin: Intervals, v: int, start: Decimal, end: Decimal) -> Document:
    spans = _spans(origin)
    spans[v] = _span(origin, spans[v], start, end)
    changed = Intervals(origin.scale, tuple(spans), origin.zone)
    return _with_data(doc, changed, _overlaps(changed))


def add_span(doc: Document, origin: Intervals, name: str, start: Decimal, end: Decimal) -> Document:
    spans = _spans(origin)
    span = _span(origin, spans[0] if spans else ((start, 0), (end, 0)), start, end)
    changed = Intervals(origin.scale, (*spans, span), origin.zone)
    return _with_data(doc, changed, _overlaps(changed), [editing.new_name(doc, name)])


def _crossings(origin: Permutation) -> Iterator[Pair]:
    rank, passed = inverse(origin.base), list[int]()
    for v in origin.order:
        place = bisect_right(passed, rank[v])
        yield from ((origin.base[other], v) for other in passed[place:])
        passed.insert(place, rank[v])


def swap_lines(doc: Document, origin: Permutation, u: int, v: int, in_base: bool) -> Document:
    """Swaps the ends of two lines in the permuted row, or if `in_base`, in the other row."""

    def swapped(row: Sequence[int]) -> tuple[int, ...]:
        return tuple({u: v, v: u}.get(w, w) for w in row)

    order, base = origin.order, origin.base
    changed = Permutation(order, swapped(base)) if in_base else Permutation(swapped(order), base)
    return _with_data(doc, changed, _crossings(changed))


def add_line(doc: Document, origin: Permutation, name: str) -> Document:
    """Adds a line at the right, which crosses no other."""
    changed = Permutation((*origin.order, doc.n), (*origin.base, doc.n))
    return _with_data(doc, changed, doc.edges, [editing.new_name(doc, name)])


def add_element(doc: Document, origin: Poset, name: str) -> Document:
    """Adds an element that is comparable to no other, and so is adjacent to all."""
    edges = (*doc.edges, *((v, doc.n) for v in range(doc.n)))
    return _with_data(doc, Poset((*origin.order, doc.n)), edges, [editing.new_name(doc, name)])


def toggle_cover(doc: Document, origin: Poset, lower: int, upper: int) -> Document:
    """Removes the Hasse diagram's line between two elements, or else puts `lower` below `upper`."""
    covers = set(hasse.covers(doc.adjacency, origin.order))
    if line := covers & {(lower, upper), (upper, lower)}:
        covers -= line
    elif upper in doc.neighbours[lower]:
        covers.add((lower, upper))
    else:
        first, second = (doc.names[v] for v in origin.order if v in (lower, upper))
        raise CclexError(
            f"{first} already comes before {second}, by way of other items. To change that, "
            "remove one of the lines between them."
        )
    order, above = _sorted_and_closed(origin.order, covers)
    return _with_data(doc, Poset(tuple(order)), _incomparable(order, above))


def _sorted_and_closed(old: Sequence[int], covers: set[Pair]) -> tuple[list[int], list[int]]:
    """A linear extension that follows `old` where it can, and a mask of all above each element."""
    place, higher, waiting = inverse(old), [list[int]() for _ in old], [0] * len(old)
    for lower, upper in covers:
        higher[lower].append(upper)
        waiting[upper] += 1
    ready, order = [place[v] for v in old if not waiting[v]], []
    while ready:
        order.append(v := old[heapq.heappop(ready)])
        for upper in higher[v]:
            waiting[upper] -= 1
            if not waiting[upper]:
                heapq.heappush(ready, place[upper])
    above = [0] * len(old)
    for v in reversed(order):
        for upper in higher[v]:
            above[v] |= above[upper] | 1 << upper
    return order, above


def _incomparable(order: Sequence[int], above: Sequence[int]) -> Iterator[Pair]:
    later = 0
    for v in reversed(order):
        rest, later = later & ~above[v], later | 1 << v
        while rest:
            yield v, (u := rest.bit_length() - 1)
            rest ^= 1 << u
