"""Joins the rows of a timetable or a calendar whose meetings overlap."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterator

from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.origin_data import Intervals
from cclex.formats.kinds.schedule import Piece, Schedule
from cclex.vertex_names import count


def join(source: InputFile, builder: GraphBuilder, schedule: Schedule, is_closed: bool) -> None:
    n, axes = len(builder.index), _axes(schedule)
    in_order = [piece for pieces in axes for piece in pieces]
    meets_once = len({piece.vertex for piece in in_order}) == len(in_order)
    seen: set[tuple[int, int]] = set()
    touch, is_interval_graph = None, meets_once
    for one, other in _overlaps(axes):
        edge = min(one.vertex, other.vertex), max(one.vertex, other.vertex)
        if not _share_a_week(one, other):
            is_interval_graph = False
        elif edge[0] != edge[1] and edge not in seen:
            builder.arc(one.vertex, other.vertex)
            if not meets_once:
                seen.add(edge)
            if one.span[0] < one.span[1] == other.span[0] < other.span[1]:
                touch = touch or (one, other)
    if touch and source.options.touching is None and is_closed:
        first, second = (_line_and_name(piece, builder) for piece in touch)
        touching = f"Line {first} ends just as line {second} starts."
        if _are_times_of_day(schedule, builder):
            source.touching_times = touching
        source.doubt(
            "touching",
            f"{touching} Intervals that only touch were taken to overlap, so these two rows count "
            "as a clash.",
            "Do not count touching as overlapping",
            touching=False,
        )
    if is_interval_graph:
        sigma = dict.fromkeys([*(piece.vertex for piece in in_order), *range(n)])
        builder.orders["sigma"] = list(sigma)
    if is_interval_graph and len(axes) == 1 and len(in_order) == n:
        builder.origin = Intervals(schedule.scale, tuple(piece.span for piece in schedule.pieces))
    if not meets_once:
        source.note(
            "several-meetings",
            "A row that meets several times is one vertex, which is adjacent to every row that "
            "overlaps any of its meetings.",
        )
    touching = ", even if one only ends as the other starts" if is_closed else ""
    what = count(
        len(schedule.pieces) - schedule.wraps, "closed interval" if is_closed else "interval"
    )
    source.note(
        "intervals", f"It was read as {what}. Two rows are adjacent when they overlap{touching}."
    )


def _are_times_of_day(schedule: Schedule, builder: GraphBuilder) -> bool:
    """Plain numbers count too if the rows have names and lie in a day, as `Maths,9,10` does."""
    if schedule.scale != "numbers":
        return True
    hours = (end[0] for piece in schedule.pieces for end in piece.span)
    return any(builder.labels.values()) and all(7 <= hour <= 24 for hour in hours)


def _line_and_name(piece: Piece, builder: GraphBuilder) -> str:
    name = builder.labels.get(piece.vertex)
    return f"{piece.line}, {quoted(name)}," if name else str(piece.line)


def _axes(schedule: Schedule) -> list[list[Piece]]:
    axes: defaultdict[Hashable, list[Piece]] = defaultdict(list)
    for piece in schedule.pieces:
        axes[piece.axis].append(piece)
    return [sorted(pieces, key=lambda piece: piece.span[0]) for pieces in axes.values()]


def _overlaps(axes: list[list[Piece]]) -> Iterator[tuple[Piece, Piece]]:
    """Those on an axis are counted before any is given."""
    total = 0
    for pieces in axes:
        starts = [piece.span[0] for piece in pieces]
        reaches = [bisect_right(starts, piece.span[1]) for piece in pieces]
        limits.check_edges(total := total + sum(reach - i - 1 for i, reach in enumerate(reaches)))
        for i, reach in enumerate(reaches):
            for other in pieces[i + 1 : reach]:
                yield pieces[i], other


def _share_a_week(one: Piece, other: Piece) -> bool:
    return one.weeks.start < other.weeks.stop and other.weeks.start < one.weeks.stop


def edges(schedule: Schedule) -> set[frozenset[int]]:
    pairs = (pair for pair in _overlaps(_axes(schedule)) if _share_a_week(*pair))
    return {frozenset((one.vertex, other.vertex)) for one, other in pairs}
