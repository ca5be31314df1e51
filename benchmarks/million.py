"""The commands on a million edges in shuffled order: time and peak memory. Linux only."""

import os
import random
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmarks.measure import duration, heading, line
from benchmarks.shapes import SHAPES

SIZES = {"band": 214_000, "path": 1_000_000, "star": 1_000_000}


def write(shape: str, path: Path) -> int:
    edges = list(SHAPES[shape](SIZES[shape]).edges)
    random.Random(0).shuffle(edges)
    path.write_text("".join(f"{u} {v}\n" for u, v in edges))
    return len(edges)


def run(command: str, path: Path) -> tuple[float, int]:
    """Seconds and megabytes."""
    start, quiet = time.perf_counter(), subprocess.DEVNULL
    words = [sys.executable, "-m", "cclex", command, str(path)]
    child = subprocess.Popen(words, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise SystemExit(f"cclex {command} failed")
    return time.perf_counter() - start, usage.ru_maxrss * 1024 // 10**6


if __name__ == "__main__":
    heading("Command", "Shape", "Vertices", "Edges", "Time", "Peak memory")
    with tempfile.TemporaryDirectory() as folder:
        for shape, n in SIZES.items():
            path = Path(folder, f"{shape}.txt")
            # Elsewhere, because a child's peak memory starts from that of its parent.
            with ProcessPoolExecutor(1) as pool:
                m = pool.submit(write, shape, path).result()
            for command in ("order", "trace") if shape == "band" else ("order",):
                seconds, peak = run(command, path)
                line(
                    f"`cclex {command}`", shape, f"{n:,}", f"{m:,}", duration(seconds), f"{peak} MB"
                )
