"""Finding a graph on which a program goes wrong, shrinking it, and saying what is wrong there."""

import random
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, islice
from typing import Any

from cclex.errors import OrderError
from cclex.judge.debugging_output import has_debugging_output
from cclex.judge.large_cases import MOST_VERTICES, large_cases
from cclex.judge.large_shrinking import shrink_large
from cclex.judge.mistake_diagnosis import diagnose, likely_ties
from cclex.judge.programs import Program, RunFailure
from cclex.judge.size_limits import graph_sizes, limit_note, sizes_of
from cclex.judge.small_cases import LARGEST_SMALL, Case, cases_exposing_mistakes, random_case
from cclex.judge.tasks.base_task import Phase, Task
from cclex.judge.tasks.finding_paths import FindingPaths
from cclex.judge.tasks.finding_tau import FindingTau
from cclex.vertex_names import vertex_count

TIMEOUT = 10.0  # seconds for one graph
_SHRINKING_SECONDS = 80  # for shrinking a failure on a small graph
_DIAGNOSIS_SECONDS = 20  # for looking for a common mistake
_SPOT_CHECKS = (3, 6, 9, 14, 25)  # sizes of the random graphs tried if a large saved graph fails
_LARGEST_EXTRA = 60  # the most vertices in a random graph that is added to reach `Effort.cases`
_SHOWN_EDGES = 200
_SPARE_WORDS = 200  # a malformed output is cut to n plus this many words, or lines of paths


@dataclass(frozen=True)
class Failure:
    """A graph on the vertices 0 … `vertices` - 1, on which a program went wrong.

    `got` is the program's answer, or None if it gave none. `expected` is a right answer, if
    possible near to `got`. Both are lists of vertices, or for a path cover lists of paths.
    """

    vertices: int
    edges: list[tuple[int, int]]
    sigma: list[int]
    expected: list[Any]
    got: list[Any] | None
    phase: Phase
    cause: str

    def __repr__(self) -> str:
        edges = self.edges if len(self.edges) <= _SHOWN_EDGES else f"({len(self.edges):,} of them)"
        return f"<Failure on {self.vertices} vertices with edges {edges}: {self.cause}>"


@dataclass(frozen=True)
class Effort:
    """The limits of a search. `cases` is how many graphs to try, or None for all of the task's."""

    seed: int = 0
    timeout: float = TIMEOUT
    cases: int | None = None
    most_vertices: int = MOST_VERTICES


def case_of(failure: Failure) -> Case:
    return Case(failure.vertices, tuple(failure.edges))


