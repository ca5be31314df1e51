"""The pages' Python, without a browser."""

import gzip
import json

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

from cclex.formats import read_bytes
from cclex.formats.own.link import read_link, write_link
from cclex.graph import editing
from cclex.graph.document import PLAYER_VERTICES, Document
from cclex.ui import worker_tasks
from cclex.ui.page_list import Page
from tests.support.graphs import EDGE_CASES
from tests.support.machine import FIGURE_2, ROOT


def opened(page="Walkthrough", **query):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=60)
    app.query_params.update(query)
    app.run()
    return app.switch_page(Page(page).script).run()


def texts(app):
    assert not app.exception
    return "\n".join(element.value for element in app.text)


def in_menu(app, menu="open-menu"):
    """Runs the Graph page with the menu "Open" open, or with "reading-menu", "How it was read"."""
    app.session_state[menu] = True
    return app.run()


def how_read(app):
    return in_menu(app, "reading-menu")


def upload(app, name, data):
    return in_menu(app).file_uploader(key="upload").set_value((name, data, "text/plain")).run()


def doc_of(app):
    return app.session_state["session"].doc


def test_each_listed_page_has_a_script_and_each_script_is_listed():
    scripts = {f"pages/{path.name}" for path in (ROOT / "pages").glob("*.py")}
    assert {page.script for page in Page} == {"app.py", *scripts}
    assert all(page in page.tab and page != page.tab for page in Page)


@pytest.mark.parametrize("name", [*EDGE_CASES, "hole"])
def test_every_page_opens_on_every_kind_of_graph(name):
    graph = EDGE_CASES.get(name, nx.cycle_graph(5))
    app = opened(g=write_link(graph))
    for page in Page:
        assert not app.switch_page(page.script).run().exception
    assert doc_of(app).n == len(graph)


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"p edge 3 2\ne 1 2\ne 2 9\n", "Line 3"), (b"", "empty"), (bytes(range(256)), "binary")],
)
def test_a_bad_file_gets_a_message_and_the_graph_stays(data, cause):
    app = upload(opened("Graph"), "bad.col", data)
    assert cause in texts(app)
    assert len(app.error) == 1
    assert doc_of(app).title == "Figure 2 of the paper"


def test_pasted_edges_take_an_optional_sigma():
    app = opened("Graph")
    for sigma, outcome in [("c b", "σ misses: a."), ("c b a", "Pasted graph")]:
        in_menu(app).text_area(key="pasted").set_value("a b\nb c")
        app.text_input(key="pasted-sigma").set_value(sigma)
        submit = next(button for button in app.button if button.label == "Use these edges")
        assert outcome in texts(submit.click().run())
    assert doc_of(app).sigma == (2, 1, 0)


def test_a_file_of_many_graphs_has_a_picker():
    app = upload(opened("Graph"), "two.g6", b"Ch\nC~\n")
    app.number_input(key="read-index").set_value(1).run()
    assert len(doc_of(app).edges) == 6


def test_an_ambiguous_file_offers_its_other_reading():
    app = upload(opened("Graph"), "pairs.csv", b"left,right\n1,2\n2,3\n")
    first = doc_of(app).n
    offers = [doubt.code for doubt in app.session_state["session"].source.doubts]
    how_read(app).button(key=f"other-{offers.index('guessed-header')}").click().run()
    assert {first, doc_of(app).n} == {3, 5}


def test_a_file_can_be_read_as_a_poset():
    app = upload(opened("Graph"), "order.txt", b"a b\na c\n")
    how_read(app).selectbox(key="read-kind").set_value("poset").run()
    assert doc_of(app).edges == ((1, 2),)


def test_past_the_players_limit_there_are_still_results():
    edges = "\n".join(f"{v} {v + 1}" for v in range(PLAYER_VERTICES))
    app = upload(opened("Graph"), "path.txt", edges.encode())
    for page in Page:
        assert not app.switch_page(page.script).run().exception
    app.switch_page("app.py").run()
    assert f"τ = {PLAYER_VERTICES} {PLAYER_VERTICES - 1}" in texts(app)
    assert "it cannot show this graph" in texts(app)
    assert app.success and len(app.dataframe[0].value) == 500
    assert [button.label for button in app.download_button][:2] == [
        "Download τ",
        "Download the layers",
    ]


@pytest.mark.parametrize(
    "data",
    [
        b"~?K_" + b"~" * 53_266 + b"{",  # a clique of 800
        b"p edge 100001 0\n",
        gzip.compress(b"a b\n" * 3_000_000),
    ],
    ids=["graph6", "header", "gzip"],
)
def test_a_file_that_expands_too_far_is_sent_to_the_command_line(data):
    app = upload(opened("Graph"), "large", data)
    assert "limit of" in texts(app) and "`cclex order FILE`" in texts(app)
    assert doc_of(app).title == "Figure 2 of the paper"


