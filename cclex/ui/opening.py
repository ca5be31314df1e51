"""How a tab gets its session: from the address, the stored workspace, or the app's own file."""

from collections.abc import Mapping
from dataclasses import dataclass

import streamlit as st

from cclex.errors import CclexError
from cclex.graph.raw_input import RawInput
from cclex.graph.samples import samples
from cclex.ui import browser_backup, reload_store
from cclex.ui.page_list import Page
from cclex.ui.session import NOTHING_MORE, SOME_WORK, Greeting, Session
from cclex.ui.workspace import Cursor, HistoryEntry, TraceFile, Workspace

COOKIE = "cclex-browser"
_LEVELS = ("class", "brief", "step", "pointer")
_FOR_ALL_PAGES = ("g", "tab", "detail", "at", "embed", "embed_options")

_NO_LINK = "The link could not be opened"
_FILE_GONE = (
    "This tab’s {} could not be stored in the link, and the server no longer has it. "
    "Load its file again."
)
_WORK_GONE = Greeting(
    "info",
    "Only the graph and the step could be restored",
    "The server no longer has the Undo history and the settings of the tab that this address "
    "comes from. It keeps them for a day, and until it is restarted.",
)
_HISTORY_GONE = Greeting(
    "info",
    "The Undo history could not be restored",
    "The server ran short of memory, and kept only this tab’s latest graph and its settings.",
)
_RESTARTED = Greeting(
    "warning",
    "The server was restarted, and no longer has the files that you gave it",
    "Your graph and settings are kept. To change how a file was read, to see a trace or to see "
    "a repair marked, load the file again.",
)
_BAD_STEP = Greeting(
    "warning",
    "The link’s step is damaged",
    "The graph was opened, and the run starts from its beginning.",
)


@dataclass
class StartingFile:
    """What `cclex app` was started with. Each new tab opens on it."""

    source: RawInput | None = None
    cursor: Cursor | None = None
    trace: TraceFile | None = None  # if the file is a trace; `source` then has only its graph


starting = StartingFile()


def current() -> Session:
    if "session" not in st.session_state:
        st.session_state["session"] = restored(st.query_params.to_dict(), _browser())
    session: Session = st.session_state["session"]
    return session


def resume(lost_secret: str, query: Mapping[str, str], backup: str) -> None:
    """Replaces the session by that of an open page whose own session the server has lost."""
    session = st.session_state["session"] = restored(query, _browser(), backup)
    session.resumes = lost_secret


def _browser() -> str:
    cookie = st.context.cookies.get(COOKIE)
    return cookie if isinstance(cookie, str) else ""


def restored(query: Mapping[str, str], browser: str = "", backup: str = "") -> Session:
    """The session for an address. `browser` is its cookie, and `backup` an open page's copy."""
    session = _from_address(query, browser, backup) if query else _from_starting_file()
    session.choices.browser = browser
    return session


def _starting_workspace() -> Workspace:
    source = starting.source
    doc = (source and source.doc) or samples()["figure-2"]
    return Workspace.of(doc, None if starting.trace else source)


def _from_starting_file() -> Session:
    session = Session(_starting_workspace())
    session.choices.trace = starting.trace
    if starting.cursor:
        session.cursor = starting.cursor
    elif starting.trace or session.doc.answer:
        session.opens_on = Page.DEBUGGER
    return session


def _from_address(query: Mapping[str, str], browser: str, backup: str) -> Session:
    stored = _stored(query.get("tab", "").partition(".")[0], browser)
    session = Session(stored.workspace if stored else _starting_workspace())
    if stored and stored.has_lost_history:
        session.greeting = _HISTORY_GONE
    if "g" in query and not (stored and query["g"] == session.doc.link):
        try:
            doc = browser_backup.linked_document(query["g"])
        except CclexError as error:
            session.greeting = Greeting("error", _NO_LINK, str(error))
            return session
        if stored:  # a bookmark of a graph that its tab has since left
            session.history.push(HistoryEntry(doc))
        elif backup:
            session.workspace, is_whole = browser_backup.read(backup, doc)
            session.greeting = None if is_whole else _RESTARTED
        else:
            session.workspace, session.greeting = Workspace.of(doc), _loss(query.get("tab"))
    elif "tab" in query and not stored:
        session.greeting = Greeting("error", _NO_LINK, _FILE_GONE.format("graph"))
        return session
    _go_to_place(session, query)
    return session


def _stored(key: str, browser: str) -> reload_store.Restored | None:
    """Someone who was sent the address gets the graph and the trace, but no history or file."""
    stored = reload_store.take(key)
    if stored is None or stored.workspace.choices.browser in ("", browser):
        return stored
    shared = Workspace.of(stored.workspace.history.current.doc)
    trace = stored.workspace.choices.trace
    if trace and trace.beside == shared.history.current.doc.graph_key:
        shared.choices.trace = trace
    return reload_store.Restored(shared, False)


def _loss(tab: str | None) -> Greeting | None:
    if tab is None or tab.endswith(NOTHING_MORE):
        return None
    if tab.endswith(SOME_WORK):
        return _WORK_GONE
    return Greeting("warning", "Only the graph was opened", _FILE_GONE.format("trace or answer"))


def _go_to_place(session: Session, query: Mapping[str, str]) -> None:
    level = query.get("detail", "step" if "at" in query else "brief")
    place = {name: value for name, value in query.items() if name not in _FOR_ALL_PAGES}
    tick = query.get("at", "0")
    if level in _LEVELS and _is_number(tick) and _is_number(place.get("step", "0")):
        session.cursor = Cursor(level, int(tick))
    else:
        session.greeting, session.cursor = _BAD_STEP, Cursor()
        place.pop("step", None)
    session.arrival = place
    session.place = {name: place[name] for name in ("show", "step") if name in place}


def _is_number(text: str) -> bool:
    return text.isdecimal() and len(text) < 10
