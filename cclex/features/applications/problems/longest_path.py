"""Longest path: the table is filled from the right of tau, and the answer is traced through it."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from cclex.engine.adjacency_lists import inverse
from cclex.engine.cclexdfs import joined
from cclex.engine.longest_path_table import MOST_VERTICES, PathTable, check_size
from cclex.features.applications.application import Application, Instance, Progress, Result, Slow
from cclex.features.applications.application_film import AnswerFilm
from cclex.features.applications.joined_paths import Join, numbered_path
from cclex.features.applications.vertex_groups import Section, groups
from cclex.graph.document import Document
from cclex.scenes.film import Chapter, Frame, Table, Words
from cclex.scenes.graph_views import graph_views, in_tau
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import row, v
from cclex.scenes.palette import Role
from cclex.scenes.pseudocode import Listing
from cclex.scenes.scene import Picture
from cclex.vertex_names import count, vertex_count

DEFINITION = (
    "A longest path is a longest sequence of different vertices, each adjacent to the next."
)
PLAN = (
    "We add the vertices of τ from right to left. For each stretch of consecutive vertices, a "
    "table stores the best path found that ends at each vertex."
)
FILLING = (
    "Each step shows the longest path that the new vertex improves. Paths within shorter "
    "stretches of τ are stored too, to serve later as Q."
)
TRACING = (
    "The table is full. We now replay only the steps that made its longest path, one for each "
    "vertex of that path."
)
WHY_JOIN = (
    "The new vertex u is adjacent to x, the end of P. The vertices of Q lie between u and x in τ "
    "and are not adjacent to x. Since τ has no umbrella, they are all adjacent to u, so the path "
    "can go on from u into Q."
)
WHY_LONGEST = (
    "Mertzios and Corneil proved that some longest path can be built by these steps if the "
    "ordering is both umbrella-free and a LexDFS ordering. Without LexDFS the table can miss it."
)
RECURRENCE = Listing(
    "Longest path",
    (
        (1, 0, "for each u from right to left, and each stretch from u:"),
        (2, 1, "store u alone as a path"),
        (3, 1, "for each stored path P that ends at a neighbour x of u:"),
        (4, 2, "try P, u"),
        (5, 2, "try P, u, Q for Q between u and x, not adjacent to x"),
        (6, 1, "keep the longest path for each end vertex"),
        (7, 0, "return the longest path stored for all of τ"),
    ),
)
_ROWS = 6


def solve(instance: Instance) -> Result:
    path = PathTable(instance.adjacency, instance.tau, instance.progress).longest().path
    return Result({"longest_path": path}, _lines(instance, path))


def _lines(instance: Instance, path: Sequence[int]) -> list[str]:
    heading = f"Longest path: {vertex_count(len(path))}"
    return [heading, DEFINITION, *instance.not_a_plan(), *instance.listed([path])]


class Turn(NamedTuple):
    """What adding one vertex did to the paths stored for all the vertices added so far."""

    join: Join  # the longest path that it improved
    improved: Sequence[tuple[int, int, int]]  # end vertex, size before and size now; longest first
    longest: int


def _turn(table: PathTable, i: int) -> Turn:
    now, before = table.ends(i), [0, *table.ends(i + 1)]
    better = sorted((k for k, size in enumerate(now) if size > before[k]), key=lambda k: -now[k])
    path, pieces = table.path_to(i, i + better[0])
    improved = [(table.order[i + k], before[k], now[k]) for k in better]
    return Turn(Join.of(path, pieces[-1]), improved, max(now))


def _how_made(join: Join) -> tuple[str, int]:
    """How a path was made, and the line of the pseudocode that made it."""
    u, size = v(join.vertex), vertex_count(len(join.path))
    if not join.before:
        return f"{u} is stored as a path on its own.", 2
    stored = f"the stored path P that ends at its neighbour {v(join.before[-1])}"
    if not join.after:
        return f"{u} extends {stored}. This gives a path of {size}.", 4
    return f"{u} links {stored} to the stored path Q that starts at {v(join.after[0])}.", 5


class LongestPath(AnswerFilm):
    """The film keeps only what its frames show, so that a worker need not send the table back."""

    def __init__(self, doc: Document, progress: Progress = lambda _: None) -> None:
        self.doc, self.tau = doc, joined(doc.layers)
        self.place = inverse(self.tau)
        table = PathTable(doc.adjacency, self.tau, progress)
        progress("tracing the paths back")
        self.turns = [_turn(table, i) for i in reversed(range(doc.n))]
        self.path, self.pieces = table.longest()
        self.answer = [("Path", self.path)]
        self.report_lines = _lines(Instance.of(doc), self.path)
        self.last = doc.n + len(self.path) + 1
        middle = [Chapter("Table", 1), Chapter("Longest path", doc.n + 1)] if doc.n else []
        legend: dict[Role, str] = {
            "current": "new vertex u",
            "neighbour": "path P",
            "pulled": "path Q, or the answer",
            "done": "added earlier",
        }
        chapters = [Chapter("τ", 0), *middle, Chapter("Answer", self.last)]
        self.plan(
            "Longest path", self.last + 1, chapters, legend, views=graph_views(doc, in_tau(doc))
        )

    def step(self, index: int) -> Frame:
        if index == self.last:
            return self._answering()
        if index > self.doc.n:
            return self._tracing(index - self.doc.n - 1)
        if index:
            return self._filling(index)
        highlights, caption = Highlights(), "The table is filled from the right end of τ."
        picture = partial(
            numbered_path, self.doc, highlights, "τ", self.tau, (), self.tau[-1:], caption
        )
        return Frame(
            Words(DEFINITION, PLAN, WHY_LONGEST), highlights, picture, _gains(()), RECURRENCE
        )

    def _picture(self, join: Join, highlights: Highlights) -> Picture:
        focus = [join.vertex, *join.attached]
        return partial(
            numbered_path, self.doc, highlights, "τ", self.tau, join.path, focus, join.sum()
        )

    def _filling(self, added: int) -> Frame:
        join, improved, longest = self.turns[added - 1]
        highlights = join.light(Highlights().light(self.tau[-added:], "done"))
        sentence, line = _how_made(join)
        if not join.before:
            sentence = f"{v(join.vertex)} has no neighbour to its right in τ, so {sentence}"
        strip = f"Longest so far: {vertex_count(longest)}"
        words, picture = Words(sentence, FILLING, WHY_JOIN), self._picture(join, highlights)
        return Frame(words, highlights, picture, _gains(improved), RECURRENCE, line, strip)

    def _tracing(self, k: int) -> Frame:
        join = Join.of(self.path, self.pieces[k])
        made = {u for u in self.path if self.place[u] > self.place[join.vertex]}
        highlights = Highlights().light(made, "done")
        highlights.join((pair for pair in pairwise(self.path) if made.issuperset(pair)), "done")
        join.light(highlights)
        sentence, line = _how_made(join)
        parts = {"P": join.before, "u": [join.vertex], "Q": join.after}
        table = self._parts("The parts that are joined", parts)
        strip = f"Vertices of the longest path placed: {k + 1:,} of {len(self.path):,}"
        words = Words(sentence, TRACING, WHY_JOIN)
        return Frame(
            words, highlights, self._picture(join, highlights), table, RECURRENCE, line, strip
        )

    def _answering(self) -> Frame:
        doc, path = self.doc, self.path
        highlights = Highlights().light(path, "pulled").join(pairwise(path), "pulled")
        rest = [u for u in self.tau if u not in highlights.vertices]
        if not path:
            sentence = "The graph has no vertices, so its longest path is empty."
        elif rest:
            sentence = f"A longest path has {len(path):,} of the {vertex_count(doc.n)}."
        else:
            sentence = "A longest path contains every vertex here, so it is a Hamilton path."
        sections = [
            Section(f"A longest path: {vertex_count(len(path))}", [path] if path else [], True),
            Section("Not on this path", [rest] if rest else []),
        ]
        picture = partial(groups, doc, highlights, "The answer", sections)
        words, table = (
            Words(sentence, DEFINITION, WHY_LONGEST),
            self._parts("The answer", {"Path": path}),
        )
        strip = f"Longest path: {vertex_count(len(path))}"
        return Frame(words, highlights, picture, table, RECURRENCE, 7, strip)

    def _parts(self, title: str, parts: dict[str, Sequence[int]]) -> Table:
        rows = tuple(
            (name, row(part, 2 * self.doc.limit, " – "), f"{len(part):,}")
            for name, part in parts.items()
            if part
        )
        return Table(title, ("Part", "Vertices", "Size"), (12, 76, 12), rows, empty="None.")


def _gains(improved: Sequence[tuple[int, int, int]]) -> Table:
    rows = tuple(
        (v(end), f"{before:,}" if before else "none", f"{now:,}")
        for end, before, now in improved[:_ROWS]
    )
    title = "Stored paths that this vertex improves"
    if len(improved) > _ROWS:
        title = f"The longest {_ROWS} of the {count(len(improved), 'path')} that it improves"
    return Table(title, ("Ends at", "Size before", "Size now"), (30, 35, 35), rows, 0, "None yet.")


APPLICATION = Application(
    "longest",
    "Longest path",
    LongestPath,
    solve,
    Slow(
        "--longest-path",
        f"also find a longest path, which takes O(n^4) time; for up to {MOST_VERTICES} vertices",
        check_size,
        LongestPath,
    ),
)
