"""The test of an ordering for umbrellas. No linear test is known."""

from bisect import bisect_left
from collections.abc import Sequence

from cclex.engine.adjacency_lists import Adjacency, inverse

# A vertex's non-neighbours are kept as a bit mask only if that takes at most this many bits for
# each neighbour. So the masks take O(m) words, where those of a star could take n² bits.
_BITS_PER_NEIGHBOUR = 256


def find_umbrella(adjacency: Adjacency, order: Sequence[int]) -> tuple[int, int, int] | None:
    """Vertices a < b < c with the edge ac and neither ab nor bc, or None.

    Checking an edge costs its length in `order`, counted in machine words, if both ends have a bit
    mask. Otherwise it costs about the smaller degree of its ends.
    """
    # From here on a vertex is its position. Both kinds of list come out in increasing order.
    position = inverse(order)
    right: list[list[int]] = [[] for _ in order]
    left: list[list[int]] = [[] for _ in order]
    for c, v in enumerate(order):
        for u in adjacency[v]:
            if (a := position[u]) < c:
                right[a].append(c)
    for a, row in enumerate(right):
        for c in row:
            left[c].append(a)

    left_gaps: dict[int, int | None] = {}
    for a, row in enumerate(right):
        if not row or row[-1] - a == len(row):
            continue
        gaps = _gaps(row, a + 1, row[-1])
        for rank, c in enumerate(row):
            missed = c - a - 1 - rank  # how many vertices between a and c are not adjacent to a
            if not missed:
                continue
            back = left[c]
            if c not in left_gaps:
                left_gaps[c] = _gaps(back, back[0], c - 1)
            if gaps is not None and (other := left_gaps[c]) is not None:
                is_umbrella = bool(other >> (a + 1 - back[0]) & gaps)
            else:
                is_umbrella = (
                    _adjacent_to_c_only(row, rank, back, bisect_left(back, a) + 1) < missed
                )
            if is_umbrella:
                seen = {*row, *back}
                b = next(b for b in range(a + 1, c) if b not in seen)
                return order[a], order[b], order[c]
    return None


def _gaps(row: Sequence[int], low: int, high: int) -> int | None:
    """A bit mask of the positions low … high that are not in `row`, or None if it is too long."""
    length = high - low + 1
    if length > _BITS_PER_NEIGHBOUR * len(row):
        return None
    digits = bytearray(b"1") * length
    for b in row:
        digits[high - b] = 48  # "0"
    return int(digits, 2)


def _adjacent_to_c_only(row: Sequence[int], stop: int, back: Sequence[int], start: int) -> int:
    """How many vertices between a and c are adjacent to c but not to a.

    `row[:stop]` are a's neighbours between them, and `back[start:]` are c's. Each vertex of the
    shorter list is looked up in the other by binary search.
    """
    count = len(back) - start
    short, long = (row[:stop], back) if stop < count else (back[start:], row)
    for b in short:
        i = bisect_left(long, b)
        if i < len(long) and long[i] == b:
            count -= 1
    return count
