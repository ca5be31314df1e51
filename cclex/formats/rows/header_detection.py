"""Where the rows of a table start: the title above it, and its header. This is decided once."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice, pairwise

from cclex.errors import FormatError
from cclex.formats.cells.weekdays import weekdays
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number, is_whole
from cclex.formats.roles.header_words import list_hint, list_word
from cclex.formats.roles.listed_names import Catalogue
from cclex.formats.roles.time_profiles import looks_like_time
from cclex.formats.rows.table_rows import Row, Rows
from cclex.formats.tables import edge_column_titles as headers
from cclex.formats.tables.delimited_text import Table, trimmed

_DIGIT = re.compile(r"\d")
_UNSET = re.compile(r"(?i)tb[ad]|arr(?:anged)?|n/?a|none|-+")


@dataclass(frozen=True)
class TableStart:
    """The rows are on the lines after `start`, and `skipped` rows stand above the table.

    `evidence` is "names" for known titles, "contents" or "weak" for what is below them, and
    "comment". With no header it is "none", or "suspect" if the first row may be one after all.
    """

    table: Table
    rows: Rows
    start: int
    skipped: int
    evidence: str
    stop: float = math.inf  # the line on which a second table starts

    def report(self, source: InputFile) -> None:
        """Called once the table is known to have columns, and to be no matrix."""
        headers.note_title(source, self.table, self.skipped)
        line, cells = self.table.sample[self.skipped]
        shown = f"Line {line}, {quoted(' '.join(cells))},"
        if not self.rows.sample:
            raise FormatError(
                "The table has a header but no rows, so it gives no edges. Add rows below the "
                "header.",
                line,
            )
        if self.evidence == "comment":
            source.note("header-in-comment", "The header is in a comment.")
        else:
            source.note(
                "header",
                f"Line {line} is the header." if self.rows.header else "There is no header.",
            )
        if self.stop < math.inf:
            source.caution(
                "second-table",
                f"{source.quote(int(self.stop))} seems to be the header of a second table, so it "
                "and all the lines below it were left out. To read that table, save it as a file "
                "of its own.",
            )
        if self.evidence == "weak":
            source.doubt(
                "guessed-header",
                f"{shown} was taken for a header, which holds the titles of the columns, but it "
                "may be a row of data.",
                "Read it as data",
                header=False,
            )
        above = [row for row in self.table.sample[: self.skipped] if row[1] != cells]
        full = [row for row in above if len({*row[1]} - {""}) >= len(cells) > 2]
        if full and self.rows.header and len(set(cells)) < len(cells):
            source.caution(
                "above-header",
                f"{source.quote(*full[0])} was left out, because line {line} was taken for the "
                "header. If that is wrong, put the titles of the columns on the first line.",
            )
        if self.skipped and not self.rows.header and source.options.kind != "intervals":
            source.doubt(
                "guessed-title",
                f"Line {self.table.sample[0][0]} does not fit the table below it, so it was taken "
                "for a title and left out.",
                "Read the title as data",
                header=False,
            )


def without_header(table: Table) -> TableStart:
    return TableStart(table, Rows(None, table), 0, 0, "none")


def find(source: InputFile, table: Table) -> TableStart:
    if source.options.header is False:
        return without_header(table)
    top, evidence = _known_place(source, table), "names"
    if top is None:
        top = _top(source, table)
        evidence = "contents" if source.options.header else _evidence(source, table, top)
    (line, cells), body = table.sample[top], table.sample[top + 1 :]
    if evidence in ("none", "suspect"):
        header = _commented_header(source, table, table.sample[top:])
        rows = Rows(header, table.after(line - 1))
        return TableStart(table, rows, line - 1, top, "comment" if header else evidence)
    stop = _second_table(cells, body)
    below = Table(
        lambda: (r for r in table.rows() if line < r[0] < stop and r[1] != cells), table.delimiter
    )
    header = ["", *cells] if _has_row_names(cells, body) else cells
    return TableStart(table, Rows(header, below), line, top, evidence, stop)


def _second_table(header: list[str], body: list[Row]) -> float:
    """The line of a new header below an empty line, as GanttProject has above its resources."""
    for count, ((before, _), (line, cells)) in enumerate(pairwise(body[:-1]), 1):
        if line == before + 1 or len(cells) < 2 or cells == header:
            continue
        are_titles = (
            all(cells) and all(map(_is_title, cells)) and len(cells) >= len(body[count + 1][1])
        )
        has_ids = all(is_whole(row[0]) for _, row in body[: count + 2] if row is not cells)
        if are_titles and (has_ids or cells[0] == header[0]):
            return line
    return math.inf


def _known_place(source: InputFile, table: Table) -> int | None:
    """The place of a header that its titles give away, with at most a title above it."""
    rules: list[Callable[[list[str]], bool]] = [
        lambda cells: _has_given_titles(source, cells),
        lambda cells: _names_a_list(cells, table),
        lambda cells: _names_ends(cells, table),
    ]
    for rule in rules:
        for place, (_, cells) in enumerate(table.sample[: headers.TITLE_ROWS]):
            # Below rows of its own width it is more likely an edge between two such names.
            if sum(len(row) == len(cells) for _, row in table.sample[:place]) <= 1 and rule(cells):
                return place
    return None


def _has_given_titles(source: InputFile, cells: list[str]) -> bool:
    """The row holds every title that the user gave in `columns` or `roles`."""
    given = [source.options.columns or (), *(source.options.roles or {}).values()]
    titles = {c.strip().casefold() for columns in given for c in columns if not is_whole(c.strip())}
    return bool(titles) and titles <= {cell.casefold() for cell in cells}


def _names_a_list(cells: list[str], table: Table) -> bool:
    """`Task,Predecessors`, or `Kurs,Formale Voraussetzungen` with nothing as wide above it."""
    sorts = [list_word(cell) for cell in cells[:200]]
    words = [cell for k, cell in enumerate(cells[:200]) if sorts[k] and (k or sorts[k] == "needs")]
    first = next(row for _, row in table.sample if len(row) >= len(cells))
    if not words and first == cells and table.delimiter != " " and not _DIGIT.search(cells[0]):
        words = [cell for cell in cells[:200] if list_hint(cell) in ("needs", "after")]
    if not 0 < len(words) < len(cells):
        return False
    # In `CS 201,CS 101,prerequisite` the word says how two courses are related, and may recur.
    word, k = words[0], cells.index(words[0])
    return not all(re.search(r"\d{3}", cell) for cell in cells[:2]) and not any(
        word in row[:2] or row[k : k + 1] == [word] for _, row in table.sample if row != cells
    )


def _names_ends(cells: list[str], table: Table) -> bool:
    """`source,target`."""
    if (ends := headers.named_columns(cells)) is None:
        return False
    others = [row for _, row in table.sample if row != cells]
    # "from here to there" is a sentence, and "start end" is an edge if these vertices recur.
    if table.delimiter == " " and others and len(cells) > max(map(len, others)):
        return False
    return not any(cells[i] in row[:2] for row in others for i in ends) or (
        cells == table.sample[0][1] and cells[ends[0]].lower() in ("source", "from")
    )


def _top(source: InputFile, table: Table) -> int:
    """The first row of the table proper, below a caption such as `Term:,Autumn 2026`."""
    sample = table.sample
    for place, (_, cells) in enumerate(sample[1 : headers.TITLE_ROWS], 1):
        above = max(sum(map(bool, row)) for _, row in sample[:place])
        if 1 < above <= len(cells) / 2 and _heads_codes(cells, sample[place + 1 :]):
            return place
    if place := _place_above_times(source, sample):
        return place
    is_count = sample[0][1] == [str(len(sample) - 1)] and source.options.kind == "intervals"
    return 1 if is_count else headers.title_rows(table)


def _place_above_times(source: InputFile, sample: list[Row]) -> int:
    """The place of the fullest row of titles above a timetable, if no row above it is as full."""
    sizes = [sum(map(bool, cells)) for _, cells in sample[: headers.TITLE_ROWS]]
    if sample[0][1] == list(map(str, range(sizes[0]))):  # the titles that pandas makes up
        sizes[0] = 0
    for place in range(1, len(sizes)):
        cells, body = sample[place][1], sample[place + 1 :]
        is_wider = sizes[place] > max(2, *sizes[:place])
        if is_wider and body and _heads_times(source, cells, body):
            return place
        if (
            sum(bool(_DIGIT.search(c)) and looks_like_time(c) for c in sample[place - 1][1][:50])
            > 1
        ):
            break
    return 0


def _evidence(source: InputFile, table: Table, top: int) -> str:
    cells, body = table.sample[top][1], table.sample[top + 1 :]
    if not body:
        return _evidence_alone(table, cells)
    if len(cells) <= max(len(row) for _, row in body) and headers.twin_columns(cells, body):
        return "names"
    if _heads_index(cells, body) or _heads_times(source, cells, body) or _heads_grid(cells, body):
        return "contents"
    names = {name for _, row in body for name in row[:2]}
    is_interval = source.options.kind == "intervals" and any(map(is_number, cells))
    if is_interval or len(cells) < 2 or names.intersection(filter(None, cells[:2])):
        return "none"
    return _evidence_above_pairs(table, cells, body, names)


def _evidence_alone(table: Table, cells: list[str]) -> str:
    """For a table of one row. `Course,Meets` is a header, and `Kurssi,Aika` may be one."""
    if table.delimiter == " " or len(cells) < 2 or not all(map(_is_title, cells)):
        return "none"
    if 2 * sum(bool(headers.is_usual(cell) or list_word(cell)) for cell in cells) >= len(cells):
        return "names"
    return "suspect" if all(len(cell) > 3 and cell[0].isupper() for cell in cells) else "none"


def _evidence_above_pairs(table: Table, cells: list[str], body: list[Row], names: set[str]) -> str:
    """For a first row such as `giver,taker,amount`, whose first two cells are not among `names`."""
    if headers.heads_numbers(cells[2:], [(n, row[2:]) for n, row in body]):
        return "contents"
    is_default = cells == list(map(str, range(len(cells)))) and not any(map(is_number, names))
    if is_default or headers.heads_numbers(cells, body):
        return "weak" if min(map(len, cells[:2])) < 2 or len(body) < 3 else "contents"
    if table.delimiter != " " and (_heads_codes(cells, body) or _heads_lists(cells, body)):
        return "contents"
    is_odd = _stands_out(cells[:2], names) or (cells, table.delimiter) == (["0", "1"], ",")
    return "suspect" if is_odd else "none"


def _heads_index(cells: list[str], body: list[Row]) -> bool:
    """`,a,b` above `0,x,y`: pandas and R give the column of row names no title."""
    return not cells[0] and len(cells) > 2 and all(row[0] for _, row in body)


def _columns(cells: list[str], body: list[Row]) -> list[list[str]]:
    return [[row[k] for _, row in body[:200] if row[k:] and row[k]] for k in range(len(cells[:50]))]


def _heads_times(source: InputFile, cells: list[str], body: list[Row]) -> bool:
    """`Class,Meets` above `Logic,MW 9:30-10:45`. Intervals have a header if a row has no end."""
    if any(is_number(c) or _UNSET.fullmatch(c) or re.search(r"\d\W\d", c) for c in cells[:50]):
        return False
    if any(_DIGIT.search(cell) and looks_like_time(cell) for cell in cells[:50]):
        return False
    if len(cells) > 2 and any(
        title.lower() in ("day", "days", "weekday") and weekdays(below)
        for title, below in zip(cells[:50], body[0][1], strict=False)
    ):
        return True
    return source.options.kind == "intervals" or any(
        2 * sum(bool(_DIGIT.search(c)) and not is_number(c) and looks_like_time(c) for c in below)
        > len(below)
        for below in (column[:10] for column in _columns(cells, body))
    )


def _heads_grid(cells: list[str], body: list[Row]) -> bool:
    """`Day,9:00,10:00` above `Monday,Art,Law`, or dates above `9:00,Art,Law`."""
    side, *inside = body[0][1][:50]
    if len(cells) < 3 or not all(map(looks_like_time, cells[1:50])) or looks_like_time(cells[0]):
        return False
    return bool(weekdays(side) or looks_like_time(side)) and not any(map(looks_like_time, inside))


def _heads_codes(cells: list[str], body: list[Row]) -> bool:
    """`Kurs,Baut auf` above `INF 101`: words, above a column in which every cell has a digit."""
    return all(_is_title(cell) for cell in cells if cell) and any(
        len(column) > 2 and all(map(_DIGIT.search, column)) for column in _columns(cells, body)
    )


def _heads_lists(cells: list[str], body: list[Row]) -> bool:
    """`Tehtävä,Edeltäjät`: below it, but not in it, one column lists the names of another."""
    columns = _columns(cells[:12], body) if all(map(_is_title, cells)) else []
    for names in (c for c in columns if len(set(c)) == len(c) == len(body[:200])):
        catalogue = Catalogue(names)
        for title, column in zip(cells, columns, strict=False):
            lists = [found for cell in column if (found := catalogue.cited(cell[:2000]).names)]
            cited = [name for found in lists for name in found]
            is_telling = 0 < len(lists) < len(names) and (len(cells) > 2 or len(cited) > len(lists))
            if is_telling and set(cited) <= set(names) and not catalogue.row_of(title):
                return True
    return False


def _is_title(cell: str) -> bool:
    """A word or two, which may be numbered, as "Requirement 2" is."""
    return not re.search(r"\d.|\d\d|^.{0,4}\d", cell) and (len(cell) > 1 or not cell.isascii())


def _stands_out(ends: list[str], names: set[str]) -> bool:
    """`giver,taker`: two names that occur nowhere else, and look more like titles than vertices."""
    words = [end for end in ends if not is_number(end)]
    if len(words) < 2:
        return bool(words) and len(words[0]) > 2 and not any(map(is_number, names))
    return max(map(len, words)) > 2 or words == ["u", "v"] or min(map(len, names)) > 2


def _commented_header(source: InputFile, table: Table, body: list[Row]) -> list[str] | None:
    """The titles in a comment just above the rows, as numpy's savetxt writes them."""
    if source.is_zip:
        return None
    above = [text for text in islice(source.raw_lines(), body[0][0] - 1) if text.strip()]
    text = above[-1].lstrip("#%/ \t") if above else ""
    cells = trimmed(text.split(table.delimiter.strip(" ") or None))
    is_known = headers.named_columns(cells) or _has_given_titles(source, cells)
    return cells if is_known and len(cells) == max(len(row) for _, row in body) else None


def _has_row_names(header: list[str], body: list[Row]) -> bool:
    """R's write.table and pandas' to_string number the rows, and give that column no title."""
    firsts = [row[0] for _, row in body if len(row) == len(header) + 1]
    return bool(body) and firsts in ([str(i + b) for i in range(len(body))] for b in (0, 1))
