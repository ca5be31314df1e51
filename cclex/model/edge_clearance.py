"""Moves vertices off other vertices' edges, since a line behind a vertex looks like two edges."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from cclex.model.layout import Array, Box, Point

Edges: TypeAlias = Sequence[tuple[int, int]]

_MOST_VERTICES, _MOST_EDGES = 32, 72  # a panel has no room to clear a larger graph
_CLEARANCE = 26  # from the centre of a round chip, whose radius is 16, to a line
_ENOUGH = 24  # a nudge aims a little past this
_ROUNDS = 8
_TURNS = np.linspace(0, 2 * np.pi, 12, endpoint=False)
# Staying comes first and the short moves next, so that they win a tie.
_MOVES = np.array(
    [(0, 0), *((r * np.cos(t), r * np.sin(t)) for r in (6, 14, 26, 44) for t in _TURNS)]
)


def is_sparse(edges: Edges) -> bool:
    """Whether the edges are few enough for each to be followed past the vertices."""
    return len(edges) <= _MOST_EDGES


def moved_clear_of_edges(
    points: Sequence[Point], edges: Edges, cell: float, rooms: Sequence[Box] = ()
) -> tuple[Point, ...]:
    """Moves the points a little to clear the edges, without bringing them closer together.

    Each point stays in its own one of `rooms`, or else within the drawing.
    """
    if len(points) > _MOST_VERTICES or not edges or not is_sparse(edges):
        return tuple(points)
    xy, ends, chip = np.array(points, dtype=float), np.array(edges), np.array((cell + 4, 36))
    within = np.array(rooms or [Box(*xy.min(axis=0), *np.ptp(xy, axis=0))] * len(xy))
    low, high = within[:, :2], within[:, :2] + within[:, 2:]
    unit = np.array((1 + (cell / 2 - 16) / _CLEARANCE, 1))  # in which a wide chip is about round
    apart = np.abs((xy[:, None] - xy) / chip).max(axis=2)
    least = apart[~np.eye(len(xy), dtype=bool)].min()
    for _ in range(_ROUNDS):
        before = xy.copy()
        vertices, crossing = np.nonzero(_gaps(xy / unit, ends) < _CLEARANCE)
        for v in np.union1d(vertices, ends[crossing]).tolist():
            spots = (xy[v] + _MOVES * unit).round().clip(low[v], high[v])
            spots[0] = xy[v]
            cost = _cost(xy / unit, ends, v, spots / unit)
            apart = np.abs((spots[:, None] - np.delete(xy, v, axis=0)) / chip).max(axis=2)
            xy[v] = spots[np.where(apart.min(axis=1) >= least, cost, np.inf).argmin()]
        if (xy == before).all():
            break
    return tuple((x, y) for x, y in xy.tolist())


def unobstructed(points: Sequence[Point], edges: Edges) -> bool:
    """Whether each edge passes clear of the round vertices that are not its ends."""
    return bool(_gaps(np.array(points, dtype=float), np.array(edges)).min() >= _ENOUGH)


def _gaps(xy: Array, ends: NDArray[np.int_]) -> Array:
    gaps = _distance(xy[:, None], xy[ends[:, 0]], xy[ends[:, 1]])
    gaps[ends.T, np.arange(len(ends))] = np.inf
    return gaps


def _cost(xy: Array, ends: NDArray[np.int_], v: int, spots: Array) -> Array:
    """For each spot, how far `v` there is in the way of edges, and others in the way of its own."""
    is_own = (ends == v).any(axis=1)
    others, near = ends[~is_own], ends[is_own].sum(axis=1) - v
    to_theirs = _distance(spots[:, None], xy[others[:, 0]], xy[others[:, 1]])
    to_own = _distance(xy[:, None], spots[:, None, None], xy[near])
    to_own[:, v] = to_own[:, near, np.arange(len(near))] = np.inf
    gaps = np.hstack([to_theirs, to_own.reshape(len(spots), -1)])
    return np.asarray(((_CLEARANCE - gaps).clip(0) ** 2).sum(axis=1))


def _distance(point: Array, start: Array, end: Array) -> Array:
    """To the segment. The points are taken as complex numbers, which is quickest."""
    p, a, b = (z[..., 0] + 1j * z[..., 1] for z in (point, start, end))
    along, offset = b - a, p - a
    share = (offset * along.conj()).real / np.maximum(np.abs(along) ** 2, 1e-9)
    return np.asarray(np.abs(offset - share.clip(0, 1) * along))
