"""Repairs, which make a cocomparability graph of any graph and note what they changed."""

import math
from dataclasses import replace
from itertools import combinations

from cclex.engine.connected_core import Progress, connected_core
from cclex.engine.edge_completion import completing_edges
from cclex.graph import editing, repair_notes
from cclex.graph.document import Document, Repair


def _repaired(changed: Document, repair: Repair, kind: str, sentence: str) -> Document:
    before = repair.original
    return replace(
        changed,
        title=f"{before.title} ({kind})",
        sigma=None if changed.umbrella else changed.sigma,
        repair=repair,
        changes=repair_notes.after_repair(before.changes, sentence),
        unrepaired=before.unrepaired or before,
    )


def keep_subgraph(doc: Document, progress: Progress = lambda *_: None) -> Document:
    left_out = tuple(sorted(set(range(doc.n)).difference(connected_core(doc.adjacency, progress))))
    sentence = repair_notes.left_out([doc.names[v] for v in left_out], doc.n)
    return _repaired(
        editing.without_vertices(doc, left_out), Repair(doc, left_out), "core", sentence
    )


def complement(doc: Document) -> Document:
    """The complement graph, with no positions: the old ones would put adjacent vertices apart."""
    edges = tuple((u, v) for u, v in combinations(range(doc.n), 2) if v not in doc.neighbours[u])
    changed = Document(
        title=doc.title,
        vertices=doc.vertices,
        edges=edges,
        sigma=None if doc.complement_order is None else tuple(doc.complement_order),
    )
    repair = Repair(doc, complemented=True)
    return _repaired(changed, repair, "complement", repair_notes.COMPLEMENTED)


def add_edges(doc: Document, most: float = math.inf) -> Document | None:
    """The document with edges added that make it a cocomparability graph.

    Returns None if the result would have more than `most` edges in all.
    """
    if (found := completing_edges(doc.adjacency, most - len(doc.edges))) is None:
        return None
    added = tuple(found)
    new = [(doc.vertices[u], doc.vertices[v]) for u, v in added]
    changed = editing.rebuilt(doc, doc.vertices, editing.named_edges(doc) + new)
    sentence = repair_notes.added([f"{doc.names[u]}–{doc.names[v]}" for u, v in added])
    return _repaired(changed, Repair(doc, added=added), "edges added", sentence)
