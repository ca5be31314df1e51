"""Excel workbooks. Each sheet is a table, and counts as one graph of the file."""

from cclex.errors import FormatError
from cclex.formats.common import archive
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.tables.delimited_text import Table
from cclex.formats.tables.edge_column_titles import TITLE_ROWS, named_columns
from cclex.formats.workbook.sheets import Sheet, visible_sheets


def sheet(source: InputFile) -> Table:
    if not source.is_zip or not archive.is_workbook(source.data):
        raise FormatError(
            "The file is not an Excel workbook, or its start is damaged. Save it again as .xlsx "
            "or CSV."
        )
    chosen = _chosen_sheet(source)
    return Table(lambda: ((line, list(cells)) for line, cells in chosen.rows), ",")


def _chosen_sheet(source: InputFile) -> Sheet:
    # A workbook often opens with notes or a list of nodes, so sheets of edges go first.
    sheets = sorted(visible_sheets(source.data), key=lambda found: not _has_edges(found))
    chosen = sheets[source.pick(len(sheets))]
    source.note("sheet", f"The sheet is {quoted(chosen.title)}.")
    for code, text, is_doubt in chosen.remarks:
        (source.caution if is_doubt else source.note)(code, text)
    return chosen


def _has_edges(found: Sheet) -> bool:
    return any(named_columns(list(cells)) for _, cells in found.rows[:TITLE_ROWS])
