"""Whether the current graph can be run, and the ways on when it cannot."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from cclex.engine.applications import solve
from cclex.engine.cclexdfs import joined
from cclex.errors import CclexError
from cclex.exports.spreadsheet import layers_csv, layers_frame
from cclex.model.document import PLAYER_EDGES, PLAYER_VERTICES, Document
from cclex.naming import count, listing, vertex_count, write_order
from cclex.ui import page, tasks, waiting
from cclex.ui.session import Session
from cclex.ui.worker import Report
from cclex.views.text import plain
from cclex.views.words import answer, solution, witness
from cclex.views.words.terms import Terms


def decide(session: Session) -> None:
    """Finds the verdict, which the document remembers."""
    doc = session.doc
    if not doc.playable and not doc.knows("order"):
        task = partial(tasks.verdict_facts, replace(doc, repair=None))
        title = "Looking for an umbrella-free ordering"
        doc.learn(waiting.needed(session, f"order-{doc.key}", title, task))


def find_reason(session: Session) -> None:
    doc = session.doc
    if doc.order is None and not doc.knows("reason"):
        task = partial(tasks.facts, replace(doc, repair=None), ["witness", "reason"])
        key, title = f"reason-{doc.key}", "Looking for the reason"
        doc.learn(waiting.needed(session, key, title, task, waiting.is_small(doc)))


def statement(session: Session) -> None:
    doc = session.doc
    if doc.order is None:
        with page.notice("warning", "Not a cocomparability graph", "", "verdict"):
            line = st.empty()  # before the progress, or the last run's text would linger under it
            find_reason(session)
            claims = session.keep("claims", doc.key, lambda: witness.argument(doc.reason))
            line.text(plain(f"{witness.opening(doc.witness)} {claims[0].sentence}", doc.names))
    elif doc.umbrella:
        text = plain(answer.umbrella(*doc.umbrella), doc.names)
        page.notice(
            "warning", "A cocomparability graph, but this σ has an umbrella", text, "verdict"
        )
    else:
        text = (
            repair_text(doc)
            or doc.note
            or "It has an ordering with no umbrella, so the algorithm can run."
        )
        page.notice("success", "A cocomparability graph", text, "verdict")
    if doc.lost:
        page.notice("info", "Your own picture is gone", doc.lost, "lost")


def repair_text(doc: Document) -> str:
    if doc.repair is None:
        return ""
    original, left_out, added = doc.repair
    names = original.names
    if left_out:
        gone = listing([names[v] for v in left_out])
        return (
            f"Left out {vertex_count(len(left_out))}, drawn dashed: {gone}. None can be put back."
        )
    new = listing([f"{names[u]}–{names[v]}" for u, v in added])
    return f"Added {count(len(added), 'edge')}, drawn dashed: {new}."


def ways_on(session: Session) -> None:
    """Buttons, for the container in hand."""
    doc = session.doc

    def repair(label: str, change: Callable[[Document, Report], Document], hint: str) -> None:
        if st.button(label, help=hint):
            task, key = partial(change, replace(doc, repair=None)), f"{change.__name__}-{doc.key}"
            try:
                session.choose(waiting.run(session, key, "Working", task, waiting.is_small(doc)))
            except CclexError as error:
                st.text(str(error), width="stretch")
            else:
                st.rerun()

    if doc.order is None and doc.playable:
        if st.button("Walk through Algorithm 1", help="The plain LexDFS works on any graph."):
            page.go_to(session, "Compare")
        repair(
            "Keep a maximal subgraph", tasks.keep_subgraph, "Leaves out vertices until it is one."
        )
        repair(
            "Add edges until it is one", tasks.add_edges, "Closes the umbrellas of one ordering."
        )
    elif doc.order is not None and doc.umbrella:
        st.button(
            "Use a valid order",
            type="primary",
            on_click=session.choose,
            args=[replace(doc, sigma=None, answer=None)],
        )
        if doc.playable and st.button("Run anyway", help="The debugger stops where it goes wrong."):
            session.run_anyway = doc.key
            page.go_to(session, "Debugger")


def too_large(session: Session) -> None:
    """All that needs no picture."""
    doc = session.doc
    page.notice(
        "info",
        "Too large to animate",
        f"This graph has {doc.size}. A browser draws up to {PLAYER_VERTICES:,} vertices and "
        f"{PLAYER_EDGES:,} edges smoothly, so there is no player.",
        "large",
    )
    if doc.order is None or doc.umbrella:
        return
    layers = doc.layers
    tau = [doc.names[v] for v in joined(layers)]
    st.text(f"τ = {write_order(tau[:60])}" + " …" * (len(tau) > 60))
    with st.container(horizontal=True):
        st.download_button(
            "Download τ", lambda: write_order(tau) + "\n", "tau.txt", on_click="ignore"
        )
        st.download_button(
            "Download the layers", lambda: layers_csv(doc, layers), "layers.csv", on_click="ignore"
        )
        answers_download(doc)
    st.caption(f"The first of its {count(len(layers), 'layer')}:")
    st.dataframe(layers_frame(doc, layers[:500]), hide_index=True, height=300)


def gate(session: Session) -> bool:
    """Whether a page that plays the run can go on. If not, this has said why."""
    doc = session.doc
    with st.container(key="banner"):
        decide(session)
        if doc.playable and doc.order is not None and not doc.umbrella:
            return True
        statement(session)
        with st.container(horizontal=True):
            ways_on(session)
        if not doc.playable:
            too_large(session)
    return False


def answers_download(doc: Document) -> None:
    def text() -> str:
        found = solve(doc.adjacency, doc.layers)
        terms = Terms.of(doc.origin, doc.adjacency, doc.problem.sigma)
        return "".join(f"{line}\n" for line in solution.report(found, doc.names, terms))

    hint = "The path cover, independent set, clique cover and matching, in full."
    st.download_button("Download the answers", text, "answers.txt", help=hint, on_click="ignore")
