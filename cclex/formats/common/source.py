"""The content of a file, as every reader sees it. It never changes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from cclex.formats import limits
from cclex.formats.common import archive
from cclex.formats.common.message_text import quoted
from cclex.formats.options import ReadOptions

_CHUNK = 1 << 16


@dataclass(frozen=True, eq=False, repr=False)
class Source:
    """A workbook has a `grid` of numbered rows, and any other file has a `text`."""

    data: bytes
    extension: str
    options: ReadOptions
    text: str = ""
    grid: list[tuple[int, list[str]]] | None = None
    count: int = 1  # of the files, sheets or blocks that this one was chosen from
    has_records: bool = False  # whether its rows are JSON records, which span many lines

    @property
    def index(self) -> int | None:
        """The index of the graph to read, unless it has been spent on choosing this source."""
        return self.options.index if self.count == 1 else self.options.index and 0

    @property
    def is_zip(self) -> bool:
        return archive.is_zip(self.data)

    @property
    def has_chosen_columns(self) -> bool:
        return bool(self.options.columns or self.options.roles)

    def lines(self, comments: tuple[str, ...] = ()) -> Iterator[tuple[int, str]]:
        """The numbered lines that are neither blank nor comments, stripped."""
        for number, line in enumerate(self.raw_lines(), 1):
            if (line := line.strip()) and not line.startswith(comments):
                yield number, line

    def raw_lines(self) -> Iterator[str]:
        """Splits a chunk at a time: a list of all lines is many times the size of the text."""
        for chunk in self.chunks():
            yield from chunk.split("\n")

    def chunks(self, start: int = 0) -> Iterator[str]:
        """The text from `start` on, cut at line ends, which are left out."""
        text = self.text
        while (end := text.find("\n", start + _CHUNK)) >= 0:
            yield text[start:end]
            start = end + 1
        yield text[start:]

    def check_lines(self) -> None:
        """For the readers that may hold all lines, or all the words of one."""
        if not (most := limits.most_parts()):
            return
        limits.check_parts(self.text.count("\n"), "lines")
        for chunk in self.chunks():
            for pattern in (r"\w+", r"[,;|\t]", r"\S+") if len(chunk) > most else ():
                found = islice(re.finditer(pattern, chunk.rpartition("\n")[2]), most + 1)
                limits.check_parts(sum(1 for _ in found), "words on a line")

    def first_line(self, comments: tuple[str, ...] = ()) -> str:
        return next(self.lines(comments), (0, ""))[1]

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def line(self, number: int) -> str:
        for chunk in self.chunks():
            if number <= (size := chunk.count("\n") + 1):
                return chunk.split("\n", number)[number - 1]
            number -= size
        return ""

    def quote(self, line: int, cells: Sequence[str] = ()) -> str:
        """The subject of a sentence about a line."""
        text = " ".join(cells) if self.is_zip or self.has_records else self.line(line)
        return f"Line {line}, {quoted(text.strip())}," if text.strip() else f"Line {line}"
