"""The pictures that the user edits: the graph, and the data that it was made from.

The browser has the camera, so a picture is given in its own coordinates.
"""

from decimal import Decimal
from functools import lru_cache
from itertools import pairwise

from cclex.engine.adjacency_lists import from_edges, inverse
from cclex.engine.labels_and_classes import order_classes, partition_classes
from cclex.formats.common.origin_data import Intervals, Permutation, Poset
from cclex.graph import hasse, origin_checks
from cclex.graph.document import Document
from cclex.scenes.pictures import hasse_picture
from cclex.scenes.pictures.interval_bars import axis_ticks

Json = dict[str, object]

_MOST_BARS = 300
_MOST_LINES = 300
_WIDTH = 760  # the width in pixels that ticks and rows are planned for
_CLOCK_STEPS = (1, 60, 300, 900, 1800, 3600, origin_checks.DAY)


def graph_picture(doc: Document) -> Json:
    """`spots` are [vertex, x, y], and `lines` are pairs of indices into the spots."""
    picture: Json = {
        "kind": "graph",
        "spots": [(v, x, y) for v, (x, y) in enumerate(doc.drawing)],
        "lines": doc.edges,
    }
    if (repair := doc.repair) and not repair.complemented:
        picture["dashed"] = repair.added
        if repair.left_out and repair.original.playable:
            picture |= _left_out(doc, repair.original)
    return picture


def _left_out(doc: Document, original: Document) -> Json:
    """The vertices that a repair left out, as further spots with their edges."""
    spot = {vertex: v for v, vertex in enumerate(doc.vertices)}
    gone = [v for v, vertex in enumerate(original.vertices) if vertex not in spot]
    spot |= {original.vertices[v]: doc.n + k for k, v in enumerate(gone)}
    pairs = ([spot[original.vertices[v]] for v in edge] for edge in original.edges)
    return {
        "ghosts": [(original.short_names[v], *original.drawing[v]) for v in gone],
        "ghostLines": [pair for pair in pairs if max(pair) >= doc.n],
    }


def data_picture(doc: Document) -> Json | None:
    """The user's own intervals, permutation or poset, unless there are too many to edit by hand."""
    match origin := doc.origin:
        case Intervals() if doc.n <= _MOST_BARS:
            return _bars(origin)
        case Permutation() if doc.n <= _MOST_LINES:
            return _crossings(origin)
        case Poset() if doc.n <= hasse_picture.MOST:
            return _hasse(doc.edges, origin.order, 104 if doc.has_short_names else doc.cell + 24)
    return None


def _bars(origin: Intervals) -> Json:
    ends = [end for span in origin.spans for end, _ in span if end.is_finite()]
    low, high = min(ends, default=Decimal(0)), max(ends, default=Decimal(10))
    length = high - low or Decimal(1)
    step = _step(origin, ends, length)
    margin = max(step, length / 12)
    low, high = low - margin, high + margin
    return {
        "kind": "intervals",
        "order": origin.order,
        "bars": [
            (str(start), str(end), origin_checks.span_text(origin, v))
            for v, ((start, _), (end, _)) in enumerate(origin.spans)
        ],
        "axis": {
            "low": float(max(low, Decimal("-1e300"))),
            "high": float(min(high, Decimal("1e300"))),
            "step": float(min(step, Decimal("1e300"))),
            "ticks": [
                (str(value), text) for value, text in axis_ticks(low, high, origin.scale, 480)
            ],
        },
    }


def _step(origin: Intervals, ends: list[Decimal], length: Decimal) -> Decimal:
    """How far a bar moves at a time: a round amount, and a whole day if all ends are dates."""
    if origin.scale == "numbers":
        step = Decimal(1).scaleb((length / 8).adjusted())
        is_whole = all(end == end.to_integral_value() for end in ends)
        return max(step, Decimal(1)) if is_whole else step
    if origin.scale == "dates" and all(float(end) % origin_checks.DAY == 0 for end in ends):
        return Decimal(origin_checks.DAY)
    return Decimal(next((step for step in _CLOCK_STEPS if length / step <= 100), _CLOCK_STEPS[-1]))


def _crossings(origin: Permutation) -> Json:
    n = len(origin.order)
    height = max(260, 24 * n)
    rows = ((inverse(origin.base), 0), (inverse(origin.order), height))
    return {
        "kind": "permutation",
        "spots": [(v, 60 * places[v], y) for places, y in rows for v in range(n)],
        "lines": [(v, n + v) for v in range(n)],
    }


@lru_cache(32)
def _hasse(edges: tuple[tuple[int, int], ...], order: tuple[int, ...], width: int) -> Json:
    """A line that crosses a row bends there, at a spot whose vertex is -1."""
    n = len(order)
    adjacency = from_edges(n, edges)
    layers = order_classes(partition_classes(adjacency, order), order)
    diagram = hasse.diagram(layers, hasse.covers(adjacency, order), [width] * n, _WIDTH)
    y = {v: 70 * k for k, row in enumerate(diagram.rows) for v in row}
    return {
        "kind": "poset",
        "spots": [(v if v < n else -1, round(x), y[v]) for v, x in enumerate(diagram.xs)],
        "lines": [piece for line in diagram.lines for piece in pairwise(line)],
    }
