"""Keeps on the server a graph or trace that is too large for the URL, so it survives a reload."""

import hashlib
import pickle
import threading
import time
import zlib
from typing import NamedTuple

from cclex.graph.document import Document

BUDGET = 200_000_000  # bytes for all tabs together; beyond this, the oldest entries are dropped
LIFETIME = 24 * 3600  # seconds for which an entry is kept after its tab last stored it


class TraceFile(NamedTuple):
    name: str
    data: bytes
    key: str
    beside: str  # the key of the session's graph at loading; with another graph the trace is hidden

    @classmethod
    def of(cls, name: str, data: bytes, beside: Document) -> "TraceFile":
        return cls(name, data, hashlib.sha256(data).hexdigest(), beside.key)


class StoredTab(NamedTuple):
    doc: Document
    trace: TraceFile | None


_stored: dict[str, tuple[float, bytes]] = {}  # time stored and bytes, by tab, oldest first
_lock = threading.Lock()


def packed(tab: StoredTab) -> bytes:
    return zlib.compress(pickle.dumps(tab), 1)


def put(key: str, packed_tab: bytes) -> None:
    with _lock:
        _stored.pop(key, None)
        _stored[key] = (now := time.monotonic(), packed_tab)
        total = sum(len(data) for _, data in _stored.values())
        for oldest, (used, data) in list(_stored.items())[:-1]:
            if total <= BUDGET and now - used < LIFETIME:
                break
            del _stored[oldest]
            total -= len(data)


def take(key: str) -> StoredTab | None:
    """A copy of the tab stored under `key`, or None.

    Unpickling is safe here, because the store holds only what `packed` made in this process.
    """
    found = _stored.get(key)
    tab: StoredTab | None = pickle.loads(zlib.decompress(found[1])) if found else None
    return tab
