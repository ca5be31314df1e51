"""Tables of prerequisites and project plans in unusual layouts, and the orders that they mean."""

import json

import pytest

from cclex.errors import FormatError
from tests.formats.test_prerequisites import covers, read

CHAIN = "CS 101<CS 201, CS 201<CS 301, MA 101<CS 201"
CATALOGUES = {
    "a title that recurs in another column": (
        "course,prerequisite,type\nBio,Art,prerequisite\nLaw,Bio,prerequisite",
        "Art<Bio, Bio<Law",
    ),
    "a year in a title": ("2026 Course,Prerequisites\nBio,Art\nLaw,Bio\nArt,", "Art<Bio, Bio<Law"),
    "a task in each column, below a caption": (
        'The plan\nActivity,A,B,C,D\nPredecessors,-,A,A,"B,C"\nDuration,3,4,2,5',
        "A<B, A<C, B<D, C<D",
    ),
    "SS for the summer semester": (
        "Modul,Turnus,Voraussetzungen\nINF 1,WS,\nINF 2,SS,INF 1",
        "INF 1<INF 2",
    ),
    "a task in each column": (
        'Activity,A,B,C,D\nPredecessors,-,A,A,"B,C"\nDuration,3,4,2,5',
        "A<B, A<C, B<D, C<D",
    ),
    "a numbered task in each column": (
        'Activity,1,2,3,4\nDuration,3,2,1,1\nImmediate predecessors,-,1,1,"2,3"',
        "1<2, 1<3, 2<4, 3<4",
    ),
    "a task in each column, with unknown titles": (
        "Vorgang;Dig;Pour;Wire;Paint\nDauer;3;2;1;1\nFolgt auf;;Dig;Dig;Pour, Wire",
        "Dig<Pour, Dig<Wire, Pour<Paint, Wire<Paint",
    ),
    "a course that is listed for two terms": (
        "Term,Course,Prerequisite\n1,CS 101,\n2,CS 101,\n2,CS 201,CS 101\n1,MA 101,\n2,MA 101,",
        "CS 101<CS 201, MA 101",
    ),
    "ragged rows with no header": ("CS 301,CS 201\nCS 201,CS 101,MA 101\nCS 101", CHAIN),
    "pairs with no header": ("CS 301,CS 201\nCS 201,CS 101\nCS 201,MA 101", CHAIN),
    "NULL for none": (
        "CS 101,NULL,NULL\nCS 201,CS 101,MA 101\nCS 301,CS 201,NULL\nMA 101,NULL,NULL",
        CHAIN,
    ),
    "durations with no header": (
        "start,0\nA,4,start\nB,5,start\nC,5,A,B",
        "A<C, B<C, start<A, start<B",
    ),
    "long numbers as ids": (
        'Carrera,Clave,Asignatura,Previas\n10,6103,Art,\n10,6201,Bio,\n10,6203,Law,"6103,6201"\n'
        "10,6602,Gym,6203",
        "Art<Law, Bio<Law, Law<Gym",
    ),
    "a comma in a last remark": (
        "ID,Task,Predecessors,Phase,Notes\n1,Dig,,Early,spade, bucket\n2,Pour,1,Late,",
        "Dig<Pour",
    ),
    "a list with no quotes before numbers": (
        "id,predecessors,hours,cost\nA,,20,\nB,,20,\nC,A,40,\nE,B,C,60",
        "A<C, B<E, C<E",
    ),
    "rows cited with the title of their ids": (
        "Week,Focus,Dependency\n1,Git,None\n2,Plan,Week 1\n3,Build,Week 2",
        "Git<Plan, Plan<Build",
    ),
    "a full stop on each line": (
        "CS101.\nCS201,CS101.\nCS301,CS101,CS201.",
        "CS101<CS201, CS201<CS301",
    ),
    "a last step on a row of its own": (
        "Prerequisite Step,Step Name\nDig,Pour\nPour,Wire\nWire",
        "Dig<Pour, Pour<Wire",
    ),
    "a paragraph before the name": (
        f"code,description,name,prerequisites\nA1,{'long ' * 40},Art,\nB2,{'text ' * 40},Bio,A1",
        "Art<Bio",
    ),
    "ids that pandas wrote as decimals": (
        "ID,Name,After\n1,Dig,\n2,Pour,1.0\n3,Wire,2.0",
        "Dig<Pour, Pour<Wire",
    ),
    "a no-break space in a code": ("Course,Needs\nCS\xa0101,\nCS 201,CS 101", "CS 101<CS 201"),
    "a counter with the title of a list": (
        "prerequisite_id,course_id,prerequisite_course_id\n1,13,1\n2,16,5\n3,17,13",
        "13<17, 1<13, 5<16",
    ),
    "the code and the name of each prerequisite": (
        "prerequisite_code,prerequisite_name,course_code,course_name\nSM101,Sums,SM201,Limits\n"
        "SM201,Limits,SM301,Series",
        "Limits<Series, SM101<Limits",
    ),
    "courses and their lists in JSON": (
        json.dumps({"CS 101": [], "CS 201": ["CS 101", "MA 101"], "CS 301": ["CS 201"]}),
        CHAIN,
    ),
    "random ids": (
        f"id,nombre,requisitos\n{'a' * 24},Art,\n{'b' * 24},Bio,{'a' * 24}",
        "Art<Bio",
    ),
    "a course with no code": (
        "codigo,nombre,prerequisitos\n1B,Sums,\n2C,Limits,1B\n,Ethics,",
        "Sums<Limits, Ethics",
    ),
    "a cross-listed course": (
        "Course,Prerequisites\nCS 101/MA 101,\nCS 201,MA 101\nCS 301,CS 101",
        "CS 101/MA 101<CS 201, CS 101/MA 101<CS 301",
    ),
    "an accent left out": ("Materia,Correlativas\nFísica,\nÓptica,Fisica", "Física<Óptica"),
    "courses grouped in JSON": (
        json.dumps(
            {"Computing": {"CS 201": "CS 101 &amp; MA 101", "CS 301": "CS 201"}, "Dance": {}}
        ),
        CHAIN,
    ),
    "electives with no id": (
        json.dumps(
            {
                "core": [
                    {"id": 1, "name": "Art", "after": []},
                    {"id": 2, "name": "Bio", "after": [1]},
                    {"id": 3, "name": "Law", "after": [1]},
                ],
                "electives": [{"name": "Gym", "after": [2, 3]}],
            }
        ),
        "Art<Bio, Art<Law, Bio<Gym, Law<Gym",
    ),
    "a tree of records": (
        json.dumps(
            [{"name": "A", "unlocks": [{"name": "B", "unlocks": [{"name": "C", "unlocks": []}]}]}]
        ),
        "A<B, B<C",
    ),
}


