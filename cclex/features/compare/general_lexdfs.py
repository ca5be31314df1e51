"""Algorithm 1 with its visit lists, and CCLexDFS beside it where both give the same ordering."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate, groupby, islice
from typing import NamedTuple

from cclex.engine import events as ev
from cclex.engine.lexdfs import Numbered, Prepended, lexdfs
from cclex.engine.umbrella import find_umbrella
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.run.operation_counts import costs, fast_lexdfs_costs, naive_costs
from cclex.run.recording import record
from cclex.run.replay import Replay, State
from cclex.scenes.film import Chapter, Frame, Slides, Table, Words
from cclex.scenes.highlights import Highlights, Track, TrackSlice
from cclex.scenes.marked_text import phrase, row, sub, v
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.pseudocode import LEXDFS
from cclex.scenes.scene import Scene, Sketch, fitted

_TERM = (
    "A visit list (the paper says label) holds the numbers of a vertex’s visited neighbours, "
    "latest first. Lists compare as in a dictionary."
)
_WHY = (
    "The first difference between two visit lists decides, so the latest visit counts most. The "
    "naive method looks at every unvisited vertex to find the largest list. Keeping the vertices "
    "in a sorted list avoids that, and takes O(n + m log n) time. CCLexDFS takes linear time but "
    "has more to set up. It beats the naive method only on large graphs with few edges, and it "
    "gains at most a logarithmic factor over the sorted list."
)
_COUNTED = (
    "On this graph CCLexDFS needs more operations than the naive method, because it has more to "
    "set up. Press “Why?” for details."
)
_FIRST_LISTED = "Of several tied vertices, Algorithm 1 takes the one that is listed first."
_UNVISITED = WHOLE_UP_TO  # the most vertices that the picture lists
_NUMBERS = 4  # the most numbers of one visit list that are written out


class LinearRun:
    """A finished run of CCLexDFS, and the work it had done when each class was refined."""

    def __init__(self, doc: Document) -> None:
        trace = record(doc.problem)
        self.state = Replay(State(doc.n), trace.events).state_at(len(trace.events))
        spent = list(accumulate(cost for _, cost in costs(trace)))
        self.work = [
            s for s, e in zip(spent, trace.events, strict=True) if isinstance(e, ev.Refined)
        ]


class Pairing(NamedTuple):
    ties: Sequence[int]  # the tie order for Algorithm 1
    rival: LinearRun | None  # the run of CCLexDFS that gives the same ordering, if there is one
    note: str  # tells the user how the ties were chosen


def pairing(doc: Document, start: int | None) -> Pairing:
    """Chooses ties so that Algorithm 1 starts at `start` and, if possible, agrees with CCLexDFS.

    Without `start`, it starts where CCLexDFS does, or at the first vertex if CCLexDFS cannot run.
    """
    if doc.order is not None and doc.n:
        valid = replace(doc, sigma=tuple(doc.order))
        rival = LinearRun(valid)
        if start is not None and rival.state.layer_of[start] == 1:
            ties = (start, *(u for u in valid.problem.ties if u != start))
            rival = LinearRun(replace(valid, ties=ties, plus=False))
        if start in (None, rival.state.tau[0]):
            return Pairing(
                rival.state.pi,
                rival,
                "Both algorithms settle ties in the same way, so they give the same τ.",
            )
    ties = tuple(sorted(range(doc.n), key=lambda u: u != start))
    if doc.order is None or not doc.n:
        return Pairing(ties, None, f"{_FIRST_LISTED} CCLexDFS cannot run on this graph.")
    order = list(lexdfs(doc.adjacency, ties))
    if find_umbrella(doc.adjacency, order):
        return Pairing(
            ties,
            None,
            "From this start vertex, Algorithm 1 gives an ordering with an umbrella. CCLexDFS "
            "never does, so it is not shown.",
        )
    rival = LinearRun(replace(doc, sigma=tuple(order[::-1]), plus=True))
    return Pairing(
        ties,
        rival,
        f"{_FIRST_LISTED} To give the same ordering τ, CCLexDFS starts from the reverse of τ "
        "instead of your σ.",
    )


def _latest(order: Sequence[int], limit: int, separator: str) -> str:
    """The last `limit` vertices of `order` as text, such as "7 earlier, then a b c"."""
    if len(order) <= limit:
        return row(order, separator=separator)
    return f"{len(order) - limit:,} earlier, then {row(order[-limit:], separator=separator)}"


class Compare(Slides):
    def __init__(self, doc: Document, start: int | None) -> None:
        self.doc = doc
        ties, self.rival, self.note = pairing(doc, start)
        self.events: list[Numbered | Prepended] = []
        self.order = list(lexdfs(doc.adjacency, ties, self.events.append))
        self.track = Track("order", self.order)
        self.numbers: list[list[int]] = [[] for _ in range(doc.n)]  # each visit list, reversed
        self.affected: dict[int, Sequence[int]] = {}
        pile = dict.fromkeys(reversed(ties))
        self.unvisited = [tuple(ties[:_UNVISITED])]
        for event in self.events:
            if isinstance(event, Numbered):
                del pile[event.vertex]
            else:
                self.affected[event.number] = sorted(event.vertices)
                for w in event.vertices:
                    self.numbers[w].append(event.number)
                    pile[w] = pile.pop(w)
            self.unvisited.append(tuple(islice(reversed(pile), _UNVISITED)))
        self.work, self.pile = (
            list(accumulate(count(doc.adjacency, self.order), initial=doc.n))
            for count in (naive_costs, fast_lexdfs_costs)
        )
        self.plan(
            "Algorithm 1: LexDFS",
            len(self.events) + 2,
            [Chapter("Start", 0), Chapter("Visits", 1), Chapter("Result", len(self.events) + 1)],
            {"current": "current", "neighbour": "visit list grows", "done": "visited"},
            [self.track],
        )

    def _numbers(self, u: int, upto: int) -> list[int]:
        """The visit list of `u` after visit number `upto`. The start vertex always has (0)."""
        if u == self.order[0]:
            return [0]
        return self.numbers[u][: bisect_right(self.numbers[u], upto)][::-1]

    def visit_list(self, u: int, upto: int) -> str:
        numbers = self._numbers(u, upto)
        listed = ", ".join(map(str, numbers[:_NUMBERS]))
        if len(numbers) > _NUMBERS:
            return f"({listed}, …)"
        return f"({listed})" if numbers else "empty"

    def _table_entry(self, u: int, upto: int) -> str:
        """The visit list of `u` for the table. Below 10 vertices, it is written as in Figure 1."""
        if self.doc.n < 10:
            return f"label({v(u)}) = {''.join(map(str, self._numbers(u, upto)))}"
        return f"{v(u)}: {self.visit_list(u, upto)}"

    def slide(self, index: int) -> Frame:
        event = self.events[index - 1] if 0 < index <= len(self.events) else None
        i = event.number if event else self.doc.n if index else 0
        written = i - isinstance(event, Numbered)  # the latest number that is in the visit lists
        highlights = Highlights([TrackSlice(self.track, 0, i, "done")])
        if event:
            grown = self.affected[i] if isinstance(event, Prepended) else ()
            highlights.fan(self.order[i - 1], grown, "neighbour")
        draw = partial(self._picture, self.unvisited[min(index, len(self.events))], i, written)
        is_behind = index and not event and self.rival and self.rival.work[-1] > self.work[-1]
        shown = _latest(self.order[:i], WHOLE_UP_TO if event else i, " ")
        return Frame(
            words=Words(self._sentence(index, event), _COUNTED if is_behind else _TERM, _WHY),
            highlights=highlights,
            picture=partial(fitted, self.doc, highlights, draw=draw),
            table=self._table(i, written),
            listing=LEXDFS,
            line=event.line[1] if event else 0 if index else 2,
            strip=f"τ so far:  {shown or '∅'}",
        )

    def _sentence(self, index: int, event: Numbered | Prepended | None) -> str:
        if not self.order:
            return "The graph has no vertices, so the ordering is empty."
        match event:
            case Numbered(u, i):
                return self._visit_sentence(u, i, index)
            case Prepended(i):
                grown = self.affected[i]
                lists = "lists of its unvisited neighbours"
                if len(grown) == 1:
                    lists = "list of its unvisited neighbour"
                return (
                    f"Vertex {v(self.order[i - 1])} has the number {i}, so {i} is written at the "
                    f"front of the visit {lists} {phrase(grown)}."
                )
        if not index:
            return (
                f"The start vertex {v(self.order[0])} gets the visit list (0), so that it is "
                "visited first. Every other visit list starts empty."
            )
        both = (
            "Both algorithms give" if self.rival else "Every vertex is visited. Algorithm 1 gives"
        )
        return f"{both} the ordering τ = {row(self.order, 14, ' ')}."

    def _visit_sentence(self, u: int, i: int, index: int) -> str:
        own, largest = self._numbers(u, i), f"the largest visit list, {self.visit_list(u, i)}"
        # The unvisited vertices are sorted, so those that tie with u come first.
        tied = [w for w in self.unvisited[index] if self._numbers(w, i - 1) == own]
        if i == self.doc.n > 1:
            cause = f"Only vertex {v(u)} is left, so it"
        elif own and tied:
            who = f"Vertices {phrase(sorted([u, *tied]))}" if len(tied) < 4 else "Several vertices"
            cause = f"{who} tie for {largest}. Of these, {v(u)}"
        elif own:
            cause = f"Vertex {v(u)} has {largest}, so it"
        else:
            cause = f"All the unvisited vertices tie with empty visit lists. Vertex {v(u)}"
        sentence = f"{cause} is visited and gets the number {i}."
        if self.rival is None:
            return sentence
        name = sub("P", self.rival.state.layer_of[u])
        return f"{sentence} CCLexDFS puts it in the same position, as part of the class {name}."

    def _table(self, i: int, written: int) -> Table:
        def visit_row(index: int) -> tuple[str, ...]:
            k = index + 1
            affected = self.affected.get(k, ()) if k <= written else ()
            labels = [self._table_entry(u, k) for u in affected[:3]]
            more = f" and {len(affected) - 3:,} more" if len(affected) > 3 else ""
            so_far = _latest(self.order[:k], 5 if k <= 5 else 3, ", ")
            return f"τ({k}) = {v(self.order[k - 1])}", ", ".join(labels) + more, so_far

        header = ("τ(i)", "Visit lists (labels) that grow", "τ so far")
        empty = "A row is added for each vertex that is visited."
        title = "The visits, as in Figure 1 of the paper"
        return Table(title, header, (17, 56, 27), (), i - 1, empty).with_rows(i, visit_row)

    def _picture(self, unvisited: Sequence[int], i: int, written: int, sketch: Sketch) -> Scene:
        flow, rival = FlowLayout(sketch, 2), self.rival
        heading = "Unvisited, largest visit list first" if unvisited else "Every vertex is visited"
        flow.heading("left", f"Algorithm 1. {heading}" if rival else heading, "plain")
        floor = sketch.height - 82 - flow.line_height if rival else sketch.height
        alike = groupby(unvisited, lambda u: self._numbers(u, written))
        for members in (list(group) for _, group in alike):
            if not flow.add(
                Group(f"label{members[0]}", self.visit_list(members[0], written), members), floor
            ):
                break
        if rival is None:
            return sketch.scene("The visit lists", flow.reach)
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
            ("Sorted list", self.pile[i]),
            ("CCLexDFS", rival.work[number - 1] if i else 0),
        )
        for k, (name, work) in enumerate(done):
            y, length = top + 9 + 18 * k, (sketch.width - 250) * work / most
            sketch.text(f"who{k}", 8, y, name, size=14, align="start")
            sketch.box(f"work{k}", 96, y - 7, max(length, 2), 14, lit=k == 2)
            sketch.text(f"work{k}", 104 + length, y, f"{work:,} operations", "muted", 14, "start")
        return sketch.scene("The same ordering, found in two ways", top + 54)
