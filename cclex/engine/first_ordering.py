"""A first cocomparability ordering, in O(n + m log n) and without building the complement.

The method is from Habib, McConnell, Paul and Viennot, "Lex-BFS and partition refinement" (2000).
It stands in for the linear one of McConnell and Spinrad, which the paper calls as a black box.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cclex.engine.adjacency_lists import Adjacency, inverse, renumbered
from cclex.engine.umbrella import find_umbrella


class OrderedPartition:
    """The vertices in a row, cut into classes. Class k is `order[start[k]:stop[k]]`."""

    def __init__(self, n: int) -> None:
        self.order = list(range(n))
        self.position = list(range(n))
        self.owner = [0] * n
        self.start = [0]
        self.stop = [n]

    def split(self, vertices: Iterable[int], leftward: bool) -> list[tuple[int, int, int]]:
        """Moves `vertices` to the left or right end of their classes, and splits them off.

        Returns the positions (start, cut, stop) of each class that was split in two.
        """
        order, position, owner = self.order, self.position, self.owner
        start, stop = self.start, self.stop
        moved: dict[int, int] = {}
        for v in vertices:
            k = owner[v]
            if stop[k] - start[k] > 1:
                count = moved.get(k, 0)
                moved[k] = count + 1
                here = position[v]
                there = start[k] + count if leftward else stop[k] - 1 - count
                order[here] = other = order[there]
                order[there] = v
                position[other], position[v] = here, there
        cuts = []
        for k, count in moved.items():
            low, high = start[k], stop[k]
            if count < high - low:
                if leftward:
                    cut = start[k] = low + count
                    start.append(low)
                    stop.append(cut)
                else:
                    cut = stop[k] = high - count
                    start.append(cut)
                    stop.append(high)
                new = len(start) - 1
                for v in order[start[new] : stop[new]]:
                    owner[v] = new
                cuts.append((low, cut, high))
        return cuts

    def is_alone(self, v: int) -> bool:
        k = self.owner[v]
        return self.stop[k] - self.start[k] == 1


def lexbfs(adjacency: Adjacency, complement: bool = False) -> list[int]:
    """A LexBFS ordering of the graph or of its complement, in O(n + m)."""
    partition = OrderedPartition(len(adjacency))
    position = partition.position
    for i in range(len(adjacency)):
        v = partition.order[i]
        partition.start[partition.owner[v]] += 1
        if unvisited := [u for u in adjacency[v] if position[u] > i]:
            partition.split(unvisited, not complement)
    return partition.order


def candidate_order(adjacency: Adjacency, complement: bool = False) -> list[int]:
    """An ordering that is umbrella-free if the graph has any umbrella-free ordering.

    With `complement`, the same holds for the complement. The result is not checked.
    """
    partition = OrderedPartition(len(adjacency))
    # The vertices that LexBFS visited after v are already in classes of their own, so v is the
    # vertex of its class that LexBFS visited last.
    for v in reversed(lexbfs(adjacency, complement)):
        if not partition.is_alone(v):
            cuts = partition.split([v], leftward=False)
            while cuts:
                cuts += _pivot_across(adjacency, partition, *cuts.pop(), complement)
    return partition.order


def _pivot_across(
    adjacency: Adjacency,
    partition: OrderedPartition,
    low: int,
    cut: int,
    high: int,
    complement: bool,
) -> list[tuple[int, int, int]]:
    """Refines each half of a class that was just split, with the other half's vertices as pivots.

    Returns the new cuts. Only the smaller half's adjacency lists are read, and a vertex is in the
    smaller half at most log n times.
    """
    if high - low == 2:
        return []
    position = partition.position
    small_is_left = cut - low <= high - cut
    if small_is_left:
        small, start, stop = partition.order[low:cut], cut, high
    else:
        small, start, stop = partition.order[cut:high], low, cut
    leftward = small_is_left != complement  # neighbours go to the side of their pivot
    cuts = []
    by_far_end: dict[int, list[int]] = {}
    for x in small:
        if across := [u for u in adjacency[x] if start <= position[u] < stop]:
            cuts += partition.split(across, leftward)
            if len(small) > 1:
                for u in across:
                    by_far_end.setdefault(u, []).append(x)
    for across in by_far_end.values():
        cuts += partition.split(across, not leftward)
    return cuts


class Arrangement(NamedTuple):
    """A graph, perhaps renumbered, with an umbrella-free ordering `sigma` in the new numbers.

    Vertex v of `adjacency` is vertex `old[v]` of the graph that was given.
    """

    adjacency: Adjacency
    old: Sequence[int]
    sigma: Sequence[int]

    def original(self, vertices: Iterable[int]) -> list[int]:
        return [self.old[v] for v in vertices]

    def local(self, vertices: Iterable[int]) -> list[int]:
        new = inverse(self.old)
        return [new[v] for v in vertices]


def arrange(adjacency: Adjacency) -> Arrangement | None:
    """The graph with an umbrella-free ordering, or None if it is not a cocomparability graph.

    If 0 … n-1 is umbrella-free, that ordering is used and the graph is not renumbered.
    """
    own = range(len(adjacency))
    # A quick test: an edge that passes over more vertices than its ends have neighbours must be
    # an umbrella.
    too_long = (
        abs(u - v) >= len(adjacency[u]) + len(adjacency[v]) for v in own[:20] for u in adjacency[v]
    )
    if not any(too_long) and find_umbrella(adjacency, own) is None:
        return Arrangement(adjacency, own, list(own))
    local, old = renumbered(adjacency)
    sigma = candidate_order(local)
    return Arrangement(local, old, sigma) if find_umbrella(local, sigma) is None else None


def ccorder(adjacency: Adjacency) -> list[int] | None:
    """An umbrella-free ordering in the graph's own vertex numbers, or None if there is none."""
    found = arrange(adjacency)
    return None if found is None else found.original(found.sigma)
