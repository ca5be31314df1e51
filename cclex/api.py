"""The library's functions, on networkx graphs with any hashable vertices."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Generic

import networkx as nx

from cclex.engine import complement_lexdfs, linear_applications, umbrella
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.gc_pause import gc_paused
from cclex.errors import CclexError
from cclex.formats.argument_checks import require_flag
from cclex.judge import programs
from cclex.judge.counterexample_search import Effort, Failure, Search
from cclex.judge.small_cases import LARGEST_SMALL
from cclex.judge.tasks.finding_tau import FindingTau
from cclex.run.indexed_graph import Indexed, V
from cclex.search_api import find_search_violation


@gc_paused()
def cocomparability_order(G: nx.Graph[V]) -> list[V]:
    """Returns an umbrella-free ordering of the vertices of G.

    An umbrella is an edge that passes over a vertex that is adjacent to neither of its ends. A
    cocomparability graph is a graph that has an ordering with no umbrella. If G's own vertex order
    has none, that order is returned.

    Finding it takes O(n + m log n) (Habib, McConnell, Paul and Viennot, 2000). It is then checked,
    which is not linear. Raises `NotCocomparabilityError` if there is none.

    >>> cocomparability_order(nx.path_graph("abc"))
    ['a', 'b', 'c']
    """
    graph = Indexed(G)
    return graph.named(graph.sigma())


@gc_paused()
def lexdfs(
    G: nx.Graph[V],
    sigma: Iterable[V] | None = None,
    *,
    ties: Iterable[V] | None = None,
    check: bool = True,
) -> list[V]:
    """Returns tau, a LexDFS ordering of the cocomparability graph G that is umbrella-free.

    Lexicographic depth-first search (LexDFS) prefers the unvisited vertices that are adjacent to
    the latest visited vertex, then among those the ones adjacent to the vertex before it, and so
    on. This is Algorithm 5 of Köhler and Mouatadid, "Linear Time LexDFS on Cocomparability Graphs".

    `sigma` is the umbrella-free ordering to start from, by default `cocomparability_order(G)`.
    `ties` lists all the vertices; of two tied vertices, the one listed first is visited first. By
    default it is `sigma` reversed, and the result is then called LexDFS+(sigma). With `check=False`
    a given `sigma` is trusted, and the cost is O(n + m).

    Raises `NotCocomparabilityError` if no `sigma` is given and G has none, and `CclexError` if the
    given `sigma` has an umbrella.

    >>> G = nx.Graph(["ab", "ac", "ad", "bc", "cd", "ce"])
    >>> lexdfs(G, "abcde")
    ['e', 'c', 'd', 'a', 'b']
    """
    require_flag("check", check)
    graph = Indexed(G)
    if sigma is None and ties is None:
        found = graph.arranged()
        return graph.named(found.original(joined(cclexdfs(found.adjacency, found.sigma))))
    parts = cclexdfs(graph.adjacency, graph.sigma(sigma, check), graph.ties(ties))
    return graph.named(joined(parts))


@gc_paused()
def find_umbrella(G: nx.Graph[V], order: Iterable[V]) -> tuple[V, V, V] | None:
    """Returns an umbrella of `order` as three vertices (a, b, c), or None if it has none.

    An umbrella is an edge ac that passes over a vertex b: b lies between a and c in the ordering,
    and is adjacent to neither.

    >>> find_umbrella(nx.path_graph("abcd"), "adbc")
    ('a', 'd', 'b')
    """
    graph = Indexed(G)
    return graph.triple(umbrella.find_umbrella(graph.adjacency, graph.ordering(order, "The order")))


def find_lexdfs_violation(G: nx.Graph[V], order: Iterable[V]) -> tuple[V, V, V] | None:
    """Returns vertices (a, b, c) that show `order` is not a LexDFS ordering, or None if it is.

    An ordering is a LexDFS ordering exactly when it meets the 4 point condition (Corneil and
    Krueger): whenever a, b, c come in that order and a is adjacent to c but not to b, some vertex
    between a and b is adjacent to b but not to c. Works on any graph, in O(n + m log n).

    >>> find_lexdfs_violation(nx.path_graph("abc"), "acb")
    ('a', 'c', 'b')
    """
    return find_search_violation(G, order, "lexdfs")


@dataclass(frozen=True)
class PathCover(Generic[V]):
    """Paths that contain every vertex exactly once, with a proof that no fewer will do.

    Removing the vertices in `separator` leaves len(separator) + len(paths) components, so fewer
    paths cannot cover the graph. A single path is a Hamilton path, and needs no separator.
    """

    paths: list[list[V]]
    separator: list[V]


@gc_paused()
def minimum_path_cover(G: nx.Graph[V]) -> PathCover[V]:
    """Returns a minimum path cover of the cocomparability graph G.

    A path cover is a set of paths that contains every vertex exactly once, and a minimum one has
    the fewest paths. The method is that of Corneil, Dalton and Habib. It takes O(n + m) once
    `cocomparability_order(G)` is known. Raises `NotCocomparabilityError` for any other graph.

    >>> minimum_path_cover(nx.star_graph(3))
    PathCover(paths=[[1, 0, 2], [3]], separator=[0])
    """
    graph, layers = _layers(G)
    paths = linear_applications.path_cover(graph.adjacency, tau := joined(layers))
    return PathCover(
        [*map(graph.named, paths)], graph.named(linear_applications.separator(paths, tau))
    )


@gc_paused()
def maximum_independent_set(G: nx.Graph[V]) -> list[V]:
    """Returns a largest independent set of the cocomparability graph G.

    An independent set is a set of vertices of which no two are adjacent. The result has one vertex
    from each clique of `minimum_clique_cover(G)`. It takes O(n + m) once `cocomparability_order(G)`
    is known. Raises `NotCocomparabilityError` for any other graph.

    >>> maximum_independent_set(nx.path_graph("abcde"))
    ['e', 'c', 'a']
    """
    graph, layers = _layers(G)
    return graph.named(linear_applications.independent_set(graph.adjacency, layers))


@gc_paused()
def minimum_clique_cover(G: nx.Graph[V]) -> list[list[V]]:
    """Returns the fewest cliques that contain every vertex of the cocomparability graph G.

    A clique is a set of vertices of which every two are adjacent. The cliques returned are the
    classes that the algorithm forms. It takes O(n + m) once `cocomparability_order(G)` is known.
    Raises `NotCocomparabilityError` for any other graph.

    >>> minimum_clique_cover(nx.path_graph("abcde"))
    [['e', 'd'], ['c', 'b'], ['a']]
    """
    graph, layers = _layers(G)
    return [*map(graph.named, layers)]


@gc_paused()
def maximum_matching(G: nx.Graph[V]) -> list[tuple[V, V]]:
    """Returns a largest matching of the cocomparability graph G.

    A matching is a set of edges of which no two share a vertex. The method is that of Mertzios,
    Nichterlein and Niedermeier. It takes O(n + m) once `cocomparability_order(G)` is known. Raises
    `NotCocomparabilityError` for any other graph.

    >>> maximum_matching(nx.path_graph("abcde"))
    [('a', 'b'), ('c', 'd')]
    """
    graph, layers = _layers(G)
    pairs = linear_applications.matching(graph.adjacency, joined(layers))
    return [(graph.vertices[u], graph.vertices[v]) for u, v in pairs]


@gc_paused()
def longest_path(G: nx.Graph[V]) -> list[V]:
    """Returns a path with as many vertices as possible in the cocomparability graph G.

    A path is a sequence of different vertices in which each is adjacent to the next.

    It takes O(n⁴) time (Mertzios and Corneil, "A simple polynomial algorithm for the longest path
    problem on cocomparability graphs", 2012). Raises `CclexError` if G has more than 500 vertices,
    and `NotCocomparabilityError` if it is not a cocomparability graph.

    >>> longest_path(nx.Graph(["ab", "bc", "cd", "be"]))
    ['e', 'b', 'c', 'd']
    """
    from cclex.engine import (
        longest_path_table,  # it needs numpy, which `import cclex` does not load
    )

    graph = Indexed(G)
    longest_path_table.check_size(len(graph.vertices))
    tau = joined(cclexdfs(graph.adjacency, graph.sigma()))
    return graph.named(longest_path_table.PathTable(graph.adjacency, tau).longest().path)


def _layers(G: nx.Graph[V]) -> tuple[Indexed[V], list[list[int]]]:
    graph = Indexed(G)
    return graph, cclexdfs(graph.adjacency, graph.sigma())


@gc_paused()
def lexdfs_of_complement(
    G: nx.Graph[V], sigma: Iterable[V] | None = None, *, check: bool = True
) -> list[V]:
    """Returns `lexdfs` of the complement of G, without building the complement.

    Two vertices are adjacent in the complement exactly when they are not adjacent in G. G must be a
    comparability graph, which is the complement of a cocomparability graph.

    `sigma` is umbrella-free in the complement: G's edges, directed along it, are transitive. The
    search takes O(n + m) in G's own size. As in `lexdfs`, `check=False` trusts a given `sigma`.

    >>> lexdfs_of_complement(nx.path_graph("abcd"), "acbd")
    ['d', 'b', 'a', 'c']
    """
    require_flag("check", check)
    graph = Indexed(G)
    order = graph.sigma_of_complement(sigma, check)
    return graph.named(complement_lexdfs.lexdfs_of_complement(graph.adjacency, order))


def find_counterexample(
    function: Callable[[nx.Graph[int], list[int]], Iterable[int]],
    *,
    plus: bool = False,
    seed: int = 0,
    max_vertices: int = LARGEST_SMALL,
) -> Failure | None:
    """Tests your own implementation, and returns a graph on which it is wrong, or None.

    `function(G, sigma)` must return an ordering tau that the paper's algorithm can give from the
    umbrella-free ordering `sigma`. A counterexample is a graph on which it does not. The graph is
    shrunk until no single vertex can be removed.

    Any tie order passes. With `plus`, only LexDFS+(sigma) does. By default only the small
    graphs are tried, which is quick enough for a unit test. A `max_vertices` over 150 adds the
    large graphs up to that size, and those on which the function is too slow are passed over.

    >>> find_counterexample(lexdfs, plus=True) is None
    True
    >>> find_counterexample(lambda G, sigma: sigma).phase
    'layers'
    """
    require_flag("plus", plus)
    if not callable(function):
        raise CclexError(f"Expected a function of G and sigma, not {function!r:.60}.")
    if not isinstance(seed, Integral | float | str | bytes | None):
        raise CclexError(f"seed must be a whole number, not {seed!r:.60}.")
    if not (isinstance(max_vertices, Real) and max_vertices >= 1):
        raise CclexError(f"max_vertices must be at least 1, not {max_vertices!r:.60}.")
    seed = int(seed) if isinstance(seed, Integral) else seed  # random refuses numpy's integers
    effort = Effort(seed, most_vertices=int(min(max_vertices, sys.maxsize)))
    return Search(programs.function(function), FindingTau(plus), effort).run()
