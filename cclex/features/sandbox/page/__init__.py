"""The Graph page: choose a graph, see the verdict, change it and save it.

Only the modules in this folder use Streamlit.
"""

from pathlib import Path

import streamlit as st

from cclex.features.sandbox.page import column_roles, graph_editor, graph_sources
from cclex.ui import graph_repairs, graph_verdict, page_layout, share_menu
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page

_STYLES = Path(__file__).parents[1] / "static" / "graph_page.css"


def show(answers: graph_verdict.AnswersWriter) -> None:
    session, _ = page_layout.begin_on_graph(Page.GRAPH, _STYLES)
    doc = session.doc
    left, right = st.columns([1, 2.1], gap="medium")
    with left, st.container(key="sources"):
        graph_sources.show(session)
    with right, st.container(key="current", gap="xsmall"):
        column_roles.show(session)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(f"**{doc.size}**", width="stretch")
            st.button(
                "Undo", help="Ctrl+Z", on_click=session.undo, disabled=not session.history.can_undo
            )
            st.button(
                "Redo", help="Ctrl+Y", on_click=session.redo, disabled=not session.history.can_redo
            )
            share_menu.graph_download("Download", doc)
            onward = st.empty()
        with st.container(key="verdict", gap="xsmall"):
            graph_verdict.decide(session)
            refused = doc.order is None and doc.playable
            label = "See why not" if refused else "Walk through it"
            if onward.button(label, type="secondary" if refused else "primary"):
                page_layout.go_to(session, Page.WALKTHROUGH)
            graph_verdict.statement(session)
            graph_repairs.changes_list(doc)
            graph_repairs.buttons(session, explained=True)
            graph_repairs.complement(session)
        if not doc.playable:
            graph_verdict.too_large(session, answers)
            return
        picture, table, ordering = st.tabs(
            ["Picture", "Edge table", "Ordering σ"],
            key=kept("editor-tab", "Picture"),
            on_change="rerun",
        )
        with picture:
            graph_editor.picture(session)
        with table:
            graph_editor.table(session)
        with ordering:
            graph_editor.ordering(session)
