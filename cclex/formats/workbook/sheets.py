"""The bytes of a workbook as immutable grids of text, each with its remarks."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common import archive
from cclex.formats.common.message_text import quoted
from cclex.formats.tables.delimited_text import trimmed
from cclex.formats.workbook import cell_values, merged_cells, sheet_markup
from cclex.formats.workbook.cell_values import Cells
from cclex.formats.workbook.sheet_markup import Markup, Place
from cclex.vertex_names import count

# Empty cells count, as a few bytes can place a cell a billion rows down.
_MAX_CELLS = 10_000_000
_MAX_ROWS = 1 << 20


class SheetRemark(NamedTuple):
    code: str
    text: str
    is_doubt: bool = True


class Sheet(NamedTuple):
    title: str
    rows: tuple[tuple[int, tuple[str, ...]], ...]
    remarks: tuple[SheetRemark, ...]


class _Budget:
    """A workbook keeps a text once, however many cells hold it, so the cells are what counts."""

    def __init__(self) -> None:
        self.cells = self.characters = 0
        self.most = min(_MAX_CELLS, limits.current().size)

    def charge(self, cells: int, characters: int) -> None:
        self.cells += cells
        self.characters += characters
        if self.cells > self.most:
            raise limits.TooLargeError(
                f"The workbook is larger than the limit of {self.most:,} cells. Save only the "
                "sheet with the graph, as CSV."
            )
        limits.check_bytes(self.characters, "The text of the workbook")


def visible_sheets(data: bytes) -> list[Sheet]:
    """Those that are not hidden and not empty. There is at least one."""
    if limits.most_parts():
        limits.check_parts(_tags(data), "tags")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They are about styles and other unread parts.
            sheets = list(_sheets(data))
    except FormatError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML layers raise.
        raise FormatError(
            "The workbook is damaged or cut off. Save it again as .xlsx or CSV."
        ) from None
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    causes = [remark.text for sheet in sheets for remark in sheet.remarks if remark.is_doubt]
    raise FormatError(
        causes[0]
        if causes
        else "The workbook is empty. Put the table on a sheet that is not hidden."
    )


def _tags(data: bytes) -> int:
    """Those outside the sheets and their texts count tenfold, as each becomes a large object."""
    tags = 0
    for name, content in archive.contents(data):
        is_bulk = re.fullmatch(r"xl/(?:worksheets/sheet\d+|sharedStrings)\.xml", name)
        tags += (content.count(b"<") - content.count(b"</")) * (1 if is_bulk else 10)
    return tags


def _sheets(data: bytes) -> Iterator[Sheet]:
    import openpyxl  # Slow to import, and most files do not need it.

    book: Any = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=True, keep_links=False
    )
    budget = _Budget()
    for page in book.worksheets:
        if page.sheet_state != "visible":
            continue
        page.reset_dimensions()  # Writers misstate the size.
        rows: Cells = {}
        for line, values in enumerate(page.iter_rows(values_only=True), 1):
            size = sum(len(value) for value in values if isinstance(value, str))
            budget.charge(len(values) + 1 if line <= _MAX_ROWS else _MAX_CELLS, size)
            if cells := trimmed([cell_values.text(value, book.epoch) for value in values]):
                rows[line] = cells
        markup = sheet_markup.read(archive.unpack(data, page._worksheet_path))
        yield _sheet(page.title, rows, markup, book.epoch, budget)


def _sheet(
    title: str, rows: Cells, markup: Markup, epoch: datetime.datetime, budget: _Budget
) -> Sheet:
    results = _results(rows, markup)
    remarks = [
        *_about_formulas(results),
        *_about_hidden(rows, markup),
        *_about_groups(rows, markup),
    ]
    cell_values.mark_missing_times(rows, _uncalculated(results))
    if dated := cell_values.write_out_serials(rows, epoch):
        titles = " and ".join(quoted(heading) for heading, _ in dated[:4])
        text = f"The numbers under {titles} were read as dates, as Excel counts dates in days."
        is_sure = all(says_date for _, says_date in dated)
        advice = "" if is_sure else " If they are plain numbers, save the sheet as CSV."
        remarks.append(SheetRemark("serial-dates", text + advice, not is_sure))
    cell_values.drop_midnights(rows)
    left_out = markup.hidden_columns | merged_cells.spacer_columns(rows, markup.merged)
    if filled := merged_cells.fill(rows, markup.merged, budget.charge):
        place = _name((filled[0].lines.start, filled[0].columns.start))
        text = (
            f"The text of a merged cell such as {place} was repeated in the cells that it covers."
        )
        remarks.append(SheetRemark("merged-cells", text, False))
    rows = {line: cells for line, cells in rows.items() if line not in markup.hidden_lines}
    return Sheet(title, _frozen(rows, left_out), tuple(remarks))


def _frozen(rows: Cells, left_out: set[int]) -> tuple[tuple[int, tuple[str, ...]], ...]:
    """Without the columns `left_out`, and without a margin: a table need not start in column A."""
    for cells in rows.values() if left_out else ():
        cells[:] = [cell for k, cell in enumerate(cells) if k not in left_out]
        while cells and not cells[-1]:
            cells.pop()
    starts = (next(k for k, cell in enumerate(cells) if cell) for cells in rows.values() if cells)
    margin = min(starts, default=0)
    return tuple((line, tuple(cells[margin:])) for line, cells in rows.items() if cells)


def _name(place: Place) -> str:
    return f"{_letter(place[1])}{place[0]}"


def _letter(k: int) -> str:
    return (_letter(k // 26 - 1) if k >= 26 else "") + chr(ord("A") + k % 26)


def _quote(rows: Cells, line: int) -> str:
    return f"Line {line}, {quoted(' '.join(filter(None, rows[line])))},"


def _results(rows: Cells, markup: Markup) -> dict[Place, str]:
    """What each visible formula shows."""
    return {
        (line, k): "".join(rows.get(line, [])[k : k + 1])
        for line, k in markup.formulas
        if line not in markup.hidden_lines and k not in markup.hidden_columns
    }


def _uncalculated(results: dict[Place, str]) -> list[Place]:
    """A program that writes formulas does not calculate them. It stores nothing, or 0 for all."""
    are_zero = len(results) > 1 and set(results.values()) <= {"0", "00:00:00", "0:00:00"}
    return [place for place, text in results.items() if are_zero or not text]


def _about_formulas(results: dict[Place, str]) -> Iterator[SheetRemark]:
    if places := _uncalculated(results):
        stored = "the stored result 0" if results[places[0]] else "no stored result"
        yield SheetRemark(
            "uncalculated-formulas",
            f"The cell {_name(places[0])} holds a formula with {stored}, so it seems never to have "
            f"been calculated. The sheet has {count(len(places), 'such cell')}. Open the workbook "
            "in a spreadsheet program, recalculate it, and save it again.",
        )
    if failed := next((place for place, text in results.items() if text.startswith("#")), None):
        yield SheetRemark(
            "failed-formula",
            f"The formula in the cell {_name(failed)} gives the error {quoted(results[failed])}, "
            "which was read as if it were text. Correct the formula.",
        )


def _about_hidden(rows: Cells, markup: Markup) -> Iterator[SheetRemark]:
    if lines := sorted(markup.hidden_lines.intersection(rows)):
        yield SheetRemark(
            "hidden-rows",
            f"{_quote(rows, lines[0])} is hidden or filtered out, so it was left out. The sheet "
            f"has {count(len(lines), 'such row')}. Unhide any that should count.",
        )
    columns: dict[int, str] = {}
    for cells in reversed(rows.values()) if markup.hidden_columns else ():
        columns |= {k: cell for k, cell in enumerate(cells) if cell and k in markup.hidden_columns}
    if columns:
        k = min(columns)
        yield SheetRemark(
            "hidden-columns",
            f"Column {_letter(k)}, {quoted(columns[k])}, is hidden, so it was left out. The sheet "
            f"has {count(len(columns), 'such column')}. Unhide any that should count.",
        )


def _about_groups(rows: Cells, markup: Markup) -> Iterator[SheetRemark]:
    """A row above a group of rows may sum them up. A heading or the header does not."""
    full = [n for n, cells in rows.items() if markup.grouped_lines and sum(map(bool, cells)) > 1]
    for line in full[1:]:
        if line + 1 in markup.grouped_lines and line not in markup.grouped_lines:
            yield SheetRemark(
                "grouped-rows",
                f"{_quote(rows, line)} has rows grouped under it in the sheet's outline, but was "
                "read like any other row. If it is only a summary of other rows, delete it.",
            )
            return
