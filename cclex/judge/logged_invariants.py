"""The paper's invariants on another program's trace, which may be wrong or lack kinds of event.

Such a trace cannot be replayed, so each invariant is checked on just the events that state it.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

from cclex.engine import events as ev
from cclex.engine.searches import find_violation
from cclex.engine.umbrella import find_umbrella
from cclex.judge.trace_checks import Judgement
from cclex.run.invariants import BrokenInvariant, Invariant, mask_of, one_of
from cclex.run.recording import Trace
from cclex.run.trace_jsonl import UNSTATED

# An invariant can be checked only if the trace has an event of one of these kinds.
NEEDS = {
    Invariant.LEMMA_1: ("label",),
    Invariant.LEMMA_2: ("class",),
    Invariant.LEMMA_3: ("class",),
    Invariant.SMALLEST_LABEL: ("class",),
    Invariant.LEMMA_4: ("refined", "done"),
    Invariant.UMBRELLA_FREE: ("done",),
    Invariant.FOUR_POINT: ("done",),
}


def check(judgement: Judgement) -> list[BrokenInvariant]:
    """The first failure of each invariant from the trace's first wrong step on, earliest first."""
    if judgement.fault is None:
        return []
    checker = _LoggedChecker(judgement.trace, "bin_move" in judgement.kinds)
    first: dict[Invariant, BrokenInvariant] = {}
    for step, event in enumerate(judgement.trace.events, 1):
        for failure in checker.follow(step, event):
            if step >= judgement.fault.event:
                first.setdefault(failure.invariant, failure)
    return list(first.values())


def checked(trace: Trace) -> set[Invariant]:
    """The invariants that can be checked, because the trace has the events that they need."""

    def states(invariant: Invariant, event: ev.Event) -> bool:
        if isinstance(event, ev.Finished):
            return event.kind in NEEDS[invariant] and _is_ordering(event.tau, trace)
        if isinstance(event, ev.ClassFormed) and invariant is Invariant.SMALLEST_LABEL:
            return event.label != UNSTATED
        return event.kind in NEEDS[invariant]

    return {invariant for invariant in NEEDS if any(states(invariant, e) for e in trace.events)}


def obstacle(invariant: Invariant, trace: Trace) -> str:
    """A clause on why an invariant that is not in `checked` cannot be checked."""
    logged = {event.kind for event in trace.events}.intersection(NEEDS[invariant])
    if "class" in logged:
        return "the “class” events of the trace have no “label”"
    if "done" in logged:
        return "the τ of the “done” event does not list each vertex once"
    return f"the trace has no “{'” or “'.join(NEEDS[invariant])}” event"


def _is_ordering(tau: Sequence[int], trace: Trace) -> bool:
    return len(tau) == len(set(tau)) == len(trace.problem.sigma)


class _LoggedChecker:
    """Checks the invariants event by event. Vertex sets are bit masks, as lemmas cover n² pairs."""

    def __init__(self, trace: Trace, has_moves: bool) -> None:
        self.trace, self.has_moves = trace, has_moves
        problem = trace.problem
        self.near = [mask_of(row) for row in problem.adjacency]
        self.everyone = self.unvisited = (1 << len(self.near)) - 1
        # The non-neighbours to the right in sigma, and those to the left.
        self.above, self.below = [0] * len(self.near), [0] * len(self.near)
        left = 0
        for v in problem.sigma:
            self.below[v] = left & ~self.near[v]
            left |= 1 << v
            self.above[v] = self.everyone & ~left & ~self.near[v]
        self.first_label: dict[int, int] = {}
        self.with_label: defaultdict[int, int] = defaultdict(int)
        self.label: dict[int, int] = {}
        self.classes = self.refined = self.placed = self.step = 0

    def follow(self, step: int, event: ev.Event) -> Iterator[BrokenInvariant]:
        self.step = step
        match event:
            case ev.Labelled(u, label):
                yield from self._labelled(u, label)
            case ev.BinMoved(u, _, label):
                self.label[u] = label
            case ev.ClassFormed(i) if i == self.classes + 1:
                yield from self._raised_labels()
                yield from self._class_formed(event)
            case ev.Refined(i, vertices) if i == self.refined + 1:
                self.refined = i
                yield from self._lemma_4(vertices)
            case ev.Finished(tau) if _is_ordering(tau, self.trace):
                self.placed, adjacency = 0, self.trace.problem.adjacency
                yield from self._lemma_4(tau)
                if triple := find_umbrella(adjacency, tau):
                    yield BrokenInvariant(Invariant.UMBRELLA_FREE, step, triple)
                if triple := find_violation(adjacency, tau):
                    yield BrokenInvariant(Invariant.FOUR_POINT, step, triple)

    def _labelled(self, u: int, label: int) -> Iterator[BrokenInvariant]:
        if u in self.first_label:
            return
        for other, holders in self.with_label.items():
            if other >= label and (wrong := self.above[u] & holders):
                yield BrokenInvariant(
                    Invariant.LEMMA_1, self.step, (u, one_of(wrong)), (label, other)
                )
            if other <= label and (wrong := self.below[u] & holders):
                yield BrokenInvariant(
                    Invariant.LEMMA_1, self.step, (one_of(wrong), u), (other, label)
                )
        self.first_label[u] = self.label[u] = label
        self.with_label[label] |= 1 << u

    def _raised_labels(self) -> Iterator[BrokenInvariant]:
        """Lemma 1 among the unvisited vertices, once the class before has raised their labels."""
        if not self.has_moves or len(self.first_label) < len(self.near):
            return
        bins: defaultdict[int, list[int]] = defaultdict(list)
        for u, label in self.label.items():
            if self.unvisited >> u & 1:
                bins[label].append(u)
        rivals = 0
        for label in sorted(bins, reverse=True):
            rivals |= mask_of(bins[label])
            for u in bins[label]:
                if wrong := self.above[u] & rivals:
                    v = one_of(wrong)
                    yield BrokenInvariant(
                        Invariant.LEMMA_1, self.step, (u, v), (label, self.label[v])
                    )
                    return

    def _class_formed(self, event: ev.ClassFormed) -> Iterator[BrokenInvariant]:
        members, step = list(dict.fromkeys(event.vertices)), self.step
        for u in members:
            if higher := self.above[u] & self.unvisited:
                yield BrokenInvariant(Invariant.LEMMA_2, step, (u, one_of(higher)))
        waiting = self.unvisited & ~mask_of(members)
        for u, above in enumerate(self.above):
            if waiting >> u & 1 and not above & self.unvisited:
                yield BrokenInvariant(Invariant.LEMMA_2, step, (u,))
        apart = ((u, v) for u, v in combinations(members, 2) if not self.near[u] >> v & 1)
        if pair := next(apart, None):
            yield BrokenInvariant(Invariant.LEMMA_3, step, pair)
        visited = len(self.near) - self.unvisited.bit_count()
        if members and event.label not in (visited, UNSTATED):
            yield BrokenInvariant(
                Invariant.SMALLEST_LABEL, step, tuple(members), (event.label, visited)
            )
        self.classes, self.unvisited = event.layer, waiting

    def _lemma_4(self, vertices: Sequence[int]) -> Iterator[BrokenInvariant]:
        for v in vertices:
            if not self.placed >> v & 1 and (earlier := self.below[v] & self.placed):
                yield BrokenInvariant(Invariant.LEMMA_4, self.step, (one_of(earlier), v))
            self.placed |= 1 << v
