"""How the user's file was read: errors and doubts on the page, and all the rest in a menu."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import streamlit as st

from cclex import formats
from cclex.features.sandbox.page import column_roles
from cclex.graph.raw_input import RawInput
from cclex.ui import input_reading, page_layout
from cclex.ui.session import Session

ERROR_HEIGHT = 92  # in pixels, as in open_menu.css
_MENU = "reading-menu"
_KIND_TITLES = {
    "graph": "a graph",
    "poset": "a poset or DAG",
    "intervals": "intervals",
    "permutation": "a permutation",
}


def _options() -> dict[str, tuple[str, dict[str, str]]]:
    """Each selector's label and choices. The first call imports the file readers."""
    return {
        "format": ("Format", {name: entry.title for name, entry in formats.FORMATS.items()}),
        "kind": ("It describes", {kind: _KIND_TITLES[kind] for kind in formats.KINDS}),
    }


def rows(session: Session) -> int:
    """Reads any waiting input, and shows what the user must see. Returns its height in pixels."""
    input_reading.read_offered(session)
    if (given := input_reading.latest(session)) is None:
        return 0
    if given.error:
        with st.container(key="unread", horizontal=True, vertical_alignment="center"):
            _error(given, "page")
            st.button("Close", on_click=setattr, args=[session.workspace, "offered", None])
        height = ERROR_HEIGHT
    else:
        height = page_layout.BANNER if input_reading.offer_other_reading(session) else 0
    if given.count > 1:
        _which_graph(session, given)
        height += page_layout.BANNER
    if not st.session_state.get(_MENU):  # the open menu has the table
        height += column_roles.if_in_doubt(session, given)
    return height


def details_menu(session: Session) -> None:
    if (given := input_reading.latest(session)) is None:
        return
    menu = st.popover("How it was read", key=_MENU, on_change="rerun")
    if menu.open:
        with menu, st.container(key="reading-details", gap="xsmall"):
            _details(session, given)


def format_and_kind(
    key_of: Callable[[str], str], on_change: Callable[[str], None] | None = None
) -> None:
    """The two selectors. Both functions are given the name of the option, "format" or "kind"."""
    for column, (option, (label, titles)) in zip(st.columns(2), _options().items(), strict=True):
        column.selectbox(
            label,
            list(titles),
            index=None,
            format_func=titles.__getitem__,
            placeholder="detect it",
            key=key_of(option),
            on_change=on_change,
            args=[option],
        )


def _error(given: RawInput, key: str) -> None:
    page_layout.notice("error", "This could not be read. The graph is unchanged.", given.error, key)


def _read_with(session: Session, given: RawInput, **options: Any) -> None:
    input_reading.read_again(session, replace(given.options, **options))


def _details(session: Session, given: RawInput) -> None:
    def key_of(option: str) -> str:
        value = getattr(given.options, option)
        st.session_state[f"read-{option}"] = value if value in _options()[option][1] else None
        return f"read-{option}"

    def chosen(option: str) -> None:
        # Roles that were chosen for one format or kind need not suit another.
        changes = {option: st.session_state[f"read-{option}"], "roles": None, "columns": None}
        _read_with(session, given, **changes)

    column_roles.in_full(session, given)
    if given.error:
        _error(given, "menu")
    format_and_kind(key_of, chosen)
    if given.is_intervals:
        touching = st.session_state["read-touching"] = given.options.touching is not False
        st.toggle(
            "Intervals that only touch are adjacent",
            key="read-touching",
            on_change=lambda: _read_with(session, given, touching=not touching),
        )
    for k, doubt in enumerate((*given.doubts, *given.offers)):
        if doubt in given.doubts:
            title = "This can be read in two ways" if doubt.offer else "This may be misread"
            page_layout.notice("warning", title, doubt.text, f"doubt-{k}")
        else:
            page_layout.notice("info", "This can also be read another way", doubt.text, f"or-{k}")
        if doubt.offer:
            again = [session, doubt.options]
            st.button(doubt.offer, key=f"other-{k}", on_click=input_reading.read_again, args=again)
    if notes := "\n".join((given.name, *given.notes)).strip():
        st.text(notes)


def _which_graph(session: Session, given: RawInput) -> None:
    st.session_state["read-index"] = given.options.index or 0
    label = f"Which of the file’s {given.count:,} graphs to open (the first is 0)"
    with st.container(key="which-graph", horizontal=True, vertical_alignment="center"):
        st.text(label)
        st.number_input(
            label,
            0,
            given.count - 1,
            key="read-index",
            on_change=lambda: _read_with(session, given, index=st.session_state["read-index"]),
            label_visibility="collapsed",
            width=160,
        )
