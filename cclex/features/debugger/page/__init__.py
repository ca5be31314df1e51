"""The Debugger page: the player, with a tab for each question about its run.

Only the modules in this folder use Streamlit.
"""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import streamlit as st

from cclex.features.debugger.answer_diagnosis import Diagnosis
from cclex.features.debugger.debugged_run import DebuggedRun
from cclex.features.debugger.loaded_trace import RunPastTrace
from cclex.features.debugger.page import (
    event_tabs,
    load_tab,
    query_tabs,
    saved_answer,
    trace_query_tabs,
    typed_answer,
)
from cclex.features.debugger.program_answer import RunBesideAnswer
from cclex.features.debugger.program_trace import ProgramTraceFilm
from cclex.graph.document import Document
from cclex.scenes.film import Jump
from cclex.ui import graph_repairs, graph_verdict, page_layout, worker_progress
from cclex.ui.embedded_player import PlayerOptions, film_of, play
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page
from cclex.ui.session import Session
from cclex.ui.walkthrough_page import ties_switch
from cclex.ui.workspace import Cursor

TABS = _WHAT, _WHY, _RIGHT, _MINE = (
    "What happens?",
    "Why this order?",
    "Right and fast?",
    "Check my program",
)

_STYLES = Path(__file__).parents[1] / "static" / "debugger_page.css"


@dataclass
class DebuggerRecord:
    subject: str = ""  # what the page last showed; see `_subject`


def show(answers: graph_verdict.AnswersWriter) -> None:
    session, beside = page_layout.begin(Page.DEBUGGER, _STYLES)
    # Every run draws the same containers: progress, two banners and the columns. If the columns
    # moved, Streamlit would show the old ones beside the new until the run ends.
    loading = st.container(key="loading")
    with loading:
        saved = load_tab.saved_trace(session)
    doc = saved.trace.doc if saved else session.doc
    with beside:
        page_layout.name_graph(doc)
    with loading:
        found = saved_answer.diagnosis_of(session, doc.answer) if doc.answer else None
    is_own_run = not saved and not found
    can_play = True
    if is_own_run and not session.has_accepted(session.umbrella_warning):
        can_play = graph_verdict.can_play_or_explain(session, answers)
    else:
        st.container(key="banner")
    about = st.container(key="about", gap="xsmall")
    body = st.container(key="debugger")
    if doc.answer and found and (found.run is None or not doc.playable):
        with loading:
            load_tab.show_refusal(None)
        with body:
            saved_answer.alone(session, beside, doc.answer, found)
        return
    if not can_play:
        if doc.playable:
            left, right = body.columns(2)
            with left:
                typed_answer.check_answer(doc)
            with right:
                load_tab.verdict(None)
                load_tab.upload(None)
        else:
            with loading:
                load_tab.show_refusal(None)
        return
    with about:
        above = 0 if saved else graph_repairs.about_the_data(session)
        page_layout.introduction(
            "This page takes a run of the algorithm apart, event by event, and checks your own "
            "program. Click an event to see it, or choose a question."
        )
    is_own_run = is_own_run and not doc.umbrella
    if is_own_run:
        with beside:
            ties_switch(session)

    key = saved.key if saved else doc.key
    with loading:
        make = _maker(doc, saved, found)
        film = film_of(session, "debugger", key, make, not worker_progress.is_small(doc, 10_000))
    stops = _stops(film)

    record, subject = session.record(DebuggerRecord), saved.key if saved else _subject(doc)
    tab = None
    if record.subject == subject:
        _carry_cursor(session, key)
    elif saved or found or stops:
        tab = _MINE if saved or found else _RIGHT
    record.subject = subject

    left, right = body.columns([1.58, 1], gap="small")
    with right, st.container(key="questions", gap="xsmall"):
        tab = _MINE if load_tab.has_new_refusal() else tab
        breakpoints = _tabs(session, film, tab, saved, found)

    def tell_story(vertex: int) -> None:
        st.session_state["clicked"] = vertex

    with left:
        showing = PlayerOptions(
            "debugger",
            key,
            lambda: film,
            is_run=is_own_run,
            place={} if is_own_run else None,
            start=Cursor("pointer", stops[0]) if stops else None,
            hidden=["tablePanel"],
            above=above + page_layout.INTRODUCTION,
            beside=True,
            jumps=[
                Jump("Continue", ("b", "n"), sorted({*breakpoints, *stops})),
                Jump("Over a pivot", ("O", "o"), film.pivot_ends),
                Jump("Over a class", ("L", "l"), film.class_ends),
            ],
            on_vertex=tell_story,
        )
        play(session, beside, showing)