class Search:
    def __init__(
        self,
        program: Program,
        task: Task[Any],
        effort: Effort,
        report: Callable[[str], object] = lambda _: None,
    ) -> None:
        self.program, self.task, self.effort, self.report = program, task, effort, report
        self.cases = 0  # how many graphs were tried, including the graph that failed
        self.passed: list[Case] = []
        self.too_slow: list[int] = []  # the sizes of the large graphs that gave no answer
        self.failed_saved: Case | None = None  # the saved graph that failed, before shrinking
        self.slowest = 0.0  # seconds: the longest run on a small graph that did not time out
        self.orders: dict[Case, list[int]] = {}  # the program's tau for each small graph
        self.has_passed: dict[Case, bool] = {}  # for each small graph tried, also while shrinking
        self.run_failures = 0
        self.with_debugging: set[Case] = set()  # the graphs on which it printed debugging output
        self.diagnosis = ""  # sentences on the likely cause: a common mistake, or the graph's size

    def run(self, saved: Sequence[Case] = ()) -> Failure | None:
        """The first failure found, shrunk and explained, or None if the program passes.

        The `saved` graphs are tried first, and count in `cases` only if one of them fails.
        """
        for earlier in saved:
            if failure := self._retest(earlier):
                self.cases, self.failed_saved = 1, earlier
                return failure
        for case, description in islice(self._graphs(), self.effort.cases):
            self.report(f"graph {self.cases + 1}, with {vertex_count(case.n)}")
            failure = self._try(case, self.effort.timeout)
            if failure and failure.phase == "timeout" and case.n > LARGEST_SMALL:
                self.too_slow.append(case.n)
                continue
            self.cases += 1
            if failure and case.n > LARGEST_SMALL:
                shrunk = self._shrunk_large(failure)
                if not isinstance(self.task, FindingTau):  # the description speaks of classes
                    description = f"a graph of {vertex_count(case.n)}"
                return _with_remark(shrunk, f"It first failed on {description}.")
            if failure:
                return self._explained(failure)
            self.passed.append(case)
        return None

    def ties(self, failure: Failure) -> list[int] | None:
        """The tie order that the program seems to use, or None if the task has no free ties."""
        if not isinstance(self.task, FindingTau) or self.task.plus:
            return None
        case = case_of(failure)
        own = {case: failure.got} if failure.got and failure.phase != "output" else {}
        return likely_ties(self.orders | own, case) or failure.sigma[::-1]

    @property
    def time_limit(self) -> float:
        """The seconds allowed for a run once a failure is known, so that a hang ends sooner."""
        return min(self.effort.timeout, max(1.0, 5 * self.slowest))

    def _retest(self, earlier: Case) -> Failure | None:
        """The failure on a saved graph, shrunk and explained afresh.

        Nothing that an earlier test found is reused, as two bugs can give the same wrong answer.
        """
        self.report("trying the saved counterexample")
        is_large = earlier.n > LARGEST_SMALL
        failure = self._try(earlier, self.effort.timeout)
        if failure is None or (is_large and failure.phase == "timeout"):
            return None
        if not is_large:
            return self._explained(failure)
        # If a small graph fails too, leave it to the ordinary search: it is easier to debug.
        rng = random.Random(self.effort.seed)
        small = [self.task.random_case(n, rng) for n in _SPOT_CHECKS]
        if any(self._try(case, self.time_limit) for case in small):
            return None
        self.passed += small
        return self._shrunk_large(failure)

    def _graphs(self) -> Iterator[tuple[Case, str]]:
        """The graphs to try, in order, each with a description ("" for a small graph).

        Once a large graph has timed out, the later large graphs are only added to `too_slow`.
        """
        task, effort, rng = self.task, self.effort, random.Random(self.effort.seed)
        small = [case for case in task.cases(effort.seed) if case.n <= effort.most_vertices]
        yield from ((case, "") for case in _evenly_spaced(small, effort.cases or len(small)))
        for large in large_cases(effort.seed, effort.most_vertices):
            if self.too_slow:
                self.too_slow.append(large.n)
            else:
                yield task.adapted(large.build(), rng), large.description
        most = min(effort.most_vertices, _LARGEST_EXTRA)
        for _ in count() if effort.cases else ():
            yield task.random_case(rng.randint(min(5, most), most), rng), ""

    def _try(self, case: Case, seconds: float) -> Failure | None:
        failure = self._judged_run(case, seconds)
        if case.n <= LARGEST_SMALL:
            self.has_passed[case] = failure is None
        return failure

    def _judged_run(self, case: Case, seconds: float) -> Failure | None:
        start, is_small = time.monotonic(), case.n <= LARGEST_SMALL
        output = self.program(case, seconds)
        if is_small and not (isinstance(output, RunFailure) and output.phase == "timeout"):
            self.slowest = max(self.slowest, time.monotonic() - start)
        if isinstance(output, RunFailure):
            return self._failed_run(case, None, output)
        try:
            answer = self.task.read(case, output)
        except OrderError as error:
            if has_debugging_output(output, case.n, isinstance(self.task, FindingPaths)):
                self.with_debugging.add(case)
            got = self.task.as_printed(output)[: case.n + _SPARE_WORDS]
            return self._failed_run(case, got, RunFailure("output", str(error)))
        if is_small and isinstance(self.task, FindingTau):
            self.orders[case] = answer
        if (fault := self.task.check(case, answer)) is None:
            return None
        graph = (case.n, list(case.edges), list(range(case.n)))
        return Failure(*graph, fault.expected, answer, fault.phase, fault.cause)

    def _failed_run(self, case: Case, got: list[Any] | None, run_failure: RunFailure) -> Failure:
        self.run_failures += 1
        graph = (case.n, list(case.edges), list(range(case.n)))
        return Failure(*graph, self.task.solve(case), got, run_failure.phase, run_failure.cause)

    def _explained(self, failure: Failure) -> Failure:
        failure = self._shrunk(failure)
        if failure.phase in ("layers", "refinement"):
            self.diagnosis = self._diagnosis()
        if not self.diagnosis and failure.phase != "timeout":
            self.diagnosis = limit_note(case_of(failure), self.has_passed, self._sizes)
        return _with_remark(failure, self.diagnosis)

    def _sizes(self, case: Case) -> dict[str, int]:
        """The graph's counts. The sub-classes depend on the ties, so it uses the program's."""
        if isinstance(self.task, FindingTau):
            return sizes_of(case, self.orders.get(case))
        return graph_sizes(case)

    def _shrunk_large(self, failure: Failure) -> Failure:
        def attempt(case: Case) -> Failure | None:
            found = self._try(case, self.effort.timeout)
            if found and found.phase == "timeout":
                raise TimeoutError
            return found

        shrunk = shrink_large(
            case_of(failure),
            failure,
            attempt,
            self.passed,
            report=self.report,
            has_classes=isinstance(self.task, FindingTau),
        )
        self.diagnosis = shrunk.note
        return _with_remark(shrunk.failure, shrunk.note)

    def _shrunk(self, failure: Failure) -> Failure:
        """The failure on a minimal graph. Ever shorter ranges of vertices are tried for removal."""
        case = case_of(failure)
        deadline, size, passing = time.monotonic() + _SHRINKING_SECONDS, case.n // 2, set()
        while size:
            self.report(f"shrinking a failure on {case.n} vertices")
            for start in range(0, case.n, size):
                smaller = case.without(range(start, start + size))
                if time.monotonic() > deadline:
                    return _with_remark(failure, "Time ran out while the graph was being shrunk.")
                if smaller not in passing and (found := self._try(smaller, self.time_limit)):
                    case, failure, size = smaller, found, min(size, smaller.n // 2)
                    break
                passing.add(smaller)
            else:
                size //= 2
        return failure

    def _diagnosis(self) -> str:
        """Sentences on what explains all the program's orderings, or "" if nothing does.

        It first runs the program on the graphs that tell the common mistakes apart.
        """
        rng, deadline = random.Random(self.effort.seed), time.monotonic() + _DIAGNOSIS_SECONDS
        larger = [random_case(n, share, rng) for n in range(9, 21) for share in (0.15, 0.3)]
        probes = [*cases_exposing_mistakes(), *larger]
        allowed = [case for case in probes if case.n <= self.effort.most_vertices]
        for k, case in enumerate(allowed, 1):
            self.report(f"looking for a common mistake, {k} of {len(allowed)}")
            if case not in self.orders:
                self._try(case, self.time_limit)
            if self.run_failures or time.monotonic() > deadline:
                return ""
        return diagnose(
            self.orders, name_mistakes=all(c in self.orders for c in cases_exposing_mistakes())
        )


def _with_remark(failure: Failure, remark: str) -> Failure:
    return replace(failure, cause=f"{failure.cause}\n{remark}") if remark else failure


def _evenly_spaced(cases: Sequence[Case], most: int) -> list[Case]:
    """At most `most` of the cases, evenly spaced, because the first few would all be tiny."""
    most = min(most, len(cases))
    return [cases[(k + 1) * len(cases) // most - 1] for k in range(most)]
