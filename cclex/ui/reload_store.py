"""Keeps each tab's workspace on the server, so that it survives a reload."""

import copy
import io
import pickle
import threading
import time
import zlib
from dataclasses import fields
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from cclex.graph.document import Document
from cclex.graph.raw_input import RawInput
from cclex.ui.workspace import Choices, History, HistoryEntry, Workspace

BUDGET = 200_000_000  # bytes for all tabs together
LIFETIME = 24 * 3600  # seconds for which a workspace is kept after its tab last stored it
_OVERHEAD = 2_000  # bytes that even an empty workspace takes


class _Stored(NamedTuple):
    time: float
    entries: tuple[tuple[bytes, bytes], ...]  # the graph and the source of each, packed
    current: int
    offered: bytes
    choices: Choices  # the tab's own object, so that no change to it can be missed
    size: int
    has_lost_history: bool = False


class Restored(NamedTuple):
    workspace: Workspace
    has_lost_history: bool


_stored: dict[str, _Stored] = {}  # by the tab's key, oldest first
_packed: WeakKeyDictionary[HistoryEntry | RawInput, bytes] = WeakKeyDictionary()
_lock = threading.Lock()


class _Packer(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """Leaves out a document's cached properties, which are larger than the document."""
        if isinstance(value, Document):
            return Document, tuple(getattr(value, each.name) for each in fields(value))
        return NotImplemented


def _pack(value: object) -> bytes:
    _Packer(stream := io.BytesIO()).dump(value)
    return zlib.compress(stream.getbuffer(), 1)


def _pack_once(owner: HistoryEntry | RawInput | None, value: object) -> bytes:
    if owner is None:
        return b""
    if owner not in _packed:
        _packed[owner] = _pack(value)
    return _packed[owner]


def _unpack(packed: bytes) -> Any:
    """Unpickling is safe here, because the store holds only what `_pack` made in this process."""
    return pickle.loads(zlib.decompress(packed)) if packed else None


def _measured(stored: _Stored) -> _Stored:
    parts = {part for entry in stored.entries for part in entry} | {stored.offered}
    texts = [text for text in stored.choices.fields.values() if isinstance(text, str)]
    trace = stored.choices.trace
    size = sum(map(len, (*parts, *texts))) + (len(trace.packed) if trace else 0)
    return stored._replace(size=size + _OVERHEAD)


def put(key: str, workspace: Workspace) -> None:
    history, offered = workspace.history, workspace.offered
    entries = tuple(
        (_pack_once(entry, entry.doc), _pack_once(entry.source, entry.source))
        for entry in history.entries
    )
    failed = _pack_once(offered, offered) if offered and offered.error else b""
    stored = _Stored(time.monotonic(), entries, history.index, failed, workspace.choices, 0)
    with _lock:
        _stored.pop(key, None)
        _stored[key] = _measured(stored)
        _make_room(stored.time)


def _make_room(now: float) -> None:
    """Drops what is too old. Past the budget, the oldest undo histories go before any graph."""
    while now - _stored[oldest := next(iter(_stored))].time >= LIFETIME:
        del _stored[oldest]
    excess = sum(stored.size for stored in _stored.values()) - BUDGET
    others = list(_stored)[:-1] if excess > 0 else []
    for key in others:
        if excess > 0 and (old := _stored[key]).entries[1:]:
            only = (old.entries[old.current],)
            _stored[key] = _measured(old._replace(entries=only, current=0, has_lost_history=True))
            excess -= old.size - _stored[key].size
    for key in others:
        if excess > 0:
            excess -= _stored.pop(key).size


def take(key: str) -> Restored | None:
    """A copy of the workspace that is stored under `key`, or None."""
    if (stored := _stored.get(key)) is None:
        return None
    sources = {packed: _unpack(packed) for packed in {source for _, source in stored.entries}}
    entries = [HistoryEntry(_unpack(doc), sources[source]) for doc, source in stored.entries]
    history, choices = History(entries, stored.current), copy.deepcopy(stored.choices)
    return Restored(Workspace(history, choices, _unpack(stored.offered)), stored.has_lost_history)