def _subject(doc: Document) -> str:
    """A key of the run that neither a moved vertex nor other ties alter."""
    parts = doc.graph_key, doc.problem.sigma, doc.answer
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:20]


def _carry_cursor(session: Session, key: str) -> None:
    """Keeps the step when the same run gets a new film, as it does after a vertex is moved."""
    before, cursor = session.choices.cursors.get("debugger", (key, Cursor()))
    if before != key:
        session.choices.cursors["debugger"] = key, cursor


def _maker(
    doc: Document, saved: load_tab.OpenedTrace | None, found: Diagnosis | None
) -> Callable[[], DebuggedRun | ProgramTraceFilm]:
    if saved:
        return saved.trace.film
    if found and found.run:
        return partial(RunBesideAnswer, found.run, found.pair, found.wrong_class)
    return partial(DebuggedRun, doc)


def _stops(film: DebuggedRun | ProgramTraceFilm) -> list[int]:
    """The steps at which something is wrong. The film opens at the first."""
    steps = [failure.step for failure in film.failures]
    if isinstance(film, ProgramTraceFilm) and film.fault:
        return [film.fault.event, *steps]
    if isinstance(film, ProgramTraceFilm) and film.trace_stops_early:
        return [*steps, len(film.events)]  # a program that crashed did so just after this step
    if isinstance(film, RunBesideAnswer | RunPastTrace) and film.stop:
        return [film.stop, *steps]
    return steps


def _tabs(
    session: Session,
    film: DebuggedRun | ProgramTraceFilm,
    tab: str | None,
    saved: load_tab.OpenedTrace | None,
    found: Diagnosis | None,
) -> list[int]:
    """Draws the tabs, turning to `tab` if given. Returns the steps that the breakpoints stop at."""
    clicked, key = st.session_state.pop("clicked", None), film.doc.graph_key
    tab_key = kept("debugger-tab", _WHAT, tab if clicked is None else _WHY, TABS)
    what, why, right, mine = st.tabs(TABS, key=tab_key, on_change="rerun")
    with what:
        breakpoints = event_tabs.table(film, key)
    with why:
        with st.container(gap="xsmall"):
            if isinstance(film, ProgramTraceFilm):
                trace_query_tabs.why(film, key)
            else:
                query_tabs.why(film, key)
        query_tabs.story(film, key, clicked)
    with right:
        invariants, work = st.container(gap="xsmall"), st.expander("How much work is done?")
        if isinstance(film, ProgramTraceFilm):
            with invariants:
                trace_query_tabs.invariants(film)
            with work:
                trace_query_tabs.work_done(film)
        else:
            with invariants:
                query_tabs.invariants(film, found is not None and not found.is_right)
            with work:
                query_tabs.work(film)
    with mine:
        load_tab.verdict(saved)
        with st.container(key="saved-verdict", gap="xsmall"):
            if found and session.doc.answer and isinstance(film, RunBesideAnswer):
                saved_answer.beside_run(session, session.doc.answer, found, film)
        with st.container(gap="xsmall"):
            load_tab.upload(saved)
        with st.container(gap="xsmall"):
            typed_answer.check_answer(film.doc)
        event_tabs.trace_names()
        load_tab.offer_trace(film)
    return breakpoints
