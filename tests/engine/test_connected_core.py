import random

import networkx as nx
import pytest

from benchmarks.cores import is_cocomparability as recognised
from cclex.engine import connected_core as module
from cclex.engine.connected_core import connected_core
from cclex.engine.incremental_recognition import GrowingSubgraph
from cclex.run.indexed_graph import Indexed
from tests.support.oracles import is_cocomparability


def core_of(G):
    vertices = list(G)
    return G.subgraph(vertices[v] for v in connected_core(Indexed(G).adjacency))


def plain_growth(G, key):
    kept, tried = [max(G, key=G.degree)], set()
    while beside := nx.node_boundary(G, kept) - tried:
        tried.add(v := max(sorted(beside), key=lambda u: key(u, kept)))
        if is_cocomparability(G.subgraph([*kept, v])):
            kept.append(v)
    return G.subgraph(kept)


def test_a_vertex_is_taken_exactly_when_whole_recognition_would_take_it():
    chance = random.Random(0)
    for seed in range(120):
        n = chance.randint(5, 30)
        adjacency = Indexed(nx.gnp_random_graph(n, chance.random(), seed)).adjacency
        subgraph = GrowingSubgraph(adjacency)
        for _ in range(2):
            subgraph.clear()
            for v in chance.sample(range(n), n):
                expected = recognised(adjacency, [*subgraph.place, v])
                assert subgraph.add(v) == expected


@pytest.mark.parametrize("seed", range(9))
def test_the_core_is_connected_takes_no_neighbour_and_matches_plain_growth(seed, monkeypatch):
    if seed % 2:
        monkeypatch.setattr(module, "_WORK", 0)
    G = nx.gnp_random_graph(16, (0.12, 0.3, 0.6)[seed % 3], seed)
    core = core_of(G)
    assert nx.is_connected(core)
    assert is_cocomparability(core)
    assert not any(is_cocomparability(G.subgraph([*core, v])) for v in nx.node_boundary(G, core))
    for key in (lambda v, _: G.degree(v), lambda v, kept: len(set(G[v]) & set(kept))):
        assert core.size() >= plain_growth(G, key).size()


@pytest.mark.parametrize(
    ("G", "plain"), [(nx.karate_club_graph(), 55), (nx.les_miserables_graph(), 142)]
)
def test_real_networks_keep_more_than_plain_growth_does(G, plain):
    assert core_of(G).size() > plain


def test_a_tree_keeps_its_largest_caterpillar():
    tree = nx.random_labeled_tree(40, seed=2)
    paths = (path for _, to in nx.all_pairs_shortest_path(tree) for path in to.values())
    assert core_of(tree).size() == max(len(tree.edges(path)) for path in paths)


def test_the_core_need_not_be_in_the_component_of_the_highest_degree():
    assert core_of(nx.disjoint_union(nx.star_graph(9), nx.complete_graph(6))).size() == 15


def test_the_same_graph_gives_the_same_core():
    G = nx.gnm_random_graph(20, 50, seed=1)
    assert set(core_of(G)) == set(core_of(G))
