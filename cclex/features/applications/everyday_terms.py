"""What a graph stands for, where the user's file says so: a timetable, prerequisites and so on."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from cclex.engine.adjacency_lists import Adjacency
from cclex.formats.common.origin_data import Intervals, Origin, Permutation, Poset
from cclex.graph import clash_graphs, origin_checks
from cclex.graph.document import Document

Subject: TypeAlias = Literal[
    "timetable", "weekly timetable", "intervals", "rows", "prerequisites", "rankings"
]
_DESCRIBED: dict[str, Subject] = {
    clash_graphs.WEEKLY: "weekly timetable",
    clash_graphs.ROWS: "rows",
}


class Everyday(NamedTuple):
    """What a problem means for the user's file, and its answer as sets under headings."""

    question: str
    answer: str
    groups: Sequence[tuple[str, Sequence[int]]]


class Meaning(NamedTuple):
    """Templates for an `Everyday`. In `answer`, {k} is its size and {n} the number of vertices."""

    question: str
    answer: str

    def filled(self, k: int, n: int, groups: Sequence[tuple[str, Sequence[int]]]) -> Everyday:
        return Everyday(self.question, self.answer.format(k=f"{k:,}", n=f"{n:,}"), groups)


class Terms:
    """Describes vertices in terms of the user's own table, intervals, poset or permutation."""

    def __init__(
        self,
        subject: Subject,
        order: Sequence[int],
        origin: Origin | None = None,
        sigma_runs_along: bool = False,
    ) -> None:
        self.subject, self.origin, self.sigma_runs_along = subject, origin, sigma_runs_along
        self.place = {v: i for i, v in enumerate(order)}

    @classmethod
    def of(
        cls, origin: Origin | None, description: str, adjacency: Adjacency, sigma: Sequence[int]
    ) -> "Terms | None":
        if origin is None:
            subject = _DESCRIBED.get(description)
            return cls(subject, range(len(sigma))) if subject else None
        runs_along = origin_checks.runs_along(origin, adjacency, sigma)
        return cls(_subject(origin), origin.order, origin, runs_along)

    @classmethod
    def of_document(cls, doc: Document) -> "Terms | None":
        return cls.of(doc.origin, doc.note, doc.adjacency, doc.problem.sigma)

    def detail(self, v: int) -> str:
        return origin_checks.span_text(self.origin, v) if isinstance(self.origin, Intervals) else ""

    def in_own_order(self, vertices: Sequence[int]) -> list[int]:
        return sorted(vertices, key=self.place.__getitem__)


def _subject(origin: Origin) -> Subject:
    if isinstance(origin, Poset):
        return "prerequisites"
    if isinstance(origin, Permutation):
        return "rankings"
    return "intervals" if origin.scale == "numbers" else "timetable"
