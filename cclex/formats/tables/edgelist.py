"""One edge a row: plain edge lists as at SNAP and KONECT, and CSV tables."""

import math
import re
from collections.abc import Iterator
from itertools import islice

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder, check_complete
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number
from cclex.formats.rows.header_detection import TableStart
from cclex.formats.rows.table_rows import Roles, Rows, joined
from cclex.formats.tables import count_line
from cclex.formats.tables.delimited_text import Plain, Row, Table
from cclex.formats.tables.edge_column_titles import TOTAL, named_columns, plain_titles
from cclex.vertex_names import count

_SNAP = re.compile(r"^# *Nodes: *(\d{1,30}),? +Edges: *(\d{1,30})\b", re.MULTILINE)
_KONECT = re.compile(r"\s*% *(sym|asym|bip)\b.*\n(?:% *(\d{1,30}) +(\d{1,30}) +\d+ *\n)?")
_EMPTY = re.compile(r"""(?m)(?<![^\s,;|])(?:""|'')(?![^\s,;|])""")
_ABSENT = ("0", "0.0", "-1", "false", "no", "n", "none", "inf", "invis", "hidden")

_WEIGHT = re.compile(r"weights?|adjacent|connected|edge|linked|exists|value|style|count")
_DATA = re.compile(r"lag|x|directed|mutual|type|key|id|colou?r|group|sign|time\w*")


def without_preamble(
    source: InputFile, table: Table
) -> tuple[Table, GraphBuilder, tuple[int, int] | None]:
    """The rows of edges, the vertices that counts give, and the edges that a line promises."""
    top = "" if source.is_zip else source.text[:5000]
    konect, snap = _KONECT.match(top), _SNAP.search(top)
    builder = GraphBuilder(True if top.startswith(("# Directed", "% asym")) else None)
    promise = None
    if snap:
        promise = _promise(int(snap[1]), int(snap[2]), source.line_at(snap.start()))
    elif konect and konect[2]:
        promise = _promise(int(konect[3]), int(konect[2]), source.line_at(konect.start(2)))
    else:
        table = count_line.without_counts(source, table, builder)
    if konect and konect[1] == "bip":
        table = _sides_apart(source, table)
    if not builder.is_counted and has_interactions(table) and not source.options.columns:
        table = _split_interactions(source, table)
    elif not builder.is_counted and source.options.kind == "poset" and _is_one_line(table):
        source.note(
            "pairs-on-one-line",
            "The names on the one line were read in pairs, as tsort reads them.",
        )
        line, names = table.sample[0]
        pairs = [(line, names[k : k + 2]) for k in range(0, len(names), 2)]
        table = Table(lambda: iter(pairs), " ")
    return table, builder, promise


def _is_one_line(table: Table) -> bool:
    names = table.sample[0][1]
    return len(table.sample) == 1 and len(set(names)) < len(names) > 3 and len(names) % 2 == 0


def build(
    source: InputFile,
    heading: TableStart,
    roles: Roles,
    builder: GraphBuilder,
    promise: tuple[int, int] | None,
) -> None:
    rows, ends = heading.rows, (roles["from"][0], roles["to"][0])
    if len(heading.table.sample) == 1 and rows.width > 3 and not source.has_chosen_columns:
        source.caution(
            "one-line", "The one line was read as one edge. Put each edge on a line of its own."
        )
    if heading.evidence == "suspect":
        line, cells = rows.sample[0]
        source.doubt(
            "may-be-header",
            f"Line {line}, {quoted(' '.join(cells).strip())}, was read as an edge. Its names occur "
            "nowhere else, so it may be a header.",
            "Read it as a header",
            header=True,
        )
    is_split = len(roles["from"] + roles["to"]) > 2
    builder.has_arrows = is_split or named_columns(rows.header or []) is not None
    add_rows(
        source, rows, roles, builder, None if is_split else _plain_edges(source, heading, ends)
    )
    if promise:
        check_complete(promise[0], len(builder.tails), "edges", promise[1])
    doubt_intervals(source, rows, ends)
    _absent_rows(source, rows, ends)


def _promise(vertices: int, edges: int, line: int) -> tuple[int, int]:
    limits.check_vertices(vertices, line)
    limits.check_edges(edges, line)
    return edges, line


def add_rows(
    source: InputFile, rows: Rows, roles: Roles, builder: GraphBuilder, plain: Plain | None = None
) -> None:
    header, tails, heads = rows.header or [], roles["from"], roles["to"]
    first, second, last, is_split = tails[0], heads[0], max(tails + heads), len(tails + heads) > 2
    kind = _type_column(header)
    vertex, arc, absent = builder.vertex, builder.arc, source.options.absent
    lone: dict[str, Row] = {}
    skipped: dict[int, list[str]] = {}
    wide: list[int] = []
    line, cells = rows.sample[0]
    width, start = max(rows.titled or rows.width, 2), rows.sample[0][0]
    for line, cells in plain.top if plain else rows.body:
        if plain and (line < start or cells == header):
            continue
        if len(cells) > width:
            wide.append(line)
        if is_split or len(cells) <= last:
            tail, head = joined(cells, tails), joined(cells, heads)
        else:
            tail, head = cells[first], cells[second]
        if tail and head:
            u, v = vertex(tail), vertex(head)
            if absent is None or cells.count(absent) == (tail, head).count(absent):
                arc(u, v)
            if kind is not None and kind < len(cells):
                builder.directed = cells[kind].lower() == "directed" or builder.directed
                builder.has_arrows &= cells[kind].lower() != "undirected"
        elif not (name := tail or head):
            raise FormatError(
                "The row has nothing in the columns that hold the two ends of an edge. Fill them "
                "in, or remove the row.",
                line,
            )
        elif len(cells) > last + 1 and TOTAL.fullmatch(name):
            skipped[line] = cells
        else:
            vertex(name)
            lone.setdefault(name, (line, cells))
    if plain:
        builder.add_arcs(plain.pairs(first, second))
        line, cells = plain.last_row()
    if wide:
        source.caution(
            "extra-cells",
            f"{source.quote(wide[0])} has more cells than the top of the table, and the extra "
            f"cells were ignored. The table has {count(len(wide), 'such row')}. If a name "
            "contains the delimiter, put it in double quotes.",
        )
    _note_lone_names(source, {name: row[0] for name, row in lone.items()})
    if not is_split:
        # Of a long table, the account gets the top, the last row and the rows that gave no edge.
        used = dict([*islice(rows.body, len(rows.sample)), *islice(lone.values(), 50)])
        used[line] = cells
        builder.ends = first, second
        builder.rows = [row for row in sorted(used.items()) if row[0] not in skipped]
    builder.given = skipped.items()


