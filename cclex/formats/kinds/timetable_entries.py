"""The cells of a timetable, gathered by their roles into the texts of each meeting."""

import re
import unicodedata
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.cells.datetimes import HOUR, UNSET, clock, moment, with_colon, with_dashes
from cclex.formats.cells.time_spans import Meeting, any_moment, meetings
from cclex.formats.cells.weekdays import coded_weekdays, days_in_header, weekdays
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.roles.time_profiles import title_hints
from cclex.formats.rows.table_rows import Roles, Row, Rows
from cclex.vertex_names import count

_DAY_NAMES = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_NO = ("", "n", "no", "0", "false", "-", "nein", "non", "null")
_ALL_DAY = re.compile(r"(?i)(?:all|whole|full)[- ]?day|ganzt(?:ägig|ags)")
# Written so that the end is also a duration, and so that neither says which clock the table uses.
_WHOLE_DAY = Meeting("0h00", "23h59")
_BARE_CLOCK = re.compile(r"\d\d?:\d\d(?::00)?")


class Entry(NamedTuple):
    """One meeting of a row. With a duration, that stands in the place of its end."""

    vertex: int
    line: int
    meeting: Meeting
    days: tuple[str, ...]
    group: tuple[str, ...]


def entries(source: InputFile, rows: Rows, body: Sequence[Row], roles: Roles) -> list[Entry]:
    headed = _days_of_columns(rows, roles)
    if not headed:
        body = _with_days_filled_down(source, _with_named_days(source, body, roles), roles)
    found: list[Entry] = []
    unset = []
    are_paired = len(roles["span"]) > 1 and all(k - 1 in roles["day"] for k in roles["span"])
    paired = roles["span"] if are_paired else []  # Day 1, Time 1, Day 2, Time 2
    of_whole_row = [k for k in roles["day"] if k + 1 not in paired]
    for v, (line, cells) in enumerate(body):
        days = [
            headed.get(k) or with_dashes(cells[k]) or _composed(cells[k])
            for k in of_whole_row
            if cells[k] and not (k in headed and cells[k].lower() in _NO)
        ]
        group = tuple(_composed(cells[k]).casefold() for k in roles["group"])
        if any(map(UNSET.fullmatch, days)):
            own = []
        elif roles["span"]:
            own_days = {k: cells[k - 1] for k in paired} or headed
            spans = [(own_days.get(k, ""), cells[k]) for k in roles["span"]]
            own = _in_spans(spans, bool(days or paired))
        else:
            own = _between_ends(cells, roles, days)
        if not own:
            unset.append(line)
        for meeting, its_days in _on_days(source, own, days):
            if roles["day"] and not its_days and not any_moment(meeting.start + " 0:00"):
                raise FormatError(
                    "The row has a time but no day. Fill in its day, even if it is the same as on "
                    "the row above.",
                    line,
                )
            found.append(Entry(v, line, meeting, its_days, group))
        limits.check_parts(2 * len(found), "ends of intervals")
    if not found:
        raise FormatError(
            "The table has no intervals: no row has a start and an end. Fill in the times, or "
            "give the roles start and end to the columns that hold them."
        )
    if unset:
        source.caution(
            "no-set-time",
            f"{source.quote(unset[0])} has no set time, and so overlaps nothing. The table has "
            f"{count(len(unset), 'such row')}. Fill in the day and the times of any that should "
            "count.",
        )
    _doubt_days(source, found)
    if roles["span"]:
        _doubt_spans(source, found, "period" in title_hints(rows, roles["span"][0]))
    is_length = bool(roles["duration"]) and not roles["end"]
    return _with_afternoons(source, _with_colons(source, found, is_length), is_length)


def _composed(label: str) -> str:
    """An accent may be a character of its own. That must not tell two days or terms apart."""
    return unicodedata.normalize("NFC", label)


def _with_named_days(source: InputFile, body: Sequence[Row], roles: Roles) -> Sequence[Row]:
    """`1,3,5`, `135`, `1010100` and `YNYNYNN` are Monday, Wednesday and Friday."""
    for k in roles["day"]:
        given = {cells[k] for _, cells in body if cells[k] and not UNSET.fullmatch(cells[k])}
        if coded := coded_weekdays(given):
            names = {
                cell: " ".join(_DAY_NAMES[day] for day in coded[cell]) or "-" for cell in coded
            }
            example = max(sorted(names), key=lambda cell: len(names[cell]))
            source.note(
                "day-letters", f"Days such as {quoted(example)} were read as {names[example]}."
            )
            body = [(n, [*c[:k], names.get(c[k], c[k]), *c[k + 1 :]]) for n, c in body]
    return body


