"""What a task supplies: its graphs, its reading of the output, and its check."""

import random
from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence
from typing import Any, ClassVar, Generic, Literal, NamedTuple, TypeAlias, TypeVar

from cclex.engine.umbrella import find_umbrella
from cclex.errors import OrderError
from cclex.judge.programs import Output
from cclex.judge.small_cases import Case, all_cases, random_case, shuffled_edges
from cclex.vertex_names import positions_of

Words: TypeAlias = list[int | str]
Answer = TypeVar("Answer", list[int], list[list[int]])
Phase: TypeAlias = Literal[
    "output",
    "crash",
    "timeout",
    "layers",
    "refinement",
    "lexdfs",
    "lexbfs",
    "umbrella",
    "path",
    "minimum",
]


class Fault(NamedTuple, Generic[Answer]):
    """What is wrong with an answer. `expected` is a right answer, as near to it as can be found."""

    phase: Phase
    cause: str
    expected: Answer


class Task(ABC, Generic[Answer]):
    """A kind of program that `cclex test` can test: its input graphs, and how to check its output.

    Unless `has_sigma` is False, 0 … n-1 is an umbrella-free ordering of each input graph.
    """

    name: ClassVar[str]
    summary: ClassVar[str]  # completes “The program prints …”
    has_sigma: ClassVar[bool] = True  # whether 0 … n-1 is umbrella-free in each of its graphs
    is_timed: ClassVar[bool] = True  # whether a right program is expected to take linear time

    def cases(self, seed: int) -> Sequence[Case]:
        """The small graphs, with the smallest first."""
        return all_cases(seed)

    def random_case(self, n: int, rng: random.Random) -> Case:
        return self.adapted(shuffled_edges(random_case(n, rng.uniform(0.05, 0.5), rng), rng), rng)

    def adapted(self, case: Case, rng: random.Random) -> Case:
        """This task's input, made from a graph in which 0 … n-1 is umbrella-free."""
        return case

    def accepts(self, case: Case) -> bool:
        """Whether a saved graph is a valid input. Removing a vertex must keep an input valid."""
        return find_umbrella(case.adjacency, range(case.n)) is None

    def as_printed(self, output: Output) -> list[Any]:
        """The output in the shape of an answer, for a report. Its words need not be vertices."""
        return output.words

    @abstractmethod
    def read(self, case: Case, output: Output) -> Answer:
        """The program's answer. Raises `OrderError` if the output does not have the form of one."""

    @abstractmethod
    def solve(self, case: Case) -> Answer:
        """One right answer."""

    @abstractmethod
    def check(self, case: Case, answer: Answer) -> Fault[Answer] | None:
        """What is wrong with the answer, or None if it is right."""


def each_vertex_once(case: Case, words: Words) -> list[int]:
    if not words:
        raise OrderError("The output is empty.")
    index: dict[Hashable, int] = {v: v for v in range(case.n)}
    return positions_of(words, index, "The output")
