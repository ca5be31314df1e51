"""Text as rows of cells: the delimiter, quotes and comments. What the rows mean is left open."""

import csv
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple

from cclex.caching import cached_property
from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number
from cclex.formats.rows.table_rows import SAMPLE as SAMPLE
from cclex.formats.rows.table_rows import Row as Row

COMMENTS = ("#", "%", "//")
DELIMITERS = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "bar", " ": "space"}
_LONGEST_LINE = 10_000_000
_SEP_LINE = re.compile(r'\s*"?sep=(.)"?[ \t]*\n', re.IGNORECASE)
_ATTRIBUTES = re.compile(r"""\s\{(?:['"].*)?\}$""")
_PROTECTED = re.compile(r'"[^"]*"|\([^()]*\)')
_WORD = re.compile(
    r"""["“]((?>(?:[^"“”]|"")*))["”](?!\S)|'([^']*+)'(?!\S)|(\([^()]*+\)(?!\S)|\S+)"""
)
_RULE = re.compile(r"[|:\s]*+--[-|:\s]*+")  # Under the header of a Markdown table.
_WRAPPED = re.compile(r"""'([^']+)'|="([^"]+)\"""")
_NEEDS_CARE = re.compile(r"""["“'({#%]""")
# A no-break space is within a name, unless it is all that parts the names on its lines.
_BOUND_NAME = re.compile(r"\S[\xa0\u202f]\S{1,99}[ \t]+\S|\S[ \t]+\S{1,99}[\xa0\u202f]\S")
_NO_BREAK = re.compile(r"(?<=\S)[\xa0\u202f](?=\S)")
_WIDE_GAP = re.compile(r" {2,}")
_PLAIN = r"[-+]?+\w[\w.+-]{0,200}+"  # a cell that no rule about quotes or comments can touch


