"""Inputs as people type and paste them. Each gives its graph, a doubt or a refusal."""

import io
import re
import zipfile
from pathlib import Path

import pytest

import cclex
from cclex.cli import main
from cclex.errors import FormatError
from cclex.formats import Limits, ReadOptions, read_bytes, within


def edges(graph):
    pairs = sorted("-".join(sorted(map(str, edge))) for edge in graph.edges)
    return " ".join([*pairs, *sorted(str(v) for v in graph if not graph[v])])


def read(text, kind=None, **options):
    return read_bytes(text.encode(), "", ReadOptions(kind=kind, **options))


GRAPHS = [
    ("G = Graph({0: [1, 2], 1: [2], 3: []})\nG.show()", "0-1 0-2 1-2 3"),
    ("sage: g = Graph([(1,2),(2,3)])", "1-2 2-3"),
    (
        "import networkx as nx\nG = nx.Graph()\nG.add_edge('a', 'b', weight=2)\n"
        "G.add_edges_from([('b', 'c')])\nG.add_node('d')\nnx.draw(G)",
        "a-b b-c d",
    ),
    ("graph = {'A': [('B', 4), ('C', 1)], 'B': [('C', 2)], 'C': []}\nstart = 'A'", "A-B A-C B-C"),
    ("{'a': {'b': 3}, 'b': {'a': 3, 'c': 1}, 'c': {'b': 1}}", "a-b b-c"),
    ("const adj = {\n  A: ['B'], // first\n  B: ['C'],\n  C: [],\n};", "A-B B-C"),
    ("graph = {'A': set(['B']), 'B': {'A', 'C'}, 'C': set()}", "A-B B-C"),
    ("V = {a, b, c, d}\nE = {{a, b}, {b, c}}", "a-b b-c d"),
    ("n = 4, edges = [[0,1],[1,2]]", "0-1 1-2 3"),
    ("[[1,2],[3],[3],[]]", "0-1 0-2 1-3 2-3"),
    (
        "g = Graph[{1, 2, 3, 4}, {1 \\[UndirectedEdge] 2, UndirectedEdge[2, 3]}, VertexLabels -> "
        '"Name"]',
        "1-2 2-3 4",
    ),
    ('{"a" -> "b", "b" -> "c"}', "a-b b-c"),
    (
        "flowchart LR\n  %% a note\n  a & b --> c\n  c -- yes --> d([Done])\n  d ~~~ a\n  e\n  "
        "style a fill:#f9f",
        "Done-c a-c b-c e",
    ),
    ("graph TD;A-->B;B-.->C;C==>D;", "A-B B-C C-D"),
    ("\nGraph 1, order 3.\n  0 : 1;\n  1 : 0 2;\n  2 : 1;\n", "0-1 1-2"),
    ("\nGraph 1, order 4.\n4 2\n0 1  1 2\n", "0-1 1-2 3"),
    ("0 -> 1 -> 2 -> NULL\n1 -> 0 -> NULL\n2 -> 0 -> NULL\n3 -> NULL", "0-1 0-2 3"),
    ("0 -> 1 2\n1 -> 0\n2 -> 0", "0-1 0-2"),
    ("A: (B, 3), (C, 5)\nB: (A, 3)\nC: (A, 5)", "A-B A-C"),
    ("a: b:2 c:7\nb: c:1\nc:", "a-b a-c b-c"),
    ("a: b c; b: c; c: d", "a-b a-c b-c c-d"),
    ("A - B: 4\nB - C: 2.5\nA - D: 1", "A-B A-D B-C"),
    ("a -> b (3)\nb -> c (12)", "a-b b-c"),
    ("4 3\nOslo Bergen\nBergen Alta\nAlta Bodo", "Alta-Bergen Alta-Bodo Bergen-Oslo"),
    ("5 3\n1 2 10\n2 3 4\n3 4 7", "1-2 2-3 3-4 5"),
    ("t # 0\nv 0 C\nv 1 O\nv 2 H\ne 0 1 2", "0-1 2"),
    ("Subject,Predicate,Object\nAda,knows,Bo\nBo,likes,Cy", "Ada-Bo Bo-Cy"),
    ("name,a,b,c,Sum\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1", "a-b b-c"),
    ("digraph { subgraph s { edge [style=invis]; a -> b }  b -> c; x [style=invis] }", "b-c a"),
    ('graph { { node [shape=record]; a [label="p|q"] } b [label="r|s"]; a -- b }', "a-r|s"),
    ('graph { "" -- a }', "-a"),
    ("1,2;2,3;3,4", "1-2 2-3 3-4"),
    ("hub a 5\nhub b 3\nhub c 1", "a-hub b-hub c-hub"),
    ("Rocky (1976),Rocky (2)\nRocky (2),GO:0008150", "GO:0008150-Rocky (2) Rocky (1976)-Rocky (2)"),
]
TIMETABLES = [
    (
        "Course,Days,Time\nArt,MWF,9:00-9:50 AM\nBio,TR,9:00-10:15 AM\nLaw,F,9:30-11:00 AM\n"
        "Gym,TTh,10:00-1:00 PM",
        "Art-Law Bio-Gym",
    ),
    (
        "Who;Date;From;To\nAda;03.02.2026;9:00;11:00\nBo;04.02.2026;9:00;11:00\nCy;03.02.2026;10:00;12:00",
        "Ada-Cy Bo",
    ),
    ("Art Mon 9:00-10:30\nBio Tue 9:00-10:30\nLaw Mon 10:00-11:00", "Art-Law Bio"),
    ("Art,Monday,9am,10.30am\nBio,Tuesday,9am,noon\nLaw,Mon-Fri,10am,11am", "Art-Law Bio-Law"),
    ("Shift,Start,End\nLate,22:00,02:00\nBar,23:30,01:00\nDay,08:00,16:00", "Bar-Late Day"),
    (
        "Shift,Day,Start,End\nNight,Sun,22:00,06:00\nEarly,Mon,05:00,09:00\nNext,Tue,05:00,09:00",
        "Early-Night Next",
    ),
    (
        "Trip,Start,End\nA,01/02/2026,03/02/2026\nB,02/02/2026,25/02/2026\nC,01/03/2026,02/03/2026",
        "A-B C",
    ),
    ("Trip,Start,End\nA,1/2/26,1/20/26\nB,1/10/26,2/1/26\nC,3/1/26,3/2/26", "A-B C"),
    (
        'Trip,Start,End\nA,"March 3, 2026 2:00 PM","March 3, 2026 4:00 PM"\nB,"March 3, 2026 '
        '9:00 AM","March 3, 2026 3:00 PM"\nC,"March 4, 2026 2:30 PM","March 4, 2026 3:30 PM"',
        "A-B C",
    ),
    ("Talk,Start,Duration (min)\nA,9:00,45\nB,9:30,20\nC,10:00,30", "A-B C"),
    ("Course,Term,Day,Start,End\nA,Fall,Mon,9:00,10:00\nB,Spring,Mon,9:00,10:00", "A B"),
    ("Session,Day,Start,End\nA,Day 1,9:00,10:00\nB,Day 2,9:00,10:00\nC,Day 1,9:30,9:45", "A-C B"),
    ("gene,chrom,start,end\na,1,10,20\nb,2,10,20\nc,1,15,30", "a-c b"),
    ("track name=peaks\nchr1\t0\t10\ta\nchr1\t10\t20\tb\nchr1\t5\t12\tc", "a-c b-c"),
    (
        "Subject,Start Date,Start Time,End Date,End Time\nFair,2026-05-01,,2026-05-01,\n"
        "Tea,2026-05-01,4:00 PM,2026-05-01,5:00 PM\nRun,2026-05-02,7:00 AM,2026-05-02,8:00 AM",
        "Fair-Tea Run",
    ),
]
POSETS = [
    ("Predecessors,Task\n-,A\nA,B\nA,C", "B-C A", "A B C"),
    ("Task,Predecessor,Successor\nB,A,C\nA,,B\nC,B,\nD,A,", "B-D C-D A", "A B C D"),
    (
        "ID,Task Name,Duration,Predecessors\n1,Dig,2,\n2,Pour,1,1FS+2d\n3,Order,1,\n4,Build,5,2;3",
        "Dig-Order Order-Pour Build",
        "Dig Pour Order Build",
    ),
    (
        "Course,Credits,Prerequisites\nLogic and Proof,5,none\nSets,5,\nModels,5,Logic and Proof "
        "and Sets",
        "Logic and Proof-Sets Models",
        "Logic and Proof Sets Models",
    ),
    ("job,depends on\nc,a b\na,-\nb,a", "a b c", "a b c"),
    (
        "Activity\tTime\tImmediate predecessor\nA\t3\t—\nB\t4\tA\nC\t2\tA\nD\t1\tB, C",
        "B-C A D",
        "A B C D",
    ),
]
# Each is misread, or may be. The doubt quotes this, and its other reading gives that.
DOUBTED = [
    ('"" a\na b\nb c', "empty name", None),
    ('a: b, "", c\nb: a', "empty name", None),
    ("Course,Mon,Tue,Start,End\nA,x,,9:00,10:00\nB,,x,9:00,10:00", "Mon", None),
    ("e 1 2\na 2 3\ne 3 4\ne 4 1", "keyword", "1-2 1-4 2-3 3-4"),
    ("edge a b\nedge b c\nedge c d", "Columns 2 and 3", None),
    ("0 -> 1 -> 2\n1 -> 0\n2 -> 0", "neighbours", "0-1 0-2"),
    ("1 2\n2 3\n3 4\n\n1 2\n1 3", "Line 5", "1-2 2-3 3-4"),
    ("5 7\n1 2\n2 3\n3 4\n4 5", '"5 7"', "1-2 2-3 3-4 4-5"),
    ("1 3\n0 2\n1 3\n0 2", "neighbours", "0-1 0-3 1-2 2-3"),
    ("from,to,connected\na,b,yes\nb,c,no\na,c,yes", '"no"', "a-b a-c"),
    ("0 4 9999\n4 0 2\n9999 2 0", "9999", "1-2 1-3 2-3"),
    ("A,B,9:00,10:00\nB,C,9:30,11:00", "two times", "A-B"),
    ("a b c d\na b\nb c\nc d\nd a", "unlike the rest", "a-b a-d b-c c-d"),
    ("1 2\n2 3\n3 4\n4 5\nEND", "END", None),
    ("Edges:\n1 2\n2 3\nNodes:\n4", "Edges|Nodes", None),
    ("1 2 3 -1\n2 1 -1\n3 1 -1", "-1", None),
    ("1: 2 2 3\n2: 1 1\n3: 2 1 4\n4: 1 3", "counts", None),
    ("a,b\nb,c\nc,None\nd,None", "None", None),
    ("edge(a, b).\nedge(b, c).", "brackets", None),
    ('a,b\nb,""\nb,c', "empty name", None),
    ("graph_id,source,target\n1,a,b\n2,a,c", "graph_id", None),
    ("0 3 4 5\n3 0 6 7\n4 6 0 8\n5 7 8 0", "distances", None),
    ("source,target\na,b;c\nb,c", "several", None),
]
REFUSED = [
    ("G = nx.Graph()\nfor i in range(3):\n    G.add_edge(i, i + 1)", "never run"),
    ("G = nx.Graph([(1, 2)])\nG.remove_edge(1, 2)", "never run"),
    ("g = {'a': __import__('os').getcwd()}", "never run"),
    ("g = {'a': " + "[" * 150 + "]" * 150 + "}", "nested"),
    ("g = {'a': ['b'], 'a': ['c']}", "twice"),
    ("Graph[Table[i <-> i + 1, {i, 3}]]", "Expected"),
    ("*" * 72 + "\nfile with basedata : x.bas\n" + "*" * 72 + "\nPRECEDENCE RELATIONS:", "PSPLIB"),
    ("BEGIN:VCALENDAR\nVERSION:2.0", "iCalendar"),
    ("Talk,Start,End\nA,11:00,1:00\nB,9:00,10:00", "before its start"),
    ("Talk,Day,Start,End\nA,Mon,9:00,10:00\nB,,9:00,10:00", "no day"),
    ("graph TD\n A --> B ??? C", "not understood"),
]


