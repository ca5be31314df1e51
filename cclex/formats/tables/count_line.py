"""A first line that counts the vertices and edges, as in the input of a programming contest."""

from collections.abc import Iterator
from itertools import islice, takewhile
from typing import NamedTuple

from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number, is_whole
from cclex.formats.tables.delimited_text import Row, Table


class _Case(NamedTuple):
    """Its edges are on the lines after `start`, up to `stop`."""

    top: Row
    start: int
    stop: int
    vertices: int
    base: int | None  # of the vertices' numbers; None if they have names
    width: int


def has_cases(source: InputFile, table: Table) -> bool:
    """Whether the rows are edges under counts, though they may look like something else."""
    line, top = table.sample[0]
    if source.options.header is False or not all(is_whole(cell) for cell in top) or len(top) > 4:
        return False
    cases = _cases(table.after(line).rows()) if len(top) == 1 else []
    if len(cases) == int(top[0]) > 0:
        return True
    return (
        len({len(cells) for _, cells in table.sample}) == 2
        and len(top) > 1
        and any(
            case.width > 1
            and len({len(c) for n, c in table.sample if case.start < n <= case.stop}) == 1
            for case in _cases(table.rows())[:1]
        )
    )


def without_counts(source: InputFile, table: Table, builder: GraphBuilder) -> Table:
    """The edges of the chosen test case if its counts fit the rows, and otherwise every row."""
    line, top = table.sample[0]
    if source.options.header is False or len(top) > 4 or not all(map(is_whole, top)):
        return table
    cases = _cases(table.after(line).rows()) if len(top) == 1 else []
    is_sure = len(cases) == int(top[0]) > 0
    if not is_sure and not (cases := _cases(table.rows()) or _uncounted(table)):
        _doubt_counts(source, table)
        return table
    case = cases[source.pick(len(cases))]
    limits.check_vertices(case.vertices, case.top[0])
    for v in range(case.base, case.base + case.vertices) if case.base is not None else ():
        builder.vertex(str(v))
    counts = case.top[1]
    is_sure |= len(counts) > 1 and (len(counts) != case.width or case.base is None)
    is_sure |= len(counts) > 2 and int(counts[1]) > case.vertices
    is_sure |= case.start > case.top[0]  # n and m on lines of their own, and both fit
    if is_sure or source.options.header:
        source.note("count-line", f"Line {case.top[0]} counts the vertices and the edges.")
    else:
        what = "the vertices and the edges" if counts[1:] else "the vertices"
        source.doubt(
            "guessed-count-line",
            f"{source.quote(*case.top)} was taken to count {what}, but it may be part of the "
            "graph.",
            "Read the counts as vertices",
            header=False,
        )
    builder.is_counted = True
    rows = table.after(case.start).rows
    return Table(lambda: takewhile(lambda row: row[0] <= case.stop, rows()), table.delimiter)


def _cases(rows: Iterator[Row]) -> list[_Case]:
    """`n m`, `n m s`, `n n m` or `n` over `m`, and m edges; again and again. Empty if not so."""
    cases: list[_Case] = []
    for top in rows:
        start, counts = top
        if len(counts) == 1:
            start, below = next(rows, (0, []))
            counts = [*counts, *below] if len(below) == 1 else []
        if not 1 < len(counts) < 5 or not all(map(is_whole, counts)):
            return []
        if counts[:2] == ["0", "0"] and cases:  # the end of the input
            return [] if next(rows, None) else cases
        is_square = len(counts) == 3 and counts[0] == counts[1] and not cases  # Matrix Market
        n, m = int(counts[0]), int(counts[1])
        if is_square:
            rest = list(rows)
            m = len(rest) if int(counts[2]) == len(rest) else m
            case = _case(top, start, n, iter(rest), m)
        else:
            case = _case(top, start, n, islice(rows, min(m, limits.MAX_EDGES)), m)
        if not case or not n:
            return []
        cases.append(case)
    return (
        cases
        if any(case.stop > case.start for case in cases)
        and (len(cases) == 1 or all(case.vertices > 1 for case in cases))
        and (len(cases) < 3 or sum(c.stop - c.start for c in cases) > 2 * len(cases))
        else []
    )


def _uncounted(table: Table) -> list[_Case]:
    """`n` alone, and then all the edges."""
    line, top = table.sample[0]
    case = len(top) == 1 and _case(table.sample[0], line, int(top[0]), table.after(line).rows())
    return [case] if case and case.stop > case.start and case.base is not None else []


def _case(top: Row, start: int, n: int, rows: Iterator[Row], m: int | None = None) -> _Case | None:
    low, high, seen, stop, widths = 1, 0, 0, start, set()
    names: set[str] = set()
    for stop, cells in rows:  # noqa: B007 - the last line is wanted
        if len(cells) < 2:
            return None
        seen += 1
        widths.add(len(cells))
        if is_whole(cells[0]) and is_whole(cells[1]):
            u, v = int(cells[0]), int(cells[1])
            low, high = min(low, u, v), max(high, u, v)
        else:
            names.update(cells[:2])
        if high - low >= n or len(names) > n:
            return None
    if m not in (None, seen) or (names and (high or len(names) < n or any(map(is_number, names)))):
        return None
    return _Case(top, start, stop, n, None if names else low, max(widths, default=0))


def _doubt_counts(source: InputFile, table: Table) -> None:
    """The first line looks like counts, but they are not those of the rest."""
    (line, top), body = table.sample[0], [cells for _, cells in table.sample[1:]]
    if source.options.header or len(body) < 2:
        return
    n, rows = int(top[0]), table.count() - 1
    names = {cell for cells in body for cell in cells[:2]}
    numbers = [int(name) for name in names if is_whole(name)]
    if len(top) == 1:
        fits = n == rows or not numbers or n >= max(numbers) or len(body[0]) == 1
    else:
        m, is_last = int(top[1]), bool(numbers) and 0 <= n - max(numbers) <= 2
        near = rows > 2 and (abs(m - rows) <= 2 or rows in (2 * m, m / 2))
        is_stranger = top[1] not in names and m > n
        fits = (
            not numbers
            or (is_last and (near or is_stranger))
            or (m == rows > 3 and top[1] not in names)
        )
        fits |= n == rows > 3 and top[0] not in names and m >= max(numbers, default=0)  # m n
        fits &= table.is_small or m > rows / 3
    if fits:
        source.doubt(
            "unfitting-counts",
            f"{source.quote(line, top)} looks like counts of vertices and edges, but does not fit "
            f"the {rows:,} lines below it. It was read as data, and the file may be cut off or "
            "hold more than a graph.",
            "Skip the first line",
            header=True,
        )
