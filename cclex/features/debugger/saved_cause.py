"""The likely cause that `cclex test` saved beside a program's answer."""

import json
from collections.abc import Sequence
from typing import NamedTuple

from cclex.graph.document import Document
from cclex.judge import common_mistakes
from cclex.judge.common_mistakes import Mistake
from cclex.judge.small_cases import LARGEST_SMALL
from cclex.scenes.marked_text import row

_LONGEST = 2_000  # characters


class WrongClass(NamedTuple):
    """The first class that a mistake gets wrong. The classes are numbered from 1."""

    mistake: Mistake
    number: int
    formed: list[int]
    right: list[int]

    @property
    def vertices(self) -> list[int]:
        return sorted(set(self.formed) ^ set(self.right))

    @property
    def sentence(self) -> str:
        return (
            f"If {self.mistake.value}, then your program takes {{{row(self.formed, 8)}}} as class "
            f"{self.number}. In cclex’s own run, that class is {{{row(self.right, 8)}}}."
        )


def cause_in(file: bytes) -> str:
    """The cause in a counterexample's file, or "" for any other file."""
    try:
        cause = json.loads(file)["graph"]["diagnosis"]
    except (ValueError, LookupError, TypeError, RecursionError):
        return ""
    return cause[:_LONGEST] if isinstance(cause, str) else ""


def named_in(cause: str) -> list[Mistake]:
    return [mistake for mistake in Mistake if mistake.value in cause]


def replayed(doc: Document, order: list[int], mistake: Mistake) -> Sequence[int] | None:
    """A tie order with which the mistake gives `order`, or None if it does not give it."""
    sigma = doc.problem.sigma
    for ties in (sigma[::-1], sigma, order) if doc.n <= LARGEST_SMALL else ():
        if common_mistakes.run(doc.adjacency, sigma, ties, mistake) == order:
            return ties
    return None


def first_wrong_class(doc: Document, ties: Sequence[int], mistake: Mistake) -> WrongClass | None:
    labels = common_mistakes.first_labels(doc.adjacency, doc.problem.sigma, mistake)
    for before, right in enumerate(doc.layers):
        earlier = doc.layers[:before]
        formed = common_mistakes.next_class(doc.adjacency, labels, earlier, ties, mistake)
        if set(formed) != set(right):
            return WrongClass(mistake, before + 1, sorted(formed), sorted(right))
    return None
