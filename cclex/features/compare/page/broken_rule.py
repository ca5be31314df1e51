"""The Compare page's second part: the algorithm with one rule broken on purpose."""

from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from cclex.features.compare.broken_rules.broken_run import BrokenRun
from cclex.features.compare.broken_rules.failing_graph import failing_graph, is_failing_graph
from cclex.features.compare.broken_rules.rules import BY_LINK, RULES, BrokenRule
from cclex.scenes.walkthrough.what_differs import runs
from cclex.ui import graph_verdict, page_layout, worker_progress
from cclex.ui.embedded_player import PlayerOptions, film_of, play
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.ui.workspace import Cursor

_SLOT = "broken rule"


def is_linked(show: str) -> bool:
    """Whether a link's parameter `show`, such as "broken-queue", names a broken rule."""
    return show in BY_LINK


def show(session: Session, beside: DeltaGenerator, linked: str | None, above: int) -> None:
    """The graph must be playable. `above` is the height in pixels of what the page has drawn."""
    doc = session.doc
    controls = st.container(key="banner", horizontal=True, vertical_alignment="center")
    with controls:
        chosen = st.selectbox(
            "Rule to break",
            list(BY_LINK),
            format_func=lambda link: BY_LINK[link].title,
            key=kept(_SLOT, RULES[0].link, linked if linked in BY_LINK else None, BY_LINK),
            label_visibility="collapsed",
            width=330,
        )
    rule = BY_LINK[chosen]
    algorithm, line = rule.line
    page_layout.introduction(
        f"This is the Walkthrough’s algorithm, with line {line} of Algorithm {algorithm} changed. "
        + rule.change
    )
    session.place = {"show": rule.link}
    if not runs(doc):
        with controls:
            _offer_graph(session, rule)
        _explain_no_run(session)
        return
    key, is_slow = f"{doc.key}-{rule.name}", not worker_progress.is_small(doc, 10_000)
    film = film_of(session, _SLOT, key, partial(BrokenRun, doc, rule), is_slow)
    with controls:
        st.text(film.summary, width="stretch")
        if not film.shows_the_fault:
            _offer_graph(session, rule)
        if is_failing_graph(doc) and session.history.can_undo:
            st.button("Undo", on_click=session.undo, help="Goes back to the graph before this one.")
    options = PlayerOptions(
        _SLOT,
        key,
        lambda: film,
        place={"show": rule.link},
        start=Cursor("step", film.stops[0] if film.stops else 0),
        hidden=["tablePanel"] if film.outline.graph_views.tall else (),  # so the changed line shows
        above=above + page_layout.BANNER + page_layout.INTRODUCTION,
    )
    play(session, beside, options)


def _offer_graph(session: Session, rule: BrokenRule) -> None:
    st.button(
        f"Find a small graph where it {'fails' if rule.breaks_lexdfs else 'differs'}",
        on_click=lambda: session.open(failing_graph(rule)),
        type="primary",
        help="Searches for such a graph, and opens it. Undo brings your graph back.",
    )


def _explain_no_run(session: Session) -> None:
    st.text("The paper’s algorithm cannot run here, so there is no rule to break.")
    graph_verdict.statement(session)
    if st.button("See why, and repair it"):
        page_layout.go_to(session, Page.WALKTHROUGH)
