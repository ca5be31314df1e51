"""An iCalendar file as rows: one for each event, with all of its occurrences in one cell."""

import re
import warnings
from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from itertools import islice
from typing import Any

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.rows.table_rows import Rows
from cclex.vertex_names import count

_MOST_OCCURRENCES, _MOST_IN_ALL = 1000, 200_000
_PLAIN_RULE = {"FREQ", "INTERVAL", "UNTIL", "COUNT", "WKST"}


def recognise(source: InputFile) -> bool:
    return not source.is_zip and source.text.lstrip()[:15].upper() == "BEGIN:VCALENDAR"


def rows(source: InputFile) -> tuple[Rows, dict[str, list[int]]]:
    from icalendar import Calendar  # Slow to import, and most files do not need it.

    source.check_lines()
    lines = [number for number, text in source.lines() if text.upper() == "BEGIN:VEVENT"]
    limits.check_vertices(len(lines))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # An unknown time zone gets a doubt below.
            calendars: Any = Calendar.from_ical(source.text.strip().encode(), multiple=True)
            events = [event for calendar in calendars for event in calendar.walk("VEVENT")]
            body = list(_rows(source, list(zip(lines, events, strict=True))))
    except FormatError:
        raise
    except Exception:  # icalendar raises errors of many types for a damaged file.
        raise FormatError(
            "The iCalendar file is damaged or cut off. Export the calendar again."
        ) from None
    if not body:
        raise FormatError(
            "The iCalendar file has no events, or is cut off. Export the calendar again, for "
            "dates on which it has events."
        )
    return Rows(["Summary", "When", "Location"], body), {"name": [0], "span": [1]}


def _rows(source: InputFile, events: list[tuple[int, Any]]) -> Iterator[tuple[int, list[str]]]:
    """An occurrence that was moved is an event of its own in the file, and joins its series."""
    _refuse_repeated_ends(events)
    starts = [event.start for _, event in events if "DTSTART" in event]
    zone = next((s.tzinfo for s in starts if isinstance(s, datetime) and s.tzinfo), UTC)
    horizon = max((_aware(start, zone) for start in starts), default=datetime.now(UTC))
    series = {event.get("UID") for _, event in events if "RRULE" in event}
    moved: dict[str, list[Any]] = {}
    for _, event in events:
        if "RECURRENCE-ID" in event and event.get("UID") in series:
            moved.setdefault(event.get("UID"), []).append(event)
    total = 0
    for line, event in events:
        changes = moved.get(event.get("UID"), [])
        if changes and "RECURRENCE-ID" in event:
            continue
        if _is_cancelled(event):
            source.note("cancelled", "Cancelled events were left out.")
            continue
        spans = []
        if "DTSTART" in event:
            gone = {_aware(change["RECURRENCE-ID"].dt, zone) for change in changes}
            times = _starts(source, event, zone, horizon + timedelta(days=366))
            spans = [_span(event, start, zone) for start in times if start not in gone]
            spans += [
                _span(c, _aware(c.start, zone), zone) for c in changes if not _is_cancelled(c)
            ]
        if (total := total + len(spans)) > _MOST_IN_ALL:
            raise limits.TooLargeError(
                "The events of the calendar take place more often than the limit of "
                f"{_MOST_IN_ALL:,} occurrences. Export a shorter range of dates.",
                line,
            )
        limits.check_parts(2 * total, "ends of intervals")
        yield (
            line,
            [str(event.get("SUMMARY", "")), "; ".join(spans), str(event.get("LOCATION", ""))],
        )


def _refuse_repeated_ends(events: list[tuple[int, Any]]) -> None:
    for line, event in events:
        if any(isinstance(event.get(key), list) for key in ("DTSTART", "DTEND")):
            raise FormatError(
                "The event has more than one DTSTART or DTEND, which iCalendar does not allow. "
                "Give each occurrence an event of its own.",
                line,
            )


