"""Large graphs that overflow a program's fixed-size arrays or integers. 0 … n-1 is umbrella-free.

A class is a clique, and a stack of k pivots needs about k√k edges. So the largest class and the
deepest stack are in the thousands, while the counts of vertices, labels and classes go to 100,000.
"""

import random
from collections.abc import Callable, Iterable
from functools import partial
from itertools import combinations, product
from typing import NamedTuple

from cclex.engine.gc_pause import gc_paused
from cclex.judge.small_cases import Case

MOST_VERTICES = 100_000
_SMALL = 150  # the ordinary cases have up to this many vertices
_LAST_CLASS = 24  # the size of the last class in `deep_stack`


class LargeCase(NamedTuple):
    """A large graph of `n` vertices, which is made only when `build` is called."""

    n: int
    description: str  # a noun phrase that names the graph, and what it stresses
    build: Callable[[], Case]


def _shuffled_case(n: int, edges: Iterable[tuple[int, int]], rng: random.Random) -> Case:
    """The graph with its edges in a random order, and the ends of every second edge swapped."""
    listed = list(edges)
    rng.shuffle(listed)
    listed[::2] = [(v, u) for u, v in listed[::2]]
    return Case(n, tuple(listed))


def _band_edges(n: int, width: int, rng: random.Random) -> list[tuple[int, int]]:
    keys = [v + width * rng.random() for v in range(n)]
    return [(u, u + d) for d in range(1, width) for u in range(n - d) if keys[u] > keys[u + d]]


def band(n: int, rng: random.Random, width: int = 10) -> Case:
    """A permutation graph in which no edge spans `width` places: many small classes."""
    return _shuffled_case(n, _band_edges(n, width, rng), rng)


def path(n: int, rng: random.Random) -> Case:
    return _shuffled_case(n, ((v, v + 1) for v in range(n - 1)), rng)


def hub(n: int, rng: random.Random) -> Case:
    """A narrow `band`, and one vertex adjacent to all others: a pivot of every later class."""
    spokes = ((v, n - 1) for v in range(n - 1))
    return _shuffled_case(n, (*_band_edges(n - 1, 4, rng), *spokes), rng)


def split_class(size: int, rng: random.Random) -> Case:
    """A graph with a class of `size` vertices, which its pivots split into single vertices.

    Each vertex of the class has its own binary number, and is adjacent to pivot b if bit b is set.
    The graph's last vertex is adjacent to none of the class, which keeps the class out of the
    pivots' class.
    """
    bits = (size - 1).bit_length()
    n = size + bits + 1
    numbers = rng.sample(range(size), size)
    across = ((v, size + b) for v in range(size) for b in range(bits) if numbers[v] >> b & 1)
    cliques = (*combinations(range(size), 2), *combinations(range(size, n), 2))
    return _shuffled_case(n, (*cliques, *across), rng)


def deep_stack(side: int, rng: random.Random) -> Case:
    """A graph with `side` classes of `side` pivots each, all on the stack of one last class.

    Each earlier class also has a vertex that is not adjacent to the last class, so that the last
    class is not formed sooner. Some vertices of the last class are separated only by pivots at the
    bottom of the stack, and others by pivots at the top.
    """
    n = _LAST_CLASS + side * (side + 1)
    classes = [range(end - side - 1, end) for end in range(n, _LAST_CLASS, -side - 1)]
    edges = list(combinations(range(_LAST_CLASS), 2))
    for i, members in enumerate(classes):
        edges += combinations(members, 2)
        edges += ((members[0], pivot) for earlier in classes[:i] for pivot in earlier[1:])
    for v in range(_LAST_CLASS):
        first = (0, side // 2, side - 1)[v % 3]
        edges += ((v, pivot) for pivot in classes[first][1:] if v == 0 or rng.random() < 0.5)
        for members in classes[first + 1 :]:
            edges += product([v], members[1:])
    return _shuffled_case(n, edges, rng)


def large_cases(seed: int, most_vertices: int = MOST_VERTICES) -> list[LargeCase]:
    """The large graphs of up to `most_vertices` vertices, roughly the cheapest first.

    The last graph has exactly `most_vertices` vertices.
    """

    def case(
        make: Callable[[int, random.Random], Case], size: int, n: int, description: str
    ) -> LargeCase:
        def build() -> Case:
            with gc_paused():
                return make(size, random.Random(seed))

        return LargeCase(n, description, build)

    def sparse(n: int, stress: str, width: int = 10) -> LargeCase:
        description = f"a sparse graph of {n:,} vertices, {stress}"
        return case(partial(band, width=width), n, n, description)

    def splitting(size: int) -> LargeCase:
        description = f"a class of {size:,} vertices, which its pivots split into single vertices"
        return case(split_class, size, size + (size - 1).bit_length() + 1, description)

    def stack(side: int) -> LargeCase:
        description = f"a class with {side * side:,} pivots on its stack"
        return case(deep_stack, side, _LAST_CLASS + side * (side + 1), description)

    def star(n: int) -> LargeCase:
        description = f"a sparse graph of {n:,} vertices, of which one is adjacent to all the rest"
        return case(hub, n, n, description)

    fixed = [
        sparse(320, "whose labels do not fit in 8 bits"),
        splitting(160),
        case(path, 2_200, 2_200, "a path of 2,200 vertices, which has 1,100 classes"),
        stack(34),
        star(2_500),
        splitting(300),
        sparse(12_000, "with thousands of classes", width=16),
        stack(65),
        splitting(1_040),
        star(70_000),
        LargeCase(
            MOST_VERTICES,
            f"a graph with no edges, whose {MOST_VERTICES:,} classes make any recursion deep",
            lambda: Case(MOST_VERTICES, ()),
        ),
    ]
    cases = [large for large in fixed if large.n <= most_vertices]
    if most_vertices > 70_000:
        stress = "whose labels do not fit in 16 bits, nor their products in 32"
        cases.append(sparse(most_vertices, stress))
    elif most_vertices > _SMALL:
        cases.append(sparse(most_vertices, "the most that was asked for"))
    return cases
