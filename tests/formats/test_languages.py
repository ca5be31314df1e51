"""The formats that have a syntax of their own."""

import pytest

from cclex.errors import FormatError
from cclex.formats import ReadOptions, read_bytes

TREES = (["oak", "elm", "ash"], [("oak", "elm"), ("elm", "ash")])
NUMBERS = ([1, 2, 3, 4], [(1, 2), (2, 3)])
NAMED_NODES = '"nodes":[{"name":"oak"},{"name":"elm"},{"name":"ash"}]'
NODES_WITH_IDS = '"nodes":[{"id":"oak"},{"id":"elm"},{"id":"ash"}]'
LINKS_BY_PLACE = '"links":[{"source":0,"target":1},{"source":1,"target":2}]'
YED = """<graphml xmlns:y="urn:y"><graph edgedefault="directed">
<node id="g"><data key="d"><y:GroupNode><y:NodeLabel>Park</y:NodeLabel></y:GroupNode></data>
<graph><node id="g::a"><data key="d"><y:ShapeNode><y:Geometry x="10" y="20" width="4" height="6"/>
<y:NodeLabel>oak<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
<node id="g::b"/><edge source="g::a" target="g::b"/></graph></node></graph></graphml>"""


def read(text, name="", **options):
    return read_bytes(text.encode(), name, ReadOptions(**options))


