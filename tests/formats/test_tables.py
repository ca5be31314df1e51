"""Edge lists, CSV, matrices, adjacency lists and typed pairs, which differ only in layout."""

import pytest

from cclex.errors import FormatError
from cclex.formats import ReadOptions, read_bytes

PATH = "oak-elm elm-ash"
NUMBERED_PATH = "1-2 2-3"


def read(text, name="", **options):
    return read_bytes(text.encode(), name, ReadOptions(**options))


def edges(reading):
    return " ".join(f"{u}-{v}" for u, v in reading.graph.edges)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("oak elm\nelm ash", PATH),
        ("  oak \t elm  \n\n\nelm\xa0ash\n", PATH),
        ("# trees\n% more\n#\noak elm # first\n// note\nelm ash #second\n", PATH),
        ("oak elm 0.5 1700000000\nelm ash 2 1700000001\n", PATH),
        ("oak elm 0,5\nelm ash 2,5\n", PATH),
        ("oak elm 3\nelm ash\n", PATH),
        ("oak elm {'weight': 1, 'kind': 'a b'}\nelm ash {}\n", PATH),
        ("source target\noak elm\nelm ash\n", PATH),
        ('"from" "to"\n"1" "oak" "elm"\n"2" "elm" "ash"\n', PATH),
        ("oak\telm\nelm ash\n", PATH),
        ("1 2 1\n2 3 1\n", NUMBERED_PATH),
        ("1 2 5\n2 3 7\n1 3 9\n", "1-2 1-3 2-3"),
        ("0 1\n1 2\n", "0-1 1-2"),
        ("u v\nv w\n", "u-v v-w"),
        ("source a\na target\n", "source-a a-target"),
        ("v1 v2\nv2 v3\n", "v1-v2 v2-v3"),
        ("a b\nc d\ne f\ng h\n", "a-b c-d e-f g-h"),
        ("C# Java\nF# C#\n", "C#-Java C#-F#"),
        ("#red #blue\n#blue #green\n", "#red-#blue #blue-#green"),
        ("01 1\n1 NA\n", "01-1 1-NA"),
        ('"New York" Boston\nBoston "St. Paul"\n', "New York-Boston Boston-St. Paul"),
        ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)"),
        ("<b>x</b> **x**\n**x** $x$\n$x$ :red[x]\n", "<b>x</b>-**x** **x**-$x$ $x$-:red[x]"),
        ("Jean-Luc Mary-Ann\nMary-Ann Bo\n", "Jean-Luc-Mary-Ann Mary-Ann-Bo"),
        ("-1 -2\n-2 3\n", "-1--2 -2-3"),
        ("c d\np q\ne c\n", "c-d c-e p-q"),
        ("O'Neil D'Arcy\nD'Arcy Bo\n", "O'Neil-D'Arcy D'Arcy-Bo"),
        ("oak,elm\nelm,ash\n", PATH),
        ("a,b", "a-b"),
        (" SOURCE ; TARGET \n oak ; elm \n;\nelm;ash;\n", PATH),
        ("Id,Weight,Target,Source\n1,2,elm,oak\n2,2,ash,elm\n", PATH),
        ("Trees of the park\n\nSource,Target\noak,elm\nelm,ash\n", PATH),
        ("Trees, 2024,,\n,,\nSource,Target,w\noak,elm,1\nelm,ash,2\n", PATH),
        ("sep=|\nfrom|to\noak|elm\nelm|ash\n", PATH),
        ("Source;Target;Weight\noak;elm;0,5\nelm;ash;1,5\n", PATH),
        (",source,target\n0,1,2\n1,2,3\n", NUMBERED_PATH),
        (",0,1\n0,oak,elm\n1,elm,ash\n", PATH),
        (",0,1\n0,1,2\n1,2,3\n2,3,4\n", "1-2 2-3 3-4"),
        ('"","V1","V2"\n"1","oak","elm"\n"2","elm","ash"\n', PATH),
        ("node_1,node_2\n1,2\n2,3\n", NUMBERED_PATH),
        ("Tree A,Tree B\noak,elm\nelm,ash\n", PATH),
        ("grower,buyer,tons\noak,elm,1\nelm,ash,2\n", PATH),
        ("source_id,target_id\noak,elm\nsource_id,target_id\nelm,ash\n", PATH),
        ('Source,Target\n"a, b" , "c ""d"""\n', 'a, b-c "d"'),
        ('Source,Target,Note\noak,elm,"two\n# lines"\nelm,ash,\n', PATH),
        ("Source,Target\n#1,#2\n#2,x\n", "#1-#2 #2-x"),
        ("New York\tSt. Paul, MN\nNew York\tRome\n", "New York-St. Paul, MN New York-Rome"),
        (
            "Lord of the Rings,The Hobbit\nThe Hobbit,It\n",
            "Lord of the Rings-The Hobbit The Hobbit-It",
        ),
        ("a-b", "a-b"),
        ("a-b\nb-c\nd", "a-b b-c"),
        ("1-2, 2-3", NUMBERED_PATH),
        ("1-2 2-3 3-4", "1-2 2-3 3-4"),
        ("oak -> elm\nelm->ash;\n", PATH),
        ("oak -- elm -- ash", PATH),
        ("oak - elm\nelm – ash", PATH),
        ("New York → Jean-Luc", "New York-Jean-Luc"),
        ("[('oak', 'elm'), ('elm', 'ash')]", PATH),
        ("(1,2)\n(2,3)\n", NUMBERED_PATH),
        ("E = {{1,2},{2,3}}", NUMBERED_PATH),
        ("a b, b c, c d", "a-b b-c c-d"),
        ("0 1 0\n1 0 1\n0 1 0\n", NUMBERED_PATH),
        ("3\n010\n101\n010\n", NUMBERED_PATH),
        ("0.0e+00,2.5e+00,0\n2.5,0,1\n0,1,0\n", NUMBERED_PATH),
        (",oak,elm,ash\noak,0,1,0\nelm,1,0,1\nash,0,1,0\n", PATH),
        ("tree;oak;elm;ash\noak;;0,5;\nelm;;;x\nash;;;\n", PATH),
        (",oak,elm,ash\nash,0,1,0\noak,0,1,0\nelm,1,0,1\n", PATH),
        ("    oak elm ash\noak 0 1 0\nelm 1 0 1\nash 0 1 0\n", PATH),
        ("\toak\telm\tash\noak\t1\t1\t0\nelm\t1\t1\t1\nash\t0\t1\t1\n", PATH),
        ("oak,elm,ash\n0,1,0\n1,0,1\n0,1,0\n", PATH),
        ("oak 0 1 0\nelm 1 0 1\nash 0 1 0\n", PATH),
        ("Trees of the park\n,oak,elm,ash\noak,0,1,0\nelm,1,0,1\nash,0,1,0\n", PATH),
        (",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", "0-1 1-2"),
        ("0,1,2\n0,1,0\n1,0,1\n0,1,0\n", "0-1 1-2"),
        ('"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,1\n"3",0,1,0\n', NUMBERED_PATH),
        (",a,b\na,0,1\nb,1,0\n", "a-b"),
        ("1 2\n2 1 3\n3 2\n", NUMBERED_PATH),
        ("a b c\nb c\nc\nd\n", "a-b a-c b-c"),
        ("1 2 3\n2 1 3\n3 1 2\n", "1-2 1-3 2-3"),
        ("oak: elm\nelm: oak, ash\nash:\n", PATH),
        ("a: b c\nb: c\n", "a-b a-c b-c"),
        ("elm,oak,ash\noak,elm\nash,elm\n", "elm-oak elm-ash"),
    ],
)
def test_an_ordinary_table_gives_its_edges_without_doubt(text, expected):
    reading = read(text)
    assert edges(reading) == expected
    assert reading.doubts == ()


