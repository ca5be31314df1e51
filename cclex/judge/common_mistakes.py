"""Common mistakes: small wrong variants of the algorithm.

This one list is used to name a program's bug, to explain a student's wrong answer, and to choose
exercises that expose each mistake. The code here is plain and slow, and only runs on small graphs.
"""

from collections.abc import Sequence
from enum import Enum

from cclex.engine.adjacency_lists import Adjacency, inverse


class Mistake(Enum):
    """Each value completes the sentence “A common mistake gives your output: …”."""

    LEFT = "your labels count the non-neighbours before a vertex in σ (to the left), not after it"
    NEIGHBOURS = "your labels count the neighbours after a vertex in σ, not the non-neighbours"
    BOTH_SIDES = "your labels count the non-neighbours on both sides in σ, not only the later ones"
    ALL_RIGHT = "your labels count every later vertex in σ, adjacent or not"
    NEVER_RAISED = "your labels are never raised when a neighbour is visited"
    RAISED_ONCE = "a label is raised once for a class, not once for each neighbour in it"
    LOWERED = "a visit lowers its neighbours’ labels, where it should raise them"
    LARGEST = "each class takes the largest label, not the smallest"
    ONE_VERTEX = "each class takes one vertex with the smallest label, not all of them"
    QUEUE = "your pivots come off a queue, oldest first, and not off a stack"
    BEHIND = "a pivot’s neighbours move behind the rest, not in front"
    OUT_OF_PLACE = "a pivot’s neighbours go to the front of the whole class, not of their sub-class"
    PUSHED_BY_PI = "pivots are pushed in the order π, not in the refined ordering τ"
    PUSHED_BACKWARDS = "each class’s pivots are pushed from its last vertex to its first"
    NEXT_CLASS = "a pivot is pushed only on the stack of the very next class"
    FIRST_REACHED = "a pivot is pushed only for the first later class that it reaches"
    TOP_ONLY = "only the top pivot of each stack is used"
    ONE_CUT = "a pivot splits only the first sub-class that it can, not every one"
    UNREFINED = "the classes are never refined"
    BACKWARDS = "the ordering is printed backwards"


def first_labels(
    adjacency: Adjacency, sigma: Sequence[int], mistake: Mistake | None = None
) -> list[int]:
    place, n, labels = inverse(sigma), len(sigma), []
    for v, row in enumerate(adjacency):
        right, near = n - 1 - place[v], sum(place[u] > place[v] for u in row)
        wrong = {
            Mistake.LEFT: place[v] - (len(row) - near),
            Mistake.NEIGHBOURS: near,
            Mistake.BOTH_SIDES: n - 1 - len(row),
            Mistake.ALL_RIGHT: right,
        }
        labels.append(wrong[mistake] if mistake in wrong else right - near)
    return labels


def next_class(
    adjacency: Adjacency,
    labels: Sequence[int],
    classes: Sequence[Sequence[int]],
    ties: Sequence[int],
    mistake: Mistake | None = None,
) -> list[int]:
    """The class that is formed after `classes`, given the initial `labels`, in the tie order."""
    layer = {v: i for i, members in enumerate(classes) for v in members}
    now = {}
    for v in (v for v in ties if v not in layer):
        visits = [layer[u] for u in adjacency[v] if u in layer]
        wrong = {
            Mistake.NEVER_RAISED: 0,
            Mistake.RAISED_ONCE: len(set(visits)),
            Mistake.LOWERED: -len(visits),
        }
        now[v] = labels[v] + (wrong[mistake] if mistake in wrong else len(visits))
    best = (max if mistake is Mistake.LARGEST else min)(now.values())
    return [v for v, label in now.items() if label == best][
        : 1 if mistake is Mistake.ONE_VERTEX else None
    ]


def stack_of(
    adjacency: Adjacency,
    classes: Sequence[Sequence[int]],
    refined: Sequence[Sequence[int]],
    mistake: Mistake | None = None,
) -> list[int]:
    """The stack of the first class that is not yet in `refined`: its pivots, bottom first."""
    i, stack = len(refined), []
    members = set(classes[i])
    for j in range(max(0, i - 1) if mistake is Mistake.NEXT_CLASS else 0, i):
        between = {
            u for other in classes[j + 1 : i] for u in other if mistake is Mistake.FIRST_REACHED
        }
        order = classes[j] if mistake is Mistake.PUSHED_BY_PI else refined[j]
        for v in order[:: -1 if mistake is Mistake.PUSHED_BACKWARDS else 1]:
            if not members.isdisjoint(adjacency[v]) and between.isdisjoint(adjacency[v]):
                stack.append(v)
    return stack


def split(
    parts: Sequence[Sequence[int]], neighbours: Sequence[int], mistake: Mistake | None = None
) -> list[list[int]]:
    near = set(neighbours)
    halves = [([v for v in p if v in near], [v for v in p if v not in near]) for p in parts]
    if mistake is Mistake.OUT_OF_PLACE:
        return [half[k] for k in (0, 1) for half in halves if half[k]]
    result: list[list[int]] = []
    for k, (part, pair) in enumerate(zip(parts, halves, strict=True)):
        is_done = mistake is Mistake.ONE_CUT and len(result) > k
        result += (
            [list(part)]
            if is_done
            else filter(None, pair[:: -1 if mistake is Mistake.BEHIND else 1])
        )
    return result


def run(
    adjacency: Adjacency, sigma: Sequence[int], ties: Sequence[int], mistake: Mistake | None = None
) -> list[int]:
    """The tau of a program with this mistake."""
    labels = first_labels(adjacency, sigma, mistake)
    classes: list[list[int]] = []
    while sum(map(len, classes)) < len(sigma):
        classes.append(next_class(adjacency, labels, classes, ties, mistake))
    refined: list[list[int]] = []
    for members in classes:
        pivots = stack_of(adjacency, classes, refined, mistake)[
            :: 1 if mistake is Mistake.QUEUE else -1
        ]
        parts = [members]
        for pivot in pivots[
            : 1 if mistake is Mistake.TOP_ONLY else 0 if mistake is Mistake.UNREFINED else None
        ]:
            parts = split(parts, adjacency[pivot], mistake)
        refined.append([v for part in parts for v in part])
    return [v for part in refined for v in part][:: -1 if mistake is Mistake.BACKWARDS else 1]
