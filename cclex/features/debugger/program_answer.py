"""The films that show a program's saved answer."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from cclex.engine import events as ev
from cclex.features.debugger.answer_diagnosis import Diagnosis
from cclex.features.debugger.debugged_run import DebuggedRun, with_vertices_marked
from cclex.features.debugger.saved_cause import WrongClass
from cclex.graph.document import Document
from cclex.graph.edge_clearance import moved_clear_of_edges
from cclex.graph.layout import Box
from cclex.run import trace_queries
from cclex.scenes.film import Chapter, Frame, Slides, Words
from cclex.scenes.graph_views import graph_views
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import v
from cclex.scenes.palette import Role
from cclex.scenes.scene import Picture

_WHY = (
    "Many answers can be right here. So yours is checked against the definition, and not against "
    "one run of an algorithm."
)

_LEEWAY = 50  # how far a vertex may be moved, in pixels of the drawing


class RunBesideAnswer(DebuggedRun):
    """The right run, with an alert at the step `stop`, which puts `pair` in order.

    `pair` is two vertices that the program's answer has the wrong way round. If the program is
    known to form a `wrong_class`, the alert is at that class instead.
    """

    def __init__(
        self, run: Document, pair: tuple[int, int] | None, wrong_class: WrongClass | None = None
    ) -> None:
        super().__init__(run)
        self.stop, self.reason, self.at_fault = 0, "", list(pair or ())
        if wrong_class:
            formed = [k for k, e in enumerate(self.events, 1) if isinstance(e, ev.ClassFormed)]
            self.stop, self.reason = formed[wrong_class.number - 1], wrong_class.sentence
            self.at_fault = wrong_class.vertices
            self.outline.legend = {**self.outline.legend, "alert": "in the wrong class"}
        elif pair and (decided := trace_queries.precedence(self.events, *pair)):
            self.stop, self.reason = decided.step, self._reason(decided)
            self.outline.legend = {**self.outline.legend, "alert": "reversed in your ordering"}

    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        for index, frame in enumerate(super().frames(level, start, stop), start):
            if self.stop and index == self.index_at(level, self.stop):
                frame.words = frame.words._replace(sentence=self.reason, term=frame.words.sentence)
                frame.alert = True
                frame.highlights.light(self.at_fault, "alert")
                frame.picture = partial(with_vertices_marked, frame.picture, self.at_fault)
            yield frame

    def _reason(self, decided: trace_queries.Precedence) -> str:
        first, second = v(decided.first), v(decided.second)
        match self.events[decided.step - 1]:
            case ev.Split(pivot):
                cause = (
                    f"In cclex’s own run, pivot {v(pivot)} separates them here: it is adjacent to "
                    f"{first} and not to {second}, so {first} goes in front."
                )
            case ev.ClassFormed(i):
                cause = (
                    f"cclex’s own run separates them here: {first} goes into the class "
                    f"P_{{{i}}}, and {second} goes into a later class."
                )
            case _:
                cause = (
                    f"No pivot separates them, so the tie order decides here, and LexDFS⁺ "
                    f"takes {first} first, as it is further right in σ."
                )
        return f"Your program puts {second} before {first}. {cause}"


class AnswerAlone(Slides):
    """A film of one frame, for an answer that cannot be compared with a run of the algorithm."""

    def __init__(self, doc: Document, found: Diagnosis, picture: Picture) -> None:
        self.doc, self.found, self.picture = doc, found, picture
        meanings: dict[Role, str] = {
            "alert": "at fault",
            "current": "end of the edge",
            "neighbour": "its neighbour",
            "counted": "not adjacent",
            "pulled": "edge of your path",
        }
        used = {*found.highlights.vertices.values(), *found.highlights.edges.values()}
        legend = {role: meaning for role, meaning in meanings.items() if role in used}
        chapters = [Chapter("Your answer", 0)]
        views = graph_views(_clear_of_non_edges(doc, found.highlights), drawn_first=True)
        self.plan("Your answer", 1, chapters, legend, views=views)

    def slide(self, index: int) -> Frame:
        found = self.found
        return Frame(
            Words(found.sentence, "", _WHY),
            found.highlights,
            self.picture,
            alert=not found.is_right,
        )


def _clear_of_non_edges(doc: Document, highlights: Highlights) -> Document:
    """The graph, drawn so that no dashed line between non-neighbours runs along an edge.

    The usual drawing keeps only the edges clear of the vertices, and may put all in one row.
    """
    dashed = [(u, w) for u, w in highlights.edges if w not in doc.neighbours[u]]
    if not dashed:
        return doc
    rooms = [Box(x - _LEEWAY, y - _LEEWAY, 2 * _LEEWAY, 2 * _LEEWAY) for x, y in doc.drawing]
    points = moved_clear_of_edges(doc.drawing, [*doc.edges, *dashed], doc.cell, rooms)
    return replace(doc, positions=points, to_scale=True)
