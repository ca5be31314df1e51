"""The cost of `longest_path` up to its limit, and how often the recurrence fails without LexDFS."""

import random
import time
import tracemalloc
from collections.abc import Callable

import networkx as nx

import cclex
from benchmarks.measure import duration, heading, line
from benchmarks.shapes import band
from cclex.engine.adjacency_lists import Adjacency
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.longest_path_table import MOST_VERTICES, PathTable
from cclex.judge.small_cases import random_case

GRAPHS = 3_000


def sparse_poset(n: int) -> "nx.Graph[int]":
    graph: nx.Graph[int] = nx.empty_graph(n)
    graph.add_edges_from(random_case(n, 3 / n, random.Random(0)).edges)
    return graph


SHAPES: dict[str, Callable[[int], "nx.Graph[int]"]] = {
    "band": band,
    "permutation": lambda n: band(n, width=3 * n),
    "half-dense permutation": lambda n: band(n, width=n),
    "dense, from a random poset": sparse_poset,
    "complete bipartite": lambda n: nx.complete_bipartite_graph(n // 2, n - n // 2),
    "two cliques": lambda n: nx.disjoint_union(*[nx.complete_graph(n // 2)] * 2),
    "clique": nx.complete_graph,
}


def most_vertices_on_a_path(adjacency: Adjacency) -> int:
    """By trying every set of vertices with every end."""
    paths, size = {(1 << v, v) for v in range(len(adjacency))}, 0
    while paths:
        size += 1
        paths = {(s | 1 << w, w) for s, v in paths for w in adjacency[v] if not s >> w & 1}
    return size


def wrong_answers() -> tuple[int, int]:
    """How many of the small random graphs get a wrong length on tau, and on sigma reversed."""
    rng, on_tau, on_reverse = random.Random(0), 0, 0
    for _ in range(GRAPHS):
        n = rng.randint(3, 12)
        adjacency = random_case(n, rng.uniform(0.05, 0.5), rng).adjacency
        best = most_vertices_on_a_path(adjacency)
        on_tau += max(PathTable(adjacency, joined(cclexdfs(adjacency, range(n)))).ends()) != best
        on_reverse += max(PathTable(adjacency, range(n)[::-1]).ends()) != best
    return on_tau, on_reverse


def main() -> None:
    on_tau, on_reverse = wrong_answers()
    print(f"Wrong of {GRAPHS:,}: {on_tau} on τ, {on_reverse} on the reverse of σ.\n", flush=True)
    heading(f"Shape, of {MOST_VERTICES} vertices", "Edges", "Processor time")
    for name, make in SHAPES.items():
        graph = make(MOST_VERTICES)
        start = time.process_time()
        cclex.longest_path(graph)
        seconds = time.process_time() - start
        line(name, f"{graph.number_of_edges():,}", duration(seconds))
    tracemalloc.start()
    cclex.longest_path(band(MOST_VERTICES))
    print(f"\nPeak memory at the limit: {tracemalloc.get_traced_memory()[1] / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
