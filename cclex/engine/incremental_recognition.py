"""Recognition of a cocomparability graph that grows by one vertex at a time.

If y and z are adjacent and x is adjacent to neither, then x comes before both or after both. That
rule gathers the directed non-edges into implication classes. By Gallai's theorem, an umbrella-free
ordering exists exactly when no class holds a non-edge in both directions. A new vertex only adds
non-edges and merges classes, so the classes are kept in a union-find structure.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from cclex.engine.adjacency_lists import Adjacency

Classes: TypeAlias = NDArray[np.int32]

# Classes are numbered in pairs, so that c ^ 1 is the reverse of c. The pair 0, 1 is for "no class".
_FIRST_CLASS = 2
_CALL_COST = 2_000  # the overhead of a few numpy calls, counted in array entries read


class GrowingSubgraph:
    """An induced subgraph that takes a vertex only if it stays a cocomparability graph.

    With k vertices and e edges kept, trying a vertex with d kept neighbours reads about dk + e
    array entries, which `work` counts. The memory is O(n²).
    """

    def __init__(self, adjacency: Adjacency) -> None:
        n = len(adjacency)
        self.adjacency = adjacency
        self.work = 0
        # Row i, column j: the class of "the i-th kept vertex comes before the j-th".
        self._class: Classes = np.empty((n, n), np.int32)
        self._parent: Classes = np.zeros(n * n + _FIRST_CLASS, np.int32)
        self._ends = np.empty((2, sum(map(len, adjacency)) // 2), np.intp)
        self.clear()

    def clear(self) -> None:
        self.place: dict[int, int] = {}  # each kept vertex's index, in the order of adding
        self.edges = 0
        self._unused = _FIRST_CLASS

    def add(self, v: int) -> bool:
        """Keeps v if that leaves a cocomparability graph, and says whether it did."""
        place, k = self.place, len(self.place)
        near = np.array([place[u] for u in self.adjacency[v] if u in place], np.intp)
        self.work += 3 * _CALL_COST + len(near) * k + self.edges

        # Where x is adjacent to neither v nor its neighbour u, (v, x) is in the class of (u, x).
        self._class[near, :k] = forced = self._find(self._class[near, :k])
        forced[:, near] = 0
        row = forced.max(axis=0, initial=0)
        differs = (forced != row) & (forced > 0)
        left, right = forced[differs], row[differs.nonzero()[1]]
        if (left ^ right == 1).any():
            return False

        free = row == 0
        free[near] = False
        stop = self._unused + 2 * int(np.count_nonzero(free))
        fresh = np.arange(self._unused, stop, dtype=np.int32)
        self._parent[self._unused : stop] = fresh
        row[free] = fresh[::2]

        # Where an edge xy has no end adjacent to v, (v, x) is in the class of (v, y).
        x, y = row.take(self._ends[0, : self.edges]), row.take(self._ends[1, : self.edges])
        apart = (x != y) & (x > 0) & (y > 0)
        if not self._merge(np.concatenate((left, x[apart])), np.concatenate((right, y[apart]))):
            return False

        self._class[k, :k] = row = self._find(row)
        self._class[:k, k] = row ^ (row > 0)
        self._class[k, k] = 0
        self._ends[0, self.edges : self.edges + len(near)] = near
        self._ends[1, self.edges : self.edges + len(near)] = k
        self.edges += len(near)
        self._unused, place[v] = stop, k
        return True

    def _find(self, classes: Classes) -> Classes:
        while True:
            self.work += _CALL_COST // 4 + classes.size
            parents = self._parent.take(classes)
            if (parents == classes).all():
                return parents
            classes = parents

    def _merge(self, left: Classes, right: Classes) -> bool:
        """Merges each class left[i] with right[i], and returns True.

        If that would merge a class with its own reverse, it changes nothing and returns False.
        """
        parent = self._parent
        hooked: list[Classes] = []
        while len(left):
            self.work += 3 * _CALL_COST + 8 * len(left)
            if (left ^ right == 1).any():
                for roots in hooked:
                    parent[roots], parent[roots + 1] = roots, roots + 1
                return False
            high, low = np.maximum(left, right), np.minimum(left, right)
            low ^= high & 1
            high &= ~1
            np.minimum.at(parent, high, low)
            hooked.append(high)
            # Pointer jumping, or a long path of the graph would leave a long chain of parents.
            while True:
                parent[high + 1] = (above := parent[high]) ^ 1
                if ((higher := parent[above]) == above).all():
                    break
                parent[high] = higher
            left, right = self._find(left), self._find(right)
            apart = left != right
            left, right = left[apart], right[apart]
        return True
