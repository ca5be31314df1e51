"""The film of two searches on one graph, with one tie order."""

from collections.abc import Sequence
from functools import partial
from typing import Literal, NamedTuple

from cclex.features.compare import cost_plot
from cclex.features.compare import search_sentences as sentences
from cclex.features.compare.moving_partition import (
    CCLEXDFS,
    SearchRun,
    cclexdfs_input,
    start_with_passing,
    tie_order,
)
from cclex.features.compare.partition_picture import Side, side_by_side
from cclex.features.compare.visit_table import latest, visit_table
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.scenes.film import Chapter, Frame, Slides, Words
from cclex.scenes.highlights import Highlights, Track, TrackSlice
from cclex.scenes.palette import Role
from cclex.scenes.pseudocode import LEXDFS

_LEGEND: dict[Role, str] = {
    "current": "current or deciding",
    "neighbour": "its neighbour",
    "pulled": "passes no part",
    "alert": "passing move",
    "counted": "passed",
}
_LINES = {"start": 2, "difference": 4, "visit": 5, "moves": 7}  # of Algorithm 1


class Step(NamedTuple):
    kind: Literal["start", "difference", "visit", "moves", "result", "cost"]
    visited: int  # how many vertices each search has visited


class TwoSearches(Slides):
    """The graph's own panel has one set of colours, and they follow the search on the right."""

    def __init__(
        self, doc: Document, left: str = "lexbfs", right: str = "lexdfs", start: int | None = None
    ) -> None:
        self.doc, self.ties = doc, tie_order(doc, start)
        self.runs = SearchRun(doc, left, self.ties), SearchRun(doc, right, self.ties)
        problem = None if doc.order is None else cclexdfs_input(doc, self.ties)
        self.work = cost_plot.work_on(doc.adjacency, self.ties, problem)
        shows_none = any(run.name == "lexdfs" and not run.passes[-1] for run in self.runs)
        self.better_start = start_with_passing(doc) if shows_none else None
        self.track = Track("order", self.runs[1].order)
        pairs = enumerate(zip(*(run.order for run in self.runs), strict=True))
        self.agreed = next((k for k, (u, w) in pairs if u != w), doc.n)
        self.steps = [Step("start", 0)]
        for i in range(1, doc.n + 1):
            if i - 1 == self.agreed:
                self.steps.append(Step("difference", i - 1))
            self.steps.append(Step("visit", i))
            if any(run.moves[i - 1].raised or run.unvisited_neighbours(i) for run in self.runs):
                self.steps.append(Step("moves", i))
        if doc.n:
            self.steps += [Step("result", doc.n), Step("cost", doc.n)]
        title = " and ".join(run.title for run in self.runs)
        self.plan(title, len(self.steps), self._chapters(), _LEGEND, [self.track])
        self.outline.roomy = doc.n > 7  # a smaller graph leaves the room to its whole table
        self.outline.colours_sentence = False  # a vertex may have another role on each side
        self.outline.stops = [k for k, step in enumerate(self.steps) if step.kind == "difference"]

    def _chapters(self) -> list[Chapter]:
        titles = {"start": "Start", "difference": "First difference", "result": "Result"}
        titles["cost"] = "Cost"
        chapters = [
            Chapter(titles[s.kind], k) for k, s in enumerate(self.steps) if s.kind in titles
        ]
        for k, (kind, i) in enumerate(self.steps):
            if kind == "moves" and any(run.moves[i - 1].passing for run in self.runs):
                chapters.append(Chapter("First passing move", k))
                break
        return sorted(chapters, key=lambda chapter: chapter.tick)

    def step_of_lexdfs_alone(self, step: int) -> int:
        """The step here for that of a link which counts only the steps of the right-hand search."""
        run = self.runs[1]
        own = [
            k
            for k, (kind, i) in enumerate(self.steps)
            if kind in ("start", "visit", "result") or (kind == "moves" and run.moves[i - 1].raised)
        ]
        return own[min(step, len(own) - 1)]

    def slide(self, index: int) -> Frame:
        kind, i = step = self.steps[index]
        left, right = self.runs
        sides = self._side(left, right, step), self._side(right, left, step)
        highlights = Highlights([TrackSlice(self.track, 0, i, "done")])
        for side in sides if kind == "difference" else sides[1:]:
            highlights.vertices.update(side.roles)
            for u in (u for u, role in side.roles.items() if role == "current"):
                for w in self.doc.neighbours[u].intersection(side.roles):
                    highlights.join([(u, w)], side.roles[w])
        shown = latest(right.order[:i], i if i == self.doc.n else WHOLE_UP_TO, " ")
        frame = Frame(
            self._words(step),
            highlights,
            partial(side_by_side, self.doc, sides),
            strip=f"{right.title}:  {shown or '∅'}",
        )
        if kind == "cost":
            frame.picture = partial(cost_plot.cost_plot, self.doc, self.work)
            return frame
        frame.table = visit_table(self.doc, self.runs, i, sides[0].moved)
        if right.name == "lexdfs":
            has_work = kind != "moves" or right.moves[i - 1].raised
            frame.listing, frame.line = LEXDFS, _LINES.get(kind, 0) if has_work else 6
        return frame

    def _side(self, run: SearchRun, other: SearchRun, step: Step) -> Side:
        kind, i = step
        roles: dict[int, Role] = {}
        if kind == "difference" and (decider := sentences.decider(run, other, i)) is not None:
            roles = {decider: "current", run.order[i]: "neighbour"}
        if kind not in ("visit", "moves"):
            return Side(run, i, i, roles)
        roles[run.order[i - 1]] = "current"
        roles |= dict.fromkeys(run.unvisited_neighbours(i), "neighbour")
        if kind == "visit":
            return Side(run, i, i - 1, roles)
        raised, passing, _ = run.moves[i - 1]
        roles |= dict.fromkeys(raised, "pulled")
        for move in passing:
            roles |= dict.fromkeys(move.passed, "counted")
            roles[move.vertex] = "alert"
        return Side(run, i, i, roles, passing)

    def _words(self, step: Step) -> Words:
        (kind, i), (left, right), why = step, self.runs, sentences.why(self.runs)
        match kind:
            case "start" if not self.doc.n:
                return Words("The graph has no vertices to visit.", sentences.PARTS, why)
            case "start":
                rules = _once([sentences.RULES[run.name] for run in self.runs])
                return Words(rules, sentences.PARTS, f"{self._about_ties()} {why}")
            case "difference":
                said = f"{sentences.choice(left, right, i)} {sentences.choice(right, left, i)}"
                return Words(said, sentences.DECIDING.format(right.title), why)
            case "visit":
                return Words(sentences.visit(self.runs, i), sentences.VISIT_LIST, why)
            case "moves":
                said = _once([sentences.moves(run, i) for run in self.runs])
                return Words(said, sentences.IN_PLACE, why)
            case "result":
                # On a small graph the picture has room for the reasons.
                term = sentences.IN_PLACE if self.doc.n <= 12 else why
                return Words(sentences.result(self.runs, self.better_start), term, why)
            case "cost":
                return Words(self._about_cost(), sentences.COST_TERM, sentences.COST_WHY)

    def _about_ties(self) -> str:
        said = "The tie order is the order in which the vertices stand at this step."
        if any(run.name == CCLEXDFS for run in self.runs):
            said = "Within a part, the vertices stand in the tie order."
            if self.doc.umbrella:
                said += " Your σ has an umbrella, so CCLexDFS uses another σ."
        return said

    def _about_cost(self) -> str:
        counted = self.work.operations
        said = (
            "A line that levels off means linear time. On your graph, LexBFS takes "
            f"{counted[cost_plot.BREADTH]:,} operations, and LexDFS takes "
            f"{counted[cost_plot.SORT]:,} if it sorts the neighbours at each visit."
        )
        if cost_plot.LINEAR not in counted:
            return f"{said} CCLexDFS cannot run, as this is not a cocomparability graph."
        return f"{said} CCLexDFS needs no such sort, and takes {counted[cost_plot.LINEAR]:,}."


def _once(said: Sequence[str]) -> str:
    """The sentences without repeats, which come when both sides run the same search."""
    return " ".join(dict.fromkeys(said))
