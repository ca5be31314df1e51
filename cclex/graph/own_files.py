"""cclex's links and hand-ins hold a graph too. This turns either into a saved graph."""

from __future__ import annotations

import json
import re
from collections.abc import Hashable

import networkx as nx

from cclex.errors import FormatError
from cclex.formats import write_graph
from cclex.formats.own.link import read_link

# A whole address, or only the value of its parameter g. Every zlib stream of a link starts "eN".
_LINK = re.compile(rb"\s*(?:https?://\S*[?&]g=(\d+\.[\w-]+)(?:[&#]\S*)?|(\d+\.eN[\w-]{12,}))\s*")
_HAND_IN = re.compile(rb'"format"\s*:\s*"cclex-hand-in"')


def as_saved_graph(data: bytes) -> tuple[bytes, str] | None:
    """The saved graph and a note on where it is from, or None for any other kind of file."""
    data = data.removeprefix(b"\xef\xbb\xbf")
    if link := _LINK.fullmatch(data):
        graph, note = read_link((link[1] or link[2]).decode()), "This is a link to a graph."
    elif data.lstrip().startswith(b"{") and _HAND_IN.search(data):
        graph = _graph_of_hand_in(data)
        note = (
            "This is a hand-in. Its exercise was opened, with the same σ and tie order. To mark "
            "the answers in it, run `cclex mark FILE`."
        )
    else:
        return None
    return write_graph(graph).encode(), note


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
