"""What the drills say: the definitions, the solutions, and why a wrong answer is wrong."""

from collections.abc import Mapping, Sequence

from cclex.features.homework.drills import Label, Triple, fourth_point
from cclex.graph.document import Document
from cclex.scenes.marked_text import phrase, v

LEXDFS = (
    "LexDFS numbers the vertices 1, 2, 3, … as it visits them. The visit list of an unvisited "
    "vertex holds the numbers of its visited neighbours, latest first. LexDFS may visit any "
    "vertex with the largest visit list. These lists are compared like words in a dictionary, so "
    "the first difference decides: (4, 3) is larger than (4, 2, 1), which is larger than (4, 2)."
)
UMBRELLA = (
    "Two vertices are adjacent if an edge joins them. An umbrella is an edge from x to z that "
    "passes over a vertex y, where y is adjacent to neither x nor z. "
    "Other vertices may stand between the three. To find an umbrella, take each arc in turn "
    "and check every vertex under it."
)
FOUR_POINT = (
    "Take any three vertices x, y and z, in that order from left to right, where x is adjacent to "
    "z (an edge joins them) but not to y. The 4 point condition requires a fourth vertex w, "
    "between x and y, that is adjacent to y but not to z. If there is no such w, the triple breaks "
    "the condition. The LexDFS orderings are exactly those in which no triple breaks it."
)
NEEDS_W = "The condition requires a vertex w between x and y that is adjacent to y but not to z."
GO_ON = "Go forward (→) to give your answer."
ASK_NEXT = "Pick every vertex that it may visit next: all those with the largest visit list."
ASK_UMBRELLA = (
    "Pick the umbrella: x, y and z, from left to right, where x is adjacent to z, and y is "
    "adjacent to neither."
)
ASK_FOUR_POINT = (
    "Pick x, y and z, from left to right, where x is adjacent to z but not to y, and no w between "
    "x and y is adjacent to y but not to z."
)
COMPARING = "Compare the first numbers of the visit lists. Later numbers only settle a tie."
TRY_EACH_EDGE = "Take each edge in turn as x and z, and try each vertex between them as y."
PICK_THREE = "Pick exactly three vertices."


def written(label: Label) -> str:
    return f"({', '.join(map(str, label))})" if label else "empty"


def next_vertex_solution(label: Mapping[int, Label], answer: Sequence[int]) -> str:
    largest = f"The largest visit list is {written(label[answer[0]])}"
    if len(answer) == 1:
        return f"{largest}, so LexDFS must visit {v(answer[0])} next."
    return f"{largest}. It is shared by {phrase(answer)}, so LexDFS may visit any of them next."


def next_vertex_fault(label: Mapping[int, Label], visited: Sequence[int], u: int) -> str:
    """Why it is wrong to pick u, or to leave u out if its label is the largest."""
    own, largest = label[u], max(label.values())
    if own == largest:
        return f"You left out a vertex that also has the largest visit list, {written(own)}."
    deciding = max(set(largest) - set(own))
    return (
        f"The visit list of {v(u)} is {written(own)}. Another vertex has the larger list "
        f"{written(largest)}: unlike {v(u)}, it is adjacent to {v(visited[deciding - 1])}, "
        f"number {deciding}."
    )


def umbrella_solution(triple: Sequence[int]) -> str:
    x, y, z = map(v, triple)
    return f"{x}, {y} and {z} form the umbrella, as {x} is adjacent to {z} and {y} to neither."


def umbrella_fault(doc: Document, triple: Triple) -> str:
    x, y, z = triple
    if z not in doc.neighbours[x]:
        return f"The outer two, {v(x)} and {v(z)}, are not adjacent. An umbrella needs that edge."
    ends = phrase([u for u in (x, z) if u in doc.neighbours[y]])
    return f"The middle vertex {v(y)} is adjacent to {ends}. It must be adjacent to neither end."


def four_point_solution(triple: Sequence[int]) -> str:
    x, y, z = map(v, triple)
    return (
        f"The vertex {x} is adjacent to {z} but not to {y}, and no vertex between {x} and {y} is "
        f"adjacent to {y} but not to {z}."
    )


def no_fourth_point(doc: Document, order: Sequence[int], triple: Sequence[int]) -> str:
    """Says, for each vertex between x and y, why it cannot be the fourth point w."""
    x, y, z = triple
    return " ".join(
        f"{v(w)} cannot be w, because it is adjacent to {v(z)}."
        if w in doc.neighbours[y]
        else f"{v(w)} cannot be w, because it is not adjacent to {v(y)}."
        for w in order[order.index(x) + 1 : order.index(y)]
    )


def four_point_fault(doc: Document, order: Sequence[int], triple: Triple) -> str:
    x, y, z = triple
    exempt = "so the condition asks nothing of this triple."
    if z not in doc.neighbours[x]:
        return f"The first vertex, {v(x)}, is not adjacent to the last, {v(z)}, {exempt}"
    if y in doc.neighbours[x]:
        return f"The first vertex, {v(x)}, is adjacent to the middle one, {v(y)}, {exempt}"
    w = fourth_point(doc, order, triple)
    assert w is not None, "only the answer has no fourth point"
    return (
        f"This triple has its w: {v(w)} is between {v(x)} and {v(y)}, and is adjacent to {v(y)} "
        f"but not to {v(z)}."
    )