@pytest.mark.parametrize(
    ("format", "text", "expected"),
    [
        ("dimacs", "c hi\np edge 4 2\nn 1 7\ne 1 2\ne 2 3 9\n", NUMBERS),
        ("dimacs", "p col 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", NUMBERS),
        ("dimacs", "p edge 4 4\ne 1 2\ne 2 3\n", NUMBERS),
        ("dimacs", "p sp 4 2\na 1 2 5\na 2 3 5\n", NUMBERS),
        ("dimacs", "p edge 0 0\n", ([], [])),
        ("pace", "c hi\np tw 4 2\n1 2\nc mid\n2 3\n", NUMBERS),
        (
            "mtx",
            "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 3\n2 1\n3 2\n4 4\n",
            NUMBERS,
        ),
        ("mtx", "%matrixmarket coordinate real\n%\n4 4 3\n1 2 .5\n2 3 -1\n1 4 0.0\n", NUMBERS),
        (
            "mtx",
            "%%MatrixMarket matrix array real symmetric\n4 4\n" + "\n".join("0100010000"),
            NUMBERS,
        ),
        ("pajek", "*Vertices 4\n*Edges\n1 2\n2 3\n", NUMBERS),
        (
            "pajek",
            '% hi\n*network N\n*vertices 4\n*Arcs :1 "r"\n1 2 1\n*Edgeslist\n2 1 3\n',
            NUMBERS,
        ),
        ("pajek", "*Vertices 4\n*Matrix\n0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n", NUMBERS),
        ("pajek", "*Vertices 3 1\n*Matrix\n1 1\n", ([1, 2, 3], [(1, 2), (1, 3)])),
        (
            "pajek",
            "*Vertices 4\n*Edges\n1 2\n2 3\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n",
            NUMBERS,
        ),
        ("pajek", '*Vertices 3\n1 "oak"\n2 elm\n3 "ash" box\n*Edges\n1 2\nelm ash\n', TREES),
        ("pajek", "*Vertices 3\n0 oak\n1 elm\n2 ash\n*Edges\n0 1\n1 2\n", TREES),
        ("graph6", "Cg\n", ([1, 2, 3, 4], [(1, 2), (2, 3)])),
        ("graph6", ">>graph6<<?", ([], [])),
        ("graph6", "&AO", ([1, 2], [(1, 2)])),
        ("sparse6", ":Cd\n", NUMBERS),
        ("tgf", "1 oak\n2 elm\n3 ash\n#\n1 2 grows by\n2 3\n", TREES),
        ("tgf", "1 red oak\n2\n#\n1 2\n", (["red oak", "2"], [("red oak", "2")])),
        (
            "gml",
            "graph[node[id 1]node[id 2]edge[source 1 target 2]edge[source 2 target 1]]",
            ([1, 2], [(1, 2)]),
        ),
        (
            "gml",
            '# hi\nCreator "x"\ngraph [ node [ id 0 name "Zo&#235; [&amp;] #1" ] ]',
            (["Zoë [&] #1"], []),
        ),
        (
            "gml",
            'graph [ edge [ source 1 target 1 ] node [ id 1 label "01" w -INF ] ]',
            (["01"], []),
        ),
        ("dot", "graph { oak -- elm -- ash }", TREES),
        (
            "dot",
            '/* a */ strict DiGraph "t" {\n# b\noak:p:n -> "el" + "m" // c\nelm->ash [w=-1.5];}',
            TREES,
        ),
        (
            "dot",
            "digraph { rankdir=LR; node [shape=box] subgraph cluster_a { oak -> elm } elm -> ash }",
            TREES,
        ),
        (
            "dot",
            "digraph { a -> {b; c} -> d }",
            (list("abcd"), [("a", "b"), ("a", "c"), ("b", "d"), ("c", "d")]),
        ),
        ("dot", "graph { a, b -- c }", (list("abc"), [("a", "c"), ("b", "c")])),
        ("dot", "graph { -7--1.5 }", (["-7", "1.5"], [("-7", "1.5")])),
        ("dot", 'graph { 0 [label=oak] 1 [label="elm"] ash [label=<<i>x</i>>] 0--1--ash }', TREES),
        (
            "dot",
            'graph { a [shape=record label="<p> x|y"] "node" [label="\\N"] }',
            (["a", "node"], []),
        ),
        (
            "graphml",
            '\n<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "g.dtd"><g:graphml xmlns:g="urn:any">'
            '<g:key id="k" attr.name="Name"/><g:graph><g:edge source="0" target="elm"/>'
            '<g:node id="0"><g:data key="k">oak</g:data></g:node><g:node id="elm"/>'
            '<g:node id="ash"/><g:edge source="elm" target="ash"/></g:graph></g:graphml>',
            TREES,
        ),
        ("graphml", YED, (["Park", "oak", "g::b"], [("oak", "g::b")])),
        (
            "gexf",
            '<gexf xmlns="urn:9"><graph><nodes><node id="0" label="oak"><nodes><node id="elm"/>'
            '</nodes></node><node id="ash"/></nodes><edges><edge source="0" target="elm"/>'
            '<edge source="elm" target="ash"/></edges></graph></gexf>',
            TREES,
        ),
        (
            "nodelink",
            '{"nodes":[{"id":1},{"id":"1"}],"links":[{"source":1,"target":"1"}]}',
            ([1, "1"], [(1, "1")]),
        ),
        (
            "nodelink",
            '{"nodes":[{"id":1},{"id":2}],"edges":[{"from":"1","to":"2"}]}',
            ([1, 2], [(1, 2)]),
        ),
        ("nodelink", f"{{{NAMED_NODES},{LINKS_BY_PLACE}}}", TREES),
        ("nodelink", f"{{{NODES_WITH_IDS},{LINKS_BY_PLACE}}}", TREES),
        ("nodelink", f'{{{NAMED_NODES},"links":[["oak","elm"],["elm","ash"]]}}', TREES),
        (
            "nodelink",
            '{"graph":{"nodes":{"a":{"label":"oak"},"elm":{},"ash":{}},'
            '"edges":[["a","elm"],["elm","ash"]]}}',
            TREES,
        ),
        (
            "nodelink",
            '{"nodes":[{"key":"0","attributes":{"label":"oak"}}],"edges":[]}',
            (["oak"], []),
        ),
        (
            "nodelink",
            '{"nodes":[{"id":1},{"id":2}],"adjacency":[[{"id":2}],[{"id":1}]]}',
            ([1, 2], [(1, 2)]),
        ),
        ("nodelink", '// hi\n[["oak", "elm"], ["elm", "ash"],]', TREES),
        ("nodelink", '{"oak": ["elm"], "elm": ["oak", "ash"]}', TREES),
        ("nodelink", '{"source":"oak","target":"elm"}\n{"source":"elm","target":"ash"}', TREES),
        ("nodelink", '{"nodes": [], "edges": []}', ([], [])),
        (
            "cytoscape",
            '[{"data":{"source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b"}}]',
            (["a", "b"], [("a", "b")]),
        ),
        (
            "cytoscape",
            '{"elements":{"nodes":[{"data":{"id":"1","name":"oak"}},{"data":{"id":"2"}}],'
            '"edges":[{"data":{"source":1,"target":2}}]}}',
            (["oak", "2"], [("oak", "2")]),
        ),
        ("cytoscape", '{"nodes":[{"data":{"id":"a"}}],"edges":[]}', (["a"], [])),
    ],
)
def test_a_file_is_recognised_by_content_and_gives_its_vertices_and_edges(format, text, expected):
    reading = read(text, "misnamed.txt")
    assert (list(reading.graph), list(reading.graph.edges)) == expected
    assert reading.format == format
    assert len(reading.doubts) == text.startswith("p edge 4 4")  # it may be cut off half way


