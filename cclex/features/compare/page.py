"""The Compare page: the general LexDFS (Algorithm 1), which runs on any graph."""

from functools import partial

import streamlit as st

from cclex.features.compare.general_lexdfs import Compare
from cclex.ui import graph_repairs, graph_verdict, page_layout, worker_progress
from cclex.ui.embedded_player import PlayerOptions, film_of, play
from cclex.ui.page_list import Page


def show(answers: graph_verdict.AnswersWriter) -> None:
    session, beside = page_layout.begin_on_graph(Page.COMPARE)
    doc = session.doc
    if not doc.playable:
        graph_verdict.can_play_or_explain(session, answers)
        return
    above = graph_repairs.about_the_data(session)
    page_layout.introduction(
        "This page runs the general LexDFS (Algorithm 1 of the paper), which works on any graph, "
        "so that you can compare it with the paper’s linear time algorithm, CCLexDFS."
    )
    with st.container(key="banner", horizontal=True, vertical_alignment="center"):
        st.markdown("Start at", width="content")
        default = "where CCLexDFS does" if doc.order else "the first vertex"
        shown = session.from_link("show")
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
