"""What a graph stands for, where the user's file says so: a timetable, prerequisites and so on."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from cclex.engine.adjacency_lists import Adjacency
from cclex.engine.labels_and_classes import partition_classes
from cclex.formats.common.origin_data import Intervals, Origin, Permutation, Poset
from cclex.graph import clash_graphs, origin_checks, repair_notes
from cclex.graph.document import Document

Subject: TypeAlias = Literal[
    "timetable", "weekly timetable", "intervals", "rows", "prerequisites", "rankings"
]
_DESCRIBED: dict[str, Subject] = {
    clash_graphs.WEEKLY: "weekly timetable",
    clash_graphs.ROWS: "rows",
}

_NOT_TO_ATTEND = (
    "Here two events are adjacent when they clash, so this answer does not say which events to "
    "attend. Independent set does."
)
# For the problems whose answer has no everyday meaning, but could be taken for a plan.
NOT_A_PLAN: dict[Subject, str] = {
    "timetable": _NOT_TO_ATTEND,
    "weekly timetable": _NOT_TO_ATTEND,
    "prerequisites": "Here two items are adjacent when neither must come before the other, so "
    "this answer is not a chain of prerequisites. Independent set gives the longest chain.",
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
        origin: Origin | None,
        adjacency: Adjacency,
        sigma: Sequence[int],
        is_repaired: bool,
    ) -> None:
        self.subject, self.origin, self.adjacency = subject, origin, adjacency
        self.order = origin.order if origin else range(len(sigma))
        self.place = {v: i for i, v in enumerate(self.order)}
        self.sigma_runs_along = bool(origin and origin_checks.runs_along(origin, adjacency, sigma))
        self.is_repaired = is_repaired

    @classmethod
    def of(
        cls, origin: Origin | None, description: str, adjacency: Adjacency, sigma: Sequence[int]
    ) -> "Terms | None":
        note, changes = repair_notes.split(description)
        subject = subject_of(origin, note)
        return cls(subject, origin, adjacency, sigma, bool(changes)) if subject else None

    @classmethod
    def of_document(cls, doc: Document) -> "Terms | None":
        return cls.of(doc.origin, doc.description, doc.adjacency, doc.problem.sigma)

    def latest_terms(self) -> list[list[int]]:
        """The items of each term, in the fewest terms. It follows the prerequisites, and not σ."""
        from_the_end = partition_classes(self.adjacency, self.order)
        terms: list[list[int]] = [[] for _ in range(max(from_the_end, default=0))]
        for v in self.order:
            terms[-from_the_end[v]].append(v)
        return terms

    def earliest_term(self) -> list[int]:
        """The first term, from 1, in which each item can be done."""
        return partition_classes(self.adjacency, self.order[::-1])

    def detail(self, v: int) -> str:
        return origin_checks.span_text(self.origin, v) if isinstance(self.origin, Intervals) else ""

    def in_own_order(self, vertices: Sequence[int]) -> list[int]:
        return sorted(vertices, key=self.place.__getitem__)


def subject_of(origin: Origin | None, note: str) -> Subject | None:
    if origin is None:
        return _DESCRIBED.get(note)
    if isinstance(origin, Poset):
        return "prerequisites"
    if isinstance(origin, Permutation):
        return "rankings"
    return "intervals" if origin.scale == "numbers" else "timetable"
