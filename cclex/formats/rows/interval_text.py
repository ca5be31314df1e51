"""Intervals in text that is not a plain table: `a: [1, 3]`, `a 9:00-10:30` and BED."""

import re
from collections.abc import Iterator
from itertools import islice

from cclex.formats import limits
from cclex.formats.cells.time_spans import any_moment
from cclex.formats.cells.weekdays import weekdays
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import is_number
from cclex.formats.rows.table_rows import Row, Rows

CHROMOSOME = re.compile(r"(?i)chr(?:\d+[lr]?|[xymwz]|mt|[ivx]+|un)(?:_\w+)?")
_COMMENTS = ("#", "%", "//")
_BRACKETED = re.compile(r"""([^\[\](),;]*)([\[(])([^\[\](),;]+)[,;]([^\[\]()]+)([\])])""")
_HALF_OPEN = re.compile(r"\[[^\[\]()]*+\)|\([^\[\]()]*+\]")
_END = r"[\d.:]+(?: ?[apAP]\.?[mM]\.?)?"
_RANGE = re.compile(rf"(.*?)[\s:,;]*(?<![^\s:,;])({_END}) ?(?:[-–]|to) ?({_END})")


def typed_rows(source: InputFile) -> Rows | None:
    """Only BED is sure to hold intervals. The other forms need the user to give the kind."""
    if source.is_zip or source.options.delimiter:
        return None
    if any(is_bed(source, cells) for _, cells in islice(_bed(source), 1)):
        rows: list[Row] = []
        for row in _bed(source):
            rows.append(row)
            limits.check_vertices(len(rows))
    elif source.options.kind:
        rows = _bracketed(source) or _ranges(source)
    else:
        return None
    return Rows(None, rows) if rows else None


def is_bed(source: InputFile, cells: list[str]) -> bool:
    if len(cells) < 3 or not (cells[1].isdecimal() and cells[2].isdecimal()):
        return False
    is_named = source.extension in ("bed", "bedgraph", "narrowpeak")
    return is_named or CHROMOSOME.fullmatch(cells[0]) is not None


def _bed(source: InputFile) -> Iterator[Row]:
    for line, text in source.lines((*_COMMENTS, "track ", "track\t", "browser ")):
        yield line, [cell.strip() for cell in text.split("\t" if "\t" in text else None, 12)]


def _bracketed(source: InputFile) -> list[Row]:
    """Intervals written as `[1, 3]` or `a: [1, 3]`, any number to a line."""
    rows: list[Row] = []
    # Round brackets alone may just hold a pair. Beside square ones they mark open ends.
    has_open_ends = _HALF_OPEN.search(source.text) is not None
    for line, text in source.lines(_COMMENTS):
        # One long line of another sort would make the search quadratic.
        is_bracketed = re.match(r"[^\[(]{0,200}[\[(]", text) and not re.search(r"[^,;]{500}", text)
        rest = _BRACKETED.sub("", text) if is_bracketed else text
        if rest.strip(" \t,;[](){}"):
            return []
        for name, opening, left, right, closing in _BRACKETED.findall(text):
            if has_open_ends:
                left, right = opening.strip("[") + left.strip(), right.strip() + closing.strip("]")
            cells = [cell.strip(" \t:={'\"") for cell in (name, left, *right.split(","))]
            rows.append((line, cells if cells[0] else cells[1:]))
    return rows


def _ranges(source: InputFile) -> list[Row]:
    """Intervals written as `1-3` or `a Mon 9:00-10:30`, one to a line."""
    rows: list[Row] = []
    for line, text in source.lines(_COMMENTS):
        is_short = len(text) <= 200 and not re.search(r"[,;\t].*[,;\t]", text)
        if not is_short or (found := _RANGE.fullmatch(text)) is None:
            return []
        name, days = found[1], []
        words = [word.strip(":") for word in name.replace(",", " ").split()]
        for at in (-1, 0) if words[1:] else ():  # A day may stand on either side of the name.
            word = words[at]
            if len(word) > 1 and (weekdays(word) or any_moment(word)) and not is_number(word):
                days = [words.pop(at)]
                name = " ".join(words)
                break
        rows.append((line, [*filter(None, [name, *days]), f"{found[2]}–{found[3]}"]))
    return rows
