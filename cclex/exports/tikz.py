"""Scenes as TikZ pictures."""

import re
from typing import assert_never

from cclex.exports.latex_text import literal, rich
from cclex.graph.document import Document, chip_font
from cclex.graph.short_names import ems
from cclex.scenes.palette import STYLES, Role
from cclex.scenes.scene import Mark, Scene, controls

_ANCHORS = {"start": "base west", "middle": "base", "end": "base east", "up": "west, rotate=90"}
_NUMBERS = r"([-\d.]+) ([-\d.]+)"


def colours() -> str:
    return "\n".join(
        f"\\definecolor{{{_colour(role, part)}}}{{HTML}}{{{value[1:].upper()}}}"
        for role, style in STYLES.items()
        for part, value in style.light._asdict().items()
    )


def _colour(role: Role, part: str) -> str:
    return role.replace("_", "") + part.title()


def to_tikz(doc: Document, scene: Scene, unit: float, trim: bool = False) -> str:
    """The scene as a TikZ picture, at `unit` points to a pixel. `trim` crops it to its marks."""
    pen = _Pen(doc, unit)
    frame = f"\\useasboundingbox (0,0) rectangle {pen.at(scene.width, scene.height)};"
    return "\n".join(
        [
            r"\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt]",
            *([] if trim else [frame]),
            *map(pen.draw, scene.marks),
            r"\end{tikzpicture}",
        ]
    )


class _Pen:
    def __init__(self, doc: Document, unit: float) -> None:
        self.doc, self.unit = doc, unit

    def at(self, x: float, y: float) -> str:
        return f"({x * self.unit:.1f},{y * self.unit:.1f})"

    def points(self, length: float) -> str:
        return f"{length * self.unit:.2f}pt"

    def words(self, mark: Mark, size: float, options: str, text: str) -> str:
        font = f"font=\\fontsize{{{size * self.unit:.1f}}}{{0}}\\selectfont"
        y = mark.y if mark.align == "up" else mark.y + size / 3
        return f"\\node[{options}, {font}] at {self.at(mark.x, y)} {{{text}}};"

    def within(self, width: float, text: str) -> str:
        """The text, squeezed if TeX sets it wider than the `width` that the scene left for it."""
        return text and f"\\atmost{{{self.points(width)}}}{{{text}}}"

    def outline(self, data: str) -> str:
        """SVG path data as a path of TikZ."""
        data = re.sub(_NUMBERS, lambda point: self.at(float(point[1]), float(point[2])), data)
        data = re.sub(r"C(\S+) (\S+) ", r" .. controls \1 and \2 .. ", data)
        return data.replace("M", "\n").replace("L", " -- ").replace("Z", " -- cycle")

    def draw(self, mark: Mark) -> str:
        style, at = STYLES[mark.role], self.at
        stroke, fill = _colour(mark.role, "stroke"), _colour(mark.role, "fill")
        pen = f"draw={stroke}" + (", densely dashed" if style.dashed else "")
        x, y, w, h = mark.x, mark.y, mark.w, mark.h

        def rectangle(left: float, top: float, radius: float, thin: float = 1) -> str:
            radius = min(radius, w / 2.02, h / 2.02)
            return (
                f"\\path[{pen}, fill={fill}, line width={self.points(style.width * thin)}, "
                f"rounded corners={self.points(radius)}] "
                f"{at(left, top)} rectangle {at(left + w, top + h)};"
            )

        match mark.shape:
            case "box":
                return rectangle(x, y, 7)
            case "bar":
                return rectangle(x, y, 3, 0.6)
            case "band":
                tint = _colour("lit_frame" if mark.role == "current" else mark.role, "fill")
                return f"\\fill[{tint}] {at(x, y)} rectangle {at(x + w, y + h)};"
            case "outline" | "path":
                way = self.outline(mark.text) or f"{at(x, y)} rectangle {at(x + w, y + h)}"
                return f"\\path[{pen}, line width={self.points(style.line_width)}] {way};"
            case "area" | "grid":
                return "\n".join(
                    f"\\fill[{stroke}] {part};"
                    for part in self.outline(mark.text).split("\n")
                    if part
                )
            case "name":
                name = self.within(1.05 * ems(mark.text) * h, literal(mark.text))
                return self.words(mark, h, f"text={stroke}, anchor=base west", name)
            case "line" | "arrow":
                first, second = controls(mark)
                way = f".. controls {at(*first)} and {at(*second)} .." if mark.bend else "--"
                pen += f", line width={self.points(style.line_width)}"
                if mark.shape == "arrow":
                    pen += ", -latex"
                return f"\\path[{pen}] {at(x, y)} {way} {at(x + w, y + h)};"
            case "vertex" | "tag":
                name = (
                    literal(mark.text or self.doc.short_names[mark.vertex])
                    if mark.vertex >= 0 or mark.text
                    else ""
                )
                name = self.within(w, name) if mark.text or not name.isalnum() else name
                radius = style.corner * h / 2 if mark.shape == "vertex" else 3
                chip = rectangle(x - w / 2, y - h / 2, radius, min(1, h / 30))
                if (mark.shape, mark.role) == ("tag", "plain"):
                    chip = ""
                return f"{chip}\n{self.words(mark, chip_font(h), 'anchor=base', name)}"
            case "text":
                options = f"text={stroke}, anchor={_ANCHORS[mark.align]}"
                return self.words(mark, h, options, rich(mark.text, self.doc.short_names))
            case _:
                assert_never(mark.shape)
