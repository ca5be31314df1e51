"""Checks that a table or typed text was read as its author meant it.

Almost any text can be read as a table. These signs show in all of its rows at once, and `account`
finds the single lines that do not belong.
"""

import re
from collections import Counter
from collections.abc import Sequence

from cclex.formats import odd_name_checks
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number, is_whole
from cclex.formats.tables.delimited_text import Row
from cclex.formats.typed import indexed_lists

_CLOCK = re.compile(r"(?i)\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?|\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d.*)?")
_SPAN = re.compile(r"(?i)\d(?::\d\d| ?[ap]m).{0,6}[-–] ?\d\d?(?::\d\d| ?[ap]m)")
_MOST = 0.75
_AS_LIST = "was read as a vertex and its neighbours."
_IN_LISTS = {
    "closing-mark": "Every line ends in {}, which may only mark the end of the list. If so, "
    "remove it.",
    "numbered-edges": "Every line has three cells, so the first may only number an edge. If so, "
    "remove the first column.",
    "degrees-in-lists": "On every line, one number counts the names after it. If that number is "
    "not a vertex, remove it.",
    "weights-in-lists": "The number after each neighbour may be a weight. If so, remove the "
    "weights.",
}


def audit(source: InputFile, builder: GraphBuilder) -> None:
    """`builder.rows` are the first rows as the reader cut them, and `builder.ends` what it used."""
    if builder.rows:
        for sign in (
            (_two_times, _lists_without_heads, _keyword_column)
            if builder.ends
            else (_lists_without_heads, _extras_in_lists)
        ):
            sign(source, builder, builder.rows)
    for check in odd_name_checks.CHECKS:
        check(source, builder)


def _two_times(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    """Doubts edges that may be intervals, such as `9:00 10:30`."""
    line, cells = rows[0]
    is_timed = all(
        sum(bool(_CLOCK.fullmatch(c)) for c in row) > 1 or any(_SPAN.search(c[:99]) for c in row)
        for _, row in rows[:20]
    )
    if is_timed and source.options.kind is None and not builder.has_arrows:
        source.doubt(
            "may-be-intervals",
            f"{source.quote(line, cells)} was read as an edge, but it has two times, so it may be "
            "an interval.",
            "Read as intervals",
            kind="intervals",
        )


def _lists_without_heads(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    """Doubts rows where row i may list the neighbours of vertex i, such as `1 2`, `0`, `0`."""
    lists = [cells for _, cells in rows]
    if source.options.format or builder.is_counted:
        return
    if indexed_lists.has_blank_rows(source, rows):
        source.doubt(
            "lists-with-blanks",
            f"{source.quote(*rows[0])} may list the neighbours of the first vertex, and so on, "
            "with a blank line for a vertex that has none.",
            "Read row i as the neighbours of i",
            format="places",
        )
    elif indexed_lists.are_mutual(lists) and not builder.is_clique():
        source.doubt(
            "lists-without-heads",
            f"{source.quote(*rows[0])} may list the neighbours of the first vertex, the next line "
            "those of the second, and so on. Read in that way, each vertex is listed by exactly "
            "its own neighbours.",
            "Read row i as the neighbours of i",
            format="places",
        )


def _keyword_column(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    """Doubts a word on nearly every line, like `e` in `e 1 2`. A star's rows have no spare cell."""
    assert builder.ends
    wide = [(line, cells) for line, cells in rows if len(cells) > max(2, *builder.ends)]
    if source.has_chosen_columns or builder.has_arrows or len(wide) < max(2, _MOST * len(rows)):
        return
    for end, other in (builder.ends, builder.ends[::-1]):
        words = Counter(cells[end] for _, cells in wide if end < len(cells))
        spare = next(i for i in range(3) if i not in builder.ends)
        line, cells = wide[-1]
        alike = all(
            is_number(row[spare]) == is_number(row[other])
            for _, row in wide[-20:]
            if other < len(row)
        )
        is_tag = len(words) == 1 or (
            len(words) <= 3 and all(is_number(row[other]) for _, row in wide)
        )
        if end == 1 and len(words) == 1 and not alike:  # a verb between the ends
            spare, alike = len(cells) - 1, len(cells) > 3
        if is_tag and alike and not all(map(is_number, filter(None, words))):
            columns = sorted((spare + 1, other + 1))
            source.doubt(
                "keyword-column",
                f"{source.quote(line, cells)} was read as an edge at {quoted(cells[end])}, like "
                "nearly every line. That word may be a keyword rather than a vertex.",
                f"Use columns {columns[0]} and {columns[1]}",
                columns=(str(columns[0]), str(columns[1])),
            )
            return


def _are_numbered_edges(lists: list[list[str]]) -> bool:
    """Rows such as `1 a b` and `2 b c`, where the first cell numbers an edge."""
    arcs = {(row[0], cell) for row in lists for cell in row[1:]}
    return (
        all(len(row) == 3 and is_whole(row[0]) for row in lists)
        and len(lists) > len({v for _, v in arcs}) - 2
        and not all((v, u) in arcs for u, v in arcs)
    )


def _have_degrees(lists: list[list[str]]) -> bool:
    """Rows such as `a 2 b c` or `2 b c`, where a number counts the cells after it."""
    return len(lists) > 3 and any(
        all(row[k : k + 1] == [str(len(row) - k - 1)] for row in lists) for k in (0, 1)
    )


def _have_weights(lists: list[list[str]], heads: set[str]) -> bool:
    """Rows such as `a b 7 c 9`, where a number follows each neighbour."""
    weights = [cell for row in lists for cell in row[2::2]]
    return (
        all(len(row) % 2 and heads.issuperset(row[1::2]) for row in lists)
        and not heads.issuperset(weights)
        and all(map(is_number, weights))
    )


def _extras_in_lists(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    """Doubts cells of neighbour lists that may not be vertices, such as a closing `-1`."""
    if len(rows) < 3:
        return
    lists = [cells for _, cells in rows]
    heads = {cells[0] for cells in lists}
    line, cells = max(rows[:20], key=lambda row: len(row[1]))
    faults = {
        "closing-mark": len({row[-1] for row in lists}) == 1
        and cells[-1] not in heads
        and cells[2:],
        "numbered-edges": _are_numbered_edges(lists),
        "degrees-in-lists": _have_degrees(lists),
        "weights-in-lists": _have_weights(lists, heads),
    }
    for code in filter(faults.get, faults):
        fault = _IN_LISTS[code].format(quoted(cells[-1]))
        source.caution(code, f"{source.quote(line, cells)} {_AS_LIST} {fault}")
    if len(heads) < len(rows) and builder.has_heads and max(map(len, lists)) > 2:
        firsts = {cells[0]: line for line, cells in reversed(rows)}
        line, cells = next(row for row in rows if firsts[row[1][0]] != row[0] or row is rows[-1])
        source.caution(
            "second-list",
            f"{source.quote(line, cells)} {_AS_LIST} The vertex {quoted(cells[0])} has a list "
            "already, so another graph may start here. If so, give each graph a file of its own.",
        )
