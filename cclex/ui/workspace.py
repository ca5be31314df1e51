"""The workspace: all that the user has done in one tab, and nothing that can be computed again."""

import hashlib
import zlib
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple, TypeVar, cast

from cclex.graph.document import Document
from cclex.graph.raw_input import RawInput

R = TypeVar("R")

UNDO_DEPTH = 50
UNDO_SIZE = 200_000  # the most vertices and edges in the undo history, besides its latest graph
UNDO_BYTES = 20_000_000  # the same for the files that those graphs were read from
MOST_FIELDS = 200
FIELD_CHARACTERS = 3_000_000  # of all typed text together


class Cursor(NamedTuple):
    """A position in a film: a level of detail and a tick."""

    level: str = "brief"
    tick: int = 0


class TraceFile(NamedTuple):
    name: str
    packed: bytes
    size: int
    key: str
    beside: str  # the `graph_key` of the tab's graph at loading; another graph hides the trace

    @classmethod
    def of(cls, name: str, data: bytes, beside: Document) -> "TraceFile":
        key = hashlib.sha256(data).hexdigest()
        return cls(name, zlib.compress(data, 1), len(data), key, beside.graph_key)

    @property
    def data(self) -> bytes:
        return zlib.decompress(self.packed)


@dataclass(frozen=True, eq=False)
class HistoryEntry:
    """A graph, and the file that it goes back to, however it has been edited or repaired since."""

    doc: Document
    source: RawInput | None = None


@dataclass
class History:
    entries: list[HistoryEntry]
    index: int = 0

    @property
    def current(self) -> HistoryEntry:
        return self.entries[self.index]

    @property
    def can_undo(self) -> bool:
        return self.index > 0

    @property
    def can_redo(self) -> bool:
        return self.index + 1 < len(self.entries)

    def push(self, entry: HistoryEntry) -> None:
        """Makes `entry` current. The entry before it is always kept, whatever its size."""
        older = [old for old in self.entries[: self.index] if old.doc.playable][1 - UNDO_DEPTH :]
        while _is_too_large(older):
            del older[0]
        self.entries = [*older, self.current, entry]
        self.index = len(older) + 1


def _is_too_large(entries: list[HistoryEntry]) -> bool:
    files = {id(entry.source.data): len(entry.source.data) for entry in entries if entry.source}
    size = sum(entry.doc.n + len(entry.doc.edges) for entry in entries)
    return size > UNDO_SIZE or sum(files.values()) > UNDO_BYTES


@dataclass
class Choices:
    """What the user has typed and chosen. All but the trace is plain data that JSON can hold."""

    cursor: Cursor = field(default_factory=Cursor)  # in the run of the current graph
    cursors: dict[str, tuple[str, Cursor]] = field(default_factory=dict)  # by slot: film, cursor
    fields: dict[str, Any] = field(default_factory=dict)  # of widgets, where not the default
    records: dict[str, dict[str, Any]] = field(default_factory=dict)  # of features, by name
    accepted: list[str] = field(default_factory=list)  # keys of warnings that the user waved on
    trace: TraceFile | None = None
    browser: str = ""  # the cookie of the browser whose tab this is, once that is known

    def record(self, kind: type[R]) -> R:
        """A feature's record. `kind` is a dataclass of plain data, with a default for each field.

        Whatever is assigned to the record is in the workspace at once, as the two share one dict.
        """
        record = kind()
        kept = self.records.setdefault(kind.__name__, {})
        for name in (each.name for each in fields(cast("Any", kind))):
            kept.setdefault(name, getattr(record, name))
        record.__dict__ = kept
        return record

    def set_field(self, key: str, value: object, default: object) -> None:
        """Notes a widget's value. Past the limits, those that were changed longest ago go."""
        kept = {other: old for other, old in self.fields.items() if other != key}
        if value != default:
            kept[key] = value
        while len(kept) > 1 and (
            len(kept) > MOST_FIELDS
            or sum(len(text) for text in kept.values() if isinstance(text, str)) > FIELD_CHARACTERS
        ):
            del kept[next(iter(kept))]
        self.fields = kept


@dataclass
class Workspace:
    history: History
    choices: Choices = field(default_factory=Choices)
    offered: RawInput | None = None  # a file that is yet to be read, or that could not be read

    @classmethod
    def of(cls, doc: Document, source: RawInput | None = None) -> "Workspace":
        return cls(History([HistoryEntry(doc, source)]))

    @property
    def holds_work(self) -> bool:
        """Whether the user has done more here than a link would hold."""
        choices = self.choices
        return bool(self.history.entries[1:] or choices.fields or choices.accepted)
