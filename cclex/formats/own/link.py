"""A graph inside a URL: its version, a dot, and then compressed JSON in URL-safe base64.

Version 1 is the list [name, description, vertices, gaps, sigma, ties, points]. `gaps[i]` lists
vertex i's later neighbours, each as its distance from the one before, which compresses well.
Version 2 adds the origin, with vertices by number. A graph without one is written in version 1.
"""

from __future__ import annotations

import base64
import json
import math
import zlib
from collections.abc import Hashable
from itertools import accumulate, pairwise

import networkx as nx

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common import origin_data

_LENGTHS = {"1": 7, "2": 8}  # of the list, by version
MAX_LINK = 7_000  # characters; common proxies refuse a request line over 8 kB
_MAX_UNPACKED = 400_000


def write_link(graph: nx.Graph[Hashable]) -> str | None:
    """None if the graph is too large for a link. Its vertices must be such as a file gives."""
    if len(graph) + graph.number_of_edges() > _MAX_UNPACKED // 2:
        return None
    index = {v: i for i, v in enumerate(graph)}
    later = ([i, *sorted(j for u in graph[v] if (j := index[u]) > i)] for v, i in index.items())
    orders = [graph.graph.get(key) for key in ("sigma", "ties")]
    placed = all("x" in data for data in graph.nodes.values())
    content = [
        graph.graph.get("name", ""),
        graph.graph.get("description", ""),
        list(graph),
        [[b - a for a, b in pairwise(row)] for row in later],
        *(None if order is None else [index[v] for v in order] for order in orders),
        [[data["x"], data["y"]] for data in graph.nodes.values()] if placed else None,
    ]
    if made_from := origin_data.of_graph(graph.graph, index):
        content.append(origin_data.to_json(made_from, range(len(index))))
    raw = json.dumps(content, separators=(",", ":")).encode()
    body = base64.urlsafe_b64encode(zlib.compress(raw, 9)).decode().rstrip("=")
    link = f"{2 if made_from else 1}.{body}"
    return link if len(link) <= MAX_LINK and len(raw) <= _MAX_UNPACKED else None


def read_link(link: str) -> nx.Graph[Hashable]:
    if len(link) > MAX_LINK:
        raise limits.TooLargeError(
            f"The link is too long: its graph has over {MAX_LINK:,} characters. Ask for the graph "
            "as a file instead."
        )
    version, dot, body = link.partition(".")
    if dot and version not in _LENGTHS and version.isdecimal():
        raise FormatError(f"The link has version {version[:9]}. Upgrade cclex to open it.")
    try:
        unpacker = zlib.decompressobj()
        most = min(_MAX_UNPACKED, limits.current().size)
        raw = unpacker.decompress(base64.urlsafe_b64decode(body + "=="), most + 1)
        if len(raw) > most:
            raise limits.TooLargeError(
                f"The link unpacks to over {most:,} bytes, which is too large. Ask for the graph "
                "as a file instead."
            )
        _require(version in _LENGTHS and unpacker.eof)
        return _graph(raw, _LENGTHS[version])
    except FormatError:
        raise
    except (ValueError, TypeError, IndexError, OverflowError, RecursionError, zlib.error):
        raise FormatError(
            "The link is damaged: part of it was changed or cut off. Copy the whole link again."
        ) from None


def _graph(raw: bytes, length: int) -> nx.Graph[Hashable]:
    content = json.loads(raw)
    json.dumps(content, ensure_ascii=False, allow_nan=False).encode()  # all must be real text
    _require(len(content) == length)
    name, description, ids, gaps, sigma, ties, points, *rest = content
    _require(isinstance(name, str) and isinstance(description, str) and isinstance(ids, list))
    limits.check_vertices(len(ids))
    limits.check_edges(sum(map(len, gaps)))
    vertices = [_vertex(value) for value in ids]
    graph: nx.Graph[Hashable] = nx.Graph(name=name, description=description)
    graph.add_nodes_from(vertices)
    _require(len(graph) == len(vertices) == len(gaps))
    for i, row in enumerate(gaps):
        _require(all(gap > 0 for gap in row))
        graph.add_edges_from((vertices[i], vertices[i + j]) for j in accumulate(row))
    for key, order in (("sigma", sigma), ("ties", ties)):
        if order is not None:
            _require(sorted(order) == list(range(len(vertices))))
            graph.graph[key] = [vertices[i] for i in order]
    if points is not None:
        for vertex, (x, y) in zip(vertices, points, strict=True):
            _require(math.isfinite(x) and math.isfinite(y))
            graph.nodes[vertex].update(x=x, y=y)
    for value in rest:
        made_from = origin_data.from_json(value, {v: v for v in range(len(vertices))})
        graph.graph["origin"] = origin_data.to_json(made_from, vertices)
    return graph


def _vertex(value: object) -> Hashable:
    if isinstance(value, list):
        return tuple(map(_vertex, value))
    _require(isinstance(value, str | int | float))
    return value


def _require(holds: bool) -> None:
    if not holds:
        raise ValueError
