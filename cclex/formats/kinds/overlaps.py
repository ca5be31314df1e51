"""Joins the rows of a timetable or a calendar whose meetings overlap."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterator
from itertools import filterfalse
from typing import Protocol

from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.origin_data import Intervals, Scale
from cclex.formats.kinds.schedule import Piece
from cclex.vertex_names import count

_STEPS_PER_EDGE = 10


class Timeline(Protocol):
    """`wraps` is how many of the pieces only continue another past the end of a day or a week."""

    pieces: list[Piece]
    scale: Scale
    wraps: int
    shown_zone: str


def join(source: InputFile, builder: GraphBuilder, schedule: Timeline, is_closed: bool) -> None:
    n, axes = len(builder.index), _axes(schedule)
    in_order = [piece for pieces in axes for piece in pieces]
    meets_once = len({piece.vertex for piece in in_order}) == len(in_order)
    touch = None
    for one, other in _clashes(axes):
        builder.arc(one.vertex, other.vertex)
        if one.span[0] < one.span[1] == other.span[0] < other.span[1]:
            touch = touch or (one, other)
    is_interval_graph = meets_once and len(builder.tails) == _count_overlaps(axes)
    if touch and source.options.touching is None and is_closed:
        first, second = (_line_and_name(piece, builder) for piece in touch)
        touching = f"Line {first} ends just as line {second} starts."
        if _are_times_of_day(schedule, builder):
            source.fact("touching-times", touching)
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
        spans = tuple(piece.span for piece in schedule.pieces)
        builder.origin = Intervals(schedule.scale, spans, schedule.shown_zone)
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


def _are_times_of_day(schedule: Timeline, builder: GraphBuilder) -> bool:
    """Plain numbers count too if the rows have names and lie in a day, as `Maths,9,10` does."""
    if schedule.scale != "numbers":
        return True
    hours = (end[0] for piece in schedule.pieces for end in piece.span)
    return any(builder.labels.values()) and all(7 <= hour <= 24 for hour in hours)


def _line_and_name(piece: Piece, builder: GraphBuilder) -> str:
    name = builder.labels.get(piece.vertex)
    return f"{piece.line}, {quoted(name)}," if name else str(piece.line)


def _axes(schedule: Timeline) -> list[list[Piece]]:
    axes: defaultdict[Hashable, list[Piece]] = defaultdict(list)
    for piece in schedule.pieces:
        axes[piece.axis].append(piece)
    return [sorted(pieces, key=lambda piece: piece.span[0]) for pieces in axes.values()]


def _reaches(pieces: list[Piece]) -> list[int]:
    """For each piece, how many start before it is over."""
    starts = [piece.span[0] for piece in pieces]
    return [bisect_right(starts, piece.span[1]) for piece in pieces]


def _count_overlaps(axes: list[list[Piece]]) -> int:
    return sum(reach - i for pieces in axes for i, reach in enumerate(_reaches(pieces), 1))


def _clashes(axes: list[list[Piece]]) -> Iterator[tuple[Piece, Piece]]:
    """For each edge, two meetings that overlap, with the one that starts earlier first."""
    every = [piece for pieces in axes for piece in pieces]
    if len({p.vertex for p in every}) < len(every) or len({p.weeks for p in every}) > 1:
        yield from _first_clashes(axes)
        return
    limits.check_edges(_count_overlaps(axes))  # Here each overlap is an edge.
    for pieces in axes:
        for i, reach in enumerate(_reaches(pieces)):
            for other in pieces[i + 1 : reach]:
                yield pieces[i], other


def _first_clashes(axes: list[list[Piece]]) -> Iterator[tuple[Piece, Piece]]:
    """Two rows may overlap every week, and are still one edge.

    The rows that are running at once in the same weeks are a clique, so the limit on edges keeps
    them few. Only the number of different ranges of weeks needs a limit of its own.
    """
    met: defaultdict[int, set[int]] = defaultdict(set)
    found, steps, most_steps = 0, 0, max(_STEPS_PER_EDGE * limits.current().edges, 100_000)
    for pieces in axes:
        running: defaultdict[range, dict[int, Piece]] = defaultdict(dict)
        by_end = sorted(pieces, key=lambda piece: piece.span[1], reverse=True)
        for piece in pieces:
            while by_end[-1].span[1] < piece.span[0]:
                over = by_end.pop()
                if running[over.weeks].get(over.vertex) is over:
                    del running[over.weeks][over.vertex]
                if not running[over.weeks]:
                    del running[over.weeks]
            if (steps := steps + len(running) - 1) > most_steps:
                raise limits.TooLargeError(
                    "The table has too many meetings at the same times in different weeks to "
                    "compare them all. Give a smaller part of it."
                )
            known, own = met[piece.vertex], piece.weeks
            known.add(piece.vertex)
            for weeks, rows in running.items():
                if weeks.start < own.stop and own.start < weeks.stop:
                    for v in filterfalse(known.__contains__, rows):
                        known.add(v)
                        met[v].add(piece.vertex)
                        limits.check_edges(found := found + 1)
                        yield rows[v], piece
            if running[own].setdefault(piece.vertex, piece).span[1] < piece.span[1]:
                running[own][piece.vertex] = piece


def edges(schedule: Timeline) -> set[frozenset[int]]:
    return {frozenset((one.vertex, other.vertex)) for one, other in _clashes(_axes(schedule))}
