"""The first part of Compare: two searches side by side."""

from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from cclex.features.compare.general_lexdfs import Compare
from cclex.ui import page_layout, worker_progress
from cclex.ui.embedded_player import PlayerOptions, film_of, play
from cclex.ui.session import Session


def show(session: Session, beside: DeltaGenerator, shown: str | None, above: int) -> None:
    doc = session.doc
    page_layout.introduction(
        "This page runs the general LexDFS (Algorithm 1 of the paper), which works on any graph, "
        "so that you can compare it with the paper’s linear time algorithm, CCLexDFS."
    )
    with st.container(key="banner", horizontal=True, vertical_alignment="center"):
        st.markdown("Start at", width="content")
        default = "where CCLexDFS does" if doc.order else "the first vertex"
        linked = next((u for u in range(doc.n) if str(u) == shown), None)
        start = page_layout.pick_vertex(
            "Start vertex", doc, f"start-{doc.graph_key}", default, label_shown=False, linked=linked
        )
        key = f"{doc.key}-{start}"
        film = film_of(
            session,
            "compare",
            key,
            partial(Compare, doc, start),
            not worker_progress.is_small(doc, 10_000),
        )
        st.text(film.note, width="stretch")
    place = {} if start is None else {"show": str(start)}
    play(
        session,
        beside,
        PlayerOptions(
            "compare",
            key,
            lambda: film,
            place=place,
            above=above + page_layout.BANNER + page_layout.INTRODUCTION,
        ),
    )
