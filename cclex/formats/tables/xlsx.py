"""Excel workbooks. Each sheet is a table, and counts as one graph of the file."""

import datetime
import io
import re
import warnings
from collections.abc import Iterable

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common import archive
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.tables.delimited_text import Row, Table, text_table, trimmed
from cclex.formats.tables.edge_column_titles import TITLE_ROWS, named_columns

# Empty cells count, as a few bytes can place a cell a billion rows down.
_MAX_CELLS = 10_000_000
_MAX_ROWS = 1 << 20
_DAY_ZERO = datetime.datetime(1899, 12, 31)
_STAMP = re.compile(r"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d")


def sheet_or_text(source: InputFile) -> Table:
    return sheet(source) if source.is_zip else text_table(source)


def sheet(source: InputFile) -> Table:
    if not source.is_zip or not archive.is_workbook(source.data):
        raise FormatError(
            "The file is not an Excel workbook, or its start is damaged. Save it again as .xlsx "
            "or CSV."
        )
    if source.sheet is None:
        source.sheet = _chosen_sheet(source)
    rows = source.sheet
    return Table(lambda: iter(rows), ",")


def _chosen_sheet(source: InputFile) -> list[Row]:
    if limits.most_parts():
        limits.check_parts(_tags(source.data), "tags")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They are about styles and other unread parts.
            sheets = _sheets(source.data)
    except FormatError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML layers raise.
        raise FormatError(
            "The workbook is damaged or cut off. Save it again as .xlsx or CSV."
        ) from None
    if not sheets:
        raise FormatError("The workbook is empty. Put the table on a sheet that is not hidden.")
    # A workbook often opens with notes or a list of nodes, so sheets of edges go first.
    sheets.sort(key=lambda s: not any(named_columns(cells) for _, cells in s[1][:TITLE_ROWS]))
    title, rows = sheets[source.pick(len(sheets))]
    source.note("sheet", f"The sheet is {quoted(title)}.")
    return rows


def _tags(data: bytes) -> int:
    """Those outside the sheets and their texts count tenfold, as each becomes a large object."""
    count = 0
    for name, content in archive.contents(data):
        is_bulk = re.fullmatch(r"xl/(?:worksheets/sheet\d+|sharedStrings)\.xml", name)
        count += (content.count(b"<") - content.count(b"</")) * (1 if is_bulk else 10)
    return count


def _sheets(data: bytes) -> list[tuple[str, list[Row]]]:
    import openpyxl  # Slow to import, and most files do not need it.

    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=True, keep_links=False
    )
    sheets, cells, size = [], 0, 0
    most = min(_MAX_CELLS, limits.current().size)
    for page in book.worksheets:
        page.reset_dimensions()  # Writers misstate the size.
        rows = []
        for line, values in enumerate(page.iter_rows(values_only=True), 1):
            cells += len(values) + 1
            if cells > most or line > _MAX_ROWS:
                raise limits.TooLargeError(
                    f"The workbook is larger than the limit of {most:,} cells. Save only the "
                    "sheet with the graph, as CSV."
                )
            # A workbook keeps a text once, however many cells hold it.
            size += sum(len(value) for value in values if isinstance(value, str))
            limits.check_bytes(size, "The text of the workbook")
            if row := _texts(values):
                rows.append((line, row))
        if rows and page.sheet_state == "visible":
            sheets.append((page.title, _without_margin(_without_midnights(rows))))
    return sheets


def _texts(values: Iterable[object]) -> list[str]:
    return trimmed(["" if value is None else _text(value) for value in values])


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime.datetime) and _DAY_ZERO <= value < _DAY_ZERO + datetime.timedelta(
        days=3
    ):
        value -= _DAY_ZERO  # Excel keeps 24:00 as the start of its first day.
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(value)


def _without_midnights(rows: list[Row]) -> list[Row]:
    """A date is kept as its midnight. That is a time only if its column has other times."""
    dated = [(cells, k) for _, cells in rows for k, c in enumerate(cells) if _STAMP.match(c)]
    timed = {k for cells, k in dated if not cells[k].endswith(" 00:00:00")}
    for cells, k in dated:
        if k not in timed:
            cells[k] = cells[k].removesuffix(" 00:00:00")
    return rows


def _without_margin(rows: list[Row]) -> list[Row]:
    """A table need not start in column A."""
    margin = min(next(i for i, cell in enumerate(cells) if cell) for _, cells in rows)
    return [(line, cells[margin:]) for line, cells in rows] if margin else rows
