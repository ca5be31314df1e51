"""Why there is no run: the graph has no umbrella-free ordering, or the given sigma is not one."""

import math
from dataclasses import replace
from functools import partial
from itertools import pairwise

from cclex.engine.adjacency_lists import induced
from cclex.engine.forbidden_subgraphs import Hole
from cclex.graph import layout
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.scenes.film import Chapter, Frame, Slides, Words
from cclex.scenes.graph_views import graph_views
from cclex.scenes.highlights import Highlights
from cclex.scenes.palette import Role
from cclex.scenes.pictures import arc_diagrams, graph_drawing
from cclex.scenes.pictures.flow_layout import Group
from cclex.scenes.pyvis_networks import drawn
from cclex.scenes.scene import Room, Scene, Sketch
from cclex.scenes.verdicts import forbidden_subgraph_argument, order_faults, order_verdicts
from cclex.scenes.walkthrough import definitions_and_reasons

_WHOLE = 40  # vertices; a larger graph starts zoomed to the forbidden subgraph


def witness_edges(doc: Document) -> list[tuple[int, int]]:
    inside = set(doc.witness)
    return [(u, w) for u in doc.witness for w in doc.adjacency[u] if u < w and w in inside]


def witness_lights(doc: Document) -> Highlights:
    return Highlights().light(doc.witness, "alert").join(witness_edges(doc), "current")


class WhyNot(Slides):
    def __init__(self, doc: Document) -> None:
        self.doc = doc
        self.reason = doc.reason
        self.claims = forbidden_subgraph_argument.argument(self.reason)
        self.plan(
            "Why this is not a cocomparability graph",
            1 + len(self.claims),
            [Chapter("The forbidden subgraph", 0), Chapter("Why it is forbidden", 1)],
            {"alert": "forbidden subgraph", "current": "in this step", "neighbour": "on the path"},
            views=graph_views(doc, drawn_first=True),
        )
        if doc.n > _WHOLE:
            views = [replace(drawn(doc), focus=doc.witness), *self.outline.graph_views.views[1:]]
            self.outline.graph_views = self.outline.graph_views._replace(views=views)

    def slide(self, index: int) -> Frame:
        highlights = witness_lights(self.doc)
        if not index:
            words = Words(
                forbidden_subgraph_argument.opening(self.doc.witness),
                definitions_and_reasons.UMBRELLA,
                forbidden_subgraph_argument.WHY_MINIMAL,
            )
            return Frame(words, highlights, partial(self._picture, highlights, None))
        claim = self.claims[index - 1]
        highlights.light(claim.path, "neighbour").light(claim.current, "current")
        highlights.join(((min(e), max(e)) for e in pairwise(claim.path)), "neighbour")
        words = Words(
            claim.sentence,
            forbidden_subgraph_argument.term(self.reason),
            forbidden_subgraph_argument.WHY_FORCING,
        )
        return Frame(words, highlights, partial(self._picture, highlights, claim.arrow))

    def _picture(self, highlights: Highlights, arrow: tuple[int, int] | None, room: Room) -> Scene:
        doc, title, hole = (
            self.doc,
            "The forbidden subgraph on its own",
            isinstance(self.reason, Hole),
        )
        vertices = self.reason.cycle if isinstance(self.reason, Hole) else doc.witness
        points, width = None, min(room.width, 240 + 3 * doc.cell + 24 * len(vertices))
        sketch = Sketch(doc, highlights, Room(width, room.height))
        if len(vertices) <= WHOLE_UP_TO:
            shape = (
                graph_drawing.ring(len(vertices), layout.Box(0, 0, width, room.height))
                if hole
                else layout.computed(induced(doc.adjacency, vertices), None)
            )
            points = graph_drawing.placed(sketch, shape, False)
        if points is None:
            return arc_diagrams.in_boxes(
                doc, highlights, title, [Group("all", "", vertices, linked=hole)], room
            )
        sketch.width = room.width
        at = {
            u: (x + (room.width - width) / 2, y) for u, (x, y) in zip(vertices, points, strict=True)
        }
        for (u, w), role in highlights.edges.items():
            sketch.line(f"{u}-{w}", at[u], at[w], "plain" if role == "current" else role)
        for u, point in at.items():
            sketch.vertex(u, *point)
        if arrow:
            (x, y), (far_x, far_y) = at[arrow[0]], at[arrow[1]]
            short = 1 - (sketch.cell / 2 + 8) / max(math.dist((x, y), (far_x, far_y)), 1)
            sketch.arrow(
                "before", (x, y), (x + (far_x - x) * short, y + (far_y - y) * short), "counted"
            )
        return sketch.scene(f"{title}. The arrow means “comes before”" if arrow else title)


class BadSigma(Slides):
    def __init__(self, doc: Document) -> None:
        self.doc = doc
        legend: dict[Role, str] = {"current": "ends of the umbrella", "alert": "under the umbrella"}
        self.plan("An umbrella in σ", 1, [Chapter("Ordering σ", 0)], legend)

    def slide(self, index: int) -> Frame:
        doc, triple = self.doc, self.doc.umbrella
        assert triple is not None
        words = Words(
            order_verdicts.umbrella(*triple),
            definitions_and_reasons.UMBRELLA,
            definitions_and_reasons.WHY_ORDER,
        )
        picture = order_faults.umbrella(doc, "σ", doc.problem.sigma, triple)
        return Frame(words, order_faults.umbrella_lights(triple), picture, alert=True)
