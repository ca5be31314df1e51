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
        (1, 0, "give every vertex the empty label"),
        (2, 0, "give the start vertex the label 0"),
        (3, 0, "for i = 1, …, n:"),
        (4, 1, "find an unnumbered v whose label is largest"),
        (5, 1, "make v the i-th vertex of the ordering"),
        (6, 1, "for each unnumbered neighbour w of v:"),
        (7, 2, "write i at the front of w’s label"),
    ),
)
PARTITION_CLASSES = Listing(
    "Algorithm 2: PartitionClasses",
    (
        (1, 0, "take an umbrella-free ordering σ"),
        (3, 0, "for each v, from the right end of σ:"),
        (4, 1, "#(v) ← how many non-neighbours lie right of v"),
        (7, 0, "put each v, unvisited, in the bucket of #(v)"),
        (9, 0, "while some vertex is unvisited:"),
        (10, 1, "P_{i} ← the lowest bucket in use; visit it"),
        (12, 1, "for each v in P_{i} and unvisited neighbour u:"),
        (14, 2, "add 1 to #(u): u goes up one bucket"),
    ),
)
REFINE = Listing(
    "Algorithm 3: Refine(P_{i}, S_{i})",
    (
        (1, 0, "start with P_{i} as one sub-class"),
        (2, 0, "while the stack S_{i} holds a pivot:"),
        (4, 1, "pop the top pivot v"),
        (5, 1, "in each sub-class Q, pull v’s neighbours forward"),
        (7, 2, "if that was all of Q or none: Q stays whole"),
        (10, 2, "otherwise cut Q behind the pulled vertices"),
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
