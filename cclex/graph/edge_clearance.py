"""Moves vertices off other vertices' edges, since a line behind a vertex looks like two edges."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from cclex.graph.layout import Array, Box, Point

Edges: TypeAlias = Sequence[tuple[int, int]]

_MOST_VERTICES, _MOST_EDGES = 32, 72  # a panel has no room to clear a larger graph
_CLEARANCE = 26  # from the centre of a round chip, whose radius is 16, to a line
_ENOUGH = 24  # the least distance that counts as clear; moves aim for the larger _CLEARANCE
_ROUNDS = 8
_TURNS = np.linspace(0, 2 * np.pi, 12, endpoint=False)
# The moves to try for a vertex. No move is first and short moves are next, so that they win a tie.
_MOVES = np.array(
    [(0, 0), *((r * np.cos(t), r * np.sin(t)) for r in (6, 14, 26, 44) for t in _TURNS)]
)


def is_sparse(edges: Edges) -> bool:
    """Whether the edges are few enough for each to be followed past the vertices."""
    return len(edges) <= _MOST_EDGES


def moved_clear_of_edges(
    points: Sequence[Point], edges: Edges, cell: float, rooms: Sequence[Box] = ()
) -> tuple[Point, ...]:
    """The points, moved a little off the edges, with no two closer than the closest were before.

    `cell` is a vertex's width. Point v stays in `rooms[v]`, or with no `rooms` in the drawing's
    bounding box. A large graph's points are returned unchanged.
    """
    if len(points) > _MOST_VERTICES or not edges or not is_sparse(edges):
        return tuple(points)
    xy, ends, chip = np.array(points, dtype=float), np.array(edges), np.array((cell + 4, 36))
    within = np.array(rooms or [Box(*xy.min(axis=0), *np.ptp(xy, axis=0))] * len(xy))
    low, high = within[:, :2], within[:, :2] + within[:, 2:]
    unit = np.array((1 + (cell / 2 - 16) / _CLEARANCE, 1))  # scales x so that a chip is round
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
    """A penalty for putting `v` at each of `spots`.

    It grows as v comes too near other edges, and as other vertices come too near v's edges.
    """
    is_own = (ends == v).any(axis=1)
    others, near = ends[~is_own], ends[is_own].sum(axis=1) - v
    to_theirs = _distance(spots[:, None], xy[others[:, 0]], xy[others[:, 1]])
    to_own = _distance(xy[:, None], spots[:, None, None], xy[near])
    to_own[:, v] = to_own[:, near, np.arange(len(near))] = np.inf
    gaps = np.hstack([to_theirs, to_own.reshape(len(spots), -1)])
    return np.asarray(((_CLEARANCE - gaps).clip(0) ** 2).sum(axis=1))


def _distance(point: Array, start: Array, end: Array) -> Array:
    """The distance from `point` to the segment from `start` to `end`, for arrays of each.

    The points are converted to complex numbers, which is quickest.
    """
    p, a, b = (z[..., 0] + 1j * z[..., 1] for z in (point, start, end))
    along, offset = b - a, p - a
    share = (offset * along.conj()).real / np.maximum(np.abs(along) ** 2, 1e-9)
    return np.asarray(np.abs(offset - share.clip(0, 1) * along))
