"""The operations of four searches, plotted against size, with the user's graph marked."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from cclex.engine.adjacency_lists import Adjacency, from_edges
from cclex.engine.lexdfs import lexdfs
from cclex.graph.document import Document
from cclex.run import operation_counts as counts
from cclex.run.recording import Problem, record
from cclex.scenes.highlights import Highlights
from cclex.scenes.palette import Role
from cclex.scenes.scene import Room, Scene, Sketch

SCAN, SORT, LINEAR, BREADTH = "LexDFS with a scan", "LexDFS with a sort", "CCLexDFS", "LexBFS"
_ROLES: dict[str, Role] = {SCAN: "alert", SORT: "neighbour", LINEAR: "current", BREADTH: "pulled"}


class Work(NamedTuple):
    size: int  # n + m
    operations: Mapping[str, int]  # by search; CCLexDFS is missing where it cannot run


def work_on(adjacency: Adjacency, ties: Sequence[int], problem: Problem | None) -> Work:
    n, order = len(adjacency), list(lexdfs(adjacency, ties))
    operations = {
        SCAN: n + sum(counts.naive_costs(adjacency, order)),
        SORT: n + sum(counts.fast_lexdfs_costs(adjacency, order)),
        BREADTH: n + sum(counts.lexbfs_costs(adjacency, order)),
    }
    if problem:
        operations[LINEAR] = sum(counts.by_phase(record(problem)).values())
    return Work(n + sum(map(len, adjacency)) // 2, operations)


@cache
def growing_graphs() -> list[Work]:
    """The work on graphs with n vertices in a row, each of them adjacent to the next √n."""
    found = []
    for reach in (2, 3, 4, 6, 8, 12, 16, 22):
        n = reach * reach
        edges = [(u, w) for u in range(n) for w in range(u + 1, min(n, u + reach + 1))]
        problem = Problem.of(range(n), from_edges(n, edges), range(n))
        found.append(work_on(problem.adjacency, problem.ties, problem))
    return found


def cost_plot(doc: Document, own: Work, room: Room) -> Scene:
    """Both scales are logarithmic. The height is divided by n + m, so linear time is level."""
    sketch, others = Sketch(doc, Highlights(), room), growing_graphs()
    is_narrow = room.width < 560
    left, right = 62, room.width - (12 if is_narrow else 216)
    top, bottom = 26, room.height - 42
    everything = [*others, own]
    sizes = [math.log10(work.size) for work in everything]
    rates = [math.log2(n / work.size) for work in everything for n in work.operations.values()]
    low, high = math.floor(min(rates)), math.ceil(max(rates))
    first, last = min(sizes) - 0.1, max(sizes) + 0.1

    def at(size: float, rate: float) -> tuple[float, float]:
        x = left + (right - left) * (math.log10(size) - first) / (last - first)
        return x, bottom - (bottom - top) * (math.log2(rate) - low) / (high - low)

    for power in range(low, high + 1):
        y = at(1, 2**power)[1]
        sketch.line(f"level{power}", (left, y), (right, y), "frame")
        sketch.text(f"level{power}", left - 6, y, f"{2**power:,}", "muted", 13, "end")
    for power in range(math.ceil(first), math.floor(last) + 1):
        sketch.text(f"size{power}", at(10**power, 1)[0], bottom + 12, f"{10**power:,}", "muted", 13)
    sketch.text("across", (left + right) / 2, bottom + 31, "size: vertices + edges", "muted", 14)
    sketch.text("up", 12, (top + bottom) / 2 + 58, "operations ÷ size", "muted", 14, "up")
    x = at(own.size, 1)[0]
    sketch.line("own", (x, top - 6), (x, bottom), "plain")
    sketch.text("own", min(x, right - 30), top - 16, "your graph", "plain", 14)
    key_x, key_y = (left, room.height + 12) if is_narrow else (right + 16, top)
    for name, role in _ROLES.items():
        line = [at(work.size, work.operations[name] / work.size) for work in others]
        for k, (start, end) in enumerate(pairwise(line)):
            sketch.line(f"{name}{k}", start, end, role)
        sketch.line(f"key {name}", (key_x, key_y), (key_x + 22, key_y), role)
        sketch.text(name, key_x + 28, key_y, name, role, 15, "start")
        note = "cannot run on your graph"
        if name in own.operations:
            y = at(own.size, own.operations[name] / own.size)[1]
            sketch.rect(f"dot {name}", "box", role, x - 5, y - 5, 10, 10)
            note = f"your graph: {own.operations[name]:,}"
        sketch.text(f"own {name}", key_x + 28, key_y + 18, note, "muted", 13, "start")
        key_y += 48
    return sketch.scene(
        "Operations against size. The lines are other graphs, not yours", key_y - 20
    )
