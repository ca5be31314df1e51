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


def doubt_corequisites(source: InputFile, rows: Rows) -> None:
    """`CS 210,CS 211,co-req`: a further cell says that the two courses are taken together."""
    for line, cells in rows.sample:
        if cell := next(filter(_COREQUISITE.fullmatch, cells[2:30]), None):
            source.caution(
                f"{source.quote(line, cells)} is marked {quoted(cell)}, but was read like every "
                "other row. Delete such rows if their courses may be taken at the same time."
            )
            return
