"""Posets, intervals and permutations, against their definitions."""

import random
from itertools import combinations

import networkx as nx
import pytest

from cclex.errors import FormatError, VertexError
from cclex.formats import ReadOptions, read_bytes
from cclex.formats.common.graph_builder import GraphBuilder


def read(text, kind):
    return read_bytes(text.encode(), "", ReadOptions(kind=kind))


def pairs(edges):
    return {frozenset(edge) for edge in edges}


@pytest.mark.parametrize("seed", range(30))
def test_a_poset_gives_its_incomparable_pairs_and_a_linear_extension(seed):
    rng = random.Random(seed)
    names = rng.sample("abcdefghijkl", 12)
    arcs = [pair for pair in combinations(names, 2) if rng.random() < 0.25]
    rng.shuffle(arcs)
    order = nx.transitive_closure(nx.DiGraph(arcs))
    reading = read("".join(f"{u} {v}\n" for u, v in arcs), "dag")
    assert pairs(reading.graph.edges) == pairs(combinations(order, 2)) - pairs(order.edges)
    sigma = reading.graph.graph["sigma"]
    assert all(sigma.index(u) < sigma.index(v) for u, v in arcs)


@pytest.mark.parametrize(
    "text",
    [
        "digraph { a -> {b c}; a -> a }",
        "a < b\nc > a",
        "a < b, a < c",
        ",a,b,c\na,1,1,1\nb,0,1,0\nc,0,0,1\n",
        "Target,Source\nb,a\nc,a\n",
    ],
)
def test_a_poset_keeps_the_directions_of_any_format(text):
    graph = read(text, "poset").graph
    assert (list(graph.edges), graph.graph["sigma"]) == ([("b", "c")], ["a", "b", "c"])


def test_the_cycle_in_a_would_be_poset_is_named():
    with pytest.raises(VertexError, match="a, b, c, and back to a") as raised:
        read("z y\nx a\na b\nb c\nc a\nc z\n", "poset")
    assert raised.value.vertices == ["a", "b", "c"]


def test_an_undirected_file_as_a_poset_is_in_doubt():
    assert read("graph { a -- b }", "poset").doubts[0].options.kind == "graph"


@pytest.mark.parametrize("seed", range(10))
def test_intervals_are_adjacent_when_they_share_a_point(seed):
    rng = random.Random(seed)
    spans = {name: sorted(rng.choices(range(-9, 12), k=2)) for name in "abcdefghij"}
    graph = read("".join(f"{n} {a} {b}\n" for n, (a, b) in spans.items()), "interval").graph
    points = {name: set(range(a, b + 1)) for name, (a, b) in spans.items()}
    assert pairs(graph.edges) == pairs(
        p for p in combinations(spans, 2) if points[p[0]] & points[p[1]]
    )
    assert graph.graph["sigma"] == sorted(spans, key=lambda name: spans[name][0])


@pytest.mark.parametrize(
    "text",
    [
        "name,start,end\na,1,3\nb,2,5\nc,4,6\n",
        "Talks in May\n\nEnd;Task;Start\n1,5;a;0,5\n2,5;b;1,25\n10;c;2\n",
        "who,in,out\na,9:00,10:00\nb,9:30,1:00 pm\nc,12:15,14:00\n",
        "a\t2024-01-01\t2024-02-01\nb\t2024-01-15\t2024-03-01\nc\t2024-02-02\t2024-04-01\n",
        "a: [1, 3]\nb: [2, 5]\nc: [4, 6]\n",
        '[["a", 1, 3], ["b", 2, 5], ["c", 4, 6]]',
    ],
)
def test_a_table_of_intervals_is_read_in_its_common_forms(text):
    reading = read(text, "intervals")
    assert (list(reading.graph.edges), reading.doubts) == ([("a", "b"), ("b", "c")], ())


def test_intervals_without_names_are_numbered():
    assert list(read("1 3\n2 5\n7 8\n", "intervals").graph.edges) == [(1, 2)]


@pytest.mark.parametrize(
    "text",
    ["3 1 4 2", "3,1,4,2\n", "[3, 1, 4, 2]", "pi\n3\n1\n4\n2\n", "3142", "1 2 3 4\n3 1 4 2\n"],
)
def test_a_permutation_gives_its_inversions(text):
    graph = read(text, "permutation").graph
    assert pairs(graph.edges) == pairs([(3, 1), (3, 2), (4, 2)])
    assert graph.graph["sigma"] == [3, 1, 4, 2]


