"""Edits to a graph. Each returns a new document, so the old document can be kept for undo."""

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from itertools import chain, combinations, count
from string import ascii_lowercase

from cclex.engine.connected_core import Progress, connected_core
from cclex.engine.edge_completion import completing_edges
from cclex.errors import CclexError
from cclex.formats.common.origin_data import restricted
from cclex.graph import clash_graphs, layout, origin_checks, repair_notes
from cclex.graph.document import Document, Repair
from cclex.graph.layout import Point


def rebuilt(
    doc: Document,
    vertices: Sequence[Hashable],
    edges: Iterable[tuple[Hashable, Hashable]],
    place: Point | None = None,
) -> Document:
    """A document with these vertices and edges, as an edit of `doc`.

    Old vertices keep their positions, and their order in sigma and the ties. A new vertex is drawn
    at `place`. Sigma is dropped if it now has an umbrella.
    """
    index = {vertex: i for i, vertex in enumerate(vertices)}
    # A graph that is too large for the player has never been drawn.
    drawn = dict(zip(doc.vertices, doc.drawing, strict=True)) if doc.playable else {}

    def carried(order: Sequence[int] | None) -> tuple[int, ...] | None:
        if order is None:
            return None
        kept = (index[doc.vertices[v]] for v in order if doc.vertices[v] in index)
        return tuple(dict.fromkeys(chain(kept, range(len(vertices)))))

    pairs = {(min(index[u], index[v]), max(index[u], index[v])) for u, v in edges if u != v}
    points = [drawn.get(vertex, place) for vertex in vertices]
    changed = Document(
        title=doc.title.removesuffix(" (edited)") + " (edited)",
        vertices=tuple(vertices),
        edges=tuple(sorted(pairs)),
        sigma=carried(doc.sigma),
        ties=carried(doc.ties),
        plus=doc.plus,
        positions=layout.completed(points),
        to_scale=None not in points,
        changes=repair_notes.after_edit(doc.changes),
        unrepaired=doc.unrepaired,
    )
    if doc.repair and not doc.repair.complemented and changed.vertices == doc.vertices:
        still_added = tuple(edge for edge in doc.repair.added if edge in pairs)
        changed = replace(changed, repair=doc.repair._replace(added=still_added))
    changed = _with_origin(changed, doc)
    return replace(changed, sigma=None) if changed.umbrella else changed


def _with_origin(changed: Document, before: Document) -> Document:
    """`changed`, with the intervals, poset or permutation of `before` if only vertices went.

    The same holds for a description that says which rows clash. After any other edit both are
    dropped, and `lost` tells the user why the origin is gone.
    """
    if before.origin is None and before.note not in (clash_graphs.WEEKLY, clash_graphs.ROWS):
        return changed
    kept = _kept_vertices(changed, before)
    if before.origin is None:
        return changed if kept is None else replace(changed, note=before.note)
    if kept is not None:
        return replace(changed, origin=restricted(before.origin, kept))
    lost = (
        f"The graph no longer matches the {origin_checks.noun(before.origin)} that you gave, so "
        "the picture of your data is not shown. Undo brings it back."
    )
    return replace(changed, lost=lost)


def _kept_vertices(changed: Document, before: Document) -> list[int] | None:
    """The number that each vertex had in `before`. None unless `changed` is an induced subgraph."""
    number = {vertex: v for v, vertex in enumerate(before.vertices)}
    if not all(vertex in number for vertex in changed.vertices):
        return None
    kept = [number[vertex] for vertex in changed.vertices]
    inside = set(kept)
    induced = all(
        {kept[u] for u in changed.adjacency[i]} == before.neighbours[v] & inside
        for i, v in enumerate(kept)
    )
    return kept if induced else None


def _edges(doc: Document) -> list[tuple[Hashable, Hashable]]:
    return [(doc.vertices[u], doc.vertices[v]) for u, v in doc.edges]


def add_vertex(doc: Document, name: str, place: Point) -> Document:
    """Adds an isolated vertex at `place`. With no `name`, it gets an unused letter or number."""
    taken = set(doc.names)
    if name in taken:
        raise CclexError(f"There is a vertex named {name} already.")
    letters = "" if any(map(str.isdecimal, taken)) else ascii_lowercase
    name = name or next(n for n in chain(letters, map(str, count(1))) if n not in taken)
    return rebuilt(doc, [*doc.vertices, name], _edges(doc), place)


def remove_vertices(doc: Document, gone: Iterable[int]) -> Document:
    removed = {doc.vertices[v] for v in gone}
    edges = (edge for edge in _edges(doc) if removed.isdisjoint(edge))
    return rebuilt(doc, [v for v in doc.vertices if v not in removed], edges)


def toggle_edge(doc: Document, u: int, v: int) -> Document:
    pairs = set(doc.edges) ^ {(min(u, v), max(u, v))}
    return rebuilt(doc, doc.vertices, ((doc.vertices[a], doc.vertices[b]) for a, b in pairs))


def move_vertex(doc: Document, v: int, place: Point) -> Document:
    positions = (*doc.drawing[:v], place, *doc.drawing[v + 1 :])
    repair = doc.repair
    if repair and not repair.complemented and repair.original.playable:
        # A repaired graph is drawn over its original, so the vertex moves there too.
        original = repair.original
        moved = move_vertex(original, original.vertices.index(doc.vertices[v]), place)
        repair = repair._replace(original=moved)
    return replace(doc, positions=positions, to_scale=True, repair=repair)


def rows_of(doc: Document) -> list[tuple[str, str]]:
    """A row of two names for each edge. An isolated vertex has a row with an empty second name."""
    lone = [(doc.names[v], "") for v in range(doc.n) if not doc.adjacency[v]]
    return [(doc.names[u], doc.names[v]) for u, v in doc.edges] + lone


def from_rows(doc: Document, rows: Sequence[tuple[str, str]]) -> Document:
    known = dict(zip(doc.names, doc.vertices, strict=True))
    named = [
        [known.get(name, known.get(name.strip(), name.strip())) for name in row if name.strip()]
        for row in rows
    ]
    present = dict.fromkeys(chain.from_iterable(named))
    vertices = dict.fromkeys(chain((v for v in doc.vertices if v in present), present))
    return rebuilt(doc, list(vertices), ((row[0], row[1]) for row in named if len(row) == 2))


def _repaired(changed: Document, repair: Repair, kind: str, sentence: str) -> Document:
    before = repair.original
    return replace(
        changed,
        title=f"{before.title} ({kind})",
        repair=repair,
        changes=repair_notes.after_repair(before.changes, sentence),
        unrepaired=before.unrepaired or before,
    )


def keep_subgraph(doc: Document, progress: Progress = lambda *_: None) -> Document:
    left_out = tuple(sorted(set(range(doc.n)).difference(connected_core(doc.adjacency, progress))))
    sentence = repair_notes.left_out([doc.names[v] for v in left_out], doc.n)
    return _repaired(remove_vertices(doc, left_out), Repair(doc, left_out), "core", sentence)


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
    changed = rebuilt(doc, doc.vertices, _edges(doc) + new)
    sentence = repair_notes.added([f"{doc.names[u]}–{doc.names[v]}" for u, v in added])
    return _repaired(changed, Repair(doc, added=added), "edges added", sentence)
