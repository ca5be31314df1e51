"""A trace loaded from a file, with its verdict and the film that shows it."""

import zlib
from collections.abc import Iterator
from dataclasses import replace

from cclex.engine import events as ev
from cclex.engine.adjacency_lists import edges_of
from cclex.features.debugger import debugger_sentences
from cclex.features.debugger.debugged_run import DebuggedRun
from cclex.features.debugger.program_trace import ProgramTraceFilm
from cclex.graph.document import Document
from cclex.judge.trace_checks import Judgement
from cclex.run import trace_jsonl
from cclex.run.recording import record
from cclex.scenes.film import Frame
from cclex.scenes.marked_text import v


def document_of(loaded: trace_jsonl.Loaded, name: str) -> Document:
    problem = loaded.trace.problem
    edges = tuple(edges_of(problem.adjacency))
    doc = Document(name, problem.vertices, edges, problem.sigma, problem.ties, False)
    doc.require_playable()
    return doc


class RunPastTrace(DebuggedRun):
    """cclex's own run, with a note at the step `stop`, after which a right trace has no event."""

    def __init__(self, doc: Document, logged: list[object]) -> None:
        super().__init__(doc)
        steps = enumerate(map(_comparable_fields, self.events), 1)
        self.stop = 0
        for wanted in logged:
            self.stop = next(step for step, event in steps if event == wanted)

    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        for index, frame in enumerate(super().frames(level, start, stop), start):
            if self.stop and self.outline.levels[level][index] == self.stop:
                note = f"{debugger_sentences.STOPS_HERE} The later steps are cclex’s own."
                frame.words = frame.words._replace(term=note)
            yield frame


class SavedTrace:
    def __init__(self, data: bytes, name: str, beside: Document | None = None) -> None:
        """If `beside` is the same graph as the trace's, its drawing is reused."""
        self.loaded = loaded = trace_jsonl.loads(data)
        problem = loaded.trace.problem
        self.doc = document_of(loaded, name)
        if beside and (beside.vertices, beside.edges) == (problem.vertices, self.doc.edges):
            self.doc = replace(
                self.doc, positions=beside.drawing, to_scale=True, origin=beside.origin
            )
        self.judgement = Judgement(loaded.trace, [v(u) for u in range(self.doc.n)])
        self.fault = self.judgement.fault
        self.wrong_line = ""  # the first wrong step, as the program wrote it
        if self.fault:
            self.wrong_line = trace_jsonl.line_at(data, loaded.lines[self.fault.event - 1]).strip()
        self.is_filled_in = False
        # A right trace is shown as the engine's own run, if that run has all its events in order.
        given = [_comparable_fields(event) for event in loaded.trace.events]
        for ties in () if self.fault else (problem.ties, self.judgement.right.problem.ties):
            run = map(_comparable_fields, record(replace(problem, ties=ties)).events)
            if not self.is_filled_in and all(event in run for event in given):
                self.doc = replace(self.doc, ties=ties, plus=ties == problem.sigma[::-1])
                self.is_filled_in = True

    @classmethod
    def of_file(cls, packed: bytes, name: str, beside: Document | None) -> "SavedTrace":
        """For a trace as the workspace keeps it, which is compressed."""
        return cls(zlib.decompress(packed), name, beside)

    def film(self) -> DebuggedRun | ProgramTraceFilm:
        if not self.is_filled_in:
            return ProgramTraceFilm(self.doc, self.judgement)
        events = self.loaded.trace.events
        if any(isinstance(event, ev.Finished) for event in events):
            return DebuggedRun(self.doc)
        return RunPastTrace(self.doc, [_comparable_fields(event) for event in events])


def _comparable_fields(event: ev.Event) -> object:
    """The event, without the fields that a right trace cannot get wrong or may leave out."""
    if isinstance(event, ev.ClassFormed):
        return event.kind, event.layer
    return (event.kind, event.layer, event.pivot) if isinstance(event, ev.Pushed) else event
