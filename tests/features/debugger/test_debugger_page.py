"""The Debugger's page, without a browser."""

from dataclasses import replace
from pathlib import Path

import pytest

from cclex.cli import failure_report
from cclex.engine.cclexdfs import joined
from cclex.features.debugger.answer_diagnosis import diagnose
from cclex.features.debugger.debugger_sentences import EVENT_TITLES
from cclex.graph import editing
from cclex.graph.raw_input import RawInput
from cclex.graph.samples import samples
from cclex.judge.common_mistakes import Mistake
from cclex.run.recording import EVENT_TYPES
from cclex.run.trace_queries import Condition
from cclex.ui import opening
from cclex.ui.page_list import Page
from cclex.ui.workspace import Cursor
from tests.judge.test_retesting import searched
from tests.judge.test_traces import logged, queue_run, written
from tests.support.apps import open_page, reloaded, session_of
from tests.ui.test_pages import texts


def place_of_tabs(app):
    assert not app.exception
    return [k for k, child in app.main.children.items() if any(n.type == "tab" for n in child)]


def give(app, text, name="mine.jsonl"):
    return app.file_uploader(key="trace-file").set_value((name, text.encode(), "text/plain")).run()


def titles(messages):
    return " ".join(message.value for message in messages)


def cursor_of(app):
    return session_of(app).choices.cursors["debugger"][1]


def rest_at(app, cursor):
    """Does what the player's report of its cursor does."""
    session = session_of(app)
    session.choices.cursors["debugger"] = session.choices.cursors["debugger"][0], cursor
    session.cursor = cursor


def drag_a_vertex(app):
    session = session_of(app)
    session.change(editing.move_vertex(session.doc, 0, (3, 4)))
    return app.run()


def settings(app):
    assert not app.exception
    widgets = (*app.multiselect, *app.selectbox, *app.text_input, *app.text_area)
    values = {widget.key: widget.value for widget in widgets}
    switches = [switch.value for switch in app.toggle if switch.key != "plus"]
    return values, switches, app.session_state["debugger-tab"], cursor_of(app)


def test_a_trace_takes_the_place_of_the_run_and_its_wrong_line_is_quoted():
    app, text = open_page(Page.DEBUGGER), written(*queue_run())
    before = place_of_tabs(app)
    give(app, text)
    assert before and place_of_tabs(app) == before
    assert app.code[0].value in text.splitlines()


def test_every_setting_outlasts_the_switch_a_drag_another_page_and_a_reload():
    app = open_page(Page.DEBUGGER)
    key = session_of(app).doc.graph_key
    for use in ("break", "filter"):
        for name, value in {"kinds": "split", "vertices": 2, "classes": 3}.items():
            app.multiselect(key=f"{name}-{use}-{key}").set_value([value])
        app.multiselect(key=f"lines-{use}-{key}").set_value(["(3, 10)"])
    app.text_input(key=f"search-{key}").set_value("pivot")
    app.toggle(key=f"need-all-{key}").set_value(True)
    app.selectbox(key=f"one-{key}").set_value(1)
    app.session_state["clicked"] = 4
    rest_at(app, Cursor("pointer", 40))
    before = settings(app.run())
    assert (before[0][f"story-{key}"], before[0][f"classes-break-{key}"]) == (4, [3])
    assert before[1:] == ([True], "Why this order?", Cursor("pointer", 40))
    app.session_state["debugger-tab"] = "Why this order?"  # AppTest does not send the open tab
    assert settings(app.toggle(key="plus").set_value(True).run()) == before
    assert settings(drag_a_vertex(app)) == before
    app.switch_page(Page.LAB.script).run()
    assert settings(app.switch_page(Page.DEBUGGER.script).run()) == before
    assert settings(reloaded(app)) == before


def test_a_tab_that_is_gone_does_no_harm_and_events_have_plain_names():
    app = open_page(Page.DEBUGGER)
    session_of(app).choices.set_field("debugger-tab", "Breakpoints", "Events")
    app = reloaded(app)
    assert settings(app)[2] == "What happens?"
    assert all("Raise a label" in box.options for box in app.multiselect if "kinds" in box.key)
    assert set(EVENT_TITLES) == {*EVENT_TYPES, "list"}
    film = session_of(app)._kept["film debugger"][1]
    raised = [k for k, event in enumerate(film.events, 1) if event.kind == "bin_move"]
    for search in ("bin_move", "raise a label"):
        assert film.matching(Condition([], [], [], []), search) == raised != []


