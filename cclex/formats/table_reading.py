"""A table is read in three steps: its rows, the roles of its columns, and then the graph."""

from typing import NamedTuple

from cclex.errors import FormatError
from cclex.formats import account
from cclex.formats.common import jsontext
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.kinds import intervals
from cclex.formats.roles import needs_doubts, timetable_doubts
from cclex.formats.roles.role_choice import Choice
from cclex.formats.rows import header_detection, json_rows, outlines
from cclex.formats.rows.interval_text import typed_rows
from cclex.formats.rows.sideways_tables import turned
from cclex.formats.rows.table_rows import Roles, Rows
from cclex.formats.rows.timetable_layouts import one_meeting_a_row
from cclex.formats.syntax import nodelink
from cclex.formats.tables import (
    adjacency_matrix,
    adjlist,
    edgelist,
    prerequisites,
    table_layout,
)
from cclex.formats.tables.delimited_text import Table, table_of
from cclex.formats.tables.edge_column_titles import named_columns

_TIMETABLE_KEYS = {"title", "name", "day", "room"}  # beside the numbers "start" and "end"


class Outcome(NamedTuple):
    """`title` is set where that of the format would mislead."""

    format: str
    builder: GraphBuilder
    is_intervals: bool = False
    title: str = ""


def read_cells(source: InputFile, key: str | None) -> Outcome:
    """Plain text or a sheet. `key` is the layout, if the user chose one."""
    is_open = key is None and source.options.kind is None and not source.options.columns
    if (is_open or source.options.kind == "intervals") and (typed := typed_rows(source)):
        outcome = read_rows(source, "csv-edges", typed)
        outcome.builder.delimiter = " "
        return outcome
    table = table_of(source)
    if key is None and not source.options.columns and (sideways := turned(source, table)):
        return read_rows(source, "csv-edges", sideways)
    outcome = _read_table(source, key, table, is_open)
    outcome.builder.delimiter = table.delimiter
    return outcome


def _read_table(source: InputFile, key: str | None, table: Table, is_open: bool) -> Outcome:
    heading = header_detection.find(source, table)
    if heading.rows.header and not heading.rows.sample:
        heading.report(source)  # refuses it, and says that there are no rows
    is_edges = key in ("edgelist", "csv-edges") or source.options.columns
    if not source.options.roles and source.options.kind != "intervals" and key == "csv-matrix":
        return Outcome(key, adjacency_matrix.read(source, table))
    if edgelist.has_interactions(table) and not source.options.columns:
        return _edges(source, key or table_layout.edge_format(source, table), heading, None)
    may_be_timetable = is_open or (source.options.kind == "intervals" and not is_edges)
    above = table.sample[: heading.skipped]
    rows = one_meeting_a_row(source, heading.rows, above) if may_be_timetable else heading.rows
    choice = Choice(source, rows)
    if roles := choice.timetable(is_sure=rows is not heading.rows):
        heading.report(source)
        return _timetable(choice, "csv-edges", roles)
    by_contents = key is None and _may_cite(table, heading.rows)
    if (not is_edges or choice.has("name", "needs")) and (
        lists := choice.lists(by_contents=by_contents)
    ):
        heading.report(source)
        return _lists(choice, "adjlist", *lists)
    return _by_layout(choice, key, heading)


def _by_layout(choice: Choice, key: str | None, heading: header_detection.TableStart) -> Outcome:
    """A table with no times and no prerequisites is a matrix, neighbour lists or edges."""
    source, table = choice.source, heading.table
    if choice.given and key not in ("edgelist", "csv-edges"):
        key = table_layout.edge_format(source, table)
    preview, source.preview = source.preview, None
    try:
        key = key or table_layout.choose(source, table, heading)
    except FormatError:
        source.preview = preview if heading.rows.width > 1 else None
        raise
    if key in ("csv-matrix", "adjlist"):
        return Outcome(key, (adjlist if key == "adjlist" else adjacency_matrix).read(source, table))
    source.preview = preview
    return _edges(source, key, heading, choice)


def _may_cite(table: Table, rows: Rows) -> bool:
    """The entries of a matrix and the neighbours in `a: b, c` are no prerequisites."""
    return (
        (table.delimiter != " " or bool(rows.header))
        and not adjlist.has_colons(table)
        and not adjacency_matrix.resembles(adjacency_matrix.without_totals(table))
    )


def read_rows(source: InputFile, key: str, rows: Rows, stated: Roles | None = None) -> Outcome:
    """For a format that is known to hold intervals or lists."""
    choice = Choice(source, rows, stated)
    return _timetable_or_lists(choice, key) or _plain_edges(choice, key)


