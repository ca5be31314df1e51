"""The answer for a timetable or for prerequisites, in the user's own terms and as a spreadsheet."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from cclex.engine.linear_applications import independent_set
from cclex.features.applications.everyday_terms import Subject, Terms, subject_of
from cclex.features.applications.problems import independent_set as independent
from cclex.formats import TablePreview
from cclex.graph.document import Document
from cclex.vertex_names import count, listing, write_order

WITHOUT_TAU = (
    "The ordering τ was not used, because this table’s graph is not a cocomparability graph, and "
    "the paper’s algorithm needs one. The answer comes from networkx’s exact clique search, which "
    "works on any graph but can be slow."
)
_ONLY_CLASHES = (
    "The answer takes into account only which rows clash, and counts every row the same. So it "
    "may pick two sections of one course, and it knows nothing of credits, of travel time or of "
    "what you must attend. Other choices may be just as large."
)
_ONLY_PREREQUISITES = (
    "The answer takes into account only what must come before what. A term is one round of work, "
    "and may hold any number of items. It knows nothing of credits, of how long an item takes or "
    "of when a course is offered. Each item is put in the latest term that it can have, and the "
    "table also gives the earliest."
)
_ANSWERED: tuple[Subject, ...] = ("timetable", "weekly timetable", "rows", "prerequisites")


class OwnAnswer(NamedTuple):
    headline: str
    lines: Sequence[str]  # the answer by name, for a text file
    header: Sequence[str]
    rows: Sequence[Sequence[str | int]]
    notes: Sequence[str]


def table_of(doc: Document) -> Document | None:
    """The timetable or prerequisites that `doc` stands for, as they were before any repair."""
    given = doc.unrepaired or doc
    return given if subject_of(given.origin, given.note) in _ANSWERED else None


def by_tau(doc: Document) -> OwnAnswer:
    """The answer for a table whose graph is a cocomparability graph, whatever σ was typed."""
    if doc.umbrella:
        doc = replace(doc, sigma=None)
    terms = Terms.of_document(doc)
    assert terms
    chosen = independent_set(doc.adjacency, doc.layers)
    if terms.subject == "prerequisites":
        return _study_plan(doc, terms, terms.in_own_order(chosen))
    return _attendance(doc, terms, chosen)


def by_search(doc: Document, chosen: Sequence[int]) -> OwnAnswer:
    """The answer for any other timetable. `chosen` is what the exact search found."""
    terms = Terms.of_document(doc)
    assert terms
    answer = _attendance(doc, terms, chosen)
    return answer._replace(notes=[WITHOUT_TAU, *answer.notes])


def _attendance(doc: Document, terms: Terms, chosen: Sequence[int]) -> OwnAnswer:
    meaning, taken = independent.everyday(terms, chosen), set(chosen)
    assert meaning
    in_order = terms.in_own_order(range(doc.n))

    def row(v: int) -> list[str]:
        clashes = listing([doc.names[u] for u in doc.adjacency[v] if u in taken])
        when = [terms.detail(v)] if doc.origin else []
        return [doc.names[v], *when, "yes" if v in taken else "no", clashes]

    noun, verb = ("Row", "Choose") if terms.subject == "rows" else ("Event", "Attend")
    return OwnAnswer(
        meaning.answer,
        [f"  {write_order([doc.names[v]])}" for v in in_order if v in taken],
        [noun, *(["When"] if doc.origin else []), verb, "Clashes with these chosen ones"],
        [row(v) for v in sorted(in_order, key=lambda v: v not in taken)],
        [_ONLY_CLASHES],
    )


def _study_plan(doc: Document, terms: Terms, chain: Sequence[int]) -> OwnAnswer:
    plan, on_chain = list(enumerate(terms.latest_terms(), 1)), set(chain)
    earliest = terms.earliest_term()
    return OwnAnswer(
        f"The {count(doc.n, 'item')} can be done in {count(len(plan), 'term')}, and no fewer, "
        f"because the longest chain of prerequisites holds {count(len(chain), 'item')}.",
        [f"  Term {k}: {write_order((doc.names[v] for v in part), True)}" for k, part in plan],
        ["Term", "Item", "Earliest possible term", "On that chain"],
        [
            [k, doc.names[v], earliest[v], "yes" if v in on_chain else "no"]
            for k, part in plan
            for v in part
        ],
        [_ONLY_PREREQUISITES],
    )


def columns_used(table: TablePreview | None) -> list[str]:
    """Sentences that say which columns of the user's file decide the answer, and which do not."""
    if table is None or not table.roles:
        return []
    width = len(table.header or (table.rows[0] if table.rows else ()))
    titles = [
        f"“{table.header[k]}”" if table.header and table.header[k] else f"column {k + 1}"
        for k in range(width)
    ]
    naming = set(table.roles.get("name", ()))
    deciding = {k for role, columns in table.roles.items() if role != "name" for k in columns}
    lists = {
        "Columns that decide the answer": deciding,
        "Columns that only name the rows": naming - deciding,
        "Columns that are ignored": set(range(width)) - naming - deciding,
    }
    return [
        f"{heading}: {', '.join(titles[k] for k in sorted(columns))}."
        for heading, columns in lists.items()
        if columns
    ]
