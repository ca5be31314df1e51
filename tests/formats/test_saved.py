"""The saved format."""

import json
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cclex.errors import FormatError, OrderError
from cclex.formats import read_bytes, write_graph

VERSION_1 = Path(__file__).with_name("saved_version_1.json").read_text(encoding="utf-8")


@st.composite
def graphs(draw):
    names = st.text(max_size=5) | st.integers() | st.tuples(st.integers(), st.text(max_size=2))
    vertices = draw(st.lists(names, unique=True, max_size=7))
    graph = nx.Graph(name=draw(st.text(min_size=1).filter(str.strip)))
    coordinates = st.floats(-1e300, 1e300)
    for v in vertices:
        graph.add_node(v, x=draw(coordinates), y=draw(coordinates))
    graph.add_edges_from(
        (u, v) for i, u in enumerate(vertices) for v in vertices[:i] if draw(st.booleans())
    )
    graph.graph.update(sigma=draw(st.permutations(vertices)), ties=draw(st.permutations(vertices)))
    return graph


@settings(derandomize=True, deadline=None, database=None, max_examples=150)
@given(graphs())
def test_writing_then_reading_gives_the_same_graph(graph):
    copy = read_bytes(write_graph(graph).encode()).graph
    del copy.graph["notes"]
    assert list(copy.nodes(data=True)) == list(graph.nodes(data=True))
    assert nx.utils.graphs_equal(copy, graph)


def test_version_1_is_read_and_written_unchanged():
    graph = read_bytes(VERSION_1.encode()).graph
    assert list(graph) == ["Zoë", 1, "1"]
    assert graph.graph["sigma"] == [1, "1", "Zoë"]
    assert write_graph(graph) == VERSION_1


def test_networkx_opens_a_saved_graph():
    graph = nx.node_link_graph(json.loads(write_graph(nx.path_graph("abc"))), edges="edges")
    assert type(graph) is nx.Graph
    assert list(graph.edges) == [("a", "b"), ("b", "c")]


def test_a_vertex_that_json_cannot_hold_is_saved_under_a_name_of_its_own():
    graph = nx.path_graph([frozenset(), "frozenset()"])
    copy = read_bytes(write_graph(graph).encode()).graph
    assert list(copy.edges) == [("frozenset() (2)", "frozenset()")]


def test_a_newer_version_is_refused():
    with pytest.raises(FormatError, match=r"version 2 .* Upgrade"):
        read_bytes(VERSION_1.replace('"version": 1', '"version": 2').encode())


@pytest.mark.parametrize("order", ['[1, "1", "Zoë"]', '["Zoë", 1, "1"]'])
def test_a_wrong_sigma_or_ties_is_refused_and_the_vertices_are_named(order):
    with pytest.raises(OrderError) as raised:
        read_bytes(VERSION_1.replace(order, '[1, 1, "1", "ghost"]').encode())
    assert raised.value.vertices == ["ghost", 1, "Zoë"]
