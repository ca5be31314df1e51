"""The story of one vertex, the reason for the order of two, the invariants and the work."""

import streamlit as st

from cclex.features.debugger import debugger_sentences
from cclex.features.debugger.debugged_run import DebuggedRun, EventList
from cclex.features.debugger.page.event_tabs import show_events
from cclex.features.debugger.page.step_table import show_steps
from cclex.run import trace_queries
from cclex.run.invariants import Invariant
from cclex.run.operation_counts import BOUND
from cclex.scenes.marked_text import plain
from cclex.ui import page_layout

INVARIANT_COLUMNS = {"Step": 11, "Invariant": 29, "What it says, or how it fails": 60}


def story(film: EventList, key: str, clicked: int | None) -> None:
    vertex = page_layout.pick_vertex(
        "The story of", film.doc, f"story-{key}", "Choose a vertex, or click one", linked=clicked
    )
    if vertex is None:
        st.caption(
            "A vertex’s story lists its labels and buckets, its class, the stacks that it is "
            "pushed on and the pivots that move it."
        )
    elif steps := film.story(vertex):
        show_events("story", film, steps, 340)
    else:
        st.caption(f"No step of {film.whose} names that vertex.")


def two_vertices(film: EventList, key: str) -> tuple[int, int] | None:
    left, right = st.columns(2)
    with left:
        u = page_layout.pick_vertex("One vertex", film.doc, f"one-{key}", "Choose")
    with right:
        v = page_layout.pick_vertex("Another vertex", film.doc, f"another-{key}", "Choose")
    if u is None or v is None or u == v:
        st.caption("Choose two vertices to learn why one comes before the other in the result τ.")
        return None
    return u, v


def why(film: DebuggedRun, key: str) -> None:
    if (pair := two_vertices(film, key)) is None:
        return
    if found := trace_queries.precedence(film.events, *pair):
        event, state = film.events[found.step - 1], film.replay.state_at(found.step)
        text = debugger_sentences.precedence(found, event, state, film.doc.plus)
        columns = {"Step": 12, f"The reason in {film.whose} (click to go there)": 88}
        show_steps("why", film.doc, columns, [(found.step, text)])
    else:
        st.caption("This trace ends before their order is settled.")


def invariants(film: DebuggedRun, is_answer_wrong: bool) -> None:
    """`is_answer_wrong` says that the run stands beside a program's wrong answer."""
    failures, names = film.failures, film.doc.names
    if failures:
        first = failures[0]
        title = f"{first.invariant.value} breaks first, at step {first.step} of {film.whose}"
        page_layout.notice(
            "error", title, plain(debugger_sentences.failure(first), names), "invariants"
        )
    elif is_answer_wrong:
        text = (
            "Your program’s answer is wrong, as the tab “Check my program” shows. To have your "
            "program’s own steps checked, upload its trace there."
        )
        title = f"These checks are of {film.whose}, not of your program"
        page_layout.notice("warning", title, text, "invariants")
    else:
        text = "An invariant is a fact that the proof relies on. Each was checked at every step."
        page_layout.notice("success", f"No invariant fails in {film.whose}", text, "invariants")
    rows: list[tuple[int | None, str, str]] = [
        (f.step, f"✗ {f.invariant.value}", debugger_sentences.failure(f)) for f in failures
    ]
    broken = {failure.invariant for failure in failures}
    finished = film.final_state().finished
    sign = "✓" if finished else "So far:"
    rows += [
        (None, f"{sign} {i.value}", debugger_sentences.STATEMENTS[i])
        for i in Invariant
        if i not in broken
    ]
    show_steps("invariants", film.doc, INVARIANT_COLUMNS, rows, 325 if is_answer_wrong else 285)


def work(film: DebuggedRun) -> None:
    n, m = film.doc.n, len(film.doc.edges)
    st.markdown(f"**n + m = {n:,} + {m:,} = {n + m:,}**")
    st.table(
        film.work.set_index("Phase").style.format({"Operations": "{:,}", "Times n + m": "{:.2f}"})
    )
    st.caption(
        f"The table counts the operations of {film.whose}. An operation is a look at a vertex, a "
        "bucket or an adjacency entry, a move, a push or a pop. On any graph they total at most "
        f"{BOUND} times n + m. Finding and checking σ is not counted."
    )
