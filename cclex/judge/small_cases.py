"""The graphs that a program is tried on. In `all_cases`, 0 … n-1 is always umbrella-free."""

import random
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import combinations, compress, product
from typing import NamedTuple

from cclex.engine.adjacency_lists import from_edges
from cclex.engine.umbrella import find_umbrella
from cclex.judge import common_mistakes

LARGEST_SMALL = 150  # vertices; a graph with more is one of the large ones


class Case(NamedTuple):
    """A test graph on 0 … n-1. The edges are in the order in which the program gets them."""

    n: int
    edges: tuple[tuple[int, int], ...]

    @property
    def adjacency(self) -> list[list[int]]:
        return from_edges(self.n, self.edges)

    @property
    def text(self) -> str:
        return "".join(f"{u} {v}\n" for u, v in ((self.n, len(self.edges)), *self.edges))

    def without(self, gone: Sequence[int]) -> "Case":
        number = {v: i for i, v in enumerate(sorted(set(range(self.n)).difference(gone)))}
        kept = ((number[u], number[v]) for u, v in self.edges if u in number and v in number)
        return Case(len(number), tuple(kept))


def random_case(n: int, share: float, rng: random.Random) -> Case:
    """The incomparability graph of a random poset.

    Each pair u < v is related with probability `share`, and the transitive closure is taken.
    """
    above: list[set[int]] = [set() for _ in range(n)]
    for u in reversed(range(n)):
        for v in range(u + 1, n):
            if rng.random() < share:
                above[u] |= {v, *above[v]}
    return Case(n, tuple((u, v) for u, v in combinations(range(n), 2) if v not in above[u]))


def tiny_graphs() -> Iterator[Case]:
    """Every graph of up to four vertices, under every numbering."""
    for n in range(1, 5):
        pairs = list(combinations(range(n), 2))
        for chosen in sorted(product((0, 1), repeat=len(pairs)), key=sum):
            yield Case(n, tuple(compress(pairs, chosen)))


def small_cases() -> Iterator[Case]:
    return (case for case in tiny_graphs() if not find_umbrella(case.adjacency, range(case.n)))


def shuffled_edges(case: Case, rng: random.Random) -> Case:
    edges = rng.sample(case.edges, len(case.edges))
    return Case(case.n, tuple((u, v) if rng.random() < 0.5 else (v, u) for u, v in edges))


def relabelled(case: Case, rng: random.Random) -> Case:
    """The same graph with its vertices numbered at random."""
    number = rng.sample(range(case.n), case.n)
    return Case(case.n, tuple((number[u], number[v]) for u, v in case.edges))


@cache
def cases_exposing_mistakes() -> Sequence[Case]:
    """For each mistake, two small graphs on which it goes wrong under either usual tie order."""
    rng = random.Random(0)
    found: list[Case] = []
    for mistake in common_mistakes.Mistake:
        wanted = len(found) + 2
        while len(found) < wanted:
            case = random_case(rng.randint(5, 8), rng.uniform(0.15, 0.5), rng)
            adjacency, sigma = case.adjacency, range(case.n)
            taus = (
                common_mistakes.run(adjacency, sigma, ties, mistake)
                for ties in (sigma, sigma[::-1])
            )
            if all(common_mistakes.run(adjacency, sigma, tau) != tau for tau in taus):
                found.append(case)
    return sorted(found)


def _cliques(sizes: Sequence[int], share: float, rng: random.Random) -> Case:
    """Two cliques in a row, with random edges between: a deep stack, and many sub-classes."""
    low, high = range(sizes[0]), range(sizes[0], sum(sizes))
    across = [pair for pair in product(low, high) if rng.random() < share]
    return Case(sum(sizes), (*combinations(low, 2), *combinations(high, 2), *across))


def _intervals(n: int, rng: random.Random) -> Case:
    """An interval graph: short intervals, a few that span many classes, and some isolated ones."""
    ends = [v + rng.choice((0, 0, 1, 2, 3, 5, n // 3)) for v in range(n)]
    return Case(n, tuple((u, v) for u, v in combinations(range(n), 2) if v <= ends[u]))


def _permutation(n: int, rng: random.Random) -> Case:
    keys = [v + rng.random() * n / 2 for v in range(n)]
    return Case(n, tuple((u, v) for u, v in combinations(range(n), 2) if keys[u] > keys[v]))


@lru_cache(maxsize=1)
def all_cases(seed: int) -> Sequence[Case]:
    """All the small test graphs, with the fewest vertices first."""
    rng = random.Random(seed)
    awkward = [
        *(Case(n, ()) for n in (7, 40)),
        *(Case(n, tuple(combinations(range(n), 2))) for n in (6, 20)),
        *(Case(n, tuple((v, v + 1) for v in range(n - 1))) for n in (9, 70)),
        *(Case(12, tuple((hub, v) for v in range(12) if v != hub)) for hub in (0, 5, 11)),
        *(_cliques(sizes, 0.5, rng) for sizes in ((4, 3), (6, 3), (8, 4), (12, 6), (20, 12))),
        *(
            _cliques(sizes, share, rng)
            for sizes in ((3, 12), (5, 40), (70, 8))
            for share in (0.1, 0.8)
        ),
        *(_intervals(n, rng) for n in (8, 10, 12, 16, 20, 25, 35, 50, 90, 150)),
        *(_permutation(n, rng) for n in (7, 9, 11, 14, 18, 24, 33, 66)),
        *(
            random_case(n, share, rng)
            for n in (6, 7, 8, 9, 10, 12, 14, 17, 22, 30, 45)
            for share in (0.12, 0.25, 0.45)
        ),
    ]
    larger = [*cases_exposing_mistakes(), *(shuffled_edges(case, rng) for case in awkward)]
    return [*small_cases(), *sorted(larger, key=lambda case: case.n)]
