"""Maximum independent set: one vertex from each class of tau."""

from collections.abc import Iterator, Sequence

from cclex.engine.linear_applications import Chosen, independent_set
from cclex.features.applications.application import Application, Instance, Result
from cclex.features.applications.clique_cover_film import ClassByClassFilm
from cclex.features.applications.everyday_terms import Everyday, Meaning, Subject, Terms
from cclex.graph.document import Document
from cclex.scenes.film import Words
from cclex.scenes.highlights import Highlights, TrackSlice
from cclex.scenes.marked_text import sub, v
from cclex.vertex_names import vertex_count

DEFINITION = "A maximum independent set is a largest set of vertices of which no two are adjacent."
CLASSES = "The classes are the parts of τ. Each is a clique, so it can give at most one vertex."
WHY_CHAIN = (
    "Every vertex outside the first class has a non-neighbour in the class before its own. "
    "Because τ has no umbrella, that non-neighbour is not adjacent to any vertex taken so far."
)
PART_ONLY = "Some rows were left out of this graph, so the whole table may allow more."
MEANINGS: dict[Subject, Meaning] = {
    "timetable": Meaning(
        "Here it is the largest number of events that one person can attend without an overlap.",
        "One person can attend {k} of the {n} events, and no more.",
    ),
    "weekly timetable": Meaning(
        "Here it is the largest number of events that one person can attend without a clash.",
        "One person can attend every meeting of {k} of these {n} events, and no more.",
    ),
    "rows": Meaning(
        "Here it is a largest set of rows of the table of which no two clash.",
        "{k} of these {n} rows can be chosen without a clash, and no more.",
    ),
    "intervals": Meaning(
        "Here it is a largest set of intervals of which no two overlap.",
        "{k} of the {n} intervals can be chosen without an overlap, and no more.",
    ),
    "prerequisites": Meaning(
        "Here it is a longest chain of prerequisites, in which each item must precede the next.",
        "The longest chain of prerequisites holds {k} of the {n}.",
    ),
    "rankings": Meaning(
        "Here it is a longest increasing subsequence: items that have the same order in both rows.",
        "The longest increasing subsequence holds {k} of the {n} items.",
    ),
}


def everyday(terms: Terms | None, chosen: Sequence[int]) -> Everyday | None:
    if terms is None:
        return None
    groups = [("", terms.in_own_order(chosen))]
    meaning = MEANINGS[terms.subject].filled(len(chosen), len(terms.place), groups)
    if terms.is_repaired:  # only a core keeps its everyday meaning
        return meaning._replace(answer=f"{meaning.answer} {PART_ONLY}")
    return meaning


def solve(instance: Instance) -> Result:
    chosen = independent_set(instance.adjacency, instance.layers)

    def lines() -> Iterator[str]:
        yield f"Maximum independent set: {vertex_count(len(chosen))}"
        yield DEFINITION
        yield from instance.listed([chosen])
        if meaning := everyday(instance.terms, chosen):
            yield from instance.explained(meaning)

    return Result({"independent_set": chosen}, lines())


class IndependentSet(ClassByClassFilm):
    opening = Words(DEFINITION, CLASSES, WHY_CHAIN)

    def __init__(self, doc: Document) -> None:
        super().__init__(doc, cover=False)
        self.answer = [("", self.chain)]
        self.everyday = everyday(self.terms, self.chain)

    def take(self, k: int, highlights: Highlights) -> tuple[str, int]:
        event = self.events[k - 1]
        assert isinstance(event, Chosen)
        u, name, highlights.layer = event.vertex, sub("P", event.layer), event.layer
        highlights.runs.append(TrackSlice(self.taken, 0, k, "counted"))
        if k > 1:
            before = self.events[k - 2].vertex
            near = [w for w in self.layers[event.layer - 1] if w in self.doc.neighbours[before]]
            highlights.light(near, "neighbour").join(((before, w) for w in near), "neighbour")
        highlights.light([u], "current")
        if k == 1:
            return (
                f"The set can start with any vertex of the last class, {name}. We take {v(u)}.",
                3,
            )
        cause = f"{v(u)} is not adjacent to {v(before)}, the vertex taken last"
        return f"In the class {name}, {cause}, so {v(u)} joins the set.", 5


APPLICATION = Application(
    "independent", "Independent set", IndependentSet, solve, opens_own_data=True
)
