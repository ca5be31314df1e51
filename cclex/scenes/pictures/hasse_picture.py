"""A poset as its Hasse diagram, with a band for each layer."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from cclex.graph import hasse
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.graph.short_names import ems
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub, v
from cclex.scenes.pictures import name_columns
from cclex.scenes.scene import SMALLEST, Room, Scene, Sketch

MOST = 60  # vertices
_LEFT = 28
_CARD = 30  # the height of a card: a box with a vertex's short name, and its full name in two lines


class Plan(NamedTuple):
    """The layout for one room. `cards` holds each full name in two lines, or is empty for chips."""

    chip: int
    cards: Sequence[tuple[str, str]]
    widths: Sequence[float]
    diagram: hasse.Diagram
    gap: float
    ys: dict[int, float]
    lines: dict[tuple[int, int], str]


class Hasse:
    """Draws the poset, with the first of `layers` at the top.

    With `numbered`, the layers are the run's classes, and each gets a band with its name.
    """

    def __init__(
        self,
        doc: Document,
        order: Sequence[int],
        layers: Sequence[Sequence[int]],
        caption: str,
        numbered: bool = True,
    ) -> None:
        self.doc, self.layers, self.caption, self.numbered = doc, layers, caption, numbered
        self.pairs = hasse.covers(doc.adjacency, order)
        self.plans: dict[Room, Plan] = {}

    def __call__(self, highlights: Highlights, room: Room) -> Scene:
        doc, sketch = self.doc, Sketch(self.doc, highlights, room)
        if room not in self.plans:
            self.plans[room] = self._choose(sketch)
        chip, cards, widths, diagram, gap, ys, lines = self.plans[room]
        sketch.resize(chip)
        right, high = _LEFT + diagram.width + 4, _CARD if cards else chip
        for i, layer in enumerate(self.layers if self.numbered else (), 1):
            top, bottom = (pick(ys[u] for u in layer) for pick in (min, max))
            lit, pad = i == highlights.layer, high / 2 + min(4, gap / 4)
            sketch.rect(
                f"class{i}",
                "band",
                "current" if lit else "frame",
                0,
                top - pad,
                right,
                bottom - top + 2 * pad,
            )
            sketch.text(
                f"class{i}",
                3,
                (top + bottom) / 2,
                sub("P", i),
                "current" if lit else "muted",
                13,
                "start",
            )
        current = {u for u, role in highlights.vertices.items() if role == "current"}
        current = current if len(current) == 1 else set()
        sketch.path("covers", "".join(d for pair, d in lines.items() if current.isdisjoint(pair)))
        sketch.path(
            "own", "".join(d for pair, d in lines.items() if current & set(pair)), "current"
        )
        for u in range(doc.n):
            x, y = _LEFT + diagram.xs[u], ys[u]
            if not cards:
                sketch.vertex(u, x, y)
                continue
            left = x - widths[u] / 2
            sketch.rect(
                f"card{u}", "bar", highlights.role(u), left, y - _CARD / 2, widths[u], _CARD, u
            )
            sketch.text(f"tag{u}", left + 4, y - 7, v(u), size=SMALLEST, align="start")
            indent = SMALLEST * (doc.short_name_ems[u] + 0.3)
            for k, piece in enumerate(cards[u]):
                if piece:
                    sketch.name(
                        f"{u}:{k}",
                        left + 4 + (0 if k else indent),
                        y - 7 + 13 * k,
                        piece,
                        SMALLEST,
                        u,
                    )
        bottom = max(ys.values(), default=0) + high / 2 + 4 + _caption_height(sketch, self.caption)
        sketch.caption(self.caption, bottom)
        if not cards and doc.n <= WHOLE_UP_TO:
            bottom = name_columns.key(sketch, range(doc.n), bottom)
        return sketch.scene("The poset", bottom, right)

    def _choose(self, sketch: Sketch) -> Plan:
        """The layout with cards if they fit, and otherwise with the largest chips that fit."""
        doc = self.doc
        height = sketch.height - _caption_height(sketch, self.caption) - 10
        if doc.has_short_names and doc.n <= WHOLE_UP_TO:
            cards = [_card(doc, u) for u in range(doc.n)]
            widths = [SMALLEST * _card_ems(doc, u, card) + 6 for u, card in enumerate(cards)]
            plan = self._plan(22, cards, widths, sketch.width, height)
            if (
                plan.diagram.width <= sketch.width - _LEFT - 4
                and max(plan.ys.values()) <= height + 60
            ):
                return plan
            height -= int(name_columns.key(Sketch(doc, Highlights(), sketch.room), range(doc.n), 0))
        for chip in (26, 22):
            sketch.resize(chip)
            widths = [sketch.chip_width(u) for u in range(doc.n)]
            plan = self._plan(chip, (), widths, sketch.width, height)
            if plan.gap > 20:
                break
        return plan

    def _plan(
        self,
        chip: int,
        cards: Sequence[tuple[str, str]],
        widths: Sequence[float],
        width: int,
        height: float,
    ) -> Plan:
        diagram = hasse.diagram(self.layers, self.pairs, widths, width - _LEFT - 4)
        high, rows = _CARD if cards else chip, len(diagram.rows)
        gap = max(16, min(70, (height - rows * high) / max(rows - 1, 1)))
        ys = {u: 5 + high / 2 + k * (high + gap) for k, row in enumerate(diagram.rows) for u in row}

        def port(u: int, toward: int) -> float:
            """The x at which a line leaves `u`. On a wide vertex it is shifted towards `toward`."""
            reach = widths[u] / 2 - high / 2 if u < len(widths) else 0
            return (
                _LEFT
                + diagram.xs[u]
                + max(-reach, min(reach, (diagram.xs[toward] - diagram.xs[u]) / 4))
            )

        lines = {}
        for line in diagram.lines:
            pieces = (
                f"{port(a, b):.0f} {ys[a] + high / 2:.0f}L{port(b, a):.0f} {ys[b] - high / 2:.0f}"
                for a, b in pairwise(line)
            )
            lines[line[0], line[-1]] = "M" + "L".join(pieces)
        return Plan(chip, cards, widths, diagram, gap, ys, lines)


def _caption_height(sketch: Sketch, text: str) -> float:
    return sketch.height - Sketch(sketch.doc, sketch.highlights, sketch.room).caption(text)


def _card(doc: Document, u: int) -> tuple[str, str]:
    """The vertex's full name in two lines, broken at the space that makes the card narrowest."""
    words = doc.names[u].split() if doc.names[u] != doc.short_names[u] else []
    breaks = ((" ".join(words[:k]), " ".join(words[k:])) for k in range(len(words) + 1))
    return min(breaks, key=lambda card: _card_ems(doc, u, card))


def _card_ems(doc: Document, u: int, card: tuple[str, str]) -> float:
    return max(doc.short_name_ems[u] + 0.3 + ems(card[0]), ems(card[1]))
