"""The navigation that every page starts with, and the notices and fields that pages share."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from cclex.errors import CclexError
from cclex.graph.document import Document
from cclex.player import assets
from cclex.scenes.citation import CITATION
from cclex.ui import connection
from cclex.ui.components import STATIC
from cclex.ui.kept_widgets import kept, note_changes
from cclex.ui.opening import current
from cclex.ui.page_list import Page
from cclex.ui.session import Session

BANNER = 50  # the height in pixels of a row of controls over the player
INTRODUCTION = 28  # the height in pixels of the line that `introduction` writes


def begin(title: Page, *styles: Path) -> tuple[Session, DeltaGenerator]:
    """Draws the navigation. Returns the session, and a container for the page's own controls.

    `styles` are the page's own style sheets.
    """
    icon = STATIC / "icon.svg"
    st.set_page_config(f"{title} · cclex", page_icon=icon, layout="wide")
    st.html(f"<style>{''.join(map(assets.read, (STATIC / 'page.css', *styles)))}</style>")
    session = current()
    note_changes(session)
    session.enter(title)
    wanted, session.opens_on = session.opens_on, None
    if wanted and wanted != title:
        go_to(session, wanted)
    with st.container(key="address-box"):
        connection.mount(session)
    with st.container(key="top", horizontal=True, vertical_alignment="center", gap="small"):
        _name_and_credit()
        _tabs(session, title)
        beside = st.container(
            key="beside", horizontal=True, horizontal_alignment="right", vertical_alignment="center"
        )
    # The container is always drawn: an element that appears above a component would remount it.
    with st.container(key="greeting"):
        if session.greeting:
            notice(*session.greeting, "link")
    return session, beside


def _name_and_credit() -> None:
    with st.container(key="masthead", width="content", gap=None):
        st.markdown("**cclex**", width="content")
        st.caption("After Köhler and Mouatadid", help=f"{CITATION}.", width="content")


def _tabs(session: Session, here: Page) -> None:
    with st.container(key="nav", horizontal=True, gap=None, width="content"):
        for page in Page:
            with st.container(key="here" if page == here else f"to-{page}", width="content"):
                label = page.tab.replace(page, f"**{page}**")
                st.page_link(page.script, label=label, query_params=session.query())


def begin_on_graph(title: Page, *styles: Path) -> tuple[Session, DeltaGenerator]:
    """`begin`, for a page about the session's graph, whose name goes beside the navigation."""
    session, beside = begin(title, *styles)
    with beside:
        name_graph(session.doc)
    return session, beside


def go_to(session: Session, title: Page) -> None:
    # The parameters must equal those in the address bar, or Back would take two presses.
    st.switch_page(title.script, query_params=session.url())


def notice(
    kind: Literal["error", "warning", "success", "info"], title: str, text: str, key: str
) -> DeltaGenerator:
    """Shows a coloured message. `title` is Markdown. `text` may quote a user, so it is not."""
    show = {"error": st.error, "warning": st.warning, "success": st.success, "info": st.info}[kind]
    box = st.container(key=f"notice-{kind}-{key}", gap=None)
    with box:
        show(f"**{title}**")
        if text:
            st.text(text)
    return box


@contextmanager
def reporting(title: str, key: str) -> Iterator[None]:
    """Shows bad input as a notice, and lets the page go on."""
    try:
        yield
    except CclexError as error:
        notice("error", title, str(error), key)


def introduction(text: str) -> None:
    """Says in one line what the page is for."""
    with st.container(key="introduction"):
        st.text(text, width="stretch")


def name_graph(doc: Document) -> None:
    with st.container(key="graph-name"):
        st.text(doc.title, width="stretch")


def pick_vertex(
    label: str,
    doc: Document,
    key: str,
    placeholder: str,
    label_shown: bool = True,
    linked: int | None = None,
) -> int | None:
    """A selector of one vertex. `linked`, unless it is None, replaces the user's choice."""
    return st.selectbox(
        label,
        range(doc.n),
        index=None,
        format_func=doc.names.__getitem__,
        placeholder=placeholder,
        key=kept(key, None, linked, range(doc.n)),
        label_visibility="visible" if label_shown else "collapsed",
        width="stretch" if label_shown else 220,
    )
