"""Seeded random cocomparability graphs. `density` is the share of all pairs that are edges."""

import random
from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from cclex.graph.document import Document

Matrix: TypeAlias = NDArray[np.bool_]
# A family draws its random numbers once. It then gives a graph, umbrella-free in its own order,
# for any spread from 0 (no edges) to 1 (a clique).
Family: TypeAlias = Callable[[int, random.Random], Callable[[float], Matrix]]

MAX_SIZE = 2_000


def _uniform(n: int, rng: random.Random) -> NDArray[np.float64]:
    # Python's generator, as NumPy does not promise the same numbers in every version.
    return np.array([rng.random() for _ in range(n)])


def _reach(n: int, spread: float) -> float:
    return float((n * n) ** spread - 1)


def _poset(n: int, rng: random.Random) -> Callable[[float], Matrix]:
    """Each pair is ordered with one probability, and what follows by transitivity is added."""
    luck = _uniform(n * n, rng).reshape(n, n)

    def graph(spread: float) -> Matrix:
        above: Matrix = np.triu(luck < (10.0 * n * n) ** -spread, 1)
        for i in reversed(range(n)):
            waiting = above[i].copy()
            while waiting[j := int(waiting.argmax())]:
                above[i] |= above[j]
                waiting &= ~above[j]
                waiting[j] = False
        return ~above

    return graph


def _interval(n: int, rng: random.Random) -> Callable[[float], Matrix]:
    left, length = np.sort(_uniform(n, rng)) * n, _uniform(n, rng)
    return lambda spread: (left + length * _reach(n, spread))[:, None] >= left


def _permutation(n: int, rng: random.Random) -> Callable[[float], Matrix]:
    noise = _uniform(n, rng)

    def graph(spread: float) -> Matrix:
        # Pure noise joins only half of the pairs. Past that, the trend is reversed.
        trend = np.arange(n) * (1 if spread <= 0.5 else -1)
        key = trend + noise * _reach(n, 2 * min(spread, 1 - spread))
        return np.asarray(key[:, None] > key)

    return graph


def _trapezoid(n: int, rng: random.Random) -> Callable[[float], Matrix]:
    """Each vertex has an interval on each of two parallel lines.

    Two vertices are non-adjacent if one's intervals are left of the other's on both lines.
    """
    top, (width, shift, lower_width) = np.arange(n), (_uniform(n, rng) for _ in range(3))

    def graph(spread: float) -> Matrix:
        reach = _reach(n, spread)
        bottom = top + 2 * shift * reach
        meet = (top + width * reach)[:, None] >= top
        return np.asarray(meet | ((bottom + lower_width * reach)[:, None] >= bottom))

    return graph


FAMILIES: dict[str, Family] = {
    "random poset": _poset,
    "interval": _interval,
    "permutation": _permutation,
    "trapezoid": _trapezoid,
}


def generate(family: str, n: int, density: float, seed: int) -> Document:
    """A random graph of the `family`. Binary search on the spread brings it close to `density`."""
    graph = FAMILIES[family](n, random.Random(seed))
    wanted = density * n * (n - 1) / 2
    low, high = 0.0, 1.0
    for _ in range(12):
        middle = (low + high) / 2
        low, high = (middle, high) if np.triu(graph(middle), 1).sum() < wanted else (low, middle)
    edges = min(
        (np.argwhere(np.triu(graph(s), 1)) for s in (low, high)), key=lambda e: abs(len(e) - wanted)
    )
    return Document(
        title=f"{family.capitalize()} graph, seed {seed}",
        vertices=tuple(range(1, n + 1)),
        edges=tuple((u, v) for u, v in edges.tolist()),
        sigma=tuple(range(n)),
    )
