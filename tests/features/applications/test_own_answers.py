"""An answer is about the user's own table, or says that it is not."""

import csv
import io
import json
import random
from dataclasses import replace
from itertools import combinations

import networkx as nx
import pytest
import streamlit as st
from streamlit.testing.v1 import AppTest

from benchmarks.whole_tables import any_times, clashes
from cclex.cli import main
from cclex.features.applications import own_answers, whole_table
from cclex.features.applications.page import FILMS
from cclex.features.applications.problems import answers_text
from cclex.formats import read_bytes
from cclex.formats.own.link import read_link
from cclex.graph import editing, repairs
from cclex.graph.document import PLAYER_VERTICES, Document
from cclex.graph.raw_input import RawInput
from cclex.graph.samples import samples
from cclex.scenes import pyvis_networks
from cclex.scenes.verdicts.graph_changes import provenance
from cclex.ui import graph_repairs, worker_progress
from cclex.ui.opening import restored
from tests.support.films import all_frames
from tests.support.machine import ROOT
from tests.ui.test_pages import doc_of, texts

# Five courses clash in a cycle. Yoga clashes with nothing, so a connected core leaves it out.
WEEK = (
    b"Course,Days,Start,End,Credits\nArt,MT,9:00,9:50,1\nBio,TW,9:00,9:50,2\nChem,WR,9:00,9:50,3\n"
    b"Drama,RF,9:00,9:50,4\nEcon,MF,9:00,9:50,5\nYoga,M,15:00,15:50,1\n"
)
TOUCHING = b"Class,Start,End\nArt,9:00,10:00\n=Bio,10:00,11:00\nChem,11:00,12:00\n"
COURSES = b"Course,Prerequisites,Credits\nA1,,3\nB2,A1,3\nC3,B2,4\nD4,,2\n"


def session_with(data, name="table.csv"):
    session, given = restored({}, "mine"), RawInput(data, name)
    given.read()
    session.open(given.doc, given)
    return session


@pytest.fixture
def files(monkeypatch):
    """What each download button that was drawn would save, by its label."""
    made, draw = {}, st.download_button

    def noting(label, data, *args, **options):
        made[label] = data
        return draw(label, data, *args, **options)

    monkeypatch.setattr(st, "download_button", noting)
    return made


def applications(session):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=60)
    app.session_state["session"] = session
    return app.switch_page("pages/applications.py").run()


def press(app, label):
    return next(button for button in app.button if button.label == label).click().run()


