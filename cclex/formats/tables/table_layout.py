"""Whether the rows of a table are edges, neighbour lists, a matrix, or no graph at all."""

import re

from cclex.errors import FormatError
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number, is_whole
from cclex.formats.rows.header_detection import TableStart
from cclex.formats.tables import adjacency_matrix, adjlist, count_line, square_tables
from cclex.formats.tables.delimited_text import Table
from cclex.formats.tables.edge_column_titles import heads_numbers, named_columns, title_rows

_COMMON_WORDS = re.compile(
    r"the|of|and|is|are|was|this|that|with|for|not|to|in|it|you|have|be|der|die|das|und|ist|nicht"
    r"|les|est|une|que|et|los"
)
_PUNCTUATED = re.compile(r"[^\W\d_]{2}[.,!?]$")
_SQUARE = "The square table was read as an adjacency matrix. It may be edges with weights."
_INCIDENCE = (
    "an incidence matrix, in which each edge has a column or a row that marks its two ends. cclex "
    "does not read those. Give the edges as a list, with two names on each line."
)
_OVERRIDE = 'If it is a graph, choose its format, or write one edge on each line, as in "a b".'


def edge_format(source: InputFile, table: Table) -> str:
    is_csv = table.delimiter not in " \t" or source.extension in ("csv", "tsv")
    return "csv-edges" if is_csv else "edgelist"


def choose(source: InputFile, table: Table, heading: TableStart) -> str:
    """The key of the format of a table that holds neither times nor lists under a header."""
    edges, is_titled = edge_format(source, table), heading.evidence == "names"
    if is_titled and named_columns(heading.rows.header or []):
        return edges
    if not source.is_zip and adjlist.has_arrows(source):
        return "adjlist"
    if count_line.has_cases(source, table):
        return edges
    if square_tables.is_incidence(table):
        if len(table.sample[-1][1]) != len(table.sample):
            raise FormatError(f"The table looks like {_INCIDENCE}", table.sample[0][0])
        source.caution(
            "incidence-matrix",
            f"The table was read as an adjacency matrix, but it may be {_INCIDENCE}",
        )
    if adjacency_matrix.resembles(adjacency_matrix.without_totals(table)):
        if square_tables.could_be_edges(table):
            source.doubt("square-table", _SQUARE, "Read as edges", format=edges)
        return "csv-matrix"
    if source.extension in ("adjlist", "adj"):
        return "adjlist"
    return edges if is_titled else _by_shape(source, table, edges)


def _by_shape(source: InputFile, table: Table, edges: str) -> str:
    options = source.options
    rows = [cells for _, cells in table.sample[title_rows(table) :]]
    _refuse_prose(table, rows)
    if adjlist.has_colons(table):
        return "adjlist"
    _refuse_ragged_bits(table, rows)
    if square_tables.is_bare_square(table):
        if square_tables.is_weight_square(table):
            source.doubt("square-table", _SQUARE, "Read as edges", format=edges)
            return "csv-matrix"
        source.doubt(
            "may-be-matrix",
            "The rows were read as edges, but the table is square and may be an adjacency matrix.",
            "Read as a matrix",
            format="csv-matrix",
        )
    elif len(rows) == 1 and _is_permutation(rows[0]) and options.kind is None:
        source.doubt(
            "may-be-permutation",
            "The line was read as a vertex and its neighbours, but it may be a permutation.",
            "Read as a permutation",
            kind="permutation",
        )
        return "adjlist"
    elif max(map(len, rows)) > 2 and not options.header and _lists_neighbours(source, table, rows):
        return "adjlist"
    return edges


def _is_permutation(cells: list[str]) -> bool:
    numbers = sorted(int(cell) for cell in cells if is_whole(cell))
    n = len(cells)
    return n > 2 and numbers in (list(range(n)), list(range(1, n + 1)))


def _refuse_ragged_bits(table: Table, rows: list[list[str]]) -> None:
    widths = {len(cells) for cells in rows}
    if len(widths) > 2 and all(cell in ("0", "1") for cells in rows for cell in cells):
        raise FormatError(
            "The rows of 0 and 1 differ in length. A matrix needs every entry, not just one "
            "triangle. Fill in each row to its full length.",
            table.sample[0][0],
        )


def _refuse_prose(table: Table, rows: list[list[str]]) -> None:
    line = table.sample[0][0]
    if max(map(len, rows)) == 1:
        is_parted = any(re.search(r"\w[\s,;]+\w", cells[0]) for cells in rows)
        if is_parted or (any(len(cells[0]) > 3 for cells in rows) and table.is_small):
            raise FormatError(f"No line holds two names, so there are no edges. {_OVERRIDE}", line)
        return
    names = [cell for cells in rows for cell in cells if cell and not is_number(cell)]
    words = [word for name in names for word in name.split()]
    if words and not _is_regular(rows) and _is_prose_or_code(table, rows, words):
        raise _not_a_graph(table, rows)


