"""`--task lexdfs` and `lexbfs`: that search on any graph, from any start and with any ties."""

import random
from abc import abstractmethod
from collections.abc import Sequence
from itertools import combinations
from typing import ClassVar

from cclex.engine.searches import SEARCHES, find_violation
from cclex.judge.programs import Output
from cclex.judge.small_cases import Case, all_cases, relabelled, shuffled_edges, tiny_graphs
from cclex.judge.tasks.base_task import Fault, Phase, Task, each_vertex_once


class _AnyGraphSearch(Task[list[int]]):
    phase: ClassVar[Phase]
    has_sigma = False

    @abstractmethod
    def cause(self, a: int, b: int, c: int) -> str:
        """Why a, b and c show that the output is not an ordering of this search."""

    def cases(self, seed: int) -> Sequence[Case]:
        rng = random.Random(seed)
        shapes = [
            *(Case(n, tuple((v, (v + 1) % n) for v in range(n))) for n in (5, 6, 9, 40)),
            *(Case(n, tuple((v, rng.randrange(v)) for v in range(1, n))) for n in (7, 15, 120)),
            *(case for case in all_cases(seed)[::4] if case.n > 4),
        ]
        sizes = (5, 6, 7, 8, 9, 10, 12, 14, 17, 22, 30, 45, 70)
        larger = [
            *(self.adapted(shuffled_edges(case, rng), rng) for case in shapes),
            *(_any_graph(n, share, rng) for n in sizes for share in (1.2 / n, 0.3, 0.5, 0.75)),
        ]
        return [*tiny_graphs(), *sorted(larger, key=lambda case: case.n)]

    def random_case(self, n: int, rng: random.Random) -> Case:
        return _any_graph(n, rng.uniform(0.03, 0.8), rng)

    def adapted(self, case: Case, rng: random.Random) -> Case:
        return relabelled(case, rng)

    def accepts(self, case: Case) -> bool:
        return True

    def read(self, case: Case, output: Output) -> list[int]:
        return each_vertex_once(case, output.words)

    def solve(self, case: Case) -> list[int]:
        return list(SEARCHES[self.name].run(case.adjacency, range(case.n)))

    def check(self, case: Case, answer: list[int]) -> Fault[list[int]] | None:
        adjacency, method = case.adjacency, SEARCHES[self.name]
        if (violation := find_violation(adjacency, answer, method)) is None:
            return None
        return Fault(self.phase, self.cause(*violation), list(method.run(adjacency, answer)))


class AnyLexDFS(_AnyGraphSearch):
    name = "lexdfs"
    phase = "lexdfs"
    summary = "any LexDFS ordering of any graph"
    is_timed = False

    def cause(self, a: int, b: int, c: int) -> str:
        return (
            "The output breaks the 4 point condition, which every LexDFS ordering meets. It has "
            f"{a}, {b} and {c} in that order, and {a} is adjacent to {c} but not to {b}. The "
            f"condition then needs a vertex between {a} and {b} that is adjacent to {b} but not "
            f"to {c}, and there is none. So {c} had a larger visit list than {b} when your "
            f"program visited {b}."
        )


class AnyLexBFS(_AnyGraphSearch):
    name = "lexbfs"
    phase = "lexbfs"
    summary = "any LexBFS ordering of any graph"

    def cause(self, a: int, b: int, c: int) -> str:
        return (
            "The output breaks the condition that every LexBFS ordering meets. It has "
            f"{a}, {b} and {c} in that order, and {a} is adjacent to {c} but not to {b}. The "
            f"condition then needs a vertex before {a} that is adjacent to {b} but not to {c}, "
            f"and there is none. So LexBFS must visit {c} before {b}."
        )


def _any_graph(n: int, share: float, rng: random.Random) -> Case:
    edges = tuple(pair for pair in combinations(range(n), 2) if rng.random() < share)
    return shuffled_edges(Case(n, edges), rng)
