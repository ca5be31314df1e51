"""A hand-in holds the graph of its exercise, and so can be opened like a graph file."""

from __future__ import annotations

import json
import re
from collections.abc import Hashable
from dataclasses import replace

import networkx as nx

from cclex.errors import FormatError
from cclex.formats import Reading, write_graph

_HAND_IN = re.compile(rb'"format"\s*:\s*"cclex-hand-in"')
_NOTE = (
    "This is a hand-in. Its exercise was opened, with the same σ and tie order. To mark the "
    "answers in it, run `cclex mark FILE`."
)


def read_hand_in(data: bytes) -> Reading | None:
    """The exercise, or None for any other kind of file."""
    from cclex.formats import read_bytes  # the app starts without the file readers

    data = data.removeprefix(b"\xef\xbb\xbf")
    if not re.match(rb"\s*\{", data) or not _HAND_IN.search(data):
        return None
    return replace(read_bytes(write_graph(_graph_of_hand_in(data)).encode()), notes=(_NOTE,))


def _graph_of_hand_in(data: bytes) -> nx.Graph[Hashable]:
    try:
        content = json.loads(data)
        given = content["graph"]
        graph: nx.Graph[Hashable] = nx.Graph(name=str(content["exercise"]))
        graph.graph.update(sigma=list(given["sigma"]), ties=list(given["ties"]))
        graph.add_nodes_from(map(str, given["vertices"]))
        graph.add_edges_from((str(u), str(v)) for u, v in given["edges"])
    except (ValueError, TypeError, KeyError, RecursionError):
        raise FormatError("The hand-in is damaged: its graph is cut off or malformed.") from None
    return graph
