"""Waiting for a worker on a page, with its progress and a way to cancel it."""

import time
from collections.abc import Callable
from functools import partial

import streamlit as st

from cclex.errors import CclexError
from cclex.graph.document import Document
from cclex.ui.session import Session
from cclex.ui.worker import Job, T, Task

_UPDATE_SECONDS = 0.5  # at each update of the progress, Streamlit can interrupt the wait


def is_small(doc: Document, size: int = 400) -> bool:
    """Whether the graph is so small that work on it ends before a worker would have started."""
    return doc.n + len(doc.edges) <= size


def run(
    session: Session,
    key: str,
    title: str,
    task: Task[T],
    here: bool = False,
    on_cancel: Callable[[], object] = lambda: None,
) -> T:
    """Runs `task` in a worker, or in this thread if `here`, and returns its result.

    A tab has one job at a time. A rerun that asks for the same `key` goes on waiting for that job.
    """
    if here:
        return task(lambda _: None)
    if not session.job or session.job.key != key or session.job.stopped:
        session.stop_job()
        session.job = Job(key, task)
    job: Job[T] = session.job

    def cancel() -> None:
        session.stop_job()
        on_cancel()

    box = st.empty()
    with box.container(horizontal=True, vertical_alignment="center", width="content"):
        line = st.empty()
        line.text(f"{title}…")
        st.button("Cancel", key=f"cancel-{key}", on_click=cancel)
        while not job.wait(_UPDATE_SECONDS):
            stage = f": {job.stage}" if job.stage else ""
            line.text(f"{title}{stage}… {time.monotonic() - job.began:.0f} s")
    box.empty()
    if job.stopped:
        st.rerun()
    session.job = None
    return job.result()


def needed(session: Session, key: str, title: str, task: Task[T], here: bool = False) -> T:
    """Like `run`, for work that the page cannot go on without.

    If the work is cancelled or fails, the page stops here with a "Start again" button.
    """
    if session.halted[0] == key:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.text(session.halted[1])
            st.button("Start again", on_click=setattr, args=[session, "halted", ("", "")])
        st.stop()
    cancel = partial(setattr, session, "halted", (key, f"{title}: cancelled."))
    try:
        return run(session, key, title, task, here, cancel)
    except CclexError as error:
        session.halted = (key, str(error))
        st.rerun()
