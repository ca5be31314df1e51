"""Shortens long paths, so that a large forbidden subgraph can be found as a small one.

In each of Gallai's infinite families, the graph or its complement is a chordless path and at most
five more vertices, and each of those is adjacent to all of the path's inner vertices or to none.
Two vertices more or fewer on the path give another member. So a minimal forbidden subgraph of the
shortened graph can be lengthened into one of the whole graph, and likewise for the complements.

A hub is a vertex with more than SHORT neighbours. A thread is a maximal path of other vertices,
which are all adjacent to the same hubs, and each have exactly two neighbours that are not hubs.
"""

from collections.abc import Iterable

from cclex.engine.adjacency_lists import Adjacency, induced

# A minimal forbidden subgraph has either all of a thread, or fewer than this many of its vertices.
SHORT = 10


class ShortenedGraph:
    """`adjacency` is the graph with each long thread cut to SHORT or SHORT + 1 vertices.

    A thread keeps the parity of its length. Vertex v of `adjacency` is `old[v]` of the full graph.
    """

    def __init__(self, adjacency: Adjacency) -> None:
        self._threads = [(t, SHORT + len(t) % 2) for t in _threads(adjacency) if len(t) > SHORT + 1]
        dropped = {v for thread, length in self._threads for v in thread[length - 1 : -1]}
        self.old = [v for v in range(len(adjacency)) if v not in dropped]
        self.adjacency = induced(adjacency, self.old)
        new = {v: i for i, v in enumerate(self.old)}
        for thread, length in self._threads:
            u, v = new[thread[length - 2]], new[thread[-1]]
            self.adjacency[u].append(v)
            self.adjacency[v].append(u)

    def in_full_graph(self, vertices: Iterable[int]) -> list[int]:
        """The vertices of the full graph that stand for `vertices` of the shortened graph.

        A thread that is wholly in `vertices` gets back all its vertices. In any other thread, the
        dropped length is put back at the first unused vertex, and stays unused.
        """
        found = {self.old[v] for v in vertices}
        for thread, length in self._threads:
            short = [*thread[: length - 1], thread[-1]]
            used = [v in found for v in short]
            gap = 0 if all(used) else used.index(False)
            used[gap:gap] = [used[gap]] * (len(thread) - length)
            found.difference_update(short)
            found.update(v for v, is_used in zip(thread, used, strict=True) if is_used)
        return sorted(found)


def hubs(adjacency: Adjacency) -> list[int]:
    """The vertices that have enough neighbours to be adjacent to all of a long path."""
    return [v for v, row in enumerate(adjacency) if len(row) > SHORT]


def _threads(adjacency: Adjacency) -> list[list[int]]:
    """The graph's threads, each listed from one end to the other."""
    every_hub = frozenset(hubs(adjacency))
    sides: dict[int, list[int]] = {}
    over: dict[int, frozenset[int]] = {}
    for v, row in enumerate(adjacency):
        if v not in every_hub and len(others := [u for u in row if u not in every_hub]) == 2:
            sides[v], over[v] = others, every_hub.intersection(row)
    threads = []
    for start in sides:
        if (seen := over.pop(start, None)) is not None:
            thread = [start]
            for _ in range(2):
                while onward := [u for u in sides[thread[-1]] if over.get(u) == seen]:
                    thread.append(onward[0])
                    del over[onward[0]]
                thread.reverse()
            threads.append(thread)
    return threads
