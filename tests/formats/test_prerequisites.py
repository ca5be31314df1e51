"""Tables of prerequisites as registrars and project tools export them, and the roles of columns."""

import networkx as nx
import pytest

from cclex.errors import FormatError
from cclex.formats import ROLES, ReadOptions, read_bytes, read_graph


def read(text, **options):
    return read_bytes(text.encode(), "", ReadOptions(**options))


def covers(reading):
    """The order behind an incomparability graph, as `lower<higher`, and then its lone elements."""
    sigma = reading.graph.graph["sigma"]
    order = nx.DiGraph(sorted(pair, key=sigma.index) for pair in nx.non_edges(reading.graph))
    arcs = sorted(f"{u}<{v}" for u, v in nx.transitive_reduction(order).edges)
    return ", ".join([*arcs, *(v for v in sigma if v not in order)])


PLAN = "Dig<Pour, Dig<Wire, Pour<Paint, Wire<Paint"
CLEAN = {
    "registrar": (
        "Subject,Number,Title,Credits,Prerequisites\nMATH,101,Calculus,4,None\n"
        "CS,110,Programming,3,-\nCS,210,Data,3,CS 110 and MATH 101 with a grade of C or better\n"
        "CS,499,Thesis,6,CS210; consent of instructor",
        "CS 110<CS 210, CS 210<CS 499, MATH 101<CS 210",
    ),
    "another department": (
        "Course,Credits,Pre-requisite(s)\nBIO 101,4,\nBIO 220,4,"
        '"BIO 101, CHEM 105 (may be taken concurrently)"\nBIO 330,3,Junior standing and BIO 220.',
        "BIO 101<BIO 220, BIO 220<BIO 330, CHEM 105<BIO 220",
    ),
    "split pairs": (
        "subject,number,prereq_subject,prereq_number\nCS,210,CS,110\nCS,310,CS,210\nCS,310,MA,101",
        "CS 110<CS 210, CS 210<CS 310, MA 101<CS 310",
    ),
    "grade beside": (
        "Course,Prereq Course,Prereq Min Grade\nEN201,EN101,C\nEN301,EN201,B",
        "EN101<EN201, EN201<EN301",
    ),
    "MS Project": (
        "ID,Task Name,Duration,Start,Finish,Predecessors,Resource Names\n"
        "1,Dig,3 days,Mon 1/5/26,Wed 1/7/26,,Crew\n2,Pour,2 days,Thu 1/8/26,Fri 1/9/26,1FS+2 d,\n"
        '3,Wire,1 day,Thu 1/8/26,Thu 1/8/26,1,\n4,Paint,1 day,Mon 1/12/26,Mon 1/12/26,"2FS-50%,3",',
        PLAN,
    ),
    "German plan": (
        "Nr.;Vorgangsname;Dauer;Vorgänger;Nachfolger\n1;Dig;3;;2,3\n2;Pour;2;1EA+2 Tage;4\n"
        '3;Wire;4;1;4\n4;Paint;1;"2;3";',
        PLAN,
    ),
    "Finnish plan": (
        'Nro,Tehtävä,Kesto,Edeltäjät\n1,Dig,3,\n2,Pour,1,1\n3,Wire,4,1\n4,Paint,2,"2,3"',
        PLAN,
    ),
    "Polish names": ("Zadanie,Po\nDig,\nPour,Dig\nWire,Dig\nPaint,Pour; Wire", PLAN),
    "successors": ('Task,Successors\nDig,"Pour, Wire"\nPour,Paint\nWire,Paint\nPaint,', PLAN),
    "Primavera": (
        "Activity ID,Activity Name,Predecessor Details\nA1000,Dig,\nA1010,Pour,A1000: FS 2\n"
        'A1020,Wire,A1000: FS\nA1030,Paint,"A1010: FS, A1020: FS"',
        PLAN,
    ),
    "Jira": (
        "Summary,Issue key,Issue id,Status,Inward issue link (Blocks),Inward issue link (Blocks)\n"
        "Dig,H-1,1001,Done,,\nPour,H-2,1002,Open,H-1,\nWire,H-3,1003,Open,H-1,\n"
        "Paint,H-4,1004,Open,H-2,H-3",
        "H-1<H-2, H-1<H-3, H-2<H-4, H-3<H-4",
    ),
    "Asana": (
        "Task ID,Created At,Name,Blocked By (Dependencies),Blocking (Dependencies)\n"
        '901,2026-01-02,Dig,,"Pour,Wire"\n902,2026-01-02,Pour,Dig,Paint\n'
        '903,2026-01-02,Wire,Dig,Paint\n904,2026-01-03,Paint,"Pour,Wire",',
        PLAN,
    ),
    "Spanish": (
        "Código;Asignatura;Créditos;Correlativas\nMAT1;Álgebra;6;Ninguna\nFIS1;Física;6;Ninguna\n"
        "FIS2;Ondas;6;MAT1 y FIS1",
        "FIS1<FIS2, MAT1<FIS2",
    ),
    "French pairs": (
        "Cours,Cours préalable\nOptique,Ondes\nLaser,Optique",
        "Ondes<Optique, Optique<Laser",
    ),
    "titles with no row": (
        "course,prerequisite\nCompilers,Theory of Computation\nRings,Higher Algebra",
        "Higher Algebra<Rings, Theory of Computation<Compilers",
    ),
    "database": ("id,course_id,prereq_id\n1,5,2\n2,5,3\n3,7,5", "2<5, 3<5, 5<7"),
    "falling levels": ("Kurs,Vorher\nMA2,MA1\nMA3,MA2\nMA3,PH1", "MA1<MA2, MA2<MA3, PH1<MA3"),
    "start and end": (
        "ID,Name,Start,End,Depends on\n1,Dig,2026-01-05,2026-01-07,\n"
        "2,Pour,2026-01-08,2026-01-09,1",
        "Dig<Pour",
    ),
    "JSON wrapped": ('{"prerequisites": {"CS2": ["CS1"], "CS3": ["CS2"]}}', "CS1<CS2, CS2<CS3"),
    "Chinese": ("课程,先修课程\n代数,无\n分析,无\n拓扑,代数、分析", "代数<拓扑, 分析<拓扑"),
    "caption": (
        "Faculty:,Science\n\nModul,Titel,ECTS,Baut auf\nINF1,Logik,5,\nINF2,Daten,5,INF1\n"
        "INF3,Netze,5,INF2",
        "INF1<INF2, INF2<INF3",
    ),
    "names with and": (
        "Course,Requires\nSets and Maps,\nLogic (Part I),\nModels,Sets and Maps and Logic (Part I)",
        "Logic (Part I)<Models, Sets and Maps<Models",
    ),
    "no-break space": ("Course,Needs\nMA\xa0101,\nMA 201,MA 101", "MA 101<MA 201"),
    "JSON list": (
        '{"courses": [{"code": "A1", "prereqs": []},\n{"code": "A2", "prereqs": [{"code": "A1"}]},'
        '{"code": "A3"}]}',
        "A1<A2, A3",
    ),
    "JSON keyed": (
        '{"A1": {"units": 3, "builds_on": []}, "A2": {"units": 4, "builds_on": ["A1"]}}',
        "A1<A2",
    ),
    "JSON nodes": ('{"nodes": [{"id": "a", "deps": []}, {"id": "b", "deps": ["a"]}]}', "a<b"),
}


