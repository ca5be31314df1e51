"""Scenes as SVG and PNG. Styles are written as attributes, since slide programs ignore CSS."""

import io
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import assert_never
from xml.etree.ElementTree import Element, SubElement, tostring

import resvg_py

from cclex.errors import CclexError
from cclex.exports.step_layout import Placed
from cclex.graph.document import Document, chip_font
from cclex.scenes.marked_text import plain, spans
from cclex.scenes.palette import INK, PAPER, STYLES, Theme
from cclex.scenes.scene import Mark, controls, subscript_size

_NAMESPACE = "http://www.w3.org/2000/svg"
_FONTS = "'Source Sans 3', Arial, Helvetica, 'Liberation Sans', 'DejaVu Sans', sans-serif"
_IN_NO_FONT = "\U0010fffd"  # for private use, so it is drawn as any missing letter is
_PROBE_CELL, _PROBE_COLUMNS = 24, 64
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def to_svg(doc: Document, placed_scenes: Sequence[Placed], theme: Theme = "light") -> str:
    sheet = placed_scenes[0].scene
    root = Element("svg", xmlns=_NAMESPACE, role="img", viewBox=f"0 0 {sheet.width} {sheet.height}")
    _set(root, width=sheet.width, height=sheet.height, font_family=_FONTS)
    SubElement(root, "title").text = plain(sheet.title, doc.names)
    _add(root, "rect", width=sheet.width, height=sheet.height, fill=PAPER[theme])
    for scene, x, y in placed_scenes:
        group = _add(root, "g", transform=f"translate({x:.1f} {y:.1f})")
        for mark in scene.marks:
            _paint(group, mark, doc, theme)
    return _NOT_XML.sub("\ufffd", tostring(root, encoding="unicode")) + "\n"


def to_png(svg: str) -> bytes:
    """The SVG as a PNG at twice its size, drawn with this machine's fonts."""
    return bytes(resvg_py.svg_to_bytes(svg_string=svg, zoom=2))


@cache
def require_font() -> None:
    """Raises `CclexError` if no usable font is installed, as a PNG would then have no text."""
    probe = f'<svg xmlns="{_NAMESPACE}" width="9" height="9"><text y="9" font-family="{_FONTS}">'
    if to_png(f"{probe}H</text></svg>") == to_png(f"{probe}</text></svg>"):
        raise CclexError(
            "A PNG needs the font Arial, Helvetica, Liberation Sans or DejaVu Sans, and this "
            "machine has none of them. Install one, or export SVG."
        )


def missing_letters(texts: Iterable[str]) -> frozenset[str]:
    """The letters of `texts` that no font on this machine has, and which a PNG shows as boxes."""
    signs = {sign for text in texts if not text.isascii() for sign in text}
    letters = [s for s in signs if not s.isascii() and unicodedata.category(s)[0] in "LNPS"]
    return _drawn_as_boxes("".join(sorted(letters))) if letters else frozenset()


