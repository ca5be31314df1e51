"""What a graph was made from: intervals, a poset or a permutation.

In a graph's attributes, and so in a saved graph and a link, it is plain JSON under "origin". Its
lists "starts" and "ends", or "others", run beside its list "vertices".
"""

import re
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, TypeAlias, get_args

from cclex.errors import FormatError
from cclex.vertex_names import positions_of

# Times count seconds from midnight, a week's from Monday's, and dates from the start of 1970.
Scale: TypeAlias = Literal["numbers", "times", "week", "dates"]
# A value, and 1 or -1 at an open end, which lies just above or below that value.
End: TypeAlias = tuple[Decimal, int]
Span: TypeAlias = tuple[End, End]

_END = re.compile(r"(\(?)(-?(?:Infinity|\d{1,400}(?:\.\d{1,400})?(?:E[-+]\d{1,4})?))(\)?)")


@dataclass(frozen=True)
class Intervals:
    scale: Scale
    spans: tuple[Span, ...]  # of each vertex
    zone: str = ""  # that of the times, if some of them were written in another

    @property
    def order(self) -> tuple[int, ...]:
        return tuple(sorted(range(len(self.spans)), key=lambda v: self.spans[v][0]))


@dataclass(frozen=True)
class Poset:
    """Of two non-adjacent vertices, the one that is first in `order` is the lower."""

    order: tuple[int, ...]


@dataclass(frozen=True)
class Permutation:
    order: tuple[int, ...]
    base: tuple[int, ...]  # the order that it permutes


Origin: TypeAlias = Intervals | Poset | Permutation


def restricted(origin: Origin, kept: Sequence[int]) -> Origin:
    """That of the subgraph whose vertex i is `kept[i]`."""
    if isinstance(origin, Intervals):
        return Intervals(origin.scale, tuple(origin.spans[v] for v in kept), origin.zone)
    number = {v: i for i, v in enumerate(kept)}

    def within(order: Sequence[int]) -> tuple[int, ...]:
        return tuple(number[v] for v in order if v in number)

    if isinstance(origin, Poset):
        return Poset(within(origin.order))
    return Permutation(within(origin.order), within(origin.base))


def to_json(origin: Origin, vertices: Sequence[object]) -> dict[str, object]:
    if isinstance(origin, Intervals):
        return {
            "kind": "intervals",
            "scale": origin.scale,
            "vertices": list(vertices),
            "starts": [f"{'(' * abs(side)}{value}" for (value, side), _ in origin.spans],
            "ends": [f"{value}{')' * abs(side)}" for _, (value, side) in origin.spans],
            **({"zone": origin.zone} if origin.zone else {}),
        }
    order = [vertices[v] for v in origin.order]
    if isinstance(origin, Poset):
        return {"kind": "poset", "vertices": order}
    return {"kind": "permutation", "vertices": order, "others": [vertices[v] for v in origin.base]}


def from_json(value: object, index: dict[Hashable, int]) -> Origin:
    def order(listed: list[object]) -> tuple[int, ...]:
        return tuple(positions_of(map(_hashable, listed), index, "The origin"))

    match value:
        case {"kind": "poset", "vertices": list(vertices)}:
            return Poset(order(vertices))
        case {"kind": "permutation", "vertices": list(vertices), "others": list(others)}:
            return Permutation(order(vertices), order(others))
        case {
            "kind": "intervals",
            "scale": scale,
            "vertices": list(vertices),
            "starts": list(starts),
            "ends": list(ends),
            **rest,
        } if scale in get_args(Scale) and len(vertices) == len(starts) == len(ends):
            pairs = zip(map(_end, starts), map(_end, ends), strict=True)
            spans = dict(zip(order(vertices), pairs, strict=True))
            if all(low <= high for low, high in spans.values()):
                zone = str(rest.get("zone", ""))[:60]
                return Intervals(scale, tuple(spans[v] for v in range(len(spans))), zone)
    raise FormatError(
        "The saved graph's origin (the data it was made from) is not a table of intervals, a "
        'poset or a permutation. Correct or remove the key "origin".'
    )


def of_graph(about: Mapping[str, object], index: dict[Hashable, int]) -> Origin | None:
    """From a graph's attributes. None also if its vertices have changed since it was read."""
    try:
        return from_json(about["origin"], index) if "origin" in about else None
    except ValueError:
        return None


def _hashable(value: object) -> Hashable:
    return tuple(map(_hashable, value)) if isinstance(value, list) else value


def _end(text: object) -> End:
    if not isinstance(text, str) or not (found := _END.fullmatch(text)):
        raise FormatError(
            'An end of an interval in the origin is not a number in quotes. Write it as in "9.5".'
        )
    return Decimal(found[2]), len(found[1]) - len(found[3])
