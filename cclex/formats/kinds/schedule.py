"""The rows of a timetable as the stretches of time that they take up."""

import re
from collections.abc import Hashable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from cclex.errors import FormatError
from cclex.formats.cells import datetimes
from cclex.formats.cells.datetimes import DAY, HOUR, WEEK, Moment, moment
from cclex.formats.cells.time_spans import date_or_number_range
from cclex.formats.cells.weekdays import language_of, weekdays
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.origin_data import Scale, Span
from cclex.formats.kinds.timetable_entries import Entry

_ALWAYS = range(-(10**6), 10**6)


class Piece(NamedTuple):
    """One meeting. It can only overlap those on its `axis` with which it shares `weeks`."""

    span: Span
    vertex: int
    line: int
    axis: tuple[Hashable, ...]
    weeks: range = _ALWAYS


class _Days(NamedTuple):
    weekdays: Sequence[int]
    dates: Sequence[Moment]
    labels: Sequence[str]  # such as Day 1


class Schedule:
    """Its `pieces` lie on one `scale`. `unit` is that of a duration, or None if ends are given."""

    def __init__(
        self,
        source: InputFile,
        entries: Sequence[Entry],
        unit: str | None,
        is_open: bool,
        day_first: bool,
    ) -> None:
        self.source, self.unit, self.is_open = source, unit, is_open
        self.day_first, self.has_doubted_year = day_first, False
        self.language = language_of(day for entry in entries for day in entry.days)
        self.zone: int | None = None  # that of the first row, in which all are drawn
        self.shown_zone = ""  # its name, if some row is in another
        self.scales: dict[Scale, int] = {}  # and the first line on each
        # Where all ends are whole days, closed intervals between midnights give the same graph.
        ends = (moment(end, self.day_first) for entry in entries for end in entry.meeting[:2])
        extents = {min(found.extent, 2 * DAY) for found in ends if found and found.scale == "dates"}
        self.extends_days = len(extents) > 1
        self.days = {entry.days: self._days(entry) for entry in reversed(entries)}
        self._settle_labels(entries)
        self._drop_stray_labels(entries)
        self.dates_count = datetimes.fit_weekdays(
            [(d.dates[0], d.weekdays) for d in self.days.values() if len(d.dates) == 1]
        )
        self.pieces = self._on_one_scale([p for entry in entries for p in self._pieces(entry)])
        self.scale: Scale = min(self.scales, default="numbers")
        wrapped = self._wrapped()
        self.pieces += wrapped
        self.wraps = len(wrapped)  # how many pieces are the morning part of a night

    def _settle_labels(self, entries: Sequence[Entry]) -> None:
        """`Block` among weekdays is refused, but `Per` among `Pzt` and `Sal` is one more label."""
        known = [days.weekdays for days in self.days.values() if days.weekdays]
        unknown = [
            e for e in entries if self.days[e.days].labels and not self.days[e.days].weekdays
        ]
        if not known or not unknown:
            return
        are_apart = len({day for days in known for day in days}) == sum(map(len, known))
        is_one_cell = all(len(texts) == 1 for texts in self.days)
        if not (are_apart and is_one_cell and 2 * len(known) < len(self.days)):
            raise _no_day(self.days[unknown[0].days].labels[0], unknown[0].line)
        self.days = {texts: _Days((), (), (texts[0].casefold(),)) for texts in self.days}
        self.source.caution(
            "unknown-days",
            "Most of the days are not known weekdays, so rows were taken to be on the same day "
            "only if it is written in the same way. Check that each day has one spelling.",
        )

    def _drop_stray_labels(self, entries: Sequence[Entry]) -> None:
        """Where most rows have dates, other words in their place must not keep a row apart."""
        stray = [e for e in entries if self.days[e.days].labels and not self.days[e.days].dates]
        if not stray or sum(bool(self.days[e.days].dates) for e in entries) <= len(stray):
            return
        line, label = stray[0].line, self.days[stray[0].days].labels[0]
        if unplaced := next((e for e in stray if not self.days[e.days].weekdays), None):
            raise _no_day(unplaced.days[-1], unplaced.line)
        self.days |= {e.days: self.days[e.days]._replace(labels=()) for e in stray}
        text = next(text for text in stray[0].days if text.casefold() == label)
        self.source.caution(
            "missing-dates",
            f"Line {line} has {quoted(text)} where other rows have dates. It was taken to meet in "
            "every week. Fill in its dates, or check that its cells are in the right columns.",
        )

    def _on_one_scale(self, placed: list[tuple[Scale, Piece]]) -> list[Piece]:
        """An exam on `2026-05-06` can join the weekly classes of a term. No other scales mix."""
        if self.scales.keys() == {"week", "dates"} and any(p.weeks != _ALWAYS for _, p in placed):
            placed = [("week", _in_week(p) if scale == "dates" else p) for scale, p in placed]
            del self.scales["dates"]
        if len(self.scales) > 1:
            named = (scale.replace("week", "days of the week") for scale in sorted(self.scales))
            raise FormatError(
                f"The starts and ends mix {' and '.join(named)}, which cannot be compared. Write "
                "them all in the same way.",
                max(self.scales.values()),
            )
        return [piece for _, piece in placed]

    def _days(self, entry: Entry) -> _Days:
        days: list[int] = []
        dates, labels = [], []
        for text in entry.days:
            ends = (date_or_number_range(text) or (text,))[:2]
            found = [m for end in ends if (m := moment(end, self.day_first)) and m.scale == "dates"]
            if pattern := weekdays(text, self.language, True) or weekdays(text):
                days += pattern
            elif len(found) == len(ends):
                dates += [date._replace(value=_midnight(date)) for date in found]
            elif re.search(r"[,;/&、・]|\d\W+\d", text):
                raise _no_day(text, entry.line)
            else:
                labels.append(text.casefold())
        return _Days(list(dict.fromkeys(days)), dates, labels)

    def _pieces(self, entry: Entry) -> Iterator[tuple[Scale, Piece]]:
        texts, line, days = entry.meeting, entry.line, self.days[entry.days]
        start = self._moment(texts.start, line)
        end = self._end(start, texts.end, line)
        for scale in (start.scale, end.scale) if start.scale != end.scale else ():
            self.scales.setdefault(scale, line)
        low, high = start.value, end.value
        is_whole_day = bool(end.extent) and (self.extends_days or self.unit is not None)
        if is_whole_day and self.unit is None:
            high += end.extent
            self.source.note(
                "whole-days", "An end that is a date with no time includes the whole of that day."
            )
        scale = start.scale
        if scale == "dates" and days.weekdays and high - low > 2 * DAY:  # the ends of a term
            term = [start._replace(value=_midnight(start)), end._replace(value=_midnight(end))]
            low, high = low - term[0].value, Decimal(DAY) if end.extent else high - term[1].value
            scale, days, is_whole_day = "times", days._replace(dates=term), bool(end.extent)
        if scale == "times" and len(days.dates) > 1 and not self._is_weekly(days):
            high += days.dates[-1].value - days.dates[0].value
        high = self._past_midnight(scale, low, high, entry)
        is_open = texts.end.endswith(")") or ((self.is_open or is_whole_day) and low < high)
        sides = int(texts.start.startswith("(")), -int(is_open)
        if high == low and any(sides):
            raise FormatError(
                "The interval is empty: it starts where it ends, and a round bracket leaves that "
                "point out. Correct its ends, or use square brackets.",
                line,
            )
        for on, at, keys, weeks in self._places(scale, days, line):
            self.scales.setdefault(on, line)
            span = (low + at, sides[0]), (high + at, sides[1])
            yield on, Piece(span, entry.vertex, line, (*entry.group, *keys), weeks)

    def _is_weekly(self, days: _Days) -> bool:
        if not days.weekdays or len(days.dates) < 2:
            return bool(days.weekdays) and not (days.dates and self.dates_count)
        return days.dates[-1].value - days.dates[0].value > DAY or len(days.weekdays) > 1

    def _places(
        self, scale: Scale, days: _Days, line: int
    ) -> Iterator[tuple[Scale, Decimal, Sequence[Hashable], range]]:
        """For each day of a meeting: the scale, the day's start on it, its axis and its weeks."""
        if scale == "times" and self._is_weekly(days):
            for day in days.weekdays:
                if weeks := self._weeks(day, days.dates, line):
                    yield "week", Decimal(day * DAY), days.labels, weeks
        elif scale == "times" and days.dates:
            yield "dates", days.dates[0].value, days.labels, _ALWAYS
        elif scale == "numbers" and (days.weekdays or days.dates):
            for key in (days.dates[0].value,) if not self._is_weekly(days) else days.weekdays:
                yield scale, Decimal(), (key, *days.labels), _ALWAYS
        else:
            yield scale, Decimal(), days.labels, _ALWAYS

    def _weeks(self, day: int, dates: Sequence[Moment], line: int) -> range:
        """The weeks in which this weekday lies within a term."""
        if len(dates) < 2:
            return _ALWAYS
        first, last = (int(date.value) // DAY + 3 - day for date in (dates[0], dates[-1]))
        if last < first:
            raise FormatError(
                "The last date of the row is before its first date. Correct or swap the two dates.",
                line,
            )
        self.source.note(
            "term-dates", "A row meets on its weekdays from its first date to its last date."
        )
        return range(-(-first // 7), last // 7 + 1)

    def _past_midnight(self, scale: Scale, low: Decimal, high: Decimal, entry: Entry) -> Decimal:
        """An end before its start may be that of a night, or else is a slip of the pen."""
        if high >= low:
            return high
        hours = (high + DAY - low) / HOUR
        is_night = low >= 13 * HOUR or (high == 0 and low >= 8 * HOUR)
        is_night &= 0 < hours <= (16 if low >= 17 * HOUR or high == 0 else 12)
        if (scale == "times" and is_night) or (scale == "week" and high + 5 * DAY <= low):
            self.source.note(
                "past-midnight", "An end before its start was taken to be past midnight."
            )
            return high + (WEEK if scale == "week" else DAY)
        start, end = map(quoted, entry.meeting[:2])
        advice = (
            " For an afternoon, add PM or use the 24-hour clock, and for a night, add the dates."
        )
        raise FormatError(
            f"The interval ends at {end}, before its start at {start}. Correct the two ends."
            + (advice if scale in ("times", "week") else ""),
            entry.line,
        )

    def _wrapped(self) -> list[Piece]:
        """What runs past the end of the day or the week also takes up its beginning."""
        if (period := {"times": DAY, "week": WEEK}.get(self.scale)) is None:
            return []
        earliest, wrapped = min(piece.span[0][0] for piece in self.pieces), []
        for piece in self.pieces:
            (low, _), (high, side) = piece.span
            if low < period < high and earliest <= high - period:
                weeks = range(piece.weeks.start + 1, piece.weeks.stop + 1)
                span = (Decimal(), 0), (high - period, side)
                wrapped.append(piece._replace(span=span, weeks=weeks))
        if wrapped and period == DAY:
            self.source.caution(
                "overnight-overlap",
                f"{self.source.quote(wrapped[0].line)} runs past midnight, and was taken to overlap"
                " what starts early in the morning. Add a column for the day if it does not.",
            )
        return wrapped

    def _end(self, start: Moment, text: str, line: int) -> Moment:
        if self.unit is not None and not text:
            raise FormatError("The row has no duration. Fill it in, or delete the row.", line)
        if self.unit is None:
            end = self._moment(text, line)
            if end.scale == "times" and start.scale in ("week", "dates") and not start.extent:
                gap = (end.value - start.value % DAY + 2 * DAY) % DAY  # on the day of the start
                return start._replace(value=start.value + gap)
            return end
        length = datetimes.duration(text, self.unit)
        if start.scale == "numbers":
            found = moment(text.removesuffix("s").removesuffix("day").strip())
            length = found.value if found and found.scale == "numbers" else None
        if length is None or not start.value.is_finite():
            raise FormatError(
                f"The end cannot be worked out from the duration {quoted(text)}. The start must be "
                "a finite number, a time or a date, and after a time or a date the duration "
                "needs a unit, as in 90 min.",
                line,
            )
        return start._replace(value=start.value + length)

    def _moment(self, text: str, line: int) -> Moment:
        if not text:
            raise FormatError(
                "The row does not have two ends. Fill in both its start and its end.", line
            )
        if (found := moment(text.removeprefix("(").removesuffix(")"), self.day_first)) is None:
            raise FormatError(
                f"{quoted(text)} cannot be read as a start or an end. Write a number such as "
                "1234.5, a time such as 09:30 or a date such as 2024-12-31.",
                line,
            )
        self._check_year(text, found.year)
        if self.zone is None:
            self.zone = found.zone
        shift = None if found.zone is None else self.zone
        if shift is not None and shift != found.zone:
            hours, minutes = divmod(abs(shift) // 60, 60)
            offset = f"{'−' if shift < 0 else '+'}{hours:02}:{minutes:02}" if shift else ""
            self.shown_zone = f"UTC{offset}"
            self.source.note("shown-zone", f"All times are shown in {self.shown_zone}.")
        return found._replace(value=found.value + shift) if shift else found

    def _check_year(self, text: str, year: str) -> None:
        if len(year) != 2 or self.has_doubted_year:
            return
        self.source.note("short-years", "A year of two digits was taken to be from 1969 to 2068.")
        if datetimes.MONTH_AND_SHORT_YEAR.fullmatch(text) or int(year) > 40:
            self.has_doubted_year = True
            self.source.caution(
                "guessed-century",
                f"In {quoted(text)} the last two digits were read as a year from 1969 to 2068. "
                "Write the dates in full, as in 2025-01-31, if that is wrong.",
            )


def _midnight(date: Moment) -> Decimal:
    return Decimal(int(date.value + (date.zone or 0)) // DAY * DAY)


def _in_week(piece: Piece) -> Piece:
    """A meeting on one date, among others that repeat weekly."""
    (low, left), (high, right) = piece.span
    week = (int(low) // DAY + 3) // 7
    monday = week * WEEK - 3 * DAY
    span = (low - monday, left), (high - monday, right)
    return piece._replace(span=span, weeks=range(week, week + 1))


def _no_day(text: str, line: int) -> FormatError:
    return FormatError(
        f"{quoted(text)} is not a day that can be read. Write weekdays as in Mon or MWF, or a date "
        "as in 2024-12-31.",
        line,
    )