@pytest.mark.parametrize(
    ("text", "assumed", "other"),
    [
        ("giver,taker\noak,elm\nelm,ash\n", f"giver-taker {PATH}", PATH),
        ("x y\n1 2\n2 3\n", NUMBERED_PATH, f"x-y {NUMBERED_PATH}"),
        ("0,1\noak,elm\nelm,ash\n", PATH, f"0-1 {PATH}"),
        ("4 2\n1 2\n2 3\n", NUMBERED_PATH, "4-2 2-1 2-3"),
        ("a b c\nb d\n", "a-b a-c b-d", "a-b b-d"),
        ("a b c\nb d e\n", "a-b b-d", "a-b a-c b-d b-e"),
        ("oak by elm\nelm by ash\n", PATH, "oak-by by-elm"),
        ("id,who,whom\n1,5,6\n2,6,2\n", "5-6 6-2", "1-5 2-6"),
        ("0 1 5\n2 0 1\n1 2 0\n", "1-2 1-3 2-3", "0-1 0-2 1-2"),
        ("0 1\n1 0\n", "0-1", "1-2"),
        ("2 3 1", "2-3 2-1", "2-1 3-1"),
        ("name,start,end\na,1,3\nb,2,5\n", "1-3 2-5", "a-b"),
    ],
)
def test_a_doubt_offers_options_that_give_the_other_reading(text, assumed, other):
    reading = read(text)
    assert edges(reading) == assumed
    assert edges(read_bytes(text.encode(), "", reading.doubts[-1].options)) == other