def _type_column(header: list[str]) -> int | None:
    """The column that says whether an edge is directed, as in Gephi's `Source,Target,Type`."""
    return next((i for i, cell in enumerate(header) if cell.lower() == "type"), None)


def _plain_edges(source: InputFile, heading: TableStart, ends: tuple[int, int]) -> Plain | None:
    """The table's plain part, if each row of it is an edge with nothing to remark on."""
    rows, header = heading.rows, [title for title in heading.rows.header or () if title]
    if source.options.absent is not None or _type_column(header) is not None:
        return None
    if heading.stop < math.inf:
        return None
    if not (plain := heading.table.plain) or plain.line <= heading.start:
        return None
    may_repeat_header = header and source.text.find(header[-1], plain.offset) >= 0
    is_full = max(ends) < plain.width <= max(rows.titled or rows.width, 2)
    return plain if is_full and not may_repeat_header else None


def _note_lone_names(source: InputFile, lone: dict[str, int]) -> None:
    empty = _EMPTY.search(source.text) if lone and not source.is_zip else None
    if empty and (line := source.line_at(empty.start())) in lone.values():
        source.caution(
            "empty-name",
            f"{source.quote(line)} has an empty name. That edge was left out. Fill in the name if "
            "the edge belongs to the graph.",
        )
    if lone:
        source.note(
            "lone-names",
            f"The file has {count(len(lone), 'name')} with no second end, first on line "
            f"{min(lone.values())}. Such a name adds a vertex but no edge.",
        )


def _absent_rows(source: InputFile, rows: Rows, ends: tuple[int, int]) -> None:
    """Doubts a further column that may say which rows are edges, or of which graph."""
    titles = dict(enumerate(plain_titles(rows.header or [])))
    for i in range(min(rows.width, 30)):
        cells = {row[i]: (line, row) for line, row in reversed(rows.sample) if row[i]}
        if i in ends or len(cells) < 2 or (i < min(ends) and not titles.get(i)):
            continue
        if re.fullmatch(r"(?:graph|network|component|snapshot)(?:id|no|name)?", titles.get(i, "")):
            source.caution(
                "graphs-in-column",
                f"The column {rows.title(i)} was ignored, so its {len(cells):,} graphs were read "
                "as one. To read one graph, keep only its rows.",
            )
        is_flag = len(cells) == 2 and not _DATA.fullmatch(titles.get(i, "" if i < 3 else "x"))
        is_weight = _WEIGHT.fullmatch(titles.get(i, "")) is not None
        signed = set(cells) == {"1", "-1"}
        for cell, (line, row) in cells.items():
            if (
                cell.lower() in _ABSENT
                and (is_flag or is_weight)
                and not signed
                and source.options.absent is None
            ):
                source.doubt(
                    "may-be-absent",
                    f"{source.quote(line, row)} was read as an edge, but {quoted(cell)} may say "
                    "that there is none.",
                    f"Leave out the rows with {quoted(cell)}",
                    absent=cell,
                )


def has_interactions(table: Table) -> bool:
    """Cytoscape's edge table has both ends in one cell, as `a (pp) b`."""
    header = table.sample[0][1]
    return {"name", "interaction"} <= set(header) and not named_columns(header)


def _split_interactions(source: InputFile, table: Table) -> Table:
    start, header = table.sample[0]
    name, relation = header.index("name"), header.index("interaction")

    def rows() -> Iterator[Row]:
        yield start, ["source", "target"]
        for line, cells in table.after(start).rows():
            is_full = len(cells) > max(name, relation)
            ends = cells[name].split(f" ({cells[relation]}) ") if is_full else []
            if len(ends) != 2:
                raise FormatError(
                    'The column "name" must hold an edge as Cytoscape writes it, such as "a (pp) '
                    'b".',
                    line,
                )
            yield line, ends

    source.note("split-name", 'The column "name" was split into source and target.')
    return Table(rows, table.delimiter)


def _sides_apart(source: InputFile, table: Table) -> Table:
    source.note(
        "bipartite",
        "The two sides of this bipartite graph are numbered separately, so their vertices were "
        "named L1, L2, … and R1, R2, ….",
    )
    return Table(
        lambda: (
            (line, [side + cell for side, cell in zip("LR", cells, strict=False)])
            for line, cells in table.rows()
        ),
        table.delimiter,
    )


def doubt_intervals(source: InputFile, rows: Rows, ends: tuple[int, int]) -> None:
    names = {cell.lower() for cell in rows.header or ()}
    is_numeric = any(is_number(rows.sample[-1][1][k][:1]) for k in ends if k < rows.width)
    if source.options.kind is None and is_numeric and names & {"start", "left", "begin"}:
        source.doubt(
            "may-be-intervals",
            "The rows were read as edges, but the header suggests intervals.",
            "Read as intervals",
            kind="intervals",
        )
