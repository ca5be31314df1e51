"""The graphs of a file or a pipe, one at a time, for `--all`.

A reader takes a whole file and an index. To ask it for each index would hold the file in memory,
and take quadratic time. So where the graphs follow each other as runs of lines, the input is cut
into pieces as it arrives, and each piece is read as a file. Any other file is one piece.
"""

import codecs
import gzip
import io
import re
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, suppress
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any, NamedTuple

from cclex.errors import CclexError, FormatError
from cclex.formats import FORMATS, MAX_BYTES, Reading, ReadOptions, limits, read_bytes
from cclex.formats.common import remarks
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.source import Source
from cclex.formats.reading import load
from cclex.formats.syntax import graph6
from cclex.graph.own_files import read_hand_in

_NAUTY = ("graph6", "sparse6")
_NAUTY_HEADER = re.compile(rb">>(?:graph6|sparse6|digraph6)<<")
_VOTING_LINES = 9  # a file is graph6 if at least half of this many lines are
_SAMPLED = 4  # pieces that a cut is tried on
_LONGEST_HEAD = 1 << 20  # bytes, within which those pieces must end
_TRIED = 8  # a file is refused if none of this many graphs at its start can be read

# The line that starts a graph, for each format that has one.
_STARTS = {
    "showg": re.compile(rb"Graph \d+, order"),
    "tagged": re.compile(rb"t\s"),
    "pajek": re.compile(rb"(?i)\*network\b"),
    "gml": re.compile(rb"graph\s*(?:\[|$)"),
    "dot": re.compile(rb"(?:strict\s+)?(?:di)?graph\b[^\[{]*(?:\{|$)"),
    "nodelink": re.compile(rb"\{"),
}
# Between two tables there is an empty line, a rule, or a caption such as "Graph 2".
_BREAK = re.compile(
    rb"(?i)(?:[-=*]{3,}|[#% \t]*(?:graph|test|case|test case|example|instance)[ _]?#?\d+[:.,]?"
    rb"(?: order \d+\.)?)?\s*$"
)


class _Piece(NamedTuple):
    line: int  # the number of its first line in the file
    data: bytes


def each_reading(file: str, options: ReadOptions) -> Iterator[Reading | CclexError]:
    """Each graph of `file`, or why that graph cannot be read. "-" is standard input.

    Raises `CclexError` for a fault of the whole file.
    """
    name = "" if file == "-" else Path(file).name
    try:
        with ExitStack() as stack:
            stream = sys.stdin.buffer if file == "-" else stack.enter_context(open(file, "rb"))
            is_live = not stream.seekable()
            lines, for_lines = _lines(stream, options)
            for found in _readings(lines, name, for_lines, is_live):
                yield _as_asked(found, options) if isinstance(found, Reading) else found
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise FormatError("The gzip file is damaged or cut off. Pack it again.") from None
    except OSError as error:
        if file != "-" and not Path(file).is_file():
            load(Path(file))  # raises the error that the other commands give
        raise FormatError(f"{name or 'The input'} cannot be read: {error.strerror}.") from None


def _as_asked(reading: Reading, asked: ReadOptions) -> Reading:
    """The reading, which does not speak of the index and the format that were set for a piece."""
    if reading.count > 1:
        kept = remarks.notes(r for r in reading.remarks if r.code != "several-graphs")
        reading = replace(reading, notes=(reading.notes[0], *kept))
    doubts = []
    for doubt in reading.doubts:
        key = asked.format if doubt.options.format == reading.format else doubt.options.format
        doubts.append(replace(doubt, options=replace(doubt.options, index=None, format=key)))
    return replace(reading, doubts=tuple(doubts)) if doubts else reading


def _lines(stream: Any, options: ReadOptions) -> tuple[Iterator[bytes], ReadOptions]:
    """The lines, unpacked from gzip and turned from UTF-16 into UTF-8, and the options for them."""
    if not hasattr(stream, "peek"):
        stream = io.BufferedReader(stream)
    if stream.peek(2).startswith(b"\x1f\x8b"):
        stream = gzip.GzipFile(fileobj=stream)
    start = stream.peek(4)[:4]
    if start[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) and start != codecs.BOM_UTF32_LE:
        text = io.TextIOWrapper(stream, "utf-16", "replace")
        lines = iter(partial(text.readline, MAX_BYTES + 1), "")
        return map(str.encode, lines), replace(options, encoding=None)
    if start.startswith(codecs.BOM_UTF8):
        stream.read(3)
    return iter(partial(stream.readline, MAX_BYTES + 1), b""), options


def _readings(
    lines: Iterator[bytes], name: str, options: ReadOptions, is_live: bool
) -> Iterator[Reading | CclexError]:
    head: list[bytes] = []
    if _is_nauty(head, lines, name, options, is_live):
        dense, sparse = (replace(options, format=key) for key in _NAUTY)
        for piece in _one_a_line(chain(head, lines)):
            yield _read(piece, name, sparse if piece.data.startswith(b":") else dense)
    elif (key := _format_to_cut(head, lines, name, options)) is not None:
        options = replace(options, format=key or options.format)
        for piece in _pieces(chain(head, lines), key):
            yield from _by_index(piece, name, options)
    else:
        whole = bytearray()
        for line in chain(head, lines):
            whole += line
            limits.check_bytes(len(whole))
        yield from _by_index(_Piece(1, bytes(whole)), name, options)


