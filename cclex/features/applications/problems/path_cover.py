"""Minimum path cover, with the separator that proves it."""

from collections.abc import Iterator
from functools import partial

from cclex.engine import linear_applications
from cclex.engine.adjacency_lists import components
from cclex.engine.cclexdfs import joined
from cclex.engine.linear_applications import Joined, Move, Separated, Started
from cclex.features.applications.application import Application, Instance, Result
from cclex.features.applications.application_film import AnswerFilm, numbered
from cclex.features.applications.greedy_sweep import Sweep, walks_table
from cclex.features.applications.vertex_groups import Section, groups
from cclex.graph.document import Document
from cclex.scenes.film import Chapter, Frame, Words
from cclex.scenes.graph_views import graph_views, in_tau
from cclex.scenes.highlights import Highlights, Track, TrackSlice
from cclex.scenes.marked_text import row, v
from cclex.scenes.palette import Role
from cclex.scenes.pseudocode import Listing
from cclex.scenes.scene import Picture
from cclex.vertex_names import count, vertex_count

DEFINITION = (
    "A minimum path cover is a smallest set of paths that contains every vertex exactly once."
)
_AIM = "The paper’s result, the LexDFS ordering τ, lets a simple rule find one."
PATHS = "A path is a sequence of different vertices in which each is adjacent to the next."
SEPARATOR = (
    "A separator S is a set of vertices whose removal breaks the graph into components, which are "
    "pieces with no edges between them."
)
WHY_RIGHTMOST = (
    "The rule always takes the rightmost vertex that it can. Corneil, Dalton and Habib proved that "
    "this gives the fewest paths whenever the ordering is both umbrella-free and a LexDFS ordering."
)
WHY_SEPARATOR = (
    "Removing one vertex cuts a path into at most two pieces. So if k paths cover the graph, "
    "removing S leaves at most k + |S| components. The number of paths is therefore at least the "
    "number of components minus the size of S."
)
PATH_COVER = Listing(
    "Minimum path cover",
    (
        (1, 0, "while some vertex is unvisited:"),
        (2, 1, "start a path at the rightmost of them"),
        (3, 1, "while its end has an unvisited neighbour:"),
        (4, 2, "go on to the rightmost of those neighbours"),
        (5, 0, "on each path, mark its end t and walk back:"),
        (6, 1, "if s is left of t: put s in S, t ← the vertex before s"),
        (7, 0, "count the components of G − S"),
    ),
)


def proof_of_paths(paths: int, removed: int) -> str:
    if not removed:
        return f"The graph has {paths:,} components, so it takes at least {paths:,} paths."
    return (
        f"Without the {vertex_count(removed)} of the separator S the graph falls into "
        f"{paths + removed:,} components, so it takes at least {paths + removed:,} − {removed:,} = "
        f"{paths:,} paths."
    )


def solve(instance: Instance) -> Result:
    paths = linear_applications.path_cover(instance.adjacency, tau := instance.tau)
    removed = linear_applications.separator(paths, tau)

    def lines() -> Iterator[str]:
        hamilton = {0: "", 1: ", a Hamilton path"}.get(len(paths), ", so no Hamilton path")
        yield f"Minimum path cover: {count(len(paths), 'path')}{hamilton}"
        yield DEFINITION
        yield from instance.not_a_plan()
        yield from instance.listed(paths)
        if len(paths) > 1:
            yield proof_of_paths(len(paths), len(removed))
            yield from instance.listed([removed])

    return Result({"path_cover": paths, "separator": removed}, lines())


