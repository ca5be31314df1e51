"""Checking someone's own work: an ordering, or a whole trace."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import streamlit as st

from cclex.engine.events import Finished
from cclex.errors import CclexError
from cclex.features.debugger import debugger_sentences
from cclex.features.debugger.debugged_run import EventList
from cclex.features.debugger.loaded_trace import SavedTrace
from cclex.features.debugger.page.step_table import show_steps
from cclex.graph.document import Document
from cclex.graph.raw_input import RawInput
from cclex.judge import trace_verdict
from cclex.judge.order_checks import judge
from cclex.run import trace_jsonl
from cclex.scenes.marked_text import plain
from cclex.scenes.verdicts import order_faults, order_verdicts
from cclex.ui import input_reading, opening, page_layout, session, worker_progress, worker_tasks
from cclex.ui.components import figure
from cclex.ui.kept_widgets import kept
from cclex.ui.workspace import TraceFile
from cclex.vertex_names import read_order

_READY_MADE = 5_000  # events; a longer trace is written only when its download is clicked
_QUOTED = 400  # characters of a wrong line that are shown


def check_answer(doc: Document) -> None:
    with st.form("answer", border=False):
        label = "Check my answer: an ordering of all the vertices"
        text = st.text_area(label, height=70, key=kept(f"answer-{doc.key}"))
        st.form_submit_button("Check")
    with page_layout.reporting("That is not an ordering of this graph", "answer"):
        if text.strip():
            order = read_order(text, doc.names, "The ordering")
            verdict = judge(doc.adjacency, order, doc.problem.sigma)
            pictures = (
                verdict.umbrella and order_faults.umbrella(doc, "", order, verdict.umbrella),
                verdict.violation and order_faults.violation(doc, order, verdict.violation),
                verdict.difference and order_faults.difference(doc, order, verdict.difference),
            )
            for k, (question, fault) in enumerate(order_verdicts.findings(verdict).items()):
                title = f"{question}: {'no' if fault else 'yes'}"
                page_layout.notice(
                    "error" if fault else "success",
                    title,
                    plain(fault or "", doc.names),
                    f"answer-{k}",
                )
                if picture := pictures[k]:
                    figure(f"answer-figure-{k}", doc, picture)


class OpenedTrace(NamedTuple):
    trace: SavedTrace
    key: str


def saved_trace(current: session.Session) -> OpenedTrace | None:
    """The session's loaded trace, judged, or None. A new upload replaces it only if readable."""

    def opened(file: TraceFile) -> OpenedTrace:
        beside = replace(current.doc, repair=None) if current.doc.playable else None
        task = partial(
            worker_tasks.without_progress,
            partial(SavedTrace.of_file, file.packed, file.name, beside),
        )
        here = file.size <= worker_tasks.QUICK.size
        read = partial(
            worker_progress.run, current, file.key, "Judging the trace", task, here, cancel_loading
        )
        return OpenedTrace(current.keep("trace", (file.key, file.beside), read), file.key)

    def cancel_loading() -> None:
        if current.offered_trace is None:
            current.choices.trace = None
        current.offered_trace = None

    if offered := current.offered_trace:
        try:
            opened(offered)
            current.choices.trace = offered
        except CclexError as error:
            st.session_state["trace-error"] = str(error)
        current.offered_trace = None
        st.rerun()  # the URL was written before the trace was loaded
    return opened(current.loaded) if current.loaded else None


def _uploaded() -> None:
    st.session_state["trace-error"] = ""
    if file := st.session_state["trace-file"]:
        input_reading.offer(opening.current(), RawInput(file.getvalue(), file.name))


def load(loaded: OpenedTrace | None) -> None:
    with st.container(key="trace-verdict"):  # always there, so that the uploader stays mounted
        if loaded:
            _compare(loaded.trace)
    st.file_uploader(
        "A trace that your program wrote, in JSON Lines",
        key="trace-file",
        help="To check a trace that is too large to upload, run `cclex judge TRACE` in a terminal.",
        on_change=_uploaded,
        max_upload_size=worker_tasks.TRACE_BYTES // 10**6,
    )
    if error := st.session_state.get("trace-error"):
        page_layout.notice("error", "This trace could not be loaded", error, "trace")
    if loaded:
        back = [opening.current().choices, "trace", None]
        st.button("Close the trace, and show cclex’s own run", on_click=setattr, args=back)


def _compare(saved: SavedTrace) -> None:
    fault, events = saved.fault, saved.judgement.trace.events
    if note := trace_verdict.cut_off_note(saved.loaded):
        page_layout.notice("warning", "The trace ends in the middle of a line", note, "cut-off")
    if fault is None:
        how = "The player follows your trace, with one step for each event."
        if saved.is_filled_in:
            how = (
                "cclex’s own run has every event of your trace, so the player shows that run "
                "whole, and numbers the steps of that run."
            )
        if not any(isinstance(event, Finished) for event in events):
            how += (
                " The trace has no “done” event. If your program crashed, it did so after the last "
                "step that it logged."
            )
        page_layout.notice("success", "No step of your trace is wrong", how, "divergence")
        return
    title = trace_verdict.headline(saved.loaded, fault)
    page_layout.notice("error", title, plain(fault.cause, saved.doc.names), "divergence")
    event = events[fault.event - 1]
    columns = {"Step": 12, "What your trace says (click to go there)": 88}
    show_steps(
        "divergence", saved.doc, columns, [(fault.event, debugger_sentences.describe(event))]
    )
    line = saved.wrong_line
    st.code(f"{line[:_QUOTED]} …" if len(line) > _QUOTED else line, language=None, wrap_lines=True)


def offer_trace(film: EventList) -> None:
    # A download that is made on demand is lost if the page reruns, as it does on opening this tab.
    make = partial(trace_jsonl.dumps, film.trace)
    data = make() if len(film.events) <= _READY_MADE else make
    st.download_button("Download this run’s trace", data, "trace.jsonl", on_click="ignore")
