"""A view that the player draws with vis-network, as a scene that an export can paint."""

from collections.abc import Sequence

from cclex.graph import layout
from cclex.graph.document import Document, chip_width
from cclex.graph.layout import Box, Point
from cclex.graph.short_names import ems
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub
from cclex.scenes.palette import Role
from cclex.scenes.pictures.graph_drawing import CLOSE_UP_FROM, whole_graph
from cclex.scenes.pyvis_networks import GraphView
from cclex.scenes.scene import CHIPS, Mark, Room, Scene, Sketch

_MOST_NAMED = 150  # vertices; more are drawn as dots
_LARGER = Room(1000, 620)
_DOT = 9  # pixels
_NO_NAMES = "The vertices are dots, as their names do not fit."


def network_scene(
    doc: Document, view: GraphView, highlights: Highlights, room: Room, grow: bool
) -> Scene | None:
    """The view in `room`, or None if the vertices' names do not fit there.

    With `grow` there is always a scene: it takes a larger room, and then draws dots if it must.
    """
    is_plain = not (view.boxes or view.poset or view.added or view.ghosts.names)
    if is_plain and (scene := whole_graph(doc, highlights, room)):
        return scene
    count = len(view.points) + len(view.ghosts.points)
    rooms = [room] if count <= CLOSE_UP_FROM else []
    for tried in [*rooms, _LARGER] if grow and count <= _MOST_NAMED else rooms:
        for chip in CHIPS:
            sketch = Sketch(doc, highlights, tried, chip)
            cell = max([sketch.cell, *(_ghost_width(name, chip) for name in view.ghosts.names)])
            points, corners, inside = _placed(sketch, view, view.note, cell)
            if layout.clear(points, cell + 2, chip + 2):
                return _drawn(sketch, view, points, corners)
        # A vertex that is pushed aside could leave its class's box.
        if not view.boxes and (apart := layout.pushed_apart(points, cell + 4, chip + 4, inside)):
            return _drawn(sketch, view, apart, corners)
    if not grow:
        return None
    sketch = Sketch(doc, highlights, _LARGER, _DOT)
    points, corners, _ = _placed(sketch, view, f"{_NO_NAMES} {view.note}".strip(), _DOT)
    return _drawn(sketch, view, points, corners)


def _ghost_width(name: str, chip: int) -> int:
    return chip_width(1.1 * ems(name), chip)


def _placed(
    sketch: Sketch, view: GraphView, caption: str, cell: int
) -> tuple[list[Point], list[Point], Box]:
    """Writes the caption. Returns the vertices' points, the boxes' corners, and the room used."""
    bottom = sketch.caption(caption) if caption else sketch.height
    x, y = (2, 2) if view.boxes else (cell / 2 + 6, sketch.chip / 2 + 6)
    inside = Box(x, y, sketch.width - 2 * x, bottom - 2 * y)
    vertices = [*view.points, *view.ghosts.points]
    corners = [corner for x, y, w, h in view.boxes for corner in ((x, y), (x + w, y + h))]
    points = layout.stretched([*vertices, *corners], inside, not view.boxes)
    return points[: len(vertices)], points[len(vertices) :], inside


def _drawn(
    sketch: Sketch, view: GraphView, points: Sequence[Point], corners: Sequence[Point]
) -> Scene:
    highlights, n = sketch.highlights, sketch.doc.n
    boxes = zip(corners[::2], corners[1::2], strict=True)
    for k, ((left, top), (right, bottom)) in enumerate(boxes, 1):
        sketch.box(f"class{k}", left, top, right - left, bottom - top, k == highlights.layer)
        if right - left >= 24 and bottom - top >= 24:
            sketch.text(f"class{k}", left + 4, top + 11, sub("P", k), "muted", 13, "start")
    roles: dict[tuple[int, int], Role] = dict.fromkeys(view.ghosts.edges, "ghost")
    roles |= dict.fromkeys(view.edges, "edge")
    roles |= {(min(pair), max(pair)): "counted" for pair in view.added}
    for (u, w), role in roles.items():
        sketch.line(f"edge:{u}-{w}", points[u], points[w], role)
    if not view.poset:  # there, a line is not an edge
        for (u, w), role in highlights.all_edges().items():
            sketch.line(f"lit:{u}-{w}", points[u], points[w], role)
    for u, (x, y) in enumerate(points):
        role = highlights.role(u) if u < n else "ghost"
        if sketch.chip == _DOT:
            sketch.marks.append(Mark(f"dot:{u}", "vertex", role, round(x), round(y), _DOT, _DOT))
        elif u < n:
            sketch.vertex(u, x, y)
        else:
            name = view.ghosts.names[u - n]
            size = _ghost_width(name, sketch.chip), sketch.chip
            sketch.marks.append(Mark(f"ghost:{u}", "vertex", role, round(x), round(y), *size, name))
    return sketch.scene("The poset" if view.poset else "The graph")
