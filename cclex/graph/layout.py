"""Positions for the vertices. All are deterministic, and y grows downward."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cclex.engine.adjacency_lists import Adjacency, components, induced
from cclex.engine.labels_and_classes import order_classes, partition_classes

Point: TypeAlias = tuple[float, float]
Array: TypeAlias = NDArray[np.float64]

_ASPECT = 2.0  # the width of the graph's panel, divided by its height
_STRESS_LIMIT = 400  # stress majorisation is quadratic in a component's size
_FARTHEST = 1e300  # beyond this, the distances between points would overflow
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


class Box(NamedTuple):
    x: float
    y: float
    w: float
    h: float


_PANEL = Box(0, 0, 660, 330)


def _coordinate(value: Any) -> float | None:
    """The finite number that `value` is or spells, or None. networkx reads yEd's as text."""
    try:
        number = float(value)
    except (TypeError, ValueError, OverflowError):
        return None
    if isinstance(value, bool) or not abs(number) <= _FARTHEST:
        return None
    return value if type(value) is int else number


def _point(given: tuple[object, object] | None) -> Point | None:
    x, y = map(_coordinate, given or (None, None))
    return None if x is None or y is None else (x, y)


def completed(given: Sequence[tuple[object, object] | None]) -> tuple[Point, ...] | None:
    """A file's coordinates, with the vertices that have no two numbers put in a row below.

    Returns None if there are no coordinates, or at most half as many distinct points as vertices.
    """
    points = [*map(_point, given)]
    known = [point for point in points if point is not None]
    if not known or 2 * len(set(known)) <= len(points) > 1:
        return None
    xs, ys = [x for x, _ in known], [y for _, y in known]
    pitch = (max(max(xs) - min(xs), max(ys) - min(ys)) or 1) / math.sqrt(len(points))
    spare = ((min(xs) + i * pitch, max(ys) + pitch) for i in range(len(points)))
    return tuple(point or next(spare) for point in points)


def computed(adjacency: Adjacency, sigma: Sequence[int] | None) -> list[Point]:
    """Positions in which distances resemble those in the graph, with components side by side.

    A large cocomparability graph is long and thin, so it is drawn class by class in winding rows.
    """
    if sigma is not None and len(adjacency) > _STRESS_LIMIT:
        return by_layer(order_classes(partition_classes(adjacency, sigma), sigma), 32, True)[0]
    parts = sorted(components(adjacency, range(len(adjacency))), key=len, reverse=True)
    lone = [part[0] for part in parts if len(part) == 1]
    parts = parts[: len(parts) - len(lone)]
    shapes = [_embed(induced(adjacency, part)) for part in parts]
    shapes = [shape / _typical_gap(shape) for shape in shapes]
    if lone:  # in one block, as tall as the largest component
        tallest = int(np.ptp(shapes[0][:, 1]) / 1.3) + 1 if shapes else 1
        down = max(tallest, math.ceil(math.sqrt(len(lone) / _ASPECT)))
        parts.append(lone)
        shapes.append(1.3 * np.array([divmod(i, down) for i in range(len(lone))], dtype=float))
    sizes = [(float(w) + 1.6, float(h) + 1.6) for w, h in (np.ptp(s, axis=0) for s in shapes)]
    points: list[Point] = [(0, 0)] * len(adjacency)
    for part, shape, box in zip(parts, shapes, _flow(sizes, _ASPECT), strict=True):
        for v, (x, y) in zip(part, (shape - shape.min(axis=0)).tolist(), strict=True):
            points[v] = (box.x + x, box.y + y)
    return points


def spaced(points: Sequence[Point], cell: float) -> tuple[Point, ...]:
    """The points, scaled so that a typical vertex of width `cell` clears its nearest neighbour."""
    if len(points) < 2:
        return tuple((0.0, 0.0) for _ in points)
    xy = np.array(points, dtype=float)
    xy /= np.abs(xy).max() or 1
    xy = (xy - xy.min(axis=0)) * (34 + 0.6 * cell) / _typical_gap(xy)
    return tuple((round(x), round(y)) for x, y in xy.tolist())


def packed(points: tuple[Point, ...], cell: float) -> tuple[Point, ...]:
    """The points, pushed apart if vertices would overlap when the drawing is fitted to a panel."""
    if clear(stretched(points, _PANEL, True), cell + 4, 36):
        return points
    return spaced(pushed_apart(stretched(points, _PANEL), cell + 10, 42, _PANEL) or points, cell)


