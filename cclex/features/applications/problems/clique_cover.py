"""Minimum clique cover: the classes of tau."""

from collections.abc import Iterator, Sequence

from cclex.features.applications.application import Application, Instance, Result
from cclex.features.applications.application_film import numbered
from cclex.features.applications.clique_cover_film import ClassByClassFilm
from cclex.features.applications.everyday_terms import Everyday, Meaning, Subject, Terms
from cclex.formats.common.origin_data import Intervals
from cclex.graph import origin_checks
from cclex.graph.document import Document
from cclex.scenes.film import Words
from cclex.scenes.highlights import Highlights, TrackSlice
from cclex.scenes.marked_text import phrase, row, sub
from cclex.vertex_names import count

DEFINITION = "A minimum clique cover splits the vertices into as few cliques as possible."
CLIQUE = "A clique is a set of vertices in which every two are adjacent."
WHY_CLIQUE = (
    "By Lemma 3, each class is a layer of the poset of non-adjacent pairs. No vertex of a layer is "
    "a successor of another, that is, after it in σ and not adjacent to it. So every two of them "
    "are adjacent."
)
PROOF = (
    "A clique holds at most one vertex of an independent set. The cover and the independent set "
    "above have the same size, so both are the best possible."
)
OTHER_SIGMA = "The terms follow the prerequisites, so they may differ from the classes of this σ."
MEANINGS: dict[Subject, Meaning] = {
    "timetable": Meaning(
        "Here it gives the fewest times at which to visit so as to find every event running.",
        "To find each of the {n} events in progress, the fewest visits that will do is {k}.",
    ),
    "intervals": Meaning(
        "Here it gives the fewest points such that every interval contains one of them.",
        "To put a point in each of the {n} intervals, the smallest number of points is {k}.",
    ),
    "prerequisites": Meaning(
        "Here it gives the fewest terms, or rounds, in which everything can be done if each item "
        "must wait for its prerequisites.",
        "With any number of items in a term, the smallest number of terms for all {n} is {k}.",
    ),
    "rankings": Meaning(
        "Here it gives the fewest decreasing subsequences: groups whose order in one row is the "
        "reverse of their order in the other.",
        "The smallest number of decreasing subsequences that contain all {n} items is {k}.",
    ),
}


def everyday(terms: Terms | None, cliques: Sequence[Sequence[int]]) -> Everyday | None:
    # Three rows that meet several times can clash in pairs without sharing any one moment.
    if terms is None or terms.origin is None:
        return None
    sets, origin = [*map(terms.in_own_order, cliques)], terms.origin
    if terms.subject == "prerequisites":
        groups = numbered("Term", terms.latest_terms())
        plan = MEANINGS[terms.subject].filled(len(groups), len(terms.place), groups)
        if terms.sigma_runs_along:
            return plan
        return plan._replace(answer=f"{plan.answer} {OTHER_SIGMA}")
    sets.sort(key=lambda members: terms.place[members[-1]])
    groups = numbered("No.", sets)
    if isinstance(origin, Intervals):
        groups = [(_common_moment(origin, members), members) for members in sets]
    return MEANINGS[terms.subject].filled(len(sets), len(terms.place), groups)


def _common_moment(origin: Intervals, members: Sequence[int]) -> str:
    value, is_open = origin.spans[members[-1]][0]
    when = origin_checks.with_zone(origin_checks.written(value, origin.scale), origin)
    return f"{'Just after' if is_open else 'At'} {when}"


def solve(instance: Instance) -> Result:
    cliques = instance.layers

    def lines() -> Iterator[str]:
        yield f"Minimum clique cover: {count(len(cliques), 'clique')}"
        yield f"{DEFINITION} {CLIQUE}"
        yield from instance.listed(cliques)
        yield PROOF
        if meaning := everyday(instance.terms, cliques):
            yield from instance.explained(meaning)

    return Result({"clique_cover": cliques}, lines())


class CliqueCover(ClassByClassFilm):
    opening = Words(DEFINITION, CLIQUE, WHY_CLIQUE)

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, cover=True)
        self.answer = numbered("Clique", self.layers)
        self.everyday = everyday(self.terms, self.layers)

    def take(self, i: int, highlights: Highlights) -> tuple[str, int]:
        layer, highlights.layer = self.layers[i - 1], i
        highlights.runs += [TrackSlice(self.covered, 0, self.sizes[i], "done")]
        highlights.runs += [TrackSlice(self.inside, 0, self.edge_counts[i], "pulled")]
        highlights.light(layer, "current")
        cause = (
            f"{phrase(layer, self.doc.limit)} are all adjacent"
            if layer[1:]
            else f"{row(layer)} is the only vertex"
        )
        return f"In the class {sub('P', i)}, {cause}, so this class is clique {i} of the cover.", 2


APPLICATION = Application("cliques", "Clique cover", CliqueCover, solve)
