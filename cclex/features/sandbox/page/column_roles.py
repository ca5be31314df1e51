"""The first rows of an uploaded or pasted table, with a selector for the role of each column."""

import shlex

import streamlit as st

from cclex.features.sandbox import role_selectors
from cclex.formats import ROLES, TablePreview
from cclex.graph.raw_input import RawInput
from cclex.graph.reading_flags import flags_for
from cclex.ui import input_reading, page_layout
from cclex.ui.session import Session
from cclex.vertex_names import count

_MOST_COLUMNS = 60
_COLUMNS_IN_VIEW = 6  # on a laptop
_LONGEST_CELL = 80  # characters
_UNUSED = "no role"
_MEANINGS = {
    "name": "the row’s name",
    "from": "one end of an edge; in a poset, the item that comes first",
    "to": "the other end of an edge; in a poset, the item that comes later",
    "needs": "the names of the row’s prerequisites",
    "start": "when the row starts",
    "end": "when the row ends",
    "span": "the start and the end in one cell, perhaps with days",
    "duration": "how long the row lasts",
    "day": "the weekdays or the date",
    "group": "a value that two rows must share to overlap, such as a term",
}


def show(session: Session) -> None:
    raw_input = input_reading.latest(session)
    # The container is always drawn: an element that appears above the editor would remount it.
    with st.container(key="roles", gap="xsmall"):
        if not raw_input or not raw_input.table:
            return
        st.markdown(
            "**The first rows of your table.** Above each column is its role, which says how the "
            "column is used. Change any role that is wrong.",
            help="\n".join(f"- **{role}**: {_MEANINGS[role]}" for role in ROLES),
        )
        _columns(session, raw_input, raw_input.table)
        if raw_input.error:
            text = f"{raw_input.error}\nThe graph below does not come from these roles."
            page_layout.notice("error", "The table could not be read in this way", text, "roles")
        else:
            options = role_selectors.same_reading(
                raw_input.options, raw_input.table, raw_input.kind
            )
            command = ["cclex", "check", raw_input.name or "FILE", *flags_for(options)]
            st.caption(f"{_warnings(raw_input)}This command reads the table in the same way:")
            st.code(shlex.join(command), language=None, wrap_lines=True)


def _warnings(raw_input: RawInput) -> str:
    """Points to the reading's warnings, as their tab may not be the open one."""
    if not raw_input.doubts:
        return ""
    warnings = count(len(raw_input.doubts), "warning")
    return f"**The {raw_input.way.capitalize()} tab has {warnings} about this reading.** "


def _columns(session: Session, raw_input: RawInput, table: TablePreview) -> None:
    def choose(column: int) -> None:
        chosen = st.session_state[f"role-{column}"]
        role = None if chosen == _UNUSED else chosen
        options = role_selectors.with_role(raw_input.options, table, column, role)
        input_reading.read_again(session, options)

    width = max(map(len, (table.header or (), *table.rows)))
    shown = sorted({*range(min(width, _MOST_COLUMNS))}.union(*table.roles.values()))
    with st.container(key="role-columns", horizontal=True, gap="xsmall"):
        for k in shown:
            role = role_selectors.role_of(table, k)
            st.session_state[f"role-{k}"] = role or _UNUSED
            with st.container(key=f"role-{'used' if role else 'unused'}-{k}", gap=None):
                st.selectbox(
                    f"Role of column {k + 1}",
                    [_UNUSED, *ROLES],
                    key=f"role-{k}",
                    on_change=choose,
                    args=[k],
                    label_visibility="collapsed",
                )
                with st.container(key=f"role-header-{k}"):
                    st.text(_one_line(table.header[k] if table.header else "") or f"Column {k + 1}")
                st.text("\n".join(_one_line(row[k]) or "·" for row in table.rows))
    if len(shown) < width:
        st.caption(f"Only {len(shown)} of the {width:,} columns are shown.")
    elif width > _COLUMNS_IN_VIEW:
        st.caption(f"The table has {width} columns. Scroll it sideways if some are out of view.")


def _one_line(cell: str) -> str:
    return " ".join(cell[:_LONGEST_CELL].split())
