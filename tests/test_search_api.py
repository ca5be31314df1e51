"""The four searches against oracles that know only Corneil and Krueger's conditions."""

import json
import random
from itertools import pairwise, permutations

import networkx as nx
import pytest

import cclex
from cclex.run import trace_jsonl
from tests.support import oracles

METHODS = ["bfs", "dfs", "lexbfs", "lexdfs"]


def graphs(sizes):
    """A random graph of each size, often not connected, with a random ordering of it."""
    rng = random.Random(0)
    for n in sizes:
        G = nx.gnp_random_graph(n, rng.uniform(0.05, 0.8), rng.randrange(10**6))
        G = nx.relabel_nodes(G, {v: f"v{v}" for v in G})
        yield G, rng.sample(list(G), n)


@pytest.mark.parametrize("method", METHODS)
def test_a_search_gives_the_first_ordering_by_its_ties_that_meets_its_condition(method):
    for G, ties in graphs([0, 1, 2, 3, *[4, 5, 6, 7] * 20]):
        assert cclex.search(G, method, ties=iter(ties)) == oracles.first_search(G, ties, method)
        assert cclex.search(G, method) == cclex.search(G, method, ties=list(G))
    for G, ties in graphs(range(8, 30)):
        assert not oracles.search_violations(G, cclex.search(G, method, ties=ties), method)


@pytest.mark.parametrize("method", METHODS)
def test_a_triple_is_found_just_if_there_is_one(method):
    for G, _ in graphs([3, *[4, 5] * 10]):
        for order in permutations(G):
            found = cclex.find_search_violation(G, order, method)
            assert found in (oracles.search_violations(G, order, method) or [None])


@pytest.mark.parametrize("method", METHODS)
def test_sweeps_stop_before_the_first_repeat(method):
    for G, start in graphs([0, 1, *[4, 5, 6] * 5]):
        found = cclex.sweeps(G, start, method)
        orders = found.orders
        assert orders[0] == start and len(set(map(tuple, orders))) == len(orders)
        for before, after in pairwise([*orders, orders[-found.period]]):
            assert after == oracles.first_search(G, before[::-1], method)
        assert cclex.sweeps(G, start, method, limit=len(orders)) == found
        if len(orders) > 1:
            cut = cclex.sweeps(G, start, method, limit=len(orders) - 1)
            assert (cut.orders, cut.period) == (orders, None)


def test_a_long_path_needs_no_recursion_and_loops_are_ignored():
    G = nx.MultiGraph([(0, 0), (0, 1), *nx.path_graph(3000).edges])
    for method in METHODS:
        assert cclex.search(G, method) == list(range(3000))


def test_named_events_are_the_lines_of_the_trace_file_with_the_graphs_own_vertices():
    run = cclex.trace(nx.Graph(["ab", "ac", "ad", "bc", "cd", "ce"]))
    assert run.named_events == [*map(json.loads, trace_jsonl.dumps(run).splitlines()[1:])]
    run = cclex.trace(nx.grid_2d_graph(2, 2))
    assert run.named_events[-1]["tau"] == run.tau and (0, 1) in run.tau