@pytest.mark.parametrize(
    ("text", "position"),
    [
        ("*Vertices 2\n1 a 0.5 0.25\n2 b 0 0\n*Edges\n", (0.5, 0.25)),
        ('graph { a [pos="1,2!"] }', (1, -2)),
        ("graph [ node [ id 1 graphics [ x 1 y 2 ] ] ]", (1, 2)),
        ('Creator "Gephi" graph [ node [ id 1 graphics [ x 1 y 2 ] ] ]', (1, -2)),
        ('<gexf><graph><node id="a"><viz:position x="1" y="2"/></node></graph></gexf>', (1, -2)),
        (YED, (12, 23)),
        ('{"nodes": [{"id": 1, "x": NaN, "y": 1}, {"id": 2, "x": 1, "y": 2}]}', (1, 2)),
        ('[{"data": {"id": "a"}, "position": {"x": 1, "y": 2}}]', (1, 2)),
    ],
)
def test_coordinates_are_finite_and_y_grows_downward(text, position):
    placed = [(data["x"], data["y"]) for _, data in read(text).graph.nodes(data=True) if data]
    assert placed[0] == position


def test_two_vertices_with_one_label_stay_two():
    reading = read('*Vertices 3\n1 MUX\n2 MUX\n3 "MUX (1)"\n*Edges\n1 2\n')
    assert list(reading.graph) == ["MUX (1)′", "MUX (2)", "MUX (1)"]
    assert reading.graph.nodes["MUX (2)"] == {"label": "MUX"}
    assert any("Labels repeat" in note for note in reading.notes)


@pytest.mark.parametrize(
    "text",
    [
        "@\nA_\n",
        ">>graph6<<@\n>>graph6<<A_\n",
        "graph { a } graph { a -- b }",
        "graph [ ] graph [ node [ id 1 ] node [ id 2 ] ]",
        "*Network a\n*Vertices 1\n*Edges\n*Network b\n*Vertices 2\n*Edges\n",
        '<graphml><graph/><graph><node id="a"/><node id="b"/></graph></graphml>',
        '{"graphs": [{"nodes": [1]}, {"nodes": [1, 2]}]}',
    ],
)
def test_the_index_picks_one_of_many_graphs(text):
    assert read(text).count == 2
    assert len(read(text).graph) < 2
    assert len(read(text, index=1).graph) == 2
    for index in (2, -1):
        with pytest.raises(FormatError, match="holds 2 graphs"):
            read(text, index=index)


@pytest.mark.parametrize(
    ("text", "cause", "line"),
    [
        ("c\np edge 4 3\ne 1 2\n", "promises 3 edges", 2),
        ("p edge 2 1\ne 1 3\n", "from 1 to 2", 2),
        ("p edge 2 1\ne 1", "two ends", 2),
        ("e 1 2\ne 2 3\n", "p edge", 1),
        ("p cnf 2 1\n1 -2 0\n", "not a graph", 1),
        ("%%MatrixMarket matrix coordinate real general\n2 3 0\n", "square", 2),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1\n", "promises 2", 2),
        ("*Vertices 3\n1 a\n2 b\n", "promises 3 vertices", 1),
        ("*Vertices 2\n*Edges\n1 5\n", "from 1 to 2", 3),
        ("*Vertices 2\n*Matrix\n0 1\n", "promises 4", 2),
        ("D?{\nD?o\nD?", "cut off", 3),
        ("graph [\n node [ id 1 ]\n", "cut off", 2),
        ("graph [ node [ id 1 ]\nnode [ id 1 ] ]", "Two vertices", 2),
        ("graph [\nedge [ source 1 target 2 ] ]", "not a vertex", 2),
        ("digraph {\n a -> b\n b ->", "cut off", 3),
        ('graph {\n "a }', "never closed", 2),
        ('<graphml>\n<graph>\n<node id="a"', "cut off", 3),
        ("<graphml>\n<graph>\n<node/></graph></graphml>", "no id", 3),
        ("<graphml><graph><hyperedge/></graph></graphml>", "hyperedges", 1),
        ("<gexf></gexf>", "no graph", None),
        ('<?xml version="1.0"?><trails/>', "neither GraphML nor GEXF", None),
        ('{"nodes": [\n{"id": 1},', "cut off", 2),
        ('{"nodes": [1], "links": [[1, 9]]}', '"9", which is not a vertex', None),
        ('{"nodes": [1, 2], "ties": [[1, 2]]}', "no list called", None),
        ('{"nodes": ["\\ud800"]}', "surrogate", None),
        ('{"name": "x", "tags": ["y"]}', "no graph", None),
        ('{"edges": [[0, 1, 0], [1, 0, 1], [0, 1, 0]]}', "matrix", None),
    ],
)
def test_a_bad_file_is_refused_with_its_cause_and_line(text, cause, line):
    with pytest.raises(FormatError, match=cause) as raised:
        read(text)
    assert raised.value.line == line
