"""iCalendar files, and the graphs that they mean."""

import random
from itertools import combinations

import pytest

from cclex.errors import FormatError
from cclex.formats import Limits, ReadOptions, read_bytes, within
from cclex.graph.document import Document
from cclex.graph.origin_checks import span_text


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
        ("DTSTART:20260302T090000Z RRULE:FREQ=DAILY;INTERVAL=0", "not read"),
        ("DTSTART:20260302T090000Z RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30", "no dates"),
        ("DTSTART:20260302T090000Z RRULE:FREQ=DAILY;INTERVAL=7;BYDAY=TU", "no dates"),
        ("DTSTART:20260302T090000Z RRULE:FREQ=SECONDLY;BYSETPOS=2", "not read"),
        ("DTSTART:20260302T090000Z RRULE:FREQ=WEEKLY EXRULE:FREQ=MONTHLY", "not read"),
        ("STATUS:CONFIRMED", "no date"),
        ("DTSTART;TZID=Nowhere:20260302T090000", "time zone"),
    ],
)
def test_what_a_calendar_says_and_is_not_followed_is_doubted(event, said):
    assert said in read(calendar(event)).doubts[0].text


def test_a_calendar_is_refused_if_cut_off_or_past_the_limits():
    with pytest.raises(FormatError, match="cut off"):
        read(calendar(MONDAYS, MONDAYS)[:-40])
    with within(Limits(10**6, 99, 99)), pytest.raises(FormatError, match="limit of 99 edges"):
        read(calendar(*[MONDAYS + ";COUNT=2"] * 15))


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


def at(day, hour, more=""):
    return f"DTSTART:202603{day:02}T{hour:02}0000Z DURATION:PT1H {more}".strip()


def codes(reading):
    return [doubt.code for doubt in reading.doubts]


def test_the_limit_counts_edges_and_not_overlaps():
    with within(Limits(10**6, 99, 6)):
        assert len(read(calendar(*[MONDAYS] * 4)).graph.edges) == 6
        rows = "".join(f"{name},MTWRF,9:00,10:00\n" for name in "abcd")
        assert len(read("Course,Days,Start,End\n" + rows).graph.edges) == 6


def test_rows_in_different_terms_do_not_count_towards_the_limit():
    rows = "".join(f"c{y},MW,9:00,10:00,{y}-01-10,{y}-05-10\n" for y in range(2000, 2020))
    with within(Limits(10**6, 99, 6)):
        assert not read("Course,Days,Start,End,Start Date,End Date\n" + rows).graph.edges


@pytest.mark.parametrize("seed", range(5))
def test_events_clash_just_when_they_share_an_hour(seed):
    rng, events, taken = random.Random(seed), [], []
    for _ in range(9):
        day, hour, hours, step, times = (rng.randint(1, most) for most in (9, 9, 30, 4, 3))
        rule = f"RRULE:FREQ=DAILY;INTERVAL={step};COUNT={times}"
        events.append(at(day, hour, rule).replace("PT1H", f"PT{hours}H"))
        taken.append({24 * (day + k * step) + hour + h for k in range(times) for h in range(hours)})
    wanted = [f"{u + 1}-{v + 1}" for u, v in combinations(range(9), 2) if taken[u] & taken[v]]
    assert clashes(read(calendar(*events))) == " ".join(wanted)


def test_back_to_back_events_clash_only_on_request():
    text = calendar(at(2, 9), at(2, 10))
    assert (clashes(read(text)), read(text).doubts) == ("", ())
    assert clashes(read(text, touching=True)) == "1-2"


@pytest.mark.parametrize(
    ("series", "wanted"),
    [
        ([at(2, 9, "RRULE:FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=3;COUNT=2")], "1-3"),
        ([at(2, 9, "RRULE:UNTIL=20260309;FREQ=WEEKLY")], "1-3"),
        ([at(2, 9, "RRULE:FREQ=HOURLY;INTERVAL=84;COUNT=3")], "1-3"),
        ([at(2, 9, "RDATE;VALUE=PERIOD:20260316T090000Z/PT7H")], "1-2"),
        (
            [
                at(2, 9, "UID:a RRULE:FREQ=WEEKLY;COUNT=3"),
                at(9, 15, "UID:a RECURRENCE-ID;RANGE=THISANDFUTURE:20260309T090000Z"),
            ],
            "1-2",
        ),
        (
            [
                at(2, 9, "UID:a RRULE:FREQ=WEEKLY;COUNT=3"),
                "UID:a RECURRENCE-ID:20260309T090000Z STATUS:CANCELLED",
            ],
            "",
        ),
    ],
)
def test_rules_and_exceptions_are_followed(series, wanted):
    reading = read(calendar(*series, at(16, 15), at(9, 9)))
    assert (clashes(reading), reading.doubts) == (wanted, ())


