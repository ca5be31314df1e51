"""The table of events, with its filter and the breakpoints."""

from collections.abc import Callable, Iterable
from typing import TypeVar

import streamlit as st

from cclex.exports.csv_files import to_csv
from cclex.features.debugger import debugger_sentences
from cclex.features.debugger.debugged_run import EventList
from cclex.features.debugger.debugger_sentences import EVENT_TITLES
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


def _place(line: tuple[int, int]) -> str:
    return f"Alg. {line[0]}, line {line[1]}" if line[0] else ""


def _line_label(name: str) -> str:
    text = plain(pseudocode.text_of(_LINES[name]), [])
    return ": ".join(filter(None, (_place(_LINES[name]), text)))


def _condition(film: EventList, key: str) -> Condition:
    doc, classes = film.doc, sorted(set(film.classes) - {0})
    return Condition(
        _several("Kind of event", KINDS, EVENT_TITLES.__getitem__, f"kinds-{key}"),
        _several("Vertex", range(doc.n), doc.names.__getitem__, f"vertices-{key}"),
        _several("Class", classes, "P{}".format, f"classes-{key}"),
        [_LINES[k] for k in _several("Pseudocode line", _LINES, _line_label, f"lines-{key}")],
    )


def show_events(name: str, film: EventList, steps: list[int], above: int) -> None:
    def cells(step: int) -> tuple[str, ...]:
        event = film.events[step - 1]
        return EVENT_TITLES[event.kind], _place(event.line), debugger_sentences.describe(event)

    columns = {"Step": 11, "Event": 23, "Pseudocode": 23, "What happens": 43}
    paged_table(name, film.doc, columns, steps, cells, above)


def table(film: EventList, key: str) -> list[int]:
    """Draws the table and its controls. Returns the steps that the breakpoints stop at."""
    with st.container(horizontal=True, vertical_alignment="center"):
        search = st.text_input(
            "Search the events",
            key=kept(f"search-{key}"),
            placeholder="Search",
            label_visibility="collapsed",
            width=150,
        )
        with st.popover("Filter"):
            condition = _condition(film, f"filter-{key}")
        with st.popover("Breakpoints"):
            stops = _breakpoints(film, key)
        steps = film.matching(condition, search)
        st.download_button(
            "CSV",
            lambda: to_csv(film.table.loc[steps].reset_index()),
            "events.csv",
            on_click="ignore",
        )
    shown = f"{len(steps):,} of {count(len(film.events), 'event')}"
    text = f"{shown} in {film.whose}. Click a row to go to its step. "
    text += "The player’s counter is lower where it shows several events at once."
    if stops is not None:
        text += f" Your breakpoints give {count(len(stops), 'stop')}."
    st.caption(text)
    show_events("events", film, steps, 218 if stops is None else 240)
    return stops or []


def _breakpoints(film: EventList, key: str) -> list[int] | None:
    """The steps that the breakpoints stop at, or None if no breakpoint is set."""
    st.caption(
        "Choose where to stop. **Continue** then goes to the next stop (key n) or to the one "
        "before (key b)."
    )
    condition = _condition(film, f"break-{key}")
    need_all = st.toggle("Stop only where all of these hold", key=kept(f"need-all-{key}", False))
    is_set = condition != Condition([], [], [], [])
    return condition.steps(film.events, need_all, film.classes) if is_set else None


def trace_names() -> None:
    with st.expander("What each event is called in a trace"):
        names = [f"`{kind}`" for kind in EVENT_TITLES]
        st.table({"On this page": list(EVENT_TITLES.values()), "In a trace": names})
