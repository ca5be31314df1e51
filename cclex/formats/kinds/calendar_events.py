"""The events of an iCalendar file, as icalendar parses them, each with its line."""

import re
import textwrap
import threading
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted

_SINGLE = ("DTSTART", "DTEND", "DURATION", "RECURRENCE-ID", "UID", "SEQUENCE")
_TIMES = ("DTSTART", "DTEND", "DURATION", "RECURRENCE-ID", "RRULE", "RDATE", "EXDATE")
# A fault in any other property, such as an attendee, has no bearing on the graph.
_NEEDED = re.compile(
    rf"(?i)(?:{'|'.join(_SINGLE + _TIMES)}|BEGIN|END|SUMMARY|LOCATION|STATUS|TRANSP|EXRULE"
    r"|TZ[A-Z]+|X-WR-TIMEZONE)(?![\w-])"
)
_FOLD_IN_LETTER = re.compile(rb"(\r?\n[ \t])([\x80-\xbf]+)")
_ZONE_RULE = re.compile(
    r"(?i)RRULE:(?:(?:FREQ=YEARLY|INTERVAL=1|BY(?:HOUR|MINUTE|SECOND)=\d+"
    r"|(?:BY(?:MONTH|DAY|MONTHDAY|YEARDAY|SETPOS)|UNTIL|COUNT|WKST)=[-+\w,]{1,40})(?:;|$))+"
)
_PARSING = threading.Lock()


class Event(NamedTuple):
    line: int
    fields: Any  # an icalendar.Event

    def text(self, key: str) -> str:
        value = self.fields.get(key, "")
        return str(value[0] if isinstance(value, list) else value)

    @property
    def title(self) -> str:
        """The subject of a sentence."""
        name = self.text("SUMMARY")
        return f"The event {quoted(name) + ' ' if name else ''}on line {self.line}"

    @property
    def is_cancelled(self) -> bool:
        return self.text("STATUS").upper() == "CANCELLED"


def with_whole_letters(data: bytes) -> bytes:
    """A calendar may fold a line between the bytes of a letter. The fold is moved after it."""
    is_calendar = re.match(rb"(?i)(?:\xef\xbb\xbf)?\s*BEGIN:VCALENDAR", data)
    return _FOLD_IN_LETTER.sub(rb"\2\1", data) if is_calendar else data


def parse(source: InputFile) -> tuple[list[Event], str]:
    """The events, and the name of the time zone that the calendar gives as its own, if any."""
    from icalendar import Calendar  # Slow to import, and most files do not need it.
    from icalendar.timezone import tzp

    lines = list(_needed_lines(source))
    starts = [number for number, text in lines if text.upper() == "BEGIN:VEVENT"]
    limits.check_vertices(len(starts))
    try:
        with _PARSING, warnings.catch_warnings():
            tzp.use(tzp.name)  # Forgets the zones of earlier files, which may have the same names.
            warnings.simplefilter("ignore")  # An unknown time zone gets a doubt.
            content = "\r\n".join(text for _, text in lines).encode()
            calendars: Any = Calendar.from_ical(content, multiple=True)
        found = (fields for calendar in calendars for fields in calendar.walk("VEVENT"))
        events = [Event(*pair) for pair in zip(starts, found, strict=True)]
        zone = str(calendars[0].get("X-WR-TIMEZONE", "")) if calendars else ""
    except Exception:  # icalendar raises errors of many types for a damaged file.
        raise FormatError(
            "The iCalendar file is damaged or cut off. Export the calendar again."
        ) from None
    for event in events:
        _check(source, event)
    if any(calendar.walk("VTODO") for calendar in calendars):
        source.note("tasks", "The calendar's tasks were left out, as they are not events.")
    return events, zone


def _needed_lines(source: InputFile) -> Iterator[tuple[int, str]]:
    is_in_zone = False
    for number, parts in _folded_lines(source):
        # Only in a name can a space before a fold be part of the value.
        is_name = parts[0].upper().startswith(("SUMMARY", "LOCATION"))
        text = "".join(parts if is_name or "TZID" in parts[0] else map(str.rstrip, parts)).rstrip()
        if text.upper() in ("BEGIN:VTIMEZONE", "END:VTIMEZONE"):
            is_in_zone = text.upper().startswith("BEGIN")
        if is_in_zone and re.match(r"(?i)(?:R|EX)RULE", text) and not _ZONE_RULE.fullmatch(text):
            raise FormatError(
                "The time zone changes its clocks by a rule that is not a yearly one. Export the "
                "calendar in UTC.",
                number,
            )
        if _NEEDED.match(text):
            yield number, text


def _folded_lines(source: InputFile) -> list[tuple[int, list[str]]]:
    """A line that starts with a space continues the one above."""
    source.check_lines()
    lines: list[tuple[int, list[str]]] = []
    for number, line in enumerate(textwrap.dedent(source.text).split("\n"), 1):
        if lines and line.startswith((" ", "\t")):
            lines[-1][1].append(line[1:])
        elif line:
            lines.append((number, [line.lstrip()]))
    return lines


def _check(source: InputFile, event: Event) -> None:
    for key in _SINGLE:
        if isinstance(event.fields.get(key), list):
            raise FormatError(
                f"The event has more than one {key}, which iCalendar does not allow. Give each "
                "occurrence an event of its own.",
                event.line,
            )
    for key, _ in event.fields.errors:
        if key is None or key.upper() in _TIMES:
            raise FormatError(
                f"The event has a damaged {key or 'line'}. Correct it, or export the calendar "
                "again.",
                event.line,
            )
    for value in filter(None, map(event.fields.get, ("DTSTART", "DTEND"))):
        if (stated := value.params.get("TZID")) and not getattr(value.dt, "tzinfo", True):
            source.caution(
                "unknown-zone",
                f"The time zone {quoted(stated)} is not known and was ignored. If other events are "
                "in other zones, export the calendar in UTC.",
            )
