"""Rows that were read as data, but are unlike the rest: a footnote, totals, a second header.

Real rows are tied together by the names that they share. So most signs count only on a *stray*
row, whose names are on no other row. "End" is a task if it follows another, and a remark if not.
"""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import islice

from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number, is_whole, number
from cclex.formats.rows.table_rows import SAMPLE, Row, joined
from cclex.formats.tables.edge_column_titles import heads_numbers, named_columns

_MOST = 0.75
_TERSE = {"number", "letter", "code"}
_UNLIKE = "unlike-the-rest", "is shaped unlike the rest"
_TOTALS = re.compile(
    r"(?i)(?:\w+ )?(?:(?:sub-?)?totals?|sum|summe|gesamt|average)(?: \S+)?(?: ?[:(].*)?"
)
_REMARK = re.compile(
    r"(?i)(?:end|eof|edges|nodes|vertices|notes?|legend)|(?:notes?|sources?|nb|n\.b\.) ?:.*"
    r"|(?:page \d|(?:generated|exported|printed|created|updated) (?:on|by|at|with)\b).*"
    r"|(?:last updated|end of|copyright|[*†©]+ ?\w).*|\(?\d+ (?:rows?|records?)\b.*|[-=_*.~]{3,}"
)


def names_in(builder: GraphBuilder, cells: list[str]) -> list[str]:
    if builder.name_columns is not None:
        return [joined(cells, builder.name_columns)]
    return [cells[k] for k in builder.ends or range(len(cells)) if k < len(cells) and cells[k]]


def find(
    source: InputFile, builder: GraphBuilder, rows: Sequence[Row]
) -> Iterator[tuple[Row, str, str]]:
    """Each odd row, the code of its sign, and the words for that sign."""
    rows = [*rows[:SAMPLE], *rows[SAMPLE:][-60:]]
    if len(rows) < 2:
        return
    rest = _Rest(builder, rows)
    for place, row in enumerate(rows):
        if sign := rest.sign(source, place):
            yield row, *sign


def _form(name: str) -> str:
    """What a name looks like from afar."""
    if is_number(name):
        return "number"
    if len(name.split()) > 4 or ": " in name or name.endswith(":"):
        return "sentence"
    if re.search(r"\d", name):
        return "code" if len(name.split()) < 3 else "phrase"
    if len(name) < 3:
        return "letter"
    return "upper" if name.isupper() else "lower" if name.islower() else "capital"


