"""What a graph stands for, where the user's file says so: a timetable, prerequisites and so on."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from cclex.engine.adjacency_lists import Adjacency
from cclex.formats.common.origin_data import Intervals, Origin, Permutation, Poset
from cclex.model import origin_checks

Subject: TypeAlias = Literal["timetable", "intervals", "prerequisites", "rankings"]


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
    """Describes vertices in terms of the user's own intervals, poset or permutation."""

    def __init__(self, origin: Origin, sigma_runs_along: bool) -> None:
        self.origin, self.sigma_runs_along = origin, sigma_runs_along
        self.place = {v: i for i, v in enumerate(origin.order)}

    @classmethod
    def of(
        cls, origin: Origin | None, adjacency: Adjacency, sigma: Sequence[int]
    ) -> "Terms | None":
        return cls(origin, origin_checks.runs_along(origin, adjacency, sigma)) if origin else None

    @property
    def subject(self) -> Subject:
        if isinstance(self.origin, Poset):
            return "prerequisites"
        if isinstance(self.origin, Permutation):
            return "rankings"
        return "intervals" if self.origin.scale == "numbers" else "timetable"

    def detail(self, v: int) -> str:
        return origin_checks.span_text(self.origin, v) if isinstance(self.origin, Intervals) else ""

    def in_own_order(self, vertices: Sequence[int]) -> list[int]:
        return sorted(vertices, key=self.place.__getitem__)
