"""Longest path, by the dynamic program of Mertzios and Corneil (2012), in O(n⁴) time.

Number the vertices by their places in the ordering. G(i, j) holds the vertices i … j that are not
adjacent to j + 1. The entry (i, j, y) is the best path found in G(i, j) that ends at y. Only its
number of vertices is stored, in O(n³) space, and the path is traced back from those numbers.
"""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cclex.engine.adjacency_lists import Adjacency, inverse
from cclex.errors import CclexError

MOST_VERTICES = 500  # measured by benchmarks/longest_paths.py
_NONE = -10_000  # no such path; the sum of two of these still fits in 16 bits


def check_size(n: int) -> None:
    if n > MOST_VERTICES:
        raise CclexError(
            f"A longest path is computed for graphs of up to {MOST_VERTICES:,} vertices, and this "
            f"graph has {n:,}. The limit is there because the time grows with the fourth power of "
            "the number of vertices."
        )


class PathPiece(NamedTuple):
    """path[start:stop] was made by putting path[middle] between two stored paths, P and Q.

    Q may be empty, and if it is, P may be too.
    """

    start: int
    middle: int
    stop: int


class Derivation(NamedTuple):
    """A path with one piece for each of its vertices, in the order in which they were made."""

    path: list[int]
    pieces: list[PathPiece]


class PathTable:
    """The dynamic program's table. It is right only if `order` is umbrella-free and LexDFS."""

    def __init__(
        self,
        adjacency: Adjacency,
        order: Sequence[int],
        progress: Callable[[str], None] = lambda _: None,
    ) -> None:
        check_size(n := len(order))
        self.order, place = order, inverse(order)
        # adjacent[i, n] is False: a last vertex with no neighbours lets G(i, n − 1) hold them all.
        self._adjacent = np.zeros((n, n + 1), bool)
        for i, u in enumerate(order):
            self._adjacent[i, [place[w] for w in adjacency[u]]] = True
        self._sizes = [np.empty((0, 0), np.int16)] * (n + 1)  # [i][j − i, y − i]
        self._splits: dict[tuple[int, int, int], tuple[int, int | None]] = {}
        for i in reversed(range(n)):
            self._sizes[i] = self._with_vertex(i)
            progress(f"{n - i:,} of {n:,} vertices added")

    def _with_vertex(self, i: int) -> NDArray[np.int16]:
        """The entries (i, j, y) for all j and y, from the entries (i + 1, j, y)."""
        old, adjacent = self._sizes[i + 1], self._adjacent[i, i + 1 :]
        new = np.full((len(old) + 1, len(old) + 1), _NONE, np.int16)
        new[1:, 1:] = old
        rows = np.flatnonzero(~adjacent)  # each j − i for which G(i, j) holds i
        before = new[rows]
        after = before.copy()
        after[:, 0] = 1
        for x in np.flatnonzero(adjacent) + 1:
            first = rows.searchsorted(x)
            through = before[first:, x] + 1  # the path P that ends at x, and then i
            np.maximum(after[first:, 0], through, out=after[first:, 0])
            if x > 1:
                # Then a path Q of G(i + 1, x − 1). Its vertices lie under the edge from i to x and
                # are not adjacent to x, so with no umbrella they are all adjacent to i.
                ends = after[first:, 1:x]
                np.maximum(ends, through[:, None] + old[x - 2, : x - 1], out=ends)
        after[after < 0] = _NONE
        new[rows] = after
        return new

    def _size(self, i: int, j: int, y: int) -> int:
        return int(self._sizes[i][j - i, y - i])

    def ends(self, i: int = 0) -> list[int]:
        """For each vertex y from place i on, the size of the entry (i, n − 1, y)."""
        return self._sizes[i][-1].tolist() if i < len(self.order) else []

    def _split(self, i: int, j: int, y: int) -> tuple[int, int | None]:
        """How the entry (i, j, y) was made: the vertex put between two paths P and Q, and P's end.

        Both are places in the ordering. The end is None if the entry is a single vertex.
        """
        size = self._size(i, j, y)
        i += bisect_left(range(i + 1, y + 1), True, key=lambda k: self._size(k, j, y) < size)
        if size == 1:
            return i, None
        old = self._sizes[i + 1]
        xs = np.flatnonzero(self._adjacent[i, i + 1 : j + 1])
        xs = xs[xs > y - i - 1]
        rest = old[xs - 1, y - i - 1] if y > i else 0
        return i, i + 1 + int(xs[np.argmax(old[j - i - 1, xs] + rest)])

    def longest(self) -> Derivation:
        ends = self.ends()
        return self.path_to(0, ends.index(max(ends))) if ends else Derivation([], [])

    def path_to(self, first: int, end: int) -> Derivation:
        """The path of the entry (`first`, n − 1, `end`), with the pieces that it was built from."""
        whole = (first, len(self.order) - 1, end)
        path, made, waiting = [0] * self._size(*whole), [], [(0, whole)]
        while waiting:
            start, entry = waiting.pop()
            if entry not in self._splits:
                self._splits[entry] = self._split(*entry)
            (i, x), (_, j, y), middle = self._splits[entry], entry, start
            if x is not None:
                middle += self._size(i + 1, j, x)
                waiting.append((start, (i + 1, j, x)))
                if y > i:
                    waiting.append((middle + 1, (i + 1, x - 1, y)))
            path[middle] = self.order[i]
            made.append((-i, PathPiece(start, middle, start + self._size(*entry))))
        return Derivation(path, [piece for _, piece in sorted(made)])