@pytest.mark.parametrize("name", CATALOGUES)
def test_the_catalogue_is_read_with_no_doubt(name):
    text, wanted = CATALOGUES[name]
    reading = read(text, kind="poset")
    assert (covers(reading), reading.doubts) == (wanted, ())


DOUBTED_CATALOGUES = {
    "a column of link types": (
        "Predecessor,Successor,Type,Lag\nA,B,FS,0\nA,C,SS,2",
        "A<B, A<C",
        'marked "SS"',
    ),
    "a column for and and or": (
        "Course,Prereq,And/Or\nCS 301,CS 201,\nCS 301,CS 202,OR",
        "CS 201<CS 301, CS 202<CS 301",
        'marked "OR"',
    ),
    "a range of courses": (
        "Code,Prereq\nCS 101,\nCS 102,\nCS 103,\nCS 201,CS 101 through CS 103",
        "CS 101<CS 201, CS 103<CS 201, CS 102",
        "a range of courses",
    ),
    "several electives": (
        "Term,Course,Prerequisite\n1,Art,\n1,Elective,\n2,Bio,Art\n2,Elective,",
        "Art<Bio, Elective",
        'named "Elective"',
    ),
    "a corequisite in the cell": (
        "Code,Prereq\nCS 101,\nMA 101,\nCS 201,Prerequisite: CS 101. Corequisite: MA 101",
        "CS 101<CS 201, MA 101<CS 201",
        'says "Corequisite"',
    ),
    "a course that bars another": (
        "Code,Prereq\nCS 101,\nCS 102,Not open to students with credit for CS 101",
        "CS 101<CS 102",
        'says "Not open"',
    ),
    "strict corequisites": (
        "ID,Name,Prerequisites,Strict-Corequisites\n1,Art,,\n2,Bio,1,3\n3,Lab,,",
        "Art<Bio, Lab",
        '"Strict-Corequisites" names other',
    ),
    "two columns with unknown titles": (
        "course,pre,par\nCS 1,,\nCS 2,CS 1,\nCS 3,CS 1,CS 2\nCS 4,CS 2,CS 3",
        "CS 1<CS 2, CS 2<CS 3, CS 3<CS 4",
        "all read as prerequisites",
    ),
    "an abbreviation among codes": (
        "Course,Prerequisites\nCS 11,\nCS 21,CS 11; COI",
        "CS 11<CS 21",
        '"COI", which names no row',
    ),
    "a name with an and": (
        "Topic,Needs\nTrees,Sets and Maps\nHeaps,Trees",
        "Sets and Maps<Trees, Trees<Heaps",
        "has no row",
    ),
    "alternatives in a Python dictionary": (
        "{'a': [], 'c': ['(a or b)']}",
        "c<(a or b), a",
        "one element",
    ),
    "recommended courses": (
        "Course,Strict,Recommended\nCS 50,,\nCS 51,,CS 50\nCS 124,CS 50,CS 51\nCS 125,CS 50,",
        "CS 50<CS 124, CS 50<CS 125, CS 51",
        '"Recommended" names other',
    ),
    "a row marked as a corequisite": (
        "Course,Prerequisite,Type\nCS 201,CS 101,required\nCS 201,CS 202,co-req",
        "CS 101<CS 201, CS 202<CS 201",
        'marked "co-req"',
    ),
    "corequisites tagged in JSON": (
        json.dumps(
            {
                "CS 1": [],
                "CS 2": ["and", ["CS 1", "pre"], ["CS 3", "co"]],
                "CS 3": ["and", ["CS 2", "co"]],
            }
        ),
        "CS 1<CS 2, CS 3",
        '"corequisites" names other',
    ),
    "a heading between the courses": (
        "Code,Credits,Prerequisites\nCS 101,3,\nYear 2,,\nCS 201,3,CS 101",
        "CS 101<CS 201",
        "taken for a heading",
    ),
    "a second table below": (
        "ID,Name,Predecessors\n0,Dig,\n1,Pour,0\n\n\nID,Name,e-mail\n0,Crew,\n1,Crane,",
        "Dig<Pour",
        "header of a second table",
    ),
    "an empty column of prerequisites": (
        "Course,Prerequisites\nArt,\nBio,",
        "Art, Bio",
        "names nothing",
    ),
}


