"""The Debugger page: the player, with a tab for each way to question its trace."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from cclex.engine.events import Finished
from cclex.model.document import Document
from cclex.ui import page, verdict, waiting
from cclex.ui.debugger import answers, events, questions, saved_answer, trace_questions
from cclex.ui.playback import Showing, film_of, play
from cclex.ui.session import Cursor, Session
from cclex.ui.walkthrough import ties_switch
from cclex.views.answer_diagnosis import Diagnosis
from cclex.views.film import Jump
from cclex.views.films.diagnosed import RunBesideAnswer
from cclex.views.films.logged import Logged
from cclex.views.inspection import Inspection

TABS = ("Events", "Breakpoints", "Story", "Why", "Invariants", "Work", "Answer", "Load")


def show() -> None:
    session, beside = page.begin("Debugger")
    with st.container(key="loading"):
        saved = answers.saved_trace(session)
    doc = saved.trace.doc if saved else session.doc
    with beside:
        page.name_graph(doc)
    found = None
    if doc.answer:
        with st.container(key="diagnosing"):
            found = saved_answer.diagnosis_of(session, doc.answer)
        if found.run is None or not doc.playable:
            saved_answer.alone(session, beside, doc.answer, found)
            return
    is_own_run = not saved and not found
    if is_own_run and session.run_anyway != doc.key and not verdict.gate(session):
        if doc.playable:
            left, right = st.columns(2)
            with left:
                answers.check_answer(doc)
            with right:
                answers.load(None)
        return
    is_own_run = is_own_run and not doc.umbrella
    if is_own_run:
        with beside:
            ties_switch(session)

    key = saved.key if saved else doc.key
    with st.container(key="checking"):
        make = _maker(doc, saved, found)
        film = film_of(session, "debugger", key, make, not waiting.is_small(doc, 10_000))
    stops = _stops(film)

    left, right = st.columns([1.58, 1], gap="small")
    with right, st.container(key="questions", gap="xsmall"):
        if st.session_state.get("debugged") != key and (saved or found or stops):
            opening_tab = "Answer" if found else "Invariants"
            st.session_state["debugger-tab"] = "Load" if saved else opening_tab
        st.session_state["debugged"] = key
        breakpoints = _tabs(session, film, key, saved, found)

    def tell_story(vertex: int) -> None:
        st.session_state["clicked"] = vertex

    with left:
        showing = Showing(
            "debugger",
            key,
            lambda: film,
            is_run=is_own_run,
            place={} if is_own_run else None,
            start=Cursor("pointer", stops[0]) if stops else None,
            hidden=["tablePanel"],
            beside=True,
            jumps=[
                Jump("Continue", ("b", "n"), sorted({*breakpoints, *stops})),
                Jump("Over a pivot", ("O", "o"), film.pivot_ends),
                Jump("Over a class", ("L", "l"), film.class_ends),
            ],
            on_vertex=tell_story,
        )
        play(session, beside, showing)


def _maker(
    doc: Document, saved: answers.Loaded | None, found: Diagnosis | None
) -> Callable[[], Inspection | Logged]:
    if saved:
        return saved.trace.film
    if found and found.run:
        return partial(RunBesideAnswer, found.run, found.pair)
    return partial(Inspection, doc)


def _stops(film: Inspection | Logged) -> list[int]:
    """The steps at which something is wrong. The film opens at the first."""
    steps = [failure.step for failure in film.failures]
    if isinstance(film, Logged) and film.fault:
        return [film.fault.event, *steps]
    if isinstance(film, Logged) and not any(isinstance(e, Finished) for e in film.events):
        return [*steps, len(film.events)]  # a program that crashed did so just after this step
    if isinstance(film, RunBesideAnswer) and film.stop:
        return [film.stop, *steps]
    return steps


def _tabs(
    session: Session,
    film: Inspection | Logged,
    key: str,
    saved: answers.Loaded | None,
    found: Diagnosis | None,
) -> list[int]:
    """Gives the steps that the breakpoints stop at."""
    if "clicked" in st.session_state:
        st.session_state["debugger-tab"] = "Story"
        st.session_state[f"story-{key}"] = st.session_state.pop("clicked")
    tabs = dict(zip(TABS, st.tabs(TABS, key="debugger-tab", on_change="rerun"), strict=True))
    with tabs["Events"]:
        events.table(film, key)
    with tabs["Breakpoints"]:
        breakpoints = events.breakpoints(film, key)
    with tabs["Story"]:
        questions.story(film, key)
    if isinstance(film, Logged):
        with tabs["Why"]:
            trace_questions.why(film, key)
        with tabs["Invariants"]:
            trace_questions.invariants(film)
        with tabs["Work"]:
            trace_questions.work_done(film)
    else:
        with tabs["Why"]:
            questions.why(film, key)
        with tabs["Invariants"]:
            questions.invariants(film)
        with tabs["Work"]:
            questions.work(film)
    with tabs["Answer"]:
        if found and session.doc.answer and isinstance(film, RunBesideAnswer):
            saved_answer.beside_run(session, session.doc.answer, found, film)
        answers.check_answer(film.doc)
    with tabs["Load"]:
        answers.load(saved)
        answers.offer_trace(film)
    return breakpoints
