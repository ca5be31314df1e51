"""The connected core against plain greedy growths that recognise the whole subgraph each time."""

import os
import random
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import networkx as nx

import cclex
from benchmarks.measure import duration, heading, line
from cclex.engine.adjacency_lists import Adjacency, components, edges_of, induced
from cclex.engine.connected_core import connected_core
from cclex.engine.first_ordering import arrange
from cclex.run.indexed_graph import Indexed


def is_cocomparability(adjacency: Adjacency, vertices: Sequence[int]) -> bool:
    return arrange(induced(adjacency, vertices)) is not None


def plain_growth(adjacency: Adjacency, rule: str) -> list[int]:
    kept = [max(range(len(adjacency)), key=lambda v: len(adjacency[v]))]
    inside = dict.fromkeys(sorted(adjacency[kept[0]]), 1)
    tried = set(kept)
    keys: dict[str, Callable[[int], tuple[int, ...]]] = {
        "degree": lambda v: (-len(adjacency[v]), v),
        "inside": lambda v: (-inside[v], -len(adjacency[v]), v),
        "breadth": lambda v: (),
    }
    while inside:
        v = min(inside, key=keys[rule])
        del inside[v]
        tried.add(v)
        if is_cocomparability(adjacency, [*kept, v]):
            kept.append(v)
            for u in sorted(set(adjacency[v]) - tried):
                inside[u] = inside.get(u, 0) + 1
    return kept


def edge_count(adjacency: Adjacency, vertices: list[int]) -> int:
    return len(edges_of(induced(adjacency, vertices)))


def timed_core(adjacency: Adjacency) -> tuple[int, float]:
    began = time.process_time()
    core = connected_core(adjacency)
    took = time.process_time() - began
    assert is_cocomparability(adjacency, core)
    assert len(components(adjacency, core, core)) == 1
    return edge_count(adjacency, core), took


def corpus() -> Iterator[tuple[str, Adjacency]]:
    if folder := os.environ.get("CCLEX_CORPUS"):
        for path in sorted(Path(folder, "public").iterdir()):
            yield path.name, Indexed(cclex.read_graph(path)).adjacency


def random_graphs() -> Iterator[tuple[str, Adjacency]]:
    for seed in range(3):
        for name, graph in {
            "sparse": nx.gnm_random_graph(100, 200, seed),
            "dense": nx.gnm_random_graph(60, 900, seed),
            "scale-free": nx.barabasi_albert_graph(100, 3, seed),
            "geometric": nx.random_geometric_graph(100, 0.18, seed=seed),
        }.items():
            yield f"{name}, seed {seed}", Indexed(graph).adjacency


def at_the_limit() -> Iterator[tuple[str, "nx.Graph[int]"]]:
    yield "sparse", nx.gnm_random_graph(3000, 9000, 1)
    yield "random", nx.gnm_random_graph(3000, 40_000, 1)
    yield "dense", nx.gnm_random_graph(400, 40_000, 1)
    yield "tree", nx.random_labeled_tree(3000, seed=1)
    yield "scale-free", nx.barabasi_albert_graph(3000, 13, 1)
    yield "ring", nx.circulant_graph(3000, list(range(1, 14)))
    star, chance = nx.star_graph(2999), random.Random(1)
    star.add_edges_from(chance.sample(range(1, 3000), 2) for _ in range(3000))
    yield "sparse, with a vertex adjacent to all", star


def compare() -> None:
    heading("Graph", "Edges", "Best plain growth", "Core", "Time")
    for name, adjacency in (*corpus(), *random_graphs()):
        if not is_cocomparability(adjacency, range(len(adjacency))):
            rules = ("degree", "inside", "breadth")
            plain = max(edge_count(adjacency, plain_growth(adjacency, rule)) for rule in rules)
            edges, took = timed_core(adjacency)
            line(name, f"{len(edges_of(adjacency)):,}", f"{plain:,}", f"{edges:,}", duration(took))


def time_the_largest() -> None:
    heading("Graph", "Vertices", "Edges", "Core", "Time")
    for name, graph in at_the_limit():
        edges, took = timed_core(Indexed(graph).adjacency)
        line(name, f"{len(graph):,}", f"{graph.number_of_edges():,}", f"{edges:,}", duration(took))


if __name__ == "__main__":
    if "large" in sys.argv:
        time_the_largest()
    else:
        compare()
