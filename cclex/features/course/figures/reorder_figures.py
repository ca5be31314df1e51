"""Figures whose vertices the reader puts in order, with a verdict on each possible order."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import permutations
from typing import NamedTuple

from cclex.engine.searches import find_violation
from cclex.engine.umbrella import find_umbrella
from cclex.features.course.figures.example_graphs import LetteredGraph
from cclex.features.course.figures.figure_types import OrderVerdict, Panel, Reordering
from cclex.features.course.figures.search_figures import visit_list, written
from cclex.graph.document import Document
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import v
from cclex.scenes.scene import Room, Scene, Sketch, spread

_ROOM, _ROW = Room(460, 190), 112


class OrderFault(NamedTuple):
    sentence: str
    highlights: Highlights
    letters: dict[int, str]  # written under the vertices


Check = Callable[[Document, Sequence[int]], OrderFault | None]


def _triple_highlights(x: int, y: int, z: int) -> Highlights:
    highlights = Highlights().light([x, z], "neighbour").light([y], "alert")
    return highlights.join([(x, z)], "neighbour").join([(x, y)], "counted")


def _larger_list(doc: Document, order: Sequence[int]) -> OrderFault | None:
    if (triple := find_violation(doc.adjacency, order)) is None:
        return None
    _, y, z = triple
    visited = order[: order.index(y)]
    own, larger = (visit_list(doc, visited, u) for u in (y, z))
    has = f"has the visit list {written(own)}" if own else "has an empty visit list"
    sentence = (
        f"This is not a LexDFS ordering. Visit {len(visited) + 1} goes to {v(y)}, which {has}, "
        f"although {v(z)} has the larger list {written(larger)}."
    )
    highlights = Highlights().light(visited, "done").light([y], "alert").light([z], "pulled")
    return OrderFault(sentence, highlights, {u: str(k) for k, u in enumerate(visited, 1)})


def _broken_triple(doc: Document, order: Sequence[int]) -> OrderFault | None:
    if (triple := find_violation(doc.adjacency, order)) is None:
        return None
    x, y, z = map(v, triple)
    sentence = (
        f"This order breaks the 4 point condition: {x} is adjacent to {z} but not to {y}, and no "
        f"vertex between {x} and {y} is adjacent to {y} but not to {z}."
    )
    return OrderFault(sentence, _triple_highlights(*triple), dict(zip(triple, "xyz", strict=True)))


def _umbrella(doc: Document, order: Sequence[int]) -> OrderFault | None:
    if (triple := find_umbrella(doc.adjacency, order)) is None:
        return None
    x, y, z = map(v, triple)
    sentence = (
        f"The edge between {x} and {z} is an umbrella over {y}, which is adjacent to neither."
    )
    return OrderFault(sentence, _triple_highlights(*triple).join([triple[1:]], "counted"), {})


def _umbrella_or_larger_list(doc: Document, order: Sequence[int]) -> OrderFault | None:
    umbrella, larger = _umbrella(doc, order), _larger_list(doc, order)
    if umbrella:
        other = "It is not a LexDFS ordering either." if larger else "It is a LexDFS ordering."
        return umbrella._replace(sentence=f"{umbrella.sentence} {other}")
    return larger and larger._replace(sentence=f"There is no umbrella. {larger.sentence}")


def _draw(doc: Document, order: Sequence[int], fault: OrderFault | None, room: Room) -> Scene:
    highlights = fault.highlights if fault else Highlights().light(order, "pulled")
    sketch = Sketch(doc, highlights, room)
    xs = dict(zip(order, spread(doc.n, 6, room.width - 6, 90), strict=True))
    longest = xs[order[-1]] - xs[order[0]]
    lit = {(min(pair), max(pair)): role for pair, role in highlights.edges.items()}
    for u, w in {*doc.edges, *lit}:
        left, right = sorted((xs[u], xs[w]))
        side, reach = (1, 118) if w in doc.neighbours[u] else (-1, 40)
        y, bend = _ROW - 16 * side, side * reach * (0.15 + 0.85 * (right - left) / longest)
        sketch.line(f"{u}-{w}", (left, y), (right, y), lit.get((u, w), "muted"), bend)
    for u, x in xs.items():
        sketch.vertex(u, x, _ROW)
    for u, letter in fault.letters.items() if fault else ():
        sketch.text(f"under{u}", xs[u], room.height - 18, letter, "muted", 16)
    return sketch.scene("The vertices in a row, with the edges as arcs")


def _reordering(edges: str, start: str, check: Check, praise: str) -> Reordering:
    g = LetteredGraph.of_edges("".join(sorted(start)), edges)
    verdicts = {}
    for order in permutations(range(g.doc.n)):
        fault = check(g.doc, order)
        panel = Panel(partial(_draw, g.doc, order, fault), _ROOM)
        verdicts[order] = OrderVerdict(fault is None, fault.sentence if fault else praise, panel)
    return Reordering(g.doc, tuple(g.vertices(start)), verdicts)


def lexdfs() -> Reordering:
    praise = "This is a LexDFS ordering: every visit goes to a vertex with the largest visit list."
    return _reordering("pq pr ps qr rs rt", "pqsrt", _larger_list, praise)


def four_points() -> Reordering:
    praise = "This order meets the 4 point condition, so by Theorem 1 it is a LexDFS ordering."
    return _reordering("pq pr qs rs rt st", "pqrst", _broken_triple, praise)


def umbrellas() -> Reordering:
    praise = "This order is umbrella-free, so the graph is a cocomparability graph."
    return _reordering("po pr qs qt rs ot rt", "opqrst", _umbrella, praise)


def cycle() -> Reordering:
    return _reordering("pq qr rs st tp", "pqrst", _umbrella, "This order is umbrella-free.")


def both() -> Reordering:
    praise = "This order is both umbrella-free and a LexDFS ordering, as τ must be."
    return _reordering("pq pr qs rs st", "pqrst", _umbrella_or_larger_list, praise)
