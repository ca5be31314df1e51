"""A graph as a small picture with no names, in colours that suit a light and a dark page."""

from xml.etree.ElementTree import Element, SubElement, tostring

from cclex.graph.document import Document
from cclex.graph.layout import Box, stretched

WIDTH, _HEIGHT = 84, 64
_MARGIN = 5


def thumbnail(doc: Document) -> str:
    """The text of an SVG file."""
    room = Box(_MARGIN, _MARGIN, WIDTH - 2 * _MARGIN, _HEIGHT - 2 * _MARGIN)
    points = [(f"{x:.1f}", f"{y:.1f}") for x, y in stretched(doc.drawing, room)]
    size = {"width": str(WIDTH), "height": str(_HEIGHT), "viewBox": f"0 0 {WIDTH} {_HEIGHT}"}
    root = Element("svg", size, xmlns="http://www.w3.org/2000/svg")
    for u, v in doc.edges:
        (x1, y1), (x2, y2) = points[u], points[v]
        SubElement(root, "line", x1=x1, y1=y1, x2=x2, y2=y2, stroke="#8a929c")
    for x, y in points:
        SubElement(root, "circle", cx=x, cy=y, r="3", fill="#2f8fd4")
    return tostring(root, encoding="unicode")
