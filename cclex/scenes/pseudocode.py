"""The algorithms in our words, under the paper's algorithm and line numbers."""

from typing import NamedTuple

from cclex.engine.events import Line


class Listing(NamedTuple):
    """Each line is (number, depth, text). Lines that only do bookkeeping are left out."""

    title: str
    lines: tuple[tuple[int, int, str], ...]


LEXDFS = Listing(
    "Algorithm 1: LexDFS",
    (
        (1, 0, "give every vertex an empty visit list"),
        (2, 0, "give the start vertex the visit list (0)"),
        (3, 0, "for i = 1, …, n:"),
        (4, 1, "find an unvisited v with the largest visit list"),
        (5, 1, "visit v, and give it the number i"),
        (6, 1, "for each unvisited neighbour w of v:"),
        (7, 2, "write i at the front of w’s visit list"),
    ),
)
PARTITION_CLASSES = Listing(
    "Algorithm 2: PartitionClasses",
    (
        (1, 0, "take an umbrella-free ordering σ"),
        (3, 0, "for each v in σ, from last to first:"),
        (4, 1, "#(v) ← how many non-neighbours come after v"),
        (7, 0, "put each v in the bucket for its label #(v)"),
        (9, 0, "while some vertex is unvisited:"),
        (10, 1, "P_{i} ← the lowest bucket in use; visit it"),
        (12, 1, "for each v in P_{i} and unvisited neighbour u:"),
        (14, 2, "raise #(u) by 1; move u up one bucket"),
    ),
)
REFINE = Listing(
    "Algorithm 3: Refine(P_{i}, S_{i})",
    (
        (1, 0, "start with P_{i} as one sub-class"),
        (2, 0, "while the stack S_{i} holds a pivot:"),
        (4, 1, "pop the top pivot v"),
        (5, 1, "move v’s neighbours to the front of each sub-class"),
        (7, 2, "if all or none of it moved, do not split it"),
        (10, 2, "otherwise split it after the moved vertices"),
        (20, 0, "τ_{i} ← the sub-classes, read left to right"),
    ),
)
UPDATE_PIVOTS = Listing(
    "Algorithm 4: UpdatePivots(τ_{j})",
    (
        (1, 0, "for each v of τ_{j}, left to right:"),
        (2, 1, "for each later class P_{i} with a neighbour of v:"),
        (3, 2, "push v on the stack S_{i}"),
    ),
)
CCLEXDFS = Listing(
    "Algorithm 5: CCLexDFS",
    (
        (1, 0, "start with τ empty"),
        (2, 0, "P_{1}, …, P_{p} ← PartitionClasses(G)"),
        (3, 0, "give each class P_{i} an empty stack S_{i}"),
        (4, 0, "for i = 1, …, p:"),
        (5, 1, "τ_{i} ← Refine(P_{i}, S_{i})"),
        (6, 1, "UpdatePivots(τ_{i})"),
        (7, 1, "add τ_{i} to the end of τ"),
        (9, 0, "the answer is τ"),
    ),
)

ALGORITHMS = {1: LEXDFS, 2: PARTITION_CLASSES, 3: REFINE, 4: UPDATE_PIVOTS, 5: CCLEXDFS}


def text_of(line: Line) -> str:
    return next(text for number, _, text in ALGORITHMS[line[0]].lines if number == line[1])
