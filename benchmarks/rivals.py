"""The engine against SageMath, networkx and Algorithm 1, on the band."""

import networkx as nx

import cclex
from benchmarks.measure import duration, fastest, heading, line
from benchmarks.shapes import band, shuffled
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.gc_pause import gc_paused
from cclex.engine.lexdfs import lexdfs
from cclex.run.indexed_graph import Indexed

try:
    from sage.all__sagemath_graphs import Graph
    from sage.graphs.comparability import is_comparability
except ImportError:
    HAS_SAGE = False
else:
    HAS_SAGE = True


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


@gc_paused()
def general_search(n: int = 200_000) -> None:
    """Both start from the engine's own lists, and give the same tau."""
    adjacency, sigma = Indexed(band(n)).adjacency, list(range(n))
    ties = sigma[::-1]
    assert joined(cclexdfs(adjacency, sigma)) == list(lexdfs(adjacency, ties))
    ours, general = fastest(
        lambda: cclexdfs(adjacency, sigma), lambda: list(lexdfs(adjacency, ties))
    )
    rival, ratio = "Algorithm 1, in `engine/lexdfs.py`", f"{ours / general:.1f} times the time"
    line("`cclexdfs`", f"{n:,}", duration(ours), rival, duration(general), ratio)


def recognition(n: int = 400) -> None:
    graph = shuffled(band(n))
    theirs = Graph([list(graph), list(nx.complement(graph).edges)])
    [sage] = fastest(lambda: is_comparability(theirs, certificate=True), rounds=1)
    [ours] = fastest(lambda: cclex.cocomparability_order(graph))
    rival, ratio = "Sage’s `is_comparability`", f"{sage / ours:,.0f} times as fast"
    line("`cocomparability_order`", n, duration(ours), rival, duration(sage), ratio)


if __name__ == "__main__":
    heading("Function", "Vertices", "Time", "Against", "Its time", "Ratio")
    if HAS_SAGE:
        sage_search()
    general_search()
    plain_search()
    if HAS_SAGE:
        recognition()
    else:
        print("\nSage is not installed, so its two rows are left out. The extra `bench` has it.")
