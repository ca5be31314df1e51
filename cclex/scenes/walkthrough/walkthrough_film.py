"""The walkthrough: a trace of CCLexDFS, from sigma to tau."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import accumulate, groupby

from cclex.engine import events as ev
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.run.recording import record
from cclex.run.replay import Replay, State
from cclex.scenes.film import Chapter, Film, Frame, Jump, Outline
from cclex.scenes.graph_views import classes_of, graph_views
from cclex.scenes.highlights import Highlights, Order, Track, TrackSlice
from cclex.scenes.marked_text import more, row
from cclex.scenes.palette import Role
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.pseudocode import ALGORITHMS
from cclex.scenes.scene import Picture
from cclex.scenes.walkthrough.buckets import buckets
from cclex.scenes.walkthrough.linked_list import pointers
from cclex.scenes.walkthrough.narration import introduce, narrate
from cclex.scenes.walkthrough.paper_tables import table_1, table_2
from cclex.scenes.walkthrough.predict_questions import ask
from cclex.scenes.walkthrough.run_step import PIVOT_WORK, RunStep, extent_of, levels_of, run_steps
from cclex.scenes.walkthrough.stacks import stacks
from cclex.scenes.walkthrough.vertex_timeline import Timeline, timeline_of

_CHAPTERS: dict[type[ev.Event], str] = {
    ev.Labelled: "Labelling",
    ev.BinsFilled: "Forming classes",
    ev.ClassesOrdered: "Pivots and splits",
    ev.Finished: "Result",
}
LEGEND: dict[Role, str] = {
    "current": "current",
    "neighbour": "neighbour",
    "counted": "successor",
    "pulled": "moved",
    "done": "done",
}


class Walkthrough(Film):
    events: Sequence[ev.Event]

    def __init__(
        self, doc: Document, events: Sequence[ev.Event] | None = None, initial: State | None = None
    ) -> None:
        """Plays the engine's run on `doc`, or else these `events` from the state `initial`."""
        self.doc = doc
        problem = doc.problem
        self.events = events = record(problem).events if events is None else events
        self.replay = Replay(initial or State(doc.n), events)

        def listed(kind: type[ev.ClassFormed | ev.Refined]) -> list[int]:
            return [u for event in events if isinstance(event, kind) for u in event.vertices]

        taken = (event.sigma for event in events if isinstance(event, ev.OrderTaken))
        self.sigma = Track("sigma", next(taken, problem.sigma))
        self.visited = Track("visited", listed(ev.ClassFormed))
        self.tau = Track("tau", listed(ev.Refined))
        ordered = next((e.pi for e in events if isinstance(e, ev.ClassesOrdered)), ())
        sizes = [len(event.vertices) for event in events if isinstance(event, ev.ClassFormed)]
        self.bounds = list(accumulate(sizes, initial=0))
        layer_of = dict(
            zip(
                self.visited.vertices,
                (i for i, k in enumerate(sizes) for _ in range(k)),
                strict=True,
            )
        )
        self.pi = Track("pi", sorted(ordered, key=layer_of.__getitem__))
        self.extent = extent_of(doc.n, events)
        levels = levels_of(events)
        splits = [t for t, event in enumerate(events, 1) if isinstance(event, ev.Split)]
        chapters = {"Ordering σ": 0}
        for tick, event in enumerate(events, 1):
            chapters.setdefault(_CHAPTERS.get(type(event), "Ordering σ"), tick)
        self.outline = Outline(
            title="LexDFS in linear time",
            levels=levels,
            level="brief" if "brief" in levels else "step",
            chapters=[Chapter(*item) for item in chapters.items()],
            legend=LEGEND,
            tracks=[self.sigma, self.visited, self.pi, self.tau],
            graph_views=graph_views(doc, Order.of("σ", self.sigma), classes_of(doc)),
            jumps=[Jump("Split", ("S", "s"), splits, exact=False)] if splits else [],
            has_questions=True,
        )

    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        ticks = self.outline.levels[level]
        return map(self._frame, run_steps(self.doc, self.replay, level, ticks, start, stop))

    def timeline(self) -> Timeline:
        return timeline_of(self.tau.vertices, self.events)

    def final_state(self) -> State:
        return self.replay.state_at(len(self.events))

    def _frame(self, run_step: RunStep) -> Frame:
        frame = self.frame_of(run_step)
        # Whoever is debugging a run or doing an exercise has met the paper already.
        if run_step.first is None and not (self.outline.counts_events or self.outline.guided):
            frame.words = introduce(run_step)
        frame.question = ask(run_step)
        return frame

    def frame_of(self, run_step: RunStep) -> Frame:
        """The step's frame, without a question."""
        state, highlights = run_step.state, self._highlights(run_step)
        algorithm, line = line_of(run_step)
        return Frame(
            words=narrate(run_step),
            highlights=highlights,
            picture=self._picture(run_step, highlights),
            table=(table_2 if state.pi else table_1)(state, run_step.limit),
            listing=ALGORITHMS[algorithm],
            line=line,
            strip=_strip(run_step),
        )

    def _highlights(self, run_step: RunStep) -> Highlights:
        state, event = run_step.state, run_step.first
        highlights = Highlights(peeled=len(state.layers), order=self._order(state))
        if state.finished:
            highlights.peeled = 0
        elif state.pi:
            highlights.runs.append(TrackSlice(self.tau, 0, len(state.tau), "done"))
            highlights.peeled, highlights.layer = max(state.refining - 1, 0), state.refining
            light_refinement(run_step, highlights)
        elif state.layers:
            highlights.runs.append(TrackSlice(self.visited, 0, len(state.layer_of), "done"))
            highlights.layer = len(state.layers)
            highlights.peeled -= 1
            if isinstance(event, ev.ClassFormed):
                highlights.light(event.vertices, "current")
            for move in run_step.all(ev.BinMoved):
                highlights.fan(move.by, [move.vertex], "neighbour")
        elif isinstance(event, ev.Labelled) and len(run_step.events) == 1:
            place = self.sigma.position[event.vertex]
            highlights.runs.append(TrackSlice(self.sigma, place + 1, state.n, "counted"))
            row_of = self.doc.problem.adjacency[event.vertex]
            highlights.fan(
                event.vertex, [u for u in row_of if self.sigma.position[u] > place], "neighbour"
            )
        return highlights

    def _order(self, state: State) -> Order | None:
        if not state.pi:
            return None
        if not state.refining:
            return Order.of("π", self.pi, self.bounds)
        parts = () if state.layer(state.refining).tau else state.parts
        middle = tuple(u for part in parts for u in part.vertices)
        return Order(
            "τ" if len(state.tau) == state.n else "τ so far, then π",
            self.tau,
            len(state.tau),
            middle,
            self.pi,
            self.bounds,
            tuple(len(part.vertices) for part in parts),
            {u: k for k, u in enumerate(middle)},
        )

    def _picture(self, run_step: RunStep, highlights: Highlights) -> Picture:
        doc, state, event = self.doc, run_step.state, run_step.first
        if state.finished:
            return partial(
                arc_diagrams.layered_order, doc, highlights, [layer.tau for layer in state.layers]
            )
        if run_step.level == "pointer" and isinstance(
            event, (ev.RefineStarted, ev.Popped, *PIVOT_WORK)
        ):
            return partial(pointers, run_step, highlights)
        if state.pi:
            return partial(stacks, run_step, self.extent, highlights)
        if state.bins or state.layers:
            return partial(buckets, run_step, self.extent, highlights)
        one = isinstance(event, ev.Labelled) and len(run_step.events) == 1
        place = self.sigma.position[run_step.all(ev.Labelled)[0].vertex] if one else None
        return partial(
            arc_diagrams.labelling, doc, highlights, self.sigma.vertices, state.label, place
        )


