"""Timing, and the tables that it is reported in."""

import gc
import os
import platform
import time
from collections.abc import Callable


def fastest(
    *jobs: Callable[[], object], rounds: int = 5, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """Seconds for each job. They take turns, so that a slow spell of the machine meets them all."""
    best = [float("inf")] * len(jobs)
    for _ in range(rounds):
        for k, job in enumerate(jobs):
            gc.collect()
            start = clock()
            job()
            best[k] = min(best[k], clock() - start)
    return best


def heading(*titles: str) -> None:
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    line(*titles)
    line(*["---"] * len(titles))


def line(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"
