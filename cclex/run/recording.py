"""A run of CCLexDFS as plain data."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, fields
from typing import Any, Literal, get_args, get_type_hints

from cclex.engine.adjacency_lists import Adjacency, sorted_by
from cclex.engine.cclexdfs import cclexdfs
from cclex.engine.events import Event, ListLogged, ListNode, Observer, Refined
from cclex.vertex_names import count, vertex_count

# EVENT_TYPES has the kinds of event that the engine reports, and KINDS all that a trace may hold.
EVENT_TYPES: dict[str, type[Event]] = {t.kind: t for t in get_args(Event) if t is not ListLogged}
KINDS = (*EVENT_TYPES, ListLogged.kind)
UNSTATED = -(10**10)  # the label of a class whose event gives none


@dataclass(frozen=True, repr=False)
class Problem:
    """The input of a run. In the other fields, the number i stands for `vertices[i]`."""

    vertices: tuple[Hashable, ...]
    adjacency: Adjacency
    sigma: tuple[int, ...]
    ties: tuple[int, ...]

    @classmethod
    def of(
        cls,
        vertices: Sequence[Hashable],
        adjacency: Adjacency,
        sigma: Sequence[int],
        ties: Sequence[int] | None = None,
    ) -> "Problem":
        """Sorts the adjacency lists by sigma, so that no event depends on the order of edges."""
        ties = sigma[::-1] if ties is None else ties
        return cls(tuple(vertices), sorted_by(adjacency, sigma), tuple(sigma), tuple(ties))

    def run(self, observe: Observer) -> list[list[int]]:
        return cclexdfs(self.adjacency, self.sigma, self.ties, observe)

    def __repr__(self) -> str:
        return f"<Problem: {_size(self)}>"


def _size(problem: Problem) -> str:
    edges = sum(map(len, problem.adjacency)) // 2
    return f"{vertex_count(len(problem.vertices))} and {count(edges, 'edge')}"


@dataclass(frozen=True, repr=False)
class Trace:
    """The `events` of a run. In an event, the vertex i stands for `vertices[i]`."""

    problem: Problem
    events: tuple[Event, ...]

    @property
    def vertices(self) -> list[Hashable]:
        return list(self.problem.vertices)

    @property
    def sigma(self) -> list[Hashable]:
        return [self.problem.vertices[v] for v in self.problem.sigma]

    @property
    def layers(self) -> list[list[Hashable]]:
        """The refined classes tau_1 … tau_p, with the vertices by name."""
        parts = (event.vertices for event in self.events if isinstance(event, Refined))
        return [[self.problem.vertices[v] for v in part] for part in parts]

    @property
    def tau(self) -> list[Hashable]:
        return [v for part in self.layers for v in part]

    @property
    def named_events(self) -> list[dict[str, Any]]:
        """The events as in a trace file: a dict for each, with the vertices by name."""
        return [named_event(event, self.problem.vertices) for event in self.events]

    def __eq__(self, other: object) -> bool:
        # A dataclass would also compare the classes, and `cclex.Trace` is a subclass of this one.
        if not isinstance(other, Trace):
            return NotImplemented
        return (self.problem, self.events) == (other.problem, other.events)

    def __repr__(self) -> str:
        return f"<Trace: {count(len(self.events), 'event')} on {_size(self.problem)}>"


def record(problem: Problem) -> Trace:
    events: list[Event] = []
    problem.run(events.append)
    return Trace(problem, tuple(events))


def _layout(event_type: type[Event]) -> dict[str, Literal["number", "vertex", "vertices"]]:
    hints = get_type_hints(event_type, include_extras=True)
    return {
        f.name: getattr(hints[f.name], "__metadata__", ["number"])[0] for f in fields(event_type)
    }


# For each kind of event, its fields and what each holds.
LAYOUTS = {kind: _layout(event_type) for kind, event_type in EVENT_TYPES.items()}


def named_event(event: Event, names: Sequence[Hashable]) -> dict[str, Any]:
    """The event as a line of a trace file has it, with `names[i]` for the vertex i."""
    if isinstance(event, ListLogged):
        return _named_list(event, names)
    row: dict[str, object] = {"event": event.kind, "line": list(event.line)}
    for name, holds in LAYOUTS[event.kind].items():
        value = getattr(event, name)
        if holds == "vertices":
            value = [names[v] for v in value]
        if value != UNSTATED:
            row[name] = names[value] if holds == "vertex" else value
    return row


def _named_list(event: ListLogged, names: Sequence[Hashable]) -> dict[str, object]:
    def named(keys: Sequence[str], item: Sequence[int | None]) -> dict[str, Hashable]:
        return {key: None if v is None else names[v] for key, v in zip(keys, item, strict=True)}

    return {
        "event": event.kind,
        **({"layer": event.layer} if event.layer else {}),
        "nodes": [named(ListNode._fields, node) for node in event.nodes],
        "sub_classes": [named("fcl", part) for part in event.sub_classes],
    }


def vertices_in(event: Event) -> list[int]:
    """Every vertex that the event names."""
    if isinstance(event, ListLogged):
        named = (u for item in (*event.nodes, *event.sub_classes) for u in item)
        return list(dict.fromkeys(u for u in named if u is not None))
    found: list[int] = []
    for name, holds in LAYOUTS[event.kind].items():
        if holds != "number":
            value = getattr(event, name)
            found += value if holds == "vertices" else [value]
    return found