@pytest.mark.parametrize("name", CLEAN)
def test_a_clean_table_gives_its_order_without_doubt(name):
    text, wanted = CLEAN[name]
    reading = read(text, kind="poset")
    assert (covers(reading), reading.doubts) == (wanted, ())
    assert read(text).offers[0].options.kind == "poset"
    table = reading.table
    for title in (lambda k: str(k + 1), lambda k: table.header[k]):
        roles = {role: [title(k) for k in table.roles.get(role, ())] for role in ROLES}
        assert covers(read(text, kind="poset", roles=roles)) == wanted


@pytest.mark.parametrize(
    ("text", "said", "wanted"),
    [
        ("Course,Prereqs\nA 10,\nA 11,\nA 20,A 10 or 11", '"or"', "A 10<A 20, A 11<A 20"),
        ("ID,Predecessors\n1,\n2,1SS+1d", "finish to start", "1<2"),
        ("Course,Prereqs,Corequisites\nA1,,\nA2,A1,A3\nA3,,", "Corequisites", "A1<A2, A3"),
        ("Course,Prereqs\nA1,\nA2,A1 and Linear Algebra", "has no row", "A1<A2, Linear Algebra<A2"),
        ("Task,Days,Needs\nDig,1,\nPour,2,Digg", "has no row", "Digg<Pour, Dig"),
        ("Task,Days,Needs\nDig,2,\nPour,1,1\nWire,3,2", "count the rows", "Dig<Pour, Pour<Wire"),
        ("Työ,Kesto,Sitten\nDig,1,Pour\nPour,2,Wire\nWire,1,", "later rows", "Pour<Dig, Wire<Pour"),
    ],
)
def test_what_may_change_the_order_is_doubted(text, said, wanted):
    reading = read(text, kind="poset")
    assert covers(reading) == wanted
    assert [said in doubt.text for doubt in reading.doubts] == [True]


TASKS = "ID,Name,Predecessors,Other\n1,Dig,,2\n2,Pour,1,"


def test_given_roles_replace_the_proposal_and_the_rest_is_still_proposed(tmp_path):
    assert covers(read(TASKS, kind="poset", roles={"needs": "Other"})) == "Pour<Dig"
    assert covers(read(TASKS, kind="poset", roles={"name": ["id"]})) == "1<2"
    (path := tmp_path / "tasks.csv").write_text(TASKS)
    graph = read_graph(path, roles={"from": ["Name"], "to": ["1"]})
    assert list(graph.edges) == [("Dig", "1"), ("Pour", "2")]
    assert 'The column "Predecessors" has the role needs.' in read(TASKS).notes


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"roles": {"needs": ["Before"]}}, 'no column "Before"'),
        ({"roles": {"needs": ["5"]}}, 'no column "5"'),
        ({"roles": {"colour": ["1"]}}, 'no role "colour"'),
        ({"roles": {"start": ["1"]}, "kind": "poset"}, "start does not fit the kind poset"),
        ({"roles": {"needs": ["3"]}, "kind": "intervals"}, "needs does not fit"),
        ({"roles": {"needs": ["3"], "from": ["1"]}}, "do not fit in one table"),
        ({"roles": {role: [] for role in ROLES}}, "Give the roles"),
    ],
)
def test_bad_roles_are_refused_with_the_columns_and_the_preview_is_kept(options, cause):
    previews = []
    with pytest.raises(FormatError, match=f'{cause}.* 1 "ID", 2 "Name", 3 "Predecessors"'):
        read_bytes(TASKS.encode(), "", ReadOptions(**options), previews.append)
    assert previews[0].rows[0] == ("1", "Dig", "", "2")


def test_a_matrix_has_no_preview():
    assert read(",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0").table is None


def test_a_no_break_space_does_not_split_a_name():
    reading = read("New\xa0York Boston\nBoston San\xa0José\n")
    assert (list(reading.graph), reading.doubts) == (["New\xa0York", "Boston", "San\xa0José"], ())