@pytest.mark.parametrize(
    ("text", "cause", "line"),
    [
        ("# only\n# comments\n", "only comments", None),
        ("Source,Target\n", "no edges", 1),
        ('Source,Target\na,b\n"c,d\n', "never closed", 3),
        ('a b\n"New York\n', "never closed", 2),
        ("Source,Target,w\na,b,1\n,,2\n", "nothing in the columns", 3),
        ("# Nodes: 3 Edges: 3\n1 2\n2 3\n", "promises 3 edges", 1),
        ("% sym unweighted\n% 3 3 3\n1 2\n2 3\n", "promises 3 edges", 2),
        ("0 1 0 0\n1 0 1 0\n0 1 0 1\n", "cut off", 3),
        ("0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0", "not square", 4),
        (",a,b,c\na,0,1,0\nb,1,0,1\n", "cut off", 3),
        (",a,b,c\na,0,1,0\nb,1,0,1\nc,0", "cut off", 4),
        (",a,b,c,d\na,0,1,0,0\nb,1,0,o,0\nc,0,1,0,0\nd,0,0,0,0\n", "not a number", 3),
        ("a -> b\nb ->", "lacks an end", 2),
        ("(1,2), (2,3), (3,", "Expected pairs", 1),
        ("hello", "no edges", 1),
        ("Id,Label\n1,oak\n2,elm\n", "table of vertices", None),
        ("This is not a graph.", "prose", 1),
        ("Dear Ann,\nthe graph is on its way, as promised.\nBest wishes, Bo\n", "prose", 2),
        ("Lorem ipsum dolor sit amet\nconsectetur adipiscing elit\n", "prose", 1),
        ("x = 1\ny = f(x)\n", "code is never run", None),
    ],
)
def test_a_bad_table_is_refused_with_its_cause_and_line(text, cause, line):
    with pytest.raises(FormatError, match=cause) as raised:
        read(text)
    assert raised.value.line == line


def test_a_lone_name_is_an_isolated_vertex_and_vertices_keep_file_order():
    assert list(read("b a\na c\nd").graph) == ["b", "a", "c", "d"]


def test_notes_tell_of_header_columns_loops_repeats_and_directions():
    notes = " ".join(read("Target,Source,Type\na,b,Directed\nb,a,Directed\nc,c,Directed\n").notes)
    for fact in ("CSV", "UTF-8", "Line 1 is the header", '"Source" and "Target"', "1 loop"):
        assert fact in notes
    assert "Merged 1 repeated" in notes
    assert "directions" in notes


def test_counts_on_the_first_line_give_the_isolated_vertices():
    assert list(read("4 2\n0 1\n1 2\n").graph) == ["0", "1", "2", "3"]


def test_the_sides_of_a_bipartite_konect_file_are_kept_apart():
    assert edges(read("% bip unweighted\n1 1\n1 2\n")) == "L1-R1 L1-R2"


def test_columns_are_chosen_by_name_or_number():
    text = "p,q,r\noak,x,elm\nelm,y,ash\n"
    assert edges(read(text, columns=("P", "r"))) == PATH
    assert edges(read(text, columns=("1", "3"), header=True)) == PATH
    with pytest.raises(FormatError, match='no column "z"'):
        read(text, columns=("z", "r"))


def test_a_chosen_delimiter_overrides_the_guess():
    assert edges(read("a,b:c\n", delimiter=":")) == "a,b-c"
    assert edges(read("a b\tc\n", delimiter="tab")) == "a b-c"


def test_the_extension_settles_an_adjacency_list():
    reading = read("a b c\nd e f\n", "g.adjlist")
    assert (edges(reading), reading.doubts) == ("a-b a-c d-e d-f", ())


def test_a_cytoscape_interaction_file_has_its_relation_in_the_middle():
    reading = read("a pp b c\nd pd e\nf\n", "g.sif")
    assert (edges(reading), len(reading.graph), reading.doubts) == ("a-b a-c d-e", 6, ())


def test_a_long_table_is_read_past_the_sample_that_guesses_are_made_on():
    text = "from,to\n" + "".join(f"n{i},n{i + 1}\n" for i in range(20_000))
    assert read(text).graph.number_of_edges() == 20_000


@pytest.mark.parametrize(
    "text", ["Name,Day,Start Time,End Time\n", "Name;Day;Start Time;End Time\n;;;\n"]
)
def test_a_header_alone_is_not_called_prose(text):
    with pytest.raises(FormatError, match="header but no rows"):
        read(text)


def test_one_sentence_with_commas_is_not_called_a_header():
    with pytest.raises(FormatError, match="prose"):
        read("Well, this is it, and that is all.\n")


def test_the_refusal_of_a_trace_says_how_to_open_it():
    with pytest.raises(FormatError, match="cclex app TRACE"):
        read('{"format": "cclex-trace"}\n')
