"""The Walkthrough page: the algorithm on the current graph, or the reason why it cannot run."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.scenes.film import Film
from cclex.scenes.graph_views import graph_views
from cclex.scenes.verdicts.why_no_run import BadSigma, WhyNot
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from cclex.scenes.walkthrough.what_differs import runs
from cclex.ui import graph_repairs, graph_verdict, input_reading, page_layout
from cclex.ui.embedded_player import PlayerOptions, play
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.ui.what_if import WhatIf


def show(
    answers: graph_verdict.AnswersWriter, banner: Callable[[Session], int] = lambda _: 0
) -> None:
    """`banner` may draw a row above the player, and returns that row's height in pixels."""
    session, beside = page_layout.begin_on_graph(Page.WALKTHROUGH)
    doc = session.doc
    doubt = page_layout.BANNER if input_reading.offer_other_reading(session) else 0
    if not doc.playable:
        graph_verdict.can_play_or_explain(session, answers)
        return
    what_if = WhatIf(session)
    with st.container(key="banner", gap="xsmall"):
        rows = int(graph_repairs.what_changed(session))
        if not runs(doc):
            graph_verdict.find_reason(session)
            # During "What if?" the player says so itself, and a further row would move it.
            rows += 0 if what_if.is_open else _refusal(session)
        extra = banner(session)
    above = page_layout.BANNER * rows + doubt + extra
    if runs(doc):
        with beside:
            ties_switch(session)
    slot = "walkthrough" if runs(doc) else "refusal"
    make = partial(_film, doc, what_if.before if what_if.is_open else doc)
    watch = _watch_label(doc) if runs(doc) else None
    showing = PlayerOptions(
        slot, doc.key, make, is_run=runs(doc), above=above, what_if=True, watch=watch
    )
    play(session, beside, showing)


def _watch_label(doc: Document) -> str:
    is_example = doc.graph_key == samples()["figure-2"].graph_key
    return "Watch the example" if is_example else "Watch this graph"


def _film(doc: Document, before: Document) -> Film:
    """The run, or the reason why there is none. Its panels are laid out as those of `before`."""
    film = Walkthrough(doc) if runs(doc) else BadSigma(doc) if doc.order else WhyNot(doc)
    if before is not doc:
        tall = graph_views(before, drawn_first=before.order is None).tall
        film.outline.graph_views = film.outline.graph_views._replace(tall=tall)
    return film


def _refusal(session: Session) -> int:
    """Shows the choices for a graph or σ that cannot be run. Returns how many rows it used."""
    with st.container(horizontal=True, vertical_alignment="center"):
        title = "σ has an umbrella." if session.doc.order else "Not a cocomparability graph."
        st.markdown(f"**{title}** The steps below show why. To go on:", width="content")
        graph_repairs.buttons(session)
    return 2 if graph_repairs.complement(session) else 1


def ties_switch(session: Session) -> None:
    st.session_state["plus"] = session.doc.plus
    st.toggle(
        "LexDFS⁺",
        key="plus",
        on_change=lambda: session.set_plus(st.session_state["plus"]),
        help="Chooses how ties are settled. On: the vertex that comes last in the starting "
        "ordering σ wins, so the result τ is LexDFS⁺(σ). Off: the graph’s own tie order is "
        "used, which for Figure 2 is the one in the paper.",
    )
