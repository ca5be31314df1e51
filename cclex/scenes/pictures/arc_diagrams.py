"""An ordering as an arc diagram, as in Figure 2."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from cclex.formats.common.origin_data import Poset
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.graph.layout import Box, Point
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub
from cclex.scenes.pictures import two_sided_arcs
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.pictures.name_columns import NameEntry, name_columns_scene
from cclex.scenes.scene import CHIPS, Room, Scene, Sketch, chip_sizes, fitted, spread, window
from cclex.vertex_names import count

_SEPARATE = 40  # with more arcs than this, those that are not highlighted become one mark
_STEM = 7  # pixels from the top tier of chips up to where the arcs start
_CROSSINGS = 30  # the most crossings of arcs that a printed diagram may have


class Row(NamedTuple):
    """A drawn row of chips. A crowded row is staggered over several lines, called tiers."""

    spots: dict[int, Point]  # the centre of each vertex's chip, from left to right
    line: float  # the height at which arcs start
    tiers: int


def tiers_for(sketch: Sketch, length: int, width: float) -> int:
    """Sizes the sketch's chips for a row of `length` vertices, and returns the number of tiers.

    It returns 0 if the row must leave some vertices out.
    """
    pitch = width / max(length, 1)
    for chip, named in chip_sizes(sketch.doc):
        sketch.resize(chip, named)
        if pitch >= sketch.cell + (10 if chip == CHIPS[0] else 4):
            return 1
    if length <= WHOLE_UP_TO and pitch >= 14:
        return math.ceil((sketch.cell + 3) / pitch)
    sketch.resize(CHIPS[1])
    return 0


def vertex_row(
    sketch: Sketch,
    name: str,
    order: Sequence[int],
    focus: Sequence[int],
    box: Box,
    under: int = 0,
    group: str = "v",
) -> Row:
    """Draws `order` as a row of chips at the foot of `box`, with `under` pixels free below them.

    If not all the vertices fit, it shows those around the positions in `focus`.
    """
    left, right = box.x + (30 if name else 8), box.x + box.w - 8
    tiers = tiers_for(sketch, len(order), right - left - 8)
    capacity = len(order) if tiers else max(3, int((right - left) // (sketch.cell + 8)))
    shown, tiers = window(len(order), capacity, focus), tiers or 1
    margin = sketch.cell / 4 if tiers > 1 else 0
    xs = spread(len(shown), left + margin, right - margin, sketch.cell + 40)
    deep = sketch.chip + (min(under, 16) + 3 if tiers > 1 else under)
    y = box.y + box.h - tiers * deep + sketch.chip / 2
    line = y - sketch.chip / 2 - (_STEM if tiers > 1 else 0)
    spots = {order[p]: (xs[k], y + k % tiers * deep) for k, p in enumerate(shown)}
    if name:
        sketch.text(f"{group}-name", box.x + 6, y, f"{name}:", size=sketch.font + 2, align="start")
    for u, spot in spots.items():
        sketch.vertex(u, *spot, group)
    if tiers > 1:
        stems = (f"M{x:.0f} {line:.0f}L{x:.0f} {y:.0f}" for x, y in spots.values())
        sketch.path(f"{group}-stems", "".join(stems), "frame")
    for (before, x), (after, next_x) in pairwise(zip(shown, xs, strict=True)):
        if after > before + 1:
            sketch.text(f"{group}-gap{after}", (x + next_x) / 2, y + 14, "…", "muted", 13)
    return Row(spots, line, tiers)


def arcs(sketch: Sketch, row: Row, top: float, group: str = "v", only_lit: bool = False) -> None:
    """Draws the row's edges, unless `only_lit`, and its highlighted pairs. No arc is over `top`."""
    neighbours, lit, spots = sketch.doc.neighbours, sketch.highlights.all_edges(), row.spots
    xs = {u: round(x) for u, (x, _) in spots.items()}
    drawn = [
        (j - i, u, w, role)
        for (i, u), (j, w) in combinations(enumerate(xs), 2)
        if (role := lit.get((u, w)) or lit.get((w, u))) or (w in neighbours[u] and not only_lit)
    ]
    longest = max((xs[w] - xs[u] for _, u, w, _ in drawn), default=1)
    steepness = min(0.75, (row.line - top) / 0.75 / longest)
    merged, line = [], round(row.line)
    for apart, u, w, role in drawn:
        key, span = f"{'lit' if role else 'edge'}:{group}{u}-{w}", xs[w] - xs[u]
        if apart == 1 and row.tiers == 1 and span > sketch.cell + 18:
            sketch.line(key, spots[u], spots[w], role or "edge")
        elif w not in neighbours[u] and row.tiers == 1:  # it hangs below, clear of the edges
            y = line + sketch.chip
            sketch.line(key, (xs[u], y), (xs[w], y), role or "edge", -sketch.chip)
        elif role or len(drawn) <= _SEPARATE:
            sketch.line(key, (xs[u], line), (xs[w], line), role or "edge", max(8, steepness * span))
        else:
            peak = round(line - max(8, steepness * span))
            merged.append(f"M{xs[u]} {line}C{xs[u]} {peak} {xs[w]} {peak} {xs[w]} {line}")
    sketch.path(f"{group}-arcs", "".join(merged), "frame")


