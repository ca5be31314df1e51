"""Shrinking a large graph on which a program fails, and saying whether its size is the cause."""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from cclex.engine.gc_pause import gc_paused
from cclex.judge.size_limits import graph_sizes, sizes_of
from cclex.judge.small_cases import Case

_Failure = TypeVar("_Failure")

_TINY = 12  # vertices: a failure on so few has nothing to do with size
_SMALL = 150  # in a graph of up to this many vertices, each vertex is tried for removal
_STRETCHES = 8  # in a larger graph, only ranges of at least n // _STRETCHES vertices are


@dataclass(frozen=True)
class Shrunk(Generic[_Failure]):
    case: Case
    failure: _Failure
    note: str  # sentences about the size, or ""


def shrink_large(
    case: Case,
    failure: _Failure,
    attempt: Callable[[Case], _Failure | None],
    passed: Iterable[Case] = (),
    seconds: float = 20,
    report: Callable[[str], object] = lambda _: None,
    has_classes: bool = True,
) -> Shrunk[_Failure]:
    """Shrinks a large failing graph for up to `seconds`, and notes if its size is the cause.

    `attempt` runs the program, and returns a failure or None for a pass, or raises TimeoutError.
    The graphs that `passed` rule out some sizes as the cause. Without `has_classes`, the note gives
    only the numbers of vertices and edges and the largest degree.
    """
    shrinker = _Shrinker(case, failure, attempt, time.monotonic() + seconds, report)
    notes = []
    try:
        shrinker.cut_end(from_left=False)
        shrinker.cut_end(from_left=True)
        shrinker.cut_stretches()
        shrinker.cut_end(from_left=False)
    except _OutOfTimeError:
        notes.append("Time ran out while shrinking.")
    if shrinker.case.n > _TINY:
        measure = sizes_of if has_classes else graph_sizes
        notes[:0] = _size_notes(shrinker.case, shrinker.passing_start, passed, measure)
    return Shrunk(shrinker.case, shrinker.failure, " ".join(notes))


class _OutOfTimeError(Exception):
    pass


@dataclass
class _Shrinker(Generic[_Failure]):
    case: Case
    failure: _Failure
    attempt: Callable[[Case], _Failure | None]
    deadline: float
    report: Callable[[str], object]
    passing_start: Case | None = None  # the longest prefix of `case` that is known to pass

    def remove(self, start: int, stop: int) -> bool:
        """Removes the vertices start … stop − 1 if the program still fails, and says if it did."""
        if time.monotonic() > self.deadline:
            raise _OutOfTimeError
        self.report(f"shrinking a failure on {self.case.n:,} vertices")
        smaller, is_end = self.case.without(range(start, stop)), stop >= self.case.n
        try:
            failure = self.attempt(smaller)
        except TimeoutError:
            return False
        known = self.passing_start.n if self.passing_start else 0
        if failure is None:
            if is_end and smaller.n > known:
                self.passing_start = smaller
            return False
        if start < known or smaller.n <= known:
            self.passing_start = None
        self.case, self.failure = smaller, failure
        return True

    def cut_end(self, from_left: bool) -> None:
        """Removes as many vertices as it can from one end of the graph, by binary search."""

        def keep(count: int) -> bool:
            n = self.case.n
            return self.remove(0, n - count) if from_left else self.remove(count, n)

        # Runs are slow, so give up if neither half of the graph nor one vertex can be removed.
        if self.case.n < 2 or not (keep(self.case.n // 2) or keep(self.case.n - 1)):
            return
        too_few = 0
        while self.case.n - too_few > 1:
            if not keep(middle := (too_few + self.case.n) // 2):
                too_few = middle

    def cut_stretches(self) -> None:
        """Removes ever shorter ranges of vertices, down to single vertices in a small graph."""
        size = self.case.n // 2
        while size and (self.case.n <= _SMALL or size >= self.case.n // _STRETCHES):
            start, before = 0, self.case.n
            while start < self.case.n and size < self.case.n:
                if not self.remove(start, start + size):
                    start += size
            if size > 1 or self.case.n == before:
                size //= 2


def _size_notes(
    case: Case,
    start: Case | None,
    passed: Iterable[Case],
    measure: Callable[[Case], dict[str, int]],
) -> list[str]:
    notes, others = [], list(passed)
    if start:
        notes.append(
            f"Your program passes on the first {start.n:,} vertices of this graph and fails on "
            f"the first {case.n:,}."
        )
        others.append(start)
    with gc_paused():
        own, theirs = measure(case), [measure(other) for other in others]
    if not theirs:
        return notes
    most = {name: max(sizes[name] for sizes in theirs) for name in own}
    beyond = [
        f"{name} is {own[name]:,}, against {most[name]:,}" for name in own if own[name] > most[name]
    ]
    if beyond:
        notes.append(
            "Size is the likely cause: look for an array of fixed length, an integer type that is "
            "too narrow, or deep recursion. Compared with the most in the graphs that passed "
            f"before, {'; '.join(beyond)}."
        )
    else:  # a graph may pass by luck, when what was lost made no difference to the order
        counts = "; ".join(f"{name} is {count:,}" for name, count in own.items())
        notes.append(
            "No smaller graph was found that fails, so look for a limit in your program that one "
            f"of this graph’s counts exceeds: {counts}."
        )
    return notes
