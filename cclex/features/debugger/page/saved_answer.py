"""Showing the answer that a program gave on this graph, as `cclex test` saved it."""

from functools import partial

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from cclex.features.debugger.answer_diagnosis import Diagnosis, diagnose, printed
from cclex.features.debugger.page.step_table import show_steps
from cclex.features.debugger.program_answer import AnswerAlone, RunBesideAnswer
from cclex.features.debugger.saved_cause import cause_in
from cclex.graph.document import Answer
from cclex.scenes.marked_text import plain
from cclex.scenes.scene import Room
from cclex.ui import page_layout, worker_progress, worker_tasks
from cclex.ui.components import figure
from cclex.ui.embedded_player import PlayerOptions, play
from cclex.ui.session import Session

_ROOMS = (Room(356, 200), Room(470, 200), Room(640, 220))


def diagnosis_of(session: Session, answer: Answer) -> Diagnosis:
    doc, source = session.doc, session.source
    file = source.data if source else b""
    cause = session.keep("saved cause", file, partial(cause_in, file))
    task = partial(worker_tasks.without_progress, partial(diagnose, doc, answer, cause))
    title, here = "Judging the answer", worker_progress.is_small(doc, 10_000)
    make = partial(worker_progress.needed, session, f"answer-{doc.key}", title, task, here)
    return session.keep("diagnosis", (doc.key, cause), make)


def _verdict(session: Session, answer: Answer, found: Diagnosis) -> None:
    text = f"{plain(found.sentence, session.doc.names)}\n{printed(answer)}"
    page_layout.notice("success" if found.is_right else "error", found.title, text, "saved-answer")
    if found.cause:
        page_layout.notice("info", "What cclex test found", found.cause, "saved-cause")


def beside_run(session: Session, answer: Answer, found: Diagnosis, film: RunBesideAnswer) -> None:
    _verdict(session, answer, found)
    if found.comparison:
        figure("saved-answer-orders", film.doc, found.comparison, _ROOMS)
    if film.stop:
        columns = {"Step": 12, "Where cclex’s own run differs (click to go there)": 88}
        show_steps("saved-answer", film.doc, columns, [(film.stop, film.reason)])
    if found.evidence:
        figure("saved-answer-evidence", film.doc, found.evidence, _ROOMS)


def alone(session: Session, menu: DeltaGenerator, answer: Answer, found: Diagnosis) -> None:
    """Draws the whole page for an answer that has no run of the algorithm to step through."""
    doc, picture = session.doc, found.evidence or found.comparison
    if not doc.playable or picture is None:
        _verdict(session, answer, found)
        if not doc.playable:
            st.caption(f"The graph has {doc.size}, which is too large for the player.")
        return
    left, right = st.columns([1.58, 1], gap="small")
    with right:
        _verdict(session, answer, found)
        if found.evidence and found.comparison:
            figure("saved-answer-orders", doc, found.comparison, _ROOMS)
    with left:
        make = partial(AnswerAlone, doc, found, picture)
        hidden = ["tablePanel"]
        play(
            session,
            menu,
            PlayerOptions("answer", doc.key, make, place=None, hidden=hidden, beside=True),
        )
