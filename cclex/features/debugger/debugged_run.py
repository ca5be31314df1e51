"""A trace made ready for the debugger: its film, its failures and its tables."""

from collections.abc import Iterator, Sequence
from functools import partial

import pandas as pd

from cclex.caching import cached_property
from cclex.engine.events import Event
from cclex.features.debugger import debugger_sentences
from cclex.graph.document import Document
from cclex.run import invariants, operation_counts, trace_queries
from cclex.run.recording import Trace
from cclex.scenes.film import Frame
from cclex.scenes.marked_text import plain
from cclex.scenes.scene import Picture, Room, Scene
from cclex.scenes.walkthrough.run_step import PIVOT_WORK
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough


class EventList:
    """The events of a film, to list and search."""

    doc: Document
    events: Sequence[Event]
    trace: Trace
    whose = "cclex’s own run"  # how a sentence names this run

    @cached_property
    def classes(self) -> list[int]:
        """The class that each event concerns, or 0."""
        return trace_queries.classes_of(self.events)

    def story(self, vertex: int) -> list[int]:
        return trace_queries.story(self.events, vertex)

    @cached_property
    def table(self) -> pd.DataFrame:
        """A table with one row for each event, indexed by step number."""
        events, names = self.events, self.doc.names
        columns = {
            "Event": [event.kind for event in events],
            "Line": [line_name(event.line) for event in events],
            "Class": pd.array([i or None for i in self.classes], dtype="Int64"),
            "What happens": [
                plain(debugger_sentences.describe(event, None), names) for event in events
            ],
        }
        return pd.DataFrame(columns, index=pd.RangeIndex(1, len(events) + 1, name="Step"))

    def matching(self, condition: trace_queries.Condition, search: str) -> list[int]:
        steps = condition.steps(self.events, need_all=True, classes=self.classes)
        if not search:
            return steps
        rows = self.table.loc[steps]
        kinds = rows["Event"].astype(str)
        titles = kinds.map(debugger_sentences.EVENT_TITLES).astype(str)
        text = kinds + " " + titles + " " + rows["What happens"].astype(str)
        return list(rows.index[text.str.contains(search, case=False, regex=False)])


class DebuggedRun(EventList, Walkthrough):
    """The Debugger's film: the walkthrough, with an alert at each step that breaks an invariant."""

    def __init__(self, doc: Document) -> None:
        super().__init__(doc)
        self.trace = Trace(doc.problem, tuple(self.events))
        self.failures = invariants.check(self.trace)
        self.outline.has_questions = False
        self.outline.level = "step"
        self.outline.counts_events = True
        if self.failures:
            self.outline.legend = {**self.outline.legend, "alert": "at fault"}

    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        broken = {self.index_at(level, f.step): f for f in reversed(self.failures)}
        for index, frame in enumerate(super().frames(level, start, stop), start):
            if failure := broken.get(index):
                sentence = f"{failure.invariant.value} fails: {debugger_sentences.failure(failure)}"
                frame.words = frame.words._replace(
                    sentence=sentence, term=debugger_sentences.STATEMENTS[failure.invariant]
                )
                frame.alert = True
                frame.highlights.light(failure.vertices, "alert")
                frame.picture = partial(with_vertices_marked, frame.picture, failure.vertices)
            yield frame

    @property
    def pivot_ends(self) -> list[int]:
        steps = self.outline.levels["step"][1:]
        return [step for step in steps if isinstance(self.events[step - 1], PIVOT_WORK)]

    @property
    def class_ends(self) -> Sequence[int]:
        return self.outline.levels["class"]

    @cached_property
    def work(self) -> pd.DataFrame:
        totals = operation_counts.by_phase(self.trace)
        totals["All"] = sum(totals.values())
        size = max(1, self.doc.n + len(self.doc.edges))
        rows = [(phase, count, round(count / size, 2)) for phase, count in totals.items()]
        return pd.DataFrame(rows, columns=["Phase", "Operations", "Times n + m"])


def with_vertices_marked(picture: Picture, vertices: Sequence[int], room: Room) -> Scene:
    scene = picture(room)
    marks = (m._replace(role="alert") if m.vertex in vertices else m for m in scene.marks)
    return scene._replace(marks=tuple(marks))


def line_name(line: tuple[int, int]) -> str:
    return f"{line[0]}:{line[1]}" if line[0] else ""
