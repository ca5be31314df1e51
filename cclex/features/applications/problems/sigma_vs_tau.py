"""Why LexDFS matters: the same path cover sweep on sigma and on tau, side by side."""

from functools import partial

from cclex.engine.cclexdfs import joined
from cclex.engine.linear_applications import Joined, path_cover
from cclex.engine.searches import find_violation
from cclex.features.applications.application import Application
from cclex.features.applications.greedy_sweep import Sweep
from cclex.features.applications.problems.path_cover import PATH_COVER
from cclex.graph.document import Document
from cclex.graph.layout import Box
from cclex.scenes.film import Chapter, Frame, Slides, Table, Words
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import row, v
from cclex.scenes.palette import Role
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.scene import Room, Scene, Sketch
from cclex.scenes.verdicts import order_verdicts
from cclex.vertex_names import count

WHY_CONTRAST = (
    "The path cover rule is proved to give the minimum only on an ordering that is both "
    "umbrella-free and a LexDFS ordering. On an ordering that is only umbrella-free, it can use "
    "up all the neighbours of a vertex too early, and that vertex then needs a path of its own."
)


class SigmaAgainstTau(Slides):
    """A film that runs the path cover sweep on sigma and on tau at once, a vertex a step.

    The view of the graph highlights the sweep on sigma, and in the last frame the sweep on tau.
    """

    def __init__(self, doc: Document) -> None:
        self.doc = doc
        orders = {"σ": doc.problem.sigma, "τ": joined(doc.layers)}
        self.sweeps = [Sweep(doc, name, order, path_cover) for name, order in orders.items()]
        self.violation = find_violation(doc.adjacency, doc.problem.sigma)
        self.differs = self.sweeps[0].begun[-1] > self.sweeps[1].begun[-1]
        chapters = [Chapter("σ and τ", 0), *([Chapter("Sweeps", 1)] if doc.n else [])]
        legend: dict[Role, str] = {
            "current": "current",
            "neighbour": "not chosen",
            "pulled": "edge of a path",
            "done": "visited",
        }
        tracks = [track for sweep in self.sweeps for track in sweep.tracks]
        chapters.append(Chapter("Answer", doc.n + 1))
        self.plan("Why LexDFS matters", doc.n + 2, chapters, legend, tracks)

    def slide(self, index: int) -> Frame:
        done = min(index, self.doc.n)
        highlights = [sweep.highlights(done, resting=index > done) for sweep in self.sweeps]
        term = "σ happens to be a LexDFS ordering as well."
        if self.violation:
            term = f"σ is not a LexDFS ordering. {order_verdicts.violation(*self.violation)}"
        rows = tuple(
            (
                sweep.name,
                f"{sweep.begun[done]:,}",
                "   |   ".join(row(walk, 8, " – ") for walk in sweep.walks(done, 5)),
            )
            for sweep in self.sweeps
        )
        return Frame(
            Words(self._sentence(index), term, WHY_CONTRAST),
            highlights[index > done],
            partial(self._picture, highlights, done),
            Table("The paths", ("Ordering", "Paths", "The latest path"), (18, 14, 68), rows),
            PATH_COVER._replace(lines=PATH_COVER.lines[:4]),
            self._line(index),
            f"The graph shows the sweep on {self.sweeps[index > done].name}.",
        )

    def _line(self, index: int) -> int:
        if not 0 < index <= self.doc.n:
            return 0
        return 4 if isinstance(self.sweeps[0].events[index - 1], Joined) else 2

    def _sentence(self, index: int) -> str:
        if not index:
            return "Neither σ nor τ has an umbrella. We run the same path cover rule on both."
        if index > self.doc.n:
            first, second = (count(sweep.begun[-1], "path") for sweep in self.sweeps)
            if self.differs:
                return f"On σ the sweep takes {first}. On τ it takes {second}, the minimum."
            return f"Here both take {first}, but only on τ is that sure to be the minimum."
        parts = []
        for sweep in self.sweeps:
            event = sweep.events[index - 1]
            if isinstance(event, Joined):
                parts.append(f"On {sweep.name} the path goes on to {v(event.vertex)}.")
            else:
                stuck = "the path cannot go on, so " if index > 1 else ""
                path = f"path {sweep.begun[index]} starts at {v(event.vertex)}"
                parts.append(f"On {sweep.name} {stuck}{path}.")
        return " ".join(parts)

    def _picture(self, highlights: list[Highlights], done: int, room: Room) -> Scene:
        sketch, half = Sketch(self.doc, Highlights(), room), room.height / 2
        sketch.line("divide", (6, half), (room.width - 6, half), "frame")
        for side, (sweep, lit) in enumerate(zip(self.sweeps, highlights, strict=True)):
            sketch.highlights, top = lit, side * half
            box = Box(0, top, room.width, half - 3)
            shown = arc_diagrams.vertex_row(
                sketch, "", sweep.order, sweep.focus(lit, done), box, 2, sweep.name
            )
            arc_diagrams.arcs(sketch, shown, top + 20, sweep.name)
            kind = "a LexDFS ordering" if side or not self.violation else "not a LexDFS ordering"
            sketch.text(f"name{side}", 8, top + 11, f"{sweep.name}: {kind}", size=15, align="start")
            paths = count(sweep.begun[done], "path")
            sketch.text(f"paths{side}", room.width - 8, top + 11, paths, "current", 16, "end")
        some = f", {len(shown.spots)} of {self.doc.n:,} vertices of each"
        return sketch.scene(
            "One sweep on two orderings" + (some if len(shown.spots) < self.doc.n else "")
        )


APPLICATION = Application("contrast", "Why LexDFS matters", SigmaAgainstTau)
