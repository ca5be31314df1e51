"""The film of a run with one rule broken, in the walkthrough's pictures."""

from collections.abc import Iterator, Sequence
from functools import partial

from cclex.engine import events as ev
from cclex.engine.cclexdfs import joined
from cclex.engine.searches import find_violation
from cclex.features.compare.broken_rules import turning_points
from cclex.features.compare.broken_rules.broken_traces import broken_events, initial_state
from cclex.features.compare.broken_rules.rules import BrokenRule
from cclex.graph.document import Document
from cclex.judge.common_mistakes import Mistake
from cclex.run.recording import record
from cclex.scenes.film import Chapter, Film, Frame, Outline, Words
from cclex.scenes.graph_views import graph_views
from cclex.scenes.highlights import Highlights, Order, TrackSlice
from cclex.scenes.marked_text import phrase, row, v
from cclex.scenes.palette import Role
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.scene import Picture, Room, Scene, Sketch
from cclex.scenes.verdicts import order_faults, order_verdicts
from cclex.scenes.walkthrough import definitions_and_reasons
from cclex.scenes.walkthrough.paper_tables import notation, table_2
from cclex.scenes.walkthrough.run_step import PIVOT_WORK, RunStep, run_steps
from cclex.scenes.walkthrough.walkthrough_film import LEGEND, Walkthrough, line_of
from cclex.vertex_names import vertex_count

_FOUR_POINTS = (
    "The 4 point condition: if x, y, z come in that order and x is adjacent to z but not to y, "
    "then some vertex between x and y is adjacent to y but not to z. It holds for exactly the "
    "LexDFS orderings."
)


