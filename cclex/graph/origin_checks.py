"""Checks that the user's intervals, permutation or poset still match the graph; formats values."""

import datetime
from bisect import bisect_right
from collections.abc import Sequence
from decimal import Decimal

from cclex.engine.adjacency_lists import Adjacency, inverse
from cclex.engine.umbrella import find_umbrella
from cclex.formats.common.origin_data import Intervals, Origin, Permutation, Poset, Scale

DAY = 86_400
WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_EPOCH = datetime.datetime(1970, 1, 1)


def noun(origin: Origin) -> str:
    return {Intervals: "intervals", Poset: "poset", Permutation: "permutation"}[type(origin)]


def agrees(origin: Origin, adjacency: Adjacency) -> bool:
    """Whether the intervals, permutation or poset `origin` gives exactly the graph's edges.

    For a poset, it checks only that the poset's order is umbrella-free in the graph.
    """
    order = origin.order
    if find_umbrella(adjacency, order):
        return False
    place = inverse(order)
    later = [[u for u in adjacency[v] if place[u] > place[v]] for v in order]
    if isinstance(origin, Intervals):
        starts = [origin.spans[v][0] for v in order]
        reaches = (bisect_right(starts, origin.spans[v][1]) for v in order)
        return all(
            len(row) == reach - i - 1 and all(place[u] < reach for u in row)
            for i, (row, reach) in enumerate(zip(later, reaches, strict=True))
        )
    if isinstance(origin, Permutation):
        # Between the two orders, a vertex must swap with each of its neighbours and no others.
        rank = inverse(origin.base)
        return all(
            rank[v] == i + 2 * len(row) - len(adjacency[v]) and all(rank[u] < rank[v] for u in row)
            for i, (v, row) in enumerate(zip(order, later, strict=True))
        )
    return True


def runs_along(origin: Origin, adjacency: Adjacency, sigma: Sequence[int]) -> bool:
    """Whether sigma puts each two non-adjacent vertices in the user's own order."""

    def ahead(order: Sequence[int]) -> list[int]:
        place = inverse(order)
        return [place[v] - sum(place[u] < place[v] for u in row) for v, row in enumerate(adjacency)]

    # Two acyclic orientations of the non-edges with equal in-degrees are equal.
    return ahead(origin.order) == ahead(sigma)


def written(value: Decimal | float, scale: Scale) -> str:
    number = Decimal(str(value))
    if not number.is_finite():
        return "∞" if number > 0 else "−∞"
    if scale == "numbers" or abs(number) > 2.5e11 or number < -6.2e10:
        plain = abs(number.adjusted()) < 16
        return f"{number.normalize():{'f' if plain else 'g'}}".replace("-", "−")
    days, seconds = divmod(round(number), DAY)
    clock = f"{seconds // 3600}:{seconds // 60 % 60:02}"
    if seconds % 60:
        clock += f":{seconds % 60:02}"
    if scale == "times":
        return clock
    if scale == "week":
        return f"{WEEKDAYS[days % 7]} {clock}"
    date = (_EPOCH + datetime.timedelta(days)).date()
    return f"{date} {clock}" if seconds else str(date)


def span_text(origin: Intervals, v: int) -> str:
    start, end = (written(value, origin.scale) for value, _ in origin.spans[v])
    day, space, clock = end.partition(" ")
    if space and start.startswith(f"{day} "):
        end = clock
    text = f"{start}–{end}" if origin.scale in ("times", "week") else f"{start} to {end}"
    return with_zone(text, origin)


def with_zone(text: str, origin: Intervals) -> str:
    return f"{text} ({origin.zone})" if origin.zone else text
