"""The selectors over an uploaded table, and tables of prerequisites in the app and the commands."""

import json
import shlex

import pytest

from cclex.cli import main
from tests.ui.test_pages import doc_of, how_read, in_menu, opened, texts, upload

TIMETABLE = (
    b'"Subject, short",Number,Room,Days,Start,End\n'
    b"BIO,101,North,MW,9:00,10:15\nBIO,240,South,TR,9:30,10:45\nART,101,North,MW,10:00,11:00\n"
)
# Joining each course to its prerequisites gives a cycle of five.
PREREQUISITES = b"Course,Prerequisites\nA1,\nB2,A1\nC3,B2\nD4,A1\nE5,C3;D4\n"


def roles_shown(app):
    return [box.value for box in app.selectbox if box.label.startswith("Role of column")]


def give_role(app, column, role):
    how_read(app).selectbox(key=f"role-{column}").set_value(role).run()
    how_read(app)


def named_edges(doc):
    return {frozenset((doc.names[u], doc.names[v])) for u, v in doc.edges}


def test_a_selector_changes_the_graph_and_the_flags_shown_give_the_same(tmp_path, capsys):
    app = upload(opened("Graph"), "week.csv", TIMETABLE)
    assert roles_shown(how_read(app))[2:] == ["no role", "day", "start", "end"]
    assert named_edges(doc_of(app)) == {frozenset(("BIO 101", "ART 101"))}
    give_role(app, 3, "no role")
    assert roles_shown(app)[3] == "no role" and len(doc_of(app).edges) == 3
    assert doc_of(app).size == "3 vertices and 3 edges"

    _, command, name, *flags = shlex.split(app.code[0].value)
    (tmp_path / name).write_bytes(TIMETABLE)
    assert main([command, str(tmp_path / name), *flags, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["edges"] == 3 and set(result["sigma"]) == set(doc_of(app).names)


def test_another_column_of_times_takes_the_place_of_the_start():
    talks = b"Talk,Doors,Start,End\nA,8:30,9:00,10:00\nB,9:45,10:15,11:00\n"
    app = upload(opened("Graph"), "talks.csv", talks)
    assert not doc_of(app).edges
    give_role(app, 1, "start")
    assert roles_shown(app) == ["name", "start", "no role", "end"] and doc_of(app).edges
    assert "needs=" not in app.code[0].value


def test_roles_that_give_no_graph_keep_the_table_on_screen_and_the_graph_unchanged():
    app = upload(opened("Graph"), "week.csv", TIMETABLE)
    before = doc_of(app)
    give_role(app, 4, "no role")
    assert "Room" in texts(app) and doc_of(app) is before
    assert len(app.error) == 2  # on the page, and under the selectors
    give_role(app, 4, "start")
    assert not app.error and doc_of(app).edges == before.edges


@pytest.mark.parametrize(
    ("data", "is_shown"),
    [
        (b"a b\nb c\n", False),
        (b"source,target,weight\n1,2,5\n2,3,7\n", False),
        (TIMETABLE, False),
        (b"1 2 5\n2 3 7\n", True),
        (b"Talk,Start,End\nA,10:00,11:00\nB,12:00,banana\n", True),
    ],
)
def test_only_doubtful_roles_appear_by_themselves_and_no_routine_note_does(data, is_shown):
    app = upload(opened("Graph"), "t.txt", data)
    assert bool(roles_shown(app)) == is_shown and "UTF-8" not in texts(app)
    assert not app.file_uploader  # the menu has closed


def test_doubtful_roles_stay_through_a_change_until_the_user_agrees():
    app = upload(opened("Graph"), "t.txt", b"1 2 5\n2 3 7\n")
    app.selectbox(key="role-2").set_value("to").run()
    assert roles_shown(app) == ["from", "no role", "to"]
    next(button for button in app.button if button.label == "These roles are right").click().run()
    assert not roles_shown(app) and roles_shown(how_read(app))


def test_prerequisites_open_as_a_poset_and_the_plain_graph_is_offered():
    app = upload(opened("Graph"), "courses.csv", PREREQUISITES)
    assert named_edges(doc_of(app)) == {frozenset(("B2", "D4")), frozenset(("C3", "D4"))}
    assert "--kind poset" in how_read(app).code[0].value
    next(button for button in app.button if button.label == "Read as a plain graph").click().run()
    assert len(doc_of(app).edges) == 5 and doc_of(app).order is None


def test_a_plan_with_dates_and_predecessors_opens_as_a_poset_and_offers_the_dates():
    plan = (
        b"ID,Task,Start,Finish,Predecessors\n1,Dig,2026-03-02,2026-03-03,\n"
        b"2,Pour,2026-03-05,2026-03-06,1\n3,Wire,2026-03-09,2026-03-10,1\n"
    )
    app = upload(opened("Graph"), "plan.csv", plan)
    assert named_edges(doc_of(app)) == {frozenset(("Pour", "Wire"))}
    next(button for button in app.button if button.label == "Read as intervals").click().run()
    assert doc_of(app).n == 3 and not doc_of(app).edges


def test_prerequisites_with_a_cycle_open_as_a_graph_and_the_cycle_is_named():
    app = upload(opened("Graph"), "courses.csv", PREREQUISITES.replace(b"A1,\n", b"A1,C3\n"))
    assert len(doc_of(app).edges) == 6 and "has a cycle" in texts(app)


def test_a_no_on_prerequisites_suggests_the_poset(tmp_path, capsys):
    path = tmp_path / "courses.csv"
    path.write_bytes(PREREQUISITES)
    assert main(["check", str(path)]) == 1 and "--kind poset" in capsys.readouterr().out
    for command in ("order", "trace", "solve"):
        assert main([command, str(path)]) == 1 and "--kind poset" in capsys.readouterr().err
    assert main(["check", str(path), "--kind", "poset"]) == 0


def test_a_weekly_timetable_opens_on_the_users_own_plan():
    app = upload(opened("Graph"), "week.csv", TIMETABLE)
    app.switch_page("pages/applications.py").run()
    assert app.session_state["session"].place["show"] == "own"


def test_a_kind_that_is_chosen_beforehand_applies_to_one_file_only():
    app = in_menu(opened("Graph"))
    app.selectbox(key="next-kind-upload").set_value("poset").run()
    assert doc_of(upload(app, "order.txt", b"a b\na c\n")).edges == ((1, 2),)
    assert doc_of(upload(app, "edges.txt", b"a b\na c\n")).edges == ((0, 1), (0, 2))
