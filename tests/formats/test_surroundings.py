"""Data is found inside a console session or a program, and between a title and a note."""

import pytest

from cclex.errors import FormatError
from cclex.formats import ReadOptions, read_bytes

PATH = "1-2 2-3"
CODE = [
    (">>> G = nx.path_graph(names)\n>>> G.edges\nEdgeView([(1, 2), (2, 3)])\n>>> ", []),
    (">>> e = [(1, 2),\n...      (2, 3)]\n>>> len(e)\n2", ["other-command"]),
    (">>> sorted(G.degree)\n[(1, 2), (2, 3)]", ["code-not-run"]),
    ("sage: G = Graph({1: [2],\n  2: [3]})\nsage: G.degree()\n[1, 2, 1]", ["other-command"]),
    ("> m\n     [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 1 0 1\n[3,] 0 1 0\n> ", []),
    ("In [4]: adj\nOut[4]: {1: [2], 2: [3]}\n\nIn [5]:", []),
    ("int main() {\n  Graph h;\n  h.addEdge(1, 2); h.addEdge(2, 3);\n  // h.addEdge(1, 3);\n}", []),
    ("Graph<Integer> h = new Graph<>();\nh.addEdge(1, 2);\nh.addEdge(2, 3);", []),
    ("int main() {\n addEdge(adj, 1, 2);\n addEdge(adj, 2, 3);\n cutGraph();\n}", ["code-not-run"]),
]
BODIES = [
    ("1: 2\n2: 1, 3\n3: 2", None, PATH),
    (",1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0", None, PATH),
    ("1) Jo Li - Al\n2) Al - Bo\n3) Bo - Cy", None, "Al-Bo Al-Jo Li Bo-Cy"),
    (
        "Day Time Class\nMon 9:00-10:00 Art\nMon 9:30-11:00 Law\nTue 9:00-9:45 Gym",
        "intervals",
        "Art-Law",
    ),
]


def read(text, **options):
    return read_bytes(text.encode(), "", ReadOptions(**options))


def edges(reading):
    return " ".join(sorted("-".join(sorted(map(str, edge))) for edge in reading.graph.edges))


@pytest.mark.parametrize(("text", "codes"), CODE)
def test_a_session_or_a_program_gives_its_data(text, codes):
    reading = read(text)
    assert (edges(reading), [doubt.code for doubt in reading.doubts]) == (PATH, codes)


@pytest.mark.parametrize(("body", "kind", "wanted"), BODIES)
def test_a_title_and_a_note_are_left_out_and_quoted(body, kind, wanted):
    title, note = "What we found out in the second week", "Ask at the desk if this is unclear."
    reading = read(f"{title}\n\n{body}\n\n{note}\n", kind=kind)
    assert edges(reading) == wanted
    assert len(reading.graph) == len(read(body, kind=kind).graph)
    assert title in " ".join([*reading.notes, *(doubt.text for doubt in reading.doubts)])
    assert any(note in doubt.text for doubt in reading.doubts)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("int main() {\n g.addEdge(0, 1);\n g.addEdge(i, i + 1);\n}", "g.addEdge(i, i + 1);"),
        ("Our club nights\n\nname,start,end\na,1,3\nb,2,4\n\nc,5,soon", "c,5,soon"),
    ],
)
def test_a_refusal_quotes_its_cause(text, cause):
    with pytest.raises(FormatError) as refusal:
        read(text, kind="intervals" if "start" in text else None)
    assert f'"{cause}"' in str(refusal.value)


def test_a_name_in_an_aligned_column_keeps_all_its_words():
    text = "Day   Time         Class\nMon   9:00-10:00   Life Drawing\nMon   9:30-11:00   Law"
    assert edges(read(text, kind="intervals")) == "Law-Life Drawing"


def test_quoted_lines_of_an_email_are_no_commands():
    assert "b" in read("> a b\n> b c\n> c a\nx c a").graph


def test_one_list_of_numbers_may_be_a_permutation():
    assert [doubt.options.kind for doubt in read("x = [3, 1, 2]").doubts] == ["permutation"]


def test_a_count_beside_intervals_is_no_count_of_vertices():
    reading = read("n = 2\nxs = [(1, 4), (3, 6)]", kind="intervals")
    assert (len(reading.graph), reading.graph.size(), reading.doubts) == (2, 1, ())
