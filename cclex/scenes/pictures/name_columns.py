"""Vertices by their full names, in columns: a result, an answer, or a key to short names."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from cclex.graph.document import Document, chip_width
from cclex.graph.short_names import ems
from cclex.scenes.highlights import Highlights
from cclex.scenes.scene import SMALLEST, Room, Scene, Sketch

MOST = 400  # vertices
TIGHTEST = 15  # the fewest pixels from one line to the next


class NameEntry(NamedTuple):
    vertex: int
    group: str = ""  # a marked-up heading, written at the group's first entry in each column
    detail: str = ""


def cut(name: str, room: float) -> str:
    """Shortens `name` to `room` ems by cutting out its middle, as names often differ at one end."""
    name = " ".join(name.split())
    if ems(name) <= room:
        return name
    head = name[: int(3 * room)]
    while head and ems(head) + ems(name[-4:]) + 1 > room:
        head = head[:-1]
    return f"{head}…{name[-4:]}"


def tag_width(doc: Document) -> int:
    return chip_width(doc.widest_short_name, 22)


def listed_tag(
    sketch: Sketch, v: int, left: float, y: float, pitch: float, group: str = "v"
) -> None:
    """Draws the vertex's short name in a list: as a chip, or as a flat tag if `pitch` is small."""
    width = tag_width(sketch.doc)
    if pitch >= 21:
        sketch.resize(min(22, int(pitch) - 2))
        sketch.vertex(v, left + width / 2, y, group)
    else:
        role = sketch.highlights.role(v)
        sketch.rect(f"{group}:{v}", "tag", role, left + width / 2, y, width, int(pitch) - 1, v)


def draw_columns(
    sketch: Sketch, entries: Sequence[NameEntry], top: float, floor: float, group: str = "v"
) -> float:
    """Draws the entries in the fewest columns that are not cramped. Returns the y of their end.

    The short names are left out if only that lets every entry fit above `floor`.
    """
    doc, width = sketch.doc, sketch.width - 8
    names = ["" if doc.names[u] == doc.short_names[u] else doc.names[u] for u, _, _ in entries]
    lead = max((sketch.measure(e.group, 13) + 8 for e in entries if e.group), default=0)
    named, detailed = (
        max(map(ems, texts), default=0) for texts in (names, [e.detail for e in entries])
    )
    fixed = lead + tag_width(doc) + 14
    text_ems = named + (detailed + 0.8 if detailed else 0)
    most = max(1, int(width // (fixed + text_ems * SMALLEST)))
    lines, widest = (floor - top) // TIGHTEST, max(named, doc.widest_short_name)
    most_untagged = int(width // (lead + 14 + (text_ems - named + widest) * SMALLEST))
    if untagged := doc.has_short_names and most * lines < len(entries) <= most_untagged * lines:
        names = [doc.names[u] for u, _, _ in entries]
        fixed, most, named, text_ems = lead + 14, most_untagged, widest, text_ems - named + widest
    columns = min(most, math.ceil(len(entries) / max(1, (floor - top) // 24)) or 1)
    rows = math.ceil(len(entries) / columns)
    pitch = max(TIGHTEST, min(28, (floor - top) / max(rows, 1)))
    across = width / columns
    size = max(SMALLEST, min(15, int(pitch) - 5, int((across - fixed) / max(text_ems, 1))))
    across = min(across, fixed + text_ems * size + 30)
    room = (across - fixed) / size - (text_ems - named) + 0.01
    rules = []
    for k, ((v, label, detail), name) in enumerate(zip(entries, names, strict=True)):
        x = 4 + (width - across * columns) / 2 + k // rows * across
        y = top + pitch * (k % rows + 0.5)
        starts = k == 0 or entries[k - 1].group != label
        if label and (starts or k % rows == 0):
            sketch.text(f"{group}-group{k}", x, y, label, "muted", 13, "start")
        if label and starts and k % rows:
            rules.append(f"M{x:.0f} {y - pitch / 2:.0f}L{x + across - 10:.0f} {y - pitch / 2:.0f}")
        if not untagged:
            listed_tag(sketch, v, x + lead, y, pitch, group)
        x += fixed - 9
        if name:
            sketch.name(f"{group}{v}", x, y, cut(name, room), size, v)
        if detail:
            x += (min(named, room) + 0.6) * size
            sketch.name(f"{group}{v}-detail", x, y, detail, size, v, "muted")
    sketch.path(f"{group}-rules", "".join(rules), "frame")
    return top + pitch * rows


def name_columns_scene(
    doc: Document, highlights: Highlights, title: str, entries: Sequence[NameEntry], room: Room
) -> Scene:
    sketch = Sketch(doc, highlights, room)
    if not entries:
        sketch.text("empty", room.width / 2, room.height / 2, "There is nothing to show.", "muted")
    if len(entries) > MOST:
        title += f": the first {MOST} of {len(entries):,} vertices"
    return sketch.scene(title, draw_columns(sketch, entries[:MOST], 3, room.height - 3))


def key(sketch: Sketch, vertices: Sequence[int], top: float) -> float:
    """Draws a key from short names to full names, where those differ. Returns the y of its end."""
    doc = sketch.doc
    abbreviated = sorted({v for v in vertices if doc.short_names[v] != doc.names[v]})
    abbreviated.sort(key=lambda v: doc.short_names[v].casefold())
    return (
        draw_columns(sketch, [NameEntry(v) for v in abbreviated], top, top, "key")
        if abbreviated
        else top
    )