def light_refinement(run_step: RunStep, highlights: Highlights) -> None:
    state = run_step.state
    match event := run_step.first:
        case ev.RefineStarted() | ev.Refined():
            highlights.light(event.vertices, "current")
        case ev.Pushed():
            reached = [u for push in run_step.all(ev.Pushed) for u in push.neighbours]
            highlights.fan(event.pivot, reached, "neighbour")
        case ev.Popped() if run_step.idle:
            highlights.light(run_step.idle, "current")
            for pull in run_step.all(ev.Pulled):
                highlights.fan(pull.pivot, [pull.vertex], "neighbour")
        case _ if entry := state.entry:
            # Only the level "pointer" highlights the neighbours, as that gives the next step away.
            shown = entry.neighbours if run_step.level == "pointer" else ()
            highlights.fan(entry.pivot, shown, "neighbour")
            highlights.fan(entry.pivot, state.pulled, "pulled")


def line_of(run_step: RunStep) -> ev.Line:
    first = run_step.first
    if first is None:
        return 5, 1
    if run_step.level == "class" and isinstance(first, ev.RefineStarted):
        return 5, 5
    cuts: list[ev.Event] = [*run_step.all(ev.Split), *run_step.all(ev.KeptWhole)]
    return (cuts[0] if cuts else first).line


def _strip(run_step: RunStep) -> str:
    """The line "τ so far: …", with a bar between classes. A large graph shows only its end."""
    state = run_step.state
    shown = (
        state.tau if state.finished or state.n <= WHOLE_UP_TO else state.tau[-2 * run_step.limit :]
    )
    parts = [row(list(part), separator=" ") for _, part in groupby(shown, state.layer_of.get)]
    if state.finished:
        return "τ:  " + (" | ".join(parts) or "∅")
    earlier = f"{more(len(state.tau) - len(shown))}, then " if len(shown) < len(state.tau) else ""
    return f"τ so far:  {earlier}" + (" | ".join(parts) or "∅")