def _one_a_line(lines: Iterable[bytes]) -> Iterator[_Piece]:
    for number, line in enumerate(lines, 1):
        limits.check_bytes(len(line), f"Line {number:,}")
        for part in line.split(b"\r"):
            if (data := _NAUTY_HEADER.sub(b"", part).strip()) and not data.startswith(b"#"):
                yield _Piece(number, data)


def _is_nauty(
    head: list[bytes], lines: Iterator[bytes], name: str, options: ReadOptions, is_live: bool
) -> bool:
    """Whether each line is meant as a graph. The lines that it takes are added to `head`.

    A pipe is believed on its first line, because the second may be long in coming.
    """
    if options.format is not None:
        return options.format.lower() in _NAUTY
    votes: list[bool] = []
    for line in islice(lines, 1000):
        head.append(line)
        for piece in islice(_one_a_line([line]), _VOTING_LINES):
            is_text = re.fullmatch(rb"[:&]?[?-~]+", piece.data) is not None
            votes.append(is_text and _is_graph6(piece.data))
        if len(votes) >= _VOTING_LINES or (is_live and votes == [True]):
            break
    is_named = name.lower().removesuffix(".gz").endswith((".g6", ".s6", ".d6"))
    return any(votes) and (is_named or 2 * sum(votes) >= len(votes))


def _is_graph6(data: bytes) -> bool:
    return graph6.recognise(InputFile(Source(data, "", ReadOptions(), data.decode())))


def _pieces(lines: Iterable[bytes], key: str) -> Iterator[_Piece]:
    """The text of each graph in the format `key`, which is "" for tables."""
    start, first, data, has_graph = _STARTS.get(key), 1, bytearray(), False
    for number, line in enumerate(lines, 1):
        is_cut = (start or _BREAK).match(line) is not None
        if is_cut and has_graph:
            yield _Piece(first, bytes(data))
            first, data, has_graph = number, bytearray(), False
        if is_cut and not start:
            first, data = number + 1, bytearray()
            continue
        data += line
        limits.check_bytes(len(data), "One graph")
        has_graph |= is_cut if start else not line.lstrip().startswith((b"#", b"%", b"//"))
    if has_graph:
        yield _Piece(first, bytes(data))


def _format_to_cut(
    head: list[bytes], lines: Iterator[bytes], name: str, options: ReadOptions
) -> str | None:
    """The `key` for `_pieces`, or None if there is none. The lines taken are added to `head`."""
    untried = [*_STARTS, ""]
    while True:
        for key in list(untried):
            *sample, following = [*islice(_pieces(head, key), _SAMPLED + 1)] or [_Piece(1, b"")]
            if len(sample) == _SAMPLED:
                untried.remove(key)
                stop = sample[-1].line - 1 + sample[-1].data.count(b"\n")
                text = b"".join(head[: following.line - 1 if key else stop])
                if _reader_agrees(text, sample, key, name, options):
                    return key
        more = [*islice(lines, len(head) + 1)] if sum(map(len, head)) < _LONGEST_HEAD else []
        if not more:
            return None
        head += more


def _reader_agrees(
    text: bytes, sample: list[_Piece], key: str, name: str, options: ReadOptions
) -> bool:
    """Whether `text`, read by index, gives the graphs that its pieces give. Some may be damaged."""
    agreed = False
    for index, piece in enumerate(sample):
        with suppress(CclexError):
            whole = read_bytes(text, name, replace(options, index=index))
            is_format = whole.format == key if key else FORMATS[whole.format].is_loose
            if whole.count != len(sample) or not is_format:
                return False
            alone = _read(piece, name, replace(options, format=key or options.format))
            if isinstance(alone, CclexError) or _content(alone) != _content(whole):
                return False
            agreed = True
    return agreed


def _content(reading: Reading) -> object:
    return reading.simple.names, reading.simple.adjacency()


def _by_index(piece: _Piece, name: str, options: ReadOptions) -> Iterator[Reading | CclexError]:
    """Each graph in `piece`. Only a graph that can be read tells how many there are."""
    faults: list[CclexError] = []
    while isinstance(found := _read(piece, name, replace(options, index=len(faults))), CclexError):
        faults.append(found)
        if len(faults) == _TRIED:
            yield faults[0]
            return
    yield from faults
    yield found
    for index in range(len(faults) + 1, found.count):
        yield _read(piece, name, replace(options, index=index))


def _read(piece: _Piece, name: str, options: ReadOptions) -> Reading | CclexError:
    """The piece's graph or its fault. Any line that they name is numbered as in the whole file."""
    found: Reading | CclexError
    try:
        found = read_hand_in(piece.data) or read_bytes(piece.data, name, options)
    except CclexError as error:
        found = error
    if piece.line > 1 and (isinstance(found, CclexError) or found.doubts):
        if options.format not in _NAUTY:  # Its sentences may quote lines, so it is read in place.
            return _read(_Piece(1, b"\n" * (piece.line - 1) + piece.data), name, options)
        if isinstance(found, FormatError):
            return FormatError(found.cause, found.line and found.line + piece.line - 1)
    return found
