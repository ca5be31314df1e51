"""The guard in front of recurring-ical-events, which is given only rules that are known to end.

dateutil, on which it is built, looks for a rule's next date until the year 9999, whatever the
rule's UNTIL says, and never returns if the INTERVAL is 0.
"""

import math
from calendar import monthrange
from datetime import datetime, time, timedelta
from typing import Any

from cclex.formats import limits
from cclex.formats.common.input_file import InputFile
from cclex.formats.kinds.calendar_events import Event
from cclex.vertex_names import count

_MOST_IN_ALL = 200_000
_MOST_OF_ONE, _MOST_PAST_HORIZON = 10_000, 1000
_MOST_DAYS_SEARCHED = 200_000
# Searching this many days is counted as the work of one occurrence.
_DAYS_IN_STEP = {"YEARLY": 500, "MONTHLY": 200}
_UNDER_A_DAY = ("HOURLY", "MINUTELY", "SECONDLY")
_CLOCK_PARTS = ("BYHOUR", "BYMINUTE", "BYSECOND")
_PARTS = {"FREQ", "INTERVAL", "WKST", "BYDAY", "BYMONTH", "BYMONTHDAY", "BYYEARDAY", "BYWEEKNO"}
_PARTS |= {"BYSETPOS", *_CLOCK_PARTS}


class Guard:
    """A series with no end is followed up to the `horizon`. The work on a whole file is capped."""

    def __init__(self, source: InputFile, horizon: datetime) -> None:
        self.source, self.horizon, self.work = source, horizon, 0

    def spend(self, occurrences: int, line: int) -> None:
        self.work += occurrences
        if self.work > _MOST_IN_ALL:
            raise limits.TooLargeError(
                "Following the calendar's events takes more work than the limit of "
                f"{_MOST_IN_ALL:,} occurrences. Export a shorter range of dates.",
                line,
            )
        limits.check_parts(2 * self.work, "ends of intervals")

    def bound(self, event: Event, first: datetime) -> None:
        """Replaces each rule of the event by one with a COUNT, or drops it with a doubt."""
        rules = event.fields.rrules
        event.fields.pop("RRULE", None)
        for rule in rules:
            ends = rule.pop("COUNT", [None])[0], rule.pop("UNTIL", [None])[0]
            if "EXRULE" in event.fields or not self._recurs(rule, first, event.line):
                self.source.caution(
                    "unread-rule",
                    f"{event.title} repeats by a rule that is not read or that gives no dates, so "
                    "the rule was ignored. Export its occurrences as separate events.",
                )
            elif times := self._count(event, rule, first, *ends):
                rule["COUNT"] = [times]
                event.fields.add("RRULE", rule)

    def _recurs(self, rule: Any, first: datetime, line: int) -> bool:
        """Tries the rule from a like year shortly before 9999, where the search must soon stop."""
        if (
            not _PARTS.issuperset(rule)
            or rule.get("INTERVAL", [1])[0] < 1
            or len(rule.get("BYSETPOS", ())) > 5
            or math.prod(len(rule.get(part, [0])) for part in _CLOCK_PARTS) > 100
            or (rule.get("FREQ", [""])[0] in _UNDER_A_DAY and any("BY" in part for part in rule))
        ):
            return False
        years = range(9968 + first.year % 4, 0, -4)
        like = next(year for year in years if monthrange(year, 2) == monthrange(first.year, 2))
        try:
            if next(iter(_dates(rule, first.replace(year=like))), None):
                return True
        except (ValueError, TypeError, IndexError):  # such as a month 13, or a 60th Monday
            pass
        self.spend(_MOST_OF_ONE // 2, line)
        return False

    def _count(self, event: Event, rule: Any, first: datetime, most: int | None, until: Any) -> int:
        horizon = self.horizon.replace(tzinfo=None)
        if most is not None and most < 0:  # Some programs write COUNT=-1 for no count.
            most = None
        if until is None:
            until = horizon if most is None else datetime.max
            if most is None:
                self.source.note(
                    "endless-rule",
                    "An event that repeats without end was followed until a year after the last "
                    "event starts.",
                )
        elif not isinstance(until, datetime):
            until = datetime.combine(until, time.max)
        elif until.tzinfo and until.year < datetime.max.year:
            until = until.astimezone(first.tzinfo)
        until, times, searched = until.replace(tzinfo=None), 0, timedelta()
        for start in _dates(rule, first):
            searched = start - first.replace(tzinfo=None)
            if start > until or times == most:
                break
            cap = _MOST_PAST_HORIZON if start > horizon else _MOST_OF_ONE
            if times >= cap or searched.days > _MOST_DAYS_SEARCHED:
                self.source.caution(
                    "too-many-occurrences",
                    f"{event.title} was followed only for its first {count(times, 'occurrence')}, "
                    "so later overlaps are missing. Export a shorter range of dates.",
                )
                break
            times += 1
        else:
            searched = datetime.max - first.replace(tzinfo=None)
        steps = (
            searched.days // _DAYS_IN_STEP.get(rule["FREQ"][0], 10) // rule.get("INTERVAL", [1])[0]
        )
        self.spend(max(times, steps), event.line)
        return times


def _dates(rule: Any, first: datetime) -> Any:
    from dateutil.rrule import rrulestr

    return rrulestr(rule.to_ical().decode(), dtstart=first.replace(tzinfo=None))
