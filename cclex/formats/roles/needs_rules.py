"""Which columns list prerequisites, successors or neighbours, and how they cite rows."""

import graphlib
import re
from collections.abc import Sequence

from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_whole
from cclex.formats.odd_name_checks import NOTHING
from cclex.formats.roles.column_links import Link, Links, is_row_number
from cclex.formats.roles.column_profiles import Profile, split_codes
from cclex.formats.roles.given_roles import with_roles
from cclex.formats.roles.header_words import ID, NAME, list_word
from cclex.formats.roles.time_profiles import looks_like_time
from cclex.formats.rows.table_rows import Roles
from cclex.formats.tables.edge_column_titles import named_columns, twin_columns

COURSE_CODE = re.compile(r"([A-Z]{2,8})[ -]?(\d{1,5})[A-Z]{0,2}\.?")
_TITLE = re.compile(r"summary|tit[er]+l?|t[ií]tulo|nom(?:bre|e)?|vorgangsname|bezeichnung")


def _names_ends(links: Links) -> bool:
    """`source,target` holds edges. `ID,Start,End` and `ID,Predecessor,Successor` do not."""
    header = links.rows.header or []
    if not (ends := named_columns(header)):
        return False
    first = links.columns[ends[0]]
    is_plan = first.title == "start" or any(map(looks_like_time, first.filled[:1]))
    has_gaps = first.hint == "needs" and len(first.filled) < len(first.cells)
    return 0 in ends or not (is_plan or has_gaps or NAME.fullmatch(header[0].lower() or "-"))


def _falls_in_level(columns: Sequence[Profile], digits: int) -> bool:
    """`MA201,MA101` on nearly every row: a course, and then those that come before it.

    The courses must have numbers of at least so many `digits`, as `N2,N1` is more likely an edge.
    """
    rows = [
        [COURSE_CODE.fullmatch(cell) for cell in row if cell and cell.lower() not in NOTHING]
        for row in zip(*(column.cells for column in columns), strict=True)
    ]
    codes = [code for row in rows for code in row if code and len(code[2]) >= digits]
    if len(codes) < 0.8 * sum(map(len, rows)) or not all(columns[0].cells):
        return False
    pairs = [(row[0], other) for row in rows for other in row[1:] if row[0] and other]
    # Within one year, as from 1104 to 1005, or across subjects, the numbers may go either way.
    across_years = [(a, b) for a, b in pairs if a[2][0] != b[2][0]]
    in_one_subject = [(a, b) for a, b in pairs if a[1] == b[1]]
    return any(
        sum(int(a[2]) > int(b[2]) for a, b in some) > max(1, 0.8 * len(some))
        for some in (pairs, across_years, in_one_subject)
    )


def _is_gloss(column: Profile, lists: list[Profile]) -> bool:
    """`prerequisite_name` beside `prerequisite_code` names the same courses again."""
    stem = re.sub("(?:name|title)$", "", column.title)
    return stem != column.title and any(c.title in (f"{stem}code", f"{stem}id") for c in lists)


def by_header(links: Links, free: Sequence[Profile]) -> Roles:
    """`Task,Predecessors`. A longer title, such as `Prereq course`, must have names below it."""
    if _names_ends(links):
        return {}
    hinted = [
        c for c in free if c.hint in ("needs", "after", "beside") and (c.k or c.hint == "needs")
    ]
    hinted = [c for c in hinted if not (is_row_number(c, links.columns) or _is_gloss(c, hinted))]
    if not hinted or len(split_codes(links.columns)) > 1:
        return {}
    lists = [c for c in hinted if list_word(c.header) or links.of(c)]
    if not lists:  # No prerequisite has a row of its own.
        is_pairs = len(links.columns) == 2
        lists = [c for c in hinted if is_pairs or any(map(COURSE_CODE.search, c.values))][:1]
    last = links.rows.titled - 1
    roles: Roles = {}
    for column in lists:
        more = range(last + 1, links.rows.width) if column.k == last else ()  # an unquoted list
        roles.setdefault("needs" if column.hint == "needs" else "to", []).extend([column.k, *more])
    return roles


def by_contents(source: InputFile, links: Links, free: Sequence[Profile]) -> Roles:
    """Columns that cite other rows hold prerequisites, as long as these make no cycle."""
    header = links.rows.header
    if header and (_names_ends(links) or twin_columns(header, links.rows.sample)):
        return {}
    is_whole_table = len(free) == len(links.columns) and len(header or "  ") == 2
    if is_whole_table and _falls_in_level(free, 1 if header else 2 if len(free) > 2 else 3):
        return {"needs": [column.k for column in free[1:]]}
    found = [link for c in free if c.hint != "other" and (link := links.citing(c))]
    found.sort(key=lambda link: (link.looks_ahead, not link.has_lists, -len(link.arcs)))
    if not found or len(split_codes(links.columns)) > 1 or not _is_catalogue(links, found):
        return {}
    best, *others = found
    if _has_cycle(best.arcs):
        return {"to": [best.column.k]} if best.has_lists and header else {}
    columns = _agreeing_columns(best, others, has_header=bool(header))
    if best.looks_ahead and len(best.arcs) > 1:
        source.doubt(
            "later-rows",
            f"The column {links.rows.title(best.column.k)} was read as prerequisites, but it "
            "names only later rows. It may list what comes after each row.",
            "Read it as what comes after",
            roles=with_roles(source.options, {"needs": [], "to": columns}),
        )
    elif header and len({re.sub(r"\d", "", links.columns[k].title) for k in columns} - {""}) > 1:
        source.doubt(
            "several-needs",
            f"The columns {' and '.join(map(links.rows.title, columns))} name other rows, and were "
            "all read as prerequisites. One may mean something else, such as corequisites.",
            f"Count only the column {links.rows.title(columns[0])}",
            roles=with_roles(source.options, {"needs": columns[:1]}),
        )
    return {"needs": columns}


