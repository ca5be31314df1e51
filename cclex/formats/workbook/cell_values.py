"""A sheet's numbers, times and dates as text. Excel keeps a date as a count of days."""

import datetime
import re
from itertools import islice

from cclex.formats.cells.weekdays import folded
from cclex.formats.common.numerals import number
from cclex.formats.tables.edge_column_titles import TITLE_ROWS

#: The cells of each row that has any, by the row's number.
Cells = dict[int, list[str]]
_STAMP = re.compile(r"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d")
_DATE_TITLE = re.compile(r"(?:\b|_|start|end|due)(?:dates?|datum|fecha)(?:\b|_|time)")
_END_TITLE = re.compile(r"\b(?:start|begin|end|finish|due|day\b|check.?(?:in|out)|arriv|depart)")
_YEARS = range(1990, 2061)  # in which a bare number is believed to be a date


def text(value: object, epoch: datetime.datetime) -> str:
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime.datetime):
        # 24:00 is kept as day 1, which is 1 January 1900 or 2 January 1904.
        since = value - max(epoch, datetime.datetime(1899, 12, 31))
        value = since if 0 <= since.days < 3 else value
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(value)


def write_out_serials(rows: Cells, epoch: datetime.datetime) -> list[tuple[str, bool]]:
    """Rewrites 46082.375 under `Start` as a date, and beside such dates 0.375 as a time.

    Gives the title of each column of such dates, and whether it says that it holds dates.
    """
    dated: list[tuple[str, bool]] = []
    days = range(*((datetime.datetime(y, 1, 1) - epoch).days for y in (_YEARS[0], _YEARS[-1])))
    for line, titles in islice(rows.items(), TITLE_ROWS):
        times: list[tuple[list[str], int, float]] = []
        for k, title in enumerate(titles[:200]):
            is_date = bool(_DATE_TITLE.search(folded(title[:99])))
            if not is_date and not _END_TITLE.search(folded(title[:99])):
                continue
            below = (cells for n, cells in rows.items() if n > line and cells[k:])
            found = [(cells, k, float(x)) for cells in below if (x := number(cells[k])) is not None]
            if found and all(days.start <= x < days.stop for *_, x in found):
                dated.append((title, is_date))
                for cells, _, x in found:
                    cells[k] = str(epoch + datetime.timedelta(seconds=round(x * 86_400)))
            elif all(0 <= x <= 1 for *_, x in found) and any(x % 1 for *_, x in found):
                times += found
        if dated:
            for cells, k, x in times:
                cells[k] = text(datetime.timedelta(days=x), epoch)
            break
    return dated


def mark_missing_times(rows: Cells, places: list[tuple[int, int]]) -> None:
    """An end that was never calculated cannot be read. The refusal will quote these words."""
    timed = {
        k
        for titles in islice(rows.values(), TITLE_ROWS)
        for k, title in enumerate(folded(cell[:99]) for cell in titles[:200])
        if _DATE_TITLE.search(title) or _END_TITLE.search(title)
    }
    for line, k in places:
        if k in timed and line in rows:
            rows[line] += [""] * (k + 1 - len(rows[line]))
            rows[line][k] = "a formula that was never calculated"


def drop_midnights(rows: Cells) -> None:
    """A date is kept as its midnight. That is a time only if its column has other times."""
    dated = [(cells, k) for cells in rows.values() for k, c in enumerate(cells) if _STAMP.match(c)]
    timed = {k for cells, k in dated if not cells[k].endswith(" 00:00:00")}
    for cells, k in dated:
        if k not in timed:
            cells[k] = cells[k].removesuffix(" 00:00:00")
