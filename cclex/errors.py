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
    """An error that is caused by particular vertices, which `vertices` lists."""

    def __init__(self, message: str, vertices: Iterable[Hashable] = ()) -> None:
        super().__init__(message)
        self.vertices = list(vertices)


class OrderError(VertexError):
    """An ordering leaves out or repeats `vertices`, or lists vertices that the graph lacks."""


class UmbrellaError(OrderError):
    """An ordering has an umbrella: for `vertices` = [a, b, c], the edge ac passes over b."""


class NotCocomparabilityError(VertexError):
    """The graph is not a cocomparability graph: every ordering of it has an umbrella.

    `vertices` lists a minimal forbidden subgraph. The subgraph on those vertices is not a
    cocomparability graph either, but becomes one if any of them is removed.
    """
