import random
from collections import Counter

import networkx as nx
import pytest
from hypothesis import given, settings

import cclex
from benchmarks.shapes import shuffled
from cclex.engine import events as ev
from cclex.engine.lexdfs import lexdfs as algorithm_1
from cclex.run.indexed_graph import Indexed
from tests.support import oracles
from tests.support.graphs import (
    EDGE_CASES,
    PAPER_TIES,
    any_graphs,
    atlas,
    figure_1,
    figure_2,
    posets,
)


def check_run(G):
    sigma = cclex.cocomparability_order(G)
    tau = cclex.lexdfs(G)
    assert not oracles.umbrellas(G, sigma)
    assert tau == oracles.naive_lexdfs_plus(G, sigma) == cclex.trace(G).tau
    assert not oracles.umbrellas(G, tau)
    assert not oracles.four_point_violations(G, tau)


def test_figure_1_has_the_papers_two_orderings():
    graph = Indexed(figure_1())
    assert graph.named(algorithm_1(graph.adjacency, range(5))) == list("abcde")
    assert cclex.lexdfs(figure_1(), "abcde") == list("ecdab")


def test_figure_2_has_the_papers_labels_and_orderings():
    run = cclex.trace(figure_2(), ties=PAPER_TIES)
    labels = {e.vertex: e.label for e in run.events if isinstance(e, ev.Labelled)}
    assert run.sigma == list("abcdefghijk")
    assert [labels[v] for v in range(11)] == [7, 7, 7, 4, 5, 3, 3, 0, 2, 1, 0]
    assert run.tau == list("hkjigfdebca")
    assert cclex.lexdfs(figure_2()) == list("khjigfdebca")


@settings(max_examples=300)
@given(posets())
def test_tau_is_lexdfs_plus_on_random_posets(G):
    check_run(G)
    check_run(shuffled(G))


@given(posets(60))
def test_a_first_ordering_is_found_for_larger_posets(G):
    assert not oracles.umbrellas(G, cclex.cocomparability_order(shuffled(G)))


@given(posets())
def test_any_tie_order_gives_an_umbrella_free_lexdfs(G):
    tau = cclex.lexdfs(G, ties=list(shuffled(G, 1)))
    assert not oracles.umbrellas(G, tau)
    assert not oracles.four_point_violations(G, tau)


def test_every_cocomparability_graph_of_the_atlas_works():
    sizes = Counter(map(len, atlas(True)))
    assert [sizes[n] for n in range(1, 8)] == [1, 2, 4, 11, 33, 144, 824]
    for seed, G in enumerate(atlas(True)):
        check_run(G)
        check_run(shuffled(G, seed))


@pytest.mark.parametrize("name", EDGE_CASES)
def test_edge_cases_work(name):
    check_run(EDGE_CASES[name])


@given(any_graphs(12))
def test_algorithm_1_equals_the_one_with_real_labels(G):
    ties = list(shuffled(G))
    assert list(algorithm_1(Indexed(G).adjacency, ties)) == oracles.naive_lexdfs(G, ties)


@settings(max_examples=300)
@given(any_graphs())
def test_the_checkers_find_a_true_triple_exactly_when_there_is_one(G):
    near_miss = oracles.naive_lexdfs(G, list(G))
    near_miss[-3:] = near_miss[-3:][::-1]
    for order in (list(shuffled(G)), oracles.naive_lexdfs(G, list(G)), near_miss):
        assert cclex.find_umbrella(G, order) in (oracles.umbrellas(G, order) or [None])
        violations = oracles.four_point_violations(G, order)
        assert cclex.find_lexdfs_violation(G, order) in (violations or [None])


@given(posets(12))
def test_umbrellas_are_found_without_masks_too(G):
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(cclex.api.umbrella.__dict__, "_BITS_PER_NEIGHBOUR", 1)
        for order in (list(G), list(shuffled(G))):
            assert cclex.find_umbrella(G, order) in (oracles.umbrellas(G, order) or [None])


def test_one_umbrella_under_a_long_edge_is_found():
    G = nx.complete_bipartite_graph(2, 2000)
    assert cclex.find_umbrella(G, range(2002)) is None
    G.remove_edge(1, 1900)
    assert cclex.find_umbrella(G, range(2002)) == (0, 1, 1900)


@given(any_graphs())
def test_a_trusted_sigma_with_umbrellas_still_gives_an_ordering(G):
    sigma = random.Random(0).sample(list(G), len(G))
    assert sorted(cclex.lexdfs(G, sigma, check=False)) == sorted(G)
