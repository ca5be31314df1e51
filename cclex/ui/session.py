"""The state of one browser tab. It lasts across pages, and is not shared with other tabs."""

import secrets
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar, cast

import streamlit as st

from cclex.errors import CclexError
from cclex.formats import within
from cclex.formats.own.link import read_link
from cclex.graph.document import Document
from cclex.graph.raw_input import RawInput
from cclex.graph.samples import samples
from cclex.ui import reload_store, worker_tasks
from cclex.ui.page_list import Page
from cclex.ui.reload_store import StoredTab, TraceFile
from cclex.ui.worker import Job

T = TypeVar("T")

UNDO_DEPTH = 50
UNDO_SIZE = 200_000  # the most vertices and edges in the undo history, besides its latest graph
_FILMS_KEPT_UP_TO = 10_000  # vertices and edges; above this, a change of page drops the films
LEVELS = ("class", "brief", "step", "pointer")
_GONE = (
    "This tab’s {} could not be stored in the link, and the server no longer has it. "
    "Load its file again."
)


class Cursor(NamedTuple):
    """A position in a film: a level of detail and a tick."""

    level: str = "brief"
    tick: int = 0


@dataclass
class Session:
    doc: Document
    cursor: Cursor = field(default_factory=Cursor)  # in the run of `doc`
    cursors: dict[str, Cursor] = field(default_factory=dict)  # in each kept film, by slot
    scenes: dict[str, list[str]] = field(default_factory=dict)  # scene names last wanted, by slot
    raw_input: RawInput | None = None  # the file that was read last
    page: str = ""
    opens_on: Page | None = None  # the page to switch to, for the file that the app started with
    place: dict[str, str] = field(default_factory=dict)  # this page's `show` and `step` in the URL
    arrival: dict[str, str] = field(default_factory=dict)  # `place` as it was on entering the page
    earlier: list[Document] = field(default_factory=list)  # the graphs that Undo goes back to
    undone: list[Document] = field(default_factory=list)
    greeting: str = ""  # why the link or the file that opened the app could not be used
    run_anyway: str = ""  # the key of a document whose umbrella the user has accepted
    trace: TraceFile | None = None  # the trace that was loaded in the Debugger
    drafts: dict[str, str] = field(default_factory=dict)  # unsubmitted text, by the field's key
    job: Job[Any] | None = None
    halted: tuple[str, str] = ("", "")  # the key of a cancelled or failed job, and the message
    answers: dict[str, Callable[[Mapping[str, object]], str]] = field(default_factory=dict)
    heard: float = 0  # when the browser last reported a cursor, by its own clock
    secret: str = field(default_factory=secrets.token_urlsafe)  # its id in component_route
    tab: str = field(default_factory=lambda: secrets.token_urlsafe(12))  # its key in reload_store
    _kept: dict[str, tuple[Hashable, object]] = field(default_factory=dict)

    def choose(self, doc: Document) -> None:
        older = [d for d in self.earlier if d.playable][1 - UNDO_DEPTH :]
        while sum(d.n + len(d.edges) for d in older) > UNDO_SIZE:
            del older[0]
        self.earlier = [*older, self.doc]
        self.undone.clear()
        self._show(doc)

    def undo(self) -> None:
        if self.earlier:
            self.undone.append(self.doc)
            self._show(self.earlier.pop())

    def redo(self) -> None:
        if self.undone:
            self.earlier.append(self.doc)
            self._show(self.undone.pop())

    def _show(self, doc: Document) -> None:
        level = "brief" if self.cursor.level == "step" else self.cursor.level
        self.doc, self.cursor, self.greeting = doc, Cursor(level), ""

    def stop_job(self) -> None:
        if self.job:
            self.job.stop()
        self.job = None

    @property
    def loaded(self) -> TraceFile | None:
        return self.trace if self.trace and self.trace.beside == self.doc.key else None

    def set_plus(self, plus: bool) -> None:
        """Turns LexDFS⁺ ties on or off. The cursor stays, so that the two runs can be compared."""
        self.doc = replace(self.doc, plus=plus)

    def keep(self, slot: str, key: Hashable, make: Callable[[], T]) -> T:
        """The result of `make()`, cached in `slot` until `key` changes. A slot holds one value."""
        if slot not in self._kept or self._kept[slot][0] != key:
            self._kept[slot] = (key, make())
        return cast("T", self._kept[slot][1])

    def query(self) -> dict[str, str]:
        """The URL's parameters that open this graph at this step."""
        graph = {"g": self.doc.link} if self.doc.link else {}
        tab = {"tab": self.tab} if self.loaded or self.doc.answer or not graph else {}
        return graph | tab | {"detail": self.cursor.level, "at": str(self.cursor.tick)}

    def url(self) -> dict[str, str]:
        """The parameters of `query`, plus those that select what the current page shows."""
        return self.query() | self.place

    def enter(self, page: str) -> None:
        if self.page not in ("", page):
            self.stop_job()
            if self.doc.n + len(self.doc.edges) > _FILMS_KEPT_UP_TO:
                self._kept.clear()
                self.answers.clear()
            self.place = _place(st.query_params)  # the browser's Back may have restored these
            self.arrival = dict(self.place)
        self.page = page
        if "tab" in self.query():
            reload_store.put(
                self.tab, self.keep("packed tab", (self.doc.key, self.loaded), self._stored_bytes)
            )

    def _stored_bytes(self) -> bytes:
        doc, trace = replace(self.doc, repair=None), self.loaded
        return reload_store.packed(StoredTab(doc, trace and trace._replace(beside=doc.key)))

    def arrived_at(self) -> int:
        """The link's `step`, which is for films other than the run. Later calls give 0."""
        return _number(self.arrival.pop("step", "0")) or 0


