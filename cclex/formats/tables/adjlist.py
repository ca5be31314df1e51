"""A vertex and then its neighbours, as `a b c`, `a: b(3), c` or `a -> b -> NULL`."""

import re
from collections.abc import Iterator
from itertools import islice

from cclex.errors import FormatError
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.tables.delimited_text import COMMENTS, SAMPLE, Row, Table
from cclex.formats.tables.edge_column_titles import heads_numbers, note_title, title_rows

_COLON = re.compile(r"([^:]+):(\s.*|\[.*|)$")
_ARROW = re.compile(r"\s*(?:-+>|→|=>)\s*")
_CLOSED = re.compile(r"(?:-+>|→|=>)\s*(?:NULL|null|None|nil|NIL|nullptr|/)$")
_NEXT_LIST = re.compile(r"\s*[;|]\s*(?=[^\s:;|]+\s*:(?:\s|$))")
_NUMBER = r"-?\d+(?:\.\d+)?"
# A neighbour with its weight: (b, 3), b(3), b [w=3], b:3.
_WEIGHTED = re.compile(
    rf"\(\s*([^\s(),]+)\s*,\s*{_NUMBER}\s*\)|([^\s,;(\[{{:]+)(?:\s?[(\[](?:\w+\s?[=:]\s?)?{_NUMBER}[)\]]|[:=]\s?{_NUMBER})"
)


def has_colons(table: Table) -> bool:
    lines = [" ".join(cells) for _, cells in table.sample]
    if all(map(_COLON.match, lines)):
        return True
    # With no space after it, the colon may be part of a name, as in GO:123.
    heads = {line.partition(":")[0] for line in lines}
    neighbours = {name for line in lines for name in re.split("[ ,]", line.partition(":")[2])}
    return (
        all(line.count(":") == 1 and ":" in line.split()[0] for line in lines)
        and len(heads) == len(lines)
        and not heads.isdisjoint(neighbours)
    )


def has_arrows(source: InputFile) -> bool:
    """Linked lists as a course prints them, or one arrow before several known names."""
    lines = [text[:2000] for _, text in islice(source.lines(COMMENTS), SAMPLE)]
    if source.is_zip or len(lines) < 2 or source.options.delimiter or source.options.columns:
        return False
    if all(map(_CLOSED.search, lines)):
        return True
    rows = [_ARROW.split(line) for line in lines]
    heads = {row[0] for row in rows}
    ends = [row[-1].split() for row in rows]
    is_known = all(
        word in heads or word.isdecimal() or len(word) == 1 for words in ends for word in words
    )
    return (
        all(len(row) == 2 and " " not in row[0] for row in rows)
        and len(heads) == len(rows)
        and is_known
        and max(map(len, ends)) > 1
    )


def read(source: InputFile, table: Table) -> GraphBuilder:
    builder = GraphBuilder()
    builder.has_heads = True
    if has_colons(table):
        rows = _colon_rows(source, table)
    elif not source.is_zip and _ARROW.search(source.first_line(COMMENTS)):
        rows = _arrow_rows(source)
    else:
        rows, builder.has_heads = _body(source, table).rows(), False
    for line, (name, *neighbours) in rows:
        if not name:
            raise FormatError(
                "The row does not start with a vertex. Put a vertex first, and then its "
                "neighbours.",
                line,
            )
        if "" in neighbours and not source.is_zip and '""' in source.quote(line)[9:-2]:
            source.caution(
                "empty-name",
                f"{source.quote(line)} has an empty name. It was left out. Fill it in if a "
                "neighbour is missing.",
            )
        u, neighbours = builder.vertex(name), list(filter(None, neighbours))
        for neighbour in neighbours:
            builder.arc(u, builder.vertex(neighbour))
        if len(builder.rows) < SAMPLE:
            builder.rows.append((line, [name, *neighbours]))
    return builder


def _body(source: InputFile, table: Table) -> Table:
    header = source.options.header
    top = 0 if header is False else title_rows(table)
    note_title(source, table, top)
    (line, cells), below = table.sample[top], table.sample[top + 1 :]
    names = {name for _, row in below for name in row}
    is_count = len(cells) == 1 and cells[0] == str(len(below)) and len(below) > 1
    if header is None and (
        is_count or (names.isdisjoint(cells) and heads_numbers(cells[:1], below))
    ):
        header = True
        source.doubt(
            "guessed-header",
            f"Line {line}, {quoted(' '.join(cells))}, was taken for a header.",
            "Read it as vertices",
            header=False,
        )
    if header:
        source.note("header", f"Line {line} is the header.")
    return table.after(line if header else line - 1)


def _arrow_rows(source: InputFile) -> Iterator[Row]:
    for line, text in source.lines(COMMENTS):
        head, *rest = _ARROW.split(_CLOSED.sub("", text).strip())
        yield (
            line,
            [
                head.strip("[]: "),
                *(name for part in rest for name in _neighbours(source, part, False)),
            ],
        )


def _colon_rows(source: InputFile, table: Table) -> Iterator[Row]:
    delimiter = table.delimiter
    lines = ((line, delimiter.join(cells)) for line, cells in table.rows())
    keeps_spaces = delimiter in ",\t" and not any(
        " " in cell.partition(":")[2].strip() and ";" in delimiter.join(cells)
        for _, cells in table.sample
        for cell in cells
    )
    for line, text in lines:
        for piece in _NEXT_LIST.split(text):
            name, colon, rest = piece.partition(":")
            if not colon:
                raise FormatError(
                    'Expected a vertex, a colon and then the neighbours, as in "a: b, c".', line
                )
            rest = _CLOSED.sub("", rest.strip().rstrip(";."))
            yield line, [name.strip(" '"), *_neighbours(source, rest, keeps_spaces)]


def _neighbours(source: InputFile, text: str, keeps_spaces: bool) -> list[str]:
    """`keeps_spaces` says that a space does not separate two names."""
    text = text.strip(" []{}") if text.lstrip().startswith(("[", "{")) else text
    if text.strip().lower() in ("(none)", "(empty)", "∅"):
        return []
    if _WEIGHTED.search(text) and not _WEIGHTED.sub("", _ARROW.sub(" ", text)).strip(" ,;\t"):
        source.note("weights", "The number with each neighbour was taken for a weight.")
        return [(paired or name).strip("'\"") for paired, name in _WEIGHTED.findall(text)]
    keeps_spaces |= bool(re.search(r"[,;|]", text))
    parts = re.split(
        r"[,;|\t]" if keeps_spaces else r"[ \t]+", _ARROW.sub("," if keeps_spaces else " ", text)
    )
    return [part.strip(" '") for part in parts]
