"""The engine against SageMath and networkx, on the band."""

import networkx as nx
from sage.all__sagemath_graphs import Graph
from sage.graphs.comparability import is_comparability

import cclex
from benchmarks.measure import duration, fastest, heading, line
from benchmarks.shapes import band, shuffled


def sage_search(n: int = 10_000) -> None:
    graph = band(n)
    sigma, theirs = list(graph), Graph([list(graph), list(graph.edges)])
    sage, *tries = fastest(theirs.lex_DFS, *[lambda: cclex.lexdfs(graph, sigma, check=False)] * 5)
    ours = min(tries)
    ratio = f"{sage / ours:,.0f} times as fast"
    line("`lexdfs`", f"{n:,}", duration(ours), "Sage’s `lex_DFS`", duration(sage), ratio)


def plain_search(n: int = 200_000) -> None:
    graph = band(n)
    sigma = list(graph)
    ours, plain = fastest(
        lambda: cclex.lexdfs(graph, sigma, check=False), lambda: list(nx.dfs_preorder_nodes(graph))
    )
    rival, ratio = "networkx’s `dfs_preorder_nodes`", f"{ours / plain:.1f} times the time"
    line("`lexdfs`", f"{n:,}", duration(ours), rival, duration(plain), ratio)


def recognition(n: int = 400) -> None:
    graph = shuffled(band(n))
    theirs = Graph([list(graph), list(nx.complement(graph).edges)])
    [sage] = fastest(lambda: is_comparability(theirs, certificate=True), rounds=1)
    [ours] = fastest(lambda: cclex.cocomparability_order(graph))
    rival, ratio = "Sage’s `is_comparability`", f"{sage / ours:,.0f} times as fast"
    line("`cocomparability_order`", n, duration(ours), rival, duration(sage), ratio)


if __name__ == "__main__":
    heading("Function", "Vertices", "Time", "Against", "Its time", "Ratio")
    sage_search()
    plain_search()
    recognition()
