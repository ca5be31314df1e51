"""The table of events, and the breakpoints."""

import streamlit as st

from cclex.exports.csv_files import to_csv
from cclex.features.debugger import debugger_sentences
from cclex.features.debugger.debugged_run import EventList, line_name
from cclex.features.debugger.page.step_table import paged_table
from cclex.run.recording import EVENT_TYPES, KINDS
from cclex.run.trace_queries import Condition
from cclex.scenes import pseudocode
from cclex.scenes.marked_text import plain
from cclex.vertex_names import count

_LINES = sorted({kind.line for kind in EVENT_TYPES.values()})


def _condition(film: EventList, key: str) -> Condition:
    classes = sorted(set(film.classes) - {0})
    return Condition(
        st.multiselect("Kind of event", KINDS, key=f"kinds-{key}", persist_state="session"),
        st.multiselect(
            "Vertex",
            range(film.doc.n),
            format_func=film.doc.names.__getitem__,
            key=f"vertices-{key}",
            persist_state="session",
        ),
        st.multiselect(
            "Class",
            classes,
            format_func="P{}".format,
            key=f"classes-{key}",
            persist_state="session",
        ),
        st.multiselect(
            "Pseudocode line",
            _LINES,
            format_func=lambda line: f"{line_name(line)} {plain(pseudocode.text_of(line), [])}",
            key=f"lines-{key}",
            persist_state="session",
        ),
    )


def show_events(name: str, film: EventList, steps: list[int], above: int) -> None:
    def cells(step: int) -> tuple[str, ...]:
        event = film.events[step - 1]
        algorithm, line = event.line
        place = f"Alg. {algorithm}, line {line}" if algorithm else ""
        return event.kind, place, debugger_sentences.describe(event)

    columns = {"Step": 12, "Event": 16, "Pseudocode": 23, "What happens": 49}
    paged_table(name, film.doc, columns, steps, cells, above)


def table(film: EventList, key: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        search = st.text_input(
            "Search the events", placeholder="Search", label_visibility="collapsed"
        )
        with st.popover("Filter"):
            condition = _condition(film, f"filter-{key}")
        steps = film.matching(condition, search)
        st.download_button(
            "CSV",
            lambda: to_csv(film.table.loc[steps].reset_index()),
            "events.csv",
            on_click="ignore",
        )
    shown = f"{len(steps):,} of {count(len(film.events), 'event')}"
    st.caption(f"{shown}. Each event is one step. Click a row to go there.")
    show_events("events", film, steps, 190)


def breakpoints(film: EventList, key: str) -> list[int]:
    condition = _condition(film, f"break-{key}")
    need_all = st.toggle(
        "Stop only where all of these hold", key="need-all", persist_state="session"
    )
    is_set = condition != Condition([], [], [], [])
    steps = condition.steps(film.events, need_all, film.classes) if is_set else []
    st.caption(
        f"These breakpoints give {count(len(steps), 'stop')}. **Continue** goes to the next stop "
        "(key n) or to the one before (key b)."
    )
    return steps
