"""All that the sandbox shows of a graph, as plain data. Nothing here changes any state."""

from collections.abc import Mapping
from typing import Literal

from cclex.engine.cclexdfs import joined
from cclex.engine.first_ordering import ccorder
from cclex.engine.umbrella import find_umbrella
from cclex.features.sandbox import editable_pictures, sentences
from cclex.features.sandbox.editable_pictures import Json
from cclex.features.sandbox.run_summary import summarise
from cclex.graph import edit_requests
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.vertex_names import write_order

_LIVE_UP_TO = 2_500  # vertices and edges; above this, the result of a drag comes on release
_MOST_SPLITS = 40


def preview(doc: Document, edit: Mapping[str, object]) -> Json:
    """What the sandbox would show after `edit`. Raises `CclexError` if it cannot be made."""
    return view(edit_requests.apply(doc, edit), doc)


def view(doc: Document, before: Document | None = None) -> Json:
    """The pictures of `doc` and its result, with the changes since `before` marked."""
    sigma = doc.problem.sigma if doc.order is not None else ()
    return {
        "names": doc.names,
        "tags": doc.short_names,
        "size": doc.size,
        "isLive": doc.n + len(doc.edges) <= _LIVE_UP_TO,
        "graph": editable_pictures.graph_picture(doc),
        "data": editable_pictures.data_picture(doc),
        "verdict": sentences.verdict(doc)._asdict(),
        "notes": sentences.notes(doc),
        "change": (sentences.change(before, doc) if before else sentences.Change())._asdict(),
        "sigma": sigma,
        "sigmaText": write_order(doc.names[v] for v in sigma),
        "umbrella": doc.umbrella if sigma else None,
        "witness": doc.witness if sentences.has_reason(doc) else [],
        "run": _run(doc) if sentences.runs(doc) else None,
    }


def _run(doc: Document) -> Json:
    summary = summarise(doc, _MOST_SPLITS)
    splits = [split._asdict() for split in summary.splits]
    return summary._asdict() | {"splits": splits, "tau": joined(doc.layers)}


def partners(doc: Document, name: str) -> dict[str, Literal["keeps", "mends", "no"]]:
    """What follows if the edge from `name` to each other vertex is added or removed.

    Either σ has no umbrella then, or only some other ordering has none, or every ordering has one.
    It is empty for a graph that is too large to try them all.
    """
    if doc.n > WHOLE_UP_TO or name not in doc.names:
        return {}
    v, found = doc.names.index(name), dict[str, Literal["keeps", "mends", "no"]]()
    for u in range(doc.n):
        if u != v:
            adjacency = list(doc.adjacency)
            adjacency[u] = sorted(doc.neighbours[u] ^ {v})
            adjacency[v] = sorted(doc.neighbours[v] ^ {u})
            if find_umbrella(adjacency, doc.problem.sigma) is None:
                found[doc.names[u]] = "keeps"
            else:
                found[doc.names[u]] = "no" if ccorder(adjacency) is None else "mends"
    return found
