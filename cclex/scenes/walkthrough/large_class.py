"""The class that is being refined, drawn as large as the room under its stack allows."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from cclex.scenes.marked_text import sub
from cclex.scenes.pictures.flow_layout import GAP, FlowLayout, Group
from cclex.scenes.scene import CHIPS, LARGE_CHIP, Sketch, name_ems

MOST = 64  # vertices; a larger class never fits
_IN_ONE_ROW = (48, LARGE_CHIP, 36)  # chip heights, largest first
_WRAPPED = (*_IN_ONE_ROW, *CHIPS)
_APART = 18  # pixels between the chips of one row, which leaves room for a split anywhere
_PAD = 5  # pixels between a chip and its box, or the next chip in the box
_CAPTION = 24  # pixels at the foot of the room
_LABEL = 22  # the height of a sub-class's label under its box


class _Box(NamedTuple):
    """A sub-class whose chips are wrapped into rows."""

    number: int
    place: int  # of its first vertex in the class
    indent: float  # the width of its label
    width: float
    rows: Sequence[Sequence[int]]


class LargeClass:
    """Draws class `number`, which consists of the sub-classes `parts`.

    A class that fits in one row stands under its pivot, with a line to each vertex that moved. A
    longer class is wrapped, and its pivot stands beside the stack.
    """

    def __init__(self, sketch: Sketch, number: int, parts: Sequence[Sequence[int]]) -> None:
        self.sketch, self.number, self.parts = sketch, number, parts
        self.members = [u for part in parts for u in part]
        self.width = sketch.width - 2 * GAP
        self._measured: dict[tuple[int, bool], dict[int, int]] = {}

    def draw(self, stack: Group, pivots: Group, moved: Sequence[int], caption: str) -> bool:
        """Returns whether everything fitted."""
        sketch = self.sketch
        for named in self._namings():
            if self._one_row(stack, pivots, moved, named) or self._wrapped(stack, pivots, named):
                sketch.text("class", sketch.width / 2, sketch.height - 13, caption, size=17)
                return True
        return False

    def _widths(self) -> dict[int, int]:
        """The width of each member's chip, at the sketch's present size."""
        style = self.sketch.chip, self.sketch.named
        if style not in self._measured:
            self._measured[style] = {u: self.sketch.chip_width(u) for u in self.members}
        return self._measured[style]

    def _namings(self) -> tuple[bool, ...]:
        """Whether chips show full names: the choices to try, best first."""
        return (True, False) if self.sketch.doc.has_short_names else (False,)

    def _top(self, stack: Group, pivots: Group | None) -> float:
        """Starts the picture afresh with the stack, after any `pivots`. Returns their lower end."""
        sketch = self.sketch
        sketch.marks.clear()
        flow = FlowLayout(sketch)
        if pivots and pivots.vertices:
            self._size_for_one_line(pivots.vertices, self.width - 80)
            flow.add(pivots, flow.line_height + GAP)
        # A large graph shows only the top of its stack, so only that needs room.
        wanted = stack.vertices if flow.whole else stack.vertices[:3]
        beside = self.width - flow.x - 40
        self._size_for_one_line(wanted, beside)
        if pivots and sketch.doc.has_short_names and not sketch.named:
            self._size_for_one_line(wanted, self.width - 40)  # full names are worth a second line
            if sketch.named:
                flow.new_line()
            else:
                self._size_for_one_line(wanted, beside)
        if not flow.add(stack, flow.top + flow.line_height):
            flow.new_line()
            flow.add(stack, flow.top + flow.line_height)
        return flow.bottom

    def _size_for_one_line(self, vertices: Sequence[int], room: float) -> None:
        """Sets the best chips with which `vertices` fit in `room`, or else the smallest."""
        sketch = self.sketch
        widest = max(vertices, key=partial(name_ems, sketch.doc), default=None)
        for named in self._namings():
            for chip in CHIPS:
                sketch.resize(chip, named)
                cell = sketch.chip_width(widest) if named and widest is not None else sketch.cell
                if len(vertices) * (cell + 4) <= room:
                    return

    def _row_width(self, vertices: Sequence[int], gap: float) -> float:
        return sum(map(self.sketch.chip_width, vertices)) + gap * len(vertices)

    def _row(self, vertices: Sequence[int], left: float, gap: float) -> Iterator[tuple[int, float]]:
        """Each vertex with the x of its centre. Half of `gap` comes before the first chip."""
        for u in vertices:
            width = self.sketch.chip_width(u) + gap
            yield u, left + width / 2
            left += width

    def _largest_in_one_row(
        self, vertices: Sequence[int], chips: Sequence[int], named: bool, gap: float, room: float
    ) -> int | None:
        for chip in chips:
            if len(vertices) * (chip + gap) > room:  # no chip is narrower than it is high
                continue
            self.sketch.resize(chip, named)
            if self._row_width(vertices, gap) <= room:
                return chip
        return None

    def _one_row(self, stack: Group, pivots: Group, moved: Sequence[int], named: bool) -> bool:
        sketch = self.sketch
        chip = self._largest_in_one_row(self.members, _IN_ONE_ROW, named, _APART, self.width)
        if chip is None:
            return False
        sizes = [size for size in _WRAPPED if size <= chip]
        pivot_chip = self._largest_in_one_row(pivots.vertices, sizes, named, GAP, self.width - 130)
        top = self._top(stack, None if pivot_chip else pivots)
        y = sketch.height - _CAPTION - _LABEL - _PAD - chip / 2
        if top + (pivot_chip or 0) + 12 > y - chip / 2 - _PAD:
            return False
        sketch.resize(chip, named)
        spare = (self.width - self._row_width(self.members, 0)) / len(self.members)
        gap = min(spare, 1.5 * chip)
        left = (sketch.width - self._row_width(self.members, gap)) / 2
        xs = dict(self._row(self.members, left, gap))
        self._boxes_in_one_row(xs, y, min(gap / 2 - 2, 12))
        if pivot_chip and pivots.vertices:
            sketch.resize(pivot_chip, named)
            left = (sketch.width - self._row_width(pivots.vertices, GAP)) / 2
            above = top + pivot_chip / 2
            sketch.text("pivot", left - 6, above, pivots.label, "current", 17, "end")
            for u, x in self._row(pivots.vertices, left, GAP):
                sketch.vertex(u, x, above, pivots.chips)
            for u in dict.fromkeys(moved):
                end = xs[u], y - chip / 2
                sketch.line(f"pull{u}", (sketch.width / 2, above + pivot_chip / 2), end, "pulled")
        return True

    def _boxes_in_one_row(self, xs: dict[int, float], y: float, pad: float) -> None:
        sketch, place = self.sketch, 0
        half = sketch.chip / 2 + _PAD
        for k, part in enumerate(self.parts, 1):
            key = f"part{self.number}:{place}"
            left = xs[part[0]] - sketch.chip_width(part[0]) / 2 - pad
            right = xs[part[-1]] + sketch.chip_width(part[-1]) / 2 + pad
            sketch.box(key, left, y - half, right - left, 2 * half)
            if len(self.parts) > 1:
                sketch.text(key, (left + right) / 2, y + half + 11, sub("Q", k), "muted")
            place += len(part)
        for u, x in xs.items():
            sketch.vertex(u, x, y)

    def _wrapped(self, stack: Group, pivots: Group, named: bool) -> bool:
        sketch = self.sketch
        top = self._top(stack, pivots)
        room = sketch.height - _CAPTION - top
        for chip in _WRAPPED:
            sketch.resize(chip, named)
            length = sum(self._widths().values()) + _PAD * len(self.members)
            if math.ceil(length / self.width) * (chip + _PAD) + _PAD > room:
                continue
            lines = self._lines()
            heights = [max(len(box.rows) for box in line) * (chip + _PAD) + _PAD for line in lines]
            height = sum(heights) + GAP * (len(lines) - 1)
            if height <= room and all(line[0].width <= self.width for line in lines):
                break
        else:
            return False
        y = top + (room - height) / 2
        for line, height in zip(lines, heights, strict=True):
            x = (sketch.width - sum(box.width + GAP for box in line) + GAP) / 2
            for box in line:
                self._draw_box(box, x, y, height)
                x += box.width + GAP
            y += height + GAP
        return True

    def _lines(self) -> list[list[_Box]]:
        """The sub-classes in lines. A sub-class of several rows has a line to itself."""
        lines: list[list[_Box]] = []
        place, free = 0, 0.0
        for k, part in enumerate(self.parts, 1):
            box = self._box(k, place, part)
            if box.width > free or box.rows[1:]:
                lines.append([])
                free = self.width
            lines[-1].append(box)
            place, free = place + len(part), 0 if box.rows[1:] else free - box.width - GAP
        return lines

    def _box(self, k: int, place: int, part: Sequence[int]) -> _Box:
        indent = self.sketch.measure(sub("Q", k)) + 6 if len(self.parts) > 1 else 0
        rows: list[list[int]] = []
        widths, used, widest = self._widths(), 0.0, 0.0
        for u in part:
            width = widths[u] + _PAD
            if not rows or used + width > self.width:
                rows.append([])
                used = indent + _PAD
            rows[-1].append(u)
            used += width
            widest = max(widest, used)
        return _Box(k, place, indent, widest, rows)

    def _draw_box(self, box: _Box, left: float, top: float, height: float) -> None:
        sketch, key = self.sketch, f"part{self.number}:{box.place}"
        y = top + _PAD + sketch.chip / 2
        sketch.box(key, left, top, box.width, height)
        if box.indent:
            sketch.text(key, left + 5, y, sub("Q", box.number), "muted", align="start")
        for row in box.rows:
            for u, x in self._row(row, left + box.indent + _PAD / 2, _PAD):
                sketch.vertex(u, x, y)
            y += sketch.chip + _PAD
