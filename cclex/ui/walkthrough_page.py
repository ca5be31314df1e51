"""The Walkthrough page: the algorithm on the current graph, or the reason why it cannot run."""

from collections.abc import Callable

import streamlit as st

from cclex.scenes.verdicts.why_no_run import BadSigma, WhyNot
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from cclex.ui import graph_repairs, graph_verdict, input_reading, page_layout
from cclex.ui.embedded_player import PlayerOptions, play
from cclex.ui.page_list import Page
from cclex.ui.session import Session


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
    runs = doc.order is not None and not doc.umbrella
    with st.container(key="banner", gap="xsmall"):
        rows = int(graph_repairs.what_changed(session)) + (0 if runs else _refusal(session))
        extra = banner(session)
    above = page_layout.BANNER * rows + doubt + extra
    if not runs:
        kind = BadSigma if doc.order else WhyNot
        play(session, beside, PlayerOptions("refusal", doc.key, lambda: kind(doc), above=above))
        return
    with beside:
        ties_switch(session)
    showing = PlayerOptions(
        "walkthrough", doc.key, lambda: Walkthrough(doc), is_run=True, above=above
    )
    play(session, beside, showing)


def _refusal(session: Session) -> int:
    """Shows the choices for a graph or σ that cannot be run. Returns how many rows it used."""
    graph_verdict.find_reason(session)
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
