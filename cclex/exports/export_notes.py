"""What an export says about its graph and its run, since its reader cannot see the app."""

from collections.abc import Iterable

from cclex.graph.document import Document
from cclex.scenes.film import Film
from cclex.scenes.verdicts.graph_changes import provenance
from cclex.vertex_names import write_order

PLUS = "LexDFS⁺ is on: of tied vertices, the one that comes last in the starting ordering σ wins."


def notes_on(film: Film) -> list[str]:
    """Plain sentences: what a repair left out or added, and whether the run is LexDFS⁺."""
    notes = [provenance(film.doc), PLUS if _is_plus(film) else ""]
    return [note for note in notes if note]


def _is_plus(film: Film) -> bool:
    """Whether the switch is on and the film shows that run's τ, as a user's own trace need not."""
    doc, order = film.doc, film.outline.graph_views.order
    if not doc.plus or doc.order is None or doc.umbrella:
        return False
    tracks = [*film.outline.tracks, *([order.tail] if order else [])]
    results = [list(track.vertices) for track in tracks if track.name in ("tau", "result")]
    return [u for layer in doc.layers for u in layer] in results


def tau_text(doc: Document, tau: Iterable[int]) -> str:
    """τ as it can be pasted back. For a repaired graph, a line after it says what was changed."""
    text = write_order(doc.names[v] for v in tau) + "\n"
    return f"{text}\n# {note}\n" if (note := " ".join(provenance(doc).split())) else text
