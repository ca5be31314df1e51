"""Scenes: lists of marks that are laid out for a room. The player, SVG and TikZ paint them.

A scene is never painted smaller than it is laid out. One that outgrows its room is scrolled.
A mark that keeps its key from one step to the next glides to its new place.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias, get_args

from cclex.graph.document import CHIP_HEIGHT, WHOLE_UP_TO, Document, chip_width
from cclex.graph.short_names import ems
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import plain, wrapped
from cclex.scenes.palette import Role

Shape: TypeAlias = Literal[
    "box", "band", "grid", "area", "outline", "path", "line", "arrow", "bar", "tag", "vertex",
    "text", "name",
]  # fmt: skip
Align: TypeAlias = Literal["start", "middle", "end", "up"]

SMALLEST = 12  # pixels, of any text
CHIPS = (CHIP_HEIGHT, 26, 22)  # the chip heights that a scene chooses from, largest first
LARGE_CHIP = 42  # for a step that works on only a few vertices
_DEPTH = {shape: depth for depth, shape in enumerate(get_args(Shape))}


class Room(NamedTuple):
    width: int
    height: int


# From each of these tables, the player takes the last room that fits its panel.
PICTURE_ROOMS = {
    "phone": Room(356, 300),
    "narrow": Room(600, 236),
    "panel": Room(720, 240),
    "wide": Room(800, 264),
}
ROOMY_ROOMS = {
    "phone": PICTURE_ROOMS["phone"],
    "narrow": PICTURE_ROOMS["narrow"],
    "low": PICTURE_ROOMS["panel"],
    "panel": Room(720, 300),
    "wide": Room(800, 300),
}
VIEW_ROOMS = {"phone": Room(356, 236), "small": Room(440, 236)}
TALL_ROOMS = {"slim": Room(356, 470), "squat": Room(556, 424), "tall": Room(556, 470)}
SMALL, TALL = VIEW_ROOMS["small"], TALL_ROOMS["tall"]


class Mark(NamedTuple):
    """One shape in a scene.

    (x, y) is a rectangle's top left, a chip's centre, a text's anchor or a line's start.

    - A line ends at (x + w, y + h). Its two control points lie `bend` pixels to its left.
    - A path, or a filled area, is SVG path data in `text`, of absolute M, L, C and Z only.
    - A text is marked up, and a name is not. The font size of either is h.
    - A grid is the adjacency matrix, in the order that the frame's highlights give.
    - A vertex is a chip. It shows the full name in `text`, or the short name if `text` is empty.
    - A tag is a flat chip, for a list. A bar is a rectangle in the colours of a vertex's role.
    """

    key: str
    shape: Shape
    role: Role
    x: int
    y: int
    w: int
    h: int
    text: str = ""
    align: Align = "middle"
    bend: int = 0
    vertex: int = -1


def controls(line: Mark) -> tuple[tuple[int, int], tuple[int, int]]:
    """The two control points of the Bézier curve that a line is drawn as."""
    length = math.hypot(line.w, line.h) or 1
    dx, dy = round(line.bend * line.h / length), round(-line.bend * line.w / length)
    return (line.x + dx, line.y + dy), (line.x + line.w + dx, line.y + line.h + dy)


def subscript_size(size: int) -> int:
    return max(SMALLEST, round(0.72 * size))


@lru_cache(4096)
def rectangle(x: float, y: float, w: float, h: float) -> str:
    """The rectangle as SVG path data."""
    left, top, right, bottom = (f"{value:.1f}".removesuffix(".0") for value in (x, y, x + w, y + h))
    return f"M{left} {top}L{right} {top}L{right} {bottom}L{left} {bottom}Z"


class Scene(NamedTuple):
    title: str
    width: int
    height: int
    marks: tuple[Mark, ...]


Picture: TypeAlias = Callable[[Room], Scene]


@lru_cache(1024)
def _ems(label: str) -> float:
    return ems(plain(label, ()))


@lru_cache(4096)
def _chip(group: str, v: int, role: Role, x: float, y: float, w: int, h: int, name: str) -> Mark:
    """The mark for a vertex. It is cached, as most chips stay the same from step to step."""
    return Mark(f"{group}:{v}", "vertex", role, round(x), round(y), w, h, name, vertex=v)


def one_line(name: str) -> str:
    return " ".join(name.split())


@lru_cache(4096)
def _name_ems(name: str) -> float:
    return _as_chip(ems(one_line(name)))


def _as_chip(text_ems: float) -> float:
    return 1.1 * text_ems + 0.4  # bold, and clear of the chip's round ends


def name_width(doc: Document, v: int, height: int) -> int:
    """The width in pixels of a chip that shows the vertex's full name."""
    return chip_width(name_ems(doc, v), height)


