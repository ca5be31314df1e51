"""The formats of nauty: graph6, sparse6 and digraph6, one graph a line.

networkx's readers make every graph of a file, and take the memory that a line claims.
"""

import math
import re
from collections.abc import Iterator
from itertools import islice

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile

_COMMENTS = ("#",)
_HEADER = re.compile(r">>(?:graph6|sparse6|digraph6)<<")
_LINE = re.compile(r"([:&]?)(~~[?-~]{6}|~[?-}][?-~]{2}|[?-}])([?-~]*)")
_BITS = {code + 63: f"{code:06b}" for code in range(64)}
_ONES = {chr(code + 63): code.bit_count() for code in range(1, 64)}


def recognise(source: InputFile) -> bool:
    if _HEADER.match(source.first_line(_COMMENTS)):
        return True
    lines = [text for _, text in islice(source.lines(_COMMENTS), 4)]
    if len(lines) > 2:  # The last may be cut off, which the reader will say.
        lines.pop()
    # {} and [] are not long enough for the sizes that they would give, so JSON never passes.
    return bool(lines) and all(_is_graph(text) for text in lines)


def recognise_sparse(source: InputFile) -> bool:
    return source.first_line(_COMMENTS).startswith((":", ">>sparse6<<")) and recognise(source)


def _is_graph(text: str) -> bool:
    try:
        mark, n, body = _split(text, 1)
    except FormatError:  # A line of the wrong length is no graph6, whatever size it claims.
        return False
    padding = 0 if mark == ":" else 6 * len(body) - _bit_count(mark, n)
    return not padding or "1" not in body[-1].translate(_BITS)[-padding:]


def _bit_count(mark: str, n: int) -> int:
    return n * n if mark == "&" else n * (n - 1) // 2


def _split(text: str, line: int) -> tuple[str, int, str]:
    """The mark of the format, the number of vertices, and the rest."""
    found = _LINE.fullmatch(text)
    if found is None:
        raise FormatError(
            "This is not a graph6 or sparse6 line. Put one encoded graph on each line, or choose "
            "another format.",
            line,
        )
    mark, size, body = found.groups()
    digits = size[{1: 0, 4: 1, 8: 2}[len(size)] :]
    n = int(digits.translate(_BITS), 2)
    if mark != ":" and len(body) != (needed := -(-_bit_count(mark, n) // 6)):
        limits.check_vertices(n, line)
        raise FormatError(
            f"The graph6 line is damaged or cut off: {n:,} vertices need {needed:,} characters "
            f"after the size, and it has {len(body):,}. Copy the whole line again.",
            line,
        )
    return mark, n, body


def read(source: InputFile) -> GraphBuilder:
    wanted, count = source.index or 0, 0
    line, (mark, n, body) = 1, ("", 0, "")
    for number, text in source.lines(_COMMENTS):
        if text := _HEADER.sub("", text).strip():
            parts = _split(text, number)
            if count == wanted:
                line, (mark, n, body) = number, parts
            count += 1
    source.pick(count)
    if mark != ":":
        limits.check_edges(sum(body.count(c) * ones for c, ones in _ONES.items()), line)
    builder = GraphBuilder.numbered(n, line)
    builder.directed = mark == "&"
    for u, v in _sparse_edges(n, body) if mark == ":" else _dense_edges(n, body, mark):
        builder.arc(u, v)
    return builder


def _dense_edges(n: int, body: str, mark: str) -> Iterator[tuple[int, int]]:
    size = _bit_count(mark, n)
    for found in re.finditer(r"[^?]", body):
        for place, bit in enumerate(_BITS[ord(found[0])], 6 * found.start()):
            if bit == "0" or place >= size:
                continue
            if mark == "&":
                yield divmod(place, n)
            else:  # The upper triangle, column by column.
                v = (1 + math.isqrt(1 + 8 * place)) // 2
                yield place - v * (v - 1) // 2, v


def _sparse_edges(n: int, body: str) -> Iterator[tuple[int, int]]:
    width = max(1, (n - 1).bit_length()) + 1
    v = held = count = 0
    for character in body:
        held, count = held << 6 | ord(character) - 63, count + 6
        while count >= width:
            count -= width
            word, held = divmod(held, 1 << count)
            step, x = divmod(word, 1 << width - 1)
            v += step
            if x >= n or v >= n:  # Only the padding points past the last vertex.
                return
            if x > v:
                v = x
            else:
                yield x, v
