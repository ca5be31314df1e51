"""A count of elementary operations, worked out from the events and the degrees.

One operation is a look at a vertex, a bucket or an adjacency entry, a move, a push or a pop.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple, assert_never

from cclex.engine import events as ev
from cclex.engine.adjacency_lists import Adjacency, from_edges, inverse
from cclex.engine.cclexdfs import joined
from cclex.run.recording import Problem, Trace, record

PHASES = ("Labelling", "Forming classes", "Sorting by π", "Pushing pivots", "Refining")
BOUND = 11  # a run takes at most 8n + 11m operations, so at most this times n + m


def costs(trace: Trace) -> Iterator[tuple[str, int]]:
    """The phase and the cost of each event."""
    labelling, layers, sorting, pushing, refining = PHASES
    degree = [len(row) for row in trace.problem.adjacency]
    n = len(degree)
    for event in trace.events:
        match event:
            case ev.OrderTaken():
                yield labelling, 0
            case ev.Labelled(vertex):
                yield labelling, 1 + degree[vertex]
            case ev.BinsFilled():
                yield layers, 2 * n  # making the bins, and filling them
            case ev.ClassFormed(vertices=vertices):
                yield layers, sum(1 + degree[v] for v in vertices)
            case ev.BinMoved():
                yield layers, 1
            case ev.ClassesOrdered():
                yield sorting, 2 * n + sum(degree)
            case ev.Pushed():
                yield pushing, 1
            case ev.Popped() | ev.Pulled() | ev.KeptWhole():
                yield refining, 1
            case ev.RefineStarted() | ev.Split() | ev.Refined():
                yield refining, len(event.vertices)
            case ev.Finished() | ev.ListLogged():
                yield refining, 0
            case _:
                assert_never(event)


def by_phase(trace: Trace) -> dict[str, int]:
    totals = dict.fromkeys(PHASES, 0)
    for phase, cost in costs(trace):
        totals[phase] += cost
    return totals


def naive_costs(adjacency: Adjacency, order: Sequence[int]) -> list[int]:
    """The cost of each visit in Algorithm 1 as printed: the unvisited vertices plus the degree."""
    return [len(order) - i + len(adjacency[v]) for i, v in enumerate(order)]


def fast_lexdfs_costs(adjacency: Adjacency, order: Sequence[int]) -> list[int]:
    """The cost of each visit in `engine.lexdfs`.

    It counts the adjacency entries read, a merge sort's comparisons, and the pushes and pops.
    """
    place = inverse(order)
    lifted = (sum(place[u] > place[v] for u in adjacency[v]) for v in order)
    return [
        1 + len(adjacency[v]) + k * (2 + (k - 1).bit_length())
        for v, k in zip(order, lifted, strict=True)
    ]


def lexbfs_costs(adjacency: Adjacency, order: Sequence[int]) -> list[int]:
    """The cost of each visit in `engine.searches.lexbfs`. The total is the same for any `order`.

    Each adjacency entry is sorted by the tie order and then read. Each unvisited neighbour moves.
    """
    place = inverse(order)
    return [
        1 + 2 * len(adjacency[v]) + sum(place[u] > place[v] for u in adjacency[v]) for v in order
    ]


class CostsAtSize(NamedTuple):
    size: int  # n + m
    naive: int
    pile: int
    linear: int


@cache
def growth() -> Sequence[CostsAtSize]:
    """The operation counts of Algorithm 1, `engine.lexdfs` (`pile`) and CCLexDFS, as graphs grow.

    The graphs have 8 to 2,048 vertices in a row, and each vertex is adjacent to the next four.
    """
    points = []
    for n in (2**power for power in range(3, 12)):
        edges = [(u, v) for u in range(n) for v in range(u + 1, min(n, u + 5))]
        trace = record(Problem.of(range(n), adjacency := from_edges(n, edges), range(n)))
        tau = joined(trace.problem.run(None))
        naive, pile = (n + sum(count(adjacency, tau)) for count in (naive_costs, fast_lexdfs_costs))
        points.append(CostsAtSize(n + len(edges), naive, pile, sum(by_phase(trace).values())))
    return points