def name_ems(doc: Document, v: int) -> float:
    """The width in ems of the vertex's full name on a chip."""
    name = doc.names[v]
    return doc.short_name_ems[v] if name == doc.short_names[v] else _name_ems(name)


def chip_sizes(doc: Document) -> Iterator[tuple[int, bool]]:
    """The chip styles to try, best first: a height, and whether chips show full names."""
    for named in (True, False) if doc.has_short_names and doc.n <= WHOLE_UP_TO else (False,):
        yield from ((chip, named) for chip in CHIPS)


class Sketch:
    """Collects the marks of one scene, whose chips are `chip` high and at most `cell` wide.

    The chips show full names if `named` is true, and otherwise short names.
    """

    def __init__(
        self,
        doc: Document,
        highlights: Highlights,
        room: Room,
        chip: int = CHIP_HEIGHT,
        named: bool = False,
    ) -> None:
        self.doc, self.highlights, self.room = doc, highlights, room
        self.width, self.height = room
        self.marks: list[Mark] = []
        self.resize(chip, named)

    def resize(self, chip: int, named: bool = False) -> None:
        self.chip, self.named = chip, named
        widest = _as_chip(self.doc.widest_name) if named else 0
        self.cell = chip_width(max(self.doc.widest_short_name, widest), chip)
        self.font = 17 if chip >= CHIP_HEIGHT else 15 if chip > 22 else 14

    def chip_width(self, v: int) -> int:
        if self.named:
            return name_width(self.doc, v, self.chip)
        return chip_width(self.doc.short_name_ems[v], self.chip)

    def measure(self, text: str, size: int | None = None) -> float:
        return (ems(plain(text, self.doc.short_names)) if "⟦" in text else _ems(text)) * (
            size or self.font
        )

    def vertex(
        self, v: int, x: float, y: float, group: str = "v", role: Role | None = None
    ) -> None:
        role, w = role or self.highlights.role(v), self.chip_width(v)
        name = self.doc.names[v]
        text = one_line(name) if self.named and name != self.doc.short_names[v] else ""
        self.marks.append(_chip(group, v, role, x, y, w, self.chip, text))

    def text(
        self,
        key: str,
        x: float,
        y: float,
        text: str,
        role: Role = "plain",
        size: int | None = None,
        align: Align = "middle",
    ) -> None:
        size = size or self.font
        self.marks.append(Mark(f"t:{key}", "text", role, round(x), round(y), 0, size, text, align))

    def name(
        self, key: str, x: float, y: float, text: str, size: int, v: int = -1, role: Role = "plain"
    ) -> None:
        """Adds text from the user, such as a full name. It starts at x, and is never markup."""
        self.marks.append(
            Mark(f"n:{key}", "name", role, round(x), round(y), 0, size, text, "start", vertex=v)
        )

    def caption(self, text: str, bottom: float | None = None) -> float:
        """Adds centred text at the foot of the room, or above `bottom`. Returns its top y."""
        size = 16 if self.measure(text, 19) < self.width else 13
        lines = list(wrapped(text, self.doc.short_names, (self.width - 8) / size))
        top = (bottom or self.height) - 4 - len(lines) * (size + 4)
        for k, line in enumerate(lines):
            self.text(
                f"caption{k}", self.width / 2, top + (k + 0.5) * (size + 4), line, "muted", size
            )
        return top

    def rect(
        self,
        key: str,
        shape: Shape,
        role: Role,
        x: float,
        y: float,
        w: float,
        h: float,
        v: int = -1,
    ) -> None:
        self.marks.append(Mark(key, shape, role, round(x), round(y), round(w), round(h), vertex=v))

    def box(self, key: str, x: float, y: float, w: float, h: float, lit: bool = False) -> None:
        self.rect(f"b:{key}", "box", "lit_frame" if lit else "frame", x, y, w, h)

    def path(self, key: str, data: str, role: Role = "edge", shape: Shape = "path") -> None:
        if data:
            self.marks.append(Mark(f"p:{key}", shape, role, 0, 0, 0, 0, data))

    def line(
        self,
        key: str,
        start: tuple[float, float],
        end: tuple[float, float],
        role: Role = "edge",
        bend: float = 0,
        shape: Shape = "line",
    ) -> None:
        x, y = round(start[0]), round(start[1])
        w, h = round(end[0]) - x, round(end[1]) - y
        self.marks.append(Mark(f"l:{key}", shape, role, x, y, w, h, bend=round(bend)))

    def arrow(
        self,
        key: str,
        start: tuple[float, float],
        end: tuple[float, float],
        role: Role = "muted",
        bend: float = 0,
    ) -> None:
        self.line(key, start, end, role, bend, "arrow")

    def scene(self, title: str, bottom: float = 0, right: float = 0) -> Scene:
        """The finished scene. It has the room's size, unless `bottom` or `right` is beyond that."""
        # A fixed order, so that marks which stay never have to be moved in the page.
        marks = sorted(self.marks, key=lambda mark: (_DEPTH[mark.shape], mark.key))
        width, height = max(self.width, math.ceil(right)), max(self.height, math.ceil(bottom))
        return Scene(title, width, height, tuple(marks))


