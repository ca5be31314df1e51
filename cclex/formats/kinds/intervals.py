"""The graph of a table of intervals: two rows are adjacent when they share a point."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.cells.datetimes import DAY_AND_MONTH, WEEK, moment
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number, number
from cclex.formats.kinds import overlaps
from cclex.formats.kinds.schedule import Schedule
from cclex.formats.kinds.timetable_entries import Entry, entries
from cclex.formats.rows import merged_names
from cclex.formats.rows.interval_text import is_bed
from cclex.formats.rows.table_rows import Roles, Row, Rows, joined
from cclex.formats.tables.edge_column_titles import TOTAL
from cclex.vertex_names import count

_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
# It looks like a space, so it must not tell two names, days or terms apart.
_NO_BREAK_SPACE = re.compile(r"[\xa0\u2007\u202f]")
_UNIT = re.compile(r"min|hour|day|week|sec|(?<![a-z])(?:hrs?|h|d)(?![a-z])")


def build(source: InputFile, rows: Rows, body: list[Row], roles: Roles) -> GraphBuilder:
    """Each row is one vertex, even if it meets several times or shares its name with another."""
    roles = defaultdict(list, roles)
    found = entries(source, rows, body, roles)
    owners: Sequence[int] = range(len(body))
    merged = merged_names.further_meetings(source, rows, body, roles["name"])
    if rows.further_meetings or merged or any(entry.days for entry in found):
        owners = _owners(source, body, roles, rows.further_meetings | merged)
        found = [entry._replace(vertex=owners[entry.vertex]) for entry in found]
    _check_notation(source, found)
    unit = None
    if roles["duration"] and not roles["end"] and not roles["span"]:
        unit = _unit(source, rows.title(roles["duration"][0]), found)
        source.note("durations", "Each interval ends at its start plus its length.")
    is_open = source.options.touching is False
    if not rows.header and not source.options.columns and is_bed(source, body[0][1]):
        source.note(
            "bed",
            "The file was read as BED, so an interval does not include its end, and intervals on "
            "different chromosomes never overlap.",
        )
        is_open = not source.options.touching
    builder = GraphBuilder()
    builder.rows, builder.given, builder.name_columns = body, rows.body, roles["name"]
    builder.is_timetable = True
    for vertex, (_, cells) in zip(owners, body, strict=True):
        if vertex == len(builder.index):
            builder.declare(vertex + 1, joined(cells, roles["name"]))
    if len(set(builder.labels.values())) < len(builder.labels):
        source.note(
            "shared-names", "Some rows share a name. Each of them is still a vertex of its own."
        )

    def schedule(told: InputFile, day_first: bool) -> Schedule:
        return Schedule(told, found, unit, is_open, day_first)

    # An end that is open by its bracket is the user's own choice, but not that of a whole day.
    marks = (end for entry in found for end in entry.meeting[:2] if ":" not in end)
    is_closed = not is_open and not any(end[:1] == "(" or end[-1:] == ")" for end in marks)
    chosen = schedule(source, _is_day_first(source, found, schedule))
    long = sum(
        piece.span[1][0] > piece.span[0][0] + 4 * WEEK
        for piece in chosen.pieces
        if chosen.scale == "dates"
    )
    if (
        2 * long > len(body)
        and (roles["start"][1:] or roles["day"])
        and ":" in found[0].meeting.end
    ):
        source.caution(
            "long-rows",
            "Most rows were taken to last for weeks without a break. If they meet on certain "
            "weekdays, give the role day to the column of weekdays.",
        )
    if is_closed:
        source.fact("closed-ends", "The ends of the intervals are part of them.")
    overlaps.join(source, builder, chosen, is_closed)
    return builder


def data_rows(rows: Rows, roles: Roles) -> list[Row]:
    """Without a count of the rows at the top, repeats of the header, totals and headings."""
    if rows.further_meetings:  # JSON has no such rows, and the places must not shift.
        every = [(line, _with_plain_spaces(cells)) for line, cells in rows]
        limits.check_vertices(len(every) - len(rows.further_meetings))
        return every
    body, used = [], [k for role in roles if role not in ("day", "group") for k in roles[role]]
    for line, cells in rows:
        is_heading = sum(map(bool, cells)) == 1 and len(cells) > 3
        is_heading = is_heading and not any(cells[k] for k in used)
        if not is_heading and cells != rows.header and not TOTAL.fullmatch(cells[0]):
            body.append((line, _with_plain_spaces(cells)))
            limits.check_vertices(len(body) - 1)
    return body[1:] if body and [*filter(None, body[0][1])] == [str(len(body) - 1)] else body


def _with_plain_spaces(cells: list[str]) -> list[str]:
    """Other cells are passed on as they are, so that a merged cell is still known as one."""
    return [_NO_BREAK_SPACE.sub(" ", c) if _NO_BREAK_SPACE.search(c) else c for c in cells]


def _owners(source: InputFile, body: list[Row], roles: Roles, further: frozenset[int]) -> list[int]:
    """The vertex of each row. A row that is blank up to its day or time continues the row above."""
    first = min(k for role in ("start", "span", "day") for k in roles[role])
    can_continue = bool(roles["name"]) and max(roles["name"]) < first
    owners: list[int] = []
    continued = []
    for place, (line, cells) in enumerate(body):
        is_continuation = can_continue and bool(owners) and not any(cells[:first])
        is_same = is_continuation or place in further
        owners.append(owners[-1] if is_same else owners[-1] + 1 if owners else 0)
        if is_continuation:
            continued.append(line)
    if further and not source.is_zip:
        source.note(
            "listed-meetings",
            "Each meeting in a list is a row, and the rows of one list are one vertex.",
        )
    if continued:
        source.caution(
            "nameless-row",
            f"{source.quote(continued[0])} has no name, so it was read as a further meeting of the "
            f"row above it. The table has {count(len(continued), 'such row')}. Give a name to "
            "any that should be a vertex of its own.",
        )
    return owners


def _unit(source: InputFile, title: str, found: list[Entry]) -> str:
    """That of durations which are bare numbers: from their title, or else from their sizes."""
    if named := _UNIT.search(title.lower()):
        return named[0][0]
    sizes = [size for entry in found if (size := number(entry.meeting.end)) is not None]
    start = moment(found[0].meeting.start) or moment(found[0].meeting.start, False)
    if not sizes or start is None or start.scale == "numbers":
        return ""
    unit = "days" if start.extent else "minutes" if max(sizes) > 12 else "hours"
    source.caution(
        "duration-unit",
        f"The durations in the column {title} have no unit, and were read as {unit}. If that is "
        "wrong, put the unit in the title, as in Duration (hours).",
    )
    return unit[0]


def _check_notation(source: InputFile, found: list[Entry]) -> None:
    """1,200 is 1.2 or 1200. The other numbers may settle which, or show that both are used."""
    cells = [(entry.line, end) for entry in found for end in entry.meeting[:2]]
    commas, points = ([c for c in cells if mark in c[1] and is_number(c[1])] for mark in ",.")
    if commas and (points or all(_GROUPED.fullmatch(cell) for _, cell in commas)):
        line, cell = next((c for c in commas + points if _GROUPED.fullmatch(c[1])), (0, ""))
        if cell:
            raise FormatError(
                f"In {quoted(cell)} the comma or point may separate either thousands or decimals. "
                "Write the numbers with a decimal point and no other mark, as in 1200.5.",
                line,
            )
    is_grouped = points and all(_GROUPED.fullmatch(cell) for _, cell in points)
    if is_grouped and not source.is_zip and ";" in source.text:
        source.caution(
            "decimal-point",
            f"In {quoted(points[0][1])} the point was read as a decimal point. If it separates "
            "thousands, remove it from the numbers.",
        )


def _is_day_first(
    source: InputFile, found: list[Entry], schedule: Callable[[InputFile, bool], Schedule]
) -> bool:
    """01/02/2024 has two meanings. Both are tried, and the doubt is raised only if it matters."""
    texts = [(entry.line, text) for entry in found for text in (*entry.meeting[:2], *entry.days)]
    line = next((line for line, text in texts if DAY_AND_MONTH.search(text)), None)
    if source.options.day_first is not None or line is None:
        return source.options.day_first is not False
    readings, failures = {}, []
    for day_first in (True, False):
        try:
            readings[day_first] = schedule(InputFile(source), day_first)
        except FormatError as error:
            failures.append(error)
    if not readings:
        # The fault to report is one under the order in which more of the dates can be read.
        legible = [sum(bool(moment(text, order)) for _, text in texts) for order in (True, False)]
        raise max(zip(legible, failures, strict=True), key=lambda f: (f[0], f[1].line or 0))[1]
    fitting = [order for order in readings if readings[order].dates_count] or list(readings)
    if len(fitting) == 1:
        source.note(
            "date-order",
            f"The dates were read with the {'day' if fitting[0] else 'month'} first, as only that "
            "fits them all.",
        )
    elif overlaps.edges(readings[True]) == overlaps.edges(readings[False]):
        source.note(
            "either-date-order",
            "The dates were read with the day first. Reading the month first gives the same graph.",
        )
    else:
        source.doubt(
            "guessed-date-order",
            f"{source.quote(line)} was read with the day before the month, so that 01/02 is 1 "
            "February. No date in the file settles which comes first, and it changes which rows "
            "overlap.",
            "Read the month first",
            day_first=False,
        )
    return fitting[0]
