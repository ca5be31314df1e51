"""A user's trace, event by event, with a right run beside it from its first wrong step on."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby

from cclex.caching import cached_property
from cclex.engine import events as ev
from cclex.features.debugger import debugger_sentences
from cclex.features.debugger.debugged_run import EventList
from cclex.features.debugger.logged_list import logged_list
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.judge import logged_invariants
from cclex.judge.linked_lists import ListCheck
from cclex.judge.trace_checks import Judgement
from cclex.judge.trace_ties import class_of
from cclex.run import trace_queries
from cclex.run.recording import vertices_in
from cclex.scenes.film import Chapter, Frame, Slides, Words
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub
from cclex.scenes.palette import Role
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.pseudocode import ALGORITHMS
from cclex.scenes.scene import Scene, Sketch, fitted
from cclex.vertex_names import count

_WHY = (
    "A step is right if some right run could have written it. σ fixes the labels and the classes, "
    "and only the ties are free. The right run here breaks them as your trace does."
)
_LAST_PIVOTS = 2  # how many are shown of a long row of pivots
_PIVOT_EVENTS = (ev.Popped, ev.Pulled, ev.Split, ev.KeptWhole)

# One line of a picture: a heading, and boxes that each have a label and some vertices.
Line = tuple[str, Sequence[tuple[str, Sequence[int]]]]


class ProgramTraceFilm(EventList, Slides):
    """A frame for each event of a trace. "Your run" shows only what the trace itself logs."""

    whose = "your trace"

    def __init__(self, doc: Document, judgement: Judgement) -> None:
        self.doc, self.judgement, self.trace = doc, judgement, judgement.trace
        self.events, self.fault = self.trace.events, judgement.fault
        self.failures = logged_invariants.check(judgement)
        chapters = [Chapter("Your run", 0)]
        chapters += [Chapter("Where it goes wrong", self.fault.event)] if self.fault else []
        legend: dict[Role, str] = {"current": "in this step", "alert": "at fault"}
        self.plan("Your run", len(self.events) + 1, chapters, legend)
        self.outline.counts_events = True

    @cached_property
    def classes(self) -> list[int]:
        return [self._class_of(event) for event in self.events]

    def _class_of(self, event: ev.Event) -> int:
        if isinstance(event, ev.Pulled | ev.Split | ev.KeptWhole):
            return class_of(event, self.layer)
        if isinstance(event, ev.BinMoved):
            return self.layer[event.by]
        if isinstance(event, ev.ListLogged) and not event.layer:
            held = {self.layer[node.vertex] for node in event.nodes}
            return held.pop() if len(held) == 1 else 0
        return getattr(event, "layer", 0)

    @cached_property
    def layer(self) -> list[int]:
        """The class of each vertex: as the file first gives it, or else as it should be."""
        layer = list(self.judgement.layer)
        for event in reversed(self.events):
            if isinstance(event, ev.ClassFormed | ev.RefineStarted | ev.Refined):
                for u in event.vertices:
                    layer[u] = event.layer
        return layer

    @property
    def trace_stops_early(self) -> bool:
        return not any(isinstance(event, ev.Finished) for event in self.events)

    def story(self, vertex: int) -> list[int]:
        return trace_queries.logged_story(self.events, vertex)

    @property
    def pivot_ends(self) -> list[int]:
        """The last step of each pivot's work, including any linked list logged right after it."""
        owners: list[tuple[int, int] | None] = [None]
        for event, i in zip(self.events, self.classes, strict=True):
            if isinstance(event, _PIVOT_EVENTS):
                owners.append((i, event.pivot))
            else:
                owners.append(owners[-1] if isinstance(event, ev.ListLogged) else None)
        return trace_queries.stretch_ends(owners[1:])

    @property
    def class_ends(self) -> list[int]:
        """The last step of each stretch of work on a class. A push counts to its pivot's class."""
        owners = [(False, 0)]
        for event, i in zip(self.events, self.classes, strict=True):
            if isinstance(event, ev.Pushed):
                owners.append((True, self.layer[event.pivot]))
            elif isinstance(event, ev.ListLogged) and not i:
                owners.append(owners[-1])
            else:
                owners.append((not isinstance(event, ev.ClassFormed | ev.BinMoved), i))
        return [0, *trace_queries.stretch_ends(owners[1:])]

    def slide(self, index: int) -> Frame:
        if not index:
            return self._opening()
        event, fault, highlights = self.events[index - 1], self.fault, Highlights()
        is_past = fault is not None and index >= fault.event
        sentence = debugger_sentences.describe(event, self.doc.limit)
        words = Words(sentence, "This step keeps every rule that can be checked.", _WHY)
        if fault and index == fault.event:
            words = Words(fault.cause, f"Step {index} is the first that is wrong. {sentence}", _WHY)
        elif fault and is_past:
            words = Words(sentence, f"Your run went wrong earlier, at step {fault.event}.", _WHY)
        elif index == len(self.events) and self.trace_stops_early:
            words = Words(sentence, debugger_sentences.STOPS_HERE, _WHY)
        if isinstance(event, ev.ListLogged):
            return self._list_frame(event, words)
        is_fault = fault is not None and index == fault.event
        if fault and is_fault:
            highlights.light(fault.vertices, "alert")
        elif not isinstance(event, ev.OrderTaken | ev.ClassesOrdered | ev.Finished):
            highlights.light(vertices_in(event), "current")
        yours, right = self._lines(index)
        draw = partial(_draw, yours, right if is_past else None)
        frame = Frame(
            words, highlights, partial(fitted, self.doc, highlights, draw=draw), alert=is_fault
        )
        if not is_past:  # the pseudocode says what a right run does
            frame.listing, frame.line = ALGORITHMS[event.line[0]], event.line[1]
        return frame

    def _opening(self) -> Frame:
        verdict = "None of them is wrong."
        if self.fault:
            verdict = f"Step {self.fault.event} is the first that is wrong."
        sentence = f"Your trace has {count(len(self.events), 'step')}, one for each event."
        lines: list[Line] = [("", [("σ", self.trace.problem.sigma)])]
        picture = partial(fitted, self.doc, Highlights(), draw=partial(_draw, lines, None))
        return Frame(Words(f"{sentence} {verdict}", "", _WHY), Highlights(), picture)

    def _list_frame(self, event: ev.ListLogged, words: Words) -> Frame:
        """The frame for a logged linked list. It names a fault even after the first wrong step."""
        is_layering_wrong = self.fault is not None and self.fault.phase == "layers"
        layer = self.layer if is_layering_wrong else self.judgement.layer
        check, highlights = ListCheck(event, layer, self.judgement.names), Highlights()
        if check.faults:
            highlights.light(check.faults[0].vertices, "alert")
            words = words._replace(sentence=check.faults[0].cause)
        elif not self.fault or words.sentence != self.fault.cause:
            words = words._replace(sentence=f"{words.sentence} Its links and pointers are sound.")
        picture = partial(logged_list, self.doc, highlights, check)
        return Frame(words, highlights, picture, alert=bool(check.faults))

    def _lines(self, index: int) -> tuple[list[Line], list[Line]]:
        """The lines of the picture at this step: for the user's run, and for a right run."""
        event, end = self.events[index - 1], self.judgement.end
        match event:
            case ev.Finished(tau):
                return [("", [("τ", tau)])], [("", [("τ", end.tau)])]
            case ev.OrderTaken(sigma):
                return [("", [("σ", sigma)])], [("", [("σ", end.sigma)])]
            case ev.ClassesOrdered(pi):
                return [("", [("π", pi)])], [("", [("π", end.pi)])]
            case ev.Labelled() | ev.BinsFilled() | ev.BinMoved() | ev.ClassFormed():
                return self._layering(self.events[:index])
        i = self.classes[index - 1]
        so_far = zip(self.events[:index], self.classes, strict=False)
        own = [e for e, j in so_far if j == i and not isinstance(e, ev.ListLogged)]
        return list(self._refining(i, own)), list(self._refining_in_right_run(i, own))

    def _layering(self, events: Sequence[ev.Event]) -> tuple[list[Line], list[Line]]:
        right = self.judgement
        classes = {e.layer: e.vertices for e in events if isinstance(e, ev.ClassFormed)}
        numbers = sorted(classes)[-(3 if self.doc.n > 32 else 32) :]
        visited = {u for members in classes.values() for u in members}
        labels = {e.vertex: e.label for e in events if isinstance(e, ev.Labelled | ev.BinMoved)}
        if visited and "bin_move" not in right.kinds:
            labels = {}  # the file does not say what they have become
        labels = {u: label for u, label in labels.items() if u not in visited}
        # The right label after the visits that the file has told of.
        moves = {(e.vertex, e.by) for e in events if isinstance(e, ev.BinMoved)}
        done = max(classes, default=0) - 1
        due = {
            u: right.labels[u]
            + sum(right.layer[w] <= done or (u, w) in moves for w in right.near[u])
            for u in labels
            if right.layer[u] > max(classes, default=0)
        }

        def lines(sets: dict[int, Sequence[int]], label: dict[int, int]) -> list[Line]:
            bins = groupby(sorted(label, key=label.__getitem__), label.__getitem__)
            return [
                ("Classes", [(sub("P", i), sets[i]) for i in numbers if i in sets]),
                ("Buckets, by label", [(sub("B", k), list(members)) for k, members in bins]),
            ]

        true = {i: layer.members for i, layer in enumerate(right.end.layers, 1)}
        return lines(dict(classes), labels), lines(dict(true), due)

    def _refining(self, i: int, events: Sequence[ev.Event]) -> Iterator[Line]:
        pushed = list(dict.fromkeys(e.pivot for e in events if isinstance(e, ev.Pushed)))
        used = _used(events)
        left = [pivot for pivot in pushed if pivot not in used]
        yield self._pivots("pushed, not used", left, used)
        parts: list[Sequence[int]] = []
        for event in events:
            if isinstance(event, ev.Refined):
                yield "", [(sub("τ", i), event.vertices)]
                return
            if isinstance(event, ev.ClassFormed | ev.RefineStarted):
                parts = [event.vertices]
            elif isinstance(event, ev.Split):
                front = dict.fromkeys(event.vertices)
                at = next((k for k, p in enumerate(parts) if not front.keys().isdisjoint(p)), 0)
                parts = [[u for u in part if u not in front] for part in parts]
                parts = [part for part in (*parts[:at], list(front), *parts[at:]) if part]
        what = (
            "Its sub-classes, as sets" if "split" in self.judgement.kinds else "The class, as a set"
        )
        yield what, [("" if k else sub("P", i), sorted(part)) for k, part in enumerate(parts)]

    def _refining_in_right_run(self, i: int, events: Sequence[ev.Event]) -> Iterator[Line]:
        """The lines for class i in a right run, after as many pivots as the trace has used."""
        if not 1 <= i <= len(self.judgement.end.layers):
            yield f"There is no class {i}", [("", ())]
            return
        layer = self.judgement.end.layer(i)
        is_done = any(isinstance(event, ev.Refined) for event in events)
        rounds = layer.rounds
        if "split" in self.judgement.kinds and not self.judgement.kinds & {
            "pop",
            "pull",
            "no_split",
        }:
            rounds = tuple(r for r in rounds if (i, r.entry.pivot) in self.judgement.fronts)
        rounds = rounds if is_done else rounds[: len(_used(events))]
        used = [entry.pivot for entry, _ in rounds]
        left = [entry.pivot for entry, _ in layer.rounds[::-1] if entry.pivot not in used]
        yield self._pivots("stack, top last", left, used)
        if is_done:
            yield "", [(sub("τ", i), layer.tau)]
        else:
            is_popping = isinstance(events[-1], ev.Popped | ev.Pulled)
            done = rounds[: len(rounds) - is_popping]
            parts = [part.vertices for part in done[-1].parts] if done else [layer.members]
            yield (
                "Its sub-classes, as sets",
                [("" if k else sub("P", i), sorted(p)) for k, p in enumerate(parts)],
            )

    def _pivots(self, label: str, left: Sequence[int], used: Sequence[int]) -> Line:
        """The boxes of a class's waiting and used pivots. A large graph gets only their ends."""
        boxes = []
        for whole, part, pivots in ((label, "waiting", left), ("used, in order", "used", used)):
            if self.doc.n > WHOLE_UP_TO and len(pivots) > 2 * _LAST_PIVOTS:
                boxes.append((f"last of {len(pivots):,} {part}", pivots[-_LAST_PIVOTS:]))
            elif pivots:
                boxes.append((whole, pivots))
        return "", boxes


