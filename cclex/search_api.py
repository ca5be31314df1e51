"""The library's four searches, which work on any networkx graph."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Integral
from typing import Generic

import networkx as nx

from cclex.engine import searches
from cclex.engine.gc_pause import gc_paused
from cclex.errors import CclexError
from cclex.run.indexed_graph import Indexed, V


@gc_paused()
def search(G: nx.Graph[V], method: str, *, ties: Iterable[V] | None = None) -> list[V]:
    """Returns the vertices of any graph G, in the order in which a search visits them.

    A search visits next the unvisited vertex that is best by its visited neighbours. `method` says
    which vertex that is (Corneil and Krueger, "A unified view of graph searching", 2008):

    - "bfs": the vertex whose earliest visited neighbour is earliest.
    - "lexbfs": the same, and on a tie by the next earliest visited neighbour, and so on.
    - "dfs": the vertex whose latest visited neighbour is latest.
    - "lexdfs": the same, and on a tie by the next latest visited neighbour, and so on.

    Having such a neighbour beats having none. `ties` lists all the vertices, by default in G's own
    order. Of two tied vertices, the one listed first is visited first, so the search starts at the
    first vertex of `ties`.

    LexDFS takes O(n + m log n), and the others O(n + m). Raises `CclexError` for any other
    `method`, or if `ties` does not list each vertex once.

    >>> G = nx.Graph(["ab", "ac", "ad", "bd", "ce"])
    >>> search(G, "bfs"), search(G, "lexbfs")
    (['a', 'b', 'c', 'd', 'e'], ['a', 'b', 'd', 'c', 'e'])
    """
    graph, run = Indexed(G), _method(method).run
    return graph.named(run(graph.adjacency, graph.ties(ties) or range(len(graph.vertices))))


@gc_paused()
def find_search_violation(G: nx.Graph[V], order: Iterable[V], method: str) -> tuple[V, V, V] | None:
    """Returns vertices (a, b, c) that show a search cannot give `order`, or None if it can.

    A search can give an ordering exactly when this holds (Corneil and Krueger, "A unified view of
    graph searching", 2008): whenever a, b, c come in that order and a is adjacent to c but not to
    b, some vertex d is adjacent to b and, depending on `method`,

    - "bfs": comes before a.
    - "lexbfs": comes before a, and is not adjacent to c.
    - "dfs": lies between a and b.
    - "lexdfs": lies between a and b, and is not adjacent to c.

    The three vertices returned have no such d. It works on any graph, and costs as much as one
    `search`. Raises `CclexError` for any other `method`, or if `order` does not list each vertex
    once.

    >>> find_search_violation(nx.Graph(["ab", "ac", "ad", "bd"]), "abcd", "lexbfs")
    ('b', 'c', 'd')
    """
    graph, chosen = Indexed(G), _method(method)
    numbers = graph.ordering(order, "The order")
    return graph.triple(searches.find_violation(graph.adjacency, numbers, chosen))


@dataclass(frozen=True)
class Sweeps(Generic[V]):
    """The different `orders` that repeated sweeps give, beginning with the one they start from.

    Further sweeps give the last `period` of them again and again. `period` is None if the limit
    was reached before any ordering was repeated.
    """

    orders: list[list[V]]
    period: int | None


@gc_paused()
def sweeps(
    G: nx.Graph[V], start: Iterable[V], method: str, *, limit: int = searches.MOST_SWEEPS
) -> Sweeps[V]:
    """Sweeps any graph G again and again, from the ordering `start`, until an ordering repeats.

    A sweep is a `search` whose tie order is the last ordering, reversed. With "lexbfs" it is known
    as LexBFS+, and with "lexdfs" as LexDFS+. The result's `orders` run from `start` up to, but not
    including, the first repeat. Further sweeps give the last `period` of them again and again.

    At most `limit` sweeps are made, by default 1,000. If none of them gives a repeat, `period` is
    None. Each sweep costs as much as one `search`. Raises `CclexError` for a `method` that `search`
    does not know, or if `start` does not list each vertex once.

    >>> sweeps(nx.path_graph("abc"), "bac", "lexbfs")
    Sweeps(orders=[['b', 'a', 'c'], ['c', 'b', 'a'], ['a', 'b', 'c']], period=2)
    """
    graph, chosen = Indexed(G), _method(method)
    most: object = limit
    if isinstance(most, bool) or not isinstance(most, Integral) or limit < 1:
        raise CclexError(f"limit must be a whole number that is at least 1, not {limit!r:.60}.")
    first = graph.ordering(start, "The start")
    orders, period = searches.until_repeat(graph.adjacency, first, chosen, int(limit))
    return Sweeps([*map(graph.named, orders)], period)


def _method(name: object) -> searches.Method:
    if not isinstance(name, str) or name.lower() not in searches.SEARCHES:
        known = ", ".join(map(repr, searches.SEARCHES))
        raise CclexError(f"method must be one of {known}, not {name!r:.60}.")
    return searches.SEARCHES[name.lower()]
