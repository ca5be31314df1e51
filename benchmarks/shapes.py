"""The graphs that are measured. The tests count operations on the same ones."""

from __future__ import annotations

import math
import random
from collections.abc import Callable
from typing import TypeVar

import networkx as nx

V = TypeVar("V")


def band(n: int, seed: int = 0, width: int = 30) -> nx.Graph[int]:
    """A permutation graph with about 4.7 n edges, in which 0 … n-1 is umbrella-free."""
    rng = random.Random(seed)
    key = [i + width * rng.random() for i in range(n)]
    pairs = ((i, j) for i in range(n) for j in range(i + 1, min(n, i + width + 1)))
    graph: nx.Graph[int] = nx.empty_graph(n)
    graph.add_edges_from((i, j) for i, j in pairs if key[i] > key[j])
    return graph


def shuffled(graph: nx.Graph[V], seed: int = 0) -> nx.Graph[V]:
    vertices = list(graph)
    random.Random(seed).shuffle(vertices)
    mixed: nx.Graph[V] = nx.empty_graph(vertices)
    mixed.add_edges_from(graph.edges)
    return mixed


SHAPES: dict[str, Callable[[int], nx.Graph[int]]] = {
    "band": band,
    "path": nx.path_graph,
    "star": lambda n: nx.star_graph(n - 1),
    "ladder": lambda n: nx.ladder_graph(n // 2),
    "no edges": nx.empty_graph,
    "clique": lambda n: nx.complete_graph(round(math.sqrt(2 * 5.7 * n))),  # the band's n + m
}
