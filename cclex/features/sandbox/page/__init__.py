"""The Graph page: open a graph, change it, and see the result beside it.

Only the modules in this folder use Streamlit.
"""

from pathlib import Path

import streamlit as st

from cclex.features.sandbox.page import graph_sources
from cclex.features.sandbox.page.edit_desk import EditDesk, blank
from cclex.formats import write_graph
from cclex.player import assets, payload
from cclex.ui import component_route, graph_repairs, graph_verdict, page_layout
from cclex.ui.components import component, last_call
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.ui.workspace import Cursor

_STATIC = Path(__file__).parents[1] / "static"
_STYLES = (assets.STATIC / "marks.css", _STATIC / "sandbox.css", _STATIC / "result_panel.css")
_ABOVE = 104  # the height in pixels of the navigation and the toolbar, with the page's margins


def show(answers: graph_verdict.AnswersWriter) -> None:
    styles = _STATIC / "graph_page.css", _STATIC / "open_menu.css"
    session, _ = page_layout.begin_on_graph(Page.GRAPH, *styles)
    with st.container(key="toolbar", horizontal=True, vertical_alignment="center", gap="xsmall"):
        graph_sources.open_menu(session)
        _history_buttons(session)
        _download(session)
        onward = st.container(horizontal=True, width="content", gap="xsmall")
    with st.container(key="reading-box"):
        above = _ABOVE + graph_sources.reading(session)
    with st.container(key="bench", gap="xsmall"):
        graph_verdict.decide(session)
        doc = session.doc
        with onward:
            refused = doc.order is None and doc.playable
            label = "See why not" if refused else "Walk through it"
            if st.button(label, key="onward", type="primary", width=140, disabled=not doc.n):
                page_layout.go_to(session, Page.WALKTHROUGH)
            graph_repairs.changes_list(doc)
        if doc.playable:
            _sandbox(session, above)
        else:
            graph_verdict.statement(session)
            graph_repairs.buttons(session, explained=True)
            graph_repairs.complement(session)
            graph_verdict.too_large(session, answers)


def _download(session: Session) -> None:
    """It saves the graph as it is at the click, which may be ahead of the last run of the page."""
    st.download_button(
        "Download",
        lambda: write_graph(session.doc.to_graph()),
        "graph.json",
        "application/json",
        help="Saves the graph with its ordering σ, its tie order and the positions of its "
        "vertices. Open the file to get the same run again.",
        on_click="ignore",
    )


def _history_buttons(session: Session) -> None:
    """Beside a sandbox they are the browser's own, so that they keep their turn among its edits."""
    if session.doc.playable:
        with st.container(key="history-box"):
            html = _STATIC / "history_buttons.html"
            script, styles = _STATIC / "history_buttons.js", [_STATIC / "history_buttons.css"]
            component(script, "history-buttons", {}, html=html, styles=styles)
        return
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.button("New", on_click=session.open, args=[blank()])
        st.button("Undo", on_click=session.undo, disabled=not session.history.can_undo)
        st.button("Redo", on_click=session.redo, disabled=not session.history.can_redo)
        st.markdown(f"**{session.doc.size}**")


def _sandbox(session: Session, above: int) -> None:
    def called() -> None:
        if isinstance(tick := last_call("sandbox").get("tick"), int):
            session.seek(Cursor("step", max(0, tick)))
            session.opens_on = Page.WALKTHROUGH

    desk = session.keep("edit desk", None, lambda: EditDesk(session))
    state = desk.state()
    data = {
        "state": state,
        "line": component_route.offer(session, "sandbox", desk.answer),
        "cast": payload.role_styles(),
        "above": above,
    }
    html = _STATIC / "sandbox.html"
    component(_STATIC / "sandbox.js", "sandbox", data, html=html, styles=_STYLES, on_call=called)
    with st.container(key="remedies", gap="xsmall"):
        graph_verdict.find_reason(session)
        if session.doc.order is None and desk.state() != state:
            st.rerun()  # to light the forbidden subgraph that a worker has just found
        graph_repairs.buttons(session, explained=True)
        graph_repairs.complement(session)
