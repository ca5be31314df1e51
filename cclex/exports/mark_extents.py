"""The rectangle that a scene's marks cover, to which a figure is cropped."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import assert_never

from cclex.graph.document import Document
from cclex.graph.layout import Box, Point
from cclex.graph.short_names import ems
from cclex.scenes.marked_text import spans
from cclex.scenes.scene import Mark, controls

_BOLD = 1.1  # how much wider bold text is
_SAMPLES = 16  # pieces into which a curve is divided
_ARROWHEAD = 4  # pixels to either side of the line


def extent(doc: Document, marks: Iterable[Mark]) -> Box:
    """The smallest rectangle of whole pixels around the marks. There must be at least one."""
    xs, ys = zip(*(point for mark in marks for point in _outermost(doc, mark)), strict=True)
    left, top = math.floor(min(xs)), math.floor(min(ys))
    return Box(left, top, math.ceil(max(xs)) - left, math.ceil(max(ys)) - top)


def text_width(doc: Document, mark: Mark) -> float:
    """The width in pixels of a text or a name. It errs on the wide side, since fonts differ."""
    return mark.h * (ems(mark.text) if mark.shape == "name" else marked_ems(doc, mark.text))


def marked_ems(doc: Document, text: str) -> float:
    width = 0.0
    for kind, piece in spans(text):
        if kind in ("text", "sub"):
            width += ems(piece)
        else:
            width += _BOLD * ems(doc.short_names[int(piece)])
            width += _BOLD * ems(f"{doc.names[int(piece)]} ()") if kind == "named" else 0
    return width


def _outermost(doc: Document, mark: Mark) -> Iterable[Point]:
    x, y, w, h = mark.x, mark.y, mark.w, mark.h
    match mark.shape:
        case "box" | "band" | "bar" | "outline":
            return (x, y), (x + w, y + h)
        case "vertex" | "tag":
            return (x - w / 2, y - h / 2), (x + w / 2, y + h / 2)
        case "path" | "area" | "grid":
            return _along_path(mark.text)
        case "line" | "arrow":
            points = list(_along_curve([(x, y), *controls(mark), (x + w, y + h)]))
            reach = _ARROWHEAD if mark.shape == "arrow" else 0
            return [*points, (x + w - reach, y + h - reach), (x + w + reach, y + h + reach)]
        case "text" | "name":
            width = text_width(doc, mark)
            if mark.align == "up":
                return (x - 0.6 * h, y - width), (x + 0.7 * h, y)
            left = x - width * {"start": 0, "middle": 0.5, "end": 1}[mark.align]
            return (left, y - 0.6 * h), (left + width, y + 0.7 * h)
        case _:
            assert_never(mark.shape)


def _along_path(data: str) -> Iterator[Point]:
    last: Point = (0, 0)
    for command, arguments in re.findall(r"([MLC])([^MLCZ]+)", data):
        numbers = list(map(float, arguments.split()))
        points = list(zip(numbers[::2], numbers[1::2], strict=True))
        yield from _along_curve([last, *points]) if command == "C" else points
        last = points[-1]


def _along_curve(points: Sequence[Point]) -> Iterator[Point]:
    """Points on a cubic Bézier curve, which stays well short of its control points."""
    (ax, ay), (bx, by), (cx, cy), (dx, dy) = points
    for k in range(_SAMPLES + 1):
        t = k / _SAMPLES
        a, b, c, d = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3
        yield a * ax + b * bx + c * cx + d * dx, a * ay + b * by + c * cy + d * dy