@pytest.mark.parametrize(("text", "wanted"), GRAPHS)
def test_a_pasted_graph_is_read_without_doubt(text, wanted):
    reading = read(text)
    assert (edges(reading.graph), reading.doubts) == (wanted, ())


@pytest.mark.parametrize(("text", "wanted"), TIMETABLES)
def test_a_timetable_is_read_without_doubt(text, wanted):
    reading = read(text, "intervals")
    assert (edges(reading.graph), reading.doubts) == (wanted, ())
    cclex.lexdfs(reading.graph, reading.graph.graph.get("sigma"))


@pytest.mark.parametrize(("text", "wanted", "sigma"), POSETS)
def test_predecessors_come_first(text, wanted, sigma):
    reading = read(text, "poset")
    assert (edges(reading.graph), reading.doubts) == (wanted, ())
    assert " ".join(reading.graph.graph["sigma"]) == sigma
    assert [offer.options.kind for offer in read(text).offers] == ["poset"]


@pytest.mark.parametrize(("text", "said", "other"), DOUBTED)
def test_a_sign_of_a_misreading_is_doubted(text, said, other):
    doubts = [doubt for doubt in read(text).doubts if re.search(said, doubt.text)]
    assert doubts
    if other:
        assert edges(read_bytes(text.encode(), "", doubts[0].options).graph).startswith(other)


