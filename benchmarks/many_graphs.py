"""`--all` on many graphs of 8 vertices, against a plain loop over the library. It needs Linux."""

import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import networkx as nx

from benchmarks.measure import duration, heading, line

_CALLS = {
    "check": ["cocomparability_order"],
    "order": ["lexdfs"],
    "solve": [
        "minimum_path_cover",
        "maximum_independent_set",
        "minimum_clique_cover",
        "maximum_matching",
    ],
}


def plain_loop(command: str, path: str) -> None:
    import cclex

    functions = [getattr(cclex, name) for name in _CALLS[command]]
    with open(path, "rb") as file:
        for text in file:
            graph = nx.from_graph6_bytes(text.strip())
            try:
                print([function(graph) for function in functions])
            except cclex.NotCocomparabilityError as error:
                print(error.vertices)


def cost(*words: str) -> tuple[float, float]:
    """The CPU seconds and the peak megabytes of a Python process, with its start-up."""
    nowhere = subprocess.DEVNULL
    with subprocess.Popen([sys.executable, "-m", *words], stdout=nowhere, stderr=nowhere) as run:
        _, status, usage = os.wait4(run.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1)
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(folder: Path) -> None:
    rng, few, many = random.Random(0), folder / "few.g6", folder / "many.g6"
    graphs = (nx.gnp_random_graph(8, 0.5, rng) for _ in range(1000))
    few.write_bytes(b"".join(nx.to_graph6_bytes(graph, header=False) for graph in graphs))
    many.write_bytes(few.read_bytes() * 10)
    heading("Command", "`--all`", "Plain loop", "Ratio", "Memory for 1,000", "For 10,000")
    for command in _CALLS:
        _, small = cost("cclex", command, str(few), "--all")
        ours, large = cost("cclex", command, str(many), "--all")
        plain, _ = cost("benchmarks.many_graphs", command, str(many))
        times = duration(ours), duration(plain), f"{ours / plain:.2f}"
        line(f"`{command}`", *times, f"{small:.1f} MB", f"{large:.1f} MB")


if __name__ == "__main__":
    if sys.argv[1:]:
        plain_loop(*sys.argv[1:])
    else:
        with tempfile.TemporaryDirectory() as name:
            main(Path(name))
