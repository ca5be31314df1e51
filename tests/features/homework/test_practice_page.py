"""The Practice part of the Lesson page, without a browser."""

import pytest
from streamlit.testing.v1 import AppTest

from tests.support.machine import ROOT


def showing(app):
    assert not app.exception
    return app.session_state["session"].place["show"]


@pytest.mark.parametrize("kind", ["practice", "next", "umbrella", "four-point"])
def test_a_link_opens_its_seed_until_a_new_graph_is_asked_for(kind):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=60).run()
    app.switch_page("pages/lesson.py").query_params["show"] = f"{kind}-1000007"
    assert showing(app.run()) == showing(app.run()) == f"{kind}-1000007"
    next(button for button in app.button if button.label == "New graph").click().run()
    name, _, seed = showing(app).rpartition("-")
    assert name == kind and seed != "1000007"