# The file that `cclex app FILE` was started with.
opening: list[RawInput] = []
opening_cursor: list[Cursor] = []  # the step given with --step
opening_trace: list[TraceFile] = []  # if the file is a trace; `opening` then has its graph


def current() -> Session:
    if "session" not in st.session_state:
        st.session_state["session"] = _from_url()
    session: Session = st.session_state["session"]
    return session


def _number(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 10 else None


def _place(query: Mapping[str, str]) -> dict[str, str]:
    return {key: query[key] for key in ("show", "step") if key in query}


def _from_url() -> Session:
    raw_input = replace(opening[0]) if opening else None
    session = Session((raw_input and raw_input.doc) or samples()["figure-2"])
    session.raw_input = None if opening_trace else raw_input
    query = st.query_params
    if opening_cursor and not query:
        session.cursor = opening_cursor[0]
        return session
    if not query and (opening_trace or session.doc.answer):
        session.trace, session.opens_on = next(iter(opening_trace), None), Page.DEBUGGER
        return session
    if "tab" in query and (kept := reload_store.take(query["tab"])):
        session.doc, session.trace = kept
    elif "tab" in query and "g" not in query:
        session.greeting = _GONE.format("graph")
        return session
    elif "g" in query:
        session.greeting = _GONE.format("trace or answer") if "tab" in query else ""
        try:
            with within(worker_tasks.QUICK._replace(size=worker_tasks.APP.size)):
                session.doc = Document.from_graph(read_link(query["g"]))
        except CclexError as error:
            session.greeting = str(error)
            return session
    level, tick = (
        query.get("detail", "step" if "at" in query else "brief"),
        _number(query.get("at", "0")),
    )
    if level in LEVELS and tick is not None and _number(query.get("step", "0")) is not None:
        session.cursor = Cursor(level, tick)
        session.place = _place(query)
        session.arrival = dict(session.place)
    else:
        session.greeting = "The link’s step is damaged, so the run starts from its beginning."
    return session
