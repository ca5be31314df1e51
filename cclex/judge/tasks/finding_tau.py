"""The default task: the ordering tau that the paper's algorithm gives from sigma."""

from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.judge.order_checks import first_difference_from_right
from cclex.judge.programs import Output
from cclex.judge.small_cases import Case
from cclex.judge.tasks.base_task import Fault, Task, each_vertex_once


class FindingTau(Task[list[int]]):
    name = "cclexdfs"
    summary = "the ordering tau of the paper's algorithm"

    def __init__(self, plus: bool = False) -> None:
        self.plus = plus

    def read(self, case: Case, output: Output) -> list[int]:
        return each_vertex_once(case, output.words)

    def solve(self, case: Case) -> list[int]:
        return joined(cclexdfs(case.adjacency, range(case.n)))

    def check(self, case: Case, answer: list[int]) -> Fault[list[int]] | None:
        sigma = range(case.n)
        found = first_difference_from_right(
            case.adjacency, sigma, answer, list(map(str, sigma)), self.plus
        )
        return Fault(found.phase, found.cause, found.expected) if found else None
