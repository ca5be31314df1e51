"""The Practice part of the Lesson page, without a browser."""

import pytest
from streamlit.testing.v1 import AppTest

from tests.support.machine import ROOT


def showing(app):
    assert not app.exception
    return app.session_state["session"].place["show"]


def opened(query):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=60)
    app.query_params.update(query)
    return app.switch_page("pages/lesson.py").run()


@pytest.mark.parametrize("kind", ["practice", "next", "umbrella", "four-point"])
def test_a_link_opens_its_seed_until_a_new_graph_is_asked_for(kind):
    app = opened({"show": f"{kind}-1000007"})
    assert showing(app) == showing(app.run()) == f"{kind}-1000007"
    next(button for button in app.button if button.label == "New graph").click().run()
    name, _, seed = showing(app).rpartition("-")
    assert name == kind and seed != "1000007"


def test_the_part_the_kind_and_the_typed_number_survive_a_change_of_page_and_a_reload():
    app = opened({"show": "umbrella-3"})
    app.number_input[0].set_value(7).run()
    assert showing(app) == "umbrella-7"
    app.switch_page("pages/lab.py").run()
    app = opened(app.session_state["session"].query())
    assert (showing(app), app.number_input[0].value) == ("umbrella-7", 7)
