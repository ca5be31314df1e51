"""Edits to a graph. Each returns a new document, so the old document can be kept for undo."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from itertools import chain, count
from string import ascii_lowercase

from cclex.engine.nearest_ordering import nearest_order
from cclex.errors import CclexError
from cclex.formats.common.origin_data import restricted
from cclex.graph import clash_graphs, layout, origin_checks, repair_notes
from cclex.graph.document import PLAYER_EDGES, PLAYER_VERTICES, Document
from cclex.graph.layout import Point

_LONGEST_NAME = 200


def rebuilt(
    doc: Document,
    vertices: Sequence[Hashable],
    edges: Iterable[tuple[Hashable, Hashable]],
    place: Point | None = None,
) -> Document:
    """A document with these vertices and edges, as an edit of `doc`.

    Old vertices keep their positions, and their order in sigma and the ties. A new vertex is drawn
    at `place`. Sigma may now have an umbrella; see `with_sigma_mended`.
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
        sigma=carried(doc.sigma or doc.order),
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
    return _with_origin(changed, doc)


def with_sigma_mended(changed: Document, before: Document) -> Document:
    """`changed`, with as few vertices of σ moved as it takes to make σ umbrella-free again.

    σ stays as it is if the user gave it an umbrella, and while the graph has no umbrella-free
    ordering, so that taking an edit back by hand also brings σ back.
    """
    is_meant = before.umbrella and before.order is not None
    if changed.sigma is None or not changed.umbrella or is_meant or changed.order is None:
        return changed
    sigma = nearest_order(changed.adjacency, changed.sigma, changed.order)
    return replace(changed, sigma=tuple(sigma))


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


def named_edges(doc: Document) -> list[tuple[Hashable, Hashable]]:
    return [(doc.vertices[u], doc.vertices[v]) for u, v in doc.edges]


def new_name(doc: Document, wanted: str) -> str:
    """The name of a new vertex: `wanted`, or if that is empty, an unused letter or number."""
    if doc.n >= PLAYER_VERTICES:
        raise CclexError(f"A graph of more than {PLAYER_VERTICES:,} vertices cannot be drawn.")
    taken = set(doc.names)
    letters = "" if any(map(str.isdecimal, taken)) else ascii_lowercase
    unused = (name for name in chain(letters, map(str, count(1))) if name not in taken)
    return _checked_name(doc, wanted) if wanted else next(unused)


def _checked_name(doc: Document, name: str) -> str:
    name = " ".join(name.split())
    if not name or not name.isprintable() or len(name) > _LONGEST_NAME:
        raise CclexError(f"A name must have 1 to {_LONGEST_NAME} characters that can be printed.")
    if name in doc.names:
        raise CclexError(f"There is a vertex named {name} already.")
    return name


def add_vertex(doc: Document, name: str, place: Point) -> Document:
    """Adds an isolated vertex at `place`, and at the end of σ."""
    return rebuilt(doc, [*doc.vertices, new_name(doc, name)], named_edges(doc), place)


def rename_vertex(doc: Document, v: int, name: str) -> Document:
    if name.strip() == doc.names[v]:
        return doc
    vertices = (*doc.vertices[:v], _checked_name(doc, name), *doc.vertices[v + 1 :])
    is_drawn_over_original = doc.repair is not None and bool(doc.repair.left_out)
    repair = None if is_drawn_over_original else doc.repair
    return replace(_pinned(doc), vertices=vertices, repair=repair, answer=None)


def without_vertices(doc: Document, gone: Iterable[int]) -> Document:
    removed = {doc.vertices[v] for v in gone}
    edges = (edge for edge in named_edges(doc) if removed.isdisjoint(edge))
    return rebuilt(doc, [v for v in doc.vertices if v not in removed], edges)


def remove_vertices(doc: Document, gone: Iterable[int]) -> Document:
    return with_sigma_mended(without_vertices(doc, gone), doc)


def toggle_edge(doc: Document, u: int, v: int) -> Document:
    pairs = set(doc.edges) ^ {(min(u, v), max(u, v))}
    if len(pairs) > max(PLAYER_EDGES, len(doc.edges)):
        raise CclexError(f"A graph of more than {PLAYER_EDGES:,} edges cannot be drawn.")
    edges = ((doc.vertices[a], doc.vertices[b]) for a, b in pairs)
    return with_sigma_mended(rebuilt(doc, doc.vertices, edges), doc)


def _pinned(doc: Document) -> Document:
    """`doc` with its drawing fixed, which would otherwise follow σ and the names."""
    return replace(doc, positions=doc.drawing, to_scale=True, note=_lasting_note(doc))


def _lasting_note(doc: Document) -> str:
    """A description may tell what the run does, so only one that defines the edges is kept."""
    return doc.note if doc.note in (clash_graphs.WEEKLY, clash_graphs.ROWS) else ""


def with_sigma(doc: Document, sigma: Sequence[int]) -> Document:
    """`doc` with this σ, even if it has an umbrella."""
    return replace(_pinned(doc), sigma=tuple(sigma), answer=None)


def move_in_sigma(doc: Document, v: int, place: int) -> Document:
    others = [u for u in doc.problem.sigma if u != v]
    return with_sigma(doc, [*others[:place], v, *others[place:]])


def move_in_class(doc: Document, v: int, place: int) -> Document:
    """Sets the tie order so that v starts at index `place` of its class. LexDFS⁺ goes off."""
    members, ties = next(set(layer) for layer in doc.layers if v in layer), doc.problem.ties
    others = [u for u in ties if u in members and u != v]
    reordered = iter([*others[:place], v, *others[place:]])
    changed = tuple(next(reordered) if u in members else u for u in ties)
    if changed == tuple(ties):
        return doc
    return replace(doc, ties=changed, plus=False, answer=None, note=_lasting_note(doc))


def move_vertex(doc: Document, v: int, place: Point) -> Document:
    positions = (*doc.drawing[:v], place, *doc.drawing[v + 1 :])
    repair = doc.repair
    if repair and not repair.complemented and repair.original.playable:
        # A repaired graph is drawn over its original, so the vertex moves there too.
        original = repair.original
        moved = move_vertex(original, original.vertices.index(doc.vertices[v]), place)
        repair = repair._replace(original=moved)
    return replace(doc, positions=positions, to_scale=True, repair=repair)
