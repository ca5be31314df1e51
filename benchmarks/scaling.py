"""The whole of `lexdfs(G)` from shuffled vertices, at one size and at ten times that."""

from functools import partial

import cclex
from benchmarks.measure import duration, fastest, heading, line
from benchmarks.shapes import SHAPES, shuffled

if __name__ == "__main__":
    heading("Shape", "n + m", "Time", "n + m", "Time", "Ratio")
    for name, make in SHAPES.items():
        graphs = [shuffled(make(n)) for n in (10_000, 100_000)]
        sizes = [f"{len(graph) + graph.number_of_edges():,}" for graph in graphs]
        small, large = fastest(*(partial(cclex.lexdfs, graph) for graph in graphs))
        line(name, sizes[0], duration(small), sizes[1], duration(large), f"{large / small:.1f}")
