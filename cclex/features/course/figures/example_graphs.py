"""The course's small graphs, whose vertices are single letters, and the usual pictures of them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, partial

from cclex.features.course.figures.figure_types import PAGE_WIDTH, Choices, Figure, Panel, Step
from cclex.graph.document import Document
from cclex.graph.edge_clearance import unobstructed
from cclex.graph.samples import samples
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import v
from cclex.scenes.palette import Role
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.pictures.graph_drawing import whole_graph
from cclex.scenes.scene import Room, Scene, Sketch, fitted

GRAPH_WIDTH = 300
BESIDE_GRAPH = PAGE_WIDTH - GRAPH_WIDTH

# A heading, over boxes that each have a label and some vertices.
BoxRow = tuple[str, Sequence[tuple[str, Iterable[int]]]]


class LetteredGraph:
    def __init__(self, doc: Document) -> None:
        self.doc = doc

    @classmethod
    def of_edges(cls, letters: str, edges: str = "") -> "LetteredGraph":
        """A graph with a vertex for each of `letters`. `edges` are pairs such as "pq qr"."""
        ends = (sorted(map(letters.index, pair)) for pair in edges.split())
        return cls(Document("Example", tuple(letters), tuple(sorted((u, w) for u, w in ends))))

    def vertex(self, letter: str) -> int:
        return self.doc.names.index(letter)

    def vertices(self, letters: str) -> list[int]:
        return list(map(self.vertex, letters))

    def letters(self, vertices: Iterable[int]) -> list[str]:
        return [self.doc.names[u] for u in vertices]

    def marked_up(self, text: str) -> str:
        """Turns each {h} in `text` into the markup for the vertex h."""
        return re.sub(r"(?<!_)\{(\w)\}", lambda found: v(self.vertex(found[1])), text)

    def successors(self, letter: str) -> list[int]:
        """The vertex's later non-neighbours in σ. In the course, σ is always 0, 1, 2, …."""
        u = self.vertex(letter)
        return [w for w in range(u + 1, self.doc.n) if w not in self.doc.neighbours[u]]

    def highlights(self, pairs: str = "", **roles: str) -> Highlights:
        """Highlights from letters, as in `highlights("ab cd", current="a")`.

        Each of `pairs` is highlighted as an edge or as a non-edge, whichever it is.
        """
        highlights = Highlights()
        for role, letters in roles.items():
            highlights.light(self.vertices(letters), _ROLES[role])
        for u, w in map(self.vertices, pairs.split()):
            highlights.join([(u, w)], "neighbour" if w in self.doc.neighbours[u] else "counted")
        return highlights

    def figure(self, *steps: Step) -> Figure:
        return Figure(self.doc, steps)

    def pick_vertices(self, among: str, right: Iterable[int], *panels: Panel) -> Choices:
        return Choices(list(among), self.letters(sorted(right)), self.figure(panels), several=True)

    def drawing(self, highlights: Highlights, width: int = GRAPH_WIDTH, height: int = 180) -> Panel:
        # A non-edge is left out if its line would run behind a vertex.
        clear = {
            p: role for p, role in highlights.edges.items() if unobstructed(self.doc.drawing, [p])
        }

        def draw(room: Room) -> Scene:
            scene = whole_graph(self.doc, replace(highlights, edges=clear), room)
            assert scene is not None
            return scene

        return Panel(draw, Room(width, height))

    def row(
        self, order: Sequence[int], highlights: Highlights, name: str = "", height: int = 170
    ) -> Panel:
        title = f"The ordering {' '.join(self.letters(order))}, with its edges as arcs"
        picture = partial(arc_diagrams.in_a_row, self.doc, highlights, title, name, order, (), "")
        return Panel(picture, Room(PAGE_WIDTH, height))

    def boxes(self, rows: Sequence[BoxRow], highlights: Highlights, room: Room) -> Panel:
        def draw(sketch: Sketch) -> Scene:
            flow = FlowLayout(sketch, 4, 12)
            for r, (heading, boxes) in enumerate(rows):
                flow.new_line(2)
                flow.heading(f"row{r}", self.marked_up(heading))
                for k, (label, members) in enumerate(boxes):
                    flow.add(Group(f"{r}:{k}", label, list(members), chips=f"row{r}"))
                    flow.x += 4 if label else 14
            title = "; ".join(self.marked_up(heading) for heading, _ in rows)
            return sketch.scene(title, flow.reach)

        return Panel(partial(fitted, self.doc, highlights, draw=draw), room)


_ROLES: dict[str, Role] = {
    role: role for role in ("current", "neighbour", "counted", "pulled", "done", "alert")
}


@cache
def example() -> LetteredGraph:
    """Figure 2 of the paper."""
    return LetteredGraph(samples()["figure-2"])


@cache
def second_example() -> LetteredGraph:
    """A graph for the reader to run by hand.

    Never raising labels, using a queue for the stack, and not refining each give a wrong τ on it.
    """
    return LetteredGraph.of_edges("TUVWXYZ", "TU TW UV UX VW VX VZ WX XY YZ")
