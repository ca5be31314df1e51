"""How large a file may be. Each check is made before the memory is taken."""

from cclex.errors import FormatError

MAX_BYTES = 100_000_000
MAX_VERTICES = 1_000_000
MAX_EDGES = 5_000_000
MAX_DEPTH = 100


def check_bytes(count: int, what: str = "The file") -> None:
    if count > MAX_BYTES:
        raise FormatError(f"{what} is larger than the limit of {MAX_BYTES // 10**6} MB.")


def check_vertices(count: int, line: int | None = None) -> None:
    if count > MAX_VERTICES:
        raise FormatError(f"The graph has more than the limit of {MAX_VERTICES:,} vertices.", line)


def check_edges(count: int, line: int | None = None) -> None:
    if count > MAX_EDGES:
        raise FormatError(f"The graph has more than the limit of {MAX_EDGES:,} edges.", line)


def check_depth(depth: int, line: int | None = None) -> None:
    if depth > MAX_DEPTH:
        raise FormatError(f"The file is nested deeper than the limit of {MAX_DEPTH} levels.", line)
