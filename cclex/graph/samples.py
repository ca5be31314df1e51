"""The graphs in sample_graphs/, in the order of their file names."""

from functools import cache

from cclex.formats import read_path
from cclex.graph.document import Document
from cclex.install_locations import SITE


@cache
def samples() -> dict[str, Document]:
    """The sample graphs, keyed by file name without its number and extension."""
    paths = sorted((SITE / "sample_graphs").glob("*.json"))
    return {p.stem.partition("-")[2]: Document.from_graph(read_path(p).graph) for p in paths}
