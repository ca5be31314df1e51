"""Timing a program on families of graphs at doubling sizes. `timings.py` judges the times."""

import math
import random
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import combinations

from cclex.judge.cases import Case
from cclex.judge.large_cases import MOST_VERTICES, band, hub, mixed
from cclex.judge.programs import Mishap, Program
from cclex.judge.timings import (
    COMPARED,
    REPEATS,
    Family,
    Growth,
    Timing,
    compared,
    is_linear,
    is_measurable,
)

SECONDS = 12.0  # for all the families
_SMALLEST = 100  # vertices


def near_clique(size: int, rng: random.Random) -> Case:
    """About 2·size edges. Half the vertices share a bucket, and change bucket once for each edge.

    Only vertices that are all adjacent can share a bucket or a class, so this family is dense.
    """
    n = 2 * math.isqrt(size)
    edges = ((u, v) for u, v in combinations(range(n), 2) if v < n - 1 or u >= n // 2)
    return mixed(n, edges, rng)


_FAMILIES: dict[str, Callable[[int, random.Random], Case]] = {
    # Shows work on all the vertices for each vertex or class: a scan, a count, an array cleared.
    "sparse graphs with many classes": partial(band, width=8),
    # Shows a pivot that goes through its whole adjacency list for each class.
    "sparse graphs with one vertex adjacent to all": hub,
    # Shows a search through a bucket, a class or an adjacency list for each edge.
    "dense graphs with two large classes": near_clique,
}


def measure_growth(
    program: Program,
    seed: int = 0,
    *,
    shuffle_vertices: bool = False,
    most_vertices: int = MOST_VERTICES,
    seconds: float = SECONDS,
    report: Callable[[str], object] = lambda _: None,
) -> Growth:
    """Takes about `seconds` at most, however slow the program is. Its answers are not checked.

    With `shuffle_vertices`, 0 … n-1 is not umbrella-free: for a program that finds its own order.
    """
    deadline = time.monotonic() + seconds
    start_up = _start_up(program, seconds)
    if start_up is None:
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
    for done, name in enumerate(_FAMILIES):
        share = (deadline - time.monotonic()) / (len(_FAMILIES) - done)
        timer = _FamilyTimer(program, name, start_up, deadline)
        timer.climb(partial(build, name), sizes, share)
        timer.confirm()
        families.append(timer.family)
    return Growth(start_up, families)


def _start_up(program: Program, seconds: float) -> float | None:
    """The least of a few runs. Too low an estimate can only make the growth look gentler."""
    times: list[float] = []
    enough = time.monotonic() + seconds / 10
    while not times or (len(times) < 5 and time.monotonic() < enough):
        result = program(Case(1, ()), seconds)
        if isinstance(result, Mishap):
            break
        times.append(result.seconds)
    return min(times, default=None)


class _FamilyTimer:
    def __init__(self, program: Program, name: str, start_up: float, deadline: float) -> None:
        self.program, self.start_up, self.deadline = program, start_up, deadline
        self.family = Family(name, [])
        self.cases: list[Case] = []  # those of the last few timings

    def climb(self, build: Callable[[int], Case], sizes: list[int], share: float) -> None:
        """Goes up the sizes while the next one, with its repeats, should fit in `share` seconds."""
        end, k, timings = time.monotonic() + share, 0, self.family.timings
        while k < len(sizes) and time.monotonic() < self.deadline:
            case = build(sizes[k])
            result = self.program(case, self._time_left)
            if isinstance(result, Mishap):
                stopped = f"The timing ended at n = {case.n:,}. {result.cause.splitlines()[0]}"
                self.family = replace(self.family, stopped=stopped)
                return
            timings.append(Timing(case.n, len(case.edges), [result.seconds]))
            self.cases = [*self.cases[1 - COMPARED :], case]
            if self._cost_of_doubling() > end - time.monotonic():
                return
            # While start-up is all that shows, every other size will do.
            idle = not is_measurable(timings[-1], self.start_up)
            k += 2 if idle and k + 2 <= len(sizes) - COMPARED else 1

    def confirm(self) -> None:
        """Runs the largest sizes again in turn, so that a slow spell of the machine meets all."""
        for _ in range(REPEATS - 1):
            timings = compared(self.family, self.start_up)
            if len(timings) < COMPARED - 1 or is_linear(self.family, self.start_up):
                return
            for timing, case in zip(reversed(timings), reversed(self.cases), strict=False):
                if time.monotonic() > self.deadline:
                    return
                result = self.program(case, self._time_left)
                if isinstance(result, Mishap):
                    return
                timing.seconds.append(result.seconds)

    @property
    def _time_left(self) -> float:
        return max(1.0, self.deadline - time.monotonic())

    def _cost_of_doubling(self) -> float:
        work = self.family.timings[-1].seconds[0] - self.start_up
        if is_linear(self.family, self.start_up):
            return self.start_up + 3 * work
        if len(compared(self.family, self.start_up)) < COMPARED:
            return self.start_up + 4 * work  # with no further size, repeats could confirm nothing
        # Four times the work, a third more for the smaller sizes, and all of it repeated.
        return REPEATS * (self.start_up + 4 * work * 4 / 3)