def test_actions_that_would_pass_the_limit_are_refused(monkeypatch):
    hole = Document.from_graph(nx.cycle_graph(30))
    size = len(worker_tasks.add_edges(hole, print).edges)
    monkeypatch.setattr(worker_tasks, "APP", worker_tasks.APP._replace(edges=size - 1))
    app = opened("Graph", g=hole.link)
    for label, cause in (("Add edges until it is one", "cclex check"), ("Generate", "1,732 edges")):
        next(n for n in in_menu(app).number_input if n.label == "Vertices").set_value(100)
        next(button for button in app.button if button.label == label).click().run()
        assert cause in texts(app) and len(doc_of(app).edges) == 30


def test_a_graph_that_the_server_no_longer_has_is_not_dropped_in_silence():
    assert "tab’s graph could not be stored in the link" in texts(opened(tab="unknown"))


def press(app, label):
    return next(button for button in app.button if button.label == label).click().run()


def test_the_reading_belongs_to_the_graph_that_it_made():
    app = upload(opened("Graph"), "t.csv", b"from,to,other\na,b,c\nb,c,d\nc,a,e\n")
    first = doc_of(app).edges, texts(how_read(app))
    app.selectbox(key="role-2").set_value("to").run()
    assert doc_of(app).edges != first[0]
    session = app.session_state["session"]
    session.change(editing.move_vertex(session.doc, 0, (5, 5)))
    session.set_plus(False)
    assert how_read(app).selectbox(key="role-2").value == "to"
    session.undo()
    session.undo()
    assert (doc_of(app).edges, texts(how_read(app))) == first
    assert [app.selectbox(key=f"role-{k}").value for k in range(3)] == ["from", "to", "no role"]


def test_a_broken_tables_error_goes_with_the_next_sample():
    app = upload(opened("Graph"), "t.csv", b"Talk,Start,End\nA,10:00,11:00\nB,12:00,banana\n")
    assert app.error
    assert not press(in_menu(app), "Figure 1 of the paper").error


@pytest.mark.parametrize(
    "rows",
    [
        "Class,Start,End\nArt,9:00,10:00\nMaths,10:00,11:00\nMusic,11:00,12:00\n",
        "Class,Day,Time\nArt,Mon,9–10\nMaths,Mon,10–11\nMusic,Mon,11–12\n",
        "Class,Day,Start,End\nArt,Mon,9,10\nMaths,Mon,10,11\nMusic,Mon,11,12\n",
        "Class,Start,End\nA,2026-03-02 09:00,2026-03-02 10:00\n"
        "B,2026-03-02 10:00,2026-03-02 11:00\n"
        "C,2026-03-02 11:00,2026-03-02 12:00\n",
    ],
)
def test_times_of_day_that_only_touch_clash_in_the_library_but_not_in_the_app(rows):
    assert read_bytes(rows.encode(), "t.csv").graph.number_of_edges() == 2
    app = upload(opened("Graph"), "t.csv", rows.encode())
    assert (doc_of(app).n, doc_of(app).edges) == (3, ())
    app.switch_page("app.py").run()
    assert len(doc_of(press(app, "Count touching as a clash")).edges) == 2


def test_intervals_of_plain_numbers_stay_closed_in_the_app():
    app = upload(opened("Graph"), "t.csv", b"name,start,end\na,1,2\nb,2,3\n")
    how_read(app).selectbox(key="read-kind").set_value("intervals").run()
    assert doc_of(app).edges == ((0, 1),)


OWN = ROOT / "tests" / "samples"


@pytest.mark.parametrize(("page", "field"), [("Graph", "upload"), ("Debugger", "trace-file")])
def test_each_of_cclexs_own_files_opens_from_each_upload_field(page, field):
    def given(data):
        app = opened(page, g=write_link(nx.path_graph(2)))
        in_menu(app).file_uploader(key=field).set_value(("mine", data, "text/plain")).run()
        assert not app.exception and not app.error
        return app.session_state["session"]

    link = (OWN / "link-v2.txt").read_text().strip()
    for text in (link, f"http://127.0.0.1:8501/graph?g={link}&at=3\n"):
        assert given(text.encode()).doc.edges == Document.from_graph(read_link(link)).edges
    hand_in = (OWN / "hand-ins-v1" / "exercise-7-student-a.json").read_bytes()
    doc = given(hand_in).doc
    assert [doc.names[v] for v in doc.sigma] == json.loads(hand_in)["graph"]["sigma"]
    assert given(FIGURE_2.read_bytes()).doc.n == 11
    traced = given((OWN / "trace-v1.jsonl").read_bytes())
    assert traced.loaded and traced.page == Page.DEBUGGER


def test_every_page_about_a_repaired_graph_says_what_was_added():
    app = press(opened("Graph", g=write_link(nx.cycle_graph(5))), "Add edges until it is one")
    for page in set(Page) - {Page.LAB, Page.LESSON}:
        said = texts(app.switch_page(page.script).run())
        if page == Page.GRAPH:  # the sandbox itself says it
            said = "".join(each.proto.json for each in app.get("bidi_component"))
        assert "Added 1 edge" in said
