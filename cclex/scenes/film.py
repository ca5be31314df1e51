"""What the player plays: a film is a sequence of frames, at one or more levels of detail.

A tick is a place in a film at its finest level. For a trace, tick t is the state after t events.
A coarser level stops at only some ticks.
"""

from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from cclex.graph.document import Document
from cclex.scenes.graph_views import GraphViews, graph_views
from cclex.scenes.highlights import Highlights, Track
from cclex.scenes.palette import Role
from cclex.scenes.pseudocode import Listing
from cclex.scenes.scene import Picture
from cclex.scenes.walkthrough.vertex_timeline import Timeline

REVEALING = ("pointer",)  # levels whose pictures give the next step away, so ask no questions

CUT = -1  # in an answer, it stands between the vertices of two sub-classes
CREDIT = (1, 0.5)  # the marks for a right answer at the first try, and at the second and last

MOST_ROWS = 60  # in one frame's table, which the player scrolls

# Pairs of a wrong answer, or a part of one, and the text that goes with it.
Replies: TypeAlias = tuple[tuple[tuple[int, ...], str], ...]


class Table(NamedTuple):
    """A frame's table. Cells are marked-up text, with a line break between a cell's lines.

    In one row, the cells that have several lines are read across: their lines stay level.
    """

    title: str
    header: tuple[str, ...]
    widths: tuple[int, ...]  # in per cent; fixed, so that the columns stay put as they fill
    rows: tuple[tuple[str, ...], ...]
    lit: int = -1  # the index of the highlighted row, or -1 for none
    empty: str = ""  # the text to show if there are no rows

    def with_rows(self, count: int, row: Callable[[int], tuple[str, ...]]) -> "Table":
        """The table with the rows `row(0)` to `row(count - 1)`, of which `lit` is an index.

        A table that is too long keeps the rows around the lit one, and its title says which.

        >>> table = Table("Visits", ("i",), (100,), (), lit=99)
        >>> long = table.with_rows(100, lambda k: (str(k),))
        >>> long.title, long.rows[long.lit]
        ('Visits (rows 41 to 100 of 100)', ('99',))
        """
        start = max(0, min(self.lit - MOST_ROWS // 2, count - MOST_ROWS))
        stop = min(start + MOST_ROWS, count)
        which = f" (rows {start + 1:,} to {stop:,} of {count:,})" if count > MOST_ROWS else ""
        rows = tuple(map(row, range(start, stop)))
        return self._replace(title=self.title + which, rows=rows, lit=self.lit - start)


class Question(NamedTuple):
    """A question that is asked before its frame is shown.

    The answer is `number`, or else `vertices`, which the student picks among `choices`.

    `hints` explain whole wrong answers, written in the form of `answer`. Any other wrong answer
    gets one of the `notes`. The note's key is (v,) if v is wrongly picked or left out, (u, w) if w
    is put where u belongs, (u, CUT) if a cut after u is wrongly made or left out, and otherwise ().

    Hints and notes may give the answer away, so they wait for the last try. A wrong first try gets
    its hint only if it is among the `misconceptions`, and otherwise the `reminder`.
    """

    prompt: str
    number: int | None = None
    vertices: tuple[int, ...] = ()
    choices: tuple[int, ...] = ()
    hints: Replies = ()
    notes: Replies = ()
    ordered: bool = False  # whether the order of picking counts
    cuts: tuple[int, ...] | None = None  # if cuts are asked for, the vertex before each cut
    reminder: str = ""  # states the rule that the question tests
    misconceptions: Replies = ()  # wrong answers, each with the name of a mistake that gives it
    key: str = ""  # the question's name in a hand-in
    topic: str = ""  # the question's name in the table of the student's answers
    size: int | None = None  # if the prompt says how many to pick; another count costs no try
    may_be_none: bool = False  # whether "none" is offered as an answer

    @property
    def answer(self) -> tuple[int, ...]:
        """The right answer as a tuple: the number alone, or the vertices with any `CUT`s.

        The vertices are sorted, unless the question is `ordered`.
        """
        if self.number is not None:
            return (self.number,)
        answer: list[int] = []
        for u in self.vertices if self.ordered else sorted(self.vertices):
            answer += [u, CUT] if u in (self.cuts or ()) else [u]
        return tuple(answer)


def with_cuts(parts: Sequence[Sequence[int]]) -> tuple[int, ...]:
    """The sub-classes' vertices in one tuple, with `CUT` between each sub-class and the next.

    >>> with_cuts([[4, 2], [7]])
    (4, 2, -1, 7)
    """
    return tuple(u for part in parts for u in (CUT, *part))[1:]


class Words(NamedTuple):
    sentence: str
    term: str = ""  # a line under the sentence, usually the definition of a term in it
    why: str = ""  # the text behind the "Why?" button


@dataclass
class Frame:
    words: Words
    highlights: Highlights
    picture: Picture  # draw it before making the next frame, which may change its state
    table: Table | None = None
    listing: Listing | None = None
    line: int = 0  # the number of the highlighted line of `listing`
    strip: str = ""  # one line with the result so far, such as "τ so far: e d f"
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
    exact: bool = True  # whether to go to a finer level if the current level skips the tick


@dataclass
class Outline:
    """What stays the same in every frame of a film: its title, levels, chapters and so on."""

    title: str
    levels: Mapping[str, Sequence[int]]  # the ticks of each level, coarsest first
    chapters: Sequence[Chapter]
    legend: Mapping[Role, str]
    level: str = "step"  # the level that the player starts in
    tracks: Sequence[Track] = ()
    graph_views: GraphViews = GraphViews()  # noqa: RUF009 - immutable
    jumps: Sequence[Jump] = ()
    has_questions: bool = False
    counts_events: bool = False  # whether a step's number is its tick, at every level
    guided: bool = False  # whether it starts in predict mode, with the reasons shown
    hand_in: Mapping[str, object] | None = None  # for homework: a hand-in without its answers
    roomy: bool = False  # whether the picture takes height from the table, for `ROOMY_ROOMS`
    colours_sentence: bool = True  # whether the sentence shows each vertex in its role
    stops: Sequence[int] = ()  # the ticks at which Play pauses


class Film(ABC):
    doc: Document
    outline: Outline

    @abstractmethod
    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        """The frames with these indices in `level`, at a cost that does not grow with `start`."""

    def frame(self, level: str, index: int) -> Frame:
        return next(self.frames(level, index, index + 1))

    def timeline(self) -> Timeline | None:
        """The tick of each change to a vertex or class, or None if the film is not a whole run.

        A film with a timeline must have tracks named sigma, visited, pi and tau.
        """
        return None

    def level(self, wanted: str) -> str:
        """The level `wanted` if the film has it, and otherwise the film's starting level."""
        return wanted if wanted in self.outline.levels else self.outline.level

    def index_at(self, level: str, tick: int) -> int:
        """The step of `level` during which `tick` happens."""
        ticks = self.outline.levels[level]
        return min(bisect_left(ticks, tick), len(ticks) - 1)


class Slides(Film):
    """A film with one level of detail, in which `slide` makes any frame from its index alone."""

    def plan(
        self,
        title: str,
        length: int,
        chapters: Sequence[Chapter],
        legend: Mapping[Role, str],
        tracks: Sequence[Track] = (),
        views: GraphViews | None = None,
    ) -> None:
        """Sets `outline`, for a film of `length` frames."""
        levels = {"step": range(length)}
        self.outline = Outline(
            title, levels, chapters, legend, "step", tracks, views or graph_views(self.doc)
        )

    @abstractmethod
    def slide(self, index: int) -> Frame: ...

    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        return map(self.slide, range(start, stop))