class Plain(NamedTuple):
    """A table cut in two. From `line` on, at `offset`, each line is `width` plain cells."""

    top: "Table"
    line: int
    offset: int
    width: int
    source: InputFile

    def pairs(self, first: int, second: int) -> Iterator[list[str]]:
        """The cells of two columns below the top, by turns, and many rows at a time."""
        for chunk in self.source.chunks(self.offset):
            cells = chunk.replace(self.top.delimiter, " ").split()
            both = cells[: 2 * len(cells) // self.width]
            both[::2], both[1::2] = cells[first :: self.width], cells[second :: self.width]
            yield both

    def last_row(self) -> Row:
        text = self.source.text
        start = text.rfind("\n", 0, -1) + 1
        return self.source.line_at(start), text[start:].replace(self.top.delimiter, " ").split()


class Table:
    """Rows that can be gone through again. Each has its line number and at least one cell.

    Cells are stripped, and empty ones at the end of a row are dropped.
    """

    def __init__(self, rows: Callable[[], Iterator[Row]], delimiter: str) -> None:
        self.rows = rows
        self.delimiter = delimiter

    def __iter__(self) -> Iterator[Row]:
        return self.rows()

    @cached_property
    def sample(self) -> list[Row]:
        """The first rows, on which guesses are made. Long rows make it shorter."""
        sample, cells = [], 0
        for row in islice(self.rows(), SAMPLE):
            sample.append(row)
            limits.check_parts(cells := cells + len(row[1]), "cells in its first rows")
            if cells > 100 * SAMPLE and len(sample) > 10:
                break
        if not sample:
            raise FormatError(
                "The file has only comments or empty cells, and no graph. Write one edge on each "
                'line, such as "a b".'
            )
        return sample

    @cached_property
    def is_small(self) -> bool:
        """Whether the sample is the whole table."""
        return next(islice(self.rows(), len(self.sample), None), None) is None

    @cached_property
    def plain(self) -> Plain | None:
        """The quick way through a long table, if it has one."""
        return None

    def count(self) -> int:
        if (plain := self.plain) is None:
            return sum(1 for _ in self.rows())
        text = plain.source.text
        return plain.top.count() + text.count("\n", plain.offset) + (not text.endswith("\n"))

    def after(self, line: int) -> "Table":
        return Table(lambda: (row for row in self.rows() if row[0] > line), self.delimiter)


class _TextTable(Table):
    def __init__(self, source: InputFile, delimiter: str) -> None:
        super().__init__(self._rows, delimiter)
        self.source = source

    def _rows(self, stop: int | None = None) -> Iterator[Row]:
        lines = islice(self.source.raw_lines(), stop)
        if self.delimiter == " ":
            return _spaced_rows(self.source, lines)
        return _delimited_rows(self.source, lines, self.delimiter)

    @cached_property
    def plain(self) -> Plain | None:
        line, cells = self.sample[-1]
        if len(self.sample) < SAMPLE or len(cells) > 100 or self.delimiter not in DELIMITERS:
            return None
        offset = sum(len(text) + 1 for text in islice(self.source.raw_lines(), line - 1))
        gap = "[ \t]" if self.delimiter == " " else re.escape(self.delimiter)
        row = gap.join([_PLAIN] * len(cells))
        if re.compile(rf"\n(?!{row}(?:\n|\Z)|\Z)").search(self.source.text, offset - 1):
            return None
        top = Table(lambda: self._rows(line - 1), self.delimiter)
        return Plain(top, line, offset, len(cells), self.source)


def table_of(source: InputFile) -> Table:
    if (grid := source.grid) is None:
        return text_table(source)
    return Table(lambda: ((line, list(cells)) for line, cells in grid), ",")


def text_table(source: InputFile) -> Table:
    declared = _SEP_LINE.match(source.text)  # Excel's way to name the delimiter.
    delimiter = _chosen(source.options.delimiter) or (declared[1] if declared else _guess(source))
    long = (chunk for chunk in source.chunks() if len(chunk) > _LONGEST_LINE)
    if any(len(line) > _LONGEST_LINE for chunk in long for line in chunk.split("\n")):
        raise limits.TooLargeError(
            f"A line is longer than the limit of {_LONGEST_LINE:,} characters. Put each edge on a "
            "line of its own."
        )
    if delimiter != " ":
        source.note(
            "delimiter", f"The delimiter is the {DELIMITERS.get(delimiter, quoted(delimiter))}."
        )
    table = _TextTable(source, delimiter)
    return table.after(source.line_at(declared.end() - 1)) if declared else table


def _chosen(delimiter: str | None) -> str | None:
    spelled = {name: mark for mark, name in DELIMITERS.items()} | {"\\t": "\t"}
    mark = spelled.get(delimiter or "", delimiter)
    if mark is not None and (len(mark) != 1 or mark in '"\r\n\0'):
        raise FormatError(
            f"The delimiter must be one character, tab or space, and not {quoted(mark)}."
        )
    return mark


def _guess(source: InputFile) -> str:
    sample = [line for line in islice(source.raw_lines(), SAMPLE) if line.strip()]
    lines = [line for line in sample if not line.lstrip().startswith(COMMENTS)] or sample
    bare = [
        _PROTECTED.sub("q", _ATTRIBUTES.sub("", line[:2000]).partition(" # ")[0]) for line in lines
    ]
    bare = [line for line in bare if re.search(r"[;,|\t]|\S\s+\S", line)]
    if _has_decimal_commas(bare):
        return " "
    mark = max("\t;,|", key=lambda mark: sum(mark in line for line in bare))
    marked = [line for line in bare if mark in line]
    if mark == "\t" and _tabs_are_spaces(marked, len(bare)):
        return " "
    hinted = source.extension in ("csv", "tsv")
    return mark if marked and (hinted or 2 * len(marked) >= len(bare)) else " "


def _tabs_are_spaces(tabbed: list[str], line_count: int) -> bool:
    """Tabs are white space unless they mark empty cells, or separate names such as `New York`."""
    cells = [cell.strip() for line in tabbed for cell in line.rstrip().split("\t")]
    names = [cell for cell in cells if not all(map(is_number, cell.split() or [""]))]
    if len(tabbed) < line_count and not any(" " in name or not name for name in names):
        return True
    return not names or not any("\t" in line.strip() for line in tabbed)


def _has_decimal_commas(lines: list[str]) -> bool:
    """Lines such as `a b 1,5`."""
    rows = [line.split() for line in lines[1:] or lines]
    return all(
        len(row) > 2 and not re.search("[;,|]", row[0] + row[1]) and all(map(is_number, row[2:]))
        for row in rows
    ) and not any("\t" in line for line in lines)


def names_start_with_hash(source: InputFile) -> bool:
    """Hashtags as names. They show in the second column, where no comment can start."""
    pattern = r"""(?m)^(?:[^\s#%,;|]+[ \t]*|#\w[^\s,;|]*)[ \t,;|]"?#\w+"?(?:[ \t,;|][\d.]+)?$"""
    return "#" in source.text and re.search(pattern, source.text[:100_000]) is not None


def _is_comment(text: str, hashtags: bool) -> bool:
    return text.startswith(COMMENTS) and not (hashtags and text[0] == "#" and text[1:2].isalnum())


def _aligned_width(source: InputFile) -> int:
    """The number of titles in `Day   Time   Class`, below which a cell may be several words."""
    titles = _WIDE_GAP.split(source.first_line(COMMENTS)[:2000])
    return len(titles) if len(titles) > 2 and all(t[1:].isalpha() for t in titles) else 0


def _spaced_rows(source: InputFile, raw_lines: Iterator[str]) -> Iterator[Row]:
    hashtags = names_start_with_hash(source)
    binds = ("\xa0" in source.text or "\u202f" in source.text) and _BOUND_NAME.search(source.text)
    width = _aligned_width(source)
    for number, line in enumerate(raw_lines, 1):
        if not (cells := line.split()):
            continue
        if cells[0].startswith(COMMENTS) and _is_comment(cells[0], hashtags):
            continue
        if 0 < width < len(cells) and len(aligned := _WIDE_GAP.split(line.strip())) == width:
            cells = [cell.strip('"') for cell in aligned]
        elif binds:
            words = _words(_NO_BREAK.sub("\0", line.strip()), number, hashtags=hashtags)
            cells = [word.replace("\0", "\xa0") for word in words]
        elif _NEEDS_CARE.search(line):
            cells = _words(line.strip(), number, hashtags=hashtags)
        if cells:
            yield number, cells


def _words(line: str, number: int, *, hashtags: bool) -> list[str]:
    words: list[str] = []
    for double, single, plain in _WORD.findall(_ATTRIBUTES.sub("", line)):
        if plain in ("#", "%") or (len(words) > 1 and plain.startswith("#") and not hashtags):
            break
        if plain.startswith('"') and plain.count('"') == 1:
            raise FormatError("A quote is opened and never closed. Add the closing quote.", number)
        words.append(plain or single or double.replace('""', '"'))
    return trimmed(words)


def _delimited_rows(source: InputFile, raw_lines: Iterator[str], delimiter: str) -> Iterator[Row]:
    hashtags, between_rows = names_start_with_hash(source), True
    start = 0
    is_wrapped = "'" in source.text or '="' in source.text
    padding = re.compile(rf'"[ \xa0]+(?={re.escape(delimiter)}|$)')

    def lines() -> Iterator[str]:
        nonlocal start, between_rows
        for number, line in enumerate(raw_lines, 1):
            if between_rows:
                bare = line.lstrip()
                if bare.startswith(COMMENTS) and _is_comment(bare, hashtags):
                    continue
                if delimiter == "|" and _RULE.fullmatch(bare):
                    continue
                start, between_rows = number, False
            yield (padding.sub('"', line) if '"' in line else line) + "\n"

    try:
        for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True, strict=True):
            between_rows = True
            if cells := trimmed(cells):
                yield start, _unwrapped(cells) if is_wrapped else cells
    except csv.Error as error:
        cause = "A cell is too long" if "limit" in str(error) else "A quote is out of place"
        raise FormatError(
            f"{cause}, or a quote is opened and never closed. Check the double quotes in this row.",
            start,
        ) from None


def _unwrapped(cells: list[str]) -> list[str]:
    """Takes off single quotes, and the ="01" that makes Excel keep a leading zero."""
    return [found[found.lastindex or 0] if (found := _WRAPPED.fullmatch(c)) else c for c in cells]


def trimmed(cells: list[str]) -> list[str]:
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells
