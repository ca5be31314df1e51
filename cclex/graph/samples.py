"""The graphs in sample_graphs/, in the order of their file names."""

import json
from collections.abc import Hashable
from functools import cache
from pathlib import Path

import networkx as nx

from cclex.graph.document import Document
from cclex.install_locations import SITE


@cache
def samples() -> dict[str, Document]:
    """The sample graphs, keyed by file name without its number and extension."""
    paths = sorted((SITE / "sample_graphs").glob("*.json"))
    return {p.stem.partition("-")[2]: _document(p) for p in paths}


def _document(path: Path) -> Document:
    """The samples are saved graphs that need no checks, so the file readers are not imported."""
    saved = json.loads(path.read_bytes())
    graph: nx.Graph[Hashable] = nx.Graph()
    graph.graph.update(saved["graph"])
    graph.add_nodes_from((node["id"], node) for node in saved["nodes"])
    graph.add_edges_from((edge["source"], edge["target"]) for edge in saved["edges"])
    return Document.from_graph(graph)
