"""Graphs of rows that clash, where the rows cannot be drawn as one interval each.

A weekly timetable is such a graph: a course that meets twice is two intervals. A saved graph or a
link has no field for that, so the graph's description says what an edge means. Saved graphs are
recognised by these exact sentences, so the sentences must not change.
"""

from cclex.formats import Reading

WEEKLY = "Each vertex is an event of a timetable. Two events are adjacent if their meetings clash."
ROWS = "Each vertex is a row of a table of intervals. Two rows are adjacent if they clash."


def description(reading: Reading) -> str:
    """The description for a reading that has no origin, or "" if it was not read as intervals.

    Rows in different groups, such as rooms, never clash even if they meet at the same time. So a
    table with groups does not tell what one person can attend.
    """
    if reading.kind != "intervals":
        return ""
    roles = reading.table.roles if reading.table else {}
    has_days = roles.get("day") or reading.remark("several-meetings")
    return WEEKLY if has_days and not roles.get("group") else ROWS
