"""Data inside code is read without the code, and formats that we do not read are named."""

import pytest

from cclex.errors import FormatError
from cclex.formats import ReadOptions, read_bytes
from cclex.formats.code_peeling import peel

PATH = "1-2 2-3"
LETTERS = "a-b b-c"


def read(text, **options):
    return read_bytes(text.encode(), "", ReadOptions(**options))


def edges(reading):
    graph = reading.graph
    pairs = sorted("-".join(sorted(map(str, edge))) for edge in graph.edges)
    return " ".join([*pairs, *sorted(str(v) for v in graph if not graph[v])])


GRAPHS = [
    ("edges = [\n  (1, 2),  # it's first\n  (2, 3),\n]\nprint(edges)", PATH),
    ("edges: list[tuple[int, int]] = [(1, 2), (2, 3)]", PATH),
    ("edges = [('a', 'b', {'weight': 2}), ('b', 'c', {'weight': 1})]", LETTERS),
    ("edges = [['a', 'b'], ['b', 'c']]", LETTERS),
    ("edges = [[1, 2], [2, 3],]", PATH),
    ('g = {"a": ["b"], "c": ["b"]}', LETTERS),
    ("EdgeView([(1, 2), (2, 3)])", PATH),
    ("defaultdict(<class 'set'>, {1: {2}, 2: {1, 3}, 3: {2}})", PATH),
    ("OrderedDict([('a', ['b']), ('b', ['c'])])", LETTERS),
    ("import numpy as np\nA = np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]], dtype=int)", PATH),
    ("sage: G = Graph(Matrix([[0, 1, 0], [1, 0, 1], [0, 1, 0]]))", PATH),
    ("G = Graph('Bg')\nG.show()", PATH),
    ("G = nx.from_graph6_bytes(b'Bg')", PATH),
    ("G = Graph([[1, 2, 3, 4], [(1, 2), (2, 3)]])", "1-2 2-3 4"),
    ("P = Poset(([1, 2, 3], [(1, 2), (1, 3)]), cover_relations=True)", "2-3 1"),
    ("P = Poset({1: [2, 3], 2: [], 3: []})", "2-3 1"),
    ("graphs.PermutationGraph([2, 3, 1])", "1-2 1-3"),
    ("I = [(0, 3), (2, 6), (5, 9)]\nG = graphs.IntervalGraph(I)", PATH),
    ("Input: intervals = [[0,3],[2,6],[5,9]]", PATH),
    ("export const links = [{source: 'a', target: 'b'}, {source: 'b', target: 'c'}];", LETTERS),
    ("const g = new Map([['a', ['b']], ['b', ['c']]]);", LETTERS),
    ("var data = {nodes: [{id: 1}, {id: 2}, {id: 3}], links: [{from: 1, to: 2}]};", "1-2 3"),
    ("int[][] edges = new int[][] {{1, 2}, {2, 3}};", PATH),
    ("var edges = List.of(List.of(1, 2), List.of(2, 3));", PATH),
    ("Edge[] edges = {new Edge(1, 2), new Edge(2, 3)};", PATH),
    ("#include <vector>\nusing namespace std;\nvector<pair<int, int>> e = {{1,2}, {2,3}};", PATH),
    ("std::vector<std::vector<int>> adj{{1}, {0, 2}, {1}};", "0-1 1-2"),
    ("map<int, vector<int>> g = {{1, {2}}, {2, {1, 3}}, {3, {2}}};", PATH),
    ("int g[3][3] =\n{{0, 1, 0}, /* middle */ {1, 0, 1}, {0, 1, 0}};", PATH),
    ("edges <- list(c(1, 2), c(2, 3))", PATH),
    ('adj <- list(a = c("b"), b = c("a", "c"))', LETTERS),
    ('e <- data.frame(from = c("a", "b"), to = c("b", "c"))', LETTERS),
    ("julia> g = Dict(1 => [2], 2 => [1, 3])", PATH),
    ("g = SimpleGraph(Edge.([(1, 2), (2, 3)]))", PATH),
    ("start = [0, 2, 5]\nend = [3, 6, 9]", PATH),
    ("int n = 4;\nint[][] e = {{0, 1}, {1, 2}};", "0-1 1-2 3"),
    (">>> G.edges()\nEdgeView([(1, 2), (2, 3)])", PATH),
    ("export default [{source: 1, target: 2}, {source: 2, target: 3}]", PATH),
    ("perm = [2, 3, 1]", "1-2 1-3"),
    ("let edges = vec![(1, 2), (2, 3)];", PATH),
]
INTERVALS = [
    "n = 3\njobs = [('a', 0, 3), ('b', 2, 6), ('c', 5, 9)]",
    "jobs = {'a': (0, 3), 'b': (2, 6), 'c': (5, 9)}",
    "jobs = [Job('a', 0, 3), Job('b', 2, 6), Job('c', 5, 9)]",
    "[{'name': 'a', 'start': 0, 'end': 3}, {'name': 'b', 'start': 2, 'end': 6},\n"
    " {'name': 'c', 'start': 5, 'end': 9, 'done': True}]",
    "[Job(name='a', start=0, end=3), Job(name='b', start=2, end=6), Job(name='c', start=5, end=9)]",
    "const talks: Talk[] = [{name: 'a', start: '9:00', end: '10:00'}, // early\n"
    "{name: 'b', start: '9:30', end: '11:00'}, {name: 'c', start: '10:30', end: '12:00'},];",
    "name = ['a', 'b', 'c']\nstart = [0, 2, 5]\nfinish = [3, 6, 9]",
    "df = pd.DataFrame({'name': ['a', 'b', 'c'], 'start': [0, 2, 5], 'end': [3, 6, 9]})",
    'd <- data.frame(name = c("a", "b", "c"), start = c(0, 2, 5), end = c(3, 6, 9))',
]
DOUBTED = [
    ("e = [(1, 2), (2, 3)]\nf = [(4, 5)]", "second-literal", "f = [(4, 5)]"),
    ("e = [(1, 2), (2, 3)]\ne.append((3, 4))", "code-not-run", "e.append((3, 4))"),
    ("g = {1: [2], 2: [3]}\ndef visit(v):\n    return g[v]", "code-not-run", "def visit(v):"),
    (">>> list(G.edges)\n[(1, 2), (2, 3)]", "code-not-run", "list(G.edges)"),
    ("G = complement([(1, 2), (2, 3)])", "call-not-run", "complement"),
    ("g = ig.Graph(n=5, edges=[(1, 2), (2, 3)])", "call-not-run", "n=5"),
]
REFUSED = [
    ("graphs.PetersenGraph()", "never run"),
    ("import networkx as nx\nG = nx.cycle_graph(5)\nnx.draw(G)", "never run"),
    ('library(igraph)\ng <- make_graph("Zachary")', "never run"),
    ("g = path_graph(4)", "never run"),
    ("e = [(i, i + 1) for i in range(4)]", "never run"),
    ("e = [(1, 2), (2, 3)] + [(3, 4)]", "never run"),
    ("e = [(1, f(2)), (2, 3)]", "never run"),
    ("G = graphs.IntervalGraph([(0, 3), (2, 6)]).complement()", "never run"),
    ("m <- matrix(c(1, 2, 2, 3, 3, 4), ncol = 2)", "flat list"),
    ("g <- make_graph(c(1, 2, 2, 3))", "flat list"),
    ("% a figure\n\\draw (a) -- (b);\n\\draw (b) -- (c);", "TikZ"),
    ("\\graph { a -- b -- c };", "TikZ"),
    ("\\Vertex{A}\n\\Vertex{B}\n\\Edge(A)(B)", "tkz-graph"),
    ('<?xml version="1.0"?>\n<mxGraphModel><root/></mxGraphModel>', "draw.io"),
    ('<svg xmlns="http://www.w3.org/2000/svg"/>', "SVG"),
    ("D := Digraph([[2], [3], []]);", "GAP"),
    ("gamma := rec(isGraph := true, order := 3);", "GAP"),
    ("G := Graph< 3 | {1, 2}, {2, 3} >;", "Magma"),
    ("with(GraphTheory):\nG := Graph({{1, 2}, {2, 3}});", "Maple"),
    ("n=3 $=1 g 2; 3.", "dreadnaut"),
    ("d\nn=3 g\n0: 1;\n1: 2;\n2: ;\nx", "dreadnaut"),
    ("@startuml\na --> b\nb --> c\n@enduml", "PlantUML"),
    ("CREATE (a:City)-[:ROAD]->(b:City)", "Cypher"),
    ("INSERT INTO e VALUES (1, 2);\nINSERT INTO e VALUES (2, 3);", "SQL"),
    ("@prefix ex: <http://example.org/> .\nex:a ex:knows ex:b .", "Turtle"),
    ("public class Main {\n  int[][] e = {{1, 2}};\n}", "program"),
]
NO_CODE = ["import export\nexport tax", "f(x),g(x)\ng(x),h(x)", "a <- b\nb <- c", "n g\ng 1"]


