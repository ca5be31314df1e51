"""Decides from recorded timings whether a program's running time is linear or quadratic.

A linear program slows down for each vertex and edge as its graph outgrows the processor's caches,
and a busy machine adds to any one timing. So there is a wide gap between what counts as linear
and what counts as quadratic, and timings that fall in it give no verdict.
"""

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import pairwise

COMPARED = 4  # how many of a family's largest sizes are compared: three doublings
FEWEST = 3  # the fewest measurable sizes that give a verdict
REPEATS = 3  # runs at each of those sizes, before a program is called quadratic
_LEAST_SECONDS = 0.002
# The largest exponents of n + m that count as linear. Over three doublings, 1.3 is 15 times.
_LINEAR = 1.3
_LINEAR_LAST = 1.5  # in the last doubling, where a small quadratic term shows first
# By the number of doublings, the least exponents that count as quadratic: over all the doublings
# (12 and 28 times the time), and in each. One jump, as a graph outgrows a cache, fails the latter.
_QUADRATIC = {2: (1.8, 1.6), 3: (1.6, 1.25)}


@dataclass(frozen=True)
class Timing:
    vertices: int
    edges: int
    seconds: list[float]  # of each run, start-up included


@dataclass(frozen=True)
class Family:
    name: str
    timings: list[Timing]  # in rising size
    stopped: str | None = None  # what went wrong in a run, if that ended the timing


def is_measurable(timing: Timing, start_up: float) -> bool:
    """Whether the run took clearly longer than the program's start-up time, which varies."""
    return min(timing.seconds) - start_up >= max(_LEAST_SECONDS, start_up / 2)


def compared(family: Family, start_up: float) -> list[Timing]:
    """The last `COMPARED` timings, without any up to the last that is too short to measure."""
    found: list[Timing] = []
    for timing in reversed(family.timings[-COMPARED:]):
        if not is_measurable(timing, start_up):
            break
        found.insert(0, timing)
    return found


def _factors(small: Timing, large: Timing, start_up: float) -> tuple[float, float]:
    """The factors by which n + m and the time grow. Each time is the fastest run less start-up."""
    size = (large.vertices + large.edges) / (small.vertices + small.edges)
    return size, (min(large.seconds) - start_up) / (min(small.seconds) - start_up)


def exponent(small: Timing, large: Timing, start_up: float) -> float:
    size, time = _factors(small, large, start_up)
    return math.log(time, size)


def _exponents(timings: Sequence[Timing], start_up: float) -> tuple[float, list[float]]:
    each = [exponent(small, large, start_up) for small, large in pairwise(timings)]
    return exponent(timings[0], timings[-1], start_up), each


def looks_quadratic(family: Family, start_up: float) -> bool:
    """Whether the timings so far grow quadratically, even if they have not been repeated."""
    timings = compared(family, start_up)
    if len(timings) < FEWEST:
        return False
    overall, each = _exponents(timings, start_up)
    least_overall, least_each = _QUADRATIC[len(each)]
    return overall >= least_overall and min(each) >= least_each


def is_linear(family: Family, start_up: float) -> bool | None:
    timings = compared(family, start_up)
    if len(timings) < FEWEST:
        return None
    if looks_quadratic(family, start_up):
        return False if all(len(timing.seconds) >= REPEATS for timing in timings) else None
    overall, each = _exponents(timings, start_up)
    # A run that was cut off may have been the one to show a steeper growth.
    if overall <= _LINEAR and each[-1] <= _LINEAR_LAST and not family.stopped:
        return True
    return None


@dataclass(frozen=True)
class Growth:
    start_up: float  # seconds, on a graph of one vertex
    families: Sequence[Family]

    @property
    def linear(self) -> bool | None:
        """False if any family is quadratic, True if all are linear, and otherwise None."""
        verdicts = {is_linear(family, self.start_up) for family in self.families}
        if False in verdicts:
            return False
        return True if verdicts == {True} else None

    @property
    def summary(self) -> str:
        if not self.families:
            return "The running time could not be measured: the program failed on one vertex."
        if self.linear is None:
            verdict = "The timings cannot tell whether the running time grows linearly."
        elif self.linear:
            verdict = "The running time grows about linearly."
        else:
            slow = next(f for f in self.families if is_linear(f, self.start_up) is False)
            verdict = f"The running time {self._verdict(slow)} on {slow.name}."
        method = f"These times leave out {_duration(self.start_up)} for starting the program."
        lines = [line for family in self.families for line in self._lines(family)]
        return "\n".join([f"{verdict} {method}", *lines])

    def as_json(self) -> dict[str, object]:
        families = [{**asdict(f), "linear": is_linear(f, self.start_up)} for f in self.families]
        return {
            "linear": self.linear,
            "summary": self.summary,
            "start_up": self.start_up,
            "families": families,
        }

    def _verdict(self, family: Family) -> str:
        timings, linear = compared(family, self.start_up), is_linear(family, self.start_up)
        if linear:
            return "grows about linearly"
        if len(timings) < FEWEST:
            return "ran too quickly to be timed; larger graphs would be needed"
        if linear is None:
            return "has times that do not show how it grows"
        power = exponent(timings[0], timings[-1], self.start_up)
        return "grows about as n²" if power < 2.5 else "grows even faster than n²"

    def _lines(self, family: Family) -> list[str]:
        lines = [f"  On {family.name}, it {self._verdict(family)}."]
        timings = compared(family, self.start_up)
        if len(timings) > 1:
            size, time = _factors(timings[0], timings[-1], self.start_up)
            lines[0] += f" With n + m {size:.1f} times as large, it takes {time:.1f} times as long."
        is_undecided = len(timings) >= FEWEST and is_linear(family, self.start_up) is None
        if is_undecided and not family.stopped:
            lines[0] += " A busy machine or a full processor cache slows a linear program too."
        times = (
            f"n = {t.vertices:,}: {_duration(min(t.seconds) - self.start_up)}" for t in timings
        )
        if timings:
            lines.append(f"    {'; '.join(times)}")
        if family.stopped:
            lines.append(f"    {family.stopped}")
        return lines


def _duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"
