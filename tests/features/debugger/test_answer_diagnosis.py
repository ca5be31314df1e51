"""A program's answer is saved with its graph, and the Debugger says what is wrong with it."""

import networkx as nx
import pytest

from cclex.engine import events as ev
from cclex.features.debugger.answer_diagnosis import diagnose, printed
from cclex.features.debugger.program_answer import AnswerAlone, RunBesideAnswer
from cclex.formats import read_bytes, write_graph
from cclex.graph import editing
from cclex.graph.document import Document
from cclex.graph.edge_clearance import unobstructed
from cclex.scenes.marked_text import plain
from cclex.scenes.scene import PICTURE_ROOMS
from tests.judge.test_traces import CASES
from tests.support import student
from tests.support.films import check_scene


def reopened(graph):
    return Document.from_graph(read_bytes(write_graph(graph).encode()).graph)


def saved(n, edges, **about):
    graph = nx.empty_graph(n)
    graph.add_edges_from(edges)
    graph.graph.update(sigma=list(range(n)), **about)
    return reopened(graph)


def drawn(doc):
    found = diagnose(doc, doc.answer)
    for picture in filter(None, (found.comparison, found.evidence)):
        for room in PICTURE_ROOMS.values():
            check_scene(picture(room))
    return found


@pytest.mark.parametrize("mistake", ["queue", "behind", "largest", "push-pi"])
@pytest.mark.parametrize("ties", ["answer", "σ"])
def test_the_run_stops_where_it_separates_the_two_that_the_answer_reverses(mistake, ties):
    stops = 0
    for case in CASES[-6:]:
        tau = student.lexdfs(*case, [mistake])
        doc = saved(*case, answer=tau, ties=tau if ties == "answer" else sorted(tau))
        if (found := drawn(doc)).is_right:
            continue
        stops += 1
        film, (first, second) = RunBesideAnswer(found.run, found.pair), found.pair
        event, frame = film.events[film.stop - 1], film.frame("pointer", film.stop)
        assert tau.index(second) < tau.index(first)
        assert first in event.vertices and second not in event.vertices
        assert isinstance(event, ev.ClassFormed if mistake == "largest" else ev.Split)
        assert (
            frame.alert and frame.highlights.role(first) == frame.highlights.role(second) == "alert"
        )
        if isinstance(event, ev.Split):
            assert found.highlights.role(event.pivot) == "current"
    assert stops


@pytest.mark.parametrize(
    ("task", "answer", "words"),
    [
        ("lexdfs", [0, 1, 2, 3, 4], "It is a LexDFS order"),
        ("lexdfs", [0, 1, 4, 2, 3], "the 4 point condition fails"),
        ("order", [0, 1, 2, 3, 4], "passes over 2"),
        ("order", [0, 0, "⟦9⟧", 7], "leaves out 1, 2, 3 and 4. It lists 0 more than once"),
        ("paths", [[0, 2], [1], [3, 4]], "from 0 to 2, but they are not adjacent"),
        (None, [], "leaves out"),
    ],
)
def test_any_answer_is_shown_on_a_graph_that_is_not_a_cocomparability_graph(task, answer, words):
    doc = saved(5, nx.cycle_graph(5).edges, task=task, answer=answer)
    assert words in plain(drawn(doc).sentence, doc.names)


def test_a_path_cover_is_held_to_the_minimum():
    docs = (
        saved(3, [(0, 1), (1, 2)], task="paths", answer=a) for a in ([[0, 1], [2]], [[0, 1, 2]])
    )
    assert [drawn(doc).is_right for doc in docs] == [False, True]


def test_the_answer_outlasts_a_download_but_not_an_edit():
    doc = saved(3, [(0, 1)], task="paths", answer=[[0, "<b>"], [], [7]])
    assert reopened(doc.to_graph()).answer == doc.answer
    assert printed(doc.answer).endswith("0 <b> /  / 7")
    assert editing.toggle_edge(doc, 1, 2).answer is None
    assert doc.key != saved(3, [(0, 1)]).key


def test_a_dashed_line_between_non_neighbours_does_not_run_along_an_edge():
    doc = saved(3, [(0, 2)], task="order", answer=[0, 1, 2])
    found = drawn(doc)
    view = AnswerAlone(doc, found, found.evidence).outline.graph_views.views[0]
    assert unobstructed(view.points, [(0, 2), (0, 1), (1, 2)])


def test_pictures_of_a_long_answer_show_their_gaps():
    answer = [0, *range(199, 0, -1)]
    doc = saved(200, [(0, 1)], answer=answer)
    found, room = drawn(doc), PICTURE_ROOMS["wide"]
    (note,) = (mark.text for mark in found.evidence(room).marks if mark.key == "t:window")
    assert note.endswith("of 200 vertices, with a gap at each “…”")
    marks = found.comparison(room).marks
    rows = {mark.y for mark in marks if mark.shape == "vertex"}
    assert {mark.y for mark in marks if mark.text == "…"} == rows
    quoted = printed(doc.answer).split(": ")[1].split()[:-1]
    assert quoted == list(map(str, answer[: len(quoted)]))
