"""Linear time, by counting and not by the clock."""

import sys

import networkx as nx
import pytest

import cclex
from benchmarks.shapes import SHAPES, shuffled
from cclex.engine import complement_lexdfs, linear_applications, searches
from cclex.engine.cclexdfs import cclexdfs, refine
from cclex.engine.linked_partition import LinkedPartition
from cclex.run import operation_counts
from cclex.run.indexed_graph import Indexed

LINES = 100  # of Python that a run may execute for each vertex and edge


def lines_run(job):
    count = 0

    def counter(frame, event, argument):
        nonlocal count
        count += event == "line"
        return counter

    before = sys.gettrace()
    sys.settrace(counter)
    try:
        job()
    finally:
        sys.settrace(before)
    return count


def size(G):
    return len(G) + G.number_of_edges()


@pytest.mark.parametrize("n", [200, 4000])
@pytest.mark.parametrize("shape", SHAPES)
def test_operations_and_executed_lines_stay_under_a_constant_times_n_plus_m(shape, n):
    G = shuffled(SHAPES[shape](n))
    assert sum(operation_counts.by_phase(cclex.trace(G)).values()) <= operation_counts.BOUND * size(
        G
    )
    graph = Indexed(G)
    adjacency, sigma = graph.adjacency, graph.sigma()
    for observe in (None, bool):
        assert lines_run(lambda o=observe: cclexdfs(adjacency, sigma, None, o)) <= LINES * size(G)
    layers = cclexdfs(adjacency, sigma)
    tau = [v for layer in layers for v in layer]

    def solve_all_four():
        linear_applications.separator(linear_applications.path_cover(adjacency, tau), tau)
        linear_applications.independent_set(adjacency, layers)
        linear_applications.matching(adjacency, tau)

    assert lines_run(solve_all_four) <= LINES * size(G)


@pytest.mark.parametrize("shape", SHAPES)
def test_bfs_dfs_and_lexbfs_execute_a_constant_number_of_lines_for_each_vertex_and_edge(shape):
    for n in (100, 1500):
        adjacency = Indexed(G := shuffled(SHAPES[shape](n))).adjacency
        for search in (searches.bfs, searches.dfs, searches.lexbfs):
            visits = search(adjacency, range(len(G)))
            assert lines_run(lambda visits=visits: list(visits)) <= 30 * size(G)


def test_a_class_of_many_sub_classes_costs_a_pivot_only_its_neighbours():
    """Algorithm 3 as printed would look at every sub-class, for each of the 300 pivots."""

    stack = [(300 + v, [v]) for v in range(300)]
    assert lines_run(lambda: refine(LinkedPartition(300), 1, range(300), stack)) <= LINES * 300


def test_the_complement_costs_what_the_graph_itself_does():
    G = nx.star_graph(4000)
    adjacency = Indexed(G).adjacency
    assert lines_run(
        lambda: complement_lexdfs.lexdfs_of_complement(adjacency, range(4001))
    ) <= LINES * size(G)


@pytest.mark.parametrize("shape", ["path", "ladder", "star"])
def test_no_recursion_limit_is_met(shape):
    G = shuffled(SHAPES[shape](20_000))
    assert cclex.find_lexdfs_violation(G, cclex.lexdfs(G)) is None
