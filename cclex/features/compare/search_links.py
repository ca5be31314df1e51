"""The `show` parameter of a link to two searches: `lexbfs-lexdfs`, or `lexbfs-lexdfs-START`."""

from typing import NamedTuple

from cclex.features.compare.moving_partition import CCLEXDFS, TITLES, SearchRun, tie_order
from cclex.graph.document import Document


class Chosen(NamedTuple):
    left: str = "lexbfs"
    right: str = "lexdfs"
    start: int | None = None

    @property
    def link(self) -> str:
        return "-".join(str(item) for item in self if item is not None)


def searches_for(doc: Document) -> list[str]:
    return [name for name in TITLES if name != CCLEXDFS or doc.order is not None]


def _vertex(doc: Document, text: str | None) -> int | None:
    return next((u for u in range(doc.n) if str(u) == text), None)


def read_link(doc: Document, show: str) -> Chosen | None:
    """The choice that `show` names, or None if it does not name two searches."""
    match show.split("-"):
        case [left, right, *start] if {left, right} <= TITLES.keys() and len(start) < 2:
            return Chosen(left, right, _vertex(doc, "".join(start)))
    return None


def read_lexdfs_link(doc: Document, show: str | None) -> Chosen:
    """A link with at most a start vertex shows LexDFS, beside CCLexDFS if that can start there."""
    start = _vertex(doc, show)
    if doc.order is not None:
        first = SearchRun(doc, CCLEXDFS, tie_order(doc, start)).order[:1]
        if start is None or first == [start]:
            return Chosen(CCLEXDFS, "lexdfs", start)
    return Chosen(start=start)
