"""Every argument of every public function, given values of the wrong kind."""

import inspect
import math
from contextlib import suppress

import networkx as nx
import numpy as np
import pytest

import cclex
from cclex.formats import ReadOptions
from cclex.graph.document import Document

ODD = [
    *(None, 0, -1, 1.5, math.nan, True, "x", "", b"x", [], [[]], [None], (1, 2), ("a",)),
    *({"a": 1}, {"from": None}, {"from": 1.5}, {1: 2}, object(), np.array([1, 2])),
]
GOOD = {"G": nx.complete_graph(3), "function": cclex.lexdfs, "max_vertices": 1}
GOOD |= dict.fromkeys(("order", "sigma", "start"), (0, 1, 2)) | {"method": "lexbfs"}
FUNCTIONS = [
    name
    for name in cclex.__all__
    if not inspect.isclass(getattr(cclex, name)) and name != "read_graph"
]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_no_argument_raises_another_error(name):
    function = getattr(cclex, name)
    arguments = inspect.signature(function).parameters
    good = {key: value for key, value in GOOD.items() if key in arguments}
    function(**good)
    for argument in arguments:
        # Each new seed that is accepted costs a new set of graphs.
        for value in ([], object(), np.array([1, 2])) if argument == "seed" else ODD:
            with suppress(cclex.CclexError):
                function(**good | {argument: value})


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda G: cclex.lexdfs(G, 0), "σ must be a list of vertices, not 0"),
        (lambda G: cclex.show(G, ties=3), "The tie order must be a list"),
        (lambda G: cclex.find_umbrella(G, None), "The order must be a list"),
        (lambda G: cclex.lexdfs(G, check="no"), "check must be True or False"),
        (lambda G: cclex.search(G, "mcs"), "method must be one of 'bfs', .* not 'mcs'"),
        (lambda G: cclex.search(G, "bfs", ties=[]), "The tie order misses"),
        (lambda G: cclex.find_search_violation(G, [0, 0, 1], "dfs"), "The order repeats: 0"),
        (lambda G: cclex.sweeps(G, 0, "bfs"), "The start must be a list of vertices, not 0"),
        (lambda G: cclex.sweeps(G, G, "bfs", limit=0), "limit must be a whole number"),
        (lambda G: cclex.find_counterexample(G), "Expected a function"),
        (lambda _: cclex.find_counterexample(cclex.lexdfs, max_vertices=0), "at least 1, not 0"),
    ],
)
def test_the_error_names_the_argument(call, cause):
    with pytest.raises(cclex.CclexError, match=cause):
        call(nx.path_graph(3))


@pytest.mark.parametrize("text", ["from,to\na,b\nb,c\n", "name,start,end\na,1,2\nb,2,3\n"])
@pytest.mark.filterwarnings("ignore")
def test_read_graph_raises_no_other_error(tmp_path, text):
    (path := tmp_path / "table.csv").write_text(text)
    assert cclex.read_graph(path, columns=("1", "2"), header=np.True_)
    for value in ODD:
        with suppress(cclex.CclexError):
            cclex.read_graph(value)
        for name in inspect.signature(ReadOptions).parameters:
            with suppress(cclex.CclexError):
                cclex.read_graph(path, **{name: value})


@pytest.mark.parametrize("bad", ["left", "", None, math.nan, math.inf, "nan", [1], 10**400, 1j])
def test_show_uses_the_positions_that_are_numbers_and_ignores_the_others(bad):
    graph = nx.path_graph(4)
    for v, (x, y) in enumerate([("1.5", "-2"), (40, 0), (np.float32(80), 30.0), (bad, 7)]):
        graph.nodes[v].update(x=x, y=y)
    assert repr(cclex.show(graph)).endswith("4 vertices and 3 edges>")
    *given, (_, below) = Document.from_graph(graph).positions
    assert given == [(1.5, -2), (40, 0), (80, 30)] and 30 < below < math.inf


def test_a_given_sigma_makes_tau_independent_of_the_order_in_which_g_lists_things():
    edges, sigma = ["ab", "ac", "ad", "bc", "cd", "ce"], "abcde"
    assert cclex.lexdfs(nx.Graph(edges), sigma) == cclex.lexdfs(nx.Graph(edges[::-1]), sigma)
