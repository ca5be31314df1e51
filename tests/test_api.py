import os
import subprocess
import sys
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import cclex
from benchmarks.shapes import band, shuffled
from cclex.run.indexed_graph import Indexed
from tests.support.graphs import figure_2, graph_of
from tests.support.machine import ROOT


def python(code, **environment):
    run = subprocess.run(
        [sys.executable, "-c", code],
        cwd=ROOT,
        env=os.environ | environment,
        capture_output=True,
        check=True,
    )
    return run.stdout.decode()


def test_importing_cclex_loads_nothing_of_the_app():
    code = "import cclex, sys; print({'streamlit', 'pandas', 'pyvis'} & set(sys.modules))"
    assert python(code).strip() == "set()"


def test_the_trace_does_not_depend_on_the_hash_seed():
    code = (
        "import cclex; from benchmarks.shapes import *;"
        "G = nx.relabel_nodes(shuffled(band(40, width=9)), 'v{}'.format);"
        "print(cclex.trace(G).events)"
    )
    assert python(code, PYTHONHASHSEED="1") == python(code, PYTHONHASHSEED="2")


def test_the_trace_does_not_depend_on_how_the_edges_were_listed():
    G = nx.empty_graph(figure_2())
    G.add_edges_from(reversed(list(figure_2().edges)))
    assert cclex.trace(G).events == cclex.trace(figure_2()).events


def test_vertices_may_be_of_mixed_types_and_the_input_is_unchanged():
    vertices = [1, "1", (2, 3), frozenset("x"), 2.5]
    G, sigma = nx.path_graph(vertices), list(vertices)
    assert cclex.lexdfs(G, sigma) == vertices[::-1]
    assert sigma == vertices
    assert nx.utils.graphs_equal(G, nx.path_graph(vertices))


def test_loops_and_parallel_edges_count_for_nothing():
    G = nx.MultiGraph(figure_2())
    G.add_edges_from(["aa", "kk", "ab"])
    assert cclex.trace(G).events == cclex.trace(figure_2()).events


@pytest.mark.parametrize(
    ("sigma", "message", "vertices"),
    [
        ("akbcdefghij", "the edge from a to b passes over k", ["a", "k", "b"]),
        ("abcdefghi", "misses: j, k", ["j", "k"]),
        ("abcdefghijkk", "repeats: k", ["k"]),
        ("abcdefghijz", "not in the graph: z; it misses: k", ["z", "k"]),
    ],
)
def test_a_bad_sigma_gets_an_error_that_names_the_vertices(sigma, message, vertices):
    for function in (cclex.lexdfs, cclex.trace):
        with pytest.raises(cclex.CclexError, match=message) as refused:
            function(figure_2(), sigma)
        assert refused.value.vertices == vertices


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: cclex.lexdfs(nx.DiGraph(["ab"])), "directed"),
        (lambda: cclex.lexdfs({"a": ["b"]}), "not dict"),
        (lambda: cclex.lexdfs(figure_2(), ties="abc"), "tie order misses"),
        (lambda: cclex.lexdfs(figure_2(), "abc", check=False), "misses"),
        (lambda: cclex.find_umbrella(figure_2(), [[]]), "cannot be a vertex"),
    ],
)
def test_other_bad_input_is_refused_at_the_door(call, message):
    with pytest.raises(cclex.CclexError, match=message):
        call()


@pytest.mark.parametrize("extra", [[], [(0, 59), (10, 40)]], ids=["yes", "no"])
def test_no_answer_depends_on_the_order_in_which_edges_are_listed(extra):
    def answer(edges):
        try:
            return cclex.lexdfs(graph_of(G, edges))
        except cclex.NotCocomparabilityError as error:
            return error.vertices

    G = shuffled(band(60))
    edges = [*G.edges, *extra]
    assert answer(edges) == answer(edges[::-1])


def test_a_vertex_may_be_written_as_an_equal_value_of_another_type():
    G = nx.empty_graph(3)
    G.add_edges_from([(0, 1.0), (True, 2)])
    assert cclex.lexdfs(G) == [2, 1, 0]


@pytest.mark.parametrize(
    "kind", [np.int8, np.uint8, np.int32, np.uint64, np.float16, np.bool_, bool, float, Fraction]
)
def test_the_engine_gets_plain_ints_whatever_the_edges_were_added_with(kind):
    plain = band(2 if kind in (bool, np.bool_) else 120)
    plain.add_edges_from([(0, 1), (1, 1)])
    G = nx.empty_graph(len(plain))
    G.add_edges_from((kind(u), kind(v)) for u, v in plain.edges)
    assert {type(u) for row in Indexed(G).adjacency for u in row} == {int}
    assert cclex.trace(G).events == cclex.trace(plain).events
    assert cclex.lexdfs(G, map(kind, plain)) == cclex.lexdfs(plain)


def test_a_large_graph_with_edges_from_an_int32_array_does_not_overflow():
    G = nx.empty_graph(70_000)
    G.add_edges_from(np.array([(v, v + 1) for v in range(69_999)], dtype=np.int32))
    with np.errstate(over="raise"):
        assert cclex.find_umbrella(G, G) is None


def test_a_loop_is_dropped_beside_a_neighbour_that_compares_as_an_array():
    G = nx.Graph([((1, 2), (1, 2)), ((1, 2), np.int32(5))])
    assert cclex.lexdfs(G) == [5, (1, 2)]
