from itertools import combinations, pairwise

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cclex
from benchmarks.shapes import band, shuffled
from cclex.engine.linear_applications import path_cover, sweeps
from cclex.graph.document import Document
from cclex.graph.samples import samples
from tests.support import oracles
from tests.support.graphs import EDGE_CASES, atlas, posets


def check_with_certificates(G):
    cover = cclex.minimum_path_cover(G)
    assert sorted(v for path in cover.paths for v in path) == sorted(G)
    assert all(G.has_edge(*pair) for path in cover.paths for pair in pairwise(path))
    left = nx.number_connected_components(G.subgraph(set(G) - set(cover.separator)))
    assert left - len(cover.separator) == len(cover.paths)

    chain, cliques = cclex.maximum_independent_set(G), cclex.minimum_clique_cover(G)
    assert len(set(chain)) == len(chain) == len(cliques) and not G.subgraph(chain).edges
    assert sorted(v for clique in cliques for v in clique) == sorted(G)
    assert all(G.has_edge(*pair) for clique in cliques for pair in combinations(clique, 2))

    pairs = cclex.maximum_matching(G)
    assert nx.is_matching(G, set(pairs))
    assert len(pairs) == len(nx.max_weight_matching(G, maxcardinality=True))
    return len(cover.paths), len(chain)


@given(posets(7), st.integers(0, 99))
def test_small_answers_equal_brute_force(G, seed):
    expected = oracles.fewest_paths(G), oracles.independence_number(G)
    assert check_with_certificates(shuffled(G, seed)) == expected


@settings(max_examples=300)
@given(posets(45), st.integers(0, 99))
def test_larger_answers_meet_their_certificates(G, seed):
    check_with_certificates(shuffled(G, seed))


def test_every_graph_of_the_atlas_and_each_edge_case_meets_its_certificates():
    for G in [*atlas(True), *EDGE_CASES.values(), band(400, width=7), band(400)]:
        check_with_certificates(G)


@pytest.mark.parametrize(
    "solve",
    [
        cclex.minimum_path_cover,
        cclex.maximum_independent_set,
        cclex.minimum_clique_cover,
        cclex.maximum_matching,
    ],
)
def test_no_answer_is_given_for_another_kind_of_graph(solve):
    with pytest.raises(cclex.NotCocomparabilityError):
        solve(nx.cycle_graph(5))


def test_the_samples_sigma_is_umbrella_free_but_no_lexdfs_and_takes_more_paths():
    doc = samples()["lexdfs-matters"]
    G, sigma = nx.Graph(doc.edges), doc.sigma
    assert not oracles.umbrellas(G, sigma) and oracles.four_point_violations(G, sigma)
    assert len(path_cover(doc.adjacency, sigma)) > len(cclex.minimum_path_cover(G).paths) == 1


@settings(max_examples=200)
@given(posets(25), st.integers(0, 99))
def test_lexdfs_of_complement_equals_lexdfs_on_the_complement(H, seed):
    G = shuffled(nx.complement(H), seed)
    assert cclex.lexdfs_of_complement(G, list(H)) == cclex.lexdfs(H, list(H))
    tau = cclex.lexdfs_of_complement(G)
    assert not oracles.umbrellas(H, tau) and not oracles.four_point_violations(H, tau)


def test_a_complement_with_no_ordering_gets_a_minimal_witness():
    for H in atlas(False):
        with pytest.raises(cclex.NotCocomparabilityError) as caught:
            cclex.lexdfs_of_complement(nx.complement(H))
        found = set(caught.value.vertices)
        assert not oracles.is_cocomparability(H.subgraph(found))
        assert all(oracles.is_cocomparability(H.subgraph(found - {v})) for v in found)


@given(posets(9), st.integers(0, 99))
def test_a_sigma_is_refused_just_when_the_complement_has_an_umbrella_in_it(H, seed):
    sigma = list(shuffled(H, seed))
    try:
        cclex.lexdfs_of_complement(nx.complement(H), sigma)
    except cclex.CclexError as error:
        assert tuple(error.vertices) in oracles.umbrellas(H, sigma)
    else:
        assert not oracles.umbrellas(H, sigma)


def test_a_complement_of_a_billion_edges_is_never_built():
    G = nx.star_graph(45_000)
    assert cclex.lexdfs_of_complement(G, list(G)) == list(G)[::-1]


@given(posets())
def test_sweeps_repeat_lexdfs_plus_until_the_first_order_that_comes_again(G):
    orders, again = sweeps(Document.from_graph(G).adjacency, list(G), 100)
    for order, following in pairwise(orders):
        assert list(following) == oracles.naive_lexdfs_plus(G, order)
    assert orders[again] == orders[-1] and len(set(orders)) == len(orders) - 1


def test_sweeps_stop_at_their_limit():
    assert sweeps([[1], [0]], [0, 1], 1) == ([(0, 1), (1, 0)], None)
