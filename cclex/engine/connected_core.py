"""The core of a graph: a connected induced cocomparability subgraph with many edges.

A growth builds such a subgraph greedily: it starts from one vertex, and tries to add the neighbours
of the vertices kept so far, one at a time. A vertex that is rejected would also be rejected later,
so each is tried once. The core is the best result of many growths. It need not be the best
possible.
"""

import random
from collections.abc import Callable, Collection, Iterator, Sequence
from heapq import heappop, heappush
from itertools import islice
from typing import NamedTuple, TypeAlias

from cclex.engine.adjacency_lists import Adjacency, components
from cclex.engine.incremental_recognition import GrowingSubgraph

# The effort is counted and not timed, so that every machine finds the same core.
_WORK = 400_000_000  # in the units of `GrowingSubgraph.work`
_STARTS = 12
_REGROWTHS = 150
_REPORT_EVERY = 250  # vertices

Progress: TypeAlias = Callable[[int, int], None]  # the growth's number, and the vertices it tried
# A rule gives a vertex's priority from three numbers: the vertex, its number of kept neighbours,
# and the turn on which the first of those was kept. The vertex with the least priority is tried
# next, and ties go to the lowest vertex.
Rule: TypeAlias = Callable[[int, int, int], tuple[float, ...]]


class GrowthPlan(NamedTuple):
    start: int
    rule: Rule


class CoreSearch:
    """Runs growths, and keeps in `best` the vertices of the subgraph with the most edges."""

    def __init__(self, adjacency: Adjacency, progress: Progress) -> None:
        self.adjacency, self.progress = adjacency, progress
        self.degree = [len(row) for row in adjacency]
        self.subgraph = GrowingSubgraph(adjacency)
        self.best: list[int] = []
        self.edges = -1
        self.growths = 0

    def run(self, growth: GrowthPlan) -> None:
        self.growths += 1
        self.subgraph.clear()
        inside: dict[int, int] = {}
        reached: dict[int, int] = {}
        tried: set[int] = set()
        queue: list[tuple[tuple[float, ...], int]] = [((), growth.start)]
        while queue:
            if (v := heappop(queue)[1]) in tried:
                continue
            if len(tried) % _REPORT_EVERY == 0:
                self.progress(self.growths, len(tried))
            tried.add(v)
            if self.subgraph.add(v):
                for u in self.adjacency[v]:
                    if u not in tried:
                        inside[u] = inside.get(u, 0) + 1
                        key = growth.rule(u, inside[u], reached.setdefault(u, len(tried)))
                        heappush(queue, (key, u))
        self.subgraph.work += 300 * sum(inside.values())  # the cost of the priority queue
        # A tie replaces the best core, so that later growths start from a different subgraph.
        if self.subgraph.edges >= self.edges:
            self.best, self.edges = list(self.subgraph.place), self.subgraph.edges

    def plain_rules(self) -> list[Rule]:
        """Five rules: most kept neighbours first, highest degree first, and breadth first.

        The first and the last of those come twice, with and without ties broken by degree.
        """
        degree = self.degree
        return [
            lambda v, inside, _: (-inside, -degree[v]),
            lambda v, inside, _: (-inside,),
            lambda v, _, __: (-degree[v],),
            lambda v, _, turn: (turn,),
            lambda v, _, turn: (turn, -degree[v]),
        ]

    def along_path(self, root: int) -> GrowthPlan:
        """A growth that first adds a path that touches many edges. On a tree it is optimal."""
        path = _heavy_path(self.adjacency, _heavy_path(self.adjacency, root)[0])
        on_path = set(path)
        return GrowthPlan(
            path[0], lambda v, inside, _: (v not in on_path, -inside, -self.degree[v])
        )

    def regrowths(self) -> Iterator[GrowthPlan]:
        """Growths that prefer the vertices of the best core so far, with a random change.

        Each either starts at a vertex adjacent to the core, or stops preferring part of the core.
        """
        chance = random.Random(0)
        while True:
            kept = set(self.best)
            beside = [u for v in self.best for u in self.adjacency[v] if u not in kept]
            if not beside:
                return
            newcomer = chance.choice(beside)
            (nearest,) = components(self.adjacency, [newcomer], kept | {newcomer})
            if chance.random() < 0.5:
                start, dropped = newcomer, []
            else:
                size = 1 + int(len(kept) * chance.random() ** 2 / 2)
                start, dropped = nearest[-1], nearest[1 : 1 + size]
            yield GrowthPlan(start, self._preferring(kept.difference(dropped), chance))

    def _preferring(self, preferred: Collection[int], chance: random.Random) -> Rule:
        weight = chance.choice((0.1, 1, 10))
        bonus = [weight * chance.random() * degree**0.5 for degree in self.degree]
        return lambda v, inside, _: (v not in preferred, -inside - bonus[v])


def connected_core(adjacency: Adjacency, progress: Progress = lambda *_: None) -> list[int]:
    """The core's vertices, in increasing order. No vertex adjacent to the core can join it.

    Each of the `plain_rules` is run from the first vertex of highest degree, whatever that costs.
    Most other growths run only while the limit `_WORK` allows.
    """
    if not adjacency:
        return []
    search = CoreSearch(adjacency, progress)
    degree, rules = search.degree, search.plain_rules()
    by_degree = sorted(range(len(adjacency)), key=lambda v: -degree[v])
    for rule in rules:
        search.run(GrowthPlan(by_degree[0], rule))
    starts: set[int] = set()
    for part in components(adjacency, by_degree):
        if sum(degree[v] for v in part) > 2 * search.edges:
            search.run(search.along_path(part[0]))
            if part[0] != by_degree[0]:
                search.run(GrowthPlan(part[0], rules[0]))
            starts.update(part)
    others = [v for v in by_degree[1:] if v in starts][:_STARTS]
    further = (GrowthPlan(v, rule) for v in others for rule in rules[:3])
    regrowths = islice(search.regrowths(), min(_REGROWTHS, 2 * len(adjacency)))
    for growths, allowed in ((further, 0.6 * _WORK), (regrowths, _WORK)):
        for growth in growths:
            if search.subgraph.work >= allowed:
                break
            search.run(growth)
    return sorted(search.best)


def _heavy_path(adjacency: Adjacency, root: int) -> Sequence[int]:
    """The path that touches the most edges, among the shortest paths from any vertex to `root`.

    The path is listed from its far end to `root`.
    """
    depth, before = {root: 0}, {root: root}
    weight = {root: len(adjacency[root])}
    queue = [root]
    for v in queue:
        for u in adjacency[v]:
            if u not in depth:
                depth[u] = depth[v] + 1
                queue.append(u)
            through = weight[v] + len(adjacency[u]) - 1
            if depth[u] > depth[v] and through > weight.get(u, -1):
                weight[u], before[u] = through, v
    path = [max(queue, key=weight.__getitem__)]
    while path[-1] != root:
        path.append(before[path[-1]])
    return path
