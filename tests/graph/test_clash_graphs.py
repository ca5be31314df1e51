"""A timetable whose rows meet several times keeps its meaning, as far as that is true."""

import pytest

from cclex.cli import main
from cclex.features.applications.problems import answers_text
from cclex.features.applications.problems.path_cover import PathCoverFilm
from cclex.formats import ReadOptions
from cclex.formats.own.link import read_link
from cclex.graph import clash_graphs, editing
from cclex.graph.document import Document
from cclex.graph.raw_input import RawInput

WEEK = (
    b"Course,Room,Days,Start,End\nBiology,A,MWF,9:00,9:50\nChemistry,B,TR,9:00,10:15\n"
    b"Calculus,B,MW,9:30,10:45\n"
)
IN_ONE_CELL = b"Course,When\nBiology,MWF 9:00-9:50\nArt,TR 9:00-10:15\nCalculus,MW 9:30-10:45\n"
ATTEND = "One person can attend every meeting of 2 of these 3 events"


def read(data, **options):
    raw_input = RawInput(data, "week.csv", options=ReadOptions(**options))
    raw_input.read()
    return raw_input.doc


@pytest.mark.parametrize("data", [WEEK, IN_ONE_CELL])
def test_the_meaning_survives_a_link_of_the_first_version(data):
    doc = read(data)
    assert doc.link.startswith("1.")
    text = answers_text(Document.from_graph(read_link(doc.link)))
    assert ATTEND in text and "visits" not in text


def test_the_command_line_gives_the_same_meaning(tmp_path, capsys):
    (path := tmp_path / "week.csv").write_bytes(WEEK)
    assert main(["solve", str(path)]) == 0 and ATTEND in capsys.readouterr().out


def test_the_descriptions_in_saved_graphs_stay_the_same():
    assert (clash_graphs.WEEKLY, clash_graphs.ROWS) == (
        "Each vertex is an event of a timetable. Two events are adjacent if their meetings clash.",
        "Each vertex is a row of a table of intervals. Two rows are adjacent if they clash.",
    )


def test_only_removing_vertices_keeps_the_meaning():
    doc = read(WEEK)
    assert "1 of these 2 events" in answers_text(editing.remove_vertices(doc, [1]))
    assert "attend" not in answers_text(editing.toggle_edge(doc, 0, 1))


def test_clashes_within_each_room_say_nothing_of_one_person():
    text = answers_text(read(WEEK, roles={"group": ["Room"]}))
    assert "3 of these 3 rows" in text and "attend" not in text


def test_the_last_step_of_the_path_cover_states_the_answer():
    film = PathCoverFilm(read(WEEK))
    sentence = film.frame("step", film.last).words.sentence
    assert sentence.startswith("A minimum path cover has 2 paths.")
