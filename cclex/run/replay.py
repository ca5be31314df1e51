"""The state of a run, rebuilt from its events alone."""

import copy
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, assert_never

from cclex.engine import events as ev
from cclex.errors import CclexError


class ReplayError(CclexError):
    """An event that cannot be applied to the current state, such as a pop from an empty stack."""


class Part(NamedTuple):
    """A sub-class. Its pointers f and l are the ends of `vertices`, and `current` is c."""

    vertices: tuple[int, ...]
    current: int | None = None


class StackEntry(NamedTuple):
    """A pivot on a stack, with its neighbours in that stack's class."""

    pivot: int
    neighbours: tuple[int, ...]


class Round(NamedTuple):
    """A popped pivot, and the sub-classes after its moves and splits so far."""

    entry: StackEntry
    parts: tuple[Part, ...]


class Layer(NamedTuple):
    """All that is known of one class: its rows of Tables 1 and 2."""

    label: int
    members: tuple[int, ...]
    raised: tuple[tuple[int, int], ...] = ()  # (vertex, new label), one for each bin move
    ordered: tuple[int, ...] = ()  # by pi
    stack: tuple[StackEntry, ...] = ()  # top last
    rounds: tuple[Round, ...] = ()
    tau: tuple[int, ...] = ()


@dataclass
class State:
    """The state of a run after some events.

    Its containers hold only immutable values, so a shallow copy of each field is a full copy.
    """

    n: int
    sigma: tuple[int, ...] = ()
    label: dict[int, int] = field(default_factory=dict)
    bins: dict[int, tuple[int, ...]] = field(default_factory=dict)  # the non-empty buckets
    layer_of: dict[int, int] = field(default_factory=dict)
    layers: list[Layer] = field(default_factory=list)
    pi: tuple[int, ...] = ()
    refining: int = 0  # the class that `parts` belongs to
    parts: tuple[Part, ...] = ()
    pulled: tuple[int, ...] = ()  # the vertices that the latest pivot has moved
    tau: list[int] = field(default_factory=list)
    finished: bool = False

    def copy(self) -> "State":
        return type(self)(**{name: copy.copy(value) for name, value in vars(self).items()})

    def layer(self, i: int) -> Layer:
        _require(1 <= i <= len(self.layers), f"there is no class {i}")
        return self.layers[i - 1]

    @property
    def entry(self) -> StackEntry | None:
        """The pivot last popped for the class being refined, or None if there is no such pivot."""
        layer = self.layer(self.refining) if self.refining else None
        return layer.rounds[-1].entry if layer and layer.rounds and not layer.tau else None

    def apply(self, event: ev.Event) -> None:
        """Changes the state as the event says, even if the event breaks an invariant.

        Raises `ReplayError` if the event cannot be applied at all.
        """
        _require(not self.finished, "the run has ended")
        match event:
            case ev.OrderTaken(sigma):
                _require(not self.sigma and self._is_ordering(sigma), "it is not a first ordering")
                self.sigma = sigma
            case ev.Labelled(vertex, label):
                _require(bool(self.sigma) and vertex not in self.label, "no label is due")
                self.label[vertex] = label
            case ev.BinsFilled():
                _require(len(self.label) == self.n, "a vertex has no label")
                _require(not self.bins and not self.layers, "the buckets were filled before")
                bins: dict[int, list[int]] = {}
                for v in self.sigma:
                    bins.setdefault(self.label[v], []).append(v)
                self.bins = {label: tuple(members) for label, members in bins.items()}
            case ev.ClassFormed(i, label, vertices):
                _require(i == len(self.layers) + 1 and bool(vertices), "it is not the next class")
                self._leave_bins(vertices)
                self.layer_of.update(dict.fromkeys(vertices, i))
                self.layers.append(Layer(label, vertices))
            case ev.BinMoved(vertex, by, label):
                _require(by in self.layer_of, "the vertex that causes it is unvisited")
                self._leave_bins([vertex])
                self.label[vertex] = label
                self.bins[label] = (*self.bins.get(label, ()), vertex)
                latest = self.layers[-1]
                self.layers[-1] = latest._replace(raised=(*latest.raised, (vertex, label)))
            case ev.ClassesOrdered(pi):
                _require(len(self.layer_of) == self.n, "a vertex has no class")
                _require(not self.pi and self._is_ordering(pi), "it is not a first ordering pi")
                self.pi = pi
                ordered: list[list[int]] = [[] for _ in self.layers]
                for v in pi:
                    ordered[self.layer_of[v] - 1].append(v)
                for i, members in enumerate(ordered, 1):
                    self._update(i, self.layer(i)._replace(ordered=tuple(members)))
            case ev.RefineStarted(i, vertices):
                _require(bool(self.pi) and i == self.refining + 1, "it is not the next class")
                _require(i == 1 or bool(self.layer(i - 1).tau), "the class before is unfinished")
                self._require_class(i, vertices)
                self.refining, self.parts, self.pulled = i, (Part(vertices),), ()
            case ev.Popped(i, pivot):
                layer = self._open_layer(i)
                waiting = [entry for entry in layer.stack if entry.pivot != pivot]
                _require(len(waiting) == len(layer.stack) - 1, "the pivot is not on the stack")
                entry = next(entry for entry in reversed(layer.stack) if entry.pivot == pivot)
                rounds = (*layer.rounds, Round(entry, self.parts))
                self._update(i, layer._replace(stack=tuple(waiting), rounds=rounds))
                self.pulled = ()
            case ev.Pulled(pivot, vertex):
                k = self._part_of(pivot, vertex)
                vertices, c = self.parts[k]
                rest = [v for v in vertices if v != vertex]
                rest.insert(0 if c is None or c == vertex else rest.index(c) + 1, vertex)
                self._replace_part(k, Part(tuple(rest), vertex))
                self.pulled += (vertex,)
            case ev.Split(pivot, front) | ev.KeptWhole(pivot, front):
                _require(bool(front), "it names no vertices")
                k = self._part_of(pivot, front[0])
                gone = set(front)
                rest = [v for v in self.parts[k].vertices if v not in gone]
                fits = len(gone) == len(front) == len(self.parts[k].vertices) - len(rest)
                _require(fits, "the vertices are not of one sub-class")
                _require(bool(rest) == isinstance(event, ev.Split), "the cut is not where it says")
                kept = Part(front, front[0] if len(front) == 1 else None)
                self._replace_part(k, kept, *([Part(tuple(rest))] if rest else []))
            case ev.Refined(i, vertices):
                self._require_class(i, vertices)
                self._update(i, self._open_layer(i)._replace(tau=vertices))
                self.tau += vertices
                self.pulled = ()
            case ev.Pushed(i, pivot, neighbours):
                _require(
                    bool(self.pi) and i > self.refining, "the stack's class is not a later one"
                )
                _require(all(self.layer_of[v] == i for v in neighbours), "a neighbour is elsewhere")
                layer = self.layer(i)
                self._update(i, layer._replace(stack=(*layer.stack, StackEntry(pivot, neighbours))))
            case ev.Finished(tau):
                _require(
                    self._is_ordering(tau) and tuple(self.tau) == tau, "it is not tau_1 … tau_p"
                )
                self.finished = True
            case ev.ListLogged():
                pass
            case _:
                assert_never(event)

    def _is_ordering(self, vertices: Sequence[int]) -> bool:
        return len(vertices) == len(set(vertices)) == self.n

    def _update(self, i: int, layer: Layer) -> None:
        self.layers[i - 1] = layer

    def _open_layer(self, i: int) -> Layer:
        _require(i == self.refining and not self.layer(i).tau, f"class {i} is not being refined")
        return self.layer(i)

    def _require_class(self, i: int, vertices: Sequence[int]) -> None:
        same = sorted(vertices) == sorted(self.layer(i).members)
        _require(same, f"the vertices are not those of class {i}")

    def _leave_bins(self, vertices: Sequence[int]) -> None:
        gone = set(vertices)
        in_bins = bool(self.bins) and len(gone) == len(vertices)
        _require(in_bins and not any(v in self.layer_of for v in gone), "a vertex is in no bucket")
        for label in {self.label[v] for v in gone}:
            self.bins[label] = tuple([v for v in self.bins[label] if v not in gone])
            if not self.bins[label]:
                del self.bins[label]

    def _part_of(self, pivot: int, vertex: int) -> int:
        entry = self.entry
        _require(entry is not None and entry.pivot == pivot, "its pivot is not the one popped last")
        for k, part in enumerate(self.parts):
            if vertex in part.vertices:
                return k
        raise ReplayError("the vertex is not in the class being refined")

    def _replace_part(self, k: int, *parts: Part) -> None:
        self._set_parts((*self.parts[:k], *parts, *self.parts[k + 1 :]))

    def _set_parts(self, parts: Sequence[Part]) -> None:
        self.parts = tuple(parts)
        layer = self.layer(self.refining)
        rounds = (*layer.rounds[:-1], Round(layer.rounds[-1].entry, self.parts))
        self._update(self.refining, layer._replace(rounds=rounds))


