"""The titles of columns that name the two ends of an edge, a title above a table, and totals."""

import re
from collections.abc import Sequence

from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_number
from cclex.formats.tables.delimited_text import Row, Table
from cclex.vertex_names import count

Pairs = Sequence[tuple[str, str]]

TITLE_ROWS = 10
TOTAL = re.compile(r"(?i)(?:(?:grand |row |column )?(?:totals?|sum)|summe):?")
_FILLER = re.compile(r"[\W_]+")
_NOUN = re.compile(r"^(?:node|vertex)(?=[a-z]{2})|(?<=\w\w)(?:node|vertex)?(?:id|name|label)?$")
_EDGE_ENDS: Pairs = [
    *[("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "tgt")],
    *[("src", "trg"), ("source", "destination"), ("source", "dest"), ("origin", "destination")],
    *[("origin", "dest"), ("tail", "head"), ("parent", "child"), ("sender", "receiver")],
    *[("sender", "recipient"), ("ego", "alter"), ("lower", "upper"), ("before", "after")],
    *[("predecessor", "successor"), ("quelle", "ziel"), ("von", "nach"), ("source", "cible")],
    *[("origen", "destino"), ("subject", "object"), ("start", "end")],
]
_USUAL_TITLE = re.compile(
    r"(?:course|class|task|event|module|activity|subject|node|vertex|meets|when|day|date|time|room"
    r"|start|end|duration|weight|label|name|title|code|id)+s?\d?"
)
_NUMBERED = re.compile(r"(.*?)[\W_]*([1aA])")
_COUNTERPART = {"1": "2", "a": "b", "A": "B"}


def plain_titles(cells: list[str]) -> list[str]:
    """In lower case, and without spaces, signs or what stands in brackets."""
    return [_FILLER.sub("", re.sub(r"[(\[].*", "", cell.lower())) for cell in cells[:200]]


def is_usual(title: str) -> bool:
    """Whether the word is often the title of a column, and seldom the name of a vertex."""
    return _USUAL_TITLE.fullmatch(plain_titles([title])[0]) is not None


def named_columns(cells: list[str], pairs: Pairs = _EDGE_ENDS) -> tuple[int, int] | None:
    """The columns that have a known pair of names, such as "Source" and "target_id"."""
    plain = plain_titles(cells)
    for names in (plain, [_NOUN.sub("", name) for name in plain]):
        for first, second in pairs:
            if first in names and second in names:
                return names.index(first), names.index(second)
    return None


def twin_columns(cells: list[str], body: list[Row]) -> tuple[int, int] | None:
    """Columns such as "gene1" and "gene2", unless the vertices below are named in the same way."""
    for i, cell in enumerate(cells[:200]):
        if len(cell) < 50 and (found := _NUMBERED.fullmatch(cell)) and found[1]:
            twin, stem = cell[:-1] + _COUNTERPART[found[2]], found[1].lower()
            below = (name for _, row in body for name in row)
            if twin in cells and not any(_has_stem(name, stem) for name in below):
                return i, cells.index(twin)
    return None


def _has_stem(name: str, stem: str) -> bool:
    return name.lower().startswith(stem) and bool(re.fullmatch(r"[\W_]*(\d+|.)", name[len(stem) :]))


def title_rows(table: Table) -> int:
    """The number of rows at the top that are a line of words and not part of the table."""
    rows = [cells for _, cells in table.sample]
    if table.delimiter == " " and _is_caption(rows[0], rows[1:]):
        return 1
    for place, cells in enumerate(rows[:TITLE_ROWS]):
        if len(cells) > 1 or not (
            " " in cells[0] or heads_numbers(cells, table.sample[place + 2 :])
        ):
            return (
                place
                if not any(top[0] in row for top in rows[:place] for row in rows[place:])
                else 0
            )
    return 0


def _is_caption(words: list[str], below: list[list[str]]) -> bool:
    """Where spaces part the cells, a title is a row too long for the table, and foreign to it."""
    widths = {len(row) for row in below}
    return (
        len(below) > 1
        and len(widths) == 1
        and len(words) > min(widths) > 1
        and not is_number(words[0])
        and max(map(len, words)) > 3
        and {cell for row in below for cell in row}.isdisjoint(w for w in words if len(w) > 1)
    )


def heads_numbers(cells: list[str], body: list[Row]) -> bool:
    """Whether some word in this row stands above a column of numbers."""
    for i, cell in enumerate(cells[:200]):
        below = [row[i] for _, row in body if i < len(row) and row[i]]
        if cell and not is_number(cell) and below and all(map(is_number, below)):
            return True
    return False


def note_title(source: InputFile, table: Table, rows: int) -> None:
    if rows:
        title = quoted(" ".join(table.sample[0][1]))
        source.note(
            "title", f"Skipped {count(rows, 'line')} of title above the table, starting {title}."
        )
