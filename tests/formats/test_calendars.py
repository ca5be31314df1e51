"""iCalendar files, and the graphs that they mean."""

import pytest

from cclex.errors import FormatError
from cclex.formats import Limits, ReadOptions, read_bytes, within


def read(text, **options):
    return read_bytes(text.encode(), "", ReadOptions(**options))


def clashes(reading):
    """The edges by the numbers of their rows, so that the choice of a name does not matter."""
    row = {v: str(i) for i, v in enumerate(reading.graph, 1)}
    return " ".join(sorted("-".join(sorted((row[u], row[v]))) for u, v in reading.graph.edges))


def calendar(*events):
    body = "".join(
        f"BEGIN:VEVENT\nSUMMARY:Event {v}\n" + event.replace(" ", "\n") + "\nEND:VEVENT\n"
        for v, event in enumerate(events)
    )
    return f"BEGIN:VCALENDAR\nVERSION:2.0\n{body}END:VCALENDAR\n"


MONDAYS = "UID:m DTSTART;TZID=Europe/Berlin:20260302T090000 DURATION:PT1H RRULE:FREQ=WEEKLY"


@pytest.mark.parametrize(
    ("rule", "other", "clash"),
    [
        ("", "20260309T083000Z", True),
        ("", "20260330T083000Z", False),  # Summer time has begun.
        ("", "20260330T073000Z", True),
        (";BYDAY=MO,TH", "20260305T083000Z", True),
        (";INTERVAL=2", "20260309T083000Z", False),
        (";INTERVAL=2", "20260316T083000Z", True),
        (";COUNT=2", "20260316T083000Z", False),
        (";UNTIL=20260309", "20260309T083000Z", True),
        (";UNTIL=20260309T075959Z", "20260309T083000Z", False),
        (" EXDATE;TZID=Europe/Berlin:20260309T090000", "20260309T083000Z", False),
    ],
)
def test_a_calendar_follows_a_weekly_rule(rule, other, clash):
    reading = read(calendar(MONDAYS + rule, f"DTSTART:{other} DURATION:PT10M"))
    assert (clashes(reading), reading.doubts) == ("1-2" if clash else "", ())


def test_a_moved_occurrence_stays_in_its_series():
    moved = "UID:m RECURRENCE-ID:20260309T080000Z DTSTART:20260310T080000Z DURATION:PT1H"
    others = (f"DTSTART:202603{day}T083000Z DURATION:PT1H" for day in ("09", "10"))
    assert clashes(read(calendar(MONDAYS, moved, *others))) == "1-3"


def test_a_whole_day_in_a_calendar_stops_before_its_end():
    days = "DTSTART;VALUE=DATE:20260302 DTEND;VALUE=DATE:20260303", "DTSTART;VALUE=DATE:20260303"
    reading = read(calendar(*days, "DTSTART:20260303T230000 DTEND:20260303T233000"))
    assert (clashes(reading), reading.doubts) == ("2-3", ())


@pytest.mark.parametrize(
    ("event", "said"),
    [
        ("DTSTART:20260302T090000Z RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30", "not read"),
        ("DTSTART:20260302T090000Z RRULE:FREQ=DAILY;COUNT=999999999", "first 1,000"),
        ("DTSTART;TZID=Nowhere:20260302T090000", "time zone"),
    ],
)
def test_what_a_calendar_says_and_is_not_followed_is_doubted(event, said):
    assert said in read(calendar(event)).doubts[0].text


def test_a_calendar_is_refused_if_cut_off_or_past_the_limits():
    with pytest.raises(FormatError, match="cut off"):
        read(calendar(MONDAYS, MONDAYS)[:-40])
    with within(Limits(10**6, 99, 99)), pytest.raises(FormatError, match="limit of 99 edges"):
        read(calendar(*[MONDAYS] * 4))


def test_a_cancelled_event_is_left_out_and_two_starts_are_refused():
    def calendar(*more):
        events = (
            f"BEGIN:VEVENT\nSUMMARY:{name}\nDTSTART:20260302T090000Z\n{extra}END:VEVENT\n"
            for name, extra in zip("AB", more, strict=True)
        )
        return f"BEGIN:VCALENDAR\n{''.join(events)}END:VCALENDAR\n"

    assert list(read(calendar("", "STATUS:CANCELLED\n")).graph) == ["A"]
    with pytest.raises(FormatError, match=r"Line 6: .*more than one DTSTART"):
        read(calendar("", "DTSTART:20260303T090000Z\n"))
