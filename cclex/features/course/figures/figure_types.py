"""What the functions behind the course's figures, questions and reorderings return."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

from cclex.graph.document import Document
from cclex.scenes.scene import Picture, Room, Scene

PHONE_WIDTH, PAGE_WIDTH = 356, 720  # pixels


class Panel(NamedTuple):
    """One picture of a step. Panels stand side by side on a page, and in a column on a phone."""

    picture: Picture
    room: Room  # on a page
    phone_height: int = 0  # if it differs from the height of `room`

    def scene(self, on_phone: bool = False) -> Scene:
        phone = Room(PHONE_WIDTH, self.phone_height or self.room.height)
        return self.picture(phone if on_phone else self.room)


Step: TypeAlias = Sequence[Panel]


class Figure(NamedTuple):
    """Every step has the same number of panels. `doc` names the vertices in them."""

    doc: Document
    steps: Sequence[Step]


class Choices(NamedTuple):
    """The answers that a question offers. With `several`, the reader ticks all the right ones."""

    options: Sequence[str]
    right: Sequence[str]
    figure: Figure | None = None
    several: bool = False

    @property
    def answer(self) -> str:
        return f"{', '.join(self.right).removesuffix('.')}."


class OrderVerdict(NamedTuple):
    is_solved: bool
    sentence: str  # marked-up text
    panel: Panel


class Reordering(NamedTuple):
    """A figure whose vertices the reader puts in order.

    The verdict on every order is worked out in advance, so the page needs no Python.
    """

    doc: Document
    start: tuple[int, ...]
    verdicts: Mapping[tuple[int, ...], OrderVerdict]

    @property
    def solution(self) -> tuple[int, ...] | None:
        """The lexicographically last order that solves the task, or None if no order does."""
        return max((o for o, verdict in self.verdicts.items() if verdict.is_solved), default=None)
