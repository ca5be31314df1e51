"""The arcs of a table whose rows list their prerequisites, successors or neighbours."""

import re
from collections.abc import Callable, Iterator
from itertools import takewhile

from cclex.errors import FormatError
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number
from cclex.formats.roles.listed_names import Catalogue, Citations, folded, is_condition
from cclex.formats.rows.table_rows import SAMPLE, Roles, Row, Rows, joined
from cclex.formats.tables.edge_column_titles import TOTAL
from cclex.vertex_names import count

_ODD = re.compile(r"[-:]|^[A-Z]{2,}$| (?:and|or|und) |(?: \S+){6}")
_ALTERNATIVES = (
    'has an "or". Everything that it names was counted as a prerequisite, here and in any other '
    "such row. To count only one of the alternatives, delete the others."
)
_WEAKER = (
    "so a course that it names may not be a prerequisite. Every such course was still counted as "
    "one. Delete those that need not be finished first."
)
_RANGE = (
    "seems to give a range of courses. Only its two ends were counted as prerequisites. List any "
    "others that are needed."
)
_LINK_TYPE = (
    "has a link other than finish to start. Every such link was read as if the earlier task had to "
    "be finished first. Delete the link if the two tasks may run at the same time."
)
_UNKNOWN = (
    "which names no row and was left out. If it is a prerequisite, write it as its own row does."
)


def build(source: InputFile, rows: Rows, roles: Roles, key: list[int]) -> GraphBuilder:
    """The lists cite rows by the columns `key`, or by their numbers if there are none."""
    builder, titles = GraphBuilder(), {}
    lists = [(k, role) for role in ("needs", "to") for k in roles.get(role, ())]
    repeated = []
    named = list(_named(rows, key, roles))
    builder.rows, builder.given = [row for _, row in named], rows.body
    builder.name_columns = roles["name"]
    for name, (_, cells) in named:
        if name in builder.index and not any(cells[k] for k, _ in lists if k < len(cells)):
            repeated.append(name)
        v = builder.vertex(name)
        if roles["name"] != key and (title := joined(cells, roles["name"])):
            builder.label(v, title)
            titles[title] = v
    vertices = titles | {str(name): v for name, v in builder.index.items()}
    noun = rows.header[key[0]] if rows.header and key else ""
    catalogue = Catalogue(map(str, builder.index), titles, noun)
    listed = _ListReader(rows, roles, key, catalogue)
    has_gaps = False  # Without one, it is a table of pairs, whose first courses have no row.
    strangers: dict[str, tuple[str, Row]] = {}
    firsts: dict[str, tuple[str, Row]] = {}  # Each remark is made at its first row only.
    for name, (line, cells) in named:
        for k, role in lists:
            found = catalogue.cited(listed(k, line, cells))
            for code, remark in _remarks(found):
                firsts.setdefault(code, (remark, (line, cells)))
            has_gaps |= not found.names
            for cited in found.names:
                if (v := vertices.get(cited, -1)) < 0:
                    v = builder.vertex(
                        strangers.setdefault(folded(cited), (cited, (line, cells)))[0]
                    )
                builder.arc(*((v, vertices[name]) if role == "needs" else (vertices[name], v)))
    for code, (remark, row) in firsts.items():
        if code == "conditions":
            source.note(code, remark)
        else:
            source.caution(code, f"{source.quote(*row)} {remark}")
    if not builder.tails and lists:
        source.caution(
            "empty-needs",
            f"The column {rows.title(lists[0][0])} names nothing, so no row depends on another. If "
            "another column lists the prerequisites, give it the role needs.",
        )
    _report_repeats(source, repeated, builder)
    _report_strangers(source, list(strangers.values()), catalogue, rows.width > 2 and has_gaps)
    return builder


class _ListReader:
    """Gives the text of a row's list. Without quotes, it may have spilt into the next cells."""

    def __init__(self, rows: Rows, roles: Roles, key: list[int], catalogue: Catalogue) -> None:
        self.rows, self.catalogue = rows, catalogue
        self.used = {*key, *(k for columns in roles.values() for k in columns)}
        self.numeric = {
            k + 1
            for k in self.used
            if k + 1 < rows.width
            and 2 * sum(map(is_number, rows.column(k + 1))) >= len(rows.sample)
        }

    def __call__(self, k: int, line: int, cells: list[str]) -> str:
        if k == self.rows.width - 1:
            return ",".join(cells[k:])
        spilt = list(takewhile(self.catalogue.is_akin, cells[k + 1 :]))
        is_too_long = 0 < self.rows.titled < len(cells) and max(self.used) < self.rows.titled - 1
        is_shifted = k + 1 in self.numeric and bool(spilt) and not is_number(spilt[0])
        if not spilt or not (is_too_long or (is_shifted and k + 1 not in self.used)):
            return ",".join(cells[k : k + 1])
        if any(map(is_number, spilt)) or max(self.used) > k:
            raise FormatError(
                "The row has more cells than the header. If a cell lists several names, put the "
                "whole list in double quotes.",
                line,
            )
        return ",".join([cells[k], *spilt])


