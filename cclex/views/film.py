"""What the player plays: a film is a row of frames, at one or more levels of detail.

A tick is a place in a film at its finest level. For a trace, tick t is the state after t events.
A coarser level stops at only some ticks.
"""

from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from cclex.model.document import Document
from cclex.views.graph_views import GraphViews, graph_views
from cclex.views.highlights import Highlights, Track
from cclex.views.palette import Role
from cclex.views.scene import Picture
from cclex.views.vertex_timeline import Timeline
from cclex.views.words.pseudocode import Listing

REVEALING = ("pointer",)  # the levels whose pictures show a step before it is taken

CUT = -1  # in an answer, it stands between the vertices of two sub-classes
CREDIT = (1, 0.5)  # the marks for a right answer at the first try, and at the second and last

Replies: TypeAlias = tuple[tuple[tuple[int, ...], str], ...]


class Table(NamedTuple):
    """Cells are marked-up text, with a line break between a cell's lines.

    In one row, the cells that have several lines are read across: their lines stay level.
    """

    title: str
    header: tuple[str, ...]
    widths: tuple[int, ...]  # in per cent; fixed, so that the columns stay put as they fill
    rows: tuple[tuple[str, ...], ...]
    lit: int = -1
    empty: str = ""  # shown in place of no rows


class Question(NamedTuple):
    """Asked before its frame. The answer is `number`, or else `vertices` among `choices`.

    `hints` explain whole wrong answers: a 1-tuple of the number, or the vertices, sorted unless
    the question is `ordered`. Any other gets one of the `notes`: that for (v,) if v is wrongly
    picked or left out, that for (u, w) if w is put where u belongs, that for (u, CUT) if a cut
    after u is wrongly made or left out, or else that for ().

    Those replies may give the answer away, so they wait for the last try. A wrong first try gets
    its hint only if it is among the `misconceptions`, and otherwise the `reminder`.
    """

    prompt: str
    number: int | None = None
    vertices: tuple[int, ...] = ()
    choices: tuple[int, ...] = ()
    hints: Replies = ()
    notes: Replies = ()
    ordered: bool = False  # whether the order of picking counts
    cuts: tuple[int, ...] | None = None  # if these are asked for: the vertices that a cut follows
    reminder: str = ""  # the rule that is needed
    misconceptions: Replies = ()  # wrong answers, each with the name of a mistake that gives it
    key: str = ""  # what a hand-in calls it
    topic: str = ""  # what the table of the student's working calls it

    @property
    def answer(self) -> tuple[int, ...]:
        """The right answer, written as `hints` write a wrong one."""
        if self.number is not None:
            return (self.number,)
        answer: list[int] = []
        for u in self.vertices if self.ordered else sorted(self.vertices):
            answer += [u, CUT] if u in (self.cuts or ()) else [u]
        return tuple(answer)


def with_cuts(parts: Sequence[Sequence[int]]) -> tuple[int, ...]:
    """Sub-classes as an answer.

    >>> with_cuts([[4, 2], [7]])
    (4, 2, -1, 7)
    """
    return tuple(u for part in parts for u in (CUT, *part))[1:]


class Words(NamedTuple):
    sentence: str
    term: str = ""  # explains the word that the sentence leans on
    why: str = ""


@dataclass
class Frame:
    words: Words
    highlights: Highlights
    picture: Picture  # may share its state with the next frame, so is to be drawn before that
    table: Table | None = None
    listing: Listing | None = None
    line: int = 0
    strip: str = ""
    question: Question | None = None
    alert: bool = False


class Chapter(NamedTuple):
    title: str
    tick: int


class Jump(NamedTuple):
    """A pair of buttons and keys that go to the previous and the next of `ticks`."""

    title: str
    keys: tuple[str, str]
    ticks: Sequence[int]
    exact: bool = True  # whether to go to a finer level, if this one passes over the tick


@dataclass
class Outline:
    """All that holds for a whole film."""

    title: str
    levels: Mapping[str, Sequence[int]]  # the ticks of each level, coarsest first
    chapters: Sequence[Chapter]
    legend: Mapping[Role, str]
    level: str = "step"  # to start in
    tracks: Sequence[Track] = ()
    graph_views: GraphViews = GraphViews()  # noqa: RUF009 - immutable
    jumps: Sequence[Jump] = ()
    has_questions: bool = False
    counts_events: bool = False  # whether a step's number is its tick, at every level
    guided: bool = False  # whether it starts in predict mode, with the reasons shown
    hand_in: Mapping[str, object] | None = None  # for homework: all of a hand-in but the answers


class Film(ABC):
    doc: Document
    outline: Outline

    @abstractmethod
    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        """The frames with these indices in `level`, at a cost that does not grow with `start`."""

    def frame(self, level: str, index: int) -> Frame:
        return next(self.frames(level, index, index + 1))

    def timeline(self) -> Timeline | None:
        """For a film of a whole run, whose tracks are named sigma, visited, pi and tau."""
        return None

    def level(self, wanted: str) -> str:
        """`wanted`, if the film has it. A run with nothing to fold has no level “brief”."""
        return wanted if wanted in self.outline.levels else self.outline.level

    def index_at(self, level: str, tick: int) -> int:
        """The step of `level` during which `tick` happens."""
        ticks = self.outline.levels[level]
        return min(bisect_left(ticks, tick), len(ticks) - 1)


class Slides(Film):
    """A film of one level, whose frames can each be made alone."""

    def plan(
        self,
        title: str,
        length: int,
        chapters: Sequence[Chapter],
        legend: Mapping[Role, str],
        tracks: Sequence[Track] = (),
        views: GraphViews | None = None,
    ) -> None:
        levels = {"step": range(length)}
        self.outline = Outline(
            title, levels, chapters, legend, "step", tracks, views or graph_views(self.doc)
        )

    @abstractmethod
    def slide(self, index: int) -> Frame: ...

    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        return map(self.slide, range(start, stop))
