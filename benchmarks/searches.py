"""LexBFS beside SageMath's `lex_BFS`, in CPU time. Each starts from its own kind of graph."""

from __future__ import annotations

import time

import networkx as nx

import cclex
from benchmarks.measure import duration, fastest, heading, line
from benchmarks.shapes import SHAPES, shuffled


def beside_sage(shape: str, graph: nx.Graph[int]) -> None:
    from sage.all__sagemath_graphs import Graph

    theirs = Graph([list(graph), list(graph.edges)])
    assert cclex.find_search_violation(graph, theirs.lex_BFS(), "lexbfs") is None
    ours, sage = fastest(
        lambda: cclex.search(graph, "lexbfs"), theirs.lex_BFS, rounds=3, clock=time.process_time
    )
    size = f"{len(graph):,}", f"{graph.number_of_edges():,}"
    line(shape, *size, duration(ours), duration(sage), f"{ours / sage:.2f}")


if __name__ == "__main__":
    heading("Graph", "Vertices", "Edges", "`search`", "Sage’s `lex_BFS`", "Ratio")
    for shape, n in (("band", 5_000), ("band", 50_000), ("path", 50_000), ("clique", 10_000)):
        beside_sage(shape, shuffled(SHAPES[shape](n)))
