"""Adjacency lists: a vertex and then its neighbours, as `a b c` or `a: b, c`."""

import re
from collections.abc import Iterator

from cclex.errors import FormatError
from cclex.formats.draft import Draft
from cclex.formats.header import heads_numbers, note_title, title_rows
from cclex.formats.source import Source
from cclex.formats.table import Row, Table
from cclex.formats.wording import quoted

_COLON = re.compile(r"([^:]+):(\s.*|)$")


def has_colons(table: Table) -> bool:
    return all(_COLON.match(" ".join(cells)) for _, cells in table.sample)


def read(source: Source, table: Table) -> Draft:
    draft = Draft()
    rows = _colon_rows(table) if has_colons(table) else _body(source, table).rows()
    for line, (name, *neighbours) in rows:
        if not name:
            raise FormatError("The row does not start with a vertex.", line)
        u = draft.vertex(name)
        for neighbour in filter(None, neighbours):
            draft.arc(u, draft.vertex(neighbour))
    return draft


def _body(source: Source, table: Table) -> Table:
    header = source.options.header
    top = 0 if header is False else title_rows(table)
    note_title(source, table, top)
    (line, cells), below = table.sample[top], table.sample[top + 1 :]
    names = {name for _, row in below for name in row}
    if header is None and names.isdisjoint(cells) and heads_numbers(cells[:1], below):
        header = True
        source.doubt(
            f"Line {line}, {quoted(' '.join(cells))}, was taken for a header.",
            "Read it as vertices",
            header=False,
        )
    if header:
        source.note(f"Line {line} is the header.")
    return table.after(line if header else line - 1)


def _colon_rows(table: Table) -> Iterator[Row]:
    is_spaced = table.delimiter == " "
    for line, cells in table.rows():
        name, colon, rest = ("\0".join(cells)).partition(":")
        if not colon:
            raise FormatError("Expected a vertex, a colon and then the neighbours.", line)
        parts = re.split(r"[\0,]" if is_spaced else r"\0", rest)
        yield line, [name.replace("\0", " ").strip(), *(part.strip(" []{}'") for part in parts)]