def arc_diagram(
    sketch: Sketch,
    name: str,
    order: Sequence[int],
    focus: Sequence[int] = (),
    caption: str = "",
    under: int = 40,
    only_lit: bool = False,
) -> Row:
    """Fills the room with `order` as a row of chips, its edges as arcs, and the caption below."""
    floor = min(sketch.caption(caption), sketch.height - 24)
    row = vertex_row(sketch, name, order, focus, Box(0, 0, sketch.width, floor), under)
    arcs(sketch, row, 22, only_lit=only_lit)
    if len(row.spots) < len(order):
        shown = list(row.spots)
        first, last = order.index(shown[0]) + 1, order.index(shown[-1]) + 1
        is_consecutive = last - first + 1 == len(shown)
        where = f"from position {first:,}" if is_consecutive else "with a gap at each “…”"
        places = f"{len(shown)} of {len(order):,} vertices, {where}"
        sketch.text("window", sketch.width - 8, 10, places, "muted", 13, "end")
    if not order:
        sketch.text("empty", sketch.width / 2, floor / 2, "The graph has no vertices.", "muted")
    return row


def in_a_row(
    doc: Document,
    highlights: Highlights,
    title: str,
    name: str,
    order: Sequence[int],
    focus: Sequence[int],
    caption: str,
    room: Room,
) -> Scene:
    sketch = Sketch(doc, highlights, room)
    arc_diagram(sketch, name, order, focus, caption, 30)
    return sketch.scene(title)


def write_under(sketch: Sketch, row: Row, label: Mapping[int, int]) -> None:
    size, drop = (sketch.font + 2, sketch.chip / 2 + 20) if row.tiers == 1 else (13, 19)
    for k, (u, (x, y)) in enumerate(row.spots.items()):
        if k == 0:
            sketch.text("#", 6, y + drop, "#:", size=sketch.font + 2, align="start")
        if u in label:
            current = sketch.highlights.role(u) == "current"
            sketch.text(
                f"#{u}", x, y + drop, str(label[u]), "current" if current else "plain", size
            )


def labelling(
    doc: Document,
    highlights: Highlights,
    sigma: Sequence[int],
    label: Mapping[int, int],
    place: int | None,
    room: Room,
) -> Scene:
    """The arc diagram of sigma, with labels below. `place` is the position being labelled."""
    sketch, caption = Sketch(doc, highlights, room), ""
    # A poset's author knows its Hasse diagram. Its many unrelated pairs would only be a tangle.
    only_lit = isinstance(doc.origin, Poset) and len(doc.edges) > _SEPARATE
    if place is not None:
        right, counted = len(sigma) - 1 - place, label[sigma[place]]
        caption = f"{right} after it − {right - counted} adjacent = {count(counted, 'successor')}"
    elif only_lit:
        caption = f"The vertices stand in the order of σ. The {len(doc.edges):,} edges are hidden."
    elif not label and sigma:
        caption = "The vertices stand in the order of σ. Each line or arc is an edge."
    row = arc_diagram(sketch, "σ", sigma, [] if place is None else [place], caption, 40, only_lit)
    if label:
        write_under(sketch, row, label)
    return sketch.scene("The ordering σ and its labels #" if label else "The ordering σ")


