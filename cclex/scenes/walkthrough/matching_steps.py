"""Matches the steps of two runs on the same vertices, by what each step is about.

A step is about a vertex that gets its label, a class, a pivot on a class, and so on. A class stands
for the class of the other run that has most of its vertices, whatever their numbers are.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from cclex.engine import events as ev
from cclex.graph.document import Document
from cclex.run.recording import record
from cclex.scenes.walkthrough.run_step import levels_of

# How a step compares with the other run: it does the same, it differs, or it has no match there.
Likeness: TypeAlias = Literal["s", "d", "n"]


class Subject(NamedTuple):
    """What an event is about. `part` tells apart the events that one actor causes."""

    kind: str
    layer: int = 0
    actor: int = -1
    part: Hashable = None


class Run:
    """A run's events, with what each is about and what it does."""

    def __init__(self, doc: Document) -> None:
        self.events = events = record(doc.problem).events
        self.levels = levels_of(events)
        self.labels = {e.vertex: e.label for e in events if isinstance(e, ev.Labelled)}
        self.classes = [frozenset(e.vertices) for e in events if isinstance(e, ev.ClassFormed)]
        self.layer_of = {v: i for i, members in enumerate(self.classes, 1) for v in members}
        self.tau = [v for e in events if isinstance(e, ev.Refined) for v in e.vertices]
        self.subjects = [self._subject(event) for event in events]
        self.splits: set[tuple[int, int, int]] = set()  # pivot, front part, whole sub-class
        self.deeds = list(self._deeds())
        self.tick_of: dict[Subject, int] = {}
        for tick, subject in enumerate(self.subjects, 1):
            self.tick_of.setdefault(subject, tick)
            self.tick_of.setdefault(Subject(*subject[:3]), tick)

    def ticks(self, level: str) -> Sequence[int]:
        return self.levels.get(level, self.levels["step"])

    def step(self, level: str, index: int) -> Sequence[Hashable]:
        """What the step does."""
        ticks = self.ticks(level)
        return self.deeds[ticks[index - 1] if index else 0 : ticks[index]]

    def _subject(self, event: ev.Event) -> Subject:
        match event:
            case ev.Labelled(vertex):
                return Subject(event.kind, actor=vertex)
            case ev.ClassFormed(layer) | ev.RefineStarted(layer) | ev.Refined(layer):
                return Subject(event.kind, layer)
            case ev.BinMoved(vertex, by):
                return Subject(event.kind, actor=by, part=vertex)
            case ev.Popped(layer, pivot):
                return Subject(event.kind, layer, pivot)
            case ev.Pulled(pivot, vertex):
                return Subject("work", self.layer_of[vertex], pivot, vertex)
            case ev.Split(pivot, vertices) | ev.KeptWhole(pivot, vertices):
                return Subject("work", self.layer_of[vertices[0]], pivot, ("cut", min(vertices)))
            case ev.Pushed(_, pivot, neighbours):
                return Subject(event.kind, actor=pivot, part=min(neighbours))
        return Subject(event.kind)

    def _deeds(self) -> Iterator[Hashable]:
        """The events. A split comes with the sub-class that it cuts, as a set of bits."""
        sub_classes = [0, *map(_bits, self.classes)]
        sub_class_of = dict(self.layer_of)
        for event in self.events:
            if not isinstance(event, ev.Split):
                yield event
                continue
            k, front = sub_class_of[event.vertices[0]], _bits(event.vertices)
            yield event, sub_classes[k]
            self.splits.add((event.pivot, front, sub_classes[k]))
            sub_classes[k] ^= front
            sub_class_of.update(dict.fromkeys(event.vertices, len(sub_classes)))
            sub_classes.append(front)


def _bits(vertices: Sequence[int] | frozenset[int]) -> int:
    return sum(1 << v for v in vertices)


class Matching:
    """Leads from each step of `run` to the step of `other` that is about the same thing."""

    def __init__(self, run: Run, other: Run) -> None:
        self.run, self.other = run, other
        shared = (Counter(other.layer_of[v] for v in sorted(members)) for members in run.classes)
        self._layers = [0, *(counts.most_common(1)[0][0] for counts in shared)]

    def tick(self, level: str, tick: int) -> int:
        """Where the matching step ends. With no match, the latest event that has one counts."""
        ticks, others = self.run.ticks(level), self.other.ticks(level)
        index = min(bisect_left(ticks, tick), len(ticks) - 1)
        if not index:
            return 0
        earlier = (self._find([subject]) for subject in self.run.subjects[ticks[index - 1] :: -1])
        found = self._find(self.run.subjects[ticks[index - 1] : ticks[index]])
        return others[bisect_left(others, found or next(filter(None, earlier), 0))]

    def likenesses(self, level: str) -> list[Likeness]:
        """How each step of `run` compares with its match."""
        found: list[Likeness] = ["s"]
        others = self.other.ticks(level)
        for start, end in pairwise(self.run.ticks(level)):
            if tick := self._find(self.run.subjects[start:end]):
                match = self.other.step(level, bisect_left(others, tick))
                found.append("s" if match == self.run.deeds[start:end] else "d")
            else:
                found.append("n")
        return found

    def first_difference(self, level: str) -> int | None:
        """The index of the first step at which the two runs do different things."""
        steps = range(min(len(self.run.ticks(level)), len(self.other.ticks(level))))
        return next(
            (k for k in steps if self.run.step(level, k) != self.other.step(level, k)), None
        )

    def _find(self, subjects: Sequence[Subject]) -> int:
        """The other run's tick for the first of `subjects` that it has, or 0."""
        tick_of = self.other.tick_of
        for kind, layer, actor, part in subjects:
            whole = (kind, self._layers[layer], actor)
            if tick := tick_of.get(Subject(*whole, part)) or tick_of.get(Subject(*whole)):
                return tick
        return 0