def test_a_permutation_may_be_two_orders_of_names():
    assert list(read("oak elm ash\nelm oak ash\n", "permutation").graph.edges) == [("elm", "oak")]


@pytest.mark.parametrize(
    ("text", "kind", "cause"),
    [
        ("a 1 2\nb 5 3\n", "intervals", "Line 2: .* before its start"),
        ("a 1 2\nb 1 nan\n", "intervals", "Line 2: .* cannot be read as a start or an end"),
        ("a 1 2\nb 1\n", "intervals", "Line 2: .* two ends"),
        ("a 1 2\nb 9:00 9:30\n", "intervals", "mix numbers and times"),
        ("start,length\n-inf,inf\n", "intervals", "Line 2: .* finite number"),
        ("graph { a }", "intervals", "needs a table"),
        ("1 2 2 5", "permutation", "repeats 2 and misses 3, 4"),
        ("(1 2)(3 4)", "permutation", "cycles"),
    ],
)
def test_bad_intervals_and_permutations_are_refused(text, kind, cause):
    with pytest.raises(FormatError, match=cause):
        read(text, kind)


@pytest.mark.parametrize(
    ("kind", "line"), [("poset", "0 {}\n"), ("intervals", "0 {}\n"), ("permutation", "{} ")]
)
def test_a_kind_with_too_many_edges_is_refused_before_any_is_made(monkeypatch, kind, line):
    def no_edge(builder, u, v):
        assert kind == "poset" and u == 0, "only the file's own arcs may be stored"
        store(builder, u, v)

    store = GraphBuilder.arc
    monkeypatch.setattr(GraphBuilder, "arc", no_edge)
    with pytest.raises(FormatError, match="limit of 5,000,000 edges"):
        read("".join(line.format(v) for v in range(4000, 0, -1)), kind)


def test_a_long_chain_is_no_burden():
    graph = read("".join(f"{v} {v + 1}\n" for v in range(30_000)), "poset").graph
    assert (len(graph), graph.number_of_edges()) == (30_001, 0)


@pytest.mark.parametrize("text", ["a <= b\na <= c", "b>a\nc>a", "a ≺ b\na ≺ c", "a < b, c"])
def test_a_poset_may_be_typed_with_any_sign_of_order(text):
    graph = read(text, "poset").graph
    assert (list(graph.edges), graph.graph["sigma"]) == ([("b", "c")], ["a", "b", "c"])


@pytest.mark.parametrize(
    "text",
    [
        "task,start,duration\na,1,2\nb,3,2\nc,5,1\n",
        "a [1, 3)\nb [2, 4]\nc [3, 5)\n",
        "a (1, 3]\nb [3, 4]\nc (3, 5]\n",
        "a 9:00-10:00\nb 9:30-11:00\nc 10:30-12:00\n",
        "a;1.2.2024;5.2.2024\nb;3.2.2024;1.3.2024\nc;1.3.2024;2.3.2024\n",
        "a -inf 1\nb 0 5\nc 2 inf\n",
        "3\na 1 3\nb 2 5\nc 4 6\n",
        "name,start,end\na,1,3\nb,2,5\nc,4,6\nTotal,7,14\n",
    ],
)
def test_intervals_may_have_lengths_open_ends_counts_and_totals(text):
    assert list(read(text, "intervals").graph.edges) == [("a", "b"), ("b", "c")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('a,900,950\nb,"1,100","2,500"\n', "Line 2: .*thousands or decimals"),
        (
            "a,13/02/2024,14/02/2024\nb,02/15/2024,02/16/2024\n",
            "Line 2: .*cannot be read as a start or an end",
        ),
    ],
)
def test_an_end_with_two_meanings_is_refused(text, cause):
    with pytest.raises(FormatError, match=cause):
        read(text, "intervals")


def test_a_point_that_may_part_thousands_is_doubted():
    assert "decimal" in read("a;900;950\nb;1.100;2.500\n", "intervals").doubts[0].text


@pytest.mark.parametrize("text", ["3\n2 0 1\n", ",0\n0,2\n1,0\n2,1\n"])
def test_a_permutation_may_have_a_count_or_an_index(text):
    assert read(text, "permutation").graph.graph["sigma"] == [2, 0, 1]
