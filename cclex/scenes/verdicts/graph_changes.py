"""The texts about repairs, which turn any graph into a cocomparability graph."""

from cclex.graph import repair_notes
from cclex.graph.document import Document, Repair
from cclex.vertex_names import count, listing, vertex_count

KEEP_HINT = (
    "Leaves out vertices, and keeps a connected part with many edges that the algorithm can run on."
)
ADD_HINT = "Keeps every vertex, and adds edges until the graph is a cocomparability graph."
GENERAL_HINT = "Keeps the graph as it is, and shows a depth-first search (LexDFS) for any graph."
COMPLEMENT = (
    "The complement has the same vertices, and an edge exactly where this graph has none. "
    "It is a cocomparability graph."
)
COMPLEMENT_TAU = (
    "This is the order in which the algorithm visits the vertices of the complement. It was worked "
    "out from your graph’s own edges, and your graph is unchanged."
)
NONE_FITS = (
    "If any one of these vertices were put back, the core would no longer be a connected "
    "cocomparability graph. A different choice of vertices might keep more edges."
)
FEWER_MAY_DO = "These edges make it a cocomparability graph. They may not be the fewest that do."


def items(repair: Repair) -> list[str]:
    """The names of the vertices that were left out, or of the edges that were added."""
    names = repair.original.names
    return [names[v] for v in repair.left_out] + [f"{names[u]}–{names[v]}" for u, v in repair.added]


def provenance(doc: Document) -> str:
    """Says what repairs left out or added, for any answer or export. It is "" if there were none.

    It outlasts later edits, links and saving. It may hold the names of vertices.
    """
    return doc.changes


def differences(doc: Document) -> list[str]:
    """Sentences that list in full what the graph lacks of the original, and the edges it gained."""
    if (original := doc.unrepaired) is None or repair_notes.COMPLEMENTED in doc.changes:
        return []
    present = set(doc.vertices)
    given = {frozenset((original.vertices[u], original.vertices[v])) for u, v in original.edges}
    lists = {
        "Vertices of the original that this graph lacks": [
            original.names[v] for v in range(original.n) if original.vertices[v] not in present
        ],
        "Edges of this graph that the original lacks": [
            f"{doc.names[u]}–{doc.names[v]}"
            for u, v in doc.edges
            if frozenset((doc.vertices[u], doc.vertices[v])) not in given
        ],
    }
    return [f"{title}: {', '.join(names)}." for title, names in lists.items() if names]


def is_only_repaired(doc: Document) -> bool:
    """Whether one repair is all that has changed the vertices and edges."""
    edited = doc.changes.endswith(repair_notes.EDITED)
    return doc.repair is not None and not doc.repair.original.changes and not edited


def summary(doc: Document) -> str:
    """Says how the graph was made from another graph. It is empty if the graph was not."""
    if (repair := doc.repair) is None or not is_only_repaired(doc):
        return provenance(doc)
    original = repair.original
    if repair.complemented:
        return (
            f"This is the complement of “{original.title}”: it has the same vertices, and an edge "
            "exactly where that graph has none."
        )
    if repair.left_out:
        return (
            f"Kept a connected core with {doc.n:,} of the {vertex_count(original.n)} and "
            f"{len(doc.edges):,} of the {count(len(original.edges), 'edge')}. "
            f"Left out {vertex_count(len(repair.left_out))}: {listing(items(repair))}."
        )
    dashed = ", drawn dashed" if doc.playable else ""
    return f"Added {count(len(repair.added), 'edge')}{dashed}: {listing(items(repair))}."
