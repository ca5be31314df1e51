"""The pictures of the drills: a search that has begun, and an ordering to be inspected."""

from collections.abc import Mapping, Sequence

from cclex.graph.document import Document
from cclex.scenes.highlights import Highlights
from cclex.scenes.pictures import two_sided_arcs
from cclex.scenes.scene import Room, Scene, Sketch, spread


def search_so_far(
    doc: Document,
    highlights: Highlights,
    visited: Sequence[int],
    under: Mapping[int, str],
    room: Room,
) -> Scene:
    """A row of numbered visited vertices, above a row of the others with their texts in `under`."""
    sketch, lit = Sketch(doc, highlights, room), highlights.all_edges()
    floor = sketch.caption(
        "A visit list holds the visited neighbours’ numbers, latest first.\n"
        "Only the edges between the two rows are drawn."
    )
    top, bottom, left = 48, floor - 50, 76
    waiting = [u for u in range(doc.n) if u not in visited]
    spots: dict[int, tuple[float, float]] = {}
    for name, vertices, y in (("visited", visited, top), ("unvisited", waiting, bottom)):
        sketch.text(name, 6, y, name, "muted", 14, "start")
        xs = spread(len(vertices), left, room.width - 4, 120)
        spots |= {u: (x, y) for u, x in zip(vertices, xs, strict=True)}
    sketch.text("number", 6, top - 30, "number", "muted", 14, "start")
    for number, u in enumerate(visited, 1):
        sketch.text(f"number{number}", spots[u][0], top - 30, str(number))
        for w in doc.neighbours[u].intersection(waiting):
            sketch.line(f"edge:{u}-{w}", spots[u], spots[w], lit.get((w, u), "muted"))
    if under:
        sketch.text("label", 6, bottom + 32, "list", "muted", 14, "start")
    for u, text in under.items():
        size = 17 if room.width > 500 else 13
        sketch.text(f"label{u}", spots[u][0], bottom + 32, text, size=size)
    for u, spot in spots.items():
        sketch.vertex(u, *spot)
    return sketch.scene("The search so far")


def ordering(
    doc: Document, highlights: Highlights, order: Sequence[int], triple: Sequence[int], room: Room
) -> Scene:
    """The arc diagram of `order`. The vertices of `triple`, if any, are named x, y and z."""
    sketch = Sketch(doc, highlights, room)
    caption = "A dashed pair is not adjacent." if triple else "Each line or arc is an edge."
    y = sketch.caption(caption) - 66
    xs = spread(len(order), 4, room.width - 4, 96)
    two_sided_arcs.draw(sketch, order, xs, y, two_sided_arcs.one_side(doc, order), y - 8)
    x_of, foot = dict(zip(order, xs, strict=True)), y + sketch.chip / 2
    for (u, w), role in highlights.all_edges().items():
        if w not in doc.neighbours[u]:
            sketch.line(f"apart:{u}-{w}", (x_of[u] + 7, foot), (x_of[w] - 7, foot), role, -26)
    for letter, u in zip("xyz", triple, strict=False):
        sketch.text(letter, x_of[u], foot + 32, letter, size=19)
    return sketch.scene("The ordering, from left to right")
