"""The Graph page: choose a graph, see the verdict, change it, save it."""

import streamlit as st

from cclex.ui import column_roles, editor, page, share, sources, verdict, ways_on


def show() -> None:
    session, _ = page.begin_on_graph("Graph")
    doc = session.doc
    left, right = st.columns([1, 2.1], gap="medium")
    with left, st.container(key="sources"):
        sources.show(session)
    with right, st.container(key="current", gap="xsmall"):
        column_roles.show(session)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(f"**{doc.size}**", width="stretch")
            st.button("Undo", help="Ctrl+Z", on_click=session.undo, disabled=not session.earlier)
            st.button("Redo", help="Ctrl+Y", on_click=session.redo, disabled=not session.undone)
            share.graph_download("Download", doc)
            onward = st.empty()
        with st.container(key="verdict", gap="xsmall"):
            verdict.decide(session)
            refused = doc.order is None and doc.playable
            label = "See why not" if refused else "Walk through it"
            if onward.button(label, type="secondary" if refused else "primary"):
                page.go_to(session, "Walkthrough")
            verdict.statement(session)
            ways_on.changes_list(doc)
            ways_on.buttons(session, explained=True)
            ways_on.complement(session)
        if not doc.playable:
            verdict.too_large(session)
            return
        picture, table, ordering = st.tabs(["Picture", "Edge table", "Ordering σ"])
        with picture:
            editor.picture(session)
        with table:
            editor.table(session)
        with ordering:
            editor.ordering(session)
