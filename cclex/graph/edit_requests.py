"""Applies an edit that the browser asks for as JSON.

Vertices go by their names, because numbers shift while earlier edits are still on their way.

| `edit` | other keys | what it does |
| `edge` | `names`: two | adds the edge, or removes it |
| `add` | `x`, `y`, or `start`, `end` for a bar; `name` if wanted | adds a vertex |
| `remove`, `move`, `rename` | `names`: one; `x`, `y`, or the new `name` | as it says |
| `sigma`, `ties` | `names`: one; `place` | moves it to that index of σ, or of its class |
| `order` | `text` | takes a typed σ |
| `span` | `names`: one; `start`, `end` | changes its interval |
| `swap` | `names`: two; `base`, if in the upper row | swaps two lines of a permutation |
| `cover` | `names`: lower, upper | adds a line of the Hasse diagram, or removes it |
"""

from collections.abc import Mapping
from decimal import Decimal, InvalidOperation

from cclex.errors import CclexError
from cclex.formats.common.origin_data import Intervals, Permutation, Poset
from cclex.graph import editing, origin_editing
from cclex.graph.document import Document
from cclex.graph.layout import Point
from cclex.vertex_names import read_order

_FARTHEST = 1e7


def apply(doc: Document, edit: Mapping[str, object]) -> Document:
    """The edited graph. Raises `CclexError`, with a sentence for the user, if it cannot be."""
    name, origin = str(edit.get("name") or ""), doc.origin
    match edit.get("edit"), _vertices(doc, edit.get("names", [])), origin:
        case "edge", [u, v], _:
            return editing.toggle_edge(doc, u, v)
        case "add", [], Intervals() as intervals if "start" in edit:
            return origin_editing.add_span(doc, intervals, name, *_ends(edit))
        case "add", [], Permutation() as permutation if "x" not in edit:
            return origin_editing.add_line(doc, permutation, name)
        case "add", [], Poset() as poset if "x" not in edit:
            return origin_editing.add_element(doc, poset, name)
        case "add", [], _:
            return editing.add_vertex(doc, name, _point(edit))
        case "remove", [v], _:
            return editing.remove_vertices(doc, [v])
        case "move", [v], _:
            return editing.move_vertex(doc, v, _point(edit))
        case "rename", [v], _:
            return editing.rename_vertex(doc, v, name)
        case "sigma", [v], _:
            return editing.move_in_sigma(doc, v, _place(edit))
        case "ties", [v], _:
            return editing.move_in_class(doc, v, _place(edit))
        case "order", [], _:
            return editing.with_sigma(doc, read_order(str(edit.get("text")), doc.names, "σ"))
        case "span", [v], Intervals() as intervals:
            return origin_editing.set_span(doc, intervals, v, *_ends(edit))
        case "swap", [u, v], Permutation() as permutation:
            return origin_editing.swap_lines(doc, permutation, u, v, bool(edit.get("base")))
        case "cover", [u, v], Poset() as poset:
            return origin_editing.toggle_cover(doc, poset, u, v)
    raise CclexError("That change does not apply to the graph as it now is.")


def _vertices(doc: Document, names: object) -> list[int]:
    listed = names if isinstance(names, list) else [names]
    for name in listed:
        if name not in doc.names:
            raise CclexError(f"There is no vertex named {name} any more.")
    return list(dict.fromkeys(doc.names.index(str(name)) for name in listed))


def _point(edit: Mapping[str, object]) -> Point:
    match edit:
        case {"x": float(x) | int(x), "y": float(y) | int(y)} if abs(x) + abs(y) < _FARTHEST:
            return round(x), round(y)
    raise CclexError("That spot is not on the picture.")


def _place(edit: Mapping[str, object]) -> int:
    if isinstance(place := edit.get("place"), int):
        return max(0, place)
    raise CclexError("That is not a place in the ordering.")


def _ends(edit: Mapping[str, object]) -> tuple[Decimal, Decimal]:
    try:
        start, end = (Decimal(str(edit.get(key))[:400]) for key in ("start", "end"))
        if not any(value.is_nan() or abs(value.adjusted()) > 400 for value in (start, end)):
            return start, end
    except InvalidOperation:
        pass
    raise CclexError("The ends of an interval must be numbers.")
