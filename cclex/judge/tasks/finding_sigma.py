"""`--task order`: an umbrella-free ordering of a cocomparability graph, numbered at random."""

import random
from collections.abc import Sequence

from cclex.engine.first_ordering import ccorder
from cclex.engine.umbrella import find_umbrella
from cclex.judge.programs import Output
from cclex.judge.small_cases import Case, all_cases, relabelled, tiny_graphs
from cclex.judge.tasks.base_task import Fault, Task, each_vertex_once


class FindingSigma(Task[list[int]]):
    name = "order"
    summary = "an umbrella-free ordering sigma of a shuffled cocomparability graph"
    has_sigma = False
    is_timed = False

    def cases(self, seed: int) -> Sequence[Case]:
        """All graphs of up to four vertices (none is forbidden), then larger ones renumbered."""
        rng = random.Random(seed)
        larger = (self.adapted(case, rng) for case in all_cases(seed) if case.n > 4)
        return [*tiny_graphs(), *larger]

    def adapted(self, case: Case, rng: random.Random) -> Case:
        return relabelled(case, rng)

    def accepts(self, case: Case) -> bool:
        return ccorder(case.adjacency) is not None

    def read(self, case: Case, output: Output) -> list[int]:
        return each_vertex_once(case, output.words)

    def solve(self, case: Case) -> list[int]:
        sigma = ccorder(case.adjacency)
        assert sigma is not None
        return sigma

    def check(self, case: Case, answer: list[int]) -> Fault[list[int]] | None:
        if (umbrella := find_umbrella(case.adjacency, answer)) is None:
            return None
        a, b, c = umbrella
        cause = (
            f"The output has an umbrella: {a} and {c} are adjacent, and {b} lies between them but "
            "is adjacent to neither. In an umbrella-free ordering, every vertex between the two "
            "ends of an edge is adjacent to at least one of them."
        )
        return Fault("umbrella", cause, self.solve(case))