def paper_diagram(
    doc: Document, sigma: Sequence[int], label: Mapping[int, int] | None, width: int
) -> Scene | None:
    """For print: sigma with arcs above and below, and any labels. None if it is too crowded."""
    sketch = Sketch(doc, Highlights(), Room(width, 0))
    if not sigma or tiers_for(sketch, len(sigma), width - 46) != 1 or len(doc.edges) > _SEPARATE:
        return None
    sides = two_sided_arcs.two_sides(doc, sigma)
    if two_sided_arcs.crossings(sides) > _CROSSINGS:
        return None
    y = max(two_sided_arcs.height(side, sketch.chip) for side in (sides.above, sides.below))
    xs = spread(len(sigma), 30, width - 8, sketch.cell + 44)
    two_sided_arcs.draw(sketch, sigma, xs, y, sides, y)
    left = xs[0] - sketch.cell / 2 - 16
    sketch.text("name", left, y, "σ:", size=sketch.font + 2, align="end")
    foot = y + (y if sides.below else sketch.chip / 2) + 20
    if label:
        sketch.text("#", left, foot, "#:", size=sketch.font + 2, align="end")
        for u, x in zip(sigma, xs, strict=True):
            sketch.text(f"#{u}", x, foot, str(label[u]), size=sketch.font + 2)
    return sketch.scene("σ and its edges", foot + 12)


def whole_order(
    doc: Document, sigma: Sequence[int], label: Mapping[int, int] | None, width: int
) -> list[Scene]:
    """For print: all of sigma with any labels, as an arc diagram or else as rows without arcs."""
    if diagram := paper_diagram(doc, sigma, label, width):
        return [diagram]
    probe = Sketch(doc, Highlights(), Room(width, 0))
    fits = tiers_for(probe, len(sigma), width - 46) == 1
    across = len(sigma) if fits else (width - 46) // (probe.cell + 10)
    scenes = []
    for start in range(0, len(sigma), across or 1):
        sketch = Sketch(doc, Highlights(), Room(width, 76))
        box = Box(0, 0, width, sketch.height)
        row = vertex_row(sketch, "σ", sigma[start : start + across], (), box, 40)
        write_under(sketch, row, label or {})
        scenes.append(sketch.scene("σ and its labels"))
    return scenes


def layered_order(
    doc: Document, highlights: Highlights, parts: Sequence[Sequence[int]], room: Room
) -> Scene:
    """The picture of tau and its classes: columns of full names, an arc diagram, or boxes."""
    sketch, title = Sketch(doc, highlights, room), "The result τ"
    if doc.has_short_names:
        entries = [NameEntry(u, sub("τ", i)) for i, part in enumerate(parts, 1) for u in part]
        return name_columns_scene(doc, highlights, f"{title}, read down each column", entries, room)
    if tiers_for(sketch, doc.n, room.width - 46) != 1:
        groups = [Group(f"class{i}", sub("τ", i), part) for i, part in enumerate(parts, 1)]
        return in_boxes(doc, highlights, title, groups, room)
    row = arc_diagram(sketch, "τ", [u for part in parts for u in part])
    pad = sketch.cell / 2 + (5 if sketch.chip == CHIPS[0] else 1.5)
    for i, part in enumerate(parts, 1):
        (left, y), (right, _) = row.spots[part[0]], row.spots[part[-1]]
        top, high = y - sketch.chip / 2 - 6, sketch.chip + 12
        sketch.box(f"class{i}", left - pad, top, right - left + 2 * pad, high)
        sketch.text(f"class{i}", (left + right) / 2, top + high + 16, sub("τ", i), "muted")
    return sketch.scene(title)


def in_boxes(
    doc: Document, highlights: Highlights, title: str, groups: Sequence[Group], room: Room
) -> Scene:
    def draw(sketch: Sketch) -> Scene:
        flow = FlowLayout(sketch)
        flow.add_all(groups)
        total = sum(len(group.vertices) for group in groups)
        some = f": {len(flow.where):,} of {total:,} vertices" if len(flow.where) < total else ""
        return sketch.scene(title + some, flow.reach)

    return fitted(doc, highlights, room, draw)
