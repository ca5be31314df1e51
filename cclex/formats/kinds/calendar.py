"""The graph of an iCalendar file: two events are adjacent when any of their occurrences overlap."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from decimal import Decimal
from itertools import pairwise
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from cclex.errors import FormatError
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.origin_data import Scale
from cclex.formats.kinds import calendar_events, overlaps
from cclex.formats.kinds.calendar_events import Event
from cclex.formats.kinds.calendar_rules import Guard
from cclex.formats.kinds.schedule import Piece
from cclex.formats.options import TablePreview

_COLUMNS = ("Summary", "When", "Location")
_POSSIBLE_ROLES = {"name": (0, 2), "span": (1,), "group": (0, 2)}
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


class Occurrence(NamedTuple):
    start: datetime
    end: datetime
    is_all_day: bool


@dataclass
class _Timeline:
    pieces: list[Piece]
    shown_zone: str
    scale: Scale = "dates"
    wraps: int = 0


def recognise(source: InputFile) -> bool:
    return not source.is_zip and source.text.lstrip()[:15].upper() == "BEGIN:VCALENDAR"


def read(source: InputFile) -> GraphBuilder:
    events, stated_zone = calendar_events.parse(source)
    starts = [event.fields["DTSTART"].dt for event in events if "DTSTART" in event.fields]
    starts = [start for start in starts if isinstance(start, date)]
    zone = _own_zone(source, stated_zone, starts)
    last = max((_aware(start, zone).replace(tzinfo=None) for start in starts), default=datetime.min)
    guard = Guard(source, min(last, datetime(9000, 1, 1)) + timedelta(days=366))
    series = [(e, _occurrences(e, changes, zone, guard)) for e, changes in _series(source, events)]
    if not series:
        raise FormatError(
            "The iCalendar file has no events, or is cut off. Export the calendar again, for "
            "dates on which it has events."
        )
    rows = [(e.text("SUMMARY"), _when(found), e.text("LOCATION")) for e, found in series]
    source.preview = TablePreview(_COLUMNS, tuple(rows[:5]), {"name": (0,), "span": (1,)})
    roles = _roles(source)
    source.preview = TablePreview(_COLUMNS, tuple(rows[:5]), roles)
    clock, shown_zone = _clock(source, [one for _, found in series for one in found], zone)
    builder, pieces, is_closed = GraphBuilder(), [], bool(source.options.touching)
    for row, (event, found) in zip(rows, series, strict=True):
        v = builder.declare(len(builder.index) + 1, " ".join(row[k] for k in roles.get("name", ())))
        axis = tuple(row[k].casefold() for k in roles.get("group", ()))
        for start, end, is_all_day in found:
            low, high = clock[_seconds(start)], clock[_seconds(end)]
            is_open = low < high and (is_all_day or not is_closed)
            pieces.append(Piece(((low, 0), (high, -is_open)), v, event.line, axis))
        if not found:
            source.caution(
                "no-occurrences",
                f"{event.title} has no date on which it takes place, so it overlaps nothing.",
            )
    if not is_closed:
        source.note("open-ends", "An event's end is not part of it, as iCalendar lays down.")
    if "group" in roles:
        source.note("groups", "Events in different groups never overlap.")
    overlaps.join(source, builder, _Timeline(pieces, shown_zone), is_closed)
    _doubt_free_time(source, [event for event, _ in series], builder)
    return builder


def _roles(source: InputFile) -> dict[str, tuple[int, ...]]:
    """A calendar offers three columns, so that its events can be named or grouped by location."""
    places = {key: k for k, title in enumerate(_COLUMNS) for key in (title.lower(), str(k + 1))}
    roles: dict[str, tuple[int, ...]] = {"name": (0,), "span": (1,)}
    for role, titles in (source.options.roles or {}).items():
        roles[role] = tuple(places.get(title.strip().lower(), -1) for title in titles)
    if source.options.columns or any(
        k not in _POSSIBLE_ROLES.get(role, ()) for role in roles for k in roles[role]
    ):
        raise FormatError(
            "An iCalendar file states its own times, so the only columns to choose are Summary and "
            "Location, for the roles name and group. Leave out the other columns and roles."
        )
    return {role: columns for role, columns in roles.items() if columns}


def _when(found: list[Occurrence]) -> str:
    """For the preview alone."""
    more = f" and {len(found) - 1:,} more" if found[1:] else ""
    return f"{found[0].start:%Y-%m-%d %H:%M %Z}{more}" if found else ""


def _own_zone(source: InputFile, stated: str, starts: list[date]) -> tzinfo:
    """That of whole days and of times with no zone: as stated, or else the first that is used."""
    try:
        return ZoneInfo(stated) if stated else _first_zone(starts)
    except (KeyError, ValueError, OSError):
        zone = _first_zone(starts)
        source.caution(
            "unknown-zone",
            f"The calendar's time zone {quoted(stated)} is not known, so all-day events were taken "
            f"to be in {_zone_name(zone)}.",
        )
        return zone


def _first_zone(starts: list[date]) -> tzinfo:
    zones = (start.tzinfo for start in starts if isinstance(start, datetime))
    return next((zone for zone in zones if zone and _zone_name(zone) != "UTC"), UTC)


def _zone_name(zone: tzinfo | None) -> str:
    """A zone that the file itself defines has its name in `_tzid`."""
    return str(getattr(zone, "_tzid", zone))


def _series(source: InputFile, events: list[Event]) -> list[tuple[Event, list[Event]]]:
    """An occurrence that was changed is an event of its own in the file, and joins its series."""
    heads: dict[str, Event] = {}
    for event in events:
        if not (uid := event.text("UID")) or "RECURRENCE-ID" in event.fields:
            continue
        if heads.setdefault(uid, event).text("SEQUENCE") != event.text("SEQUENCE"):
            source.caution(
                "event-versions",
                f"{event.title} is another version of that on line {heads[uid].line}, and both "
                "were read. Delete the one that is out of date.",
            )
    changes = defaultdict(list)
    own = []
    for event in events:
        if event.is_cancelled:
            source.note("cancelled", "Cancelled events were left out.")
        if "RECURRENCE-ID" in event.fields and event.text("UID") in heads:
            changes[event.text("UID")].append(event)
        elif not event.is_cancelled:
            event.fields.pop("RECURRENCE-ID", None)
            own.append(event)
    return [(event, changes.pop(event.text("UID"), [])) for event in own]


def _occurrences(
    event: Event, changes: list[Event], zone: tzinfo, guard: Guard
) -> list[Occurrence]:
    from recurring_ical_events import EventAdapter, Series  # Slow to import.

    if "DTSTART" not in event.fields:
        return []
    try:
        for change in changes:
            change.fields.pop("RRULE", None)
            change.fields.setdefault("DTSTART", change.fields["RECURRENCE-ID"])
        parts = [(part, EventAdapter(part.fields)) for part in (event, *changes)]
        for part, times in parts:
            if _aware(times.raw_end, zone) < _aware(times.raw_start, zone):
                raise FormatError("The event ends before it starts. Correct its ends.", part.line)
        head = parts[0][1]
        guard.spend(len(head.rdates), event.line)
        guard.bound(event, _aware(head.start, zone))
        spans: list[tuple[date, Any]] = [(head.start, head.end)]
        if changes or any(key in event.fields for key in ("RRULE", "RDATE", "EXDATE")):
            gone = {times.recurrence_ids for part, times in parts if part.is_cancelled}
            found = Series([times for _, times in parts]).between(
                date(1000, 1, 1), date(9900, 1, 1)
            )
            spans = [(one.start, one.end) for one in found if one.recurrence_ids not in gone]
        return sorted(_occurrence(start, end, zone) for start, end in spans)
    except FormatError:
        raise
    except (ValueError, TypeError, AttributeError, OverflowError):
        raise FormatError(
            "The dates of the event are damaged or out of range. Correct them, or export the "
            "calendar again.",
            event.line,
        ) from None


def _occurrence(start: date, end: date, zone: tzinfo) -> Occurrence:
    if is_all_day := not isinstance(start, datetime):
        end = max(end, start + timedelta(days=1))
    return Occurrence(_aware(start, zone), _aware(end, zone), is_all_day)


def _aware(value: date, zone: tzinfo) -> datetime:
    full = value if isinstance(value, datetime) else datetime.combine(value, time())
    return full if full.tzinfo else full.replace(tzinfo=zone)


def _seconds(moment: datetime) -> int:
    return int((moment - _EPOCH).total_seconds())


def _clock(
    source: InputFile, found: list[Occurrence], zone: tzinfo
) -> tuple[dict[int, Decimal], str]:
    """Each instant as the zone's clocks show it, or in UTC if that would change their order."""
    ends = [end for one in found for end in one[:2]]
    if len({one.is_all_day for one in found}) > 1 and _zone_name(zone) != "UTC":
        source.note("all-day-zone", f"All-day events are in the time zone {_zone_name(zone)}.")
    instants = sorted(set(map(_seconds, ends)))
    try:
        shown = [_seconds(datetime.fromtimestamp(t, zone).replace(tzinfo=UTC)) for t in instants]
    except (ValueError, OverflowError, OSError):
        shown, zone = instants, UTC
    if any(early >= late for early, late in pairwise(shown)):  # The clocks go back between them.
        shown, zone = instants, UTC
    if others := sorted({_zone_name(end.tzinfo) for end in ends} - {_zone_name(zone)}):
        source.note(
            "shown-zone",
            f"Times are shown in the time zone {_zone_name(zone)}, although the file has times in "
            f"{', '.join(others)}.",
        )
    return dict(zip(instants, map(Decimal, shown), strict=True)), _zone_name(zone) if others else ""


def _doubt_free_time(source: InputFile, events: list[Event], builder: GraphBuilder) -> None:
    is_free = [event.text("TRANSP").upper() == "TRANSPARENT" for event in events]
    mixed = (u if is_free[u] else v for u, v in builder.arcs() if is_free[u] != is_free[v])
    if (free := next(mixed, None)) is not None:
        source.caution(
            "free-time",
            f"{events[free].title} is marked as free time, but was still taken to clash with the "
            "events that it overlaps. Delete such events if they should not count.",
        )
