"""Keeps on the server a graph or trace that is too large for the URL, so it survives a reload."""

import hashlib
import pickle
import threading
import time
import zlib
from typing import NamedTuple

from cclex.model.document import Document

BUDGET = 200_000_000  # bytes, for all tabs; past it the oldest go
LIFETIME = 24 * 3600  # seconds since a tab last used it


class TraceFile(NamedTuple):
    name: str
    data: bytes
    key: str
    beside: str  # the key of the session's graph; choosing another puts the trace away

    @classmethod
    def of(cls, name: str, data: bytes, beside: Document) -> "TraceFile":
        return cls(name, data, hashlib.sha256(data).hexdigest(), beside.key)


class StoredTab(NamedTuple):
    doc: Document
    trace: TraceFile | None


_shelf: dict[str, tuple[float, bytes]] = {}  # oldest first
_lock = threading.Lock()


def packed(tab: StoredTab) -> bytes:
    return zlib.compress(pickle.dumps(tab), 1)


def put(key: str, parcel: bytes) -> None:
    with _lock:
        _shelf.pop(key, None)
        _shelf[key] = (now := time.monotonic(), parcel)
        total = sum(len(data) for _, data in _shelf.values())
        for oldest, (used, data) in list(_shelf.items())[:-1]:
            if total <= BUDGET and now - used < LIFETIME:
                break
            del _shelf[oldest]
            total -= len(data)


def take(key: str) -> StoredTab | None:
    """A copy. Only what `packed` made in this process is ever unpickled."""
    found = _shelf.get(key)
    tab: StoredTab | None = pickle.loads(zlib.decompress(found[1])) if found else None
    return tab
