"""The cost of the exact search that answers for a timetable on which τ cannot be used.

Give numbers of rows as arguments to time other sizes than the app's limit.
"""

import random
import statistics
import sys
import time
from collections.abc import Callable
from itertools import combinations

from benchmarks.measure import duration, heading, line
from cclex.engine.adjacency_lists import Adjacency, from_edges
from cclex.features.applications.whole_table import MOST_ROWS, most_without_a_clash

TABLES = 10
PATTERNS = [("MWF", 50), ("TR", 75), ("MW", 75), ("MTWR", 50), *((day, 170) for day in "MTWRF")]
Meetings = list[tuple[str, int, int]]  # the day, and the start and end in minutes


def usual(rng: random.Random) -> Meetings:
    days, length = rng.choice(PATTERNS)
    start = rng.randrange(8 * 60, 18 * 60, 30)
    return [(day, start, start + length) for day in days]


def any_days(rng: random.Random) -> Meetings:
    start, length = rng.randrange(8 * 60, 18 * 60, 30), rng.choice((50, 75, 110))
    return [(day, start, start + length) for day in rng.sample("MTWRF", rng.randint(1, 3))]


def any_times(rng: random.Random) -> Meetings:
    starts = {day: rng.randrange(8 * 60, 18 * 60, 30) for day in rng.sample("MTWRF", 2)}
    return [(day, start, start + 90) for day, start in starts.items()]


KINDS: dict[str, Callable[[random.Random], Meetings]] = {
    "usual patterns, such as MWF and TR": usual,
    "one to three random days, at one time": any_days,
    "two meetings at unrelated times": any_times,
}


def clashes(rows: list[Meetings]) -> Adjacency:
    edges = [
        (u, v)
        for u, v in combinations(range(len(rows)), 2)
        if any(d == e and a < y and x < b for d, a, b in rows[u] for e, x, y in rows[v])
    ]
    return from_edges(len(rows), edges)


def main() -> None:
    heading("Timetable", "Rows", "Median", "Slowest")
    for rows in [*map(int, sys.argv[1:])] or [MOST_ROWS // 2, MOST_ROWS]:
        for name, meetings in KINDS.items():
            times = []
            for rng in map(random.Random, range(TABLES)):
                adjacency = clashes([meetings(rng) for _ in range(rows)])
                start = time.process_time()
                most_without_a_clash(adjacency)
                times.append(time.process_time() - start)
            line(name, rows, duration(statistics.median(times)), duration(max(times)))


if __name__ == "__main__":
    main()
