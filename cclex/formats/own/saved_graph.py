"""The project's own format: node-link JSON with a version, σ, ties, positions and origin.

A counterexample also has the `answer` that a program printed, and the `task` that it was set.
"""

from __future__ import annotations

import json
import math
from collections.abc import Hashable, Iterable
from numbers import Integral, Real
from typing import TypeVar

import networkx as nx

from cclex.errors import FormatError
from cclex.formats.common import origin_data
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.jsontext import Record, vertex_id
from cclex.formats.common.message_text import quoted
from cclex.vertex_names import display_names, positions_of

FORMAT = "cclex-graph"
VERSION = 1
_ORDERS = ("sigma", "ties")
_Vertex = TypeVar("_Vertex", bound=Hashable)


def write_graph(G: nx.Graph[_Vertex]) -> str:
    """G as JSON that `read_bytes` and `networkx.node_link_graph` open, one item a line.

    Strings, numbers and tuples of them keep their type. Any other vertex is saved as its name.
    """
    ids = _ids(list(G))
    index: dict[Hashable, int] = {vertex: v for v, vertex in enumerate(G)}
    about: dict[str, object] = {"format": FORMAT, "version": VERSION}
    about |= {key: str(G.graph[key]) for key in ("name", "description") if G.graph.get(key)}
    for key in _ORDERS:
        if G.graph.get(key) is not None:
            about[key] = [ids[v] for v in positions_of(G.graph[key], index, f"The {key}")]
    if made_from := origin_data.of_graph(G.graph, index):
        about["origin"] = origin_data.to_json(made_from, ids)
    if isinstance(task := G.graph.get("task"), str):
        about["task"] = task
    if isinstance(answer := G.graph.get("answer"), list | tuple):
        about["answer"] = [_printed(item) for item in answer]
    nodes = []
    for v, vertex in enumerate(G):
        node, data = {"id": ids[v]}, G.nodes[vertex]
        if all(isinstance(data.get(axis), Real) and math.isfinite(data[axis]) for axis in "xy"):
            node |= {"x": float(data["x"]), "y": float(data["y"])}
        nodes.append(node)
    edges = ({"source": ids[index[u]], "target": ids[index[v]]} for u, v in G.edges())
    members = [
        '"directed": false',
        '"multigraph": false',
        _block('"graph": {', (f'"{key}": {_dump(value)}' for key, value in about.items()), "}"),
        _block('"nodes": [', map(_dump, nodes), "]"),
        _block('"edges": [', map(_dump, edges), "]"),
    ]
    return "{\n " + ",\n ".join(members) + "\n}\n"


def _ids(vertices: list[Hashable]) -> list[object]:
    ids: list[object] = [_plain(vertex) for vertex in vertices]
    if None not in ids:
        return ids
    # The strings go first, so that they keep their names and the others give way.
    strings = [key for key in ids if isinstance(key, str)]
    others = [vertex for vertex, key in zip(vertices, ids, strict=True) if key is None]
    names = iter(display_names([*strings, *others])[len(strings) :])
    return [next(names) if key is None else key for key in ids]


def _plain(vertex: object) -> object:
    """The vertex as JSON holds it, or None if it cannot."""
    if isinstance(vertex, tuple):
        parts = [_plain(part) for part in vertex]
        return None if None in parts else parts
    if isinstance(vertex, Integral) and not isinstance(vertex, bool):
        return int(vertex)
    if isinstance(vertex, str) or (isinstance(vertex, float) and math.isfinite(vertex)):
        return vertex
    return None


def _printed(item: object) -> object:
    """An item of an answer, which need not be a vertex. What JSON cannot hold is saved as text."""
    if isinstance(item, list | tuple):
        return [_printed(part) for part in item]
    plain = _plain(item)
    return str(item) if plain is None else plain


def _dump(value: object) -> str:
    # Reading drops a bare byte order mark, and takes a bare line separator for a line end.
    text = json.dumps(value, ensure_ascii=False)
    return text.replace("\ufeff", "\\ufeff").replace("\u2028", "\\u2028")


def _block(opening: str, items: Iterable[str], closing: str) -> str:
    body = ",\n  ".join(items)
    return f"{opening}\n  {body}\n {closing}" if body else opening + closing


def is_saved(about: Record) -> bool:
    """Whether these graph attributes are those of a saved graph, in a version that can be read."""
    if about.get("format") != FORMAT:
        return False
    version = about.get("version")
    if type(version) is not int or version < 1:
        raise FormatError(
            f"The saved graph has no valid version: it gives {quoted(version)}. Save the graph "
            "from cclex again."
        )
    if version > VERSION:
        raise FormatError(
            f"The graph was saved in version {version} of the format, and this cclex reads up to "
            f"version {VERSION}. Upgrade cclex to open it."
        )
    return True


def read_extras(about: Record, builder: GraphBuilder) -> None:
    if about.get("origin") is not None:
        builder.origin = origin_data.from_json(about["origin"], builder.index)
    for key in _ORDERS:
        order = about.get(key)
        if isinstance(order, list):
            builder.orders[key] = positions_of(
                map(vertex_id, order), builder.index, f"The saved {key}"
            )
        elif order is not None:
            raise FormatError(f"The saved {key} must be a list of vertices.")
    if (task := about.get("task")) is not None:
        if not isinstance(task, str):
            raise FormatError("The saved task must be the name of a task, such as lexdfs.")
        builder.about["task"] = task
    if (answer := about.get("answer")) is not None:
        builder.about["answer"] = _read_answer(answer, task == "paths")


def _read_answer(answer: object, is_paths: bool) -> list[object]:
    """It is what a program printed, so its items are not checked against the graph."""
    if not isinstance(answer, list):
        raise FormatError("The saved answer must be a list of what the program printed.")
    if not is_paths:
        return [vertex_id(item) for item in answer]
    if not all(isinstance(path, list) for path in answer):
        raise FormatError("The saved answer must be a list of paths, each of them a list.")
    return [[vertex_id(item) for item in path] for path in answer]
