"""The graph of a permutation: two values are adjacent when they are out of order."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Hashable, Sequence

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_whole, whole
from cclex.formats.common.origin_data import Permutation
from cclex.formats.tables.delimited_text import COMMENTS, Row, table_of
from cclex.vertex_names import count, listing


def read(source: InputFile) -> GraphBuilder:
    rows = _rows(source)
    if len(rows) > 1 and source.options.header is not False:
        is_words = not any(map(is_whole, rows[0][1])) and all(map(is_whole, rows[1][1]))
        is_index = len(rows[0][1]) == 1 and all(len(cells) == 2 for _, cells in rows[1:])
        if source.options.header or is_words or (is_index and len(rows) > 2):
            source.note("header", f"Line {rows.pop(0)[0]} is the header.")
    if len(rows) == 2 and rows[0][1] == [str(len(rows[1][1]))] != rows[1][1]:
        source.note("count-line", f"Line {rows.pop(0)[0]} was read as the number of values.")
    if not rows:
        raise FormatError("The file has only comments. Write a permutation in it, such as 3 1 2.")
    values: Sequence[Hashable]
    if two := _two_orders([cells for _, cells in rows]):
        source.note("two-orders", "The file gives the same names in two orders.")
        base, values = two
    else:
        base, values = _one_line(rows)
    builder = GraphBuilder()
    sigma = [builder.vertex(value) for value in values]
    rank = {value: i for i, value in enumerate(base)}
    _join(builder, [rank[value] for value in values])
    builder.orders["sigma"] = sigma
    builder.origin = Permutation(tuple(sigma), tuple(builder.index[value] for value in base))
    source.note(
        "permutation",
        f"It was read as a permutation of {count(len(values), 'value')}. Two values are adjacent "
        "when the permutation reverses their order.",
    )
    return builder


def _rows(source: InputFile) -> list[Row]:
    if source.is_zip or source.options.delimiter:
        return list(table_of(source).rows())
    rows, seen = [], 0
    for line, text in source.lines(COMMENTS):
        if re.search(r"\)\s*\(", text):
            raise FormatError("Write the values in order, as in 3 1 2, and not as cycles.", line)
        if re.search(r"\([\d ]+\)", text):
            source.caution(
                "cycle-notation",
                "The values in brackets were read in order, and not as a cycle. If a cycle is "
                "meant, write where it sends 1, then where it sends 2, and so on.",
            )
        text = re.sub(r"^\w+\s*=", "", text)
        cells = []
        for word in re.finditer(r'"([^"]+)"|[^\s,;"\[\](){}]+', text):
            limits.check_vertices((seen := seen + 1) // 2 - 1, line)
            cells.append(word[1] or word[0])
        if cells:
            rows.append((line, cells))
    return rows


def _two_orders(rows: list[list[str]]) -> tuple[Sequence[Hashable], Sequence[Hashable]] | None:
    """Two rows, or two columns, that hold the same distinct names."""
    candidates = [rows] if len(rows) == 2 else []
    if all(len(cells) == 2 for cells in rows):
        candidates.append([list(column) for column in zip(*rows, strict=True)])
    for first, second in candidates:
        if sorted(first) == sorted(second) and len(set(first)) == len(first):
            if all(is_whole(name) and str(int(name)) == name for name in first):
                return list(map(int, first)), list(map(int, second))
            return first, second
    return None


def _one_line(rows: list[Row]) -> tuple[Sequence[Hashable], Sequence[Hashable]]:
    line, cells = rows[0]
    if len(rows) == len(cells) == 1 and 1 < len(cells[0]) < 10:  # As in 31425.
        rows = [(line, list(cells[0]))] if is_whole(cells[0]) else rows
    values = [whole(cell, "A value", line) for line, cells in rows for cell in cells]
    limits.check_vertices(len(values))
    counts = Counter(values)
    low = 0 if 0 in counts else 1
    base = range(low, low + len(values))
    faults = {
        "repeats": [value for value, times in counts.items() if times > 1],
        "misses": [value for value in base if value not in counts],
    }
    if causes := [f"{verb} {listing(found)}" for verb, found in faults.items() if found]:
        raise FormatError(
            f"This is not a permutation of {low} to {base[-1]}: it {' and '.join(causes)}. Write "
            "each of these numbers exactly once."
        )
    return base, values


def _join(builder: GraphBuilder, ranks: list[int]) -> None:
    """Insertion sort, in which each value passes just its neighbours. It only counts at first."""
    seen: list[int] = []
    inversions = 0
    for rank in ranks:
        place = bisect_right(seen, rank)
        limits.check_edges(inversions := inversions + len(seen) - place)
        seen.insert(place, rank)
    passed: list[int] = []
    for v, rank in enumerate(ranks):
        place = bisect_right(passed, rank, key=ranks.__getitem__)
        for u in passed[place:]:
            builder.arc(u, v)
        passed.insert(place, v)