def _require(holds: bool, cause: str) -> None:
    if not holds:
        raise ReplayError(cause)


class Replay:
    """Gives the state after any number of events.

    It keeps a copy of the state every `spacing` events, so a jump replays only from the last copy.
    """

    def __init__(self, initial: State, events: Sequence[ev.Event]) -> None:
        self.events = events
        # A copy's size grows with n, so this keeps the memory for each event about constant.
        self.spacing = min(max(initial.n // 4, 32), 512)
        self._kept = {0: initial}

    def state_at(self, step: int) -> State:
        """The state after `step` events, as a copy that the caller may change."""
        if not 0 <= step <= len(self.events):
            raise IndexError(f"step {step} is not in 0 … {len(self.events)}")
        k = min(step // self.spacing, len(self._kept) - 1)
        state = self._kept[k].copy()
        for done in range(k * self.spacing + 1, step + 1):
            state.apply(self.events[done - 1])
            if done % self.spacing == 0:
                self._keep(done // self.spacing, state)
        return state

    def _keep(self, k: int, state: State) -> None:
        """Stores the k-th copy. Copies never change, so it shares equal fields with copy k − 1."""
        before = vars(self._kept[k - 1])
        self._kept[k] = type(state)(
            **{
                name: before[name] if before[name] == value else copy.copy(value)
                for name, value in vars(state).items()
            }
        )
