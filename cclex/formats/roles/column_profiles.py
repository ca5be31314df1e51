"""What each column of a table holds. A column is profiled once, and the rules share the result."""

import re
from collections.abc import Sequence
from itertools import pairwise

from cclex.caching import cached_property
from cclex.formats.common.numerals import is_number
from cclex.formats.roles.header_words import list_hint
from cclex.formats.roles.listed_names import Catalogue
from cclex.formats.rows.table_rows import Rows
from cclex.formats.tables.edge_column_titles import plain_titles

_MOST_COLUMNS = 200


class Profile:
    """One column of the sample. `title` is its header in lower case, without spaces or signs."""

    def __init__(self, rows: Rows, k: int) -> None:
        self.k = k
        self.header = rows.header[k] if rows.header else ""
        (self.title,) = plain_titles([self.header])
        self.hint = list_hint(self.header)
        self.cells = rows.column(k)
        self.filled = [cell for cell in self.cells if cell]
        self.values = set(self.filled)
        self.variety = len(self.values) / max(1, len(self.cells))  # 1 if every row differs
        self.is_full = len(self.filled) >= 0.8 * len(self.cells) > 0

    @cached_property
    def is_numeric(self) -> bool:
        return all(map(is_number, self.values))

    @cached_property
    def tokens(self) -> set[str]:
        """Its numbers and words, for a quick test of whether it can cite another column."""
        return set(re.findall(r"\d+|[^\W\d_]+", " ".join(self.values).casefold()))

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.filled, noun=self.header)


def profiled(rows: Rows) -> list[Profile]:
    return [Profile(rows, k) for k in range(min(rows.width, _MOST_COLUMNS))]


def _mostly(pattern: str, cells: Sequence[str]) -> bool:
    """One mistyped cell in four does not change what a column holds."""
    return 4 * sum(re.fullmatch(pattern, cell) is not None for cell in cells) >= 3 * len(cells)


def split_codes(columns: Sequence[Profile]) -> list[list[int]]:
    """`PSY,210`: each column of subjects that has a column of course numbers after it."""
    return [
        [left.k, right.k]
        for left, right in pairwise(columns)
        if right.k == left.k + 1
        and left.filled
        and list(map(bool, left.cells)) == list(map(bool, right.cells))
        and _mostly(r"[A-Z][A-Z &]{1,7}", left.filled)
        and _mostly(r"\d{3,5}(?:[A-Z]{0,2}|\.0)", right.filled)
    ]