class PathCoverFilm(AnswerFilm):
    def __init__(self, doc: Document) -> None:
        self.doc = doc
        self.sweep = Sweep(doc, "τ", joined(doc.layers), linear_applications.path_cover)
        self.paths = self.sweep.walks(doc.n)
        self.answer = numbered("Path", self.paths)
        self.proof: list[Move] = []
        self.separator = linear_applications.separator(
            self.paths, self.sweep.order, self.proof.append
        )
        self.removed = Track("S", self.separator)
        rest = [u for u in self.sweep.visited.vertices if u not in self.removed.position]
        self.pieces = components(doc.adjacency, rest, rest)
        proved = len(self.paths) > 1
        self.last = doc.n + 1 + (len(self.proof) + 1 if proved else 0)
        chapters = [Chapter("τ", 0), Chapter("Paths", 1), Chapter("Separator", doc.n + 1)]
        legend: dict[Role, str] = {
            "current": "current",
            "neighbour": "not chosen",
            "pulled": "on a path",
            "done": "visited",
            "alert": "in S",
        }
        self.plan(
            "Minimum path cover",
            self.last + 1,
            [*chapters[: 1 + bool(doc.n) + proved], Chapter("Answer", self.last)],
            legend,
            [*self.sweep.tracks, self.removed],
            graph_views(doc, in_tau(doc)),
        )

    def step(self, index: int) -> Frame:
        sweep, done = self.sweep, min(index, self.doc.n)
        highlights = sweep.highlights(done, resting=index > done)
        if index == done:
            told, line = self._sweeping(index)
            picture = sweep.picture(highlights, sweep.focus(highlights, done))
        else:
            told, line, picture = self._proving(index - done - 1, index == self.last, highlights)
        table = walks_table(sweep, done, "The paths", "Path")
        strip = f"Paths: {sweep.begun[done]:,}"
        if index > done + 1:
            strip += f"     S: {row(self.separator[: index - done - 1], 16, ' ') or '∅'}"
        return Frame(told, highlights, picture, table, PATH_COVER, line, strip)

    def _sweeping(self, done: int) -> tuple[Words, int]:
        sweep, sentence, line = self.sweep, f"{DEFINITION} {_AIM}", 1
        match sweep.events[done - 1] if done else None:
            case Started(u):
                end = sweep.events[done - 2].vertex
                sentence = (
                    f"{v(end)} has no unvisited neighbour, so its path ends. " if done > 1 else ""
                )
                sentence += (
                    f"Path {sweep.begun[done]} starts at {v(u)}, the rightmost unvisited vertex."
                )
                line = 2
            case Joined(u, to):
                sentence, line = f"From {v(to)} the path goes on to {v(u)}, {sweep.chose(done)}.", 4
        return Words(sentence, PATHS, WHY_RIGHTMOST), line

    def _proving(self, k: int, last: bool, highlights: Highlights) -> tuple[Words, int, Picture]:
        paths = len(self.paths)
        highlights.runs.append(TrackSlice(self.removed, 0, k, "alert"))
        sections = [Section(count(paths, "path"), self.paths, linked=True)]
        picture: Picture
        if last:
            highlights.runs.insert(-1, TrackSlice(self.sweep.visited, 0, self.doc.n, "pulled"))
        if paths < 2:
            sentence = "The minimum path cover is one path through every vertex: a Hamilton path."
            told = Words(
                sentence if paths else "The graph has no vertices, so it needs no paths.", PATHS
            )
            picture = partial(groups, self.doc, highlights, "The answer", sections)
            return told._replace(why=WHY_RIGHTMOST), 0, picture
        if last:
            proof = proof_of_paths(paths, len(self.separator))
            sentence, line = f"A minimum path cover has {paths:,} paths. {proof}", 7
            sections += [
                Section(
                    f"S: {vertex_count(len(self.separator))}", [self.separator] if k > 1 else []
                ),
                Section(f"G − S: {len(self.pieces):,} components", self.pieces),
            ]
            picture = partial(groups, self.doc, highlights, "The answer and its proof", sections)
        elif k:
            event = self.proof[k - 1]
            assert isinstance(event, Separated)
            highlights.light([event.mark], "current")
            sentence = (
                f"Walking back along the path, we meet {v(event.vertex)}. It lies left of the "
                f"marked vertex {v(event.mark)} in τ, so it joins the separator S."
            )
            focus = [self.sweep.place[u] for u in (event.vertex, event.mark)]
            line, picture = 6, self.sweep.picture(highlights, focus)
        else:
            sentence = (
                f"The rule made {paths:,} paths. Next, a separator proves that this is the minimum."
            )
            line, picture = 5, partial(groups, self.doc, highlights, "The paths", sections)
        return Words(sentence, SEPARATOR, WHY_SEPARATOR), line, picture


APPLICATION = Application("paths", "Path cover", PathCoverFilm, solve)
