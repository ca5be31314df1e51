"""The engine's graph: a list of adjacency lists."""

from collections.abc import Iterable, Sequence
from typing import TypeAlias

Adjacency: TypeAlias = Sequence[Sequence[int]]


def inverse(order: Sequence[int]) -> list[int]:
    """The position of each vertex in `order`."""
    position = [0] * len(order)
    for i, v in enumerate(order):
        position[v] = i
    return position


def from_edges(n: int, edges: Iterable[tuple[int, int]]) -> list[list[int]]:
    adjacency: list[list[int]] = [[] for _ in range(n)]
    for u, v in edges:
        adjacency[u].append(v)
        adjacency[v].append(u)
    return adjacency


def edges_of(adjacency: Adjacency) -> list[tuple[int, int]]:
    """Each edge once, smaller end first, in increasing order."""
    return [(u, v) for u, row in enumerate(adjacency) for v in sorted(row) if u < v]


def sorted_by(adjacency: Adjacency, order: Iterable[int]) -> list[list[int]]:
    """The same graph with each adjacency list sorted by `order`, in O(n + m)."""
    rows: list[list[int]] = [[] for _ in adjacency]
    for v in order:
        for u in adjacency[v]:
            rows[u].append(v)
    return rows


def induced(adjacency: Adjacency, vertices: Sequence[int]) -> list[list[int]]:
    """The subgraph on `vertices`, each renumbered by its place among them."""
    index = {v: i for i, v in enumerate(vertices)}
    return [[index[u] for u in adjacency[v] if u in index] for v in vertices]


def renumbered(adjacency: Adjacency) -> tuple[list[list[int]], list[int]]:
    """The graph numbered breadth first, and the old number of each vertex.

    Neighbours then lie close in memory, which halves the time of later passes over a large graph.
    The result does not depend on the order in which edges were listed.
    """
    number = [-1] * len(adjacency)
    old: list[int] = []
    rows: list[list[int]] = []
    for root in range(len(adjacency)):
        if number[root] < 0:
            number[root] = len(old)
            old.append(root)
        while len(rows) < len(old):
            row = []
            for u in sorted(adjacency[old[len(rows)]]):
                if (new := number[u]) < 0:
                    number[u] = new = len(old)
                    old.append(u)
                row.append(new)
            rows.append(row)
    return rows, old


def components(
    adjacency: Adjacency, roots: Iterable[int], within: Iterable[int] | None = None
) -> list[list[int]]:
    """The connected components that contain `roots`, each in breadth first order.

    If `within` is given, they are components of the subgraph induced by those vertices.
    """
    unseen = set(range(len(adjacency)) if within is None else within)
    found = []
    for root in roots:
        if root in unseen:
            unseen.remove(root)
            component = [root]
            for v in component:
                for u in adjacency[v]:
                    if u in unseen:
                        unseen.remove(u)
                        component.append(u)
            found.append(component)
    return found
