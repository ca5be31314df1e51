"""Checks that a table or typed text was read as its author meant it.

Almost any text can be read as a table. So the resulting graph is compared with the text, and each
sign of a misreading becomes a doubt that quotes its line.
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


def audit(source: InputFile, builder: GraphBuilder) -> None:
    """`builder.rows` are the first rows as the reader cut them, and `builder.ends` what it used."""
    before = len(source.doubts)
    if builder.rows:
        for sign in (
            (_two_times, _lists_without_heads, _keyword_column, _odd_row)
            if builder.ends
            else (_lists_without_heads, _extras_in_lists)
        ):
            sign(source, builder, builder.rows)
    for check in odd_name_checks.CHECKS:
        if len(source.doubts) == before:
            check(source, builder)


def _two_times(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    """Doubts edges that may be intervals, such as `9:00 10:30`."""
    line, cells = rows[0]
    is_timed = all(
        sum(bool(_CLOCK.fullmatch(c)) for c in row) > 1 or any(_SPAN.search(c[:99]) for c in row)
        for _, row in rows[:20]
    )
    is_offered = any(doubt.options.kind == "intervals" for doubt in source.doubts)
    if is_timed and source.options.kind is None and not builder.has_arrows and not is_offered:
        source.doubt(
            "two-times",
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


class _UsualRow:
    """What most rows of an edge list are like: their width, and which ends are numbers."""

    def __init__(self, builder: GraphBuilder, full: list[list[str]]) -> None:
        assert builder.ends
        self.ends, self.has_arrows, self.count = builder.ends, builder.has_arrows, len(full)
        shapes = Counter(tuple(is_number(cells[i]) for i in self.ends) for cells in full)
        ((self.numeric, self.alike),) = shapes.most_common(1)
        ((self.width, self.as_wide),) = Counter(map(len, full)).most_common(1)

    def is_stray_name(self, cells: list[str]) -> bool:
        """A row that lacks an end and seems to be no vertex, such as `END` below `1 2`."""
        name, first = "".join(_ends_in(cells, self.ends)), self.ends[0]
        return (
            (self.alike == self.count and self.numeric[0] == self.numeric[1] != is_number(name))
            or (len(cells) == 1 and name.lower() in ("end", "eof", "edges", "nodes", "vertices"))
            or (len(cells) > first and not cells[first])
        )

    def has_other_ends(self, cells: list[str]) -> bool:
        """Two words among rows of numbers, such as `from to` above `1 2`, or the reverse."""
        u, v = (is_number(cells[i]) for i in self.ends)
        return self.alike >= _MOST * self.count and self.numeric[0] == self.numeric[1] != u == v

    def is_too_wide(self, cells: list[str]) -> bool:
        """More cells than usual, such as `a b c` among rows like `a b`, or `1 2 3 4` anywhere."""
        if self.has_arrows:
            return False
        if self.as_wide < self.count and len(cells) > 3 and all(map(is_whole, cells[:-1])):
            return True
        extra = cells[self.width :]
        are_weights = all(map(is_number, extra)) and not self.numeric[1]
        return bool(extra) and self.as_wide >= _MOST * self.count and not are_weights

    def is_cut_off(self, cells: list[str]) -> bool:
        """The only short row, such as `3 4` at the end of rows like `1 2 0.5`."""
        is_only_short = len(cells) < self.width and self.as_wide == self.count - 1 > 2
        return is_only_short and self.numeric[1] and not self.has_arrows


def _ends_in(cells: list[str], ends: tuple[int, int]) -> list[str]:
    return [cells[i] for i in ends if i < len(cells) and cells[i]]


def _odd_row(source: InputFile, builder: GraphBuilder, rows: Sequence[Row]) -> None:
    """Doubts the first row that is unlike the others, such as a header or a closing `END`."""
    assert builder.ends
    full = [cells for _, cells in rows if len(_ends_in(cells, builder.ends)) == 2]
    if len(full) < 2:
        return
    usual = _UsualRow(builder, full)
    for line, cells in rows:
        ends = _ends_in(cells, builder.ends)
        if len(ends) < 2:
            is_odd = usual.is_stray_name(cells)
        else:
            is_odd = usual.has_other_ends(cells) or usual.is_too_wide(cells)
            is_odd |= cells is rows[-1][1] and usual.is_cut_off(cells)
        if is_odd:
            what = "an edge between" if len(ends) == 2 else "the vertex"
            text = (
                f"{source.quote(line, cells)} is shaped unlike the rest. It was read as "
                f"{what} {' and '.join(map(quoted, ends))}."
            )
            if line == rows[0][0] and source.options.header is None:
                source.doubt("unlike-the-rest", text, "Skip it as a header", header=True)
            else:
                source.caution("unlike-the-rest", text)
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
    if len({row[-1] for row in lists}) == 1 and cells[-1] not in heads and len(cells) > 2:
        fault = (
            f"Every line ends in {quoted(cells[-1])}, which may only mark the end of the list. If "
            "so, remove it."
        )
    elif _are_numbered_edges(lists):
        fault = (
            "Every line has three cells, so the first may only number an edge. If so, remove the "
            "first column."
        )
    elif _have_degrees(lists):
        fault = (
            "On every line, one number counts the names after it. If that number is not a "
            "vertex, remove it."
        )
    elif _have_weights(lists, heads):
        fault = "The number after each neighbour may be a weight. If so, remove the weights."
    elif len(heads) < len(rows) and builder.has_heads and max(map(len, lists)) > 2:
        firsts = {cells[0]: line for line, cells in reversed(rows)}
        line, cells = next(row for row in rows if firsts[row[1][0]] != row[0] or row is rows[-1])
        fault = (
            f"The vertex {quoted(cells[0])} has a list already, so another graph may start here. "
            "If so, give each graph a file of its own."
        )
    else:
        return
    source.caution(
        "extras-in-lists",
        f"{source.quote(line, cells)} was read as a vertex and its neighbours. {fault}",
    )
