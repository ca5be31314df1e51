"""The picture that proofs use: a row of letters that stand for any vertices."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from cclex.features.course.figures.example_graphs import LetteredGraph
from cclex.features.course.figures.figure_types import PHONE_WIDTH, Panel
from cclex.graph.short_names import ems
from cclex.scenes.highlights import Highlights
from cclex.scenes.palette import Role
from cclex.scenes.scene import Room, Scene, Sketch, spread

HEIGHT = 190
_ROW, _RISE, _DROP = 94, 58, 44  # the row's y, and the most that arcs bend up and down from it


@cache
def variables() -> LetteredGraph:
    return LetteredGraph.of_edges("stuvwxyz")


@dataclass(frozen=True)
class LetterRow:
    """One step of a proof's figure.

    Pairs are written as "xz wy". A pair that is not listed may be adjacent or not.

    Each letter of `slots` keeps its place from step to step, and a dot is an empty place.
    """

    name: str
    slots: str
    edges: str = ""
    non_edges: str = ""
    new: str = ""  # the letters and pairs that this step is about
    impossible: str = ""  # edges that are drawn only to be ruled out
    visited: str = ""
    classes: Mapping[str, str] = field(default_factory=dict)  # a label for each run of letters
    note: str = ""

    def panel(self, width: int = PHONE_WIDTH) -> Panel:
        return Panel(self._scene, Room(width, HEIGHT))

    def _scene(self, room: Room) -> Scene:
        g = variables()
        sketch = Sketch(g.doc, Highlights(), room)
        left = max(30, 19 * ems(f"{self.name}:"))  # the name stands to the left of the row
        centres = spread(len(self.slots), left, room.width - 4, 96)
        xs = dict(zip(self.slots, centres, strict=True))
        if self.name:
            sketch.text("name", centres[0] - 34, _ROW, f"{self.name}:", size=19, align="end")
        for members, label in self.classes.items():
            left, right = xs[members[0]] - 27, xs[members[-1]] + 27
            sketch.box(f"class {label}", left, 2, right - left, _ROW + _DROP + 14)
            sketch.text(f"class {label}", (left + right) / 2, 13, label, "muted", 14)
        for letter in self.slots.replace(".", ""):
            role: Role = "current" if letter in self.new.split() else "plain"
            role = "done" if letter in self.visited else role
            sketch.vertex(g.vertex(letter), xs[letter], _ROW, role=role)
        longest = centres[-1] - centres[0]
        for pair, (role, reach) in self._pairs().items():
            left, right = sorted(xs[letter] for letter in pair)
            y = _ROW - 16 if reach > 0 else _ROW + 16
            bend = reach * (0.3 + 0.7 * (right - left) / longest)
            sketch.line(pair, (left, y), (right, y), role, bend)
        sketch.caption(self.note)
        return sketch.scene(self._description())

    def _pairs(self) -> dict[str, tuple[Role, int]]:
        new = self.new.split()
        pairs: dict[str, tuple[Role, int]] = {}
        for pair in self.edges.split():
            pairs[pair] = ("neighbour" if pair in new else "muted", _RISE)
        for pair in self.non_edges.split():
            pairs[pair] = ("counted" if pair in new else "ghost", -_DROP)
        for pair in self.impossible.split():
            pairs[pair] = ("current", _RISE)
        return pairs

    def _description(self) -> str:
        facts = [f"{self.name or 'The vertices'}: {', '.join(self.slots.replace('.', ''))}"]
        facts += [f"{p[0]} is adjacent to {p[1]}" for p in self.edges.split()]
        facts += [f"{p[0]} is not adjacent to {p[1]}" for p in self.non_edges.split()]
        return "; ".join(facts)
