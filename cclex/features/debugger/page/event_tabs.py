"""The table of events, and the breakpoints."""

from collections.abc import Callable, Iterable
from typing import TypeVar

import streamlit as st

from cclex.exports.csv_files import to_csv
from cclex.features.debugger import debugger_sentences
from cclex.features.debugger.debugged_run import EventList, line_name
from cclex.features.debugger.page.step_table import paged_table
from cclex.run.recording import EVENT_TYPES, KINDS
from cclex.run.trace_queries import Condition
from cclex.scenes import pseudocode
from cclex.scenes.marked_text import plain
from cclex.ui.kept_widgets import kept
from cclex.vertex_names import count

T = TypeVar("T")

# By a name, because the workspace holds only what JSON can.
_LINES = {str(line): line for line in sorted({kind.line for kind in EVENT_TYPES.values()})}


class _ListsOf:
    """Contains each list that holds only some of the options."""

    def __init__(self, options: Iterable[object]) -> None:
        self.options = list(options)

    def __contains__(self, chosen: object) -> bool:
        return isinstance(chosen, list) and all(item in self.options for item in chosen)


def _several(label: str, options: Iterable[T], name: Callable[[T], str], key: str) -> list[T]:
    options = list(options)
    key = kept(key, [], among=_ListsOf(options))
    return st.multiselect(label, options, format_func=name, key=key)


def _line_label(name: str) -> str:
    return f"{line_name(_LINES[name])} {plain(pseudocode.text_of(_LINES[name]), [])}"


def _condition(film: EventList, key: str) -> Condition:
    doc, classes = film.doc, sorted(set(film.classes) - {0})
    return Condition(
        _several("Kind of event", KINDS, str, f"kinds-{key}"),
        _several("Vertex", range(doc.n), doc.names.__getitem__, f"vertices-{key}"),
        _several("Class", classes, "P{}".format, f"classes-{key}"),
        [_LINES[k] for k in _several("Pseudocode line", _LINES, _line_label, f"lines-{key}")],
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
            "Search the events",
            key=kept(f"search-{key}"),
            placeholder="Search",
            label_visibility="collapsed",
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
    st.caption(f"{shown} in {film.whose}. Click a row to go to its step.")
    show_events("events", film, steps, 190)


def breakpoints(film: EventList, key: str) -> list[int]:
    condition = _condition(film, f"break-{key}")
    need_all = st.toggle("Stop only where all of these hold", key=kept(f"need-all-{key}", False))
    is_set = condition != Condition([], [], [], [])
    steps = condition.steps(film.events, need_all, film.classes) if is_set else []
    st.caption(
        f"These breakpoints give {count(len(steps), 'stop')}. **Continue** goes to the next stop "
        "(key n) or to the one before (key b)."
    )
    return steps
