"""The graph's views, and their pyvis networks."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import Any, NamedTuple

from cclex.engine.adjacency_lists import inverse
from cclex.graph import layout
from cclex.graph.document import Document
from cclex.graph.edge_clearance import moved_clear_of_edges
from cclex.graph.hasse import covers
from cclex.graph.layout import Box, Point

_MOST_LEFT_OUT_EDGES = 1_500  # more would hide the rest of the graph, and slow each step


class LeftOutVertices(NamedTuple):
    """The vertices that a repair left out, or ghosts. `edges` numbers them from n upwards."""

    names: Sequence[str] = ()
    points: Sequence[Point] = ()
    edges: Sequence[tuple[int, int]] = ()


@dataclass(frozen=True)
class GraphView:
    title: str
    points: Sequence[Point]
    edges: Sequence[tuple[int, int]]
    boxes: Sequence[Box] = ()  # one for each class
    poset: bool = False  # then `edges` are its cover relations, not the graph's edges
    ghosts: LeftOutVertices = LeftOutVertices()  # noqa: RUF009 - immutable
    added: Sequence[tuple[int, int]] = ()
    focus: Sequence[int] = ()  # the vertices to zoom to at first
    note: str = ""


def drawn(doc: Document) -> GraphView:
    """The graph's usual drawing. A repaired graph is drawn over the graph that it was made from."""
    if doc.repair is None or doc.repair.complemented or not doc.repair.original.playable:
        return GraphView("drawn", doc.drawing, doc.edges)
    original, left_out, added, _ = doc.repair
    gone = set(left_out)
    order = [v for v in range(original.n) if v not in gone] + list(left_out)
    number = inverse(order)
    points = [original.drawing[v] for v in order]
    lost = [(number[u], number[v]) for u, v in original.edges if u in gone or v in gone]
    note = "What was left out is drawn dashed." if left_out else ""
    if len(lost) > _MOST_LEFT_OUT_EDGES:
        lost, note = [], "Left-out vertices are dashed. Their edges are not drawn."
    ghosts = LeftOutVertices([original.short_names[v] for v in left_out], points[doc.n :], lost)
    return GraphView("drawn", points[: doc.n], doc.edges, ghosts=ghosts, added=added, note=note)


def layered(doc: Document, classes: Sequence[Sequence[int]]) -> GraphView:
    points, boxes = layout.by_layer(classes, doc.cell)
    rooms = {
        v: Box(x + doc.cell / 2 + 4, y + 60, w - doc.cell - 8, h - 86)  # under the class's name
        for members, (x, y, w, h) in zip(classes, boxes, strict=True)
        for v in members
    }
    clear = moved_clear_of_edges(points, doc.edges, doc.cell, [rooms[v] for v in range(doc.n)])
    return GraphView("by layer", clear, doc.edges, boxes)


def poset(
    doc: Document,
    sigma: Sequence[int],
    classes: Sequence[Sequence[int]],
    note: str,
    numbered: bool,
) -> GraphView:
    points, boxes = layout.as_poset(classes, doc.cell)
    pairs = covers(doc.adjacency, sigma)
    return GraphView("poset", points, pairs, boxes if numbered else [], poset=True, note=note)


def _import_network() -> Any:
    """pyvis's `Network`, without the slow import of IPython that only its `show` needs."""
    name = "IPython.display"
    if "IPython" in sys.modules:
        return import_module("pyvis.network").Network

    def frame(*args: object, **kwargs: object) -> object:
        return import_module(name).IFrame(*args, **kwargs)

    stand_in = sys.modules[name] = ModuleType(name)
    vars(stand_in)["IFrame"] = frame
    try:
        return import_module("pyvis.network").Network
    finally:
        del sys.modules[name]


_Network = _import_network()


class _Ids(dict[int, None]):
    """A dict to replace pyvis's list of node ids, which it searches for each new node and edge."""

    append: Callable[["_Ids", int], None] = dict.setdefault


def network_data(
    points: Sequence[Point], pairs: Sequence[tuple[int, int]]
) -> tuple[list[object], list[object]]:
    """The nodes and edges for vis-network. Names stay out: the player paints them, as text."""
    # Directed, because pyvis compares each undirected edge with all the others.
    network = _Network(directed=True)
    network.node_ids = _Ids()
    for v, (x, y) in enumerate(points):
        network.add_node(v, label=" ", x=x, y=y)
    for u, v in pairs:
        network.add_edge(u, v)
    nodes, edges, *_ = network.get_network_data()
    return (
        [{key: node[key] for key in ("id", "x", "y")} for node in nodes],
        [{key: edge[key] for key in ("from", "to")} for edge in edges],
    )
