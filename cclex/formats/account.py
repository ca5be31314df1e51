"""Accounts for every line of a table or a typed list, whichever reader read it.

A reader makes vertices of whatever it meets, and skips what it cannot use. So each line that was
used but is unlike the rest, or was left out but may be data, gets a doubt that quotes it.
"""

import re
from collections.abc import Iterator
from itertools import islice

from cclex.formats import odd_rows
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.rows.table_rows import SAMPLE, Row, joined
from cclex.formats.tables.delimited_text import COMMENTS, names_start_with_hash
from cclex.formats.tables.edge_column_titles import TOTAL
from cclex.vertex_names import count

_COMMENT = re.compile(r"(?m)^[ \t]*((?:[#%]|//).*)")
_BETWEEN_NAMES = re.compile(r"\s*[-<>=–—→←↔,;]+\s*")


def check(source: InputFile, builder: GraphBuilder, restart: int) -> None:
    """`restart` is a line on which the text seems to start over, or 0."""
    used = {line for line, _ in builder.rows}
    doubt_unused(source, builder)
    if builder.delimiter and not source.is_zip and any(map(source.text.__contains__, "#%/")):
        _doubt_comments(source, builder, used)
    is_typed = not builder.rows and not builder.delimiter and builder.name_columns is None
    rows = list(_typed_rows(source, builder)) if is_typed else builder.rows
    for row, code, sign in odd_rows.find(source, builder, rows):
        text = f"{source.quote(*row)} {sign}. It was read as {_read_as(builder, row[1])}."
        if row is rows[0] and source.options.header is None and not is_typed:
            source.doubt(code, text, "Skip it as a header", header=True)
        else:
            source.caution(code, f"{text} If it is not part of the data, remove it.")
    if restart and (not used or len(used) >= SAMPLE or max(used) >= restart):
        source.doubt(
            "several-blocks",
            f"{source.quote(restart)} seems to start over after a gap. All blocks of lines were "
            "read as one graph, but each block may be a graph of its own.",
            "Read the first block alone",
            index=0,
        )


def _content(row: Row) -> tuple[int, str]:
    """A line may hold several rows, as in a grid, and a reader may tidy their spaces."""
    return row[0], "".join("".join(row[1]).split())


def doubt_unused(source: InputFile, builder: GraphBuilder) -> None:
    used, headings = set(map(_content, builder.rows)), []
    for line, cells in (row for row in builder.given if _content(row) not in used):
        if any(map(TOTAL.fullmatch, cells)):
            source.caution(
                "totals-row",
                f"{source.quote(line, cells)} was taken for a row of totals, and skipped. If it is "
                "a vertex, give it another name.",
            )
        elif [*filter(None, cells)] != [str(len(builder.rows))]:  # not a count of the rows
            headings.append((line, cells))
    # A row with neither a name nor a time cannot be an event, but a lone name may be a task.
    if headings and builder.is_timetable:
        source.note(
            "heading-rows",
            f"{source.quote(*headings[0])} has no name or time, and was skipped. The table has "
            f"{count(len(headings), 'such row')}.",
        )
    for row in () if builder.is_timetable else headings:
        source.caution(
            "heading-row",
            f"{source.quote(*row)} was taken for a heading, and skipped. If it is a course or a "
            "task, fill in another of its cells.",
        )


def _doubt_comments(source: InputFile, builder: GraphBuilder, used: set[int]) -> None:
    """`#1,Ann` and `# 2 Keynote,09:30,11:00` are comments by their marks, but rows by shape."""
    text, hashtags = source.text, names_start_with_hash(source)
    first, _ = builder.rows[0] if builder.rows else next(source.lines(COMMENTS), (0, ""))
    model = _outline(source.line(first), builder.delimiter)
    line, quotes, at = 1, 0, 0
    suspects = []
    for found in _COMMENT.finditer(text):
        line += text.count("\n", at, found.start())
        quotes += text.count('"', at, found.start())
        at, comment = found.start(), found[1]
        is_glued = comment[1:2].isalnum()
        if line in used or (hashtags and is_glued) or (quotes % 2 and builder.delimiter != " "):
            continue
        is_alike = bool(model) and _outline(comment, builder.delimiter) == model
        # Above the rows, only its numbers tell a row from a title or from the header.
        if (is_glued or is_alike) if line > first else (is_alike and "0" in model):
            suspects.append(line)
    if suspects:
        source.caution(
            "comment-among-data",
            f"{source.quote(suspects[0])} stands among the data, but was skipped, because lines "
            f"that start with # or % count as comments ({count(len(suspects), 'such line')} in "
            "all). Put a name that starts with # or % in quotes.",
        )


def _outline(line: str, delimiter: str) -> str:
    """`,0,0` for `Keynote,09:30,11:00`: the delimiters, and which later cells are numeric."""
    if delimiter == " ":  # Only times tell a row from words.
        times = re.search(r"\d:\d\d[-– ]+\d\d?:\d\d\s*$", line[-40:])
        return "0" if times else ""
    cells = re.sub(r'"[^"]*"', "q", line).split(delimiter)[1:]
    starts = ((cell[:1] == " ", cell.lstrip()[:1].isdecimal()) for cell in cells)
    return "".join(f",{' ' if gap else ''}{'0' if digit else ''}" for gap, digit in starts)


def _typed_rows(source: InputFile, builder: GraphBuilder) -> Iterator[Row]:
    """The vertices on each line of edges such as `a -> b`."""
    for line, text in islice(source.lines(COMMENTS), SAMPLE):
        for parts in ([text], _BETWEEN_NAMES.split(text), re.split(r"[\s,;]+", text)):
            if names := [part for part in parts if part in builder.index]:
                yield line, names
                break


def _read_as(builder: GraphBuilder, cells: list[str]) -> str:
    if builder.name_columns is not None:
        name = joined(cells, builder.name_columns)
        return f"the vertex {quoted(name)}" if name else "a vertex"
    first, *others = map(quoted, odd_rows.names_in(builder, cells))
    if len(others) == 1:
        return f"an edge between {first} and {others[0]}"
    return f"the vertex {first}" + (" and its neighbours" if others else "")
