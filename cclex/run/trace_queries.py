"""Questions about a trace. A step is the number of an event, from 1."""

from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from cclex.engine import events as ev
from cclex.run.recording import vertices_in

_WHOLE_ORDERS = (ev.OrderTaken, ev.ClassesOrdered, ev.Finished)


def classes_of(events: Sequence[ev.Event]) -> list[int]:
    """The number of the class that each event concerns, or 0 if it concerns no one class."""
    found, latest = [], 0
    for event in events:
        latest = 0 if isinstance(event, _WHOLE_ORDERS) else getattr(event, "layer", latest)
        found.append(latest)
    return found


@dataclass(frozen=True)
class Condition:
    """Selects events by kind, vertex, class or pseudocode line. An empty field is ignored."""

    kinds: Collection[str] = ()
    vertices: Collection[int] = ()
    classes: Collection[int] = ()
    lines: Collection[ev.Line] = ()

    def steps(
        self, events: Sequence[ev.Event], need_all: bool, classes: Sequence[int] | None = None
    ) -> list[int]:
        """The steps that match all the non-empty fields if `need_all`, or else any of them.

        `classes` gives the class of each event, for a trace on which `classes_of` would be wrong.
        """
        combine = all if need_all else any
        asked = [bool(part) for part in (self.kinds, self.vertices, self.classes, self.lines)]
        vertices, steps = set(self.vertices), []
        for step, (event, i) in enumerate(
            zip(events, classes or classes_of(events), strict=True), 1
        ):
            named = vertices_in(event) if vertices and not isinstance(event, _WHOLE_ORDERS) else ()
            answers = (
                event.kind in self.kinds,
                not vertices.isdisjoint(named),
                i in self.classes,
                event.line in self.lines,
            )
            if combine(answer for answer, wanted in zip(answers, asked, strict=True) if wanted):
                steps.append(step)
        return steps


def story(events: Sequence[ev.Event], vertex: int) -> list[int]:
    """The steps that label, move, push, pop or place `vertex`, but not its effects on others."""

    def subject(event: ev.Event) -> Sequence[int]:
        match event:
            case ev.Labelled() | ev.BinMoved() | ev.Pulled():
                return [event.vertex]
            case ev.Pushed() | ev.Popped():
                return [event.pivot]
            case ev.ClassFormed() | ev.Split() | ev.Refined():
                return event.vertices
        return ()

    return [step for step, event in enumerate(events, 1) if vertex in subject(event)]


def logged_story(events: Sequence[ev.Event], vertex: int) -> list[int]:
    """The steps of another program's trace that name `vertex` in any role, even as a pivot.

    A logged linked list counts only if the links and pointers that name the vertex have changed.
    """
    steps, before = [], None
    for step, event in enumerate(events, 1):
        if vertex not in vertices_in(event):
            continue
        if isinstance(event, ev.ListLogged):
            now = {
                (type(item), item) for item in (*event.nodes, *event.sub_classes) if vertex in item
            }
            if now == before:
                continue
            before = now
        steps.append(step)
    return steps


def stretch_ends(owners: Sequence[Hashable | None]) -> list[int]:
    """The last step of each run of consecutive steps that have the same value in `owners`.

    Steps whose value is None are left out.
    """
    pairs = pairwise([*owners, None])
    return [step for step, (now, after) in enumerate(pairs, 1) if now is not None and now != after]


class Precedence(NamedTuple):
    """`first` precedes `second` in tau because of the event at `step`."""

    cause: Literal["layers", "pivot", "ties"]
    first: int
    second: int
    step: int


def precedence(events: Sequence[ev.Event], u: int, v: int) -> Precedence | None:
    """Which of u and v comes first in tau, and why. None if the trace ends before that is known."""
    tie = None
    for step, event in enumerate(events, 1):
        if isinstance(event, ev.ClassFormed | ev.Split):
            if (u in event.vertices) != (v in event.vertices):
                first, second = (u, v) if u in event.vertices else (v, u)
                return Precedence(
                    "pivot" if isinstance(event, ev.Split) else "layers", first, second, step
                )
        elif isinstance(event, ev.ClassesOrdered):
            first, second = sorted((u, v), key=event.pi.index)
            tie = Precedence("ties", first, second, step)
        elif isinstance(event, ev.Refined) and u in event.vertices:
            return tie
    return None


def logged_precedence(
    events: Sequence[ev.Event], layer: Sequence[int], u: int, v: int
) -> Precedence | None:
    """Like `precedence`, for another program's trace, which may leave out kinds of event."""
    for step, event in enumerate(events, 1):
        if not isinstance(event, ev.ClassFormed | ev.Split | ev.Refined | ev.Finished):
            continue
        listed = event.tau if isinstance(event, ev.Finished) else event.vertices
        inside = [w for w in dict.fromkeys(listed) if w in (u, v)]
        if not inside:
            continue
        first, second = inside[0], u + v - inside[0]
        if len(inside) == 2:
            if isinstance(event, ev.Refined | ev.Finished):
                return Precedence("ties", first, second, step)
        elif isinstance(event, ev.Split):
            if layer[u] == layer[v]:
                return Precedence("pivot", first, second, step)
        elif layer[first] < layer[second]:
            return Precedence("layers", first, second, step)
    return None
