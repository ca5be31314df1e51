"""Converts between a networkx graph with any vertices and the engine's numbered vertices."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from itertools import chain
from typing import Any, Generic, TypeVar

import networkx as nx

from cclex.caching import cached_property
from cclex.engine.adjacency_lists import Adjacency
from cclex.engine.complement_lexdfs import find_intransitive, transitive_order
from cclex.engine.first_ordering import Arrangement, arrange
from cclex.engine.forbidden_subgraphs import forbidden_in_complement, forbidden_subgraph
from cclex.engine.umbrella import find_umbrella
from cclex.errors import CclexError, NotCocomparabilityError, OrderError, UmbrellaError
from cclex.run.recording import Problem
from cclex.vertex_names import listing, positions_of

V = TypeVar("V", bound=Hashable)


class Indexed(Generic[V]):
    """A graph whose vertex `vertices[i]` is numbered i. Loops and repeated edges are left out."""

    def __init__(self, graph: nx.Graph[V]) -> None:
        if not isinstance(graph, nx.Graph):
            raise CclexError(f"Expected a networkx graph, not {type(graph).__name__}.")
        if graph.is_directed():
            raise CclexError("The graph is directed. Pass G.to_undirected() to ignore directions.")
        self.vertices = list(graph)
        number = self.index.__getitem__
        rows: list[tuple[Any, ...]] = [()] * len(self.vertices)
        for v, row in graph.adjacency():
            rows[i := number(v)] = tuple(row)
            if v in row:
                rows[i] = tuple(u for u in row if number(u) != i)
        # Vertices that are 0 … n-1 already need no lookup. But a list holds whatever object an edge
        # was added with, which may only equal the vertex: 1.0, True or a numpy scalar.
        numbered = all(type(v) is int and v == i for i, v in enumerate(self.vertices))
        if not (numbered and set(map(type, chain.from_iterable(rows))) <= {int}):
            for i, names in enumerate(rows):
                rows[i] = tuple(map(number, names))
        self.adjacency: Adjacency = rows

    @classmethod
    def of_lists(cls, vertices: list[V], adjacency: Adjacency) -> Indexed[V]:
        """Wraps the adjacency lists of a simple graph, whose vertex i is named `vertices[i]`."""
        graph = cls.__new__(cls)
        graph.vertices, graph.adjacency = vertices, adjacency
        return graph

    @cached_property
    def index(self) -> dict[Hashable, int]:
        return {v: i for i, v in enumerate(self.vertices)}

    def named(self, numbers: Iterable[int]) -> list[V]:
        return list(map(self.vertices.__getitem__, numbers))

    def triple(self, found: tuple[int, int, int] | None) -> tuple[V, V, V] | None:
        if found is None:
            return None
        a, b, c = self.named(found)
        return a, b, c

    def ordering(self, order: Iterable[V], what: str) -> list[int]:
        try:
            vertices = iter(order)
        except TypeError:
            raise OrderError(f"{what} must be a list of vertices, not {order!r:.60}.") from None
        return positions_of(vertices, self.index, what)

    def ties(self, ties: Iterable[V] | None) -> list[int] | None:
        return None if ties is None else self.ordering(ties, "The tie order")

    def arranged(self) -> Arrangement:
        if (found := arrange(self.adjacency)) is None:
            raise not_cocomparability(self.named(forbidden_subgraph(self.adjacency)))
        return found

    def sigma(self, given: Iterable[V] | None = None, check: bool = True) -> list[int]:
        """An umbrella-free ordering: the given one, else the graph's own, else a computed one."""
        if given is None:
            found = self.arranged()
            return found.original(found.sigma)
        sigma = self.ordering(given, "σ")
        if check and (umbrella := self.triple(find_umbrella(self.adjacency, sigma))):
            raise umbrella_error(*umbrella)
        return sigma

    def sigma_of_complement(self, given: Iterable[V] | None, check: bool) -> list[int]:
        if given is None:
            if (sigma := transitive_order(self.adjacency)) is None:
                witness = self.named(forbidden_in_complement(self.adjacency))
                raise not_cocomparability(witness, "The complement")
            return sigma
        sigma = self.ordering(given, "σ")
        if check and (umbrella := self.triple(find_intransitive(self.adjacency, sigma))):
            raise umbrella_error(*umbrella, " in the complement")
        return sigma

    def problem(self, sigma: Iterable[V] | None, ties: Iterable[V] | None) -> Problem:
        return Problem.of(self.vertices, self.adjacency, self.sigma(sigma), self.ties(ties))


def not_cocomparability(witness: list[V], graph: str = "This") -> NotCocomparabilityError:
    return NotCocomparabilityError(
        f"{graph} is not a cocomparability graph: every ordering of the vertices "
        f"{listing(witness)} has an umbrella.",
        witness,
    )


def umbrella_error(a: Hashable, b: Hashable, c: Hashable, where: str = "") -> UmbrellaError:
    return UmbrellaError(
        f"σ has an umbrella{where}: the edge from {a} to {c} passes over {b}, "
        "which is adjacent to neither.",
        (a, b, c),
    )
