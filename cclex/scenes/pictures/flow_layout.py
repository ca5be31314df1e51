"""Lays out boxes of chips from left to right, wrapping into lines as words do in a paragraph."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from cclex.graph.document import WHOLE_UP_TO
from cclex.graph.layout import Point
from cclex.scenes.palette import Role
from cclex.scenes.scene import Sketch, window

GAP = 6
_PAD = 4
_NOTE = 15  # the height of a note over a chip


class Group(NamedTuple):
    """The vertices of one box, with the label at its left."""

    key: str
    label: str
    vertices: Sequence[int]
    lit: bool = False
    chips: str = "v"  # what the keys of its chips start with
    linked: bool = False  # whether it is a path, so that lines join consecutive chips
    roles: Mapping[int, Role] | None = None  # these override the roles in the highlights


class FlowLayout:
    """Adds groups to a sketch, from `top` downwards.

    On a small graph (`whole`) every vertex is placed, however far down that goes. On a large graph
    a group shows only what fits around its first highlighted vertex, and says how many it leaves
    out.
    """

    def __init__(self, sketch: Sketch, top: float = GAP, left: float = GAP) -> None:
        self.sketch, self.left, self.right = sketch, left, sketch.width - left
        self.x, self.top, self.bottom = left, top, top
        self.whole = sketch.doc.n <= WHOLE_UP_TO
        self.where: dict[int, Point] = {}
        self._heading_end = left

    @property
    def line_height(self) -> int:
        return self.sketch.chip + 2 * _PAD + GAP

    def new_line(self, gap: float = 0) -> None:
        self.x, self.top = self.left, self.bottom + gap
        self.bottom = self.top

    def heading(self, key: str, text: str, role: Role = "muted") -> None:
        self.new_line()
        width = self.sketch.measure(text, 14)
        size = 14 if width < self.right - self.left else 12
        self._heading_end = max(self._heading_end, self.left + width)
        self.sketch.text(key, self.left + 2, self.top + 8, text, role, size, "start")
        self.top = self.bottom = self.top + 19

    def add(
        self,
        group: Group,
        floor: float | None = None,
        notes: Mapping[int, str] | None = None,
        spare: bool = False,
    ) -> bool:
        """Draws the group if there is room above the y `floor`, and returns whether it did.

        A `spare` group is drawn only if all of it fits. `notes` are written over the chips.
        """
        sketch, floor = self.sketch, floor or self.sketch.height
        label = sketch.measure(group.label) + 6 if group.label else 0
        cell = self._cell_width(group)
        pitch, rise = cell + (16 if group.linked else 4), 0 if notes is None else _NOTE
        deep, count = sketch.chip + 4 + rise, len(group.vertices)
        across = max(1, int((self.right - self.left - label - _PAD) // pitch))
        width = label + min(max(count, 1), across) * pitch + _PAD
        fresh = self.x > self.left and (self.x + width > self.right or count > across)
        x, top = (self.left, self.bottom) if fresh else (self.x, self.top)
        lines, most = max(1, math.ceil(count / across)), int((floor - top - _PAD - 2) // deep)
        shown = group.vertices
        if lines > most and (spare or not self.whole):
            if spare or most < 1:
                return False
            shown, lines = self._part_that_fits(group, most * across, pitch), most
        sketch.box(group.key, x, top, width, lines * deep + _PAD, group.lit)
        middle = top + rise + _PAD + sketch.chip / 2
        if group.label:
            role: Role = "current" if group.lit else "muted"
            sketch.text(group.key, x + 5, middle, group.label, role, align="start")

        def spot(k: int) -> Point:
            line, column = divmod(k, across)
            column = across - 1 - column if group.linked and line % 2 else column  # a path snakes
            return x + label + _PAD / 2 + pitch * (column + 0.5), middle + deep * line

        self._draw_vertices(group, [(u, spot(k)) for k, u in enumerate(shown)], notes or {})
        if len(shown) < count:
            left, y = spot(min(len(shown), lines * across - 1))
            rest = f"{count - len(shown):,} more"
            sketch.text(f"{group.key}+", left - pitch / 2 + 4, y, rest, "muted", 13, "start")
        elif not count:
            sketch.text(f"{group.key}∅", *spot(0), "∅", "muted")
        self.x = self.right if lines > 1 else x + width + GAP
        self.top, self.bottom = top, max(self.bottom, top + lines * deep + _PAD + GAP)
        return True

    def _cell_width(self, group: Group) -> float:
        sketch = self.sketch
        if sketch.named:  # full names differ much in width, so each group has columns of its own
            return max(map(sketch.chip_width, group.vertices), default=sketch.chip)
        return sketch.cell

    def _part_that_fits(self, group: Group, cells: int, pitch: float) -> list[int]:
        """The vertices around the first highlighted vertex, leaving room for "7 more"."""
        sketch, count = self.sketch, len(group.vertices)
        lit = [k for k, u in enumerate(group.vertices) if u in sketch.highlights.vertices][:1]
        kept_free = math.ceil((sketch.measure(f"{count:,} more", 13) + 4) / pitch)
        return [group.vertices[k] for k in window(count, max(1, cells - kept_free), lit)]

    def _draw_vertices(
        self, group: Group, spots: Sequence[tuple[int, Point]], notes: Mapping[int, str]
    ) -> None:
        sketch = self.sketch
        for u, (x, y) in spots:
            self.where[u] = x, y
            sketch.vertex(u, x, y, group.chips, group.roles.get(u) if group.roles else None)
            if u in notes:
                role: Role = "current" if "c" in notes[u] else "muted"
                sketch.text(f"note{u}", x, y - sketch.chip / 2 - 9, notes[u], role, 13)
        for (u, _), (w, _) in pairwise(spots if group.linked else ()):
            sketch.line(f"{group.chips}:{u}", self.where[u], self.where[w], "pulled")

    def add_all(self, groups: Sequence[Group], floor: float | None = None) -> int:
        """Adds groups until one does not fit. Returns how many groups were left out."""
        placed = next((k for k, g in enumerate(groups) if not self.add(g, floor)), len(groups))
        return len(groups) - placed

    def centre(self) -> None:
        """Moves all of the sketch's marks to the middle of the room, if they leave room."""
        sketch = self.sketch
        ends = [mark.x + mark.w for mark in sketch.marks if mark.shape == "box"]
        dx = int(max(0, self.right - max([self._heading_end, *ends])) / 2)
        dy = int(max(0, sketch.height - self.bottom) / 2)
        if dx or dy:
            sketch.marks[:] = [m._replace(x=m.x + dx, y=m.y + dy) for m in sketch.marks]

    @property
    def reach(self) -> float:
        """The y at which everything drawn so far ends."""
        return self.bottom - GAP + 2