def _with_days_filled_down(source: InputFile, body: Sequence[Row], roles: Roles) -> Sequence[Row]:
    """A spreadsheet exports a merged cell as one day and then blanks, so no day comes twice."""
    time = min(roles["start"] + roles["span"])
    for k in roles["day"]:
        given = [cells[k] for _, cells in body if cells[k]]
        gaps = sum(not cells[k] and cells[time][:1].isdecimal() for _, cells in body)
        is_merged = k < time and 2 * gaps >= len(given) > 1
        if is_merged and body[0][1][k] and len(set(given)) == len(given):
            line = next(line for line, cells in body if not cells[k])
            source.caution(
                "day-from-above",
                f"{source.quote(line)} has no day, so it was given the day of the row above it, "
                "as was every such row. If that is wrong, fill in the days.",
            )
            day = ""
            body = [(n, [*row[:k], day := row[k] or day, *row[k + 1 :]]) for n, row in body]
    return body


def _days_of_columns(rows: Rows, roles: Roles) -> dict[int, str]:
    """The columns that stand for one day, as do those titled `MON_DAY` or `2026-03-02`."""
    titles = {k: rows.header[k] for k in (*roles["day"], *roles["span"])} if rows.header else {}
    # Thứ, above several different days, is the Vietnamese for "weekday" and not for Thursday.
    if len(days := roles["day"]) == 1 and len({*map(str.lower, rows.column(days[0]))} - {*_NO}) > 1:
        titles.pop(days[0], None)
    headed = {k: _DAY_NAMES[day] for k, day in days_in_header(titles).items()}
    return headed | {k: day for k, day in titles.items() if k in roles["span"] and any_moment(day)}


def _doubt_spans(source: InputFile, found: list[Entry], is_titled_period: bool) -> None:
    """`9:00` lacks an end, but the period `1` does not. `9:00-9:50 odd weeks` has unread words."""
    starts = {entry.meeting.start for entry in found}
    are_numbered = "1" in starts and all(map(str.isdecimal, starts))
    if is_titled_period and are_numbered and any(entry.days for entry in found):
        source.note("periods", "The numbers were read as the periods of each day.")
    elif all(entry.meeting.start == entry.meeting.end for entry in found):
        source.caution(
            "no-ends",
            "The rows have no end times, so only those that start together overlap. To find the "
            "other overlaps, add a column of end times or of durations.",
        )
    elif alone := next((e for e in found if e.meeting.start == e.meeting.end), None):
        source.caution(
            "one-moment",
            f"{source.quote(alone.line)} gives only one moment, {quoted(alone.meeting.start)}, so "
            "it overlaps only what is going on at that moment. Add its end if it lasts longer.",
        )
    if beside := next((entry for entry in found if entry.meeting.rest), None):
        source.caution(
            "words-beside-times",
            f"{source.quote(beside.line)} has {quoted(beside.meeting.rest)} beside its times, "
            "which was ignored. If it says when the row meets, move it to a column of its own and "
            "give that column the role day or group.",
        )


def _doubt_days(source: InputFile, found: list[Entry]) -> None:
    for day in sorted({day for entry in found for day in entry.days}):
        if re.fullmatch(r"(?i)(?:m|mo|mon) ?- ?(?:w|we|wed)|(?:t|tu|tue) ?- ?(?:r|th|thu)", day):
            source.caution(
                "day-range",
                f"The days {quoted(day)} were read as a range of three days. If only two days are "
                "meant, put a comma between them.",
            )
        elif re.fullmatch("(?=...)1?2?3?4?5?6?7?", day):
            source.caution(
                "day-digits",
                f"{quoted(day)} was read as the name of one day. If each digit stands for a "
                "weekday, write the days as letters, as in MWF.",
            )


def _in_spans(spans: list[tuple[str, str]], has_days: bool) -> list[Meeting]:
    """Each cell comes with the day of its own column, if that has one."""
    return [
        meeting._replace(days=(day,)) if day and not meeting.days else meeting
        for day, span in spans
        if span and not UNSET.fullmatch(day) and not UNSET.fullmatch(span)
        for meeting in meetings(span) or [_without_two_ends(span, has_days)]
    ]


def _without_two_ends(cell: str, has_days: bool) -> Meeting:
    """`All day`, or one moment such as `9:00`. Anything else gets no end, and is refused later."""
    if _ALL_DAY.fullmatch(cell):
        return _WHOLE_DAY
    return Meeting(cell, cell if has_days or ":" in cell or clock(cell) else "")


def _between_ends(cells: list[str], roles: Roles, days: list[str]) -> list[Meeting]:
    """`9:00,10:30` is one meeting, `TBA,TBA` is none, and a date alone takes its whole day."""
    ends = [[cells[k] for k in ks] for ks in (roles["start"], roles["end"] or roles["duration"])]
    if len(ends[0]) == 1 and _ALL_DAY.fullmatch(ends[0][0]):
        return [_WHOLE_DAY]
    if any(map(UNSET.fullmatch, ends[0])):
        return []
    start, end = (_joined(parts) for parts in ends)
    if not roles["end"]:  # Five days after 20260130 is not 20260135.
        start = with_dashes(start) or start
    if len(ends[1]) > 1 and all(re.search(r" (?:12:00(:00)? AM|0?0:00)$", e) for e in (start, end)):
        end += ")" if start != end else ""  # Outlook's whole days run from midnight to midnight.
    if not start and not end:
        is_dated = len(days) == len(roles["day"]) == 1 and any_moment(days[0] + " 0:00")
        return [Meeting("0:00", "24:00)")] if is_dated and not weekdays(days[0]) else []
    is_placeholder = (
        start == end and roles["day"] and not any(map(weekdays, days)) and clock(end) == 0
    )
    return [] if is_placeholder else [Meeting(start, end)]


