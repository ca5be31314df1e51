"""Cells that hold both ends of an interval, perhaps with days, and perhaps several times over."""

import re
from functools import lru_cache
from typing import NamedTuple

from cclex.formats.cells.datetimes import MERIDIEM, clock, moment
from cclex.formats.cells.weekdays import weekdays

LONGEST_CELL = 1000  # characters; the search for a span in a longer one would take too long
_DASHES = [
    re.compile(pattern)
    for pattern in (
        r"\s*[–—~～〜]\s*|\s(?:-|to|bis|until)\s",
        r"(?<=\d)/(?=\d{4}-)",
        r"(?<=[\w.])-",
    )
]
_WEEKS = re.compile(r"(?i)week|alternate|\bodd\b|\beven\b")
_TIME = rf"(?:\d{{1,4}}(?:[:.h]\d\d(?::\d\d)?|h)?(?:{MERIDIEM})?|noon|midnight)"
_UNTIL = "a|às|até|hasta|tot|till?|until|do|до"
_TIMES = re.compile(
    rf"(?i)(?:(?<![\d:./-])|(?<=[a-z]-))({_TIME})\s*(?:[-–—~～〜]|to|bis|à|(?<=\s)(?:{_UNTIL})\s)\s*"
    rf"({_TIME})(?: ?(?:uhr|hr?s)\b\.?)?(?![\d:-]|[./]\d)"
)


class Meeting(NamedTuple):
    """The texts of two ends, of their `days`, and of whatever else stood beside them."""

    start: str
    end: str
    days: tuple[str, ...] = ()
    rest: str = ""


@lru_cache(maxsize=256)
def meetings(cell: str) -> tuple[Meeting, ...]:
    """Those in `1-3`, `5 May - 9 May`, `MWF 9:00-9:50` or `Mo 9-11; Th 2-4pm`. Else none."""
    # In `2026-01-05 09:00-11:00` the last time is an end, and no offset from UTC.
    times = re.search(r" (\d\d?:\d\d)-(\d\d:\d\d)$", cell)
    if any_moment(cell) and not (times and times[1].zfill(5) < times[2]):
        return ()
    ranges = [found for part in cell.split(";") if (found := date_or_number_range(part.strip()))]
    if len(ranges) == cell.count(";") + 1:
        return tuple(ranges)
    parts = _TIMES.split(cell) if len(cell) < LONGEST_CELL else [cell]
    gaps = [_days_and_rest(gap) for gap in parts[::3]]
    if gaps[-1][0] and not gaps[0][0]:  # The days follow their times.
        gaps = gaps[1:] + gaps[:1]
    spans: list[Meeting] = []
    for start, end, (days, rest) in zip(parts[1::3], parts[2::3], gaps, strict=False):
        days = days or (spans[-1].days if spans else ())
        rest = rest or " ".join((*gaps[-1][0], gaps[-1][1])).strip()
        spans.append(Meeting(*_completed(start, end), days, rest))
    return tuple(spans)


def any_moment(text: str) -> bool:
    return bool(moment(text) or moment(text, False))


def date_or_number_range(text: str) -> Meeting | None:
    if len(text) >= LONGEST_CELL:
        return None
    for dash in _DASHES:
        ends = [end.strip() for end in dash.split(text)]
        # In `Mon 9:00-10:00` and `9:00-10:00 Mon` the day belongs to both ends.
        shares_day = _TIMES.search(text) and any(re.fullmatch(f"(?i){_TIME}", e) for e in ends)
        if len(ends) == 2 and not shares_day and all(any_moment(e.rstrip(")")) for e in ends):
            return Meeting(ends[0], ends[1])
    return None


def _is_day(text: str) -> bool:
    start = (date_or_number_range(text) or Meeting(text, "")).start
    date = moment(start) or moment(start, False)
    return bool(weekdays(text) or (date and date.scale == "dates"))


def _days_and_rest(gap: str) -> tuple[tuple[str, ...], str]:
    if "|" in gap:  # Bars part the dates of the term, the weekdays, the times and the room.
        fields = [field.strip() for field in re.split(r"[|\n]", gap)]
        return tuple(filter(_is_day, fields)), " ".join(filter(_WEEKS.search, fields))
    words = re.sub(r"[()@\[\]'\"]|\b(?:and|at|from)\b", " ", gap).strip(" \n,;:/&-").split()
    for cut in range(len(words)):
        if _is_day(day := " ".join(words[cut:])):
            return (day,), " ".join(words[:cut])
    return (), " ".join(words)


def _completed(start: str, end: str) -> tuple[str, str]:
    """In 9-10:30 AM and 11:00-1:00 PM the start takes its half of the day from the end."""
    if re.search(f"(?i){MERIDIEM}$", end) and re.fullmatch(r"[\d:.]+", start):
        last = clock(end) or 0
        for half in ("pm", "am"):
            if (first := clock(start + half)) is not None and first <= last:
                return start + half, end
        return (start if clock(f"{start}pm") is None else f"{start}pm"), end
    if clock(start) is None and clock(end) is None:
        return start, end
    start, end = (f"{e}:00" if e.isdecimal() and len(e) < 3 else e for e in (start, end))
    return start, end