def _agreeing_columns(best: Link, others: list[Link], has_header: bool) -> list[int]:
    """`First need,Second need`: the columns that cite what the best one does, with no cycle."""
    taken = [best]
    for link in others:
        is_alike = link.key == best.key and not (has_header and link.column.is_numeric)
        if is_alike and not _has_cycle([arc for one in (*taken, link) for arc in one.arcs]):
            taken.append(link)
    return sorted(link.column.k for link in taken)


def _is_catalogue(links: Links, found: list[Link]) -> bool:
    """`GEO210,Geochemistry,GEO100` has a title in it. `a,b,c` is a vertex and its neighbours."""
    best, header = found[0], links.rows.header
    key, first = links.columns[best.key[-1]], min(link.column.k for link in found)
    # A course may have a row for each prerequisite.
    if len(key.values) < 0.9 * len(key.filled) and len(best.key) == 1:
        return bool(header) and not key.is_numeric and key.k == 0
    texts = [c for c in links.columns if c.is_full and not c.is_numeric and not links.of(c)]
    if header:
        return (key.header[:1].isalpha() or key.header == "#") and (best.has_lists or bool(texts))
    titles = [c for c in texts if key.k < c.k < first and re.search(r"[^\W\d]{3}", c.filled[0])]
    return bool(titles) or _is_bare_plan(best, key, links.columns[1:first])


def _is_bare_plan(link: Link, key: Profile, between: list[Profile]) -> bool:
    """`E,"B,C"` or `E,5,B,C`: a task, and then other tasks in one cell or after a duration."""
    has_durations = any(column.is_full and column.is_numeric for column in between)
    return (
        (link.has_lists or has_durations) and link.share == 1 and key.k == 0 and not key.is_numeric
    )


def _has_cycle(arcs: list[tuple[str, str]]) -> bool:
    order: graphlib.TopologicalSorter[str] = graphlib.TopologicalSorter()
    for lower, higher in arcs:
        order.add(higher, lower)
    try:
        order.prepare()
    except graphlib.CycleError:
        return True
    return False


def key_of(links: Links, roles: Roles) -> list[int] | None:
    """The columns by which the lists cite rows. It is empty if they count the rows instead."""
    lists = [links.columns[k] for k in listing_columns(roles) if k < len(links.columns)]
    found = [link for c in lists for link in links.of(c) if not {*link.key} & {c.k for c in lists}]
    name = roles.get("name", [])
    if found:
        most = max(len(link.arcs) for link in found if link.column is found[0].column)
        is_named = any(list(link.key) == name and len(link.arcs) >= most for link in found)
        key = list(found[0].key)
        is_id = links.columns[key[0]].variety > 0.7 or not links.columns[key[0]].is_numeric
        if is_named or is_id or len(links.columns) == 2:
            return name if is_named else key
    return [] if _cites_row_numbers(links, lists) else None


def _cites_row_numbers(links: Links, lists: list[Profile]) -> bool:
    """`1,2` in a plan that was exported without its column of ids."""
    cited = {int(token) for c in lists for token in c.tokens if is_whole(token)}
    if not cited or any(c.is_numeric and c.filled for c in links.columns[:1]):
        return False
    is_in_range = all(0 < number <= len(links.rows.sample) for number in cited)
    return is_in_range and all(
        re.match(r"\d++(?![A-Za-z]\b)", cell) for c in lists for cell in c.values
    )


def name_of(free: Sequence[Profile], key: list[int] | None) -> list[int]:
    """The column that is cited. But `ID,Task name` is named by the task, as ids say little."""
    free = [c for c in free if c.filled]
    titled = [c for c in free if c.title and NAME.fullmatch(c.title)]
    titled = [c for c in titled if max(map(len, c.filled)) < 120]  # A paragraph is no name.
    titled.sort(key=lambda column: column.title == "description")
    ids = [c for c in free if ([c.k] == key if key else ID.fullmatch(c.title))]
    if ids and (names := _names_beside(ids[0], titled, free)):
        return [ids[0].k if ids[0] in names else names[0].k]
    texts = [c for c in free if not c.is_numeric] if key == [] else []
    varied = [c for c in free if len(c.values) > 1]
    likely = [*ids, *titled, *texts, *varied, *free]
    return key or next(iter(split_codes(free)), [c.k for c in likely[:1]])


def _names_beside(ids: Profile, titled: list[Profile], free: Sequence[Profile]) -> list[Profile]:
    """`Name` says more than a column `Code`, and any varied text says more than `1`, `2`, `3`."""
    is_random = all(re.fullmatch(r"[-\da-f]{20,}", cell) for cell in ids.filled)  # a UUID
    if not ids.is_numeric and not is_random and all(ids.cells):
        return titled if ID.fullmatch(ids.title) else []
    varied = [c for c in free if c.variety > 0.7 and not c.is_numeric and c is not ids]
    return [*titled, *(c for c in free if _TITLE.fullmatch(c.title)), *varied]


def listing_columns(roles: Roles) -> list[int]:
    return [*roles.get("needs", ()), *roles.get("to", ())]