def _joined(parts: list[str]) -> str:
    """A date and a time. Beside a date, 0930 can only be a time, and a date's midnight is idle."""
    if len(parts) > 1:
        parts = [
            with_colon(p) or with_dashes(p) or re.sub(r"(?<=\d)[ T]00:00:00$", "", p) for p in parts
        ]
    return " ".join(filter(None, parts))


def _on_days(
    source: InputFile, own: list[Meeting], days: list[str]
) -> Iterator[tuple[Meeting, tuple[str, ...]]]:
    """Several spans beside as many weekdays are one for each. Otherwise each is on every day."""
    pattern = [day for text in days for day in weekdays(text)]
    others = [text for text in days if not weekdays(text)]
    if len(own) == len(pattern) > 1 and not any(meeting.days for meeting in own):
        own = [m._replace(days=(_DAY_NAMES[day],)) for m, day in zip(own, pattern, strict=True)]
        source.caution(
            "span-for-each-day",
            "A row has as many spans of time as weekdays, so they were read as one for each day, "
            "in order. If that is wrong, write the days before each span, as in MW 9:00-9:50; F "
            "14:00-16:00.",
        )
    for meeting in own:
        yield meeting, (*meeting.days, *others) if meeting.days else tuple(days)


def _ends(found: list[Entry], is_length: bool) -> set[str]:
    starts = {entry.meeting.start for entry in found}
    return starts if is_length else starts | {entry.meeting.end for entry in found}


def _retimed(found: list[Entry], times: Mapping[str, str], is_length: bool) -> list[Entry]:
    def changed(meeting: Meeting) -> Meeting:
        end = meeting.end if is_length else times.get(meeting.end, meeting.end)
        return meeting._replace(start=times.get(meeting.start, meeting.start), end=end)

    return [entry._replace(meeting=changed(entry.meeting)) for entry in found]


def _with_colons(source: InputFile, found: list[Entry], is_length: bool) -> list[Entry]:
    """0930 and 9.30 are times beside days or other times, or where one has a leading zero."""
    ends = _ends(found, is_length)
    numbers = [end for end in ends if (m := moment(end)) and m.scale == "numbers"]
    times = {end: time for end in numbers if (time := with_colon(end))}
    has_days = any(entry.days for entry in found)
    if has_days and (any("." in end for end in times) or any(map(_runs_backwards, found))):
        times |= {end: f"{end}:00" for end in numbers if end.isdecimal() and len(end) < 3}
    is_sure = has_days or len(numbers) < len(ends) or any(re.match(r"0\d", end) for end in times)
    is_sure |= is_length and any(re.search("[a-z:]", entry.meeting.end) for entry in found)
    if not (is_sure and 0 < len(times) == len(numbers)):
        return found
    source.note(
        "numbers-as-times", f"Numbers such as {quoted(min(times))} were read as times of day."
    )
    return _retimed(found, times, is_length)


def _runs_backwards(entry: Entry) -> bool:
    start, end = moment(entry.meeting.start), moment(entry.meeting.end)
    return bool(start and end and start.scale == end.scale and end.value < start.value)


def _with_afternoons(source: InputFile, found: list[Entry], is_length: bool) -> list[Entry]:
    """A table with 11:30 to 1:00 and no hour past 12 has left out its PM."""
    ends = _ends(found, is_length)
    hours = {end: (clock(end) or 0) // HOUR for end in ends if _BARE_CLOCK.fullmatch(end)}
    early = {end: f"{end} PM" for end, hour in hours.items() if hour < 7}
    if not early or not all(1 <= hour <= 12 for hour in hours.values()):
        return found
    rows = [entry for entry in found if early.keys() & entry.meeting[:2]]
    # One such row in a table with no days may as well be a slip of the pen.
    is_shown = not is_length and any(map(_runs_backwards, rows)) and (rows[1:] or rows[0].days)
    is_likely = any(re.search(r"(?i)\d\s*p", end) for end in ends) or (
        is_length and 12 in hours.values()
    )
    if not (is_shown or is_likely):
        return found
    text = (
        "Times from 1:00 to 6:59 with no AM or PM were taken to be in the afternoon. Add AM to "
        "any that are in the morning."
    )
    is_clear = is_shown and not any(hours.get(e.meeting.start) in (6, 7) for e in found)
    (source.note if is_clear else source.caution)("afternoon-hours", text)
    found = _retimed(found, early, is_length)
    return found if is_length else [_with_evening(entry, hours) for entry in found]


def _with_evening(entry: Entry, bare_times: Container[str]) -> Entry:
    """What starts at `6:00 PM` and ends at `8:30` ends in the evening."""
    if entry.meeting.end in bare_times and _runs_backwards(entry):
        return entry._replace(meeting=entry.meeting._replace(end=f"{entry.meeting.end} PM"))
    return entry
