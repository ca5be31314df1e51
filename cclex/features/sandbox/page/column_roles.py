"""The first rows of an uploaded or pasted table, with a selector for the role of each column."""

import hashlib
import shlex
from collections.abc import Callable
from functools import partial

import streamlit as st

from cclex.features.sandbox import role_selectors
from cclex.formats import ROLES, TablePreview
from cclex.graph.raw_input import RawInput
from cclex.graph.reading_flags import flags_for
from cclex.ui import input_reading
from cclex.ui.session import Session

_MOST_COLUMNS = 60
_COLUMNS_IN_VIEW = 6  # on a laptop
_LONGEST_CELL = 80  # characters
_ROWS_IN_BRIEF = 2
_BRIEF_HEIGHT = 136  # in pixels, as in open_menu.css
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
_HELP = "\n".join(f"- **{role}**: {_MEANINGS[role]}" for role in ROLES)


def if_in_doubt(session: Session, given: RawInput) -> int:
    """Shows the table until the user agrees with it, if its roles are in doubt.

    Returns its height in pixels.
    """
    if not (table := given.table):
        return 0
    # These keys are the same for every reading of the file.
    file = hashlib.sha256(ascii((given.name, len(given.data), given.data[:2000])).encode())
    agreed, changed = (f"roles-{what}-{file.hexdigest()[:20]}" for what in ("agreed", "changed"))
    is_open = role_selectors.are_in_doubt(table, bool(given.doubts)) or session.has_accepted(
        changed
    )
    if not given.error and (session.has_accepted(agreed) or not is_open):
        return 0
    with st.container(key="doubtful-roles", horizontal=True):
        with st.container(width=230, gap="xsmall"):
            st.markdown("**Check the roles.** Each says how its column is used.", help=_HELP)
            if not given.error:
                st.button("These roles are right", on_click=session.accept, args=[agreed])
        with st.container(gap=None):
            _columns(session, given, table, _ROWS_IN_BRIEF, partial(session.accept, changed))
    return _BRIEF_HEIGHT


def in_full(session: Session, given: RawInput) -> None:
    """The table, if the input has one, with the command that reads it in the same way."""
    if not (table := given.table):
        return
    st.markdown(
        "**The first rows of your table.** Above each column is its role, which says how the "
        "column is used. Change any role that is wrong.",
        help=_HELP,
    )
    _columns(session, given, table, len(table.rows))
    if not given.error:
        options = role_selectors.same_reading(given.options, table, given.kind)
        command = ["cclex", "check", given.name or "FILE", *flags_for(options)]
        st.caption("This command reads the table in the same way:")
        st.code(shlex.join(command), language=None, wrap_lines=True)


def _columns(
    session: Session,
    given: RawInput,
    table: TablePreview,
    rows: int,
    on_change: Callable[[], None] = lambda: None,
) -> None:
    def choose(column: int) -> None:
        chosen = st.session_state[f"role-{column}"]
        role = None if chosen == _UNUSED else chosen
        options = role_selectors.with_role(given.options, table, column, role)
        input_reading.read_again(session, options)
        on_change()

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
                st.text("\n".join(_one_line(row[k]) or "·" for row in table.rows[:rows]))
    if len(shown) < width:
        st.caption(f"Only {len(shown)} of the {width:,} columns are shown.")
    elif width > _COLUMNS_IN_VIEW:
        st.caption(f"The table has {width} columns. Scroll it sideways if some are out of view.")


def _one_line(cell: str) -> str:
    return " ".join(cell[:_LONGEST_CELL].split())