def test_a_whole_day_is_in_the_zone_of_the_calendar():
    text = calendar("DTSTART;VALUE=DATE:20260302", at(3, 2), at(2, 2))
    assert clashes(read(text)) == "1-3"
    west = read(text.replace("VERSION:2.0", "X-WR-TIMEZONE:America/Los_Angeles"))
    assert clashes(west) == "1-2"
    assert any("shown in the time zone America/Los_Angeles" in note for note in west.notes)


def test_times_are_those_of_the_clock_in_summer_and_in_winter():
    events = (f"DTSTART;TZID=Europe/Berlin:2026{month}01T090000" for month in ("01", "07"))
    starts = read(calendar(*events)).graph.graph["origin"]["starts"]
    assert [int(start) % 86_400 for start in starts] == [9 * 3600] * 2


def test_the_hour_that_comes_twice_is_two_hours():
    events = (f"DTSTART:20261025T0{hour}1000Z DURATION:PT20M" for hour in "01")
    text = calendar(*events).replace("VERSION:2.0", "X-WR-TIMEZONE:Europe/Berlin")
    assert clashes(read(text)) == ""


def with_own_zone(offset, rule=""):
    zone = (
        "BEGIN:VTIMEZONE\nTZID:Custom\nBEGIN:STANDARD\nDTSTART:19700101T000000\n"
        f"{rule}TZOFFSETFROM:{offset}\nTZOFFSETTO:{offset}\nEND:STANDARD\nEND:VTIMEZONE"
    )
    text = calendar("DTSTART;TZID=Custom:20260302T100000 DURATION:PT1H", at(2, 9))
    return text.replace("VERSION:2.0", zone)


def test_a_zone_that_one_file_defines_does_not_reach_the_next():
    assert [clashes(read(with_own_zone(offset))) for offset in ("+0100", "+0500")] == ["1-2", ""]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (with_own_zone("+0100", "RRULE:FREQ=YEARLY;INTERVAL=0\n"), "Line 6: The time zone"),
        (calendar("DTSTART:20260302T090000Z DTEND:20260302T080000Z"), "ends before it starts"),
        (calendar("DTSTART:tomorrow"), "Line 3: .*damaged DTSTART"),
        (calendar(at(2, 9, "EXDATE:soon")), "Line 3: .*damaged EXDATE"),
    ],
)
def test_a_damaged_part_is_named(text, said):
    with pytest.raises(FormatError, match=said):
        read(text)


@pytest.mark.parametrize("line_end", [" \n", "\t \r\n", "\n\n", "\n    "])
def test_spaces_round_the_lines_change_nothing(line_end):
    text = calendar(MONDAYS.replace("WEEKLY", "WEE~KLY"), at(9, 8)).replace("~", "\n ")
    reading = read(line_end + text.replace("\n", line_end))
    assert (list(reading.graph.edges), reading.doubts) == ([("Event 0", "Event 1")], ())


def test_a_line_may_be_folded_inside_a_letter():
    data = calendar(at(2, 9)).encode().replace(b"Event 0", b"Pr\xc3\r\n \xbcfung")
    reading = read_bytes(data)
    assert (list(reading.graph), reading.doubts) == (["Prüfung"], ())


def test_free_time_is_doubted_only_if_it_clashes_with_busy_time():
    free = at(2, 9, "TRANSP:TRANSPARENT")
    assert codes(read(calendar(free, at(2, 9)))) == ["free-time"]
    assert codes(read(calendar(free, free, at(3, 9)))) == []


def test_the_location_can_group_or_name_the_events():
    text = calendar(*(at(2, 9, f"LOCATION:{room}") for room in "ABA"))
    assert clashes(read(text, roles={"group": ["Location"]})) == "1-3"
    assert "B" in read(text, roles={"name": ["3"]}).graph
    with pytest.raises(FormatError, match="states its own times"):
        read(text, roles={"start": ["Summary"]})


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (calendar(at(2, 9), at(2, 11)), "2026-03-02 11:00 to 12:00"),
        (
            calendar("DTSTART;TZID=Europe/Berlin:20260302T090000", at(2, 11)),
            "2026-03-02 12:00 to 13:00 (Europe/Berlin)",
        ),
        (
            "Name,Start,End\na,2026-03-02T09:00+02:00,2026-03-02T10:00+02:00\n"
            "b,2026-03-02T11:00Z,2026-03-02T12:00Z",
            "2026-03-02 13:00 to 14:00 (UTC+02:00)",
        ),
    ],
)
def test_a_time_that_was_converted_names_its_zone(text, shown):
    assert span_text(Document.from_graph(read(text).graph, "").origin, 1) == shown
