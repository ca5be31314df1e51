"""Two searches side by side: for each, its visited vertices and its ordered partition."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from cclex.features.compare.moving_partition import CCLEXDFS, Parts, Passing, SearchRun
from cclex.features.compare.search_sentences import WHY
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub, wrapped
from cclex.scenes.palette import Role
from cclex.scenes.scene import Room, Scene, Sketch, chip_sizes, window
from cclex.vertex_names import count

_MARGIN = 8
_GAP = 6  # between two parts
_PAD = 3  # round a chip
_LABEL = 14  # the height of the text under a part
_ARC = 12  # the room over a line of parts for the arrow of a passing move
_CONTINUED = "same part"  # under the later lines of a part that is longer than one
_NUMBERS = 3  # the most numbers of a visit list that are written under a part


class Side(NamedTuple):
    """One search at one step."""

    run: SearchRun
    visited: int
    moved: int  # how many visits have had their moves
    roles: Mapping[int, Role]
    passing: Sequence[Passing] = ()

    @property
    def parts(self) -> Parts:
        left = (
            tuple(u for u in part if self.run.place[u] >= self.visited)
            for part in self.run.parts[self.moved]
        )
        return tuple(filter(None, left))

    def label(self, u: int) -> str:
        """What the vertices in the part of `u` have in common."""
        if self.run.name == CCLEXDFS:
            return sub("P", self.run.class_of[u])
        numbers = self.run.visit_list(u, self.moved)
        if not self.run.method.is_lexicographic:
            del numbers[1:]
        listed = ",".join(map(str, numbers[:_NUMBERS]))
        return f"({listed}{',…' if len(numbers) > _NUMBERS else ''})" if numbers else "not reached"


def side_by_side(doc: Document, sides: Sequence[Side], room: Room) -> Scene:
    """The first layout that fits: large chips give way first, then the texts under the parts."""
    is_stacked, is_whole = room.width < 560, doc.n <= WHOLE_UP_TO
    sizes = [(chip, named) for chip, named in chip_sizes(doc) if not named or doc.n <= 8]
    sizes = [size for size in sizes if doc.n <= 12 or size[0] < 30] if is_whole else sizes[-1:]
    width = room.width if is_stacked else room.width / 2
    # The first part holds every vertex, and is easiest to read as one box on one line.
    per_vertex = (width - 2 * _MARGIN - _PAD) / max(doc.n, 1) - _PAD
    if narrow := [s for s in sizes if Sketch(doc, Highlights(), room, *s).cell <= per_vertex]:
        sizes = [(chip, named) for chip, named in sizes if named or (chip, named) in narrow]
    layouts = [(*size, True) for size in sizes] + ([(*sizes[-1], False)] if is_whole else [])
    is_by_class = {side.run.name == CCLEXDFS for side in sides}
    for chip, named, labelled in layouts:
        if named and Sketch(doc, Highlights(), room, chip, named).cell > width / 2:
            continue
        sketch, bottom = Sketch(doc, Highlights(), room, chip, named), 0.0
        columns = []
        for k, side in enumerate(sides):
            left, top = (0, bottom) if is_stacked else (k * width, 0)
            column = _Column(sketch, "lr"[k], side, left + _MARGIN, left + width - _MARGIN)
            columns.append(column)
            floor = None if is_whole else top + room.height
            bottom = max(bottom, column.draw(top, floor, labelled))
        if not is_stacked:
            sketch.line("divide", (width, 4), (width, max(bottom, room.height) - 4), "frame")
        if bottom <= room.height * (2 if is_stacked else 1):
            break
    if not is_stacked:
        _add_reasons(sketch, columns, bottom)
    texts = " or ".join("class" if by_class else "visit list" for by_class in sorted(is_by_class))
    title = f"The two searches. Under each part is its {texts}" if labelled else "The two searches"
    return sketch.scene(title, bottom)


def _add_reasons(sketch: Sketch, columns: Sequence["_Column"], top: float) -> None:
    """Says at the foot of each column why its search moves as it does, if both have the room."""
    size = 15 if sketch.height >= 280 else 13
    texts = [list(wrapped(WHY[c.side.run.name], (), (c.right - c.left) / size)) for c in columns]
    y = sketch.height - (size + 3) * max(map(len, texts)) + 4
    if y - size / 2 >= top:
        for column, lines in zip(columns, texts, strict=True):
            for k, line in enumerate(lines):
                key = f"{column.key}why{k}"
                sketch.text(key, column.left, y + (size + 3) * k, line, "plain", size, "start")


class _Column:
    def __init__(self, sketch: Sketch, key: str, side: Side, left: float, right: float) -> None:
        self.sketch, self.key, self.side, self.left, self.right = sketch, key, side, left, right

    def draw(self, top: float, floor: float | None, labelled: bool) -> float:
        """Draws from `top` down to `floor`, if there is one, and returns the y at which it ends."""
        sketch, key, side = self.sketch, self.key, self.side
        sketch.text(f"{key}title", self.left, top + 11, side.run.title, "current", 17, "start")
        passes = side.run.passes[side.moved]
        role: Role = "alert" if passes else "pulled"
        so_far = f"{count(passes, 'passing move')} so far"
        sketch.text(f"{key}passes", self.right, top + 11, so_far, role, 15, "end")
        y = self._visited(top + 26)
        if side.parts:
            heading = "Unvisited, in parts, with the best part first"
            sketch.text(f"{key}heading", self.left, y + 8, heading, "muted", 13, "start")
            return self._parts(y + 16, floor, labelled)
        sketch.text(
            f"{key}heading", self.left, y + 8, "Every vertex is visited.", "muted", 13, "start"
        )
        return y + 18

    def _visited(self, top: float) -> float:
        """The latest visits with their numbers, or at the end of a small graph all the visits."""
        sketch, key, side = self.sketch, self.key, self.side
        left, pitch = self.left + 48, max(sketch.cell, sketch.measure(str(side.visited), 12)) + 4
        across, deep = max(1, int((self.right - left) // pitch)), sketch.chip + _LABEL + 4
        sketch.text(
            f"{key}visited", self.left, top + sketch.chip / 2, "Visited", "muted", 13, "start"
        )
        shown: Sequence[int] = range(max(0, side.visited - across), side.visited)
        if not side.parts:
            lines = sketch.doc.n if sketch.doc.n <= WHOLE_UP_TO else (sketch.height - 50) // deep
            shown = range(max(0, side.visited - across * lines), side.visited)
        elif earlier := [p for u in side.roles if (p := side.run.place[u]) < side.visited - across]:
            shown = window(side.visited, across, [*earlier, side.visited - 1])
        for k, place in enumerate(shown):
            x, y = left + pitch * (k % across + 0.5), top + deep * (k // across) + sketch.chip / 2
            u = side.run.order[place]
            sketch.vertex(u, x, y, key, side.roles.get(u, "done"))
            sketch.text(f"{key}number{u}", x, y + sketch.chip / 2 + 8, str(place + 1), "muted", 12)
        return top + deep * (max(len(shown) - 1, 0) // across + 1)

    def _placed(self, labelled: bool) -> Iterator[tuple[int, int, float, int]]:
        """For each unvisited vertex: its part's index, its line, its chip's left end, itself."""
        sketch, line, x = self.sketch, 0, self.left
        for k, part in enumerate(self.side.parts):
            label = sketch.measure(self.side.label(part[0]), 12) if labelled else 0
            chips = sum(sketch.chip_width(u) + _PAD for u in part) + _PAD
            width = max(label, chips)
            # A part that is longer than a line has to be broken anyway.
            needs = width if width <= self.right - self.left else max(label, 2 * sketch.cell)
            if x > self.left and x + needs > self.right:
                line, x = line + 1, self.left
            start, x = x, x + _PAD
            for u in part:
                if x + sketch.chip_width(u) + _PAD > self.right and x > self.left + _PAD:
                    line, x, start = line + 1, self.left + _PAD, self.left
                    label = sketch.measure(_CONTINUED, 12) if labelled else 0
                yield k, line, x, u
                x += sketch.chip_width(u) + _PAD
            x = max(x, start + label) + _GAP

    def _parts(self, top: float, floor: float | None, labelled: bool) -> float:
        sketch, key, side = self.sketch, self.key, self.side
        tall, parts = sketch.chip + 2 * _PAD, side.parts
        arc = _ARC if labelled else _GAP
        deep = arc + tall + (_LABEL if labelled else 0)
        placed = list(self._placed(labelled))
        if floor is not None:
            placed = [spot for spot in placed if spot[1] < max(1, (floor - top - 16) // deep)]
        where: dict[int, tuple[float, float]] = {}
        for (k, line), group in groupby(placed, lambda spot: spot[:2]):
            spots, y = [spot[2:] for spot in group], top + deep * line + arc
            (x, first), (last_x, last) = spots[0], spots[-1]
            width = last_x + sketch.chip_width(last) - x + 2 * _PAD
            sketch.box(f"{key}{last}", x - _PAD, y, width, tall, lit=k == 0)
            if labelled:
                label = side.label(first) if first == parts[k][0] else _CONTINUED
                sketch.text(
                    f"{key}label{last}", x - _PAD, y + tall + 8, label, "muted", 12, "start"
                )
            for x, u in spots:
                where[u] = x + sketch.chip_width(u) / 2, y
                sketch.vertex(u, where[u][0], y + tall / 2, key, side.roles.get(u, "plain"))
        for u, passed, total in side.passing[:3]:
            behind = passed[-1]
            if total == len(passed) and {u, behind} <= where.keys():
                (x, y), end = where[behind], where[u]
                if y == end[1]:
                    start = x + sketch.chip_width(behind) / 2 + _PAD + _GAP / 2, y
                    sketch.arrow(f"{key}pass{u}", start, end, "alert", -arc)
        bottom = top + deep * (placed[-1][1] + 1) + 2
        if left_out := sketch.doc.n - side.visited - len(placed):
            rest = f"and {left_out:,} more behind these"
            sketch.text(f"{key}more", self.left, bottom + 6, rest, "muted", 13, "start")
            return bottom + 14
        return bottom
