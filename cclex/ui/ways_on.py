"""What to do with a graph that the paper's algorithm cannot run on, and what was changed."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from cclex.errors import CclexError
from cclex.model.document import PLAYER_EDGES, PLAYER_VERTICES, Document
from cclex.naming import count, write_order
from cclex.ui import page, tasks, waiting
from cclex.ui.session import Session
from cclex.ui.worker import Report
from cclex.views.words import changes

_LISTED = 5_000  # more than the player has vertices; a longer list is whole in its download
_TAU_LISTED = 3_000


def buttons(session: Session, explained: bool = False) -> None:
    """For the container in hand. If `explained`, each has a row with a sentence beside it."""
    doc = session.doc

    def pressed(label: str, hint: str, primary: bool = False) -> bool:
        if not explained:
            return st.button(label, help=hint, type="primary" if primary else "secondary")
        with st.container(horizontal=True, vertical_alignment="center"):
            clicked = st.button(label, type="primary" if primary else "secondary", width=230)
            st.caption(hint, width="stretch")
        return clicked

    if doc.order is None and doc.playable:
        keep = pressed("Keep a connected core", changes.KEEP_HINT, primary=True)
        add = pressed("Add edges until it is one", changes.ADD_HINT)
        if pressed("Run the general LexDFS", changes.GENERAL_HINT):
            page.go_to(session, "Compare")
        if keep and _changed(session, "Growing a core", tasks.keep_subgraph):
            st.rerun()
        if add and _changed(session, "Adding edges", tasks.add_edges):
            st.rerun()
    elif doc.order is not None and doc.umbrella:
        with st.container(horizontal=True, width="content"):
            _for_an_umbrella(session)


def _for_an_umbrella(session: Session) -> None:
    doc = session.doc
    mended = replace(doc, sigma=None, answer=None)
    st.button("Use a valid order", type="primary", on_click=session.choose, args=[mended])
    if doc.playable and st.button("Run anyway", help="The debugger stops where it goes wrong."):
        session.run_anyway = doc.key
        page.go_to(session, "Debugger")


def _changed(session: Session, title: str, change: Callable[[Document, Report], Document]) -> bool:
    doc = session.doc
    task, key = partial(change, replace(doc, repair=None)), f"{change.__name__}-{doc.key}"
    try:
        session.choose(waiting.run(session, key, title, task, waiting.is_small(doc, 120)))
    except CclexError as error:
        st.text(str(error), width="stretch")
        return False
    return True


def complement(session: Session) -> bool:
    """Offers the complement of a "no" graph if that is a "yes". Says whether it did."""
    doc = session.doc
    if doc.order is not None or doc.complement_order is None:
        return False
    edges = doc.n * (doc.n - 1) // 2 - len(doc.edges)
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        if doc.n <= PLAYER_VERTICES and edges <= PLAYER_EDGES:
            clicked = st.button("Walk through its complement", width=230)
            st.caption(changes.COMPLEMENT, width="stretch")
            if clicked and _changed(session, "Making the complement", tasks.complement):
                page.go_to(session, "Walkthrough")
        else:
            clicked = st.button("Order its complement", width=230)
            too_many = f"With {count(edges, 'edge')}, it is too large to animate."
            st.caption(f"{changes.COMPLEMENT} {too_many}", width="stretch")
            if clicked:
                _order_complement(session)
    return True


def _order_complement(session: Session) -> None:
    doc = session.doc
    task = partial(tasks.order_complement, doc.adjacency, doc.complement_order or ())
    key, title = f"tau-of-complement-{doc.key}", "Ordering the complement"
    try:
        tau = waiting.run(session, key, title, task, doc.playable)
    except CclexError as error:
        st.text(str(error), width="stretch")
    else:
        _show_tau([doc.names[v] for v in tau])


@st.dialog("The LexDFS ordering τ of the complement", width="large")
def _show_tau(tau: list[str]) -> None:
    st.caption(changes.COMPLEMENT_TAU)
    more = f" and {len(tau) - _TAU_LISTED:,} more" if len(tau) > _TAU_LISTED else ""
    with st.container(height=260):
        st.text(f"τ = {write_order(tau[:_TAU_LISTED])}{more}")
    st.download_button("Download τ", lambda: write_order(tau) + "\n", "tau.txt", on_click="ignore")


def changes_list(doc: Document) -> None:
    """A button that opens the list of all the vertices left out, or of all the edges added."""
    if doc.repair is None or doc.repair.complemented:
        return
    items = changes.items(doc.repair)
    label, hint, file = (
        ("List what was left out", changes.NONE_FITS, "left-out.txt")
        if doc.repair.left_out
        else ("List the added edges", changes.FEWER_MAY_DO, "added-edges.txt")
    )
    with st.popover(label):
        st.caption(hint)
        more = f" and {len(items) - _LISTED:,} more" if len(items) > _LISTED else ""
        with st.container(height=220 if len(items) > 60 else "content", border=True):
            st.text(", ".join(items[:_LISTED]) + more)
        st.download_button(
            "Download the list", lambda: "\n".join(items) + "\n", file, on_click="ignore"
        )
