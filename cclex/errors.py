"""The errors raised for bad input. Their messages are plain text, fit to show to a user."""

from collections.abc import Hashable, Iterable


class CclexError(ValueError):
    """Bad input of any kind."""


class FormatError(CclexError):
    """A file that cannot be read. `line` counts from 1, and is None where there is no line."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause if line is None else f"Line {line}: {cause}")
        self.cause = cause
        self.line = line


class VertexError(CclexError):
    """A fault that the given `vertices` show."""

    def __init__(self, message: str, vertices: Iterable[Hashable] = ()) -> None:
        super().__init__(message)
        self.vertices = list(vertices)


class OrderError(VertexError):
    """An ordering that misses, repeats or invents `vertices`."""


class UmbrellaError(OrderError):
    """An ordering in which the edge ac flies over b, for `vertices` = [a, b, c]."""


class NotCocomparabilityError(VertexError):
    """`vertices` induces a minimal graph that is not a cocomparability graph."""