class BrokenRun(Film):
    """The run's steps, and then one more frame with the verdict. σ must have no umbrella."""

    def __init__(self, doc: Document, rule: BrokenRule) -> None:
        self.doc, self.rule = doc, rule
        mistake = rule.mistake
        self.events = events = broken_events(doc.problem, mistake)
        self.run = run = Walkthrough(doc, events, initial_state(doc.n, mistake))
        self.tau, self.right_tau = list(run.tau.vertices), joined(doc.layers)
        self.triple = find_violation(doc.adjacency, self.tau)
        self.departure = turning_points.departure(mistake, events, record(doc.problem).events)
        self.spoiling = self.triple and turning_points.spoiling(doc, mistake, events, self.triple)
        self.ticks = run.outline.levels["step"]
        legend: dict[Role, str] = {**LEGEND, "counted": "non-neighbour", "alert": "too early"}
        self.outline = Outline(
            title=f"A broken rule: {rule.title.lower()}",
            levels={"step": [*self.ticks, len(events) + 1]},
            chapters=[],
            legend=legend,
            tracks=run.outline.tracks,
            graph_views=graph_views(doc, Order.of("σ", run.sigma)),
        )
        points = (("First departure", self.departure), ("Where τ goes wrong", self.spoiling))
        # If both are the same step, the later title is kept.
        stops = {self._step_end(point.tick): title for title, point in points if point}
        self.outline.stops = self.stops = list(stops)
        chapters = {0: "Start", **stops, len(events) + 1: "Verdict"}
        self.outline.chapters = [Chapter(title, tick) for tick, title in chapters.items()]

    def _step_end(self, tick: int) -> int:
        return self.ticks[self.index_at("step", tick)]

    @property
    def shows_the_fault(self) -> bool:
        """Whether this graph shows the worst that the broken rule can do."""
        return bool(self.triple) if self.rule.breaks_lexdfs else self.tau != self.right_tau

    @property
    def summary(self) -> str:
        if self.triple:
            return "On this graph, the result is not a LexDFS ordering."
        if self.tau == self.right_tau:
            return "On this graph, the result happens to be right all the same."
        return "On this graph, the result is a LexDFS ordering, but not the paper’s run’s."

    def frames(self, level: str, start: int, stop: int) -> Iterator[Frame]:
        steps = run_steps(self.doc, self.run.replay, level, self.ticks, start, stop)
        yield from map(self._frame, steps, self.ticks[start:stop])
        if start <= len(self.ticks) < stop:
            yield self._verdict()

    def _frame(self, step: RunStep, tick: int) -> Frame:
        rule, frame = self.rule, self.run.frame_of(step)
        sentence, term = map(rule.reworded, frame.words[:2])
        frame.listing = rule.listing(line_of(step)[0])
        match step.first:
            case None:
                sentence, term = f"This run breaks one rule. {rule.change}", self._where_it_stops()
                frame.listing, frame.line = rule.listing(rule.line[0]), rule.line[1]
            case ev.Labelled() as labelled if rule.mistake is Mistake.LEFT:
                sentence = self._label_from_the_left(frame, step, labelled)
            case ev.Finished():
                right = row(self.right_tau, 2 * self.doc.limit, " ") or "∅"
                term = f"The paper’s run gives τ = {right}. The next step gives the verdict."
            case first if isinstance(first, PIVOT_WORK) and rule.mistake is Mistake.OUT_OF_PLACE:
                sentence, term = _moved_out_of_place(step, first.pivot), rule.change
        if self.departure and tick == self._step_end(self.departure.tick):
            # A push that is left out has no step, so this step still has its own event to tell.
            context = sentence if rule.mistake is Mistake.NEXT_CLASS else _term(rule)
            sentence = self.departure.sentence
            term = f"Here this run first departs from the paper’s run. {context}"
        elif tick in self.stops:
            term = definitions_and_reasons.LEXDFS
        if self.spoiling and tick == self._step_end(self.spoiling.tick):
            sentence = self.spoiling.sentence
        if tick in self.stops:
            frame.alert = True
            frame.listing, frame.line = rule.listing(rule.line[0]), rule.line[1]
        if rule.mistake in (Mistake.LEFT, Mistake.NEVER_RAISED):
            frame.highlights.peeled = frame.highlights.layer = 0  # the classes are not the layers
        frame.words = Words(sentence, term, rule.why)
        frame.picture = partial(_reworded, rule, frame.picture)
        return frame

    def _where_it_stops(self) -> str:
        if self.departure:
            return "Everything else is as in the paper’s run."
        return "On this graph the change makes no difference to any step."

    def _label_from_the_left(self, frame: Frame, step: RunStep, event: ev.Labelled) -> str:
        """Turns the frame's highlights and picture to the left, and returns its sentence."""
        sigma, u = self.run.sigma, event.vertex
        place = sigma.position[u]
        near = [w for w in self.doc.adjacency[u] if sigma.position[w] < place]
        lights = Highlights([TrackSlice(sigma, 0, place, "counted")]).fan(u, near, "neighbour")
        frame.highlights = lights
        frame.picture = partial(_labels, step, lights, place, len(near))
        return (
            f"Vertex {v(u)} has {vertex_count(place)} before it in σ, of which it is adjacent to "
            f"{len(near)}, so its first label is #({v(u)}) = {place} − {len(near)} = {event.label}."
        )

    def _verdict(self) -> Frame:
        doc, rule, tau = self.doc, self.rule, self.tau
        frame = self.frame("step", len(self.ticks) - 1)
        frame.listing, frame.line = rule.listing(rule.line[0]), rule.line[1]
        if self.triple:
            sentence = (
                f"τ is not a LexDFS ordering. {order_verdicts.violation(*self.triple)} A LexDFS "
                "ordering always has such a fourth vertex."
            )
            frame.words = Words(sentence, rule.lesson, f"{_FOUR_POINTS} {rule.why}")
            frame.highlights = order_faults.violation_lights(self.triple)
            frame.picture, frame.alert = order_faults.violation(doc, tau, self.triple), True
            state = self.run.final_state()  # a copy, which is wound back to light one row
            state.refining, state.finished = state.layer_of[self.triple[1]], False
            frame.table = table_2(state, doc.limit)
        elif tau == self.right_tau:
            sentence = (
                "On this graph the broken rule does no harm: τ is the same as in the paper’s run, "
                "so it is a LexDFS ordering. That is not so on every graph."
            )
            if not rule.breaks_lexdfs:
                sentence = (
                    "Every two vertices are adjacent, so τ is the same as in the paper’s run."
                )
            frame.words = Words(sentence, rule.lesson, rule.why)
        else:
            self._show_difference(frame)
        frame.highlights.order = Order.of("τ", self.run.tau, self.run.bounds)
        return frame

    def _show_difference(self, frame: Frame) -> None:
        tau, right = self.tau, self.right_tau
        place = next(k for k, u in enumerate(tau) if u != right[k])
        given, due = tau[place], right[place]
        sentence = (
            "τ is a LexDFS ordering, but it is not the one that the algorithm gives for this σ: "
            f"it has {v(given)} at position {place + 1}, where the paper’s run has {v(due)}."
        )
        frame.words = Words(sentence, self.rule.lesson, self.rule.why)
        frame.highlights = lights = Highlights().light([given], "alert").light([due], "current")
        caption = f"The paper’s run has {v(due)} at position {place + 1}."
        title, focus = "The first difference", [place, tau.index(due)]
        frame.picture = partial(
            arc_diagrams.in_a_row, self.doc, lights, title, "τ", tau, focus, caption
        )


def _term(rule: BrokenRule) -> str:
    """The definition that someone needs who arrives at the first departure."""
    if rule.line[0] == 2:
        return "The vertices with the smallest label form the next class."
    return "A pivot is a visited vertex that splits a later class, with its neighbours in front."


def _moved_out_of_place(step: RunStep, pivot: int) -> str:
    state = step.state
    moved: Sequence[int] = [u for part in state.parts for u in part.vertices][: len(state.pulled)]
    noun = "neighbours" if len(moved) > 1 else "neighbour"
    return (
        f"Pivot {v(pivot)} puts its {noun} {phrase(moved, step.limit)} at the front of the whole "
        f"class, giving {notation(state.parts, step.limit)}."
    )


def _labels(step: RunStep, highlights: Highlights, place: int, near: int, room: Room) -> Scene:
    sketch = Sketch(step.doc, highlights, room)
    caption = f"{place} before it − {near} adjacent = {place - near}"
    drawn = arc_diagrams.arc_diagram(sketch, "σ", step.state.sigma, [place], caption)
    arc_diagrams.write_under(sketch, drawn, step.state.label)
    return sketch.scene("The ordering σ and its labels #")


def _reworded(rule: BrokenRule, picture: Picture, room: Room) -> Scene:
    scene = picture(room)
    marks = tuple(
        mark._replace(text=rule.reworded(mark.text)) if mark.shape == "text" else mark
        for mark in scene.marks
    )
    return scene._replace(title=rule.reworded(scene.title), marks=marks)
