"""Scenes as TikZ pictures."""

import re
from collections.abc import Sequence
from importlib.resources import files
from string import Template
from typing import assert_never

from cclex.errors import CclexError
from cclex.exports.latex_text import literal, rich
from cclex.exports.mark_extents import text_width
from cclex.exports.step_layout import Placed
from cclex.graph.document import Document, chip_font
from cclex.graph.short_names import ems
from cclex.scenes.marked_text import plain
from cclex.scenes.palette import INK, PAPER, STYLES, Role, Theme
from cclex.scenes.scene import Mark, Scene, controls, one_line

_ANCHORS = {"start": "base west", "middle": "base", "end": "base east", "up": "west, rotate=90"}
_NUMBERS = r"([-\d.]+) ([-\d.]+)"
MAX_SHAPES = 10_000  # in a figure, as TeX keeps a whole picture in its fixed memory
_FIGURE_UNIT = 0.6  # points to a pixel, at which a scene's text is about as large as a paper's
_LONGEST_SIDE = 4_000  # points, well within the largest length that TeX can compute with


def colours(theme: Theme = "light") -> str:
    return "\n".join(
        _defined(_colour(role, part), value)
        for role, style in STYLES.items()
        for part, value in style.colours(theme)._asdict().items()
    )


def _defined(name: str, colour: str) -> str:
    return f"\\definecolor{{{name}}}{{HTML}}{{{colour[1:].upper()}}}%"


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


def require_figure(placed_scenes: Sequence[Placed]) -> None:
    marks = (mark for placed in placed_scenes for mark in placed.scene.marks)
    shapes = sum(m.text.count("M") if m.shape in ("area", "path") else 1 for m in marks)
    if shapes > MAX_SHAPES:
        raise CclexError(
            f"This figure has {shapes:,} shapes, and a TikZ file takes up to {MAX_SHAPES:,}. "
            "Export SVG or PNG instead."
        )


def to_figure(
    doc: Document, placed_scenes: Sequence[Placed], theme: Theme, notes: Sequence[str]
) -> str:
    """A file for a paper to input, whose definitions are all local. `notes` become comments."""
    sheet = placed_scenes[0].scene
    pen = _FigurePen(doc, min(_FIGURE_UNIT, _LONGEST_SIDE / max(sheet.width, sheet.height)))
    frame = f"(0,0) rectangle {pen.at(sheet.width, sheet.height)};"
    lines = [r"\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, text=ink]"]
    lines.append(f"\\useasboundingbox {frame}")
    if theme == "dark":
        lines.append(f"\\fill[paper] {frame}")
    for scene, x, y in placed_scenes:
        lines.append(f"\\begin{{scope}}[shift={{{pen.at(x, y)}}}]")
        lines += [*map(pen.draw, scene.marks), r"\end{scope}"]
    comments = (one_line(text) for text in (plain(sheet.title, doc.names), *notes))
    return Template(files(__package__).joinpath("figure.tex").read_text("utf-8")).substitute(
        comments="\n".join("% " + "".join(filter(str.isprintable, text)) for text in comments),
        colours="\n".join(
            [colours(theme), _defined("ink", INK[theme]), _defined("paper", PAPER[theme])]
        ),
        picture="\n".join([*lines, r"\end{tikzpicture}"]),
    )


class _Pen:
    def __init__(self, doc: Document, unit: float) -> None:
        self.doc, self.unit = doc, unit

    def at(self, x: float, y: float) -> str:
        return f"({x * self.unit:.1f},{y * self.unit:.1f})"

    def points(self, length: float) -> str:
        return f"{length * self.unit:.2f}pt"

    def words(self, mark: Mark, size: float, options: str, text: str) -> str:
        y = mark.y if mark.align == "up" else mark.y + size / 3
        return f"\\node[{options}, {self.font(size)}] at {self.at(mark.x, y)} {{{text}}};"

    def font(self, size: float) -> str:
        return f"font=\\fontsize{{{size * self.unit:.1f}}}{{0}}\\selectfont"

    def marked_up(self, mark: Mark) -> str:
        return rich(mark.text, self.doc.short_names, self.doc.names)

    def within(self, width: float, text: str, size: float) -> str:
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
                name = self.within(1.05 * ems(mark.text) * h, literal(mark.text), h)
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
                if mark.text or not name.isalnum():
                    name = self.within(w, name, chip_font(h))
                radius = style.corner * h / 2 if mark.shape == "vertex" else 3
                chip = rectangle(x - w / 2, y - h / 2, radius, min(1, h / 30))
                if (mark.shape, mark.role) == ("tag", "plain"):
                    chip = ""
                return f"{chip}\n{self.words(mark, chip_font(h), 'anchor=base', name)}"
            case "text":
                options = f"text={stroke}, anchor={_ANCHORS[mark.align]}"
                return self.words(mark, h, options, self.marked_up(mark))
            case _:
                assert_never(mark.shape)


class _FigurePen(_Pen):
    """Sets all text at 10 points and scales it, since a paper's font may have only a few sizes."""

    def font(self, size: float) -> str:
        return f"scale={size * self.unit / 10:.3f}"

    def marked_up(self, mark: Mark) -> str:
        return self.within(text_width(self.doc, mark), super().marked_up(mark), mark.h)

    def within(self, width: float, text: str, size: float) -> str:
        return text and f"\\atmost{{{10 * width / size:.2f}pt}}{{{text}}}"
