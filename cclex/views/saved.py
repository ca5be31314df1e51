"""A trace from a file: its verdict, and the film that tells no more than the file allows."""

from dataclasses import replace

from cclex.engine import events as ev
from cclex.engine.graph import edges_of
from cclex.judge.traces import Judgement
from cclex.model.document import Document
from cclex.run import jsonl
from cclex.run.record import record
from cclex.views.films.logged import Logged
from cclex.views.inspection import Inspection
from cclex.views.text import v


def document_of(loaded: jsonl.Loaded, name: str) -> Document:
    problem = loaded.trace.problem
    edges = tuple(edges_of(problem.adjacency))
    doc = Document(name, problem.vertices, edges, problem.sigma, problem.ties, False)
    doc.require_playable()
    return doc


class SavedTrace:
    def __init__(self, data: bytes, name: str, beside: Document | None = None) -> None:
        """It is drawn as `beside` is, if that is the same graph."""
        self.loaded = loaded = jsonl.loads(data)
        problem = loaded.trace.problem
        self.doc = document_of(loaded, name)
        if beside and (beside.vertices, beside.edges) == (problem.vertices, self.doc.edges):
            self.doc = replace(
                self.doc, positions=beside.drawing, to_scale=True, origin=beside.origin
            )
        self.judgement = Judgement(loaded.trace, [v(u) for u in range(self.doc.n)])
        self.fault = self.judgement.fault
        self.is_filled_in = False
        # The engine's own run can stand for a right trace, if it has every event of that.
        given = [_meaning(event) for event in loaded.trace.events]
        for ties in () if self.fault else (problem.ties, self.judgement.right.problem.ties):
            run = map(_meaning, record(replace(problem, ties=ties)).events)
            if not self.is_filled_in and all(event in run for event in given):
                self.doc = replace(self.doc, ties=ties, plus=ties == problem.sigma[::-1])
                self.is_filled_in = True

    def film(self) -> Inspection | Logged:
        return Inspection(self.doc) if self.is_filled_in else Logged(self.doc, self.judgement)


def _meaning(event: ev.Event) -> object:
    """Without what a right trace cannot get wrong, or may leave out."""
    if isinstance(event, ev.ClassFormed):
        return event.kind, event.layer
    return (event.kind, event.layer, event.pivot) if isinstance(event, ev.Pushed) else event