@lru_cache(8)
def _drawn_as_boxes(letters: str) -> frozenset[str]:
    """Draws each letter in a cell of one picture, and compares it with a letter that is missing."""
    from PIL import Image

    cell, probed = _PROBE_CELL, _IN_NO_FONT + letters
    corners = [(k % _PROBE_COLUMNS * cell, k // _PROBE_COLUMNS * cell) for k in range(len(probed))]
    root = Element("svg", xmlns=_NAMESPACE)
    _set(root, width=_PROBE_COLUMNS * cell, height=corners[-1][1] + cell)
    for letter, (x, y) in zip(probed, corners, strict=True):
        _add(root, "text", x=x + 6, y=y + 16, font_size=10, font_family=_FONTS).text = letter
    image = Image.open(io.BytesIO(to_png(tostring(root, encoding="unicode"))))
    box, *drawn = (
        image.crop((2 * x, 2 * y, 2 * (x + cell), 2 * (y + cell))).tobytes() for x, y in corners
    )
    return frozenset(letter for letter, ink in zip(letters, drawn, strict=True) if ink == box)


def _set(node: Element, **attributes: object) -> Element:
    node.attrib.update({name.replace("_", "-"): str(v) for name, v in attributes.items()})
    return node


def _add(parent: Element, tag: str, **attributes: object) -> Element:
    return _set(SubElement(parent, tag), **attributes)


def _paint(group: Element, mark: Mark, doc: Document, theme: Theme) -> None:
    style = STYLES[mark.role]
    fill, stroke = style.colours(theme)
    pen: dict[str, object] = {"stroke": stroke, "stroke_width": style.width, "fill": fill}
    if style.dashed:
        pen["stroke_dasharray"] = "5 3"
    line = pen | {"fill": "none", "stroke_width": style.line_width}
    x, y, w, h = mark.x, mark.y, mark.w, mark.h
    match mark.shape:
        case "box":
            _add(group, "rect", x=x, y=y, width=w, height=h, rx=7, **pen)
        case "band":
            tint = STYLES["lit_frame" if mark.role == "current" else mark.role].colours(theme).fill
            _add(group, "rect", x=x, y=y, width=w, height=h, fill=tint)
        case "bar":
            _add(
                group,
                "rect",
                x=x,
                y=y,
                width=w,
                height=h,
                rx=3,
                **pen | {"stroke_width": 0.6 * style.width},
            )
        case "outline":
            _add(group, "rect", x=x, y=y, width=w, height=h, rx=3, **line)
        case "path":
            _add(group, "path", d=mark.text, **line)
        case "area" | "grid":
            _add(group, "path", d=mark.text, fill=stroke)
        case "line" | "arrow":
            (x1, y1), (x2, y2) = controls(mark)
            d = f"M{x} {y}C{x1} {y1} {x2} {y2} {x + w} {y + h}"
            _add(group, "path", d=d, **line)
            if mark.shape == "arrow":
                turn = math.atan2(y + h - y2, x + w - x2) if mark.bend else math.atan2(h, w)
                place = f"translate({x + w} {y + h}) rotate({math.degrees(turn):.1f})"
                _add(group, "path", d="M0 0L-8.2 3.7V-3.7Z", fill=stroke, transform=place)
        case "vertex" | "tag":
            rx = style.corner * h / 2 if mark.shape == "vertex" else 3
            pen["stroke_width"] = round(style.width * min(1, h / 30), 2)
            if (mark.shape, mark.role) != ("tag", "plain"):
                _add(group, "rect", x=x - w / 2, y=y - h / 2, width=w, height=h, rx=rx, **pen)
            if mark.vertex >= 0 or mark.text:
                size = round(0.88 * chip_font(h)) if h > 26 else chip_font(h)
                name = _add(group, "text", x=x, y=y + size * 0.35, fill=INK[theme], font_size=size)
                _set(name, text_anchor="middle", font_weight="bold").text = (
                    mark.text or doc.short_names[mark.vertex]
                )
        case "name":
            _add(group, "text", x=x, y=y + h // 3, fill=stroke, font_size=h).text = mark.text
        case "text":
            text = _add(group, "text", x=x, y=y + h // 3, fill=stroke, font_size=h)
            if mark.align == "up":
                _set(text, transform=f"rotate(-90 {x} {y})")
            _write(_set(text, text_anchor=mark.align.replace("up", "start")), mark, doc)
        case _:
            assert_never(mark.shape)


def _write(text: Element, mark: Mark, doc: Document) -> None:
    lowered = 0
    for kind, piece in spans(mark.text):
        drop = mark.h // 4 if kind == "sub" else 0
        span = _add(text, "tspan", **({"dy": drop - lowered} if drop != lowered else {}))
        span.text, lowered = piece, drop
        if kind == "sub":
            _set(span, font_size=subscript_size(mark.h))
        elif kind != "text":
            short, full = doc.short_names[int(piece)], doc.names[int(piece)]
            name = full if kind == "named" else short
            _set(span, font_weight="bold").text = _direction_isolated(name)
            if kind == "named":
                _add(text, "tspan").text = f" ({_direction_isolated(short)})"


def _direction_isolated(name: str) -> str:
    """The name, in left-to-right marks if it is right-to-left and could reorder other text."""
    turns = any(unicodedata.bidirectional(sign) in ("R", "AL") for sign in name)
    return f"\u200e{name}\u200e" if turns else name