def _named(rows: Rows, key: list[int], roles: Roles) -> Iterator[tuple[str, Row]]:
    """Each row with its id, or with its name if it has no id."""
    heads_a_section = _section_rule(rows, key)
    for number, (line, cells) in enumerate(rows.body, 1):
        if TOTAL.fullmatch(cells[0]) or heads_a_section(cells):
            continue
        if len(cells) == 1 and key == [1] and roles.get("needs") == [0]:
            cells = ["", cells[0]]  # a course that nothing needs
        if not (
            name := (joined(cells, key) or joined(cells, roles["name"])) if key else str(number)
        ):
            raise FormatError(
                f"The row has no name in the column {rows.title(key[0])}. Fill it in, or delete "
                "the row.",
                line,
            )
        name = re.sub(r"[\xa0\u2007\u202f]", " ", name)
        yield re.sub(r"(?<=[A-Z]\d\d)(\d*)\.$", r"\1", name), (line, cells)  # `MA1101.` is MA1101


def _section_rule(rows: Rows, key: list[int]) -> Callable[[list[str]], bool]:
    """Tells a heading such as `Year 2`, alone on its row among codes or numbers, from a course."""
    full = [joined(cells, key) for _, cells in rows.sample if any(cells[1:])]
    shapes = {_shape(name) for name in full}
    has_codes = rows.width > 2 and len(shapes) < 4 and all(re.search(r"\d", name) for name in full)
    return lambda cells: has_codes and not any(cells[1:]) and _shape(cells[0]) not in shapes


def _shape(name: str) -> str:
    """`CS 101` and `MATH 20A` are both `A0`, and `Year 2` is `Aa0`."""
    for pattern, sign in ((r"[\s-]|(?<=\d)[A-Za-z]+$", ""), ("[A-Z]+", "A"), ("[a-z]+", "a")):
        name = re.sub(pattern, sign, name)
    return re.sub(r"[\d.]+", "0", name)


def _remarks(found: Citations) -> Iterator[tuple[str, str]]:
    """The code of each remark about a list, and what it says of the row."""
    if found.has_or:
        yield "alternatives", _ALTERNATIVES
    if found.qualifier:
        yield "weaker-condition", f"says {quoted(found.qualifier)}, {_WEAKER}"
    if found.has_range:
        yield "range-of-courses", _RANGE
    if found.has_other_links:
        yield "link-type", _LINK_TYPE
    for words in found.words:
        if is_condition(words):
            yield (
                "conditions",
                f"Conditions that name no row, such as {quoted(words)}, were left out.",
            )
        else:
            yield "unknown-prerequisite", f"lists {quoted(words)}, {_UNKNOWN}"


def _report_repeats(source: InputFile, repeated: list[str], builder: GraphBuilder) -> None:
    """A course may be listed for two terms. But two rows `Elective` are two different courses."""
    linked = {v for arc in builder.arcs() for v in arc} if repeated else set()
    unlinked = (name for name in repeated if builder.index[name] not in linked)
    if name := next((name for name in unlinked if not re.search(r"\d{3}", name)), None):
        source.caution(
            "merged-rows",
            f"Several rows are named {quoted(name)}, and became one vertex. If they are different "
            "courses or tasks, give each a name of its own.",
        )
    elif repeated:
        source.note(
            "shared-names",
            f"Rows that share a name, such as {quoted(repeated[0])}, are one vertex.",
        )


def _report_strangers(
    source: InputFile, strangers: list[tuple[str, Row]], catalogue: Catalogue, is_whole_table: bool
) -> None:
    """A course of another department often has no row. A task without one may be misspelt."""
    if strangers:
        source.note(
            "rowless-names",
            f"The lists mention {count(len(strangers), 'name')} with no row, such as "
            f"{quoted(strangers[0][0])}. Each such name became a vertex.",
        )
    for name, row in strangers[:SAMPLE]:
        is_odd = _ODD.search(name) or f"({name})" in "".join(row[1])
        if (is_whole_table or is_odd or catalogue.has_codes) and not catalogue.is_course(name):
            source.caution(
                "rowless-name",
                f"{source.quote(*row)} lists {quoted(name)}, which has no row, so it became a "
                "vertex of its own. Check its spelling, or add a row for it.",
            )
