"""A grid of days and times with a class in each cell, rewritten so that each row is one meeting."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from cclex.formats import limits
from cclex.formats.cells.datetimes import clock
from cclex.formats.cells.merged import Merged, are_one_cell
from cclex.formats.cells.time_spans import any_moment, meetings
from cclex.formats.cells.weekdays import folded, weekdays
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number
from cclex.formats.roles.time_profiles import looks_like_time
from cclex.formats.rows.table_rows import Rows

_LONGEST_BREAK = 20 * 60  # seconds between two slots of one class


class _Class(NamedTuple):
    """A cell, or a run of cells. `first` and `last` are the times of its first and last slots."""

    line: int
    column: int
    name: str
    day: str
    first: str
    last: str

    @property
    def time(self) -> str:
        if self.first == self.last:
            return self.first
        return f"{_ends(self.first)[0]} - {_ends(self.last)[1]}"


def is_day(cell: str) -> bool:
    """`Monday` or `2 March 2026`. One or two letters may be anything, such as a room."""
    if not 2 < len(cell) < 60 or is_number(cell):
        return False
    return len(weekdays(cell)) == 1 or any_moment(f"{cell} 0:00")


def is_time(cell: str) -> bool:
    return looks_like_time(cell) and (clock(cell) is not None or bool(meetings(cell)))


def _mostly(rule: Callable[[str], bool], cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell][:20]
    return 2 * sum(map(rule, filled)) > len(filled)


def from_grid(source: InputFile, rows: Rows) -> Rows | None:
    """Days along the top, times down the side and a class in each cell; or the other way round."""
    header = (rows.header or [])[:50]
    for is_top, is_side in ((is_day, is_time), (is_time, is_day)):
        top = {k: title for k, title in enumerate(header) if is_top(title)}
        others = [k for k in range(len(header)) if k not in top] if len(top) > 1 else []
        side = [k for k in others if _mostly(is_side, rows.column(k))]
        inside = [cells[k] for _, cells in rows.sample for k in top if cells[k]] if side else []
        # Times or marks such as Y inside the grid belong to a table with one class on each row.
        if _mostly(lambda cell: not re.fullmatch(r"(?i).|yes|no|true|false", cell), inside) and (
            not _mostly(looks_like_time, inside)
        ):
            source.note(
                "grid", "The table is a grid of days and times. Each class in it became a row."
            )
            top = _with_untitled(source, rows, top, [k for k in others if k not in side])
            days_on_top = is_top is is_day
            cells = _cells(source, rows, top, side[:2], days_on_top)
            body = [
                (c.line, [" ".join(c.name.split()), *(c.day, c.time)[:: 1 if days_on_top else -1]])
                for c in _classes(source, cells, days_on_top)
            ]
            return Rows(["Name", "Day", "Time"] if days_on_top else ["Name", "Time", "Day"], body)
    return None


def _with_untitled(
    source: InputFile, rows: Rows, top: dict[int, str], spare: list[int]
) -> dict[int, str]:
    """Saved as CSV, a `Monday` that is merged across two columns leaves the second untitled."""
    top = dict(top)
    for k in spare:
        if k - 1 in top and rows.header and not rows.header[k] and any(rows.column(k)):
            top[k] = top[k - 1]
            source.caution(
                "title-from-left",
                f"Column {k + 1} has no title, so it was read as a further column for "
                f"{quoted(top[k])}, as under a merged cell. If that is wrong, give it a title.",
            )
    return dict(sorted(top.items()))


def _cells(
    source: InputFile, rows: Rows, top: dict[int, str], side: list[int], days_on_top: bool
) -> Iterator[_Class]:
    """Two columns at the side are a start and an end, or a weekday and its date."""
    place, borrowed = "", None
    for line, cells in rows:
        if ends := [cells[k] for k in side if cells[k]]:
            place = ends[0]
            if ends[1:] and all(clock(end) is not None for end in ends):
                place = type(place)("-".join(ends))  # It is merged if its start is.
        elif place and any(cells[k] for k in top):
            borrowed = borrowed or (line, cells)
        for k, title in top.items():
            day, time = (title, place) if days_on_top else (place, title)
            yield _Class(line, k, cells[k], day, time, time)
    if borrowed:
        source.caution(
            "place-from-above",
            f"{source.quote(*borrowed)} has no {'time' if days_on_top else 'day'}, so it was given "
            "that of the row above it, as was every such row. If that is wrong, fill it in.",
        )


def _classes(source: InputFile, cells: Iterator[_Class], days_on_top: bool) -> list[_Class]:
    """A class lasts for as many slots as its cell is merged over, or as repeat its name."""
    found: list[_Class] = []
    running: dict[int, int] = {}  # for each lane of the grid, the place in `found` of its class
    repeated = None
    for cell in cells:
        lane = cell.column if days_on_top else cell.line
        before = found[running[lane]] if lane in running else None
        if not re.search(r"\w", cell.name):
            running.pop(lane, None)
        elif before and are_one_cell(before.name, cell.name):
            found[running[lane]] = before._replace(last=cell.last)
        elif before and _are_alike(before.name, cell.name) and _adjoin(before.last, cell.first):
            found[running[lane]] = before._replace(name=cell.name, last=cell.last)
            repeated = repeated or cell
        else:
            running[lane] = len(found)
            found.append(cell)
            limits.check_vertices(len(found))
    if repeated:
        source.caution(
            "repeated-class",
            f"{quoted(repeated.name)} on line {repeated.line} has the same name as the slot before "
            "it, so the two cells were read as one class, as were all such cells. If they are two "
            "classes, give them different names.",
        )
    # A cell that is merged across two lanes of one day is still one class.
    once = {(id(c.name), c.day) if isinstance(c.name, Merged) else c: c for c in reversed(found)}
    _doubt_shared_slots(source, found := sorted(once.values()))
    return found


def _doubt_shared_slots(source: InputFile, found: list[_Class]) -> None:
    """Under a merged day or time, the second cell of a slot often holds the room of the first."""
    slots: dict[tuple[str, str], _Class] = {}
    for one in found:
        other = slots.setdefault((one.day, one.time), one)
        if other is not one and Merged in (type(one.day), type(one.first)):
            source.caution(
                "shared-slot",
                f"{quoted(other.name)} and {quoted(one.name)} on line {one.line} share a merged "
                "day or time, and were read as two classes that meet at once. If one is a room or "
                "a teacher, delete all such cells.",
            )
            return


def _are_alike(one: str, other: str) -> bool:
    return folded(one).rstrip(".").split() == folded(other).rstrip(".").split()


def _ends(slot: str) -> tuple[str, str]:
    spans = meetings(slot)
    return (spans[0].start, spans[-1].end) if spans else (slot, slot)


def _adjoin(earlier: str, later: str) -> bool:
    """Whether at most a short break parts two slots. A slot with no end lasts until the next."""
    first, last = _ends(earlier)
    end, start = clock(last), clock(_ends(later)[0])
    if end is None or start is None:
        return False
    return end < start if first == last else 0 <= start - end <= _LONGEST_BREAK
