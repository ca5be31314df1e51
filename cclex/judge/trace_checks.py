"""Judges a trace by its meaning: an event is right if some right run could have written it.

Sigma fixes the classes. The tie order is inferred from the trace, and the engine's run with that
tie order is the right run. Each kind of event is compared with the right run, class by class. So a
trace may leave out whole kinds of event, and may list independent work in any order. Within a kind
that is logged, only events that change nothing may be missing, such as a pivot that splits nothing.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple, assert_never

from cclex.engine import events as ev
from cclex.engine.adjacency_lists import inverse
from cclex.engine.labels_and_classes import initial_labels, partition_classes
from cclex.judge.linked_lists import ListCheck
from cclex.judge.order_checks import deciding_pivot, first_difference_from_right, misplaced
from cclex.judge.step_rules import RULE_OF, Rule, miscount, miscounted
from cclex.judge.trace_ties import class_of, tells_order, ties_of
from cclex.run.recording import Trace, record
from cclex.run.replay import Layer, Part, Replay, State
from cclex.run.trace_jsonl import UNSTATED
from cclex.vertex_names import listing

_USES = ("pop", "pull", "split", "no_split")  # the kinds of event in which a pivot is used


class WrongEvent(NamedTuple):
    event: int  # its step, from 1
    phase: Literal["layers", "refinement"]
    cause: str
    rule: Rule
    vertices: tuple[int, ...]  # those that `cause` finds at fault


class _WrongError(Exception):
    """Raised for a wrong event. `in_layers` is True if wrong classes could be the cause.

    `vertices` are those at fault. `rule` is the rule that is broken. If it is None, the rule is
    `RULE_OF` the event's kind.
    """

    def __init__(
        self, cause: str, vertices: Iterable[int], in_layers: bool = False, rule: Rule | None = None
    ) -> None:
        self.cause, self.in_layers, self.rule = cause, in_layers, rule
        self.vertices = tuple(vertices)


class Judgement:
    """Judges a trace. `fault` is its first wrong event, if any; `right` the nearest right run."""

    def __init__(self, trace: Trace, names: Sequence[str]) -> None:
        self.trace, self.names, self.adjacency = trace, names, trace.problem.adjacency
        problem = trace.problem
        self.near = [set(row) for row in self.adjacency]
        self.labels = initial_labels(self.adjacency, problem.sigma, None)
        self.layer = partition_classes(self.adjacency, problem.sigma)
        self.right = record(replace(problem, ties=tuple(ties_of(trace, self.layer))))
        self.end = Replay(State(len(names)), self.right.events).state_at(len(self.right.events))
        self.place = inverse(self.end.tau)
        self.kinds = {event.kind for event in trace.events}
        self._tells_order = tells_order(trace)
        # By class and pivot: the sub-classes before the pivot is used, and those it splits off.
        self.met: dict[tuple[int, int], Sequence[Part]] = {}
        self.fronts: dict[tuple[int, int], set[frozenset[int]]] = {}
        for i, layer in enumerate(self.end.layers, 1):
            parts: Sequence[Part] = [Part(layer.ordered)]
            for (pivot, _), after in layer.rounds:
                self.met[i, pivot] = parts
                if len(after) > len(parts):
                    halves = ((frozenset(self.near[pivot].intersection(p)), p) for p, _ in parts)
                    self.fronts[i, pivot] = {h for h, p in halves if 0 < len(h) < len(p)}
                parts = after
        self._logged = {
            (event.kind, class_of(event, self.layer), event.pivot)
            for event in trace.events
            if isinstance(event, ev.Pushed | ev.Popped | ev.Pulled | ev.Split | ev.KeptWhole)
        }
        # By kind of event and class: how many of the class's pivots the trace has got past.
        self._next: defaultdict[tuple[str, int], int] = defaultdict(int)
        self._seen: set[object] = set()
        self._confirmed: set[int] = set()  # the classes that the trace has listed rightly
        self.fault = self._first_fault()

    def _first_fault(self) -> WrongEvent | None:
        for number, event in enumerate(self.trace.events, 1):
            try:
                self._check(event)
            except _WrongError as wrong:
                rule = wrong.rule or RULE_OF[event.kind]
                if not wrong.in_layers or self._is_past_layers(event):
                    return WrongEvent(number, "refinement", wrong.cause, rule, wrong.vertices)
                rule = rule if rule is Rule.LABELS else Rule.CLASSES
                return WrongEvent(number, "layers", wrong.cause, rule, wrong.vertices)
        return None

    def _is_past_layers(self, event: ev.Event) -> bool:
        """Whether the trace has shown that the classes which the event rests on are right."""
        classes = set(range(1, len(self.end.layers) + 1))
        match event:
            case ev.Pushed() | ev.Popped() | ev.Pulled() | ev.Split() | ev.KeptWhole():
                i = class_of(event, self.layer)
            case ev.RefineStarted() | ev.Refined() | ev.ListLogged():
                i = event.layer
            case ev.Finished():
                i = 0
            case _:
                return False
        return i in self._confirmed or classes <= self._confirmed

    def _listed(self, vertices: Iterable[int]) -> str:
        return listing([self.names[v] for v in vertices]) or "nothing"

    def _check(self, event: ev.Event) -> None:
        names, n = self.names, len(self.names)
        match event:
            case ev.OrderTaken(sigma):
                if sigma != self.trace.problem.sigma:
                    raise _WrongError("The run starts from a σ that is not the header’s.", (), True)
            case ev.Labelled(v, label):
                if label != self.labels[v]:
                    raise _WrongError(
                        f"{names[v]} gets the label {label}, but it should get {self.labels[v]}, "
                        "which is the number of vertices that come after it in σ and are not "
                        "adjacent to it.",
                        [v],
                        True,
                    )
            case ev.BinsFilled():
                pass
            case ev.ClassFormed(i, label, vertices):
                right = self._class(i, vertices)
                if label not in (right.label, UNSTATED):
                    raise _WrongError(
                        f"Class {i} is given the label {label}, but by then the smallest label is "
                        f"{right.label}, the number of vertices visited.",
                        (),
                        True,
                    )
            case ev.BinMoved():
                self._move(event)
            case ev.ClassesOrdered(pi):
                if sorted(pi) != list(range(n)):
                    fault = miscount(pi, range(n), names)
                    raise _WrongError(
                        f"π must list each vertex once, but it {fault}.", miscounted(pi, range(n))
                    )
            case ev.RefineStarted():
                self._keeps_class(event)
            case ev.Pushed() | ev.Popped() | ev.Pulled() | ev.Split() | ev.KeptWhole():
                self._pivot(event)
            case ev.Refined(_, vertices):
                right = self._keeps_class(event)
                self._in_order(vertices, right.tau)
            case ev.Finished(tau):
                self._result(tau)
            case ev.ListLogged():
                if event.layer:
                    self._class(event.layer)
                if faults := ListCheck(event, self.layer, names).faults:
                    raise _WrongError(faults[0].cause, faults[0].vertices)
            case _:
                assert_never(event)

    def _class(self, i: int, vertices: Sequence[int] | None = None) -> Layer:
        if not 1 <= i <= len(self.end.layers):
            raise _WrongError(
                f"There is no class {i}: σ gives the classes 1 to {len(self.end.layers)}.", (), True
            )
        right = self.end.layer(i)
        if vertices is not None and sorted(vertices) != sorted(right.members):
            raise _WrongError(
                f"Class {i} is given as {self._listed(vertices)}, but it should be "
                f"{self._listed(right.members)}. A class is the unvisited vertices with the "
                f"smallest label, which by then is {right.label}.",
                miscounted(vertices, right.members),
                True,
            )
        if vertices is not None:
            self._confirmed.add(i)
        return right

    def _keeps_class(self, event: ev.RefineStarted | ev.Refined) -> Layer:
        """Checks that the event lists each vertex of its class once, and returns the right class.

        If the program's classes still partition the vertices, the fault is put down to the classes.
        Otherwise it is put down to the refinement, which has lost or repeated a vertex.
        """
        i, right = event.layer, self._class(event.layer)
        fault = miscount(event.vertices, right.members, self.names)
        if fault and (i in self._confirmed or not self._has_other_classes(event)):
            when = "At the start of" if isinstance(event, ev.RefineStarted) else "After"
            raise _WrongError(
                f"{when} its refinement, class {i} {fault}. Refining only changes the order of a "
                f"class, so it must list each of {self._listed(right.members)} once.",
                miscounted(event.vertices, right.members),
                rule=Rule.VERTICES,
            )
        return self._class(i, event.vertices)

    def _has_other_classes(self, event: ev.RefineStarted | ev.Refined) -> bool:
        """Whether the program formed wrong classes, rather than breaking a class as it refined."""
        events = self.trace.events
        for other in events:
            if isinstance(other, ev.ClassFormed) and other.layer == event.layer:
                return sorted(other.vertices) != sorted(self.end.layer(event.layer).members)
        alike = (e for e in events if isinstance(e, ev.RefineStarted | ev.Refined))
        listed = [v for other in alike if other.kind == event.kind for v in other.vertices]
        return len(listed) == len(set(listed)) == len(self.names)

    def _move(self, event: ev.BinMoved) -> None:
        v, by, name, layer = event.vertex, event.by, self.names[event.vertex], self.layer
        if by not in self.near[v]:
            raise _WrongError(
                f"{self.names[by]} raises the label of {name}, but they are not adjacent.",
                [by, v],
                True,
            )
        if layer[v] <= layer[by]:
            return  # the label of a visited vertex is never read
        low = self.labels[v] + 1 + sum(layer[u] < layer[by] for u in self.near[v])
        label = low + sum((v, u) in self._seen for u in self.near[v] if layer[u] == layer[by])
        if (v, by) in self._seen:
            raise _WrongError(
                f"{self.names[by]} raises the label of {name} a second time.", [by, v], True
            )
        # The visits of one class are independent, so their moves may be listed in any order.
        high = low + sum(layer[u] == layer[by] for u in self.near[v])
        if not low <= event.label < high or ("label", v, event.label) in self._seen:
            raise _WrongError(
                f"{self.names[by]} raises the label of {name} to {event.label}, but it should be "
                f"{label}: each visited neighbour adds 1 to its first label, {self.labels[v]}.",
                [by, v],
                True,
            )
        self._seen |= {(v, by), ("label", v, event.label)}

    def _pivot(self, event: ev.Pushed | ev.Popped | ev.Pulled | ev.Split | ev.KeptWhole) -> None:
        if isinstance(event, ev.Split | ev.KeptWhole) and not event.vertices:
            return
        i, pivot, name = class_of(event, self.layer), event.pivot, self.names[event.pivot]
        right = self._class(i)
        if self.layer[pivot] >= i:
            raise _WrongError(
                f"{name} is used as a pivot for class {i}, but it is in class "
                f"{self.layer[pivot]}, and pivots come from earlier classes.",
                [pivot],
                True,
                Rule.STACK,
            )
        near = [v for v in right.members if v in self.near[pivot]]
        if (
            isinstance(event, ev.Pushed)
            and event.neighbours
            and sorted(event.neighbours) != sorted(near)
        ):
            raise _WrongError(
                f"Pivot {name} is pushed for {self._listed(event.neighbours)}, but its neighbours "
                f"in class {i} are {self._listed(near)}.",
                [pivot, *miscounted(event.neighbours, near)],
                any(self.layer[v] != i for v in event.neighbours),
            )
        if isinstance(event, ev.Pulled) and event.vertex not in near:
            raise _WrongError(
                f"Pivot {name} moves {self.names[event.vertex]} to the front, but they are not "
                "adjacent.",
                [pivot, event.vertex],
            )
        if not near and isinstance(event, ev.Split):
            raise _WrongError(
                f"Pivot {name} splits class {i}, but it has no neighbour there.", [pivot]
            )
        if near:  # a pivot with no neighbour in the class changes nothing, so its turn is free
            self._in_turn(event.kind, i, pivot)
        if near and isinstance(event, ev.Split | ev.KeptWhole):
            self._cut(event, i)

    def _in_turn(self, kind: str, i: int, pivot: int) -> None:
        """Checks that `pivot` comes in its turn among the events of this kind for class i.

        Pivots are pushed in the order tau. All other kinds of event take them in reverse.
        """
        names, rounds = self.names, self.end.layer(i).rounds
        turns = [entry.pivot for entry, _ in rounds[:: -1 if kind == "push" else 1]]
        due, turn = self._next[kind, i], turns.index(pivot)
        verb = {"push": "is pushed", "pop": "is popped"}.get(kind, "is used")
        rule = (
            "Pivots are pushed in the order τ"
            if kind == "push"
            else "Pivots come off a stack, so the one that is latest in τ goes first"
        )

        def is_bound(other: int) -> bool:
            return kind != "no_split" or self._tells_order or self.layer[other] != self.layer[pivot]

        if turn < due - 1 and is_bound(turns[due - 1]):
            raise _WrongError(
                f"Pivot {names[pivot]} {verb} for class {i} after {names[turns[due - 1]]}, but it "
                f"should come before it. {rule}.",
                [pivot, turns[due - 1]],
                rule=Rule.STACK,
            )
        for other in turns[max(0, due - 1 if kind == "split" else due) : turn]:
            missed = {f for f in self.fronts.get((i, other), ()) if (other, f) not in self._seen}
            if kind != "split":
                missed = self.fronts.get((i, other), set()) if kind != "no_split" else set()
            if missed and kind == "split" and turns.index(other) < due:
                raise _WrongError(
                    f"Pivot {names[pivot]} splits class {i} too early: pivot {names[other]} "
                    f"should first also split off {self._listed(sorted(min(missed, key=sorted)))}.",
                    [pivot, other],
                )
            is_logged = kind in ("push", "pop") and self._logs(i, other, kind)
            if missed or (is_logged and is_bound(other)):
                omission = self._omission(kind, i, other)
                cause = (
                    f"Pivot {names[pivot]} {verb} for class {i}, but {names[other]} should come "
                    "before it."
                )
                if omission:
                    raise _WrongError(f"{omission} {cause}", [other], rule=Rule.STACK)
                raise _WrongError(f"{cause} {rule}.", [pivot, other], rule=Rule.STACK)
        self._next[kind, i] = max(due, turn + 1)

    def _logs(self, i: int, pivot: int, *kinds: str) -> bool:
        return any((kind, i, pivot) in self._logged for kind in kinds)

    def _omission(self, kind: str, i: int, pivot: int) -> str:
        """Why `pivot` has missed its turn in an event of this kind, if it is never pushed or used.

        A trace that stops within class i might have come to the pivot later, in the wrong order.
        """
        is_over = "done" in self.kinds or any(
            isinstance(event, ev.Refined) and event.layer >= i for event in self.trace.events
        )
        if kind == "push":
            return self._missing_push(i, pivot) if is_over else ""
        return self._missing_push(i, pivot) or (self._missing_pop(i, pivot) if is_over else "")

    def _missing_push(self, i: int, pivot: int) -> str:
        """A sentence if the trace logs pushes but neither pushes nor uses `pivot` for class i."""
        if "push" not in self.kinds or self._logs(i, pivot, "push", *_USES):
            return ""
        return (
            f"The trace logs pushes, but never pushes {self.names[pivot]} on the stack of class "
            f"{i}, although {self.names[pivot]} is in an earlier class and has a neighbour in "
            f"class {i}."
        )

    def _missing_pop(self, i: int, pivot: int) -> str:
        """A sentence if the trace logs pops but never uses `pivot` for class i."""
        if "pop" not in self.kinds or self._logs(i, pivot, *_USES):
            return ""
        name = self.names[pivot]
        if self._logs(i, pivot, "push"):
            return f"The trace pushes {name} on the stack of class {i}, but never pops it."
        return f"The trace logs pops, but never pops {name} from the stack of class {i}."

    def _cut(self, event: ev.Split | ev.KeptWhole, i: int) -> None:
        pivot, given, name = event.pivot, frozenset(event.vertices), self.names[event.pivot]
        part = next(part for part, _ in self.met[i, pivot] if event.vertices[0] in part)
        front = [v for v in part if v in self.near[pivot]]
        is_cut = 0 < len(front) < len(part)
        is_alike = len({(self.layer[v], v in self.near[pivot]) for v in given}) == 1
        is_known = "split" in self.kinds and self._tells_order
        if isinstance(event, ev.KeptWhole) and is_alike and not is_known:
            return  # the sub-classes depend on ties that the trace may not reveal
        if given == frozenset(front if is_cut else part) and (
            isinstance(event, ev.Split) or not is_cut
        ):
            self._seen.add((pivot, given))
            return
        did = "splits off" if isinstance(event, ev.Split) else "does not split"
        should = (
            f"its neighbours {self._listed(front)} should move to the front and be split off"
            if is_cut
            else f"it is adjacent to {'every' if front else 'no'} vertex, so it should split "
            "nothing"
        )
        raise _WrongError(
            f"Pivot {name} {did} {self._listed(event.vertices)}. But the sub-class at that moment "
            f"is {self._listed(part)}, and there {should}.",
            [pivot, *miscounted(event.vertices, front if is_cut else part)],
            any(self.layer[v] != i for v in given),
        )

    def _in_order(self, order: Sequence[int], right: Sequence[int]) -> None:
        """Checks a final order, which is known to keep the right classes, against the right one."""
        for given, wanted in zip(order, right, strict=True):
            if given != wanted:
                raise self._misplaced(given, wanted)

    def _misplaced(self, given: int, wanted: int) -> _WrongError:
        i, names, before = self.layer[given], self.names, self.end.tau[: self.place[wanted]]
        pivot = deciding_pivot(self.adjacency, before, given, wanted)
        if pivot is None:
            return _WrongError(
                f"In class {i}, {names[given]} comes before {names[wanted]}. They are tied, but an "
                "earlier step has them the other way round in τ.",
                [given, wanted],
            )
        cause = f"In class {i}, {misplaced(self.adjacency, before, given, wanted, names)}"
        if omission := self._missing_push(i, pivot) or self._missing_pop(i, pivot):
            return _WrongError(f"{cause} {omission}", [given, wanted, pivot], rule=Rule.STACK)
        return _WrongError(cause, [given, wanted])

    def _result(self, tau: Sequence[int]) -> None:
        everyone = range(len(self.names))
        if fault := miscount(tau, everyone, self.names):
            raise _WrongError(
                f"τ must list each vertex once, but it {fault}.",
                miscounted(tau, everyone),
                rule=Rule.VERTICES,
            )
        found = first_difference_from_right(
            self.adjacency, self.trace.problem.sigma, tau, self.names
        )
        if found and found.phase == "layers":
            raise _WrongError(found.cause, [found.given, found.wanted], True)
        self._in_order(tau, self.end.tau)
