"""The simple graph that a file gives, before anyone has paid for a networkx graph of it."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field

import networkx as nx

from cclex.caching import cached_property


@dataclass(frozen=True, eq=False, repr=False)
class SimpleGraph:
    """Vertex v is `names[v]`. The arcs from `tails` to `heads` may still have loops and repeats.

    `about` holds the attributes of the graph, and `details` those of its vertices.
    """

    names: list[Hashable]
    tails: Sequence[int]
    heads: Sequence[int]
    about: dict[str, object] = field(default_factory=dict)
    details: dict[int, dict[str, object]] = field(default_factory=dict)

    def _arcs(self) -> Iterator[tuple[int, int]]:
        return zip(self.tails, self.heads, strict=True)

    @cached_property
    def edge_count(self) -> int:
        n = len(self.names)
        return len({u * n + v if u < v else v * n + u for u, v in self._arcs() if u != v})

    def adjacency(self) -> list[list[int]]:
        """Each list is in the order that `to_networkx` gives it."""
        shared = list(range(len(self.names)))  # one object for each number, and not one a use
        rows: list[list[int]] = [[] for _ in shared]
        for u, v in self._arcs():
            if u != v:
                rows[u].append(shared[v])
                rows[v].append(shared[u])
        if self.edge_count < len(self.tails):
            for v, row in enumerate(rows):
                rows[v] = list(dict.fromkeys(row))
        return rows

    def to_networkx(self) -> nx.Graph[Hashable]:
        names = self.names
        graph: nx.Graph[Hashable] = nx.Graph()
        graph.add_nodes_from(names)
        graph.add_edges_from((names[u], names[v]) for u, v in self._arcs() if u != v)
        graph.graph.update(self.about)
        for v, details in self.details.items():
            graph.nodes[names[v]].update(details)
        return graph
