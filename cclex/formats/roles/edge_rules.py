"""Which columns of a table of edges hold the two ends."""

import re
from collections.abc import Sequence
from itertools import combinations

from cclex.errors import FormatError
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number, is_whole
from cclex.formats.roles.column_profiles import Profile, split_codes
from cclex.formats.rows.table_rows import Roles, Rows
from cclex.formats.tables.edge_column_titles import named_columns, twin_columns

_MEASURES = re.compile(r"weight|cost|count|value|distance|length|t|time(stamp)?|date|year")


def propose(source: InputFile, rows: Rows, columns: Sequence[Profile]) -> Roles:
    header = rows.header or []
    ends = named_columns(header) or twin_columns(header, rows.sample)
    if not ends and len(codes := split_codes(columns)) == 2:  # PSY,100,PSY,210
        pairs = zip(*(columns[number].cells for _, number in codes), strict=True)
        falls = [(a > b) - (a < b) for a, b in pairs if a and b]
        if sum(falls) > len(falls) / 2:  # PSY,210,PSY,100: a course, and then its prerequisite
            codes.reverse()
        codes.sort(key=lambda code: all(columns[k].hint != "needs" for k in code))
        return {"from": codes[0], "to": codes[1]}
    first, second = ends or _by_contents(source, rows, _candidates(columns))
    if not ends and source.options.kind == "poset" and _falls(rows, first, second):
        source.doubt(
            "pair-direction",
            f"Each number in the column {rows.title(first)} was taken to come before the lower "
            "number beside it. If these are courses and their prerequisites, the order is the "
            "other way round.",
            f"Put the column {rows.title(second)} first",
            columns=(str(second + 1), str(first + 1)),
        )
    return {"from": [first], "to": [second]}


def _falls(rows: Rows, first: int, second: int) -> bool:
    """`6002,6001` on nearly every row: course numbers with no subject, and the higher first."""
    if second >= rows.width:
        return False
    pairs = [(cells[first], cells[second]) for _, cells in rows.sample if cells[second]]
    are_codes = all(re.fullmatch(r"\d{3,7}", cell) for pair in pairs for cell in pair)
    return are_codes and sum(int(a) > int(b) for a, b in pairs) > max(1, 0.8 * len(pairs))


def _candidates(columns: Sequence[Profile]) -> list[Profile]:
    """`,a,b,weight`: neither the index of pandas nor a measure is an end."""
    used = [column for column in columns[:30] if column.filled]
    has_header = any(column.header for column in columns)
    if len(used) > 2 and has_header and used[0].header.lower() in ("", "unnamed: 0", "index"):
        del used[0]
    others = [column for column in used if not _MEASURES.fullmatch(column.header.lower())]
    return others if len(others) > 1 else used


def _by_contents(source: InputFile, rows: Rows, used: list[Profile]) -> tuple[int, int]:
    if len(used) < 2:
        return 0, 1
    one, two = used[:2]
    if one.header.lower() == "id" and two.header.lower() in ("label", "name"):
        raise FormatError(
            "This looks like a table of vertices, with an id and a name on each row but no edges. "
            "Open the table of edges instead, or choose the two columns that hold their ends."
        )
    if rows.header and any("." in cell and is_number(cell) for cell in one.values):
        source.caution(
            "decimal-names",
            f"The column {rows.title(one.k)} holds decimal numbers, which were read as names of "
            "vertices. If they are measurements, choose the columns that hold the ends of the "
            "edges.",
        )
    if rows.header and one.values.isdisjoint(two.values):
        _doubt_arrows(source, rows, (one, two))
    first = one.k, two.k
    if len(used) == 2:
        return first
    later = two.k, used[2].k
    if one.header.lower() in ("id", "edge", "edge_id", "no"):
        return _doubted(source, later, first)
    if not rows.header and _leads_the_ends(*used[:3]):
        return _doubted(source, first, later)
    if one.values & two.values:
        return first
    # The two ends draw on one stock of names. A column of ids or relations shares none with them.
    for left, right in combinations(used, 2):
        if not all(map(is_number, left.values & right.values)):
            return _doubted(source, (left.k, right.k), first)
    is_weighted = [column.is_numeric for column in used] == [False, False, True]
    return _doubted(source, first, later) if rows.header and not is_weighted else first


def _doubt_arrows(source: InputFile, rows: Rows, ends: Sequence[Profile]) -> None:
    """`1-2`, `1-3`, `2-4`: a plan with its activities on the arrows has both ends in one cell."""
    for column in ends:
        if all(re.fullmatch(r"\d\d? ?(?:[-–→]|->) ?\d\d?", cell) for cell in column.values):
            source.caution(
                "arrows-in-cells",
                f"Cells such as {quoted(column.filled[0])} in the column {rows.title(column.k)} "
                "were read as names of vertices. If each is an arrow or an interval, put its two "
                "ends in two columns.",
            )


def _leads_the_ends(lead: Profile, tails: Profile, heads: Profile) -> bool:
    """`20 1 2` and `40 2 3`: the first of three numbers may be a row number or a time."""
    ends = tails.values | heads.values
    if not all(map(is_whole, lead.values | ends)) or tails.values.isdisjoint(heads.values):
        return False
    if any(map(str.__eq__, tails.filled, heads.filled)) or len(heads.values) < 2:
        return False
    has_loops = any(map(str.__eq__, lead.filled, tails.filled))
    counts_rows = lead.cells == list(map(str, range(len(lead.cells))))
    return lead.values.isdisjoint(ends) or (has_loops and counts_rows)


def _doubted(source: InputFile, taken: tuple[int, int], other: tuple[int, int]) -> tuple[int, int]:
    first, second = str(other[0] + 1), str(other[1] + 1)
    source.doubt(
        "guessed-ends",
        f"No columns are called source and target. Columns {taken[0] + 1} and {taken[1] + 1} were "
        "taken for the ends of the edges. Choose others if that is wrong.",
        f"Use columns {first} and {second}",
        columns=(first, second),
    )
    return taken
