"""The greedy sweep from the right end of an ordering, which finds a path cover or a matching."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate, pairwise

from cclex.engine.adjacency_lists import Adjacency, inverse
from cclex.engine.linear_applications import Joined, Move, Started, Watcher
from cclex.graph.document import Document
from cclex.scenes.film import Table
from cclex.scenes.highlights import Highlights, Track, TrackSlice
from cclex.scenes.marked_text import phrase, row
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.scene import Picture


class Sweep:
    """The events of running `rule` on `order`. Each event visits one vertex.

    A walk is a path of the cover, or in a matching a pair or an unmatched vertex. `begun[k]` is the
    number of walks that the first k events start.
    """

    def __init__(
        self,
        doc: Document,
        name: str,
        order: Sequence[int],
        rule: Callable[[Adjacency, Sequence[int], Watcher], object],
    ) -> None:
        self.doc, self.name, self.order, self.place = doc, name, order, inverse(order)
        self.events: list[Move] = []
        rule(doc.adjacency, order, self.events.append)
        edges = [(e.to, e.vertex) for e in self.events if isinstance(e, Joined)]
        self.visited = Track(name, [e.vertex for e in self.events])
        self.used = Track(f"{name} edges", edges=edges)
        self.tracks = [self.visited, self.used]
        self.starts = [k for k, e in enumerate(self.events) if isinstance(e, Started)]
        self.begun = list(accumulate((isinstance(e, Started) for e in self.events), initial=0))

    def walks(self, done: int, latest: int | None = None) -> list[Sequence[int]]:
        """The walks after the first `done` events: all of them, or only the last `latest`."""
        begun = self.begun[done]
        bounds = [*self.starts[max(0, begun - (latest or begun)) : begun], done]
        return [self.visited.vertices[start:stop] for start, stop in pairwise(bounds)]

    def options(self, done: int) -> list[int]:
        """The unvisited neighbours that event number `done` chose from, rightmost first."""
        event = self.events[done - 1]
        neighbours = self.doc.adjacency[event.to] if isinstance(event, Joined) else ()
        unvisited = [u for u in neighbours if self.visited.position[u] >= done - 1]
        return sorted(unvisited, key=self.place.__getitem__, reverse=True)

    def highlights(self, done: int, resting: bool = False) -> Highlights:
        edges = TrackSlice(self.used, 0, done - self.begun[done], "pulled")
        highlights = Highlights([edges, TrackSlice(self.visited, 0, done, "done")])
        if done and not resting:
            highlights.light(self.options(done), "neighbour")
            highlights.light([self.events[done - 1].vertex], "current")
        return highlights

    def focus(self, highlights: Highlights, done: int) -> list[int]:
        """The positions in the ordering that the picture should show, most important first."""
        event = self.events[done - 1] if done else None
        tail = [event.to] if isinstance(event, Joined) else []
        lit = [event.vertex, *tail, *highlights.vertices] if event else self.order[-1:]
        return [self.place[u] for u in lit]

    def picture(self, highlights: Highlights, focus: Sequence[int]) -> Picture:
        title, caption = (
            f"The ordering {self.name}",
            "The rule works from the right end of the ordering.",
        )
        return partial(
            arc_diagrams.in_a_row,
            self.doc,
            highlights,
            title,
            self.name,
            self.order,
            focus,
            caption,
        )

    def chose(self, done: int) -> str:
        """A phrase that says why event number `done` chose its vertex."""
        options = self.options(done)
        if len(options) == 1:
            return "its only unvisited neighbour"
        return f"the rightmost of its unvisited neighbours {phrase(options[::-1], 4)}"


def _latest_part(walk: Sequence[int], limit: int) -> str:
    latest = row(walk[-limit:], separator=" – ")
    return f"{len(walk) - limit:,} earlier, then {latest}" if len(walk) > limit else latest


def walks_table(sweep: Sweep, done: int, title: str, noun: str) -> Table:
    walks, limit = sweep.walks(done, 6), 2 * sweep.doc.limit
    rows = tuple(
        (str(k), _latest_part(walk, limit), str(len(walk)))
        for k, walk in enumerate(walks, sweep.begun[done] - len(walks) + 1)
    )
    return Table(
        title,
        (noun, "Vertices", "Size"),
        (12, 76, 12),
        rows,
        len(rows) - 1,
        "The sweep has not started yet.",
    )
