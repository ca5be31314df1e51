"""Adds feedback to questions: the misconception behind a wrong answer, or a fact against it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, combinations, pairwise

from cclex.graph.document import Document
from cclex.judge import common_mistakes
from cclex.judge.common_mistakes import Mistake
from cclex.scenes.film import CUT, Question, Replies, with_cuts
from cclex.scenes.marked_text import phrase, sub, v
from cclex.scenes.walkthrough.misconceptions import (
    CUTS_DROPPED,
    OF_MISTAKE,
    UNCHANGED,
    Misconception,
)
from cclex.vertex_names import count

_LABELS = (Mistake.NEIGHBOURS, Mistake.LEFT, Mistake.ALL_RIGHT, Mistake.BOTH_SIDES)
_CLASSES = (
    Mistake.NEVER_RAISED,
    Mistake.RAISED_ONCE,
    Mistake.LARGEST,
    Mistake.ONE_VERTEX,
    Mistake.LOWERED,
)
_STACKS = (
    Mistake.PUSHED_BY_PI,
    Mistake.PUSHED_BACKWARDS,
    Mistake.NEXT_CLASS,
    Mistake.FIRST_REACHED,
)
_SPLITS = (Mistake.BEHIND, Mistake.OUT_OF_PLACE, Mistake.ONE_CUT)

_LABEL_RULE = (
    "The first label of a vertex counts the vertices to its right in σ that are not adjacent to it."
)
_CLASS_RULE = (
    "Each visit adds one to the labels of the visited vertex’s unvisited neighbours. The next "
    "class is all the unvisited vertices with the smallest label."
)
_STACK_RULE = (
    "Go through τ from left to right, and push each vertex that has a neighbour in this class."
)
_POP_RULE = "One pivot is popped at a time, from the top of the stack."
_SPLIT_RULE = (
    "In each sub-class, the pivot’s neighbours move to the front and are cut off from the rest. "
    "Both parts keep their order, and earlier cuts stay."
)
_PULL_RULE = (
    "A pivot splits a sub-class only if it is adjacent to some of its vertices but not to all. Its "
    "neighbours there move to the front."
)
_PUSH_RULE = "A pivot is pushed on the stack of every later class in which it has a neighbour."

Parts = Sequence[Sequence[int]]
Notes = Iterable[tuple[tuple[int, ...], str]]


def explained(
    question: Question,
    reminder: str,
    mistaken: Iterable[tuple[Misconception, Sequence[int]]],
    notes: Notes,
) -> Question:
    """The question with its feedback. `mistaken` pairs misconceptions with the answers they give.

    If two misconceptions give the same answer, the first is named.
    """
    found: dict[tuple[int, ...], Misconception] = {}
    for misconception, answer in mistaken:
        given = tuple(answer if question.ordered else sorted(answer))
        if given and given != question.answer:
            found.setdefault(given, misconception)
    return question._replace(
        reminder=reminder,
        hints=tuple((given, known.reply) for given, known in found.items()),
        misconceptions=tuple((given, known.name) for given, known in found.items()),
        notes=tuple(notes),
    )


def of_label(question: Question, doc: Document, u: int) -> Question:
    sigma = doc.problem.sigma
    later = sigma[sigma.index(u) + 1 :]
    if counted := [w for w in later if w not in doc.neighbours[u]]:
        fact = f"Of the vertices to its right, {v(u)} is not adjacent to {phrase(counted, 8)}."
    elif later:
        fact = f"Vertex {v(u)} is adjacent to every vertex to its right."
    else:
        fact = f"There is no vertex to the right of {v(u)}."
    mistaken = (
        (OF_MISTAKE[s], [common_mistakes.first_labels(doc.adjacency, sigma, s)[u]]) for s in _LABELS
    )
    return explained(question, _LABEL_RULE, mistaken, [((), fact)])


def labels_after(doc: Document, classes: Parts) -> list[int]:
    """The label of each vertex that is still unvisited once `classes` are visited."""
    visited = set(chain(*classes))
    first = common_mistakes.first_labels(doc.adjacency, doc.problem.sigma)
    return [label + len(visited & doc.neighbours[u]) for u, label in enumerate(first)]


def of_class(question: Question, doc: Document, classes: Parts) -> Question:
    """Adds feedback to the question of which class comes after `classes`.

    Each mistake is tried twice: as made from the start, and as made only for the latest class.
    """
    adjacency, ties = doc.adjacency, doc.problem.ties
    first, before, now = (labels_after(doc, done) for done in ((), classes[:-1], classes))
    earlier = set(chain(*classes[:-1]))
    starts = [(first, classes, ties), (before, classes[-1:], [u for u in ties if u not in earlier])]
    mistaken = (
        (OF_MISTAKE[s], common_mistakes.next_class(adjacency, *start, s))
        for s in _CLASSES
        for start in starts
    )
    least = now[question.vertices[0]]

    def fact(u: int) -> str:
        if any(u in members for members in classes):
            return f"Vertex {v(u)} has already been visited, so it cannot join another class."
        label = f"rises from {before[u]} to {now[u]}" if now[u] > before[u] else f"is {now[u]}"
        if now[u] == least:
            return f"The label of {v(u)} {label}, which is the smallest, so {v(u)} is in the class."
        return f"The label of {v(u)} {label}, but the smallest label is {least}."

    return explained(question, _CLASS_RULE, mistaken, (((u,), fact(u)) for u in question.choices))


def of_stack(question: Question, doc: Document, classes: Parts, refined: Parts) -> Question:
    members, name = classes[len(refined)], sub("P", len(refined) + 1)

    def fact(u: int) -> str:
        if not any(u in part for part in refined):
            return f"Vertex {v(u)} is not in a class before {name}, so it cannot be a pivot for it."
        if near := [w for w in members if w in doc.neighbours[u]]:
            return f"Vertex {v(u)} is adjacent to {phrase(near)} in {name}, so {v(u)} is pushed."
        return f"Vertex {v(u)} has no neighbour in {name}, so it is not pushed."

    pairs: Replies = tuple(
        ((u, w), f"Vertex {v(u)} comes before {v(w)} in τ, so {v(u)} is pushed earlier.")
        for u, w in combinations(question.vertices, 2)
    )
    mistaken = (
        (OF_MISTAKE[s], common_mistakes.stack_of(doc.adjacency, classes, refined, s))
        for s in _STACKS
    )
    notes = [*(((u,), fact(u)) for u in question.choices), *pairs]
    return explained(question, _STACK_RULE, mistaken, notes)


def of_pop(question: Question, stack: Sequence[int]) -> Question:
    fact = f"Of the pivots on the stack, {v(stack[-1])} was pushed last, so it is popped first."
    return explained(question, _POP_RULE, [(OF_MISTAKE[Mistake.QUEUE], stack[:1])], [((), fact)])


def of_split(question: Question, doc: Document, parts: Parts, pivot: int) -> Question:
    """Adds feedback to a question whose answer is the class in its new order, with all its cuts."""
    near = doc.adjacency[pivot]
    mistaken = [(UNCHANGED, with_cuts(parts))]
    mistaken += [(OF_MISTAKE[s], with_cuts(common_mistakes.split(parts, near, s))) for s in _SPLITS]
    only_new_cuts = [u for part in parts for u in with_cuts(common_mistakes.split([part], near))]
    as_one_part = with_cuts(common_mistakes.split([list(chain(*parts))], near))
    is_reordered = tuple(u for u in as_one_part if u != CUT) != question.vertices
    mistaken += [
        (CUTS_DROPPED, tuple(only_new_cuts)),
        (OF_MISTAKE[Mistake.OUT_OF_PLACE] if is_reordered else CUTS_DROPPED, as_one_part),
    ]
    return explained(question, _SPLIT_RULE, mistaken, _split_facts(question, doc, parts, pivot))


def _split_facts(
    question: Question, doc: Document, parts: Parts, pivot: int
) -> Iterator[tuple[tuple[int, ...], str]]:
    near, part_of = doc.neighbours[pivot], {u: k for k, part in enumerate(parts) for u in part}
    side_by_side = set(pairwise(question.vertices))
    for u, w in combinations(question.vertices, 2):
        if part_of[u] != part_of[w]:
            fact = f"Vertex {v(u)} was already in an earlier sub-class than {v(w)}"
            order, cut = f"{v(u)} stays ahead", "the cut between them stays"
        elif u in near and w not in near:
            fact = f"Pivot {v(pivot)} is adjacent to {v(u)} but not to {v(w)}"
            order, cut = f"{v(u)} goes ahead of {v(w)}", "there is a cut between them"
        else:
            which = f"both {v(u)} and" if u in near else f"neither {v(u)} nor"
            fact = f"Pivot {v(pivot)} is adjacent to {which} {v(w)}"
            order, cut = "they keep their order", "they stay in one sub-class"
        yield (u, w), f"{fact}, so {order}."
        if (u, w) in side_by_side:
            yield (u, CUT), f"{fact}, so {cut}."


def of_pull(question: Question, doc: Document, parts: Parts, pivot: int) -> Question:
    """Adds feedback to a question whose answer is the vertices that the pivot splits off."""
    fronts = [common_mistakes.split([part], doc.adjacency[pivot], Mistake.BEHIND) for part in parts]
    moved = [u for halves in fronts if halves[1:] for u in halves[0]]

    def fact(u: int) -> str:
        if u in question.vertices:
            return (
                f"Pivot {v(pivot)} is adjacent to {v(u)} but not to all of its sub-class, so "
                f"{v(u)} is split off to the front."
            )
        if u in doc.neighbours[pivot]:
            return (
                f"Pivot {v(pivot)} is adjacent to every vertex in the sub-class of {v(u)}, so that "
                "sub-class stays as it is."
            )
        return f"Vertex {v(u)} is not adjacent to {v(pivot)}, so the pivot does not move it."

    facts = (((u,), fact(u)) for u in question.choices)
    return explained(question, _PULL_RULE, [(OF_MISTAKE[Mistake.BEHIND], moved)], facts)


def of_pushes(question: Question, pivot: int, own: int, reached: Sequence[int]) -> Question:
    """Adds feedback to the question of how many stacks the pivot is pushed on.

    `own` is the number of the pivot's class, and `reached` the later classes with a neighbour of
    it.
    """
    names = ", ".join(sub("P", i) for i in reached)
    classes = count(len(reached), "later class", "later classes")
    mistaken = [
        (OF_MISTAKE[Mistake.FIRST_REACHED], [1]),
        (OF_MISTAKE[Mistake.NEXT_CLASS], [int(own + 1 in reached)]),
    ]
    fact = f"Pivot {v(pivot)} has neighbours in {classes}: {names}."
    return explained(question, _PUSH_RULE, mistaken, [((), fact)])
