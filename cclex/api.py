"""The library's functions, on networkx graphs with any hashable vertices."""

from __future__ import annotations

from collections.abc import Iterable

import networkx as nx

from cclex.engine import umbrella
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.lexdfs import find_violation
from cclex.indexed import Indexed, V
from cclex.trace.record import Trace, record


def cocomparability_order(G: nx.Graph[V]) -> list[V]:
    """An umbrella-free ordering: G's own vertex order if that is one, else a computed one.

    Finding it takes O(n + m log n) (Habib, McConnell, Paul and Viennot, 2000). It is then checked,
    which is not linear. Raises `NotCocomparabilityError` if there is none.

    >>> cocomparability_order(nx.path_graph("abc"))
    ['a', 'b', 'c']
    """
    graph = Indexed(G)
    return graph.named(graph.sigma())


def lexdfs(
    G: nx.Graph[V],
    sigma: Iterable[V] | None = None,
    *,
    ties: Iterable[V] | None = None,
    check: bool = True,
) -> list[V]:
    """tau, a LexDFS ordering that is umbrella-free too (Köhler and Mouatadid, Algorithm 5).

    `sigma` is an umbrella-free ordering, by default `cocomparability_order(G)`. `ties` orders all
    vertices, and fixes the order inside each class. By default it is `sigma` reversed, which makes
    tau LexDFS+(sigma). With `check=False` a given `sigma` is trusted, and the cost is O(n + m).

    >>> G = nx.Graph(["ab", "ac", "ad", "bc", "cd", "ce"])
    >>> lexdfs(G, "abcde")
    ['e', 'c', 'd', 'a', 'b']
    """
    graph = Indexed(G)
    parts = cclexdfs(graph.adjacency, graph.sigma(sigma, check), graph.ties(ties))
    return graph.named(joined(parts))


def trace(
    G: nx.Graph[V], sigma: Iterable[V] | None = None, *, ties: Iterable[V] | None = None
) -> Trace:
    """The run of `lexdfs` with all its events, of which there are O(n + m).

    >>> run = trace(nx.path_graph("abc"))
    >>> run.tau, run.events[1]
    (['c', 'b', 'a'], Labelled(vertex=2, label=0))
    """
    return record(Indexed(G).problem(sigma, ties))


def find_umbrella(G: nx.Graph[V], order: Iterable[V]) -> tuple[V, V, V] | None:
    """Vertices a < b < c in `order` with the edge ac and neither ab nor bc, or None.

    >>> find_umbrella(nx.path_graph("abcd"), "adbc")
    ('a', 'd', 'b')
    """
    graph = Indexed(G)
    return graph.triple(umbrella.find_umbrella(graph.adjacency, graph.ordering(order, "The order")))


def find_lexdfs_violation(G: nx.Graph[V], order: Iterable[V]) -> tuple[V, V, V] | None:
    """A triple that breaks the 4 point condition, or None if `order` is a LexDFS ordering.

    That is a < b < c with the edge ac, without ab, and with no d between a and b that is adjacent
    to b and not to c (Corneil and Krueger, 2008). Works on any graph, in O(n + m log n).

    >>> find_lexdfs_violation(nx.path_graph("abc"), "acb")
    ('a', 'c', 'b')
    """
    graph = Indexed(G)
    return graph.triple(find_violation(graph.adjacency, graph.ordering(order, "The order")))
