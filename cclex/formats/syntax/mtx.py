"""Matrix Market files, coordinate or array, whose matrix is square."""

import re
from collections.abc import Iterator

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder, check_complete
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import number, whole
from cclex.formats.tables import adjacency_matrix
from cclex.vertex_names import count

_BANNER = re.compile(
    r"(?:\s*+%.*+){0,20}?\s*+%*+[ \t]*+Matrix\s?Market(\s+(?:matrix|coordinate|array).*|[ \t]*\n)",
    re.IGNORECASE,
)
_Lines = Iterator[tuple[int, str]]


def recognise(source: InputFile) -> bool:
    if _BANNER.match(source.text):
        return True
    is_square = re.fullmatch(r"(\d+)\s+\1\s+\d+", source.first_line(("%",)))
    return source.extension == "mtx" and is_square is not None


def read(source: InputFile) -> GraphBuilder:
    banner = found[1].lower() if (found := _BANNER.match(source.text)) else ""
    lines = source.lines(("%", "#"))
    start, text = next(lines, (1, ""))
    if text.lower().startswith("matrix"):  # A banner without its percent signs.
        start, text = next(lines, (start, ""))
    sizes = [whole(word, "A size of the matrix", start) for word in text.split()]
    is_array = "array" in banner and len(sizes) == 2
    if len(sizes) != 3 and not is_array:
        raise FormatError("Expected the numbers of rows, columns and entries.", start)
    if sizes[0] != sizes[1]:
        raise FormatError(
            f"The matrix has {count(sizes[0], 'row')} and {count(sizes[1], 'column')}. An "
            "adjacency matrix must be square, with one row and one column for each vertex.",
            start,
        )
    limits.check_edges(0 if is_array else sizes[2], start)
    builder = GraphBuilder.numbered(sizes[0], start)
    if is_array:
        _read_array(builder, lines, banner, start)
    else:
        _read_coordinates(source, builder, lines, sizes[2], start)
    if "symmetric" in banner or "hermitian" in banner:
        builder.directed = False
    else:
        adjacency_matrix.keep_one_triangle(source, builder)
    return builder


def _is_zero(words: list[str], line: int) -> bool:
    plain = (word.lower().replace("d", "e") for word in words)  # Fortran writes 1.0D+00.
    values = [1 if word.lstrip("+-") in ("inf", "nan") else number(word) for word in plain]
    if None in values:
        raise FormatError(f"The entry {quoted(' '.join(words))} is not a number.", line)
    return bool(values) and not any(values)


def _read_coordinates(
    source: InputFile, builder: GraphBuilder, lines: _Lines, promised: int, start: int
) -> None:
    found = 0
    for line, text in lines:
        words = text.split()
        if len(words) < 2:
            raise FormatError(
                'The entry does not have a row and a column. Write both numbers, as in "2 1".', line
            )
        u, v = builder.by_number(words[0], line), builder.by_number(words[1], line)
        found += 1
        if len(words) > 2 and _is_zero(words[2:], line):
            source.note("zero-entries", "Entries that are zero are not edges.")
        else:
            builder.arc(u, v)
    check_complete(promised, found, "entries", start)
    if found > promised:
        source.note(
            "entry-count", f"The header counts {promised:,} entries, but all {found:,} were read."
        )


def _read_array(builder: GraphBuilder, lines: _Lines, banner: str, start: int) -> None:
    """Entries go down the columns. A symmetric matrix has only its lower triangle."""
    n = len(builder.index)
    is_full = "symmetric" not in banner and "hermitian" not in banner
    skip = int("skew" in banner)
    places = ((u, v) for v in range(n) for u in range(0 if is_full else v + skip, n))
    found = 0
    for line, text in lines:
        if (place := next(places, None)) is None:
            raise FormatError(
                "The matrix has more entries than its size allows. Correct the size at the top "
                "of the file.",
                line,
            )
        found += 1
        if not _is_zero(text.split(), line):
            builder.arc(*place)
    check_complete(n * n if is_full else n * (n + 1) // 2 - skip * n, found, "entries", start)
