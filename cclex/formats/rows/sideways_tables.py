"""Tables with one task or meeting in each column, as textbooks print them, turned into rows."""

import re
from itertools import zip_longest

from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number
from cclex.formats.roles.header_words import list_hint
from cclex.formats.roles.listed_names import Catalogue
from cclex.formats.roles.time_profiles import holding, time_profiles
from cclex.formats.rows.table_rows import Row, Rows
from cclex.formats.tables.delimited_text import Table
from cclex.formats.tables.edge_column_titles import TITLE_ROWS, note_title

_MOST_LINES = 15
_END_TITLE = re.compile(r"(?i)\b(?:start|begin|end|finish|duration)s?(?: time| date| \(\w+\))?$")


def turned(source: InputFile, table: Table) -> Rows | None:
    """The columns as rows, if the titles stand in the first column. Otherwise None."""
    if source.options.header is False or len(table.sample) > _MOST_LINES:
        return None
    for top, (line, cells) in enumerate(table.sample[:TITLE_ROWS]):
        rows = _columns_as_rows(table.sample[top:])
        if rows and (_has_start_and_end(rows) or (table.delimiter != " " and _has_lists(rows))):
            note_title(source, table, top)
            source.note(
                "sideways",
                f"The titles stand in the first column, from line {line} down, so each further "
                "column became a row.",
            )
            return rows
        if len(set(cells) - {""}) > 2 and all(cells[1:]):  # This is no caption.
            break
    return None


def _columns_as_rows(lines: list[Row]) -> Rows | None:
    """None unless the first line names three or more columns, and none as a line is named."""
    first_line, (_, *names) = lines[0]
    titles, *columns = map(list, zip_longest(*(cells for _, cells in lines), fillvalue=""))
    is_named = len(names) == len(columns) > 2 and all(names) and set(names).isdisjoint(titles)
    return Rows(titles, [(first_line, cells) for cells in columns]) if is_named else None


def _has_lists(rows: Rows) -> bool:
    titles = list(enumerate(rows.header or ()))[1:]
    return any(_lists_names(title, rows.column(k), rows.column(0)) for k, title in titles)


def _lists_names(title: str, cells: list[str], names: list[str]) -> bool:
    """`Predecessors,-,A,"A,B"` below `Task,A,B,C`. Under another title, the first needs nothing."""
    catalogue = Catalogue(names)
    lists = [catalogue.cited(cell[:2000]).names for cell in cells[:200]]
    known = [catalogue.row_of(name) is not None for found in lists for name in found]
    if list_hint(title) in ("needs", "after"):
        return 2 * sum(known) > len(known)
    # The entries of a matrix are numbers too, and its rows are not titled by words.
    is_plan = re.fullmatch(r"\D{3,}", title) and not lists[0] and not any(map(is_number, names))
    return bool(is_plan) and len(known) > 1 and all(known)


def _has_start_and_end(rows: Rows) -> bool:
    """`Start,9:00,9:30,11:00` and `End,10:00,10:30,12:00`, with no such title in the first row.

    Tasks may be called Start and Finish too, but then a header names their columns of times.
    """
    is_end = [_END_TITLE.fullmatch(title) is not None for title in rows.header or ()]
    if sum(is_end) < 2 or any(map(_END_TITLE.search, rows.column(0))):
        return False
    columns = holding(time_profiles(rows), "times", "dates", "numbers", "length")
    return sum(is_end[column.k] for column in columns) > 1
