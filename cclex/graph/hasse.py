"""The Hasse diagram of a poset, in rows, by Sugiyama's method.

A line that crosses a row gets a slot in that row, like a narrow vertex, so that no line runs behind
a vertex.
"""

import math
import random
from collections.abc import Sequence
from itertools import accumulate, combinations, pairwise
from typing import NamedTuple

from cclex.engine.adjacency_lists import Adjacency, inverse

_SLOT = 7  # the width of a passing line's slot
_APART = 8  # the least gap between two vertices
_EFFORT = 60_000  # about how many pairs of lines are compared in a sweep, over all starts


class Diagram(NamedTuple):
    """A laid-out Hasse diagram. Numbers below n are vertices, and the others are slots of lines."""

    rows: list[list[int]]  # from the top
    xs: list[float]  # of the centres
    lines: list[list[int]]  # each from its upper end down
    width: float


def covers(adjacency: Adjacency, sigma: Sequence[int]) -> list[tuple[int, int]]:
    """The cover pairs (u, v) of the poset where u < v if u is before v and not adjacent to it."""
    position = inverse(sigma)
    everything = (1 << len(sigma)) - 1
    above = [
        (everything ^ sum(1 << position[u] for u in adjacency[v])) >> (i + 1) << (i + 1)
        for i, v in enumerate(sigma)
    ]
    found = []
    for v, rest in zip(sigma, above, strict=True):
        while rest:
            j = (rest & -rest).bit_length() - 1
            found.append((v, sigma[j]))
            rest &= ~(above[j] | 1 << j)
    return found


def diagram(
    layers: Sequence[Sequence[int]],
    pairs: Sequence[tuple[int, int]],
    widths: Sequence[float],
    room: float,
) -> Diagram:
    """Lays out the cover `pairs` (lower, upper). A layer wider than `room` takes several rows."""
    rows = _rows(layers, pairs, widths, room)
    row_of = {v: k for k, row in enumerate(rows) for v in row}
    sizes, lines = [width + _APART for width in widths], []
    for lower, upper in pairs:
        line = [upper]
        for k in range(row_of[upper] + 1, row_of[lower]):
            rows[k].append(len(sizes))
            line.append(len(sizes))
            sizes.append(_SLOT)
        lines.append([*line, lower])
    up: list[list[int]] = [[] for _ in sizes]
    down: list[list[int]] = [[] for _ in sizes]
    for a, b in (piece for line in lines for piece in pairwise(line)):
        down[a].append(b)
        up[b].append(a)
    rows = _with_few_crossings(rows, up, down)
    width = max(room, max((sum(sizes[v] for v in row) for row in rows), default=0))
    return Diagram(rows, _positions(rows, up, down, sizes, width), lines, width)


def _rows(
    layers: Sequence[Sequence[int]],
    pairs: Sequence[tuple[int, int]],
    widths: Sequence[float],
    room: float,
) -> list[list[int]]:
    """The layers cut into rows that fit `room`. Vertices with more lines up than down go first."""
    rows: list[list[int]] = []
    pull = [0] * len(widths)
    for lower, upper in pairs:
        pull[lower] -= 1
        pull[upper] += 1
    passing = 0
    for layer in layers:
        used = math.inf
        for v in sorted(layer, key=pull.__getitem__):
            size = widths[v] + _APART - _SLOT * sum(lower == v for lower, _ in pairs)
            # Where the passing lines alone fill the room, more rows would not help.
            if used + size > room:
                rows.append([])
                used = min(_SLOT * passing, room / 2)
            rows[-1].append(v)
            used, passing = used + size, passing + pull[v]
    return rows


def crossings(rows: Sequence[Sequence[int]], down: Sequence[Sequence[int]]) -> int:
    total = 0
    for above, below in pairwise(rows):
        place = {v: i for i, v in enumerate(below)}
        ends = [end for v in above for end in sorted(place[w] for w in down[v])]
        total += sum(a > b for a, b in combinations(ends, 2))
    return total


def _with_few_crossings(
    rows: list[list[int]], up: Sequence[Sequence[int]], down: Sequence[Sequence[int]]
) -> list[list[int]]:
    """The rows, reordered so that few lines cross.

    Barycentre sweeps and then swaps of neighbours are run from several starts. The best is kept.
    """
    rng, place = random.Random(0), [0] * len(up)
    work = sum(sum(len(down[v]) for v in row) ** 2 for row in rows) + 1
    best, fewest = rows, crossings(rows, down)

    def number(row: Sequence[int]) -> None:
        for i, v in enumerate(row):
            place[v] = i

    def cost(v: int, w: int) -> int:
        return sum(place[a] > place[b] for side in (up, down) for a in side[v] for b in side[w])

    for start in range(max(1, min(24, _EFFORT // work))):
        trial = [rng.sample(row, len(row)) if start else list(row) for row in rows]
        for row in trial:
            number(row)
        for sweep in range(6):
            side = down if sweep % 2 else up
            for row in trial[:: -1 if sweep % 2 else 1]:
                linked = [v for v in row if side[v]]
                linked.sort(
                    key=lambda v: sum(place[w] for w in side[v]) / len(side[v]), reverse=True
                )
                row[:] = [linked.pop() if side[v] else v for v in row]
                number(row)
        for turn in range(8):
            for row in trial:
                for i in range(len(row) - 1):
                    v, w = row[i : i + 2]
                    # On two turns, a swap that only ties is made too, to leave a local minimum.
                    slack = 1 if turn in (1, 3) and cost(v, w) > 0 else 0
                    if cost(w, v) < cost(v, w) + slack:
                        row[i], row[i + 1], place[v], place[w] = w, v, i + 1, i
        if (found := crossings(trial, down)) < fewest:
            best, fewest = trial, found
        if not fewest:
            break
    return best


def _positions(
    rows: Sequence[Sequence[int]],
    up: Sequence[Sequence[int]],
    down: Sequence[Sequence[int]],
    sizes: Sequence[float],
    width: float,
) -> list[float]:
    """The x of each vertex and slot: its neighbours' mean, as far as order and width allow."""
    xs = [0.0] * len(sizes)
    for row in rows:
        slack = (width - sum(sizes[v] for v in row)) / len(row)
        for v, end in zip(row, accumulate(sizes[v] + slack for v in row), strict=True):
            xs[v] = end - (sizes[v] + slack) / 2
    home = list(xs)
    for sweep in range(12):
        for row in rows[:: -1 if sweep % 2 else 1]:
            slack = width - sum(sizes[v] for v in row)
            air = min(slack / len(row), 30) / 2
            ends = list(accumulate(sizes[v] + air for v in row))
            offsets = [end - (sizes[v] + air) / 2 for v, end in zip(row, ends, strict=True)]
            pools: list[list[float]] = []  # isotonic regression, by pooling adjacent violators
            for v, offset in zip(row, offsets, strict=True):
                near = [xs[w] for w in (*up[v], *down[v])]
                pools.append([(sum(near) + home[v] / 2) / (len(near) + 0.5) - offset, 1])
                while pools[1:] and pools[-2][0] / pools[-2][1] > pools[-1][0] / pools[-1][1]:
                    total, count = pools.pop()
                    pools[-1] = [pools[-1][0] + total, pools[-1][1] + count]
            shifts = (total / count for total, count in pools for _ in range(int(count)))
            for v, offset, shift in zip(row, offsets, shifts, strict=True):
                xs[v] = offset + max(0, min(shift, width - ends[-1]))
    return xs
