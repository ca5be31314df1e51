"""Loading the trace of someone's own program, and the verdict on it."""

from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import streamlit as st

from cclex.engine.events import Finished
from cclex.errors import CclexError
from cclex.features.debugger import debugger_sentences
from cclex.features.debugger.debugged_run import EventList
from cclex.features.debugger.loaded_trace import SavedTrace
from cclex.features.debugger.page.step_table import show_steps
from cclex.graph.raw_input import RawInput
from cclex.judge import trace_verdict
from cclex.run import trace_jsonl
from cclex.scenes.marked_text import plain
from cclex.ui import input_reading, opening, page_layout, session, worker_progress, worker_tasks
from cclex.ui.workspace import TraceFile

_READY_MADE = 5_000  # events; a longer trace is written only when its download is clicked
_QUOTED = 400  # characters of a wrong line that are shown


class OpenedTrace(NamedTuple):
    trace: SavedTrace
    key: str


@dataclass
class _Refusal:
    """Why the latest file could not be loaded. Like the upload field, it goes with the page."""

    text: str
    was_shown: bool = False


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

    if (refusal := _refusal()) and refusal.was_shown and "trace-file" not in st.session_state:
        _forget_refusal()
    if offered := current.offered_trace:
        _forget_refusal()
        try:
            opened(offered)
            current.choices.trace = offered
        except CclexError as error:
            st.session_state["trace-refusal"] = _Refusal(str(error))
        current.offered_trace = None
        st.rerun()  # the URL was written before the trace was loaded
    return opened(current.loaded) if current.loaded else None


def _refusal() -> _Refusal | None:
    return st.session_state.get("trace-refusal")


def _forget_refusal() -> None:
    st.session_state.pop("trace-refusal", None)


def has_new_refusal() -> bool:
    refusal = _refusal()
    return refusal is not None and not refusal.was_shown


def show_refusal(loaded: OpenedTrace | None) -> bool:
    """Says why the latest file could not be loaded, if so. Returns whether it said anything."""
    if refusal := _refusal():
        still = f"\nThe player still shows {loaded.trace.doc.title}." if loaded else ""
        page_layout.notice("error", "This trace could not be loaded", refusal.text + still, "trace")
        refusal.was_shown = True
    return refusal is not None


def _close() -> None:
    _forget_refusal()
    opening.current().choices.trace = None


def _uploaded() -> None:
    _forget_refusal()
    if file := st.session_state["trace-file"]:
        input_reading.offer(opening.current(), RawInput(file.getvalue(), file.name))


def verdict(loaded: OpenedTrace | None) -> None:
    with st.container(key="trace-verdict"):  # always there, so that the uploader stays mounted
        if not show_refusal(loaded) and loaded:
            _compare(loaded.trace)


def upload(loaded: OpenedTrace | None) -> None:
    st.file_uploader(
        "A trace that your program wrote, in JSON Lines",
        key="trace-file",
        help="To check a trace that is too large to upload, run `cclex judge TRACE` in a terminal.",
        on_change=_uploaded,
        max_upload_size=worker_tasks.TRACE_BYTES // 10**6,
    )
    if loaded:
        st.button("Close the trace, and show cclex’s own run", on_click=_close)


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
