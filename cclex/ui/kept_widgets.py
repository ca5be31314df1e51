"""Keeps widgets' values in the workspace. Streamlit forgets a widget that is not on the page.

Write `st.toggle("Label", key=kept("name", False))`, and give the widget no default of its own.
A value must be plain data that JSON can hold. `Session.widgets` has each widget's default, and the
value that Streamlit last gave for it.
"""

from collections.abc import Container, Mapping
from copy import copy

import streamlit as st

from cclex.ui.opening import current
from cclex.ui.session import Session
from cclex.ui.workspace import MOST_FIELDS


def kept(
    key: str, default: object = "", linked: object = None, among: Container[object] | None = None
) -> str:
    """Makes the widget `key` survive a reload and a change of page. Returns `key`.

    `linked`, unless it is None, is a value that replaces the kept one, as a link's does. A kept
    value that is not `among` the widget's options gives way to the default.
    """
    session = current()
    _note(session, key)
    value = session.choices.fields.get(key, default) if linked is None else linked
    if among is not None and value not in among:
        value = default
    if linked is not None:
        session.choices.set_field(key, value, default)
    # Text that was typed into a form but not submitted must not be submitted by this.
    if key not in st.session_state or key not in session.widgets or linked is not None:
        st.session_state[key] = copy(value)
    elif among is not None and st.session_state[key] not in among:
        st.session_state[key] = default
    session.widgets.pop(key, None)
    session.widgets[key] = default, copy(st.session_state[key])
    if len(session.widgets) > 2 * MOST_FIELDS:
        del session.widgets[next(iter(session.widgets))]
    return key


def note_changes(session: Session) -> None:
    """Copies what the user has just changed into the workspace."""
    for key in list(session.widgets):
        _note(session, key)


def _note(session: Session, key: str) -> None:
    if key in session.widgets and key in st.session_state:
        default, before = session.widgets[key]
        if (value := st.session_state[key]) != before:
            session.widgets[key] = default, copy(value)
            session.choices.set_field(key, copy(value), default)


def note_typed(session: Session, question: Mapping[str, object]) -> str:
    """Hears from drafts.js what is in a text field, before Streamlit does."""
    key = str(question.get("key"))
    default, _ = session.widgets.get(key, (None, None))
    if isinstance(default, str):
        session.choices.set_field(key, str(question.get("text")), default)
    return "true"
