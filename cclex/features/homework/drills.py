"""Seeded practice questions on LexDFS and umbrellas, whose answers no simpler rule would give."""

import random
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple, TypeAlias

from cclex.engine.adjacency_lists import components
from cclex.engine.lexdfs import lexdfs
from cclex.graph.document import Document
from cclex.graph.edge_clearance import unobstructed

Triple: TypeAlias = tuple[int, int, int]
Label: TypeAlias = tuple[int, ...]

QUESTIONS = 5

_LETTERS = "abcdefgh"
_TRIES = 600  # orderings of one graph, after which another graph is drawn


class DrillTask(NamedTuple):
    order: tuple[int, ...]  # all the vertices, or those that a search has visited so far
    answer: tuple[int, ...]


class TaskSet(NamedTuple):
    doc: Document
    tasks: list[DrillTask]


def next_vertex_tasks(seed: int) -> TaskSet:
    """The start of a LexDFS, and all the vertices that may come next."""
    return _task_set(f"next {seed}", 8, range(12, 15), _next_vertex_task)


def umbrella_tasks(seed: int) -> TaskSet:
    """An ordering, and its only umbrella."""
    return _task_set(f"umbrella {seed}", 7, range(9, 12), _umbrella_task)


def four_point_tasks(seed: int) -> TaskSet:
    """An ordering, and the only triple in it that breaks the 4 point condition."""
    return _task_set(f"four-point {seed}", 7, range(9, 12), _four_point_task)


def labels(doc: Document, visited: Sequence[int]) -> dict[int, Label]:
    """The visit list of each unvisited vertex: its neighbours' numbers, latest first."""
    latest_first = list(enumerate(visited, 1))[::-1]
    return {
        u: tuple(number for number, w in latest_first if w in doc.neighbours[u])
        for u in range(doc.n)
        if u not in visited
    }


def fourth_point(doc: Document, order: Sequence[int], triple: Triple) -> int | None:
    """A vertex between x and y that is adjacent to y and not to z."""
    x, y, z = triple
    between = order[order.index(x) + 1 : order.index(y)]
    return next((w for w in between if w in doc.neighbours[y] - doc.neighbours[z]), None)


def _task_set(
    name: str,
    n: int,
    sizes: range,
    make: Callable[[Document, list[int], random.Random], DrillTask | None],
) -> TaskSet:
    """A random connected graph with `n` vertices and an edge count in `sizes`, and tasks on it.

    `make` turns a random ordering into a task, or returns None if the task would be a poor one.
    """
    rng = random.Random(name)
    pairs = list(combinations(range(n), 2))
    while True:
        edges = tuple(sorted(rng.sample(pairs, rng.choice(sizes))))
        doc = Document("Drill", tuple(_LETTERS[:n]), edges)
        if len(list(components(doc.adjacency, range(n)))) > 1:
            continue
        tasks: list[DrillTask] = []
        for _ in range(_TRIES):
            task = make(doc, rng.sample(range(n), n), rng)
            if task and not any(_alike(n, task, other) for other in tasks):
                tasks.append(task)
            if len(tasks) == QUESTIONS:
                break
        if len(tasks) == QUESTIONS and unobstructed(doc.drawing, edges):
            return TaskSet(doc, tasks)


def _alike(n: int, one: DrillTask, other: DrillTask) -> bool:
    """Whether two tasks' answers are the same vertices, or are shown at the same positions."""

    def places(task: DrillTask) -> list[int]:
        shown = [*task.order, *(u for u in range(n) if u not in task.order)]
        return [shown.index(u) for u in task.answer]

    return set(one.answer) == set(other.answer) or places(one) == places(other)


def _next_vertex_task(doc: Document, ties: list[int], rng: random.Random) -> DrillTask | None:
    visited = tuple(lexdfs(doc.adjacency, ties))[: rng.choice((3, 4, 5))]
    label = labels(doc, visited)

    def best(rank: Callable[[Label], Label]) -> tuple[int, ...]:
        top = max(map(rank, label.values()))
        return tuple(u for u in label if rank(label[u]) == top)

    answer = best(lambda numbers: numbers)
    shortcuts = (
        best(lambda numbers: numbers[:1]),  # DFS
        best(lambda numbers: tuple(-k for k in numbers[-1:])),  # BFS
        best(lambda numbers: tuple(-k for k in reversed(numbers))),  # LexBFS
        best(lambda numbers: (len(numbers),)),  # the most visited neighbours
    )
    return None if answer in shortcuts else DrillTask(visited, answer)


def _open_triples(doc: Document, order: Sequence[int]) -> Iterator[Triple]:
    """Each x, y, z in that order, where x is adjacent to z and not to y."""
    for x, y, z in combinations(order, 3):
        if z in doc.neighbours[x] and y not in doc.neighbours[x]:
            yield x, y, z


def _umbrellas(doc: Document, open_triples: Sequence[Triple]) -> list[Triple]:
    return [(x, y, z) for x, y, z in open_triples if z not in doc.neighbours[y]]


def _umbrella_task(doc: Document, order: list[int], _: random.Random) -> DrillTask | None:
    triples = list(_open_triples(doc, order))
    found = _umbrellas(doc, triples)
    if len(found) != 1 or found[0] == triples[0]:
        return None
    x, _y, z = found[0]
    longest = max(abs(order.index(u) - order.index(w)) for u, w in doc.edges)
    # Three in a row are seen at a glance, and the longest edge is the first guess.
    is_hidden = 2 < order.index(z) - order.index(x) < longest
    return DrillTask(tuple(order), found[0]) if is_hidden else None


def _four_point_task(doc: Document, ties: list[int], rng: random.Random) -> DrillTask | None:
    # A random ordering breaks the condition many times. A LexDFS with one vertex moved seldom does.
    order = list(lexdfs(doc.adjacency, ties))
    order.insert(rng.randrange(doc.n), order.pop(rng.randrange(doc.n)))
    triples = list(_open_triples(doc, order))
    found = [triple for triple in triples if fourth_point(doc, order, triple) is None]
    if len(found) != 1 or found[0] in (triples[0], triples[-1]):
        return None
    x, y, _z = found[0]
    # The answer must not be the only umbrella, and some vertex must lie between x and y.
    needs_condition = _umbrellas(doc, triples) != found and order.index(y) - order.index(x) > 1
    return DrillTask(tuple(order), found[0]) if needs_condition else None
