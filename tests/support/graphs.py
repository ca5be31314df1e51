"""The paper's graphs, and graphs to try things on."""

import random
from functools import cache
from itertools import combinations

import networkx as nx
from hypothesis import strategies as st

from tests.support.oracles import is_cocomparability

PAPER_TIES = "hkjgidefcab"


def graph_of(vertices, edges):
    G = nx.Graph()
    G.add_nodes_from(vertices)
    G.add_edges_from(edges.split() if isinstance(edges, str) else edges)
    return G


def figure_1():
    return graph_of("abcde", "ab ac ad bc cd ce")


def figure_2():
    return graph_of("abcdefghijk", "ab ac ad bc be cd de df dg ef fg fh gi hi hj hk")


def incomparability_graph(n, arcs):
    """0 … n-1 is umbrella-free in it, if every arc rises."""
    dag = nx.DiGraph(arcs)
    dag.add_nodes_from(range(n))
    below = nx.transitive_closure_dag(dag)
    return graph_of(range(n), (p for p in combinations(range(n), 2) if not below.has_edge(*p)))


@st.composite
def pairs_up_to(draw, largest):
    n = draw(st.integers(0, largest))
    chance = draw(st.sampled_from([0.08, 0.15, 0.3, 0.5, 0.7]))
    rng = random.Random(draw(st.integers(0, 10**6)))
    return n, [pair for pair in combinations(range(n), 2) if rng.random() < chance]


def posets(largest=16):
    return pairs_up_to(largest).map(lambda drawn: incomparability_graph(*drawn))


def any_graphs(largest=10):
    return pairs_up_to(largest).map(lambda drawn: graph_of(range(drawn[0]), drawn[1]))


@cache
def atlas(cocomparability):
    return [G for G in nx.graph_atlas_g() if is_cocomparability(G) == cocomparability]


EDGE_CASES = {
    "empty": nx.Graph(),
    "one vertex": nx.empty_graph(1),
    "no edges": nx.empty_graph(6),
    "clique": nx.complete_graph(6),
    "disconnected": nx.disjoint_union_all([nx.path_graph(4), nx.cycle_graph(4), nx.empty_graph(1)]),
}
