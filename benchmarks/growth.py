"""What `cclex test` says of the growth of linear and of slow programs. It needs g++.

With a path as its argument, it also records the timings there, for the tests of the decision.
"""

import json
import subprocess
import sys
import tempfile
import time
from dataclasses import asdict
from pathlib import Path

from benchmarks.measure import duration, heading, line
from cclex.judge.growth import measure_growth
from cclex.judge.programs import command
from cclex.judge.timings import Family, compared, exponent

HERE = Path(__file__).parent
SWITCHES = (
    *("", "TREE_SETS", "SCAN_LABELS", "COUNT_NON_NEIGHBOURS"),
    *("CLEAR_PER_CLASS", "SCAN_ADJACENCY", "SEARCH_BUCKET", "SCAN_CLASS"),
)
MISTAKES = ("", "scan-labels", "count-non-neighbours", "search-bucket")


def compiled(switch: str, folder: str) -> str:
    path = str(Path(folder, f"pointers{switch}"))
    flags = [f"-D{switch}"] if switch else []
    source = str(HERE / "pointers.cpp")
    subprocess.run(["g++", "-std=c++17", "-O2", *flags, "-o", path, source], check=True)
    return path


def power(family: Family, start_up: float) -> str:
    timings = compared(family, start_up)
    return f"{exponent(timings[0], timings[-1], start_up):.2f}" if len(timings) > 1 else ""


def main(record: str = "") -> None:
    heading("Program", "Many classes", "One vertex adjacent to all", "`linear`", "Took")
    recorded = {}
    with tempfile.TemporaryDirectory() as folder:
        programs = {f"C++ {switch}": [compiled(switch, folder)] for switch in SWITCHES}
        for mistake in MISTAKES:
            programs[f"Python {mistake}"] = [sys.executable, str(HERE / "lists.py"), mistake]
        for name, words in programs.items():
            start = time.monotonic()
            growth = measure_growth(command(words))
            powers = (power(family, growth.start_up) for family in growth.families)
            took = duration(time.monotonic() - start)
            line(name.strip(), *powers, json.dumps(growth.linear), took)
            recorded[name.strip()] = asdict(growth)
    if record:
        rounded = json.loads(json.dumps(recorded), parse_float=lambda text: round(float(text), 5))
        Path(record).write_text("".join(f"{json.dumps(row)}\n" for row in rounded.items()))


if __name__ == "__main__":
    main(*sys.argv[1:])
