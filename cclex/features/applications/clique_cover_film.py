"""The film that the clique cover and the independent set share: each proves the other optimal."""

from abc import abstractmethod
from functools import partial
from itertools import accumulate, combinations, islice

from cclex.engine.cclexdfs import joined
from cclex.engine.linear_applications import Move, independent_set
from cclex.features.applications.application_film import AnswerFilm
from cclex.features.applications.everyday_terms import Terms
from cclex.features.applications.vertex_groups import Section, groups
from cclex.graph.document import Document
from cclex.scenes.film import Chapter, Frame, Table, Words
from cclex.scenes.graph_views import classes_of, graph_views, in_tau
from cclex.scenes.highlights import Highlights, Track, TrackSlice
from cclex.scenes.marked_text import row, sub, v
from cclex.scenes.palette import Role
from cclex.scenes.pseudocode import Listing
from cclex.vertex_names import count, vertex_count

_LARGE = 12  # vertices; in a larger clique, only one vertex's edges are highlighted


CHAIN = Listing(
    "Clique cover and independent set",
    (
        (1, 0, "for each class P_{i}:"),
        (2, 1, "take it as a clique of the cover"),
        (3, 0, "take any vertex of the last class"),
        (4, 0, "for each earlier class, going back:"),
        (5, 1, "take a non-neighbour of the one taken last"),
    ),
)
WHY_EQUAL = (
    "An independent set has at most one vertex in each clique, so no independent set is larger "
    "than any clique cover. When the two have the same size, both are the best possible."
)


class ClassByClassFilm(AnswerFilm):
    """A step for each class, which takes the class as a clique if `cover`, or else one vertex."""

    opening: Words

    def __init__(self, doc: Document, cover: bool) -> None:
        self.doc, self.terms = doc, Terms.of_document(doc)
        self.cover, self.layers = cover, doc.layers
        self.events: list[Move] = []
        self.chain = independent_set(doc.adjacency, self.layers, self.events.append)
        inner = [
            list(islice(combinations(layer, 2), len(layer) - 1 if len(layer) > _LARGE else None))
            for layer in self.layers
        ]
        self.edge_counts = list(accumulate(map(len, inner), initial=0))
        self.sizes = list(accumulate(map(len, self.layers), initial=0))
        self.inside = Track("inside", edges=[edge for edges in inner for edge in edges])
        self.covered, self.taken = Track("τ", joined(self.layers)), Track("set", self.chain[::-1])
        p = len(self.layers)
        middle = [Chapter("Cliques" if cover else "Vertices", 1)] if p else []
        legend: dict[Role, str] = {"current": "current", "counted": "independent set"}
        legend |= {"done": "covered"} if cover else {"neighbour": "ruled out"}
        legend["pulled"] = "edge inside a clique"
        self.plan(
            "Minimum clique cover" if cover else "Maximum independent set",
            p + 2,
            [Chapter("Classes", 0), *middle, Chapter("Answer", p + 1)],
            legend,
            [self.inside, self.covered, self.taken],
            graph_views(doc, in_tau(doc), classes_of(doc)),
        )

    @abstractmethod
    def take(self, k: int, highlights: Highlights) -> tuple[str, int]:
        """Fills `highlights` for step k, and returns its sentence and its line of pseudocode."""

    def step(self, index: int) -> Frame:
        p, highlights = len(self.layers), Highlights()
        (sentence, term, why), line = self.opening, 0
        sections = [Section(count(p, "class", "classes"), self.layers, letter="P")]
        if index > p:
            highlights.runs += [TrackSlice(self.inside, 0, self.edge_counts[p], "pulled")]
            highlights.runs += [TrackSlice(self.taken, 0, p, "counted")]
            cliques, vertices = count(p, "clique"), f"an independent set of {vertex_count(p)}"
            sentence = (
                f"A minimum clique cover has {cliques}. There is {vertices}, so fewer cannot do."
                if self.cover
                else f"A maximum independent set has {vertex_count(p)}. The graph is covered by "
                f"{cliques}, so no independent set is larger."
            )
            why = WHY_EQUAL
            sections = [
                Section(f"Clique cover: {cliques}", self.layers),
                Section(f"Independent set: {vertex_count(p)}", [self.chain] if p else []),
            ]
        elif index:
            sentence, line = self.take(index, highlights)
        picture = partial(groups, self.doc, highlights, "The classes of τ", sections)
        strip = f"{'Cliques' if self.cover else 'Independent vertices'}: {min(index, p):,}"
        table = self._table(index, highlights.layer)
        return Frame(Words(sentence, term, why), highlights, picture, table, CHAIN, line, strip)

    def _table(self, index: int, current_class: int) -> Table:
        p = len(self.layers)
        known = 0 if index > p else p if self.cover else p - index

        def cells(i: int) -> tuple[str, ...]:
            chosen = v(self.chain[i]) if i >= known else ""
            return sub("P", i + 1), row(self.layers[i], self.doc.limit), chosen

        header = ("Class", "Its clique", "Independent vertex")
        table = Table("The classes", header, (12, 60, 28), (), current_class - 1, "None.")
        return table.with_rows(p, cells)
