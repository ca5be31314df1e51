"""Algorithm 1 with its growing labels, and CCLexDFS beside it where that gives the same order."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate, groupby, islice
from typing import NamedTuple

from cclex.engine import events as ev
from cclex.engine.lexdfs import Numbered, Prepended, lexdfs
from cclex.engine.umbrella import find_umbrella
from cclex.model.document import WHOLE_UP_TO, Document
from cclex.run.operation_counts import costs, naive_costs, pile_costs
from cclex.run.recording import record
from cclex.run.replay import Replay, State
from cclex.views.film import Chapter, Frame, Slides, Table, Words
from cclex.views.highlights import Highlights, Run, Track
from cclex.views.marked_text import phrase, row, sub, v
from cclex.views.pictures.flow_layout import FlowLayout, Group
from cclex.views.scene import Scene, Sketch, fitted
from cclex.views.words.pseudocode import LEXDFS

_TERM = (
    "Labels are compared like words in a dictionary: the larger first number wins. ε "
    "is the empty label."
)
_WHY = (
    "A label lists the numbers of a vertex’s visited neighbours, latest first. The naive way to "
    "find "
    "the largest looks at every waiting vertex. Keeping them on a pile avoids that, in O(n + m "
    "log n). "
    "CCLexDFS is linear, but has more to set up: it beats the naive way only on large graphs "
    "with few "
    "edges, and its gain over the pile is a log factor in the worst case, not seconds."
)
_COUNTED = "On a graph this size, set-up can outweigh what linear time saves. Why? says more."
_WAITING = WHOLE_UP_TO  # the most vertices that the picture lists


class Rival:
    """A finished run of CCLexDFS, and the work it had done when each class was refined."""

    def __init__(self, doc: Document) -> None:
        trace = record(doc.problem)
        self.state = Replay(State(doc.n), trace.events).state_at(len(trace.events))
        spent = list(accumulate(cost for _, cost in costs(trace)))
        self.work = [
            s for s, e in zip(spent, trace.events, strict=True) if isinstance(e, ev.Refined)
        ]


class Pairing(NamedTuple):
    ties: Sequence[int]  # for Algorithm 1
    rival: Rival | None
    note: str


def pairing(doc: Document, start: int | None) -> Pairing:
    """Without `start`, the vertex where CCLexDFS starts, or else the first."""
    if doc.order is not None and doc.n:
        valid = replace(doc, sigma=tuple(doc.order))
        rival = Rival(valid)
        if start is not None and rival.state.layer_of[start] == 1:
            ties = (start, *(u for u in valid.problem.ties if u != start))
            rival = Rival(replace(valid, ties=ties, plus=False))
        if start in (None, rival.state.tau[0]):
            return Pairing(
                rival.state.pi, rival, "Both break ties by π, and both reach the same τ."
            )
    ties = tuple(sorted(range(doc.n), key=lambda u: u != start))
    if doc.order is None or not doc.n:
        return Pairing(ties, None, "Ties go to the vertex listed first. CCLexDFS cannot run here.")
    order = list(lexdfs(doc.adjacency, ties))
    if find_umbrella(doc.adjacency, order):
        return Pairing(
            ties, None, "From this start the order has an umbrella, so CCLexDFS cannot match it."
        )
    rival = Rival(replace(doc, sigma=tuple(order[::-1]), plus=True))
    return Pairing(
        ties,
        rival,
        "Ties go to the vertex listed first. CCLexDFS starts from this τ reversed, in place of "
        "your σ.",
    )


class Compare(Slides):
    def __init__(self, doc: Document, start: int | None) -> None:
        self.doc = doc
        ties, self.rival, self.note = pairing(doc, start)
        self.events: list[Numbered | Prepended] = []
        self.order = list(lexdfs(doc.adjacency, ties, self.events.append))
        self.track = Track("order", self.order)
        self.numbers: list[list[int]] = [[] for _ in range(doc.n)]  # each label, reversed
        self.affected: dict[int, Sequence[int]] = {}
        pile = dict.fromkeys(reversed(ties))
        self.waiting = [tuple(ties[:_WAITING])]
        for event in self.events:
            if isinstance(event, Numbered):
                del pile[event.vertex]
            else:
                self.affected[event.number] = sorted(event.vertices)
                for w in event.vertices:
                    self.numbers[w].append(event.number)
                    pile[w] = pile.pop(w)
            self.waiting.append(tuple(islice(reversed(pile), _WAITING)))
        self.work, self.pile = (
            list(accumulate(count(doc.adjacency, self.order), initial=doc.n))
            for count in (naive_costs, pile_costs)
        )
        self.plan(
            "Algorithm 1: LexDFS",
            len(self.events) + 2,
            [Chapter("Start", 0), Chapter("Visits", 1), Chapter("Result", len(self.events) + 1)],
            {"current": "current", "neighbour": "label grows", "done": "numbered"},
            [self.track],
        )

    def label(self, u: int, upto: int) -> str:
        """As in Figure 1, with dots between the numbers once they can have two digits."""
        numbers = self.numbers[u][: bisect_right(self.numbers[u], upto)][::-1]
        if u == self.order[0]:
            return "0"
        short = "·".join(map(str, numbers[:4])) + "…" * (len(numbers) > 4)
        return ("".join(map(str, numbers)) if self.doc.n < 10 else short) or "ε"

    def slide(self, index: int) -> Frame:
        event = self.events[index - 1] if 0 < index <= len(self.events) else None
        i = event.number if event else self.doc.n * bool(index)
        written = i - isinstance(event, Numbered)  # the latest number that is in the labels
        highlights = Highlights([Run(self.track, 0, i, "done")])
        if event:
            grown = self.affected[i] if isinstance(event, Prepended) else ()
            highlights.fan(self.order[i - 1], grown, "neighbour")
        draw = partial(self._picture, self.waiting[min(index, len(self.events))], i, written)
        is_behind = index and not event and self.rival and self.rival.work[-1] > self.work[-1]
        shown = self.order[:i][-WHOLE_UP_TO:] if event else self.order[:i]
        return Frame(
            words=Words(self._sentence(index, event), _COUNTED if is_behind else _TERM, _WHY),
            highlights=highlights,
            picture=partial(fitted, self.doc, highlights, draw=draw),
            table=self._table(i, written),
            listing=LEXDFS,
            line=event.line[1] if event else 0 if index else 2,
            strip="τ so far:  " + "… " * (len(shown) < i) + (row(shown, separator=" ") or "∅"),
        )

    def _sentence(self, index: int, event: Numbered | Prepended | None) -> str:
        if not self.order:
            return "The graph has no vertices, so the ordering is empty."
        match event:
            case Numbered(u, i):
                label = self.label(u, i)
                same = (
                    f" CCLexDFS has it there too, from {sub('P', self.rival.state.layer_of[u])}."
                    if self.rival
                    else ""
                )
                return f"{v(u)} has the largest label, {label}, so it gets the number {i}.{same}"
            case Prepended(i):
                return f"{i} is written at the front of the label of {phrase(self.affected[i])}."
        if not index:
            return (
                f"All labels are empty, but the start vertex {v(self.order[0])} gets the label 0."
            )
        both = "Both algorithms give" if self.rival else "Every vertex is numbered, giving"
        return f"{both} {row(self.order, 14, ' ')}."

    def _table(self, i: int, written: int) -> Table:
        rows = []
        for k in range(max(1, i - 5), i + 1):
            affected = self.affected.get(k, ()) if k <= written else ()
            labels = [f"label({v(u)}) = {self.label(u, k)}" for u in affected[:3]]
            more = f" and {len(affected) - 3:,} more" if len(affected) > 3 else ""
            so_far = "…, " * (k > 5) + row(self.order[max(0, k - 5) : k])
            rows.append((f"τ({k}) = {v(self.order[k - 1])}", ", ".join(labels) + more, so_far))
        header = ("τ(i)", "Affected vertices", "τ so far")
        empty = "A row is added for each vertex that is numbered."
        return Table(
            "The visits, in the manner of Figure 1",
            header,
            (17, 56, 27),
            tuple(rows),
            len(rows) - 1,
            empty,
        )

    def _picture(self, waiting: Sequence[int], i: int, written: int, sketch: Sketch) -> Scene:
        flow, rival = FlowLayout(sketch, 2), self.rival
        heading = "Waiting, largest label first" if waiting else "No vertex is waiting"
        flow.heading("left", "Algorithm 1. " * bool(rival) + heading, "plain")
        floor = sketch.height - (82 + flow.line_height) * bool(rival)
        alike = groupby(
            waiting,
            lambda u: (
                u == self.order[0],
                self.numbers[u][: bisect_right(self.numbers[u], written)],
            ),
        )
        for members in (list(group) for _, group in alike):
            if not flow.add(
                Group(f"label{members[0]}", self.label(members[0], written), members), floor
            ):
                break
        if rival is None:
            return sketch.scene("The labels", flow.reach)
        flow.new_line(max(0, floor - flow.bottom - flow.line_height))
        number = rival.state.layer_of[self.order[i - 1]] if i else 0
        heading = (
            f"Class {sub('P', number)} of {len(rival.work)}" if i else "No class is refined yet"
        )
        flow.heading("right", f"CCLexDFS. {heading}", "plain")
        if i:
            layer = rival.state.layer(number)
            pivots = [r.entry.pivot for r in layer.rounds]
            flow.add(Group("tau", sub("τ", number), layer.tau, chips="r2"), sketch.height - 56)
            flow.add(Group("pivots", "pivots", pivots, chips="r1"), sketch.height - 56, spare=True)
        top = max(flow.bottom, sketch.height - 56)
        most = max(self.work[-1], self.pile[-1], rival.work[-1])
        done = (
            ("Naive", self.work[i]),
            ("With a pile", self.pile[i]),
            ("CCLexDFS", rival.work[number - 1] if i else 0),
        )
        for k, (name, work) in enumerate(done):
            y, length = top + 9 + 18 * k, (sketch.width - 250) * work / most
            sketch.text(f"who{k}", 8, y, name, size=14, align="start")
            sketch.box(f"work{k}", 96, y - 7, max(length, 2), 14, lit=k == 2)
            sketch.text(f"work{k}", 104 + length, y, f"{work:,} operations", "muted", 14, "start")
        return sketch.scene("The same ordering, found in two ways", top + 54)