def read_json(source: InputFile) -> Outcome:
    """Records are a table if they have times or prerequisites. Else the JSON is a graph's own."""
    documents = jsontext.documents(source)
    if rows := json_rows.rows(source, documents):
        records = InputFile(source, has_records=True)
        try:
            outcome = _timetable_or_lists(choice := Choice(records, rows), "nodelink")
            ends = named_columns(rows.header or [], nodelink.ENDS)
            own = {"from": [ends[0]], "to": [ends[1]]} if ends else {}
            if not outcome and choice.given and choice.edges() != own:
                outcome = _plain_edges(choice, "nodelink")
            if outcome:  # JSON has a strict grammar, so only its records need an account.
                account.doubt_unused(records, outcome.builder)
        finally:
            source.preview = records.preview
        source.pass_on(records.remarks())
        if outcome:
            return outcome
        choice.source = source
        if ends:
            choice.adopt(own)
            if not choice.given and _TIMETABLE_KEYS.intersection(rows.header or ()):
                edgelist.doubt_intervals(source, rows, ends)
    elif source.options.kind == "intervals" or source.options.roles:
        raise FormatError(
            "Roles and intervals need a table, but the JSON has no records. Give a list of "
            "objects, one for each row, or read the file as a graph with no roles."
        )
    builder = nodelink.from_value(source, *documents)
    if source.preview and not source.preview.roles:
        source.preview = None
    return Outcome("nodelink", builder)


def _timetable_or_lists(choice: Choice, key: str) -> Outcome | None:
    if roles := choice.timetable():
        return _timetable(choice, key, roles)
    lists = choice.lists(by_contents=True)
    return _lists(choice, key, *lists) if lists else None


def _timetable(choice: Choice, key: str, roles: Roles) -> Outcome:
    choice.adopt(roles)
    source, rows = choice.source, choice.rows
    body = intervals.data_rows(rows, roles)
    builder = intervals.build(source, rows, body, roles)
    timetable_doubts.doubt_unused(source, rows, choice.times, roles)
    timetable_doubts.doubt_unknown_days(source, rows, choice.times, roles, body, builder)
    return Outcome(key, builder, True, _title(key))


def _lists(choice: Choice, key: str, roles: Roles, cited: list[int]) -> Outcome:
    source, rows = choice.source, choice.rows
    choice.adopt(roles)
    if not cited:
        source.caution(
            "rows-by-number",
            "The lists hold numbers that no column gives as ids, so they were taken to count the "
            "rows from 1. If that is wrong, add a column of ids.",
        )
    elif cited != roles["name"]:
        source.note(
            "cited-by-column",
            "The lists refer to other rows by their values in the column "
            f"{' and '.join(map(rows.title, cited))}.",
        )
    builder = prerequisites.build(source, rows, roles, cited)
    beside = {column.k for column in choice.columns if column.hint == "beside"}
    builder.has_arrows = "needs" in roles or beside.isdisjoint(roles["to"])
    needs_doubts.doubt_weaker_links(source, rows, roles)
    outlines.doubt_summary_tasks(source, rows)
    if cited and "needs" not in choice.given:
        needs_doubts.doubt_unused(source, choice.links, roles, cited)
    return Outcome(key, builder, title=_title(key))


def _title(key: str) -> str:
    return {"csv-edges": "a table", "adjlist": "a table", "nodelink": "JSON records"}.get(key, "")


def _plain_edges(choice: Choice, key: str) -> Outcome:
    choice.adopt(roles := choice.edges())
    builder = GraphBuilder()
    edgelist.add_rows(choice.source, choice.rows, roles, builder)
    return Outcome(key, builder, title=_title(key))


def _edges(
    source: InputFile, key: str, heading: header_detection.TableStart, choice: Choice | None
) -> Outcome:
    table, builder, promise = edgelist.without_preamble(source, heading.table)
    if builder.is_counted and next(table.rows(), None) is None:
        source.preview = None
        return Outcome(key, builder)
    if choice is None or table is not heading.table:  # The rows are others now.
        is_bare = builder.is_counted and not source.options.columns
        heading = (
            header_detection.without_header(table)
            if is_bare
            else header_detection.find(source, table)
        )
        choice = Choice(source, heading.rows)
    heading.report(source)
    roles = {"from": [0], "to": [1]} if builder.is_counted and not choice.given else choice.edges()
    choice.adopt(roles)
    if heading.rows.width < 2:  # A list of lone names has no columns to choose from.
        source.preview = None
    edgelist.build(source, heading, roles, builder, promise)
    needs_doubts.doubt_weaker_links(source, heading.rows, roles)
    if not (choice.given or builder.has_arrows or source.options.kind or source.options.format):
        timetable_doubts.doubt_edges(source, heading.rows, choice.times, roles)
    return Outcome(key, builder)
