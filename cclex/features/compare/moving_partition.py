"""A search as an ordered partition of its unvisited vertices, and the moves that change it.

Each unvisited vertex has a score, which says how much the search prefers it. A part holds the
vertices of one score, and the best part is first. So the five searches differ only in their scores,
and one piece of code finds the passing moves of them all.
"""

from bisect import bisect_left, insort
from collections.abc import Mapping, Sequence
from itertools import accumulate, groupby
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from cclex.engine.adjacency_lists import inverse
from cclex.engine.cclexdfs import joined
from cclex.engine.labels_and_classes import partition_classes
from cclex.engine.searches import SEARCHES
from cclex.graph.document import Document
from cclex.run.recording import Problem

CCLEXDFS = "cclexdfs"
TITLES = {name: method.title for name, method in SEARCHES.items()} | {CCLEXDFS: "CCLexDFS"}
MOST_SHOWN = 48  # how many vertices are kept of each partition, from its front
_SEARCH_BUDGET = 10_000  # vertices and edges, over all the runs of `start_with_passing`

Parts: TypeAlias = tuple[tuple[int, ...], ...]


class Passing(NamedTuple):
    """A passing move: `vertex` gets ahead of vertices that were in parts before its own."""

    vertex: int
    passed: tuple[int, ...]  # the first `MOST_SHOWN` of them
    total: int


class Moves(NamedTuple):
    """What a visit does to the partition."""

    raised: tuple[int, ...]  # the vertices whose score rises, in their old order
    passing: tuple[Passing, ...]
    splits: int  # how many parts are divided


def cclexdfs_input(doc: Document, ties: Sequence[int] | None) -> Problem:
    """The input of CCLexDFS. If the graph's own σ has an umbrella, another σ is used."""
    assert doc.order is not None
    return Problem.of(doc.vertices, doc.adjacency, doc.order, ties)


def tie_order(doc: Document, start: int | None) -> list[int]:
    """The order that settles ties on both sides, with `start` first.

    If CCLexDFS can start at `start`, it is the order π, with which LexDFS and CCLexDFS agree.
    Otherwise it is the order in which the vertices are listed.
    """
    if doc.order is not None:
        problem = cclexdfs_input(doc, doc.run_ties)
        layer = partition_classes(problem.adjacency, problem.sigma)
        if start is None or layer[start] == 1:
            return sorted(problem.ties, key=lambda u: (layer[u], u != start))
    return sorted(range(doc.n), key=lambda u: u != start)


class SearchRun:
    """One whole search. `parts[i]` and `passes[i]` hold after i visits and their moves."""

    def __init__(self, doc: Document, name: str, ties: Sequence[int]) -> None:
        self.name, self.title, self.adjacency = name, TITLES[name], doc.adjacency
        self.method = SEARCHES["lexdfs" if name == CCLEXDFS else name]
        self.classes: Sequence[Sequence[int]] = ()
        if name == CCLEXDFS:
            self.classes = cclexdfs_input(doc, ties).run(None)
            self.order = joined(self.classes)
        else:
            self.order = list(self.method.run(doc.adjacency, ties))
        self.place = inverse(self.order)
        self.class_of = {u: k for k, members in enumerate(self.classes, 1) for u in members}
        # A class counts for more than any set of visited neighbours.
        scores = [-self.class_of.get(u, 0) << (doc.n + 1) for u in range(doc.n)]
        queue = _Queue(scores, ties)
        self.parts, self.moves = [queue.front()], list[Moves]()
        for i, u in enumerate(self.order, 1):
            queue.remove(u)
            self.moves.append(queue.raise_scores(self._new_scores(scores, i)))
            self.parts.append(queue.front())
        self.passes = list(accumulate((len(moves.passing) for moves in self.moves), initial=0))

    def unvisited_neighbours(self, i: int) -> list[int]:
        """Those of the vertex with the number i, just after its visit."""
        return [w for w in self.adjacency[self.order[i - 1]] if self.place[w] >= i]

    def visit_list(self, u: int, i: int) -> list[int]:
        """The numbers up to i of the neighbours of `u`, with the one that counts most first."""
        numbers = (self.place[w] + 1 for w in self.adjacency[u] if self.place[w] < i)
        return sorted(numbers, reverse=self.method.prefers_latest)

    def class_after(self, i: int) -> Sequence[int]:
        """The class that CCLexDFS refines after i visits. It is empty in the middle of a class."""
        if not self.classes or i == len(self.order):
            return ()
        members = self.classes[self.class_of[self.order[i]] - 1]
        return members if members[0] == self.order[i] else ()

    def _new_scores(self, scores: Sequence[int], i: int) -> dict[int, int]:
        """The scores that visit number i changes. A set of numbers is held as binary digits."""
        if self.name == CCLEXDFS:
            gains = {u: sum(1 << k for k in self.visit_list(u, i)) for u in self.class_after(i)}
            return {u: scores[u] + gain for u, gain in gains.items() if gain}
        worth = i if self.method.prefers_latest else len(scores) + 1 - i
        neighbours = self.unvisited_neighbours(i)
        if self.method.is_lexicographic:
            return {w: scores[w] + (1 << worth) for w in neighbours}
        return {w: worth for w in neighbours if worth > scores[w]}


def start_with_passing(doc: Document) -> int | None:
    """A start from which LexDFS makes a passing move. On a large graph, only a few are tried."""
    tries = max(2, _SEARCH_BUDGET // max(1, doc.n + len(doc.edges)))
    busiest = sorted(range(doc.n), key=lambda u: -len(doc.adjacency[u]))[:tries]
    return next(
        (u for u in busiest if SearchRun(doc, "lexdfs", tie_order(doc, u)).passes[-1]), None
    )


class _Queue:
    """The unvisited vertices, sorted by falling score and then by the tie order."""

    def __init__(self, scores: list[int], ties: Sequence[int]) -> None:
        self.scores, self.ties, self.rank = scores, ties, inverse(ties)
        self.entries = sorted(map(self._entry, ties))

    def _entry(self, u: int) -> tuple[int, int]:
        return -self.scores[u], self.rank[u]

    def _above(self, score: int) -> int:
        """How many vertices have a higher score."""
        return bisect_left(self.entries, (-score, 0))

    def front(self) -> Parts:
        parts = groupby(self.entries[:MOST_SHOWN], itemgetter(0))
        return tuple(tuple(self.ties[rank] for _, rank in part) for _, part in parts)

    def remove(self, u: int) -> None:
        del self.entries[bisect_left(self.entries, self._entry(u))]

    def raise_scores(self, new: Mapping[int, int]) -> Moves:
        raised = sorted(new, key=self._entry)
        for u in raised:
            self.remove(u)
        passing, splits = [], 0
        for old, group in groupby(raised, self.scores.__getitem__):
            members, ahead = list(group), self._above(old)
            splits += self._above(old - 1) > ahead or len({new[u] for u in members}) > 1
            for u in members:
                if (first := self._above(new[u] - 1)) < ahead:
                    passed = self.entries[first : min(ahead, first + MOST_SHOWN)]
                    passing.append(
                        Passing(u, tuple(self.ties[k] for _, k in passed), ahead - first)
                    )
        for u in raised:
            self.scores[u] = new[u]
            insort(self.entries, self._entry(u))
        return Moves(tuple(raised), tuple(passing), splits)
