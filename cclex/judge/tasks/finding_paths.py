"""`--task paths`: the fewest disjoint paths that hold every vertex, one path on each line."""

from itertools import pairwise

from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.linear_applications import path_cover
from cclex.judge.programs import Output
from cclex.judge.small_cases import Case
from cclex.judge.tasks.base_task import Fault, Task, Words, each_vertex_once
from cclex.vertex_names import count


class FindingPaths(Task[list[list[int]]]):
    name = "paths"
    summary = "a minimum path cover, one path on each line"

    def as_printed(self, output: Output) -> list[Words]:
        return output.lines

    def read(self, case: Case, output: Output) -> list[list[int]]:
        each_vertex_once(case, output.words)
        return [list(map(int, line)) for line in output.lines]

    def solve(self, case: Case) -> list[list[int]]:
        adjacency = case.adjacency
        return path_cover(adjacency, joined(cclexdfs(adjacency, range(case.n))))

    def check(self, case: Case, answer: list[list[int]]) -> Fault[list[list[int]]] | None:
        edges, best = set(case.edges), self.solve(case)
        for number, path in enumerate(answer, 1):
            for u, v in pairwise(path):
                if (u, v) not in edges and (v, u) not in edges:
                    cause = (
                        f"In path {number} of the output, {v} follows {u}, but they are not "
                        "adjacent. Each line of the output must be one path of the graph."
                    )
                    return Fault("path", cause, best)
        if len(answer) == len(best):
            return None
        cause = (
            f"The output covers the graph with {count(len(answer), 'path')}, but it can be covered "
            f"with {count(len(best), 'path')}, so the cover is not a minimum one."
        )
        return Fault("minimum", cause, best)
