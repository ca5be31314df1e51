"""Cells that hold both ends of an interval, perhaps with days, and perhaps several times over."""

import re
from functools import lru_cache
from typing import NamedTuple

from cclex.formats.cells.datetimes import MERIDIEM, clock, moment
from cclex.formats.cells.weekdays import weekdays

_DASHES = [
    re.compile(pattern)
    for pattern in (r"\s*[–—~]\s*|\s(?:-|to|bis|until)\s", r"(?<=\d)/(?=\d{4}-)", r"(?<=[\w.])-")
]
_TIME = rf"(?:\d{{1,4}}(?:[:.h]\d\d(?::\d\d)?|h)?(?:{MERIDIEM})?|noon|midnight)"
_TIMES = re.compile(
    rf"(?i)(?<![\d:./-])({_TIME})\s*(?:[-–—~]|to|bis|à)\s*({_TIME})(?: ?uhr)?(?![\d:-]|[./]\d)"
)


class Meeting(NamedTuple):
    """The texts of two ends, of their `day`, and of whatever else stood beside them."""

    start: str
    end: str
    day: str = ""
    rest: str = ""


@lru_cache(maxsize=4096)
def meetings(cell: str) -> tuple[Meeting, ...]:
    """Those in `1-3`, `5 May - 9 May`, `MWF 9:00-9:50` or `Mo 9-11; Th 2-4pm`. Else none."""
    if any_moment(cell):
        return ()
    ranges = [found for part in cell.split(";") if (found := date_or_number_range(part.strip()))]
    if len(ranges) == cell.count(";") + 1:
        return tuple(ranges)
    parts = _TIMES.split(cell) if len(cell) < 1000 else [cell]
    gaps = [_day_and_rest(gap) for gap in parts[::3]]
    if gaps[-1][0] and not gaps[0][0]:  # The days follow their times.
        gaps = gaps[1:] + gaps[:1]
    found_all, day = [], ""
    for start, end, (named, rest) in zip(parts[1::3], parts[2::3], gaps, strict=False):
        day = named or day
        rest = rest or " ".join(gaps[-1]).strip()
        found_all.append(Meeting(*_completed(start, end), day, rest))
    return tuple(found_all)


def any_moment(text: str) -> bool:
    return bool(moment(text) or moment(text, False))


def date_or_number_range(text: str) -> Meeting | None:
    for dash in _DASHES:
        ends = [end.strip() for end in dash.split(text)]
        if len(ends) == 2 and all(any_moment(end.removesuffix(")")) for end in ends):
            # In `Mon 9:00-10:00` and `Mar 2 9-11` the day is not part of the start alone.
            if not _TIMES.search(text) or not re.fullmatch(f"(?i){_TIME}", ends[1]):
                return Meeting(*ends)
    return None


def _day_and_rest(gap: str) -> tuple[str, str]:
    words = re.sub(r"[()@|]|\b(?:and|at|from)\b", " ", gap).strip(" \n,;:/&-").split()
    for cut in range(len(words)):
        day = " ".join(words[cut:])
        date = moment(day) or moment(day, False)
        if weekdays(day) or (date and date.scale == "dates"):
            return day, " ".join(words[:cut])
    return "", " ".join(words)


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
