"""The app's long work, and its limits. A worker imports this, so it does without Streamlit."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from cclex.engine.adjacency_lists import Adjacency
from cclex.engine.complement_lexdfs import lexdfs_of_complement
from cclex.errors import CclexError
from cclex.formats import Limits, TooLargeError, within
from cclex.graph import generators, repairs
from cclex.graph.document import PLAYER_EDGES, PLAYER_VERTICES, Document
from cclex.graph.raw_input import RawInput
from cclex.ui.worker import Report, T

if TYPE_CHECKING:
    from cclex.exports.export_registry import ExportedStep

# Every tab of a server shares its memory, so these are well below the command line's.
APP = Limits(size=10_000_000, vertices=100_000, edges=300_000)
TRACE_BYTES = 25_000_000  # the trace of a graph at the player's limits fits
QUICK = Limits(size=300_000, vertices=PLAYER_VERTICES, edges=PLAYER_EDGES)  # read without a worker
ELSEWHERE = "The command line takes larger graphs: run `cclex check FILE` or `cclex order FILE`."


def without_progress(make: Callable[[], T], _: Report) -> T:
    """Runs `make` as a worker's task that reports no progress."""
    return make()


def read(raw_input: RawInput, report: Report) -> RawInput:
    """Reads the input within the app's limits. Returns a copy without the file's bytes."""
    try:
        with within(APP):
            raw_input.read(limits_are_final=True)
    except TooLargeError as error:
        raw_input.error = f"{error} That limit applies only to the app. {ELSEWHERE}"
    if raw_input.doc:
        report("looking for an umbrella-free ordering")
        raw_input.doc = _with_verdict(raw_input.doc)
    return replace(raw_input, data=b"")


def generate(family: str, n: int, density: float, seed: int, _: Report) -> Document:
    if (edges := round(density * n * (n - 1) / 2)) > APP.edges:
        raise CclexError(
            f"That graph would have {edges:,} edges, and the app takes at most {APP.edges:,}. "
            f"Lower the density or the number of vertices. {ELSEWHERE}"
        )
    return _with_verdict(generators.generate(family, n, density, seed))


def keep_subgraph(doc: Document, report: Report) -> Document:
    def progress(growth: int, tried: int) -> None:
        report(f"{tried:,} of {doc.n:,} vertices tried in attempt {growth}")

    return repairs.keep_subgraph(doc, progress)


def complement(doc: Document, _: Report) -> Document:
    return repairs.complement(doc)


def order_complement(adjacency: Adjacency, sigma: Sequence[int], _: Report) -> list[int]:
    return lexdfs_of_complement(adjacency, sigma)


def add_edges(doc: Document, _: Report) -> Document:
    if (changed := repairs.add_edges(doc, APP.edges)) is None:
        raise CclexError(
            f"That would make more than the {APP.edges:,} edges that the app takes. Keep a "
            "connected core instead, or find a forbidden subgraph with `cclex check FILE`."
        )
    return changed


def export(name: str, shot: "ExportedStep", _: Report) -> bytes:
    from cclex.exports.export_registry import EXPORTS  # most workers need no pictures

    return EXPORTS[name].data(shot)


def facts(doc: Document, names: Sequence[str], _: Report) -> dict[str, object]:
    """Computes the document's cached properties `names`, for `Document.adopt_computed`."""
    return {name: getattr(doc, name) for name in names}


def verdict_facts(doc: Document, report: Report) -> dict[str, object]:
    names = ["key", "graph_key", "umbrella", "order"]
    if doc.order is not None and not doc.umbrella:
        names.append("layers")
    return facts(doc, names, report)


def _with_verdict(doc: Document) -> Document:
    """A copy of `doc` with its `verdict_facts` cached, but not what was built to find them."""
    bare = replace(doc)
    bare.adopt_computed(verdict_facts(doc, lambda _: None))
    return bare