@pytest.mark.parametrize(("text", "cause"), REFUSED)
def test_anything_else_is_refused_with_its_cause(text, cause):
    with pytest.raises(FormatError, match=cause):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "2\n3 2\n1 2\n2 3\n2 1\n1 2",
        "3 2\n1 2\n2 3\n2 1\n1 2\n0 0",
        "Graph 1:\n1 2\n2 3\nGraph 2:\n1 2",
        "1: 2\n2: 3\n3:\n\n1: 2\n2:",
        "0 1 0\n1 0 1\n0 1 0\n\n0 1 0\n1 0 0\n0 0 0",
        "g = {1: [2], 2: [3]}\nh = {1: [2]}",
    ],
)
def test_several_graphs_in_one_file_are_kept_apart(text):
    assert (edges(read(text).graph), read(text).count) == ("1-2 2-3", 2)
    assert (
        edges(read(text, index=1).graph).startswith("1-2") and read(text, index=1).graph.size() == 1
    )


def test_touching_is_a_doubt_and_a_switch(tmp_path, capsys):
    (file := tmp_path / "talks.csv").write_text("Talk,Start,End\nA,9:00,10:00\nB,10:00,11:00")
    with pytest.warns(cclex.formats.AmbiguousFileWarning, match="touching=False"):
        assert edges(cclex.read_graph(file)) == "A-B"
    assert edges(cclex.read_graph(file, touching=False)) == "A B"
    main(["check", str(file), "--json"])
    out, err = capsys.readouterr()
    assert '"flags": ["--no-touching"]' in out and err.splitlines()[-1].startswith("doubt: Line 2")
    main(["check", str(file), "--json", "--touching"])
    assert '"doubts": []' in capsys.readouterr().out