class _Rest:
    """What the rows are like, for each to be compared with."""

    def __init__(self, builder: GraphBuilder, rows: Sequence[Row]) -> None:
        self.builder, self.rows = builder, rows
        self.names = [names_in(builder, cells) for _, cells in rows]
        self.uses = Counter(name for names in self.names for name in set(names))
        self.form = {name: _form(name) for name in self.uses}
        self.has_roles = builder.name_columns is not None
        # The rows of a plan name others in their lists. Those of a timetable are all stray.
        self.linked: set[Hashable] = set()
        if self.has_roles and not builder.is_timetable:
            ids = list(builder.index)
            self.linked = {builder.labels.get(v, ids[v]) for v in (*builder.tails, *builder.heads)}
        self.strays = [all(map(self._is_alone, names)) for names in self.names]
        tied = [names for names, stray in zip(self.names, self.strays, strict=True) if not stray]
        self.usual = {self.form[name] for names in tied for name in names} if tied[1:] else set()
        self.words = max((len(name.split()) for names in tied for name in names), default=9)
        terse = [_TERSE.issuperset(map(self.form.get, names)) for names in self.names]
        self.are_terse = sum(terse) >= _MOST * len(rows) or (terse[3:] and all(terse[:3]))
        pairs = zip(rows, self.names, strict=True)
        self.widths = Counter(len(cells) for (_, cells), names in pairs if len(names) == 2)

    def _is_alone(self, name: str) -> bool:
        return self.uses[name] == 1 and " ".join(name.split()) not in self.linked

    def sign(self, source: InputFile, place: int) -> tuple[str, str] | None:
        if self.builder.ends and self._has_other_width(place, self.builder.ends[0]):
            return _UNLIKE
        if self.builder.is_timetable and place == 0 and self._counts_the_rest(source):
            return "may-be-count", "starts with the number of rows below it, so it may be a count"
        if not self.strays[place]:
            return _UNLIKE if self._is_word_among_numbers(place) else None
        name = " ".join(self.names[place])
        if self._holds_sums(place) or _TOTALS.fullmatch(name):
            sign = "totals-as-vertex", "looks like a row of totals"
        elif self.builder.is_timetable:  # It has times, so "Notes" is the name of an event.
            return None
        elif place and self._starts_a_table(place):
            sign = "second-header", "may be the header of a second table"
        elif _REMARK.fullmatch(name) or self._has_other_form(place):
            sign = _UNLIKE
        else:
            return None
        return None if self._recurs_unseen(place) else sign

    def _recurs_unseen(self, place: int) -> bool:
        """In a long list, a name may come again below the rows that were compared."""
        builder, names = self.builder, self.names[place]
        if len(self.rows) < SAMPLE or self.has_roles:
            return False
        if place < SAMPLE and sum(self.strays) > SAMPLE / 20:  # Too many to look them all up.
            return not _REMARK.fullmatch(" ".join(names))
        v = builder.index.get(names[0], -1)
        return builder.tails.count(v) + builder.heads.count(v) >= len(names)

    def _has_other_width(self, place: int, first: int) -> bool:
        """`a b c` among rows like `a b`, or a last row `3 4` below rows like `1 2 0.5`."""
        cells, names, total = self.rows[place][1], self.names[place], self.widths.total()
        if len(names) < 2:
            return total > 1 and cells[first : first + 1] == [""]  # `,b` lacks its first end.
        if total < 2 or self.builder.has_arrows:
            return False
        ((width, as_wide),) = self.widths.most_common(1)
        if as_wide < total and len(cells) > 3 and all(map(is_whole, cells[:-1])):
            return True
        if extra := cells[width:]:
            are_weights = all(map(is_number, extra)) and not is_number(names[1])
            return as_wide >= _MOST * total and not are_weights
        is_only_short = len(cells) < width and as_wide == total - 1 > 2
        return is_only_short and place == len(self.rows) - 1 and is_number(names[1])

    def _counts_the_rest(self, source: InputFile) -> bool:
        """`3 100` above three intervals, as in a contest: it spans them, or is out of order."""
        first, *rest = ([cell for cell in cells if cell] for _, cells in self.rows)
        if source.options.header is not None or first[0] != str(len(rest)) or len(rest) < 2:
            return False
        if not all(is_whole(cell) for cells in (first, *rest) for cell in cells):
            return False
        starts = [int(cells[0]) for cells in rest]
        spans_all = int(first[-1]) >= max(int(cell) for cells in rest for cell in cells)
        return spans_all or (starts == sorted(starts) and starts[0] < len(rest) < int(rest[0][-1]))

    def _is_word_among_numbers(self, place: int) -> bool:
        """`Diameter: 3` below `1: 2 3`. Its number is a vertex by chance."""
        first = self.names[place][0]
        is_word = self.uses[first] == 1 and self.form[first] not in _TERSE
        return (
            bool(self.are_terse)
            and is_word
            and not self.has_roles
            and not self._recurs_unseen(place)
        )

    def _holds_sums(self, place: int) -> bool:
        """The last row has a number that is the sum of the three or more above it."""
        cells, rows = self.rows[place][1], self.rows[:place]
        if place < max(3, len(self.rows) - 1) or self.builder.is_timetable or is_number(cells[0]):
            return False
        if sum(map(bool, cells)) >= max(sum(map(bool, row)) for _, row in rows):
            return False
        columns = ([number(c) or 0 for _, row in rows for c in row[k : k + 1]] for k in range(50))
        pairs = zip(cells, columns, strict=False)
        return any(number(cell) == sum(above) > max(above, default=0) for cell, above in pairs)

    def _starts_a_table(self, place: int) -> bool:
        """Known titles, or words after a blank line with more rows below them."""
        (line, cells), before = self.rows[place], self.rows[place - 1][0]
        below = list(islice(self.rows, place + 1, place + 6))
        if not below or len(cells) < 2 or any(self.form[n] in _TERSE for n in self.names[place]):
            return False
        if named_columns(cells):
            return True
        is_only_gap = line - before - 1 == self.rows[-1][0] - self.rows[0][0] + 1 - len(self.rows)
        is_apart = line > before + 1 and is_only_gap
        return is_apart and (not self.has_roles or heads_numbers(cells, below))

    def _has_other_form(self, place: int) -> bool:
        """A word among numbers, a sentence among words, or capitals among small letters."""
        names, cells = self.names[place], self.rows[place][1]
        is_lone = sum(map(bool, cells)) == 1
        if not self.usual or (self.has_roles and not is_lone):
            return False
        forms = set(map(self.form.get, names))
        if is_lone and len(names[0].split()) > self.words + 1:
            return True
        # Short names come in all sorts, so one more sort of them is no sign.
        return not forms <= self.usual | ({"letter"} if self.usual != {"number"} else set())
