"""What to do with a graph that the paper's algorithm cannot run on, and what was changed."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from cclex.errors import CclexError
from cclex.graph.document import PLAYER_EDGES, PLAYER_VERTICES, Document
from cclex.scenes.verdicts import graph_changes
from cclex.ui import answer_notes, input_reading, page_layout, worker_progress, worker_tasks
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.ui.worker import Report
from cclex.vertex_names import count, write_order

_LISTED = 5_000  # the most changes that are listed on the page; the download has them all
_TAU_LISTED = 3_000


def buttons(session: Session, explained: bool = False) -> None:
    """The buttons that repair the graph or σ. If `explained`, a sentence stands beside each."""
    doc = session.doc

    def pressed(label: str, hint: str, primary: bool = False) -> bool:
        if not explained:
            return st.button(label, help=hint, type="primary" if primary else "secondary")
        with st.container(horizontal=True, vertical_alignment="center"):
            clicked = st.button(label, type="primary" if primary else "secondary", width=230)
            st.caption(hint, width="stretch")
        return clicked

    if doc.order is None:
        keep = pressed("Keep a connected core", graph_changes.KEEP_HINT, primary=True)
        add = pressed("Add edges until it is one", graph_changes.ADD_HINT)
        if doc.playable and pressed("Run the general LexDFS", graph_changes.GENERAL_HINT):
            session.follow_link(Page.COMPARE, "lexbfs-lexdfs")
            st.rerun()
        if keep and _changed(session, "Growing a core", worker_tasks.keep_subgraph):
            st.rerun()
        if add and _changed(session, "Adding edges", worker_tasks.add_edges):
            st.rerun()
    elif doc.order is not None and doc.umbrella:
        with st.container(horizontal=True, width="content"):
            _for_an_umbrella(session)


def _for_an_umbrella(session: Session) -> None:
    doc = session.doc
    st.button(
        "Use a valid order",
        type="primary",
        help="Replaces σ with an umbrella-free ordering of the same graph.",
        on_click=lambda: session.change(replace(session.doc, sigma=None, answer=None)),
    )
    if doc.playable and st.button(
        "Run anyway",
        help="Runs the algorithm from this σ in the Debugger, which stops at the first step that "
        "goes wrong.",
    ):
        session.accept(session.umbrella_warning)
        page_layout.go_to(session, Page.DEBUGGER)


def _changed(session: Session, title: str, change: Callable[[Document, Report], Document]) -> bool:
    """Replaces the session's graph by the result of `change`. Returns False if that fails."""
    doc = session.doc
    task, key = partial(change, replace(doc, repair=None)), f"{change.__name__}-{doc.key}"
    try:
        session.change(
            worker_progress.run(session, key, title, task, worker_progress.is_small(doc, 120))
        )
    except CclexError as error:
        st.text(str(error), width="stretch")
        return False
    return True


def complement(session: Session) -> bool:
    """Offers the complement if it is a cocomparability graph and the graph is not.

    Returns whether it made the offer.
    """
    doc = session.doc
    if doc.order is not None or doc.complement_order is None:
        return False
    edges = doc.n * (doc.n - 1) // 2 - len(doc.edges)
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        if doc.n <= PLAYER_VERTICES and edges <= PLAYER_EDGES:
            clicked = st.button("Walk through its complement", width=230)
            st.caption(graph_changes.COMPLEMENT, width="stretch")
            if clicked and _changed(session, "Making the complement", worker_tasks.complement):
                page_layout.go_to(session, Page.WALKTHROUGH)
        else:
            clicked = st.button("Order its complement", width=230)
            too_many = f"With {count(edges, 'edge')}, it is too large to animate."
            st.caption(f"{graph_changes.COMPLEMENT} {too_many}", width="stretch")
            if clicked:
                _order_complement(session)
    return True


def _order_complement(session: Session) -> None:
    doc = session.doc
    task = partial(worker_tasks.order_complement, doc.adjacency, doc.complement_order or ())
    key, title = f"tau-of-complement-{doc.key}", "Ordering the complement"
    try:
        tau = worker_progress.run(session, key, title, task, doc.playable)
    except CclexError as error:
        st.text(str(error), width="stretch")
    else:
        _show_tau(session, [doc.names[v] for v in tau])


@st.dialog("The LexDFS ordering τ of the complement", width="large")
def _show_tau(session: Session, tau: list[str]) -> None:
    st.caption(graph_changes.COMPLEMENT_TAU)
    more = f" and {len(tau) - _TAU_LISTED:,} more" if len(tau) > _TAU_LISTED else ""
    with st.container(height=260):
        st.text(f"τ = {write_order(tau[:_TAU_LISTED])}{more}")
    answer_notes.tau_download(session, tau)


def what_changed(session: Session) -> bool:
    """Shows a row that says how the graph was repaired, if it was. Says whether there is one."""
    doc = session.doc
    if not (summary := graph_changes.summary(doc)):
        return False
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        st.text(summary, width="stretch")
        changes_list(doc)
        if doc.unrepaired:
            hint = "Goes back to the graph as it was before the repair."
            st.button("Undo", help=hint, on_click=undo_repairs, args=[session])
    return True


def about_the_data(session: Session) -> int:
    """Shows the file's open doubts and the graph's repairs. Returns their height in pixels."""
    rows = int(input_reading.offer_other_reading(session))
    with st.container(key="repairs"):
        return page_layout.BANNER * (rows + what_changed(session))


def undo_repairs(session: Session) -> None:
    """Goes back past the repairs and every drag or edit since, which Redo then brings back."""
    if (original := session.doc.unrepaired) is None:
        return
    entries = session.history.entries
    earlier = [k for k in range(session.history.index) if entries[k].doc.unrepaired is None]
    if earlier and entries[earlier[-1]].doc.graph_key == original.graph_key:
        while session.history.index > earlier[-1]:
            session.undo()
    else:  # the history is not that long any more
        session.change(original)


def changes_list(doc: Document) -> None:
    """A button that opens the list of all the vertices left out, or of all the edges added."""
    if doc.repair is None or doc.repair.complemented or not graph_changes.is_only_repaired(doc):
        return
    items = graph_changes.items(doc.repair)
    label, hint, file = (
        ("List what was left out", graph_changes.NONE_FITS, "left-out.txt")
        if doc.repair.left_out
        else ("List the added edges", graph_changes.FEWER_MAY_DO, "added-edges.txt")
    )
    with st.popover(label):
        st.caption(hint)
        more = f" and {len(items) - _LISTED:,} more" if len(items) > _LISTED else ""
        with st.container(height=220 if len(items) > 60 else "content", border=True):
            st.text(", ".join(items[:_LISTED]) + more)
        st.download_button(
            "Download the list", lambda: "\n".join(items) + "\n", file, on_click="ignore"
        )
