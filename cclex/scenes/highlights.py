"""The role of each vertex and edge in one step. All panels of the player share these roles."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cclex.scenes.palette import Role


class Track:
    """A named list of vertices or edges. The player is sent it once, and frames refer to slices."""

    def __init__(
        self, name: str, vertices: Sequence[int] = (), edges: Sequence[tuple[int, int]] = ()
    ) -> None:
        self.name, self.vertices, self.edges = name, vertices, edges
        self.position = {v: i for i, v in enumerate(vertices)}


class TrackSlice(NamedTuple):
    """Gives one role to the slice start:stop of a track, such as "all vertices visited so far"."""

    track: Track
    start: int
    stop: int
    role: Role


class Order(NamedTuple):
    """An ordering of all the vertices, made from tracks so that a frame need not list it whole.

    It is the first `done` vertices of `head`, then `middle`, then `tail` from the next position on.
    """

    name: str
    head: Track
    done: int
    middle: tuple[int, ...]
    tail: Track
    bounds: Sequence[int] = ()  # the places where the classes start, and where the last ends
    parts: tuple[int, ...] = ()  # the sizes of the sub-classes in `middle`
    inside: Mapping[int, int] | None = None  # the place of each vertex in `middle`

    @classmethod
    def of(cls, name: str, track: Track, bounds: Sequence[int] = ()) -> "Order":
        return cls(name, track, 0, (), track, bounds)

    def place(self, v: int) -> int:
        if self.inside and v in self.inside:
            return self.done + self.inside[v]
        place = self.head.position.get(v, self.done)
        return place if place < self.done else self.tail.position[v]

    def at(self, place: int) -> int:
        if self.done <= place < self.done + len(self.middle):
            return self.middle[place - self.done]
        return (self.head if place < self.done else self.tail).vertices[place]


@dataclass
class Highlights:
    """The roles in one step. To light a vertex or an edge is to give it a role.

    Later runs override earlier runs, and `vertices` and `edges` override all runs.
    """

    runs: list[TrackSlice] = field(default_factory=list)
    vertices: dict[int, Role] = field(default_factory=dict)
    edges: dict[tuple[int, int], Role] = field(default_factory=dict)  # non-edges too
    peeled: int = 0  # how many layers have been taken off the poset
    layer: int = 0  # the number of the current class, or 0 for none
    order: Order | None = None

    def light(self, vertices: Iterable[int], role: Role) -> "Highlights":
        self.vertices.update(dict.fromkeys(vertices, role))
        return self

    def join(self, pairs: Iterable[tuple[int, int]], role: Role) -> "Highlights":
        self.edges.update(dict.fromkeys(pairs, role))
        return self

    def fan(self, centre: int, others: Sequence[int], role: Role) -> "Highlights":
        """Makes `centre` the current vertex, and gives `role` to `others` and its edges to them."""
        self.light(others, role).light([centre], "current")
        return self.join(((centre, u) for u in others), role)

    def role(self, v: int) -> Role:
        if v in self.vertices:
            return self.vertices[v]
        for track, start, stop, role in reversed(self.runs):
            if start <= track.position.get(v, -1) < stop:
                return role
        return "plain"

    def all_edges(self) -> dict[tuple[int, int], Role]:
        runs = {e: run.role for run in self.runs for e in run.track.edges[run.start : run.stop]}
        return runs | self.edges