def _not_a_graph(table: Table, rows: list[list[str]]) -> FormatError:
    """The refusal of text, unless it is one row of titles such as `Name,Day,Start,End`."""
    are_titles = all(len(cell.split()) < 5 and not re.search(r"[.!=]$", cell) for cell in rows[0])
    if len(rows) == 1 and table.delimiter != " " and are_titles:
        return FormatError(
            "The table seems to have a header but no rows, so it gives no edges. "
            "Add the rows below the header.",
            table.sample[-1][0],
        )
    line, _ = max(table.sample, key=lambda row: len(" ".join(row[1]).split()))
    return FormatError(f"The file reads like prose or code, not a graph. {_OVERRIDE}", line)


def _is_regular(rows: list[list[str]]) -> bool:
    """Whether rows of one width are many, or share a vertex as `the cat` and `cat dog` do."""
    widths = {len(cells) for cells in (rows[1:] if len(rows) > 2 else rows)} - {1}
    ends = [cell for cells in rows for cell in cells[:2]]
    is_linked = len(set(ends)) < len(ends) and max(widths, default=0) < 4
    return len(widths) == 1 and (len(rows) > 5 or is_linked) and "=" not in ends


def _is_prose_or_code(table: Table, rows: list[list[str]], words: list[str]) -> bool:
    """Whether one word in eight is typical of prose, like `the`, or of code, like `==`."""
    common = sum(bool(_COMMON_WORDS.fullmatch(word.lower())) for word in words)
    punctuated = sum(bool(_PUNCTUATED.search(word)) for word in words)
    code = sum(word in ("=", "==", "{", "}", "[", "]") or word.endswith(");") for word in words)
    # Between delimiters, titles such as "Lord of the Rings" are names. Sentences have stops too.
    is_spaced = table.delimiter == " " and len(words) > 2 * len(rows)
    is_short = not is_spaced and len(rows) > 1 and len(words) <= 2 * len(rows)
    signs = common + punctuated if is_spaced or punctuated else 0
    return (signs >= len(words) / 8 and not is_short) or code >= len(words) / 8


def _lists_neighbours(source: InputFile, table: Table, rows: list[list[str]]) -> bool:
    """Whether cells past the second are more neighbours, and not the weights of an edge."""
    if heads_numbers(rows[0], list(enumerate(rows[1:]))) and len(rows[0]) > 1:
        rows = rows[1:]
    vertices = {cell for cells in rows for cell in cells[:2]}
    further = [cell for cells in rows for cell in cells[2:] if cell]
    numbered = all(map(is_whole, vertices))
    if not further or not rows[0][0] or not _could_be_vertices(further, numbered):
        return False
    has_one_row_each = len({cells[0] for cells in rows}) == len(rows)
    if has_one_row_each and all(len(set(cells)) == len(cells) for cells in rows):
        if _lists_agree(rows) or _assume_lists(source, table, rows, numbered):
            return True
        is_doubtful = vertices.issuperset(further) or not numbered
    else:
        widths = set(map(len, rows))
        is_doubtful = len(widths - {1}) > 1 and (not numbered or max(widths) > 4)
        if is_doubtful and has_one_row_each and numbered:  # Neighbour lists with loops.
            return True
    if is_doubtful:
        source.doubt(
            "may-be-lists",
            "Each line was read as one edge, and its further cells were ignored. They may be "
            "more neighbours, or parts of names that need quotes.",
            "Read as an adjacency list",
            format="adjlist",
        )
    return False


def _could_be_vertices(cells: list[str], numbered: bool) -> bool:
    """Whether the cells are written like the vertices: `3` after `1 2`, but not `3` after `a b`."""
    return all(map(is_whole, cells)) if numbered else not all(map(is_number, cells))


def _lists_agree(rows: list[list[str]]) -> bool:
    """Whether each neighbour has a row of its own, as in `a b c`, `b a` and `c a`."""
    arcs = {(cells[0], cell) for cells in rows for cell in cells[1:]}
    if all((v, u) in arcs for u, v in arcs):
        return True
    return len(set(map(len, rows))) > 1 and {cells[0] for cells in rows} >= {v for _, v in arcs}


def _assume_lists(source: InputFile, table: Table, rows: list[list[str]], numbered: bool) -> bool:
    """Takes rows of unequal length, such as `a b c` and `b d`, for lists, and records a doubt."""
    widths = set(map(len, rows))
    if len(widths - {1}) < 2 and (len(rows) > 1 or numbered):
        return False
    _refuse_unconnected(table, rows, numbered)
    if len(rows) < 1000 or len(widths) < 4:
        source.doubt(
            "may-be-edges",
            "Each line was read as a vertex and its neighbours. The cells after the "
            "second may instead be data about one edge.",
            "Read as edges",
            format=edge_format(source, table),
        )
    return True


def _refuse_unconnected(table: Table, rows: list[list[str]], numbered: bool) -> None:
    """Long lines of words, where no word that starts a line is anyone's neighbour, are text."""
    neighbours = [cell for cells in rows for cell in cells[1:]]
    is_wordy = not numbered and sum(map(len, neighbours)) > 3 * len(neighbours)
    if is_wordy and max(map(len, rows)) > 3 and not {c[0] for c in rows} & set(neighbours):
        raise _not_a_graph(table, rows)
