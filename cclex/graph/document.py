"""`Document`: the current graph, with its orderings, names and positions."""

from __future__ import annotations

import hashlib
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

import networkx as nx

from cclex.caching import cached_property
from cclex.engine.adjacency_lists import edges_of, from_edges
from cclex.engine.complement_lexdfs import transitive_order
from cclex.engine.first_ordering import ccorder
from cclex.engine.forbidden_subgraphs import Reason, explain, forbidden_subgraph
from cclex.engine.umbrella import find_umbrella
from cclex.errors import CclexError
from cclex.formats.common.origin_data import Origin, of_graph, to_json
from cclex.formats.own.link import write_link
from cclex.graph import layout, origin_checks, repair_notes
from cclex.graph.edge_clearance import moved_clear_of_edges
from cclex.graph.layout import Point
from cclex.graph.short_names import ems, short_names_of
from cclex.run.indexed_graph import Indexed
from cclex.run.recording import Problem
from cclex.vertex_names import count, display_names, vertex_count

# For a larger graph the app gives results without the player, as a browser draws it too slowly.
PLAYER_VERTICES = 3_000
PLAYER_EDGES = 40_000

CHIP_HEIGHT = 32  # a chip is the shape that is drawn for a vertex
WHOLE_UP_TO = 32  # with up to this many vertices, no picture, table or sentence leaves any out


def chip_font(height: int) -> int:
    return max(12, round(0.53 * height))


@lru_cache(1024)
def chip_width(short_name_ems: float, height: int) -> int:
    return max(height, round(short_name_ems * chip_font(height) + height / 4))


class Repair(NamedTuple):
    """How a graph was made into a cocomparability graph, to be drawn with it."""

    original: Document
    left_out: tuple[int, ...] = ()  # vertices of the original
    added: tuple[tuple[int, int], ...] = ()
    complemented: bool = False


class Answer(NamedTuple):
    """What a program printed for this graph and σ. Its items need not be vertices."""

    task: str  # empty for the paper's algorithm
    lines: tuple[tuple[Hashable, ...], ...]  # a line for each path, or one line with the ordering

    @classmethod
    def of(cls, about: Mapping[str, Any]) -> Answer | None:
        if not isinstance(items := about.get("answer"), list):
            return None
        task = str(about.get("task") or "")
        return cls(task, tuple(map(tuple, items if task == "paths" else [items])))

    def attributes(self) -> dict[str, object]:
        lines = [list(line) for line in self.lines]
        task = {"task": self.task} if self.task else {}
        return {**task, "answer": lines if self.task == "paths" else lines[0]}


