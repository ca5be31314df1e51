"""The Debugger's page, without a browser."""

from tests.judge.test_traces import queue_run, written
from tests.ui.test_pages import opened


def place_of_tabs(app):
    assert not app.exception
    return [k for k, child in app.main.children.items() if any(n.type == "tab" for n in child)]


def test_a_trace_takes_the_place_of_the_run_and_its_wrong_line_is_quoted():
    app, text = opened("Debugger"), written(*queue_run())
    before = place_of_tabs(app)
    app.file_uploader(key="trace-file").set_value(("mine.jsonl", text.encode(), "text/plain")).run()
    assert before and place_of_tabs(app) == before
    assert app.code[0].value in text.splitlines()
