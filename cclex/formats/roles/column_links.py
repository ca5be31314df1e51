"""Which columns of a table cite the rows by the values of another column."""

from collections.abc import Sequence
from dataclasses import dataclass

from cclex.formats.common.numerals import is_whole
from cclex.formats.roles.column_profiles import Profile, split_codes
from cclex.formats.roles.header_words import ID
from cclex.formats.roles.listed_names import Catalogue
from cclex.formats.rows.table_rows import Rows, joined

_LOOKED_AT = 200  # rows


@dataclass(frozen=True)
class Link:
    """How `column` reads as lists of the names in the columns `key`."""

    column: Profile
    key: tuple[int, ...]
    arcs: list[tuple[str, str]]  # a row that is cited, and the row that cites it
    share: float  # of the names in it that belong to the key
    has_lists: bool
    has_gaps: bool
    looks_ahead: bool  # every row that it cites comes later


def _may_be_ids(column: Profile) -> bool:
    """Numbers that come first, have a title such as `ID`, count up, or are long and all differ."""
    counts_up = column.filled == [str(n + 1) for n in range(len(column.filled))]
    are_codes = column.variety == 1 and all(len(c) > 2 and is_whole(c) for c in column.values)
    is_telling = (counts_up or are_codes) and len(column.cells) > 3
    return column.k == 0 or bool(ID.fullmatch(column.title)) or is_telling


def is_row_number(column: Profile, columns: Sequence[Profile]) -> bool:
    """`id,course_id,prereq_id`, with no gap: a database numbered the pairs, and not the courses."""
    ids = [c for c in columns if c.title.endswith("id") and len(c.filled) == len(c.cells)]
    is_counter = column.title == "id" or (column.k == 0 and column.variety == 1 and column in ids)
    others = [c for c in ids if c is not column]
    is_named = column.title == "id" or column.hint == "needs"
    return is_counter and is_named and len(others) > 1 and any(c.hint == "needs" for c in others)


class Links:
    """Which columns cite which. Each pair is tried once."""

    def __init__(self, rows: Rows, columns: list[Profile]) -> None:
        self.rows, self.columns = rows, columns
        self._found: dict[int, list[Link]] = {}
        keys = [c for c in columns if c.is_full or (ID.fullmatch(c.title) and c.variety > 0.5)]
        keys = [c for c in keys if c.hint not in ("needs", "after")][:20]
        keys = [c for c in keys if not c.is_numeric or _may_be_ids(c)]
        keys = [c for c in keys if not is_row_number(c, columns)]
        self._keys = {(c.k,): c.catalogue for c in keys} | {
            tuple(code): Catalogue(joined(cells, code) for _, cells in rows.sample)
            for code in split_codes(columns)
        }

    def of(self, column: Profile) -> list[Link]:
        """The keys that the column cites, the likeliest first."""
        if column.k not in self._found:
            links = [
                self._link(column, key)
                for key in self._keys
                if column.k not in key and self._may_cite(column, self.columns[key[-1]])
            ]
            self._found[column.k] = sorted((link for link in links if link.arcs), key=self._merit)
        return self._found[column.k]

    def _may_cite(self, column: Profile, key: Profile) -> bool:
        """In a very wide table, an untitled list is only sought of its first columns."""
        is_sought = column.hint or key.k < 3 or len(self.columns) <= 40
        return bool(is_sought and column.tokens & key.tokens)

    def _merit(self, link: Link) -> tuple[bool, float, int, bool]:
        first = self.columns[link.key[0]]
        is_id = ID.fullmatch(first.title) is not None
        return link.share < 0.5, -round(first.variety + link.share, 1), -len(link.arcs), not is_id

    def _link(self, column: Profile, key: tuple[int, ...]) -> Link:
        catalogue = self._keys[key]
        owners = [joined(cells, key) for _, cells in self.rows.sample]
        place = {name: i for i, name in enumerate(owners)}
        filled = [(u, cell) for u, cell in zip(owners, column.cells, strict=True) if cell]
        cited = [(u, catalogue.cited(cell[:2000]).names) for u, cell in filled[:_LOOKED_AT]]
        names = [name for _, found in cited for name in found]
        arcs = [(v, u) for u, found in cited for v in found if v in place and v != u]
        own = sum(u in found for u, found in cited)
        return Link(
            column,
            key,
            arcs,
            share=(sum(map(catalogue.is_akin, names)) - own) / max(1, len(names), len(cited) / 2),
            has_lists=any(len(found) > 1 for _, found in cited),
            has_gaps=len(filled) < len(owners) or not all(found for _, found in cited),
            looks_ahead=all(place[v] > place[u] for v, u in arcs),
        )

    def citing(self, column: Profile) -> Link | None:
        """`CK100, FS100` beside a column of such codes: most names are those of other rows.

        Durations are numbers as ids are, so a column must also have a list or a gap in it.
        """
        link = next(iter(self.of(column)), None)
        return link if link and link.share >= 0.5 and (link.has_lists or link.has_gaps) else None
