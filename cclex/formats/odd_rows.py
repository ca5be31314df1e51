"""Rows that were read as data, but are unlike the rest: a footnote, totals, a second header.

Real rows are tied together by the names that they share. So most signs count only on a *stray*
row, whose names are on no other row. "End" is a task if it follows another, and a remark if not.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number, is_whole, number
from cclex.formats.rows.table_rows import SAMPLE, Row, joined
from cclex.formats.tables.edge_column_titles import heads_numbers, is_usual, named_columns

_MOST = 0.75
_TERSE = {"number", "letter", "code"}
_PROPER = {"upper", "capital", "code"}  # USA, Canada and C9orf72 may stand in one table.
_UNLIKE = "unlike-the-rest", "is shaped unlike the rest"
_SUMS = "totals-as-vertex", "looks like a row of totals"
_TOTALS = re.compile(  # "Total Recall" is a name.
    r"(?i)(?:(?:\w+ )?(?:sub-?)?totals?|sum|summe|gesamt|average)"
    r"(?: (?:(?-i:[a-z\d].*)|hours|credits|units|days|time|duration|cost))?(?: ?[:(].*)?"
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


def _plain(name: str) -> str:
    return " ".join(name.split()).removesuffix(".")


def _form(name: str) -> str:
    """What a name looks like from afar."""
    if is_number(name):
        return "number"
    if len(name.split()) > 4 or ": " in name or name.endswith(":"):
        return "sentence"
    if "://" in name or "@" in name[1:]:
        return "address"
    if re.fullmatch(r"\d{1,4}([-/.])\d\d?\1\d{1,4}", name):
        return "date"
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
        self.linked: set[str] = set()
        if self.has_roles and not builder.is_timetable:
            ids = list(builder.index)
            names = (builder.labels.get(v, ids[v]) for v in {*builder.tails, *builder.heads})
            self.linked = {_plain(str(name)) for name in names}
        self.strays = [all(map(self._is_alone, names)) for names in self.names]
        tied = [names for names, stray in zip(self.names, self.strays, strict=True) if not stray]
        self.usual = {self.form[name] for names in tied for name in names} if tied[1:] else set()
        # In most neighbour lists each neighbour has a list too. `Planar: Yes` breaks that rule.
        heads = {names[0] for names in tied}
        self.have_own_lists = builder.has_heads and all(map(heads.issuperset, tied))
        lone = [k for k, (_, cells) in enumerate(rows) if sum(map(bool, cells)) == 1]
        self.lone_but_tied = [rows[k][0] for k in lone if not self.strays[k]]
        self.words = max((len(name.split()) for names in tied for name in names), default=9)
        terse = [_TERSE.issuperset(map(self.form.get, names)) for names in self.names]
        self.are_terse = sum(terse) >= _MOST * len(rows) or (terse[3:] and all(terse[:3]))
        pairs = zip(rows, self.names, strict=True)
        self.widths = Counter(len(cells) for (_, cells), names in pairs if len(names) == 2)

    def _is_alone(self, name: str) -> bool:
        if self.has_roles:
            return _plain(name) not in self.linked
        return self.uses[name] == 1

    def sign(self, source: InputFile, place: int) -> tuple[str, str] | None:
        if self.builder.ends and self._has_other_width(place, self.builder.ends[0]):
            return _UNLIKE
        if self.builder.is_timetable and place == 0 and self._counts_the_rest(source):
            return "may-be-count", "starts with the number of rows below it, so it may be a count"
        name, is_last = " ".join(self.names[place]), place == len(self.rows) - 1
        if not self.strays[place]:
            if self.has_roles:  # Its sum may stand in the column of lists.
                is_total = name.lower().startswith("total") and _TOTALS.fullmatch(name)
                return _SUMS if is_total else None
            return _UNLIKE if self._is_word_among_numbers(place) else None
        if (is_last and self._holds_sums()) or _TOTALS.fullmatch(name):
            sign = _SUMS
        elif is_last and [*filter(None, self.rows[place][1])] in (["0", "0"], ["-1", "-1"]):
            sign = "closing-mark", "may only mark the end of the data"
        elif self.builder.is_timetable:  # It has times, so "Notes" is the name of an event.
            return None
        elif place and self._starts_a_table(place):
            sign = "second-header", "may be the header of a second table"
        elif _REMARK.fullmatch(name) or self._has_other_form(source, place):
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
        return bool(self.are_terse) and is_word and not self._recurs_unseen(place)

    def _holds_sums(self) -> bool:
        """The last row has a number that is the sum of those above it, or far exceeds it."""
        cells, rows = self.rows[-1][1], self.rows[:-1]
        if len(rows) < 3 or self.builder.is_timetable or is_number(cells[0]):
            return False
        if sum(map(bool, cells)) >= max(sum(map(bool, row)) for _, row in rows):
            return False
        columns = ([number(c) or 0 for _, row in rows for c in row[k : k + 1]] for k in range(50))
        return any(
            sum(above) > max(above, default=0) and (value == sum(above) or value > 2 * sum(above))
            for value, above in zip((number(cell) or 0 for cell in cells), columns, strict=False)
        )

    def _starts_a_table(self, place: int) -> bool:
        """Known titles, or words after a blank line with more rows below them."""
        (line, cells), before = self.rows[place], self.rows[place - 1][0]
        below = list(islice(self.rows, place + 1, place + 6))
        if not below or len(cells) < 2:
            return False
        if named_columns(cells) or all(map(is_usual, cells)):
            return True
        if any(self.form[name] in _TERSE for name in self.names[place]):
            return False
        is_only_gap = line - before - 1 == self.rows[-1][0] - self.rows[0][0] + 1 - len(self.rows)
        is_apart = line > before + 1 and is_only_gap
        return is_apart and (not self.has_roles or heads_numbers(cells, below))

    def _has_other_form(self, source: InputFile, place: int) -> bool:
        """A word among numbers, a sentence among words, or capitals among small letters."""
        names, (line, cells) = self.names[place], self.rows[place]
        is_lone = sum(map(bool, cells)) == 1
        if not self.usual or (self.has_roles and not is_lone):
            return False
        if (names[1:] and self.have_own_lists) or (is_lone and self._lacks_cells(source, line)):
            return True
        if self.has_roles:  # A course that needs nothing may have any name.
            is_apart = place > 0 and line > self.rows[place - 1][0] + 1
            is_prose = re.search(r": |://|[a-z]{3}\.$", names[0]) and "sentence" not in self.usual
            return bool(is_prose) or (is_apart and self.form[names[0]] not in self.usual)
        if is_lone and len(names[0].split()) > self.words + 1:
            return True
        allowed = self.usual | ({"letter"} if self.usual != {"number"} else set())
        if not is_lone and self.builder.delimiter != " " and not allowed.isdisjoint(_PROPER):
            allowed |= _PROPER
        return not allowed.issuperset(map(self.form.get, names))

    def _lacks_cells(self, source: InputFile, line: int) -> bool:
        """Below a header, a row of CSV has its commas even if its other cells are empty."""
        mark = self.builder.delimiter.strip(" ")
        if not mark or not (self.has_roles or self.builder.has_arrows) or mark in source.line(line):
            return False
        # If rows that need nothing are written without the comma, that is the file's habit.
        return not source.is_zip and all(mark in source.line(n) for n in self.lone_but_tied[:3])