@pytest.mark.parametrize(("text", "wanted"), GRAPHS)
def test_a_literal_gives_its_graph_without_doubt(text, wanted):
    reading = read(text)
    assert (edges(reading), reading.doubts) == (wanted, ())


@pytest.mark.parametrize("text", INTERVALS)
def test_a_literal_gives_its_intervals(text):
    reading = read(text, kind="intervals")
    assert (edges(reading), reading.doubts) == (LETTERS, ())


@pytest.mark.parametrize(("text", "code", "quote"), DOUBTED)
def test_code_that_was_left_out_is_quoted(text, code, quote):
    reading = read(text)
    assert edges(reading) == PATH
    assert [(doubt.code, quote in doubt.text) for doubt in reading.doubts] == [(code, True)]


def test_the_index_chooses_among_literals():
    reading = read("g = {1: [2]}\nh = {1: [2], 2: [3]}", index=1)
    assert (edges(reading), reading.count, reading.doubts) == (PATH, 2, ())


def test_the_literal_keeps_its_lines():
    assert peel("# jobs\njobs = sorted(\n[(1, 2), # a\n(3, 4)])").text == "\n\n[(1, 2), \n(3, 4)]"


@pytest.mark.parametrize(("text", "cause"), REFUSED)
def test_the_refusal_names_the_cause(text, cause):
    with pytest.raises(FormatError, match=cause):
        read(text)


@pytest.mark.parametrize("text", NO_CODE)
def test_names_that_look_like_code_stay_names(text):
    assert read(text).graph.number_of_edges() == 2


def test_a_mark_inside_a_format_that_we_read_is_no_reason_to_refuse():
    assert edges(read('graph {\na -- b -- c [texlbl="\n\\node (x);"]\n}')) == LETTERS


def test_a_chosen_format_is_not_refused():
    assert edges(read("gap> a\ngap> b", format="edgelist")) == "a-gap> b-gap>"
