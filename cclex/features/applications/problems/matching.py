"""Maximum matching."""

from collections.abc import Iterator
from functools import partial

from cclex.engine import linear_applications
from cclex.engine.cclexdfs import joined
from cclex.engine.linear_applications import Joined, Started
from cclex.features.applications.application import Application, Instance, Result
from cclex.features.applications.application_film import AnswerFilm, numbered
from cclex.features.applications.greedy_sweep import Sweep, walks_table
from cclex.features.applications.vertex_groups import Section, groups
from cclex.graph.document import Document
from cclex.scenes.film import Chapter, Frame, Words
from cclex.scenes.graph_views import graph_views, in_tau
from cclex.scenes.highlights import TrackSlice
from cclex.scenes.marked_text import v
from cclex.scenes.palette import Role
from cclex.scenes.pseudocode import Listing
from cclex.scenes.scene import Picture
from cclex.vertex_names import count, vertex_count

DEFINITION = "A maximum matching is a largest set of edges of which no two share a vertex."
PAIRS = "Two vertices are matched if the edge between them is in the matching."
WHY_MATCHING = (
    "Mertzios, Nichterlein and Niedermeier proved that this greedy choice gives a maximum matching "
    "whenever the ordering is both umbrella-free and a LexDFS ordering. No pair is ever undone."
)
MATCHING = Listing(
    "Maximum matching",
    (
        (1, 0, "while some vertex is unvisited:"),
        (2, 1, "visit the rightmost of them, v"),
        (3, 1, "if v has an unvisited neighbour:"),
        (4, 2, "match v with the rightmost one, and visit it"),
    ),
)


def solve(instance: Instance) -> Result:
    pairs = linear_applications.matching(instance.adjacency, instance.tau)

    def lines() -> Iterator[str]:
        yield f"Maximum matching: {count(len(pairs), 'edge')}"
        yield DEFINITION
        yield from instance.not_a_plan()
        yield from instance.listed(pairs)

    return Result({"matching": pairs}, lines())


class Matching(AnswerFilm):
    def __init__(self, doc: Document) -> None:
        self.doc = doc
        self.sweep = Sweep(doc, "τ", joined(doc.layers), linear_applications.matching)
        self.answer = numbered("Pair", self.sweep.used.edges)
        chapters = [Chapter("τ", 0), Chapter("Pairs", 1)] if doc.n else [Chapter("τ", 0)]
        legend: dict[Role, str] = {
            "current": "current",
            "neighbour": "not chosen",
            "pulled": "matched",
            "done": "visited",
        }
        chapters.append(Chapter("Answer", doc.n + 1))
        views = graph_views(doc, in_tau(doc))
        self.plan("Maximum matching", doc.n + 2, chapters, legend, self.sweep.tracks, views)

    def step(self, index: int) -> Frame:
        doc, sweep, done = self.doc, self.sweep, min(index, self.doc.n)
        highlights, line = sweep.highlights(done, resting=index > done), 1
        sentence = DEFINITION
        picture: Picture
        if index > done:
            pairs, single = sweep.used.edges, [w for w in sweep.walks(done) if len(w) == 1]
            highlights.runs.append(TrackSlice(sweep.visited, 0, done, "pulled"))
            highlights.light((walk[0] for walk in single), "done")
            left = (
                f"leaves {vertex_count(len(single))} unmatched"
                if single
                else "leaves no vertex unmatched"
            )
            sentence, line = f"A maximum matching has {count(len(pairs), 'edge')}, and {left}.", 0
            sections = Section(count(len(pairs), "pair"), pairs, True), Section("Unmatched", single)
            picture = partial(groups, doc, highlights, "The answer", sections)
        else:
            picture = sweep.picture(highlights, sweep.focus(highlights, done))
            match sweep.events[done - 1] if done else None:
                case Started(u):
                    alone = done == doc.n or isinstance(sweep.events[done], Started)
                    rest = ". It has no unvisited neighbour, so it stays unmatched" if alone else ""
                    sentence, line = f"{v(u)} is the rightmost unvisited vertex{rest}.", 2 + alone
                case Joined(u, to):
                    sentence, line = f"{v(to)} is matched with {v(u)}, {sweep.chose(done)}.", 4
        told = Words(sentence, PAIRS, WHY_MATCHING)
        table = walks_table(sweep, done, "The pairs, and the unmatched vertices", "Number")
        strip = f"Pairs: {done - sweep.begun[done]:,}"
        return Frame(told, highlights, picture, table, MATCHING, line, strip)


APPLICATION = Application("matching", "Matching", Matching, solve)
