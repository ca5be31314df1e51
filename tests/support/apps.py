"""Opening and reloading one page of the app, without a browser."""

from streamlit.testing.v1 import AppTest

from cclex.ui.page_list import Page
from tests.support.machine import ROOT


def open_page(page, **query):
    """A new tab whose address leads straight to `page`."""
    app = AppTest.from_file(ROOT / "app.py", default_timeout=60).switch_page(page.script)
    app.query_params.update(query)
    assert not app.run().exception
    return app


def session_of(app):
    return app.session_state["session"]


def reloaded(app):
    session = session_of(app)
    return open_page(Page(session.page), **session.url())