@dataclass(frozen=True)
class Document:
    title: str
    vertices: tuple[Hashable, ...]
    edges: tuple[tuple[int, int], ...]  # sorted, smaller end first
    sigma: tuple[int, ...] | None = None  # as given, so it may have an umbrella
    ties: tuple[int, ...] | None = None
    plus: bool = True  # LexDFS+; otherwise `ties`, or else the vertices' own order
    positions: tuple[Point, ...] | None = None
    to_scale: bool = False  # whether `positions` are those of the drawing, as after an edit
    note: str = ""
    repair: Repair | None = None
    origin: Origin | None = None  # the intervals, poset or permutation that gives exactly `edges`
    lost: str = ""  # why there is no origin any more
    answer: Answer | None = None
    changes: str = ""  # what repairs left out or added, in words; see `repair_notes`
    unrepaired: Document | None = None  # the graph before those repairs; a link does not hold it

    @classmethod
    def from_graph(cls, graph: nx.Graph[Hashable], title: str = "Graph") -> Document:
        indexed = Indexed(graph)
        sigma, ties = graph.graph.get("sigma"), indexed.ties(graph.graph.get("ties"))
        points = [
            (d["x"], d["y"]) if {"x", "y"} <= d.keys() else None for d in graph.nodes.values()
        ]
        note, changes = repair_notes.split(str(graph.graph.get("description", "")))
        doc = cls(
            title=str(graph.graph.get("name") or title),
            vertices=tuple(indexed.vertices),
            edges=tuple(edges_of(indexed.adjacency)),
            sigma=None if sigma is None else tuple(indexed.ordering(sigma, "σ")),
            ties=None if ties is None else tuple(ties),
            plus=ties is None,
            positions=layout.completed(points),
            note=note,
            changes=changes,
            answer=Answer.of(graph.graph),
        )
        origin = of_graph(graph.graph, {vertex: v for v, vertex in enumerate(doc.vertices)})
        if origin is None or origin_checks.agrees(origin, indexed.adjacency):
            return replace(doc, origin=origin)
        noun = origin_checks.noun(origin)
        lost = f"The edges contradict the saved {noun}, so only the graph is drawn."
        return replace(doc, lost=lost)

    def to_graph(self, with_layout: bool = True) -> nx.Graph[Hashable]:
        """A networkx graph that stores the sigma, ties and positions in use, to repeat the run.

        Without `with_layout`, only positions that were given are stored, and computed ones are not.
        """
        graph: nx.Graph[Hashable] = nx.Graph(name=self.title)
        if self.description:
            graph.graph["description"] = self.description
        for key, order in (("sigma", self.sigma or self.order), ("ties", self.run_ties)):
            if order is not None:
                graph.graph[key] = [self.vertices[v] for v in order]
        if self.origin:
            graph.graph["origin"] = to_json(self.origin, self.vertices)
        if self.answer:
            graph.graph.update(self.answer.attributes())
        graph.add_nodes_from(self.vertices)
        points = self.positions or (self.drawing if with_layout and self.playable else ())
        for vertex, (x, y) in zip(self.vertices, points, strict=False):
            graph.nodes[vertex].update(x=x, y=y)
        graph.add_edges_from((self.vertices[u], self.vertices[v]) for u, v in self.edges)
        return graph

    def with_orders(self, sigma: Sequence[int], ties: Sequence[int] | None) -> Document:
        kept = None if ties is None else tuple(ties)
        return replace(self, sigma=tuple(sigma), ties=kept, plus=ties is None, answer=None)

    def has_computed(self, name: str) -> bool:
        """Whether the cached property `name` has been computed already."""
        return name in vars(self)

    def adopt_computed(self, facts: Mapping[str, object]) -> None:
        """Stores the values of cached properties that were computed on a copy of this document."""
        vars(self).update(facts)

    def require_playable(self) -> None:
        if not self.playable:
            raise CclexError(
                f"The graph has {self.size}. The player takes up to {PLAYER_VERTICES:,} vertices "
                f"and {PLAYER_EDGES:,} edges."
            )

    @property
    def n(self) -> int:
        return len(self.vertices)

    @property
    def description(self) -> str:
        """What a saved graph or a link says about the graph."""
        return " ".join(filter(None, (self.note, self.changes)))

    @property
    def size(self) -> str:
        return f"{vertex_count(self.n)} and {count(len(self.edges), 'edge')}"

    @property
    def playable(self) -> bool:
        return self.n <= PLAYER_VERTICES and len(self.edges) <= PLAYER_EDGES

    @property
    def run_ties(self) -> Sequence[int] | None:
        return None if self.plus else self.ties or range(self.n)

    @cached_property
    def key(self) -> str:
        """A hash that is equal for documents that look and run the same."""
        parts = (self.title, self.vertices, self.edges, self.sigma, self.run_ties, self.positions)
        repair = self.repair and (self.repair.original.key, *self.repair[1:])
        extras = (self.origin, self.answer) if self.answer else (self.origin,)
        changes = (self.changes,) if self.changes else ()
        return hashlib.sha256(ascii((parts, repair, *extras, *changes)).encode()).hexdigest()[:20]

    @cached_property
    def graph_key(self) -> str:
        """A hash of the vertices and edges alone. No change of ordering or position alters it."""
        return hashlib.sha256(ascii((self.vertices, self.edges)).encode()).hexdigest()[:20]

    @cached_property
    def link(self) -> str | None:
        """The graph encoded for a URL, or None if it is too large."""
        return write_link(self.to_graph(with_layout=False)) if self.playable else None

    @cached_property
    def names(self) -> list[str]:
        return display_names(self.vertices)

    @cached_property
    def short_names(self) -> list[str]:
        return short_names_of(self.names)

    @cached_property
    def has_short_names(self) -> bool:
        """Whether some short name differs from its vertex's name, so that a key is needed."""
        return self.short_names != self.names

    @cached_property
    def needs_commas(self) -> bool:
        """Whether a name on the screen may hold a space, so that spaces cannot separate names."""
        return self.has_short_names or any(" " in name for name in self.names)

    @cached_property
    def short_name_ems(self) -> list[float]:
        return [1.1 * ems(tag) for tag in self.short_names]  # they are bold

    @cached_property
    def widest_short_name(self) -> float:
        return max(self.short_name_ems, default=0)

    @cached_property
    def widest_name(self) -> float:
        """The width in ems of the widest name that differs from its short name, or 0."""
        pairs = zip(self.names, self.short_names, strict=True)
        return max((ems(name) for name, tag in pairs if name != tag), default=0)

    @cached_property
    def chip_widths(self) -> list[int]:
        return [chip_width(width, CHIP_HEIGHT) for width in self.short_name_ems]

    @property
    def cell(self) -> int:
        """The width of the widest vertex as it is drawn."""
        return chip_width(self.widest_short_name, CHIP_HEIGHT)

    @property
    def limit(self) -> int:
        """How many vertices a list in a sentence or a cell has room for."""
        return WHOLE_UP_TO if self.n <= WHOLE_UP_TO else max(5, 360 // self.cell)

    @cached_property
    def adjacency(self) -> list[list[int]]:
        return from_edges(self.n, self.edges)

    @cached_property
    def neighbours(self) -> list[frozenset[int]]:
        return [frozenset(row) for row in self.adjacency]

    @cached_property
    def umbrella(self) -> tuple[int, int, int] | None:
        """An umbrella in the given sigma. None if it has none, or if no sigma was given."""
        return None if self.sigma is None else find_umbrella(self.adjacency, self.sigma)

    @cached_property
    def order(self) -> Sequence[int] | None:
        """An umbrella-free ordering, which is the given sigma if possible. None if none exists."""
        if self.sigma is not None and self.umbrella is None:
            return self.sigma
        return ccorder(self.adjacency)

    @cached_property
    def complement_order(self) -> Sequence[int] | None:
        """An umbrella-free ordering of the complement, which is not built. None if it has none."""
        return transitive_order(self.adjacency)

    @cached_property
    def witness(self) -> list[int]:
        return forbidden_subgraph(self.adjacency) if self.order is None else []

    @cached_property
    def reason(self) -> Reason:
        return explain(self.adjacency, self.witness)

    @cached_property
    def problem(self) -> Problem:
        """The input of the run. A given sigma is used even if it has an umbrella."""
        sigma = self.sigma or self.order or range(self.n)
        return Problem.of(self.vertices, self.adjacency, sigma, self.run_ties)

    @cached_property
    def layers(self) -> list[list[int]]:
        """The refined classes tau_1 … tau_p."""
        return self.problem.run(None)

    @cached_property
    def drawing(self) -> tuple[Point, ...]:
        """Where each vertex is drawn, at a scale where the vertices have room."""
        if self.positions and self.to_scale:
            return self.positions
        points = self.positions or layout.computed(self.adjacency, self.order)
        spaced = layout.spaced(points, self.cell)
        if self.positions or self.n > WHOLE_UP_TO:
            return spaced
        return moved_clear_of_edges(layout.packed(spaced, self.cell), self.edges, self.cell)
