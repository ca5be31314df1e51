"""How large a file may be. Each check is made before the memory is taken."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from cclex.errors import FormatError

MAX_BYTES = 100_000_000
MAX_VERTICES = 1_000_000
MAX_EDGES = 5_000_000
MAX_DEPTH = 100
_BYTES_PER_PART = 8
_PARTS_ALWAYS_ALLOWED = 100_000


class Limits(NamedTuple):
    """`size` is in bytes, also after unpacking. `edges` are counted before repeats are merged."""

    size: int
    vertices: int
    edges: int


class TooLargeError(FormatError):
    """A file or a link that passes a limit on its size, or on what it expands to."""


_DEFAULTS = Limits(MAX_BYTES, MAX_VERTICES, MAX_EDGES)
_current = ContextVar("limits", default=_DEFAULTS)


def current() -> Limits:
    return _current.get()


@contextmanager
def within(limits: Limits) -> Iterator[None]:
    """Tightens the limits for what this thread reads inside the block. It never loosens one."""
    token = _current.set(Limits(*map(min, limits, current())))
    try:
        yield
    finally:
        _current.reset(token)


def check_bytes(count: int, what: str = "The file") -> None:
    if count > (most := current().size):
        size = f"{most:,} bytes" if most % 10**6 else f"{most // 10**6} MB"
        raise TooLargeError(f"{what} is larger than the limit of {size}.")


def check_vertices(count: int, line: int | None = None) -> None:
    if count > (most := current().vertices):
        raise TooLargeError(
            f"The graph has more than the limit of {most:,} vertices. Give a smaller part of it.",
            line,
        )


def check_edges(count: int, line: int | None = None) -> None:
    if count > (most := current().edges):
        raise TooLargeError(
            f"The graph has more than the limit of {most:,} edges. Give a smaller part of it.", line
        )


def most_parts() -> int | None:
    """How many lines, cells, brackets or tags a reader may hold. Only a tightened size sets this.

    A part takes hundreds of bytes once it is parsed, and as few as two in the file.
    """
    size = current().size
    return max(size // _BYTES_PER_PART, _PARTS_ALWAYS_ALLOWED) if size < MAX_BYTES else None


def check_parts(count: int, what: str) -> None:
    if (most := most_parts()) and count > most:
        raise TooLargeError(f"The file has more than the limit of {most:,} {what}.")


def check_depth(depth: int, line: int | None = None) -> None:
    if depth > MAX_DEPTH:
        raise FormatError(
            f"The file is nested deeper than the limit of {MAX_DEPTH} levels. Check for brackets "
            "or tags that are never closed.",
            line,
        )
