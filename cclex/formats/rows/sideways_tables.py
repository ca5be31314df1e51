"""Tables with one task or meeting in each column, as textbooks print them, turned into rows."""

import re
from itertools import zip_longest

from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number
from cclex.formats.roles.header_words import list_hint
from cclex.formats.roles.listed_names import Catalogue
from cclex.formats.roles.time_profiles import holding, time_profiles
from cclex.formats.rows.table_rows import Rows
from cclex.formats.tables.delimited_text import Table

_MOST_TITLES = 12
_END_TITLE = re.compile(r"(?i)\b(?:start|begin|end|finish|duration)s?(?: time| date| \(\w+\))?$")


def turned(source: InputFile, table: Table) -> Rows | None:
    """The columns as rows, if the titles stand in the first column. Otherwise None."""
    lines = [cells for _, cells in table.sample[: _MOST_TITLES + 1]]
    if source.options.header is False or not 1 < len(lines) <= _MOST_TITLES or len(lines[0]) < 4:
        return None
    titles, *columns = map(list, zip_longest(*lines, fillvalue=""))
    names = lines[0][1:]
    if len(names) < len(columns) or not all(names) or not set(names).isdisjoint(titles):
        return None
    rows = Rows(titles, [(table.sample[0][0], cells) for cells in columns])
    has_lists = table.delimiter != " " and any(
        _lists_names(titles[k], rows.column(k), names) for k in range(1, len(titles))
    )
    if not has_lists and not _has_start_and_end(rows):
        return None
    source.note(
        "The titles stand in the first column of the table, so each further column became a row."
    )
    return rows


def _lists_names(title: str, cells: list[str], names: list[str]) -> bool:
    """`Predecessors,-,A,"A,B"` below `Task,A,B,C`. Under another title, the first needs nothing."""
    catalogue = Catalogue(names)
    lists = [catalogue.cited(cell[:2000]).names for cell in cells[:200]]
    known = [catalogue.row_of(name) is not None for found in lists for name in found]
    if list_hint(title) in ("needs", "after"):
        return 2 * sum(known) > len(known)
    # The entries of a matrix are numbers too, and its rows are not titled by words.
    is_plan = len(title) > 2 and not lists[0] and not any(map(is_number, names))
    return is_plan and len(known) > 1 and all(known)


def _has_start_and_end(rows: Rows) -> bool:
    """`Start,9:00,9:30,11:00` and `End,10:00,10:30,12:00`, with no such title in the first row.

    Tasks may be called Start and Finish too, but then a header names their columns of times.
    """
    is_end = [_END_TITLE.fullmatch(title) is not None for title in rows.header or ()]
    if sum(is_end) < 2 or any(map(_END_TITLE.search, rows.column(0))):
        return False
    columns = holding(time_profiles(rows), "times", "dates", "numbers", "length")
    return sum(is_end[column.k] for column in columns) > 1
