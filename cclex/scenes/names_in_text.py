"""Whether the player's sentence, table and strip have room for the vertices' full names."""

import math

from cclex.graph.document import Document
from cclex.scenes.film import Table
from cclex.scenes.marked_text import SENTENCE_EMS, full_width, in_full, separated, with_names

_CHIP_PADDING = 0.8  # ems
_STRIP_EMS = 64  # one line, beside the legend
_TABLE_EMS = 56  # the table's width on a laptop
_CELL_PADDING = 1.2  # ems
_TABLE_LINES = 7  # what the table's panel shows without scrolling

Row = tuple[str, ...]


class NamesInText:
    """Chooses the names for the texts of consecutive frames, which have many rows in common."""

    def __init__(self, doc: Document) -> None:
        self.doc = doc
        self._line_counts: dict[tuple[Row, tuple[int, ...]], float] = {}

    def sentence(self, text: str) -> str:
        """Only full names if all of them fit. Otherwise a first mention gives both names."""
        if self._fits(text, SENTENCE_EMS - _CHIP_PADDING * text.count("⟦")):
            return in_full(separated(text, self.doc))
        return with_names(text, self.doc)

    def strip(self, text: str) -> str:
        text = separated(text, self.doc)
        return in_full(text) if self._fits(text, _STRIP_EMS) else text

    def rows(self, table: Table) -> tuple[Row, ...]:
        """All rows have full names or none has, so a vertex has one name throughout the table."""
        if not self.doc.needs_commas:
            return table.rows
        rows = tuple(tuple(separated(cell, self.doc) for cell in row) for row in table.rows)
        if not self.doc.has_short_names:
            return rows
        lines_left: float = max(_TABLE_LINES, len(rows))
        for row in rows:
            if (key := (row, table.widths)) not in self._line_counts:
                self._line_counts[key] = max(map(self._lines, row, table.widths))
            if (lines_left := lines_left - self._line_counts[key]) < 0:
                return rows
        return tuple(tuple(map(in_full, row)) for row in rows)

    def _fits(self, text: str, room: float) -> bool:
        return self.doc.has_short_names and full_width(text, self.doc) <= room

    def _lines(self, cell: str, percent: int) -> float:
        """The lines that a cell takes with full names. Infinite if a name would have to break."""
        room = _TABLE_EMS * percent / 100 - _CELL_PADDING
        if any("⟦" in word and full_width(word, self.doc) > room for word in cell.split()):
            return math.inf
        widths = (full_width(line, self.doc) for line in cell.split("\n"))
        return sum(max(1, math.ceil(width / room)) for width in widths)