def test_run_anyway_keeps_its_tab_and_step_through_a_drag_and_a_reload():
    doc = samples()["figure-2"]
    first, second, *rest, last = doc.sigma
    app = open_page(Page.DEBUGGER, g=replace(doc, sigma=(first, last, second, *rest)).link)
    session_of(app).accept(session_of(app).umbrella_warning)
    assert app.run().session_state["debugger-tab"] == "Right and fast?"
    app.session_state["debugger-tab"] = "Check my program"
    rest_at(app, Cursor("pointer", 50))
    app = reloaded(drag_a_vertex(app.run()))
    assert settings(app)[2:] == ("Check my program", Cursor("pointer", 50))


def test_the_papers_tau_is_not_marked_wrong_while_lexdfs_plus_is_off():
    app, doc = open_page(Page.DEBUGGER), samples()["figure-2"]
    tau = " | ".join(" ".join(doc.names[v] for v in layer) for layer in doc.layers)
    app.text_area[0].set_value(f"τ:  {tau}")
    next(button for button in app.button if button.label == "Check").click().run()
    assert not app.error and "A result of the algorithm from σ: yes" in titles(app.success)
    app.toggle(key="plus").set_value(True).run()
    assert titles(app.error) == "**LexDFS⁺(σ): no**"


@pytest.fixture
def never_raised(tmp_path, monkeypatch):
    """The file that `cclex test` saves for a program that never raises its labels."""
    monkeypatch.chdir(tmp_path)
    search, failure = searched("never-raised")
    failure_report.save_and_offer(failure, search, [], None)
    given = RawInput(Path("counterexample.json").read_bytes(), "counterexample.json")
    given.read()
    return given


def test_a_wrong_answer_is_shown_with_its_cause_and_gets_no_green_verdict(
    never_raised, monkeypatch
):
    monkeypatch.setattr(opening.starting, "source", never_raised)
    app = open_page(Page.DEBUGGER)
    assert "A common mistake gives your output" in texts(app)
    assert f"If {Mistake.NEVER_RAISED.value}, then your program takes" in texts(app)
    assert "pivot" not in texts(app).lower() and not app.success
    assert "cclex’s own run, not of your program" in titles(app.warning)
    film = session_of(app)._kept["film debugger"][1]
    assert film.events[cursor_of(app).tick - 1].kind == "class"


def test_a_saved_cause_that_does_not_give_the_answer_is_not_shown(never_raised):
    doc = never_raised.doc
    assert not diagnose(doc, doc.answer, Mistake.BACKWARDS.value).cause
    right = doc.answer._replace(lines=(tuple(joined(doc.layers)),))
    assert not diagnose(doc, right, Mistake.NEVER_RAISED.value).cause


def test_a_right_trace_opens_where_it_stops_and_its_verdict_yields_to_a_refusal():
    case, _ = queue_run()
    rows = [row for row in logged(case) if row["event"] in ("class", "refined")][:-1]
    app = give(open_page(Page.DEBUGGER), text := written(case, rows))
    film, cursor = session_of(app)._kept["film debugger"][1], cursor_of(app)
    event = film.events[cursor.tick - 1]
    assert (event.kind, list(event.vertices)) == ("refined", rows[-1]["vertices"])
    assert "Your trace stops after this step" in film.frame("pointer", cursor.tick).words.term
    assert "No step of your trace is wrong" in titles(app.success)

    give(app, text.replace("\n", "\n{oops\n", 1), "next.jsonl")
    assert "The player still shows mine.jsonl" in texts(app)
    assert "No step of your trace is wrong" not in titles(app.success)
    app.switch_page(Page.LAB.script).run()
    app.switch_page(Page.DEBUGGER.script).run()
    assert not app.error and "No step of your trace is wrong" in titles(app.success)
