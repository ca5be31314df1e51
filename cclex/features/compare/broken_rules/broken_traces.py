"""The events that a program with one mistake would log.

The engine's own parts are called as such a program would call them: with the stack upside down,
for example, or with σ reversed.
"""

from collections.abc import Sequence
from dataclasses import replace

from cclex.engine import events as ev
from cclex.engine.cclexdfs import Entry, joined, refine, sort_adjacency, update_pivots
from cclex.engine.labels_and_classes import initial_labels, order_classes, partition_classes
from cclex.engine.linked_partition import LinkedPartition
from cclex.judge import common_mistakes
from cclex.judge.common_mistakes import Mistake
from cclex.run.recording import Problem
from cclex.run.replay import State


def broken_events(problem: Problem, mistake: Mistake) -> list[ev.Event]:
    """The trace for a mistake of `rules.RULES`."""
    events: list[ev.Event] = [ev.OrderTaken(problem.sigma)]
    if mistake is Mistake.LEFT:
        layer = _classes_from_the_left(problem, events)
    elif mistake is Mistake.NEVER_RAISED:
        layer = _classes_by_first_label(problem, events)
    else:
        layer = partition_classes(problem.adjacency, problem.sigma, events.append)
    classes = order_classes(layer, problem.ties)
    later = sort_adjacency(problem.adjacency, joined(classes), layer)
    if mistake is Mistake.NEXT_CLASS:
        later = [[w for w in row if layer[w] == layer[u] + 1] for u, row in enumerate(later)]
    events.append(ev.ClassesOrdered(tuple(joined(classes))))
    stacks: list[list[Entry]] = [[] for _ in range(len(classes) + 1)]
    chain, tau = LinkedPartition(len(layer)), []
    for i, members in enumerate(classes, 1):
        stack = stacks[i][::-1] if mistake is Mistake.QUEUE else list(stacks[i])
        tau_i = refine(chain, i, members, stack, events.append)
        if mistake is Mistake.OUT_OF_PLACE:
            tau_i = _refined_out_of_place(members, stacks[i])
            events[-1] = ev.Refined(i, tuple(tau_i))
        pushed = members if mistake is Mistake.PUSHED_BY_PI else tau_i
        update_pivots(pushed, later, layer, stacks, events.append)
        tau += tau_i
    return [*events, ev.Finished(tuple(tau))]


def _classes_from_the_left(problem: Problem, events: list[ev.Event]) -> list[int]:
    mirrored: list[ev.Event] = []
    layer = partition_classes(problem.adjacency, problem.sigma[::-1], mirrored.append)
    # The labels and the members of a class are logged in the same order as in a right run.
    events += mirrored[: len(layer)][::-1]
    for event in mirrored[len(layer) :]:
        if isinstance(event, ev.ClassFormed):
            events.append(replace(event, vertices=event.vertices[::-1]))
        else:
            events.append(event)
    return layer


def _classes_by_first_label(problem: Problem, events: list[ev.Event]) -> list[int]:
    labels = initial_labels(problem.adjacency, problem.sigma, events.append)
    events.append(ev.BinsFilled())
    number = {label: i for i, label in enumerate(sorted(set(labels)), 1)}
    layer = [number[label] for label in labels]
    for i, members in enumerate(order_classes(layer, problem.sigma), 1):
        events.append(ev.ClassFormed(i, labels[members[0]], tuple(members)))
    return layer


def _refined_out_of_place(members: list[int], stack: Sequence[Entry]) -> list[int]:
    parts = [members]
    for _, neighbours in reversed(stack):
        parts = common_mistakes.split(parts, neighbours, Mistake.OUT_OF_PLACE)
    return joined(parts)


def first_pass(events: Sequence[ev.Event]) -> tuple[int, int, int] | None:
    """Where splitting out of place first lets a vertex pass another sub-class.

    It gives the tick of that pivot's first move, a vertex that passes, and a vertex that is passed.
    """
    neighbours = {(e.layer, e.pivot): e.neighbours for e in events if isinstance(e, ev.Pushed)}
    parts: list[list[int]] = []
    for tick, event in enumerate(events, 1):
        if isinstance(event, ev.RefineStarted):
            parts = [list(event.vertices)]
        elif isinstance(event, ev.Popped):
            near = neighbours[event.layer, event.pivot]
            moved = common_mistakes.split(parts, near, Mistake.OUT_OF_PLACE)
            parts = common_mistakes.split(parts, near)
            for passing, passed in zip(moved, parts, strict=True):
                if passing != passed:
                    return tick + 1, passing[0], passed[0]
    return None


class _QueueState(State):
    """A new pivot joins at the far end, so the pictures show the next pivot to leave first."""

    def apply(self, event: ev.Event) -> None:
        super().apply(event)
        if isinstance(event, ev.Pushed):
            layer = self.layer(event.layer)
            self._update(event.layer, layer._replace(stack=(layer.stack[-1], *layer.stack[:-1])))


class _OutOfPlaceState(State):
    """Once a pivot has made all its cuts, its neighbours' sub-classes go to the very front."""

    def apply(self, event: ev.Event) -> None:
        super().apply(event)
        if isinstance(event, ev.Split | ev.KeptWhole):
            near = set(self.pulled)
            if all((part[0] in near) == (part[-1] in near) for part, _ in self.parts):
                self._set_parts(sorted(self.parts, key=lambda part: part.vertices[0] not in near))


def initial_state(n: int, mistake: Mistake) -> State:
    """The state from which this mistake's events are replayed.

    An event does not say at which end a pivot waits, or where a new sub-class goes.
    """
    kinds = {Mistake.QUEUE: _QueueState, Mistake.OUT_OF_PLACE: _OutOfPlaceState}
    return kinds.get(mistake, State)(n)
