"""Doubts about a table of prerequisites: columns and marks that may change its order."""

import re

from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.roles.column_links import Links
from cclex.formats.roles.column_profiles import Profile
from cclex.formats.roles.given_roles import with_roles
from cclex.formats.roles.needs_rules import COURSE_CODE, listing_columns
from cclex.formats.rows.table_rows import Roles, Rows

_COREQUISITE = re.compile(r"(?i)co[- ]?r?req\w*")
_WEAKER_LINK = re.compile(
    rf"{_COREQUISITE.pattern}|anti-?req\w*|exclusion|recommended|(?-i:SS|FF|SF|OR|Or|or)"
    r"|(?:start|finish)[- ]to[- ]finish|start[- ]to[- ]start"
)


def doubt_unused(source: InputFile, links: Links, roles: Roles, key: list[int]) -> None:
    """`Corequisites`: a column that cites other rows and has no role may change the order."""
    lists = listing_columns(roles)
    used = [links.columns[k] for k in lists if k < len(links.columns)]
    stated = {frozenset(arc) for c in used for link in links.of(c)[:1] for arc in link.arcs}
    for column in links.columns:
        is_free = column.k not in (*lists, *key, *roles["name"]) and column.title[:6] != "parent"
        if is_free and _names_more_rows(links, column, key, stated):
            needs = [*roles.get("needs", ()), column.k]
            source.doubt(
                "unused-needs",
                f"The column {links.rows.title(column.k)} names other courses or tasks, but it was "
                "ignored. If those must be finished first, give it the role needs.",
                "Count it as prerequisites",
                roles=with_roles(source.options, {"needs": needs}),
            )


def _names_more_rows(
    links: Links, column: Profile, key: list[int], stated: set[frozenset[str]]
) -> bool:
    """Whether the column links rows in more ways than are `stated`, or cites other courses."""
    ids = links.columns[key[0]]
    if not (link := links.citing(column)):
        is_sparse = bool(column.filled) and not column.is_full and column.hint != "other"
        return is_sparse and ids.catalogue.has_codes and all(map(COURSE_CODE.match, column.values))
    if list(link.key) != key or stated.issuperset(map(frozenset, link.arcs)):
        return False
    is_titled = _COREQUISITE.search(column.header) is not None
    return not ids.is_numeric or is_titled or (link.has_lists and link.has_gaps)


def doubt_weaker_links(source: InputFile, rows: Rows, roles: Roles) -> None:
    """`CS 210,CS 211,co-req` or `Dig,Pour,SS`: a further cell says that one need not come first.

    In a plain graph, marks as short as `SS` and `OR` may be anything, such as states.
    """
    is_order = "needs" in roles or source.options.kind == "poset"
    mark = _WEAKER_LINK if is_order else _COREQUISITE
    used = {k for columns in roles.values() for k in columns}
    spare = [k for k in range(min(rows.width, 30)) if k not in used]
    spare = [k for k in spare if "WS" not in rows.column(k)]  # Beside WS, SS is a German semester.
    for line, cells in rows.sample:
        if cell := next((cells[k] for k in spare if mark.fullmatch(cells[k])), None):
            source.caution(
                "weaker-links",
                f"{source.quote(line, cells)} is marked {quoted(cell)}, but was read like every "
                "other row. Delete such rows if the one need not be finished before the other.",
            )
            return
