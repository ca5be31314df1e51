"""Which two of some like columns are a start and an end, by their titles or their order."""

from collections.abc import Sequence

from cclex.formats.roles.time_profiles import (
    TimeProfile,
    read_moment,
)


def share_in_order(first: TimeProfile, second: TimeProfile) -> float:
    """The share of the rows in which the first column is not after the second."""
    pairs = [
        (read_moment(a), read_moment(b)) for a, b in zip(first.cells, second.cells, strict=True)
    ]
    ordered = [a.value <= b.value for a, b in pairs if a and b]
    return sum(ordered) / max(len(ordered), 1)


def titled_ends(columns: Sequence[TimeProfile], second: str = "end") -> list[TimeProfile]:
    """The columns titled as are Start and End, if there are both."""
    starts = [column for column in columns if "start" in column.hints]
    ends = [column for column in columns if second in column.hints and column not in starts[:1]]
    return [starts[0], ends[0]] if starts and ends else []


def start_and_end(columns: Sequence[TimeProfile]) -> list[TimeProfile]:
    """Start and End by their titles, or else the first two. A train departs before it arrives."""
    pair = (
        titled_ends(columns) or [column for column in columns if "length" not in column.hints][:2]
    )
    if len(pair) < 2:
        return []
    may_swap = "arrival" in pair[0].hints or (pair[0].holds == "dates" and not titled_ends(pair))
    return (
        pair[::-1]
        if may_swap and share_in_order(*pair) < 0.5 < share_in_order(*pair[::-1])
        else pair
    )