def test_a_date_that_the_file_does_not_settle_is_doubted():
    text = "Trip,Start,End\nA,01/02/2026,03/04/2026\nB,02/01/2026,02/01/2026"
    (doubt,) = read(text).doubts
    assert [
        edges(read_bytes(text.encode(), "", o).graph) for o in (ReadOptions(), doubt.options)
    ] == ["A B", "A-B"]


def zipped(files):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return buffer.getvalue()


def test_a_zip_gives_its_one_graph_and_keeps_the_limits():
    one = read_bytes(zipped({"d/README.md": "Hi.", "d/g.txt": "a b\nb c", "__MACOSX/._g": "x"}))
    assert (edges(one.graph), one.doubts) == ("a-b b-c", ())
    two = zipped({"nodes.txt": "x y", "edges.txt": "a b"})
    assert edges(read_bytes(two, "", read_bytes(two).doubts[0].options).graph) == "x-y"
    with within(Limits(10**6, 9, 9)), pytest.raises(FormatError, match="Unpacked"):
        read_bytes(zipped({"g.txt": "a b\n" * 300_000}))


def test_dot_names_its_charset():
    reading = read_bytes('graph { charset="latin1"; "Zoë" -- b }'.encode("latin1"))
    assert (edges(reading.graph), reading.doubts) == ("Zoë-b", ())


def test_no_group_is_possessive():
    """Python's re gets those wrong before 3.11.5. An atomic group does the same job."""
    for path in Path(cclex.__file__).parent.rglob("*.py"):
        assert not re.findall(r"(?<!\\)\)(?:[*+?]|\{[\d,]+\})\+", path.read_text("utf-8")), path
