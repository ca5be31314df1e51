"""The verdicts on an ordering that the user types."""

import streamlit as st

from cclex.engine.cclexdfs import joined
from cclex.errors import OrderError
from cclex.graph.document import Document
from cclex.judge.order_checks import first_difference_from_right, judge
from cclex.scenes.marked_text import plain
from cclex.scenes.verdicts import order_faults, order_verdicts
from cclex.ui import page_layout
from cclex.ui.components import figure
from cclex.ui.kept_widgets import kept
from cclex.vertex_names import read_order


def check_answer(doc: Document) -> None:
    with st.form("answer", border=False):
        label = "Check my answer: an ordering of all the vertices"
        text = st.text_area(label, height=70, key=kept(f"answer-{doc.graph_key}"))
        st.form_submit_button("Check")
    with page_layout.reporting("That is not an ordering of this graph", "answer"):
        if text.strip():
            _verdicts(doc, _read(text, doc))


def _read(text: str, doc: Document) -> list[int]:
    """The ordering, by the vertices' names or else by the short names that the player shows."""
    try:
        return read_order(text, doc.names, "The ordering")
    except OrderError as error:
        try:
            return read_order(text, doc.short_names, "The ordering")
        except OrderError:
            raise error from None


def _verdicts(doc: Document, order: list[int]) -> None:
    verdict = judge(doc.adjacency, order, doc.problem.sigma)
    pictures = (
        verdict.umbrella and order_faults.umbrella(doc, "", order, verdict.umbrella),
        verdict.violation and order_faults.violation(doc, order, verdict.violation),
        verdict.difference and order_faults.difference(doc, order, verdict.difference),
    )
    findings = list(order_verdicts.findings(verdict).items())
    has_other_ties = not doc.plus and verdict.difference is not None
    st.caption("These verdicts are about the ordering that you typed.")
    for k, (question, fault) in enumerate(findings[:-1] if has_other_ties else findings):
        title, text = f"{question}: {'no' if fault else 'yes'}", plain(fault or "", doc.names)
        page_layout.notice("error" if fault else "success", title, text, f"answer-{k}")
        if picture := pictures[k]:
            figure(f"answer-figure-{k}", doc, picture)
    if has_other_ties and doc.order is not None and not doc.umbrella:
        _verdict_with_free_ties(doc, order)


def _verdict_with_free_ties(doc: Document, order: list[int]) -> None:
    """While LexDFS⁺ is off, an ordering need not be LexDFS⁺(σ): it may settle ties in any way."""
    question = "A result of the algorithm from σ"
    if found := first_difference_from_right(doc.adjacency, doc.problem.sigma, order, doc.names):
        page_layout.notice("error", f"{question}: no", found.cause, "answer-2")
        return
    if order == joined(doc.layers):
        text = "It is the τ that this graph’s tie order gives."
    else:
        text = "It settles some ties in another way than this graph’s tie order does."
    text += " It is not LexDFS⁺(σ), and need not be, because LexDFS⁺ is off."
    page_layout.notice("success", f"{question}: yes", text, "answer-2")