def _is_cancelled(event: Any) -> bool:
    return str(event.get("STATUS", "")).upper() == "CANCELLED"


def _aware(value: date, zone: tzinfo) -> datetime:
    """A whole day, or a time with no zone, is in the zone of the calendar's first event."""
    full = value if isinstance(value, datetime) else datetime.combine(value, time())
    return full if full.tzinfo else full.replace(tzinfo=zone)


def _span(event: Any, start: datetime, zone: tzinfo) -> str:
    first = _aware(event.start, zone)
    end = start + (_aware(event.end, zone) - first)
    is_whole_day = not isinstance(event.start, datetime)
    if is_whole_day:
        end = max(end, start + timedelta(days=1))
    return f"{start.isoformat(' ')} – {end.isoformat(' ')}{')' if is_whole_day else ''}"


def _starts(source: InputFile, event: Any, zone: tzinfo, horizon: datetime) -> list[datetime]:
    first, name = _aware(event.start, zone), quoted(event.get("SUMMARY", ""))
    if (stated := event["DTSTART"].params.get("TZID")) and not getattr(event.start, "tzinfo", True):
        source.caution(
            "unknown-zone",
            f"The event {name} is in the time zone {quoted(stated)}, which is not known and was "
            "ignored. If other events are in other zones, export the calendar in UTC.",
        )
    starts = {first, *(_aware(start, zone) for start, _ in event.rdates)}
    for rule in event.rrules:
        if not _is_followed(rule) or "EXRULE" in event:
            source.caution(
                "unread-rule",
                f"The event {name} repeats by a rule that is not read, so only its first "
                "occurrence counts. Export its occurrences as separate events to count them all.",
            )
            continue
        if "COUNT" not in rule and "UNTIL" not in rule:
            source.note(
                "endless-rule",
                "An event that repeats without end was followed until a year after the last event "
                "starts.",
            )
        found = list(islice(_occurrences(rule, first, horizon), _MOST_OCCURRENCES + 1))
        starts.update(found[:_MOST_OCCURRENCES])
        if len(found) > _MOST_OCCURRENCES:
            most = count(_MOST_OCCURRENCES, "occurrence")
            source.caution(
                "too-many-occurrences",
                f"Only the first {most} of the event {name} were read, so later overlaps are "
                "missing. Export a shorter range of dates.",
            )
    hours = {_aware(day, first.tzinfo or zone) for day in event.exdates}
    days = {day for day in event.exdates if not isinstance(day, datetime)}
    return sorted(start for start in starts if start not in hours and start.date() not in days)


def _is_followed(rule: Any) -> bool:
    """Other rules can make dateutil search for centuries for a date that never comes."""
    frequency, parts = rule.get("FREQ", [""])[0], set(rule) - _PLAIN_RULE
    if rule.get("INTERVAL", [1])[0] < 1:
        return False
    if frequency == "WEEKLY" or (frequency == "DAILY" and "INTERVAL" not in rule):
        return parts <= {"BYDAY"}
    if frequency == "MONTHLY" and parts == {"BYDAY"}:
        return all(re.fullmatch(r"(?:[-+]?[1-4])?[A-Z]{2}", day) for day in rule["BYDAY"])
    return frequency in ("DAILY", "MONTHLY", "YEARLY") and not parts


def _occurrences(rule: Any, first: datetime, horizon: datetime) -> Iterator[datetime]:
    from dateutil.rrule import rrulestr

    last = None if "COUNT" in rule else horizon
    for until in rule.get("UNTIL", []):
        whole = until if isinstance(until, datetime) else datetime.combine(until, time.max)
        last = _aware(whole, first.tzinfo or UTC)
    text = re.sub(r"UNTIL=\w+;?", "", rule.to_ical().decode()).strip(";")
    for start in rrulestr(text, dtstart=first):
        if last and start > last:
            return
        yield start