@pytest.mark.parametrize("name", DOUBTED_CATALOGUES)
def test_the_catalogue_is_read_with_one_doubt(name):
    text, wanted, said = DOUBTED_CATALOGUES[name]
    reading = read(text, kind="poset")
    (doubt,) = reading.doubts
    assert covers(reading) == wanted and said in doubt.text


def test_the_notes_say_which_way_a_poset_was_read():
    assert 'In this reading, "b" comes before "a".' in read("b,a\nb,c", kind="poset").notes


def test_a_cycle_is_named_even_beside_a_doubt():
    with pytest.raises(FormatError, match=r'cycle: A 1, B 1, and back.*has an "or"'):
        read("Course,Prerequisites\nA 1,B 1\nB 1,A 1 or C 1\nC 1,", kind="poset")


@pytest.mark.parametrize(
    ("date", "kind", "other"),
    [("2026-01-0{}", "intervals", "poset"), ("Mon 1/{}/26", "graph", "intervals")],
)
def test_a_dated_plan_keeps_its_default_and_offers_the_other_reading(date, kind, other):
    a, b, c, d = map(date.format, (1, 2, 5, 6))
    reading = read(f"ID,Task,Start,Finish,Predecessors\n1,Dig,{a},{b},\n2,Pour,{c},{d},1")
    assert reading.kind == kind and other in [offer.options.kind for offer in reading.offers]


def test_a_plan_in_any_language_is_offered_as_a_poset():
    reading = read(
        "ID,Tehtävä,Alku,Loppu,Edeltäjät\n11,Dig,2026-05-04,2026-05-05,\n"
        "20,Pour,2026-05-06,2026-05-07,11\n23,Wire,2026-05-06,2026-05-08,11"
    )
    assert (reading.kind, [offer.options.kind for offer in reading.offers]) == (
        "intervals",
        ["poset"],
    )


def test_course_numbers_that_fall_are_offered_the_other_way_round():
    text = "kurssi,esitieto\n6002,6001\n6003,6002\n6004,6001"
    (doubt,) = read(text, kind="poset").doubts
    turned = read(text, kind="poset", columns=doubt.options.columns)
    assert (covers(turned), turned.doubts) == ("6001<6002, 6001<6004, 6002<6003", ())


def test_activities_on_arrows_are_doubted():
    (doubt,) = read("Activity,Event\nDig,1-2\nPour,1-3\nWire,2-4", kind="poset").doubts
    assert '"1-2" in the column "Event"' in doubt.text


def test_a_row_that_says_prerequisite_is_no_header():
    reading = read(
        "Course,Related course,Relation\nCS 201,CS 101,prerequisite\nCS 201,CS 202,antirequisite\n"
        "CS 301,CS 201,prerequisite",
        kind="poset",
    )
    assert set(reading.graph) == {"CS 101", "CS 201", "CS 202", "CS 301"}
    assert any('marked "antirequisite"' in doubt.text for doubt in reading.doubts)


def test_a_full_row_above_a_header_with_repeated_titles_is_doubted():
    reading = read('C,Activity,A,B,D\nA,Predecessors,-,A,"B,C"\n2,Duration,3,4,5')
    assert any("Line 1" in doubt.text and "left out" in doubt.text for doubt in reading.doubts)
