"""Timing a program on families of graphs at doubling sizes. `timings.py` judges the times."""

import math
import random
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from cclex.judge.large_cases import MOST_VERTICES, band, hub
from cclex.judge.programs import Output, Program, RunFailure
from cclex.judge.small_cases import Case
from cclex.judge.timings import (
    COMPARED,
    FEWEST,
    REPEATS,
    Family,
    Growth,
    Timing,
    compared,
    is_linear,
    is_measurable,
    looks_quadratic,
)

SECONDS = 30.0  # the time for all the timing; only a slow or slow-starting program needs it all
_SHARE = 1 / 8  # each family's share of that time, which is exceeded only to reach a verdict
_SMALLEST = 100  # vertices

# There is no dense family. A search through a bucket or a class costs at most √m, as both are
# cliques, and on dense graphs the caches slow a right program by as much as that.
_FAMILIES: dict[str, Callable[[int, random.Random], Case]] = {
    # Exposes O(n) work for each vertex or class, such as a scan, a count or clearing an array.
    "sparse graphs with many classes": partial(band, width=8),
    # Exposes a pivot that goes through its whole adjacency list for each class.
    "sparse graphs with one vertex adjacent to all": hub,
}


def measure_growth(
    program: Program,
    seed: int = 0,
    *,
    shuffle_vertices: bool = False,
    most_vertices: int = MOST_VERTICES,
    seconds: float = SECONDS,
    timeout: float = SECONDS,
    report: Callable[[str], object] = lambda _: None,
) -> Growth:
    """Times the program on each family of graphs, in about `seconds` at most.

    The program's answers are not checked. `shuffle_vertices` numbers the vertices at random, for a
    program that finds its own umbrella-free ordering.
    """
    deadline = time.monotonic() + seconds
    timer = _Timer(program, deadline, seconds * _SHARE, timeout)
    timer.time_start_up(5)
    if math.isinf(timer.start_up):
        return Growth(0.0, [])
    sizes = [most_vertices]
    while sizes[0] >= 2 * _SMALLEST:
        sizes.insert(0, sizes[0] // 2)

    def build(name: str, size: int) -> Case:
        rng = random.Random(seed)
        case = _FAMILIES[name](size, rng)
        report(f"timing {name}, on {case.n:,} vertices")
        if not shuffle_vertices:
            return case
        number = rng.sample(range(case.n), case.n)
        return Case(case.n, tuple((number[u], number[v]) for u, v in case.edges))

    families = []
    for name in _FAMILIES:
        family, cases = timer.time_each_size(name, partial(build, name), sizes)
        timer.confirm(family, cases)
        families.append(family)
        if is_linear(family, timer.start_up) is False:  # known quadratic, so finish soon
            timer.deadline = min(timer.deadline, time.monotonic() + 2 * timer.share)
    return Growth(timer.start_up, families)


@dataclass
class _Timer:
    program: Program
    deadline: float
    share: float  # seconds
    timeout: float  # for one run
    # The fastest run on one vertex. Too low an estimate only makes the growth look slower.
    start_up: float = math.inf

    def run(self, case: Case) -> Output | RunFailure:
        return self.program(case, min(self.timeout, max(1.0, self.deadline - time.monotonic())))

    def time_start_up(self, runs: int) -> None:
        enough = time.monotonic() + self.share / 2
        for _ in range(runs):
            result = self.run(Case(1, ()))
            if isinstance(result, RunFailure):
                return
            self.start_up = min(self.start_up, result.seconds)
            if time.monotonic() > enough:
                return

    def time_each_size(
        self, name: str, build: Callable[[int], Case], sizes: list[int]
    ) -> tuple[Family, list[Case]]:
        """Times one run at each size while time is left.

        Returns the timings, and the graphs of the last `COMPARED` timings so that they can be
        rerun.
        """
        end, k = time.monotonic() + self.share, 0
        family = Family(name, [])
        cases: list[Case] = []
        while k < len(sizes) and time.monotonic() < self.deadline:
            case = build(sizes[k])
            result = self.run(case)
            if isinstance(result, RunFailure):
                stopped = f"The timing ended at n = {case.n:,}. {result.cause.splitlines()[0]}"
                return replace(family, stopped=stopped), cases
            family.timings.append(Timing(case.n, len(case.edges), [result.seconds]))
            cases = [*cases[1 - COMPARED :], case]
            if not self._is_worth_doubling(family, end):
                break
            # While the time is nearly all start-up, skip every other size.
            idle = not is_measurable(family.timings[-1], self.start_up)
            k += 2 if idle and k + 2 <= len(sizes) - COMPARED else 1
        return family, cases

    def _is_worth_doubling(self, family: Family, end: float) -> bool:
        work, now = family.timings[-1].seconds[0] - self.start_up, time.monotonic()
        if is_linear(family, self.start_up):
            return self.start_up + 2 * work < end - now
        if len(compared(family, self.start_up)) < FEWEST:
            return self.start_up + 4 * work < self.deadline - now
        # If the program is quadratic, the next size takes four times as long. The smaller sizes
        # add a third to that, and every size is run REPEATS times.
        cost = REPEATS * (self.start_up + 4 * work * 4 / 3)
        if looks_quadratic(family, self.start_up):
            return cost < end - now
        return cost < (self.deadline - now) / 2

    def confirm(self, family: Family, cases: list[Case]) -> None:
        """Repeats the timings of the largest sizes, unless the family is linear or has too few.

        The sizes take turns, so that a busy spell on the machine slows them all alike.
        """
        for _ in range(REPEATS - 1):
            if len(compared(family, self.start_up)) < FEWEST or is_linear(family, self.start_up):
                return
            self.time_start_up(1)
            for timing, case in zip(reversed(family.timings), reversed(cases), strict=False):
                if time.monotonic() > self.deadline:
                    return
                result = self.run(case)
                if isinstance(result, RunFailure):
                    return
                timing.seconds.append(result.seconds)
