"""Reads the file or text that the user gave, and reads it again if they choose another way."""

from dataclasses import replace
from functools import partial

import streamlit as st

from cclex.errors import CclexError
from cclex.formats import Doubt, ReadOptions, TooLargeError, within
from cclex.graph.raw_input import RawInput
from cclex.run import trace_jsonl
from cclex.ui import page_layout, worker_progress, worker_tasks
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.ui.workspace import TraceFile


def offer(session: Session, given: RawInput) -> None:
    """Takes any file from any upload field. A trace goes to the Debugger, and the rest to Graph."""
    if trace_jsonl.is_trace(given.data):
        session.offered_trace = TraceFile.of(given.name or "Pasted trace", given.data, session.doc)
        session.opens_on, session.workspace.offered = Page.DEBUGGER, None
    else:
        session.opens_on, session.workspace.offered = Page.GRAPH, given


def latest(session: Session) -> RawInput | None:
    """The input that could not be read, if there is one, or else the source of the graph."""
    return session.workspace.offered or session.source


def read_again(session: Session, options: ReadOptions) -> None:
    if given := latest(session):
        session.workspace.offered = given.again(options)


def read_offered(session: Session) -> None:
    """Reads the input that waits to be read, and opens its graph."""
    given = session.workspace.offered
    if given is None or given.error:
        return
    try:
        with within(worker_tasks.QUICK):
            given.read()
    except TooLargeError:
        key, task = f"read-{id(given)}", partial(worker_tasks.read, given)
        cancel = partial(setattr, given, "error", "You cancelled the reading.")
        try:
            done = worker_progress.run(session, key, "Reading", task, on_cancel=cancel)
        except CclexError as error:
            done = replace(given, error=str(error))
        vars(given).update(vars(done), data=given.data)
    if given.doc:
        session.open(given.doc, given)
        if given.doc.answer:
            page_layout.go_to(session, Page.DEBUGGER)
        st.rerun()  # the navigation's links were drawn for the previous graph
    session.store()


def open_doubts(session: Session) -> dict[str, Doubt]:
    """The doubts and offers about the graph's file that the user has not settled, by their keys."""
    if (source := session.source) is None:
        return {}
    doubts = {f"{source.key}-{k}": each for k, each in enumerate(source.doubts + source.offers)}
    return {key: doubt for key, doubt in doubts.items() if not session.has_accepted(key)}


def offer_other_reading(session: Session) -> bool:
    """Shows a row with the first open doubt about the graph's file. Says whether there is one."""
    with st.container(key="doubt", horizontal=True, vertical_alignment="center"):
        read_offered(session)
        failed, source = session.workspace.offered, session.source
        if failed and source and failed.data == source.data:
            text = f"That reading fails, so the graph is unchanged. {failed.error}"
            st.text(text, width="stretch")
            st.button("Close", on_click=setattr, args=[session.workspace, "offered", None])
            return True
        doubts = open_doubts(session)
        if not doubts or not source:
            return False
        key, doubt = next(iter(doubts.items()))
        number = f"(1 of {len(doubts)}) " if len(doubts) > 1 else ""
        st.text(number + doubt.text, width="stretch")
        if doubt.offer:
            other = [session.workspace, "offered", source.again(doubt.options)]
            st.button(doubt.offer, type="primary", on_click=setattr, args=other)
        st.button("Keep this reading", on_click=session.accept, args=[key])
    return True
