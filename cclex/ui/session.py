"""One browser tab while it is open: its workspace, and the films and jobs that serve it."""

import hashlib
import secrets
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple, TypeVar, cast

from cclex.graph.document import Document
from cclex.graph.raw_input import RawInput
from cclex.ui import reload_store
from cclex.ui.page_list import Page
from cclex.ui.worker import Job
from cclex.ui.workspace import Choices, Cursor, History, HistoryEntry, TraceFile, Workspace

T = TypeVar("T")

_FILMS_KEPT_UP_TO = 10_000  # vertices and edges; above this, a change of page drops the films
_MOST_ACCEPTED = 200

# The address names the stored workspace as `tab=KEY`. If the server no longer has it, what follows
# the key tells what has been lost. A key alone stands for a graph, trace or answer.
NOTHING_MORE, SOME_WORK = ".0", ".1"


class Greeting(NamedTuple):
    """Tells what could not be restored from the address that opened the tab."""

    kind: Literal["error", "warning", "info"]
    title: str
    text: str


@dataclass
class Session:
    workspace: Workspace
    greeting: Greeting | None = None
    page: str = ""
    opens_on: Page | None = None  # a page to switch to, for the given file or a link in a page
    onward: dict[str, str] = field(default_factory=dict)  # the next page's `arrival`
    place: dict[str, str] = field(default_factory=dict)  # the address's parameters for this page
    arrival: dict[str, str] = field(default_factory=dict)  # those of a link, until they are used
    offered_trace: TraceFile | None = None  # until the Debugger has read it
    scenes: dict[str, list[str]] = field(default_factory=dict)  # scene names last wanted, by slot
    widgets: dict[str, tuple[object, object]] = field(default_factory=dict)  # see kept_widgets
    job: Job[Any] | None = None
    halted: tuple[str, str] = ("", "")  # the key of a cancelled or failed job, and the message
    answers: dict[str, Callable[[Mapping[str, object]], str]] = field(default_factory=dict)
    seeks: int = 0  # how often `seek` has been called
    heard: float = 0  # when the browser last reported a cursor, by its own clock
    secret: str = field(default_factory=secrets.token_urlsafe)  # its id in component_route
    resumes: str = ""  # the secret of the lost session whose place this one has taken
    tab: str = field(default_factory=lambda: secrets.token_urlsafe(12))  # its key in reload_store
    _kept: dict[str, tuple[Hashable, object]] = field(default_factory=dict)

    @property
    def history(self) -> History:
        return self.workspace.history

    @property
    def choices(self) -> Choices:
        return self.workspace.choices

    @property
    def doc(self) -> Document:
        return self.history.current.doc

    @property
    def source(self) -> RawInput | None:
        """The file that the graph goes back to, with its reading."""
        return self.history.current.source

    @property
    def cursor(self) -> Cursor:
        return self.choices.cursor

    @cursor.setter
    def cursor(self, cursor: Cursor) -> None:
        self.choices.cursor = cursor

    @property
    def loaded(self) -> TraceFile | None:
        trace = self.choices.trace
        return trace if trace and trace.beside == self.doc.graph_key else None

    def record(self, kind: type[T]) -> T:
        """A feature's record in the workspace. See `Choices.record`."""
        return self.choices.record(kind)

    def open(self, doc: Document, source: RawInput | None = None) -> None:
        """Goes on to another graph."""
        before = self.doc
        self.history.push(HistoryEntry(doc, source))
        self._graph_changed(before)

    def change(self, doc: Document) -> None:
        """Goes on to an edit or a repair of the current graph, which keeps that graph's source."""
        self.open(doc, self.source)

    def undo(self) -> None:
        if self.history.can_undo:
            self.history.index -= 1
            self._graph_changed(self.history.entries[self.history.index + 1].doc)

    def redo(self) -> None:
        if self.history.can_redo:
            self.history.index += 1
            self._graph_changed(self.history.entries[self.history.index - 1].doc)

    def _graph_changed(self, before: Document) -> None:
        """The step is kept if the run is the same, as it is after a vertex has been dragged."""
        runs = [(doc.edges, doc.n, doc.sigma, doc.run_ties) for doc in (before, self.doc)]
        if runs[0] != runs[1]:
            self.cursor = Cursor("brief" if self.cursor.level == "step" else self.cursor.level)
        self.greeting = self.workspace.offered = None
        self.store()

    def seek(self, cursor: Cursor) -> None:
        """Sends the run's player to `cursor`, wherever the browser remembers having left it."""
        self.cursor = cursor
        self.seeks += 1

    def set_plus(self, plus: bool) -> None:
        """Turns LexDFS⁺ ties on or off. The cursor stays, so that the two runs can be compared."""
        entry = HistoryEntry(replace(self.doc, plus=plus), self.source)
        self.history.entries[self.history.index] = entry
        self.store()

    def accept(self, warning: str) -> None:
        """Notes that the user has seen the warning with this key, and wants to go on."""
        self.choices.accepted = [*self.choices.accepted[1 - _MOST_ACCEPTED :], warning]

    def has_accepted(self, warning: str) -> bool:
        return warning in self.choices.accepted

    @property
    def umbrella_warning(self) -> str:
        """The key of the warning that this graph's σ has an umbrella."""
        return hashlib.sha256(ascii((self.doc.graph_key, self.doc.sigma)).encode()).hexdigest()[:20]

    def store(self) -> None:
        reload_store.put(self.tab, self.workspace)

    def stop_job(self) -> None:
        if self.job:
            self.job.stop()
        self.job = None

    def keep(self, slot: str, key: Hashable, make: Callable[[], T]) -> T:
        """The result of `make()`, cached in `slot` until `key` changes. A slot holds one value."""
        if slot not in self._kept or self._kept[slot][0] != key:
            self._kept[slot] = (key, make())
        return cast("T", self._kept[slot][1])

    def query(self) -> dict[str, str]:
        """The address's parameters that open this graph at this step, with this workspace."""
        graph = {"g": self.doc.link} if self.doc.link else {}
        ending = SOME_WORK if self.workspace.holds_work else NOTHING_MORE
        tab = self.tab + ("" if self.loaded or self.doc.answer or not graph else ending)
        return graph | {"tab": tab, "detail": self.cursor.level, "at": str(self.cursor.tick)}

    def url(self) -> dict[str, str]:
        """The parameters of `query`, plus those that select what the current page shows."""
        return self.query() | self.place

    def enter(self, page: str) -> None:
        """Starts a run of `page`. After Back, the workspace holds, and not the older address."""
        if self.page not in ("", page):
            self.stop_job()
            if self.doc.n + len(self.doc.edges) > _FILMS_KEPT_UP_TO:
                self._kept.clear()
                self.answers.clear()
            self.place, self.arrival, self.onward, self.greeting = {}, self.onward, {}, None
        self.page = page
        self.store()

    def follow_link(self, page: Page, show: str) -> None:
        """For a callback: goes to `page` as a link with this `show` would, but in this session."""
        self.opens_on, self.onward = page, {"show": show}

    def from_link(self, name: str) -> str | None:
        """A parameter, such as "show", of the link that opened the tab. Later calls give None."""
        return self.arrival.pop(name, None)