def _used(events: Sequence[ev.Event]) -> list[int]:
    return list(dict.fromkeys(event.pivot for event in events if isinstance(event, _PIVOT_EVENTS)))


def _draw(yours: Sequence[Line], right: Sequence[Line] | None, sketch: Sketch) -> Scene:
    sides = [("Your run", yours), *([("A right run", right)] if right is not None else [])]
    is_stacked, reach, left_out = sketch.width < 500, 0.0, 0
    width = sketch.width / (1 if is_stacked else len(sides))
    for side, (title, lines) in enumerate(sides):
        flow = FlowLayout(sketch, reach + 4 if is_stacked else 4)
        flow.left = 6 + (0 if is_stacked else side * width)
        flow.right = flow.left + width - 12
        flow.heading(f"side{side}", title, "pulled" if side else "plain")
        for row, (heading, boxes) in enumerate(lines):
            if heading and boxes:
                flow.heading(f"side{side}:{row}", heading)
            flow.new_line()
            keys = (f"side{side}:{row}:{k}" for k in range(len(boxes)))
            left_out += flow.add_all(
                [
                    Group(key, label, list(dict.fromkeys(members)), chips=key)
                    for key, (label, members) in zip(keys, boxes, strict=True)
                ]
            )
        reach = max(reach, flow.reach)
    if right is not None and not is_stacked:
        sketch.line("divide", (width, 4), (width, max(reach, sketch.height) - 4), "frame")
    title = "What your trace has logged so far" if right is None else "Your run, beside a right one"
    return sketch.scene(f"{title}, with {left_out:,} boxes left out" if left_out else title, reach)