def fitted(
    doc: Document,
    highlights: Highlights,
    room: Room,
    draw: Callable[[Sketch], Scene],
    count: int | None = None,
) -> Scene:
    """Calls `draw` with ever smaller chips until the scene fits `room`, and returns the last scene.

    The first size depends only on the graph, or on the `count` of vertices that the step works on,
    so that chips seldom change size. The chips show full names if those fit as well.
    """
    crowding = min(doc.n if count is None else count, 24) * (doc.cell + 20) / room.width
    chips = CHIPS[(crowding > 1.1) + (crowding > 3) :]
    if count is not None and crowding < 0.55:
        chips = (LARGE_CHIP, *chips)
    for chip in chips:
        scene = draw(Sketch(doc, highlights, room, chip))
        if (scene.width, scene.height) == room:
            break
    if not doc.has_short_names:
        return scene
    # Copies of finished vertices, as on the later stacks, may be left out to fit full names.
    shown = [
        mark
        for mark in scene.marks
        if mark.shape == "vertex" and (mark.role != "done" or mark.key.startswith("v:"))
    ]
    for chip in chips:
        widths = [name_width(doc, mark.vertex, chip) for mark in shown]
        area = sum(widths) * (chip + 8)
        if area < room.width * room.height and max(widths, default=0) < room.width - 80:
            named = draw(Sketch(doc, highlights, room, chip, named=True))
            keys = {mark.key for mark in named.marks}
            if named[:3] == (scene.title, *room) and all(mark.key in keys for mark in shown):
                return named
    return scene


def window(total: int, capacity: int, focus: Sequence[int]) -> Sequence[int]:
    """Chooses up to `capacity` of the positions 0 … total-1 to show, including those in `focus`.

    If not all of `focus` fits, its first entries win. Where possible the positions are consecutive
    and shift in strides, so that they stay the same for several steps.
    """
    if total <= capacity or not focus:
        return range(min(total, capacity))
    low, high = min(focus), max(focus)
    if high - low < capacity:
        stride = max(1, capacity // 3)
        start = min(max(low // stride * stride, high + 1 - capacity), total - capacity)
        return range(start, start + capacity)
    shown = set(list(dict.fromkeys(focus))[:capacity])
    reach = 0
    while len(shown) < capacity:
        reach += 1
        for place in (p + step for p in focus for step in (reach, -reach)):
            if 0 <= place < total and len(shown) < capacity:
                shown.add(place)
    return sorted(shown)


def spread(count: int, left: float, right: float, widest: float) -> list[float]:
    """The centres of `count` equal columns, none wider than `widest`, between left and right."""
    pitch = min(widest, (right - left) / max(count, 1))
    first = (left + right - pitch * (count - 1)) / 2
    return [first + pitch * i for i in range(count)]