def _typical_gap(xy: Array) -> float:
    """The lower quartile of the distances to the nearest other point, over a sample."""
    sample = xy[:: max(1, len(xy) // 200)]
    distances = np.hypot(sample[:, :1] - xy[:, 0], sample[:, 1:] - xy[:, 1])
    nearest = np.where(distances > 1e-9, distances, distances.max() or 1).min(axis=1)
    return float(np.quantile(nearest, 0.25))


def stretched(points: Sequence[Point], room: Box, keep_shape: bool = False) -> list[Point]:
    """The points, centred in `room` and scaled to fill it.

    With `keep_shape`, both axes get the same scale, which is at most 1.4.
    """
    if not points:
        return []
    xy, size = np.array(points, dtype=float), np.array((room.w, room.h))
    extent = np.ptp(xy, axis=0)
    scale = size / np.maximum(extent, 1e-9)
    xy = (xy - xy.min(axis=0) - extent / 2) * (min(*scale, 1.4) if keep_shape else scale) + size / 2
    return [(room.x + x, room.y + y) for x, y in xy.tolist()]


def clear(points: Sequence[Point], width: float, height: float) -> bool:
    """Whether vertices of this size, drawn at the points, do not overlap."""
    pairs = combinations(points, 2)
    return all(abs(p[0] - q[0]) >= width or abs(p[1] - q[1]) >= height for p, q in pairs)


def pushed_apart(
    points: Sequence[Point], width: float, height: float, room: Box
) -> list[Point] | None:
    """The points, pushed apart within `room` until no vertices overlap. None if that fails."""
    xy, size = np.array(points, dtype=float), np.array((width + 1, height + 1))
    xy += np.random.default_rng(0).normal(0, 0.5, xy.shape)
    for _ in range(200):
        apart = (xy[:, None] - xy[None]) / size
        depth = np.maximum(1.05 - np.abs(apart).max(axis=2, keepdims=True), 0)
        push = apart / np.maximum(np.abs(apart).max(axis=2, keepdims=True), 1e-9) * depth
        xy = np.clip(
            xy + 0.5 * push.sum(axis=1) * size, room[:2], (room.x + room.w, room.y + room.h)
        )
        if clear(moved := [(x, y) for x, y in xy.tolist()], width, height):
            return moved
    return None


def by_layer(
    classes: Sequence[Sequence[int]], cell: float, fold: bool = False
) -> tuple[list[Point], list[Box]]:
    """The vertices' positions and each class's box, with the classes side by side in rows.

    A class is a column, or a disc if it is large. With `fold`, every other row runs backwards.
    """
    shapes = [_points_of_class(len(members), cell) for members in classes]
    sizes = [(float(w) + cell + 44, float(h) + 84) for w, h in (np.ptp(s, axis=0) for s in shapes)]
    boxes = _flow(sizes, _ASPECT if len(classes) > 8 else math.inf, fold)
    return _placed(classes, shapes, boxes, (0, 10), 1, 84), [_inset(box, 12, 6) for box in boxes]


def as_poset(classes: Sequence[Sequence[int]], cell: float) -> tuple[list[Point], list[Box]]:
    """The vertices' positions and each class's box, with a row for each class, the first on top.

    A tall poset continues in a further column.
    """
    shapes = []
    for members in classes:
        across = max(8, math.ceil(math.sqrt(2 * len(members))))
        spots = [(i % across * (cell + 62), i // across * 44) for i in range(len(members))]
        shapes.append(np.array(spots, dtype=float))
    sizes = [(float(h) + 62, float(w) + cell + 90) for w, h in (np.ptp(s, axis=0) for s in shapes)]
    turned = _flow(sizes, 1 / _ASPECT if len(classes) > 9 else math.inf)
    boxes = [Box(box.y, box.x, box.h, box.w) for box in turned]
    return _placed(classes, shapes, boxes, (14, 0), 0, cell + 90), [
        _inset(box, 6, 9) for box in boxes
    ]


def _inset(box: Box, dx: float, dy: float) -> Box:
    return Box(round(box.x + dx), round(box.y + dy), round(box.w - 2 * dx), round(box.h - 2 * dy))


def _placed(
    classes: Sequence[Sequence[int]],
    shapes: Sequence[Array],
    boxes: Sequence[Box],
    shift: Point,
    axis: int,
    least: float,
) -> list[Point]:
    """The vertices' positions, with each class's points (`shapes`) centred in its box.

    Where a box exceeds its shape by more than `least` along `axis`, the shape is moved off centre.
    """
    points: list[Point] = [(0, 0)] * sum(map(len, classes))
    for k, (members, shape, box) in enumerate(zip(classes, shapes, boxes, strict=True)):
        centred = shape - (shape.min(axis=0) + shape.max(axis=0)) / 2 + shift
        # Staggered where there is room, or a long edge would seem to end at a vertex in its way.
        spare = (box.w, box.h)[axis] - np.ptp(shape[:, axis]) - least
        centred[:, axis] += min(spare / 2, 60) * (0.35, -1, 0.8, -0.45, 1)[k % 5]
        for v, (x, y) in zip(members, centred.tolist(), strict=True):
            points[v] = (round(box.x + box.w / 2 + x), round(box.y + box.h / 2 + y))
    return points


def _points_of_class(size: int, cell: float) -> Array:
    i = np.arange(size, dtype=float)
    if size <= 6:
        # Bowed, or the edges of the clique would lie on one line.
        bow = np.sin(np.pi * i / (size - 1)) * 30 * (size - 2) if size > 2 else 0 * i
        return np.column_stack([bow, 62 * i])
    radius, angle = np.sqrt(i + 0.5), i * _GOLDEN_ANGLE
    return np.column_stack([(14 + cell / 2) * radius * np.cos(angle), 30 * radius * np.sin(angle)])


def _flow(sizes: Sequence[Point], aspect: float, fold: bool = False) -> list[Box]:
    """Boxes of these `sizes` in rows, so that the whole has about the width-to-height `aspect`.

    Each box is as tall as its row. With `fold`, every other row runs backwards.
    """
    if not sizes:
        return []

    def rows_within(width: float) -> list[list[Point]]:
        rows: list[list[Point]] = [[]]
        used = 0.0
        for size in sizes:
            if rows[-1] and used + size[0] > width:
                rows.append([])
                used = 0
            rows[-1].append(size)
            used += size[0]
        return rows

    def extent(rows: list[list[Point]]) -> float:
        height = sum(max(h for _, h in row) for row in rows)
        return max(max(sum(w for w, _ in row) for row in rows), height * aspect)

    rows = [list(sizes)]
    if math.isfinite(aspect):
        ideal = math.sqrt(aspect * sum(w * h for w, h in sizes))
        rows = min((rows_within(ideal * (1 + k / 8)) for k in range(12)), key=extent)
    width = max(sum(w for w, _ in row) for row in rows)
    boxes, y = [], 0.0
    for k, row in enumerate(rows):
        x, height = 0.0, max(h for _, h in row)
        for w, _ in row:
            boxes.append(Box(width - x - w if fold and k % 2 else x, y, w, height))
            x += w
        y += height
    return boxes


def _distances(adjacency: Adjacency, source: int) -> list[int]:
    distance = [-1] * len(adjacency)
    distance[source] = 0
    queue = [source]
    for v in queue:
        for u in adjacency[v]:
            if distance[u] < 0:
                distance[u] = distance[v] + 1
                queue.append(u)
    return distance


def _embed(adjacency: Adjacency) -> Array:
    """Positions for a connected graph, by pivot MDS (Brandes and Pich).

    Those of a small graph are then improved by stress majorisation.
    """
    n = len(adjacency)
    if n < 3:
        return np.array([(i, 0) for i in range(n)], dtype=float)
    sources = range(n) if n <= _STRESS_LIMIT else range(0, n, n // 30)
    d = np.array([_distances(adjacency, s) for s in sources], dtype=float).T
    squared = d**2
    centred = squared - squared.mean(axis=0) - squared.mean(axis=1)[:, None] + squared.mean()
    axes = np.linalg.svd(centred, full_matrices=False)
    xy: Array = axes.U[:, :2] * np.sqrt(axes.S[:2])
    # Twins have equal distances to all others, and would lie on one spot.
    xy = xy * d.max() / np.ptp(xy[:, 0]) + np.random.default_rng(0).normal(0, 0.15, (n, 2))
    if n <= _STRESS_LIMIT:
        # Edges between high-degree vertices are made longer, which opens up dense parts.
        room = np.array([len(row) for row in adjacency]) ** 0.25
        d *= (room[:, None] + room[None]) / 2
        weight = np.divide(1, d**2, out=np.zeros_like(d), where=d > 0)
        for _ in range(120):
            gaps = np.hypot(xy[:, :1] - xy[:, 0], xy[:, 1:] - xy[:, 1])
            push = weight * d / np.maximum(gaps, 1e-9)
            xy = (weight - push) @ xy + push.sum(axis=1, keepdims=True) * xy
            xy /= weight.sum(axis=1, keepdims=True)
        xy -= xy.mean(axis=0)
        xy = xy @ np.linalg.svd(xy, full_matrices=False).Vh.T / room.mean()
    return np.asarray(-xy if xy[0, 0] > 0 else xy, dtype=float)