def cells(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


@pytest.mark.parametrize("repair", [repairs.keep_subgraph, repairs.add_edges, repairs.complement])
def test_what_a_repair_did_outlasts_drags_edits_and_links(repair):
    given = Document.from_graph(nx.cycle_graph("abcdef"))
    assert provenance(given) == provenance(editing.toggle_edge(given, 0, 1)) == ""
    doc = repair(given)
    said = provenance(doc)
    assert all(given.names[v] in said.split(": ")[1] for v in doc.repair.left_out)
    assert all(f"{given.names[u]}–{given.names[v]}" in said for u, v in doc.repair.added)
    assert provenance(editing.move_vertex(doc, 0, (5, 5))) == said != ""
    edited = editing.remove_vertices(editing.add_vertex(doc, "z", (0, 0)), [0])
    opened = Document.from_graph(read_link(edited.link))
    assert provenance(opened) == f"{said} It was then edited by hand." and not opened.note
    assert answers_text(opened).startswith(said)


def test_the_answers_list_every_added_edge():
    doc = repairs.add_edges(Document.from_graph(nx.karate_club_graph()))
    listed = answers_text(doc).splitlines()[1].split(": ")[1].rstrip(".").split(", ")
    assert len(listed) > 20 and set(listed) == {f"{u}–{v}" for u, v in doc.repair.added}


def test_a_saved_core_keeps_its_meaning_and_the_commands_say_what_it_lacks(tmp_path, capsys):
    core = repairs.keep_subgraph(session_with(WEEK).doc)
    path = tmp_path / "core.json"
    path.write_text(json.dumps(nx.node_link_data(core.to_graph(), edges="edges")))
    assert Document.from_graph(read_bytes(path.read_bytes()).graph).note == core.note != ""
    assert main(["solve", str(path)]) == 0
    printed = capsys.readouterr().out
    assert "Yoga" in printed.splitlines()[0] and "the whole table may allow more" in printed
    assert main(["order", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["changes"] == provenance(core)


@pytest.mark.parametrize("repair", [repairs.keep_subgraph, repairs.add_edges])
@pytest.mark.parametrize("drags", [1, 60])
def test_after_drags_and_a_reload_the_marks_are_there_and_undo_takes_back_the_repair(repair, drags):
    before = session_with(WEEK)
    given = before.doc
    before.change(repair(given))
    marked = pyvis_networks.drawn(before.doc)
    for x in range(drags):
        before.change(editing.move_vertex(before.doc, 1, (x, 777)))
    session = restored(before.url(), "mine")
    view = pyvis_networks.drawn(session.doc)
    assert view.added or view.ghosts.names
    assert (view.added, view.ghosts.names) == (marked.added, marked.ghosts.names)
    assert view.points[1] == (drags - 1, 777)
    graph_repairs.undo_repairs(session)
    assert session.doc.key == given.key and session.source.data == WEEK


def test_the_exact_search_agrees_with_trying_every_choice():
    timetables = [
        clashes([any_times(rng) for _ in range(10)]) for rng in map(random.Random, range(9))
    ]
    graphs = [nx.gnp_random_graph(10, 0.4, seed) for seed in range(30)]
    for adjacency in timetables + [[list(graph[v]) for v in graph] for graph in graphs]:

        def is_free(rows, adjacency=adjacency):
            return not any(u in adjacency[v] for u, v in combinations(rows, 2))

        chosen = whole_table.most_without_a_clash(adjacency)
        assert is_free(chosen) and not any(map(is_free, combinations(range(10), len(chosen) + 1)))


def test_a_timetable_gets_the_answer_for_all_its_rows_before_and_after_a_repair(files):
    app = applications(session_with(WEEK))
    whole = "every meeting of 3 of these 6 events"
    for button in ("Keep a connected core", "Undo", "Add edges until it is one", None):
        shown = texts(app)
        assert whole in shown and "τ was not used" in shown and "ignored: “Credits”." in shown
        sheet = cells(files["Download the spreadsheet"]())
        assert ["Yoga", "yes", ""] in sheet and [own_answers.WITHOUT_TAU] in sheet
        if said := provenance(doc_of(app)):
            text = files["Download the answers"]()
            assert whole in text and said in text and said in files["Download τ"]()
        app = press(app, button) if button else app
    app.segmented_control(key="problem").set_value("matching").run()
    assert "drawn dashed" in texts(app)


def test_a_reload_keeps_the_plan_open_but_a_link_opens_the_problem_that_it_names():
    session = session_with(COURSES)
    applications(session)
    address = session.url()
    assert address["show"] == "own"
    assert "3 terms" in texts(applications(restored(address, "mine")))
    link = applications(restored({"g": address["g"], "show": "matching"}, "other"))
    assert link.segmented_control(key="problem").value == "matching"


def test_a_larger_search_is_given_to_a_worker_and_one_past_the_limit_is_refused(monkeypatch):
    def longer(rows):
        days = (f"Extra {k},S,{8 + k % 9}:00,{8 + k % 9}:50,1\n" for k in range(rows - 6))
        return session_with(WEEK + "".join(days).encode())

    jobs, job = [], worker_progress.Job
    monkeypatch.setattr(worker_progress, "Job", lambda *given: jobs.append(given) or job(*given))
    assert "12 of these 40 events" in texts(applications(longer(40)))
    assert [key[:6] for key, _ in jobs] == ["whole-"]
    session = longer(whole_table.MOST_ROWS + 1)
    assert session.doc.order is None and session.doc.reason and not session.doc.complement_order
    assert f"takes up to {whole_table.MOST_ROWS} rows" in texts(applications(session))


def test_an_open_doubt_is_beside_the_answer_and_in_its_downloads_until_it_is_settled(files):
    app, doubt = applications(session_with(TOUCHING)), "only touch were taken not to clash"
    assert "3 of the 3 events" in texts(app) and doubt in texts(app)
    sheet = files["Download the spreadsheet"]()
    assert doubt in sheet.decode() and cells(sheet)[2] == ["'=Bio", "10:00–11:00", "yes", ""]
    assert doubt in files["Download the answers"]() and doubt in files["Download τ"]()
    press(app, "Keep this reading")
    assert doubt not in texts(app) + files["Download the answers"]()
    assert sorted(files["Download τ"]().split()) == ["=Bio", "Art", "Chem"]


@pytest.mark.parametrize("sigma", [None, (3, 2, 1, 0), (0, 3, 2, 1), (3, 0, 1, 2), (1, 0, 2, 3)])
def test_the_terms_are_the_same_for_any_sigma(sigma):
    answer = own_answers.by_tau(replace(session_with(COURSES).doc, sigma=sigma))
    assert "4 items can be done in 3 terms" in answer.headline
    assert sorted(answer.rows) == [
        [1, "A1", 1, "yes"],
        [2, "B2", 2, "yes"],
        [3, "C3", 3, "yes"],
        [3, "D4", 1, "no"],
    ]


@pytest.mark.parametrize("name", ["longest", "paths", "matching"])
def test_a_path_of_courses_is_not_passed_off_as_a_chain(name):
    *_, last = all_frames(FILMS[name][1](samples()["house"]))
    assert "not a chain of prerequisites" in last.words.term
    assert answers_text(samples()["house"]).count(last.words.term) == 2


def test_a_no_that_is_too_large_to_animate_has_find_and_a_way_on():
    graph = nx.path_graph(PLAYER_VERTICES + 1)
    nx.add_cycle(graph, ["Zoë", "a", "b", "c", "d"])
    session = restored({}, "mine")
    session.open(Document.from_graph(graph))
    assert session.doc.order is None and session.doc.reason and not session.doc.complement_order
    app = applications(session)
    app.text_input(key="find-vertex").set_value("ZOE").run()
    assert app.dataframe[0].value.to_numpy().tolist() == [["Zoë", "yes", "a, d"]]
    assert "Add edges until it is one" in [button.label for button in app.button]
    press(app, "Keep a connected core")
    assert "Left out 5 vertices: Zoë" in texts(app)
    app.text_input(key="find-vertex").set_value("7").run()
    found, tau = app.dataframe[0].value, [v for part in doc_of(app).layers for v in part]
    assert (found["Vertex"][0], found["Position in τ"][0]) == ("7", tau.index(7) + 1)
