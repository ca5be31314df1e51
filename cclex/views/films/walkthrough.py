"""The walkthrough: a trace of CCLexDFS, from sigma to tau."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import accumulate, groupby

from cclex.engine import events as ev
from cclex.model.document import WHOLE_UP_TO, Document
from cclex.run.record import record
from cclex.run.state import Replay, State
from cclex.views.film import Chapter, Film, Frame, Jump, Outline
from cclex.views.lights import Lights, Order, Run, Track
from cclex.views.lineup import classes_of, lineup
from cclex.views.moment import PIVOT_WORK, Moment, extent_of, levels_of, moments
from cclex.views.palette import Role
from cclex.views.pictures import arcs
from cclex.views.pictures.bins import bins
from cclex.views.pictures.pointers import pointers
from cclex.views.pictures.stacks import stacks
from cclex.views.scene import Picture
from cclex.views.tables import table_1, table_2
from cclex.views.text import more, row
from cclex.views.timeline import Timeline, timeline_of
from cclex.views.words.narration import narrate
from cclex.views.words.pseudocode import ALGORITHMS
from cclex.views.words.questions import ask

_CHAPTERS: dict[type[ev.Event], str] = {
    ev.Labelled: "Labelling",
    ev.BinsFilled: "Bucket layers",
    ev.ClassesOrdered: "Pivots and splits",
    ev.Finished: "Result",
}
LEGEND: dict[Role, str] = {
    "current": "current",
    "neighbour": "neighbour",
    "counted": "non-neighbour",
    "pulled": "pulled",
    "done": "done",
}


class Walkthrough(Film):
    events: Sequence[ev.Event]

    def __init__(self, doc: Document) -> None:
        self.doc = doc
        problem = doc.problem
        self.events = events = record(problem).events
        self.replay = Replay(State(doc.n), events)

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
        chapters = {"Order σ": 0}
        for tick, event in enumerate(events, 1):
            chapters.setdefault(_CHAPTERS.get(type(event), "Order σ"), tick)
        self.outline = Outline(
            title="LexDFS in linear time",
            levels=levels,
            level="brief" if "brief" in levels else "step",
            chapters=[Chapter(*item) for item in chapters.items()],
            legend=LEGEND,
            tracks=[self.sigma, self.visited, self.pi, self.tau],
            lineup=lineup(doc, Order.of("σ", self.sigma), classes_of(doc)),
            jumps=[Jump("Split", ("S", "s"), splits, exact=False)] * bool(splits),
            has_questions=True,
        )

    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        ticks = self.outline.levels[level]
        return map(self._frame, moments(self.doc, self.replay, level, ticks, start, stop))

    def timeline(self) -> Timeline:
        return timeline_of(self.tau.vertices, self.events)

    def final_state(self) -> State:
        return self.replay.state_at(len(self.events))

    def _frame(self, moment: Moment) -> Frame:
        state, lights = moment.state, self._lights(moment)
        algorithm, line = line_of(moment)
        return Frame(
            words=narrate(moment),
            lights=lights,
            picture=self._picture(moment, lights),
            table=(table_2 if state.pi else table_1)(state, moment.limit),
            listing=ALGORITHMS[algorithm],
            line=line,
            strip=_strip(moment),
            question=ask(moment),
        )

    def _lights(self, moment: Moment) -> Lights:
        state, event = moment.state, moment.first
        lights = Lights(peeled=len(state.layers), order=self._order(state))
        if state.finished:
            lights.peeled = 0
        elif state.pi:
            lights.runs.append(Run(self.tau, 0, len(state.tau), "done"))
            lights.peeled, lights.layer = max(state.refining - 1, 0), state.refining
            light_refinement(moment, lights)
        elif state.layers:
            lights.runs.append(Run(self.visited, 0, len(state.layer_of), "done"))
            lights.layer = len(state.layers)
            lights.peeled -= 1
            if isinstance(event, ev.ClassFormed):
                lights.light(event.vertices, "current")
            for move in moment.all(ev.BinMoved):
                lights.fan(move.by, [move.vertex], "neighbour")
        elif isinstance(event, ev.Labelled) and len(moment.events) == 1:
            place = self.sigma.position[event.vertex]
            lights.runs.append(Run(self.sigma, place + 1, state.n, "counted"))
            row_of = self.doc.problem.adjacency[event.vertex]
            lights.fan(
                event.vertex, [u for u in row_of if self.sigma.position[u] > place], "neighbour"
            )
        return lights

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

    def _picture(self, moment: Moment, lights: Lights) -> Picture:
        doc, state, event = self.doc, moment.state, moment.first
        if state.finished:
            return partial(arcs.layered_order, doc, lights, [layer.tau for layer in state.layers])
        if moment.level == "pointer" and isinstance(
            event, (ev.RefineStarted, ev.Popped, *PIVOT_WORK)
        ):
            return partial(pointers, moment, lights)
        if state.pi:
            return partial(stacks, moment, self.extent, lights)
        if state.bins or state.layers:
            return partial(bins, moment, self.extent, lights)
        one = isinstance(event, ev.Labelled) and len(moment.events) == 1
        place = self.sigma.position[moment.all(ev.Labelled)[0].vertex] if one else None
        return partial(arcs.labelling, doc, lights, self.sigma.vertices, state.label, place)


def light_refinement(moment: Moment, lights: Lights) -> None:
    state = moment.state
    match event := moment.first:
        case ev.RefineStarted() | ev.Refined():
            lights.light(event.vertices, "current")
        case ev.Pushed():
            reached = [u for push in moment.all(ev.Pushed) for u in push.neighbours]
            lights.fan(event.pivot, reached, "neighbour")
        case ev.Popped() if moment.idle:
            lights.light(moment.idle, "current")
            for pull in moment.all(ev.Pulled):
                lights.fan(pull.pivot, [pull.vertex], "neighbour")
        case _ if entry := state.entry:
            # At the coarser level a pop leaves the neighbours dark: they are the next step's news.
            lights.fan(entry.pivot, entry.neighbours * (moment.level == "pointer"), "neighbour")
            lights.fan(entry.pivot, state.pulled, "pulled")


def line_of(moment: Moment) -> ev.Line:
    first = moment.first
    if first is None:
        return 5, 1
    if moment.level == "class" and isinstance(first, ev.RefineStarted):
        return 5, 5
    cuts: list[ev.Event] = [*moment.all(ev.Split), *moment.all(ev.KeptWhole)]
    return (cuts[0] if cuts else first).line


def _strip(moment: Moment) -> str:
    state = moment.state
    shown = (
        state.tau if state.finished or state.n <= WHOLE_UP_TO else state.tau[-2 * moment.limit :]
    )
    parts = [row(list(part), separator=" ") for _, part in groupby(shown, state.layer_of.get)]
    if state.finished:
        return "τ:  " + (" | ".join(parts) or "∅")
    earlier = f"{more(len(state.tau) - len(shown))}, then " if len(shown) < len(state.tau) else ""
    return f"τ so far:  {earlier}" + (" | ".join(parts) or "∅")
