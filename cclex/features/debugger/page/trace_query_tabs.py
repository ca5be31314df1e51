"""The reasons, the invariants and the work, for a trace that someone's own program wrote."""

import pandas as pd
import streamlit as st

from cclex.features.debugger import debugger_sentences
from cclex.features.debugger.page import query_tabs
from cclex.features.debugger.page.step_table import show_steps
from cclex.features.debugger.program_trace import ProgramTraceFilm
from cclex.judge import logged_invariants
from cclex.judge.step_rules import RULE_OF
from cclex.run import operation_counts, trace_queries
from cclex.run.replay import Replay, State
from cclex.scenes.marked_text import plain, v
from cclex.ui import page_layout


def why(film: ProgramTraceFilm, key: str) -> None:
    if (pair := query_tabs.two_vertices(film, key)) is None:
        return
    rows: list[tuple[int | None, str]] = []
    if found := trace_queries.logged_precedence(film.events, film.layer, *pair):
        event = debugger_sentences.describe(film.events[found.step - 1])
        rows.append(
            (found.step, f"Your trace puts {v(found.first)} before {v(found.second)}. {event}")
        )
    else:
        rows.append((None, "No step of your trace puts these two in order."))
    events = film.judgement.right.events
    if due := trace_queries.precedence(events, *pair):
        state = Replay(State(film.doc.n), events).state_at(due.step)
        reason = debugger_sentences.precedence(due, events[due.step - 1], state, plus=False)
        rows.append((None, f"In a right run with your ties, {reason}"))
    show_steps("why", film.doc, {"Step": 12, "Reason": 88}, rows)


def invariants(film: ProgramTraceFilm) -> None:
    fault, failures = film.fault, film.failures
    rows: list[tuple[int | None, str, str]] = []
    if fault:
        title = f"{fault.rule.value} breaks first, at step {fault.event} of your trace"
        page_layout.notice("error", title, plain(fault.cause, film.doc.names), "invariants")
        rows.append((fault.event, f"✗ {fault.rule.value}", debugger_sentences.RULES[fault.rule]))
    else:
        text = "Each is checked as far as the events of your trace allow."
        page_layout.notice("success", "No invariant fails in your trace", text, "invariants")
    rows += [(f.step, f"✗ {f.invariant.value}", debugger_sentences.failure(f)) for f in failures]
    broken, checked = {f.invariant for f in failures}, logged_invariants.checked(film.trace)
    for invariant in logged_invariants.NEEDS:
        if invariant not in checked:
            obstacle = logged_invariants.obstacle(invariant, film.trace)
            text = f"This cannot be checked, because {obstacle}."
            rows.append((None, f"? {invariant.value}", text))
        elif invariant not in broken:
            rows.append((None, f"✓ {invariant.value}", debugger_sentences.STATEMENTS[invariant]))
    if not fault:
        kept = dict.fromkeys(RULE_OF[event.kind] for event in film.events)
        rows += [(None, f"✓ {rule.value}", debugger_sentences.RULES[rule]) for rule in kept]
    show_steps("invariants", film.doc, query_tabs.INVARIANT_COLUMNS, rows, 340)


def work_done(film: ProgramTraceFilm) -> None:
    n, m = film.doc.n, len(film.doc.edges)
    st.markdown(f"**n + m = {n:,} + {m:,} = {n + m:,}**")
    runs = {"Your trace": film.trace, "A right run": film.judgement.right}
    table = pd.DataFrame({name: operation_counts.by_phase(trace) for name, trace in runs.items()})
    table.loc["All"] = table.sum()
    st.table(table.style.format("{:,}"))
    st.caption(
        "The table counts the operations that the events stand for, such as a move, a push or a "
        "pop. Work that your program does not log is not counted, so this does not measure its "
        "speed. `cclex test` does that."
    )
