"""Mends an ordering that has an umbrella, by moving as few of its vertices as can be found."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import combinations

from cclex.engine.adjacency_lists import Adjacency, components, induced, inverse
from cclex.engine.umbrella import find_umbrella

_EFFORT = 15_000  # the vertices that the exact search may look at, which takes some milliseconds
_LEAST_TRIES = 6
_RESORTED_UP_TO = 300  # vertices in a component; following the old order takes quadratic time


def nearest_order(adjacency: Adjacency, old: Sequence[int], valid: Sequence[int]) -> list[int]:
    """An umbrella-free ordering that is close to `old`, given one such ordering, `valid`.

    It tries moving one vertex, then two, and so on, so the result moves the fewest vertices unless
    that search runs out of effort. It then falls back on `valid`, rearranged to follow `old`.
    """
    search = _FewestMoves(adjacency)
    for moves in range(len(old)):
        for taken_out in search.removals(list(old), moves):
            kept = [v for v in old if v not in taken_out]
            if (found := search.put_back(kept, taken_out, inverse(old))) is not None:
                return found
            if search.tries <= 0:
                break
        if search.tries <= 0:
            break
    return _following(adjacency, old, valid)


class _FewestMoves:
    def __init__(self, adjacency: Adjacency) -> None:
        self.adjacency = adjacency
        self.near = [sum(1 << u for u in row) for row in adjacency]
        self.tries = max(_LEAST_TRIES, _EFFORT // max(1, len(adjacency)))

    def removals(self, order: list[int], size: int) -> Iterator[tuple[int, ...]]:
        """The sets of `size` vertices without which `order` has no umbrella."""
        self.tries -= 1
        umbrella = find_umbrella(induced(self.adjacency, order), range(len(order)))
        if umbrella is None:
            yield from combinations(order, size)
        elif size and self.tries > 0:
            for i in umbrella:
                for others in self.removals(order[:i] + order[i + 1 :], size - 1):
                    yield order[i], *others

    def put_back(
        self, order: list[int], vertices: Sequence[int], old_place: Sequence[int]
    ) -> list[int] | None:
        """`order` with `vertices` inserted so that it stays umbrella-free, or None."""
        if not vertices:
            return order
        v = vertices[0]
        for place in sorted(self._places(order, v), key=lambda place: abs(place - old_place[v])):
            longer = [*order[:place], v, *order[place:]]
            if (found := self.put_back(longer, vertices[1:], old_place)) is not None:
                return found
            if self.tries <= 0:
                break
        return None

    def _places(self, order: Sequence[int], v: int) -> list[int]:
        """Where v can be inserted into an umbrella-free `order` without making an umbrella."""
        self.tries -= 1
        near, strangers = self.near, sum(1 << u for u in order) & ~self.near[v]
        # A vertex that is adjacent to neither v nor its neighbour u cannot lie between them.
        before = needed_before = needed_after = 0
        for u in order:
            if near[v] >> u & 1:
                needed_before |= strangers & ~near[u] & before
                needed_after |= strangers & ~near[u] & ~before
            before |= 1 << u
        places, before, reached = [], 0, 0
        for place in range(len(order) + 1):
            is_under_an_edge = reached & strangers & ~before
            if not (needed_before & ~before or needed_after & before or is_under_an_edge):
                places.append(place)
            if place < len(order):
                before |= 1 << (u := order[place])
                reached |= near[u] if strangers >> u & 1 else 0
        return places


def _following(adjacency: Adjacency, old: Sequence[int], valid: Sequence[int]) -> list[int]:
    """Keeps the old order of each component that allows it, and turns the others to match it."""
    old_place, valid_place = inverse(old), inverse(valid)
    parts = []
    for component in components(adjacency, range(len(adjacency))):
        members = sorted(component, key=old_place.__getitem__)
        if find_umbrella(induced(adjacency, members), range(len(members))):
            forward = sorted(members, key=valid_place.__getitem__)
            ways = [_resorted(adjacency, members, way) for way in (forward, forward[::-1])]
            members = min(ways, key=lambda way: len(moved_vertices(old, way)))
        parts.append(members)
    parts.sort(key=lambda part: sum(old_place[v] for v in part) / len(part))
    return [v for part in parts for v in part]


def _resorted(adjacency: Adjacency, old: Sequence[int], valid: list[int]) -> list[int]:
    """Follows `old`, except that non-adjacent vertices keep their order in `valid`."""
    if len(valid) > _RESORTED_UP_TO:
        return valid
    needs = {v: set(valid[:i]).difference(adjacency[v]) for i, v in enumerate(valid)}
    placed: dict[int, None] = {}
    for _ in valid:
        placed[next(v for v in old if v not in placed and needs[v] <= placed.keys())] = None
    return list(placed)


def moved_vertices(before: Sequence[int], after: Sequence[int]) -> list[int]:
    """The fewest vertices of `after` that must have moved, as all others kept their order.

    A vertex that only one of the orderings has is ignored.

    >>> moved_vertices([0, 1, 2, 3], [1, 2, 3, 0])
    [0]
    """
    place = {v: i for i, v in enumerate(before)}
    shared = [v for v in after if v in place]
    ends: list[int] = []  # the last vertex of the best increasing subsequence of each length
    previous: dict[int, int | None] = {}
    for v in shared:
        length = bisect_left(ends, place[v], key=place.__getitem__)
        previous[v] = ends[length - 1] if length else None
        ends[length : length + 1] = [v]
    stayed, last = set(), ends[-1] if ends else None
    while last is not None:
        stayed.add(last)
        last = previous[last]
    return [v for v in shared if v not in stayed]
