"""The Compare page: Algorithm 1 on any graph."""

import streamlit as st

from cclex.ui import page, verdict
from cclex.ui.playback import film_of, play
from cclex.views.films.compare import Compare


def show() -> None:
    session, beside = page.begin("Compare")
    doc = session.doc
    with beside:
        page.name_graph(doc)
    if not doc.playable:
        verdict.gate(session)
        return
    with st.container(key="banner", horizontal=True, vertical_alignment="center"):
        st.markdown("Start at", width="content")
        default = "where CCLexDFS does" if doc.order else "the first vertex"
        start = page.pick_vertex(
            "Start vertex", doc, f"start-{doc.key}", default, label_shown=False
        )
        key = f"{doc.key}-{start}"
        st.text(film_of(session, "compare", key, lambda: Compare(doc, start)).note, width="stretch")
    play(session, "compare", key, lambda: Compare(doc, start), above=page.BANNER)
