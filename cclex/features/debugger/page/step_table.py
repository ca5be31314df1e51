"""A table of steps that is tied to the page's player. A long one is sent a page at a time."""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from cclex.graph.document import Document
from cclex.player import payload
from cclex.ui import component_route, opening
from cclex.ui.components import PARTS, component

_STATIC = Path(__file__).parents[1] / "static"
_PAGE = 200


def show_steps(
    name: str,
    doc: Document,
    columns: Mapping[str, int],
    rows: Sequence[Sequence[int | str | None]],
    above: int = 130,
    later: int | None = None,
    line: Mapping[str, str] | None = None,
) -> None:
    """Shows a table in which a click on a row takes the player to that row's step.

    A row is its step, or None, and then marked-up texts. `columns` gives widths in per cent.
    `above` is the height in pixels of what stands over the table. For a paged table, `later` is the
    next page's first step, and `line` is the address on `component_route` for other pages.
    """
    page = {
        "name": name,
        "cast": payload.names_and_styles(doc),
        "header": list(columns),
        "widths": list(columns.values()),
        "rows": rows,
        "earlier": None,
        "later": later,
        "height": f"max(100dvh - {above}px, 200px)",
    }
    data, styles = {"page": payload.dumps(page), "line": line}, (*PARTS, _STATIC / "ledger.css")
    component(_STATIC / "ledger.js", f"ledger-{name}", data, styles=styles)


def paged_table(
    name: str,
    doc: Document,
    columns: Mapping[str, int],
    steps: Sequence[int],
    cells: Callable[[int], Sequence[str]],
    above: int,
) -> None:
    def rows(start: int) -> list[tuple[int | str, ...]]:
        return [(step, *cells(step)) for step in steps[start : start + _PAGE]]

    def later(start: int) -> int | None:
        return steps[start + _PAGE] if start + _PAGE < len(steps) else None

    def turn(question: Mapping[str, object]) -> str:
        tick = question.get("tick")
        k = max(0, bisect_right(steps, tick if isinstance(tick, int) else 0) - 1) // _PAGE * _PAGE
        earlier = steps[k] - 1 if k else None
        return payload.dumps({"rows": rows(k), "earlier": earlier, "later": later(k)})

    line = component_route.offer(opening.current(), f"ledger-{name}", turn)
    show_steps(name, doc, columns, rows(0), above, later(0), line)
