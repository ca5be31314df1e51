"""The paper's invariants, checked on the replayed state and so independently of the engine."""

from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from itertools import combinations
from typing import NamedTuple

from cclex.engine import events as ev
from cclex.engine.searches import find_violation
from cclex.engine.umbrella import find_umbrella
from cclex.run.recording import Trace
from cclex.run.replay import State


class Invariant(Enum):
    LEMMA_1 = "Lemma 1"
    LEMMA_2 = "Lemma 2"
    LEMMA_3 = "Lemma 3"
    SMALLEST_LABEL = "The smallest label rule"
    IN_PLACE = "The in-place rule"
    LEMMA_4 = "Lemma 4"
    UMBRELLA_FREE = "Umbrella-freeness"
    FOUR_POINT = "The 4 point condition"


class BrokenInvariant(NamedTuple):
    invariant: Invariant
    step: int  # the number of the event, from 1
    vertices: tuple[int, ...]
    numbers: tuple[int, ...] = ()


def check(trace: Trace) -> list[BrokenInvariant]:
    """The first failure of each invariant, earliest first. The trace must replay without error."""
    checker = _Checker(trace)
    first: dict[Invariant, BrokenInvariant] = {}
    for event in trace.events:
        for failure in checker.follow(event):
            first.setdefault(failure.invariant, failure)
    return list(first.values())


def mask_of(vertices: Iterable[int]) -> int:
    return sum(1 << v for v in vertices)


def one_of(mask: int) -> int:
    return mask.bit_length() - 1


class _Checker:
    """Checks the invariants event by event. Vertex sets are bit masks, as lemmas cover n² pairs."""

    def __init__(self, trace: Trace) -> None:
        self.adjacency = trace.problem.adjacency
        self.state = State(len(self.adjacency))
        self.near = [mask_of(row) for row in self.adjacency]
        self.above = [0] * self.state.n  # the non-neighbours to the right in sigma
        self.unvisited = (1 << self.state.n) - 1
        self.placed = 0
        self.step = 0
        self.labels_changed = False

    def follow(self, event: ev.Event) -> Iterator[BrokenInvariant]:
        state = self.state
        self.step += 1
        parts = state.parts
        if isinstance(event, ev.ClassFormed):
            yield from self._class_formed(event.vertices)
        state.apply(event)
        match event:
            case ev.OrderTaken(sigma):
                right = 0
                for v in reversed(sigma):
                    self.above[v] = right & ~self.near[v]
                    right |= 1 << v
            case ev.Labelled(u, label):
                rivals = mask_of(v for v, other in state.label.items() if other >= label)
                yield from self._lemma_1(u, rivals)
            case ev.BinMoved():
                self.labels_changed = True
            case ev.Split() | ev.KeptWhole() | ev.Refined():
                before = [v for part in parts for v in part.vertices]
                if isinstance(event, ev.Refined):
                    yield from self._in_place(before, event.vertices)
                    yield from self._lemma_4(event.vertices)
                else:
                    yield from self._in_place(before, [v for p in state.parts for v in p.vertices])
            case ev.Finished(tau):
                if triple := find_umbrella(self.adjacency, tau):
                    yield BrokenInvariant(Invariant.UMBRELLA_FREE, self.step, triple)
                if triple := find_violation(self.adjacency, tau):
                    yield BrokenInvariant(Invariant.FOUR_POINT, self.step, triple)

    def _lemma_1(self, u: int, rivals: int) -> Iterator[BrokenInvariant]:
        """Lemma 1: no later non-neighbour of u is in `rivals`, whose labels are at least u's."""
        if wrong := self.above[u] & rivals:
            v, label = one_of(wrong), self.state.label
            yield BrokenInvariant(Invariant.LEMMA_1, self.step, (u, v), (label[u], label[v]))

    def _class_formed(self, members: Sequence[int]) -> Iterator[BrokenInvariant]:
        bins, visited = self.state.bins, len(self.state.layer_of)
        rivals = 0
        for label in sorted(bins, reverse=True) if self.labels_changed else ():
            rivals |= mask_of(bins[label])
            for u in bins[label]:
                if self.above[u] & rivals:
                    yield from self._lemma_1(u, rivals)
        self.labels_changed = False

        for u in members:
            if higher := self.above[u] & self.unvisited:
                yield BrokenInvariant(Invariant.LEMMA_2, self.step, (u, one_of(higher)))
        maximal = {u for row in bins.values() for u in row if not self.above[u] & self.unvisited}
        if missing := maximal.difference(members):
            yield BrokenInvariant(Invariant.LEMMA_2, self.step, (min(missing),))
        for u, v in combinations(members, 2):
            if not self.near[u] >> v & 1:
                yield BrokenInvariant(Invariant.LEMMA_3, self.step, (u, v))
                break
        if (smallest := min(bins)) != visited:
            yield BrokenInvariant(
                Invariant.SMALLEST_LABEL, self.step, bins[smallest], (smallest, visited)
            )
        self.unvisited &= ~mask_of(members)

    def _in_place(self, before: Sequence[int], after: Sequence[int]) -> Iterator[BrokenInvariant]:
        for was, now in zip(before, after, strict=True):
            if was != now:
                yield BrokenInvariant(Invariant.IN_PLACE, self.step, (now, was))
                return

    def _lemma_4(self, vertices: Sequence[int]) -> Iterator[BrokenInvariant]:
        for u in vertices:
            if later := self.above[u] & ~self.placed:
                yield BrokenInvariant(Invariant.LEMMA_4, self.step, (u, one_of(later)))
            self.placed |= 1 << u
