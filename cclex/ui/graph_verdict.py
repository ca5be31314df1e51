"""Whether the current graph can be run, and why not."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeAlias

import streamlit as st

from cclex.engine.cclexdfs import joined
from cclex.graph.document import PLAYER_EDGES, PLAYER_VERTICES, Document
from cclex.scenes.marked_text import plain
from cclex.scenes.verdicts import forbidden_subgraph_argument, graph_changes, order_verdicts
from cclex.ui import (
    answer_notes,
    graph_repairs,
    page_layout,
    worker_progress,
    worker_tasks,
)
from cclex.ui.session import Session
from cclex.vertex_names import count, write_order

# Writes out the answers that τ gives on a graph. They come from Applications, which is a feature,
# so the script of each page passes this in.
AnswersWriter: TypeAlias = Callable[[Document], str]


def decide(session: Session) -> None:
    """For a graph too large to animate, has a worker look for an umbrella-free ordering.

    The result is cached on the document. A smaller graph finds its ordering on first use.
    """
    doc = session.doc
    if not doc.playable and not doc.has_computed("order"):
        task = partial(worker_tasks.verdict_facts, replace(doc, repair=None))
        title = "Looking for an umbrella-free ordering"
        doc.adopt_computed(worker_progress.needed(session, f"order-{doc.key}", title, task))


def find_reason(session: Session) -> None:
    """For a graph with no umbrella-free ordering, finds and caches a forbidden subgraph.

    It also finds whether the complement has such an ordering.
    """
    doc, wanted = session.doc, ["witness", "reason", "complement_order"]
    if doc.order is None and not all(map(doc.has_computed, wanted)):
        task = partial(worker_tasks.facts, replace(doc, repair=None), wanted)
        key, title = f"reason-{doc.key}", "Looking for a forbidden subgraph"
        doc.adopt_computed(
            worker_progress.needed(session, key, title, task, worker_progress.is_small(doc))
        )


def statement(session: Session) -> None:
    doc = session.doc
    if doc.order is None:
        with page_layout.notice("warning", "Not a cocomparability graph", "", "verdict"):
            line = st.empty()  # placed first, or the previous text would linger under the progress
            find_reason(session)
            claims = session.keep(
                "claims", doc.key, lambda: forbidden_subgraph_argument.argument(doc.reason)
            )
            opening = forbidden_subgraph_argument.opening(doc.witness)
            reason = f"{forbidden_subgraph_argument.NEEDED} {opening} {claims[0].sentence}"
            line.text(plain(reason, doc.names))
    elif doc.umbrella:
        text = plain(order_verdicts.umbrella(*doc.umbrella), doc.names)
        page_layout.notice(
            "warning", "A cocomparability graph, but this σ has an umbrella", text, "verdict"
        )
    else:
        text = (
            graph_changes.summary(doc)
            or doc.note
            or "It has an ordering σ with no umbrella, so the algorithm can run. An umbrella is "
            "an edge that passes over a vertex that is adjacent to neither of its ends."
        )
        page_layout.notice("success", "A cocomparability graph", text, "verdict")
    if doc.changes and (doc.order is None or doc.umbrella):
        page_layout.notice("info", "A repaired graph", graph_changes.provenance(doc), "repaired")
    if doc.lost:
        page_layout.notice("info", "Your original data is no longer drawn", doc.lost, "lost")


def too_large(session: Session, answers: AnswersWriter) -> None:
    """Shows the results as text and downloads, for a graph that the player cannot draw."""
    # Both import pandas, which is slow, and which a smaller graph does without.
    from cclex.exports.csv_files import layers_csv, layers_frame
    from cclex.ui import vertex_finder

    doc = session.doc
    page_layout.notice(
        "info",
        "Too large to animate",
        f"This graph has {doc.size}. The player draws up to {PLAYER_VERTICES:,} vertices and "
        f"{PLAYER_EDGES:,} edges, so it cannot show this graph.",
        "large",
    )
    vertex_finder.show(doc)
    if doc.order is None or doc.umbrella:
        return
    layers, doubts = doc.layers, answer_notes.doubts(session)
    tau = [doc.names[v] for v in joined(layers)]
    st.caption("The algorithm’s result is τ, a LexDFS ordering that is also umbrella-free.")
    st.text(f"τ = {write_order(tau[:60])}" + (" …" if len(tau) > 60 else ""))
    with st.container(horizontal=True):
        answer_notes.tau_download(session, tau)
        st.download_button(
            "Download the layers",
            lambda: answer_notes.below_csv(layers_csv(doc, layers), doubts),
            "layers.csv",
            on_click="ignore",
        )
        _answers_download(lambda: answer_notes.above(doubts, answers(doc)))
    st.caption(
        "τ lists the layers of the poset one after another. This graph has "
        f"{count(len(layers), 'layer')}, and the table shows up to 500."
    )
    st.dataframe(layers_frame(doc, layers[:500]), hide_index=True, height=300)


def can_play_or_explain(session: Session, answers: AnswersWriter) -> bool:
    """Whether the algorithm can be played on the current graph. If not, this shows the reason."""
    doc = session.doc
    with st.container(key="banner"):
        decide(session)
        if doc.playable and doc.order is not None and not doc.umbrella:
            return True
        statement(session)
        graph_repairs.buttons(session, explained=True)
        graph_repairs.complement(session)
        if not doc.playable:
            too_large(session, answers)
    return False


def _answers_download(text: Callable[[], str]) -> None:
    hint = "Saves the full answer to each problem that τ solves in linear time."
    st.download_button("Download the answers", text, "answers.txt", help=hint, on_click="ignore")
