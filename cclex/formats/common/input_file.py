"""One file being read: its content, the options, and what the readers have to say about it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import TypedDict, Unpack

from cclex.caching import cached_property
from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common import archive, decoding
from cclex.formats.common.message_text import quoted
from cclex.formats.options import Doubt, ReadOptions, TablePreview
from cclex.vertex_names import count

_CHUNK = 1 << 16
_MOST_DOUBTS = 5


class _Changes(TypedDict, total=False):
    format: str | None
    kind: str | None
    index: int | None
    header: bool | None
    columns: tuple[str, str] | None
    delimiter: str | None
    encoding: str | None
    touching: bool | None
    day_first: bool | None
    absent: str | None
    roles: Mapping[str, Sequence[str]] | None


class InputFile:
    def __init__(self, data: bytes, name: str, options: ReadOptions) -> None:
        self.options = options
        self.notes: list[str] = []
        self.codes: set[str] = set()
        self.doubts: list[Doubt] = []
        self.offers: list[Doubt] = []
        self.count = 1
        self.preview: TablePreview | None = None
        self.touching_times = ""
        self.sheet: list[tuple[int, list[str]]] | None = None  # of a workbook, once it is read
        self.has_records = False  # whether its rows are JSON records, which span many lines
        self.index = options.index  # of the graph within the text
        limits.check_bytes(len(data))
        if archive.is_zip(data) and not archive.is_workbook(data):
            data, name = self._member(data)
        if data.startswith(b"\x1f\x8b"):
            data = decoding.gunzip(data)
            self.note("gzip", "The file was unpacked from gzip.")
        self.data = data
        _, dot, extension = name.lower().removesuffix(".gz").rpartition(".")
        self.extension = extension if dot else ""

    def _member(self, data: bytes) -> tuple[bytes, str]:
        names = archive.data_files(data)
        name = names[self.pick(len(names))] if names[1:] else names[0]
        self.note("zip", f"The file {quoted(name)} was unpacked from a zip archive.")
        if names[1:] and self.index is None:
            self.doubt(
                "several-files",
                f"The archive has {len(names):,} files of data, and only {quoted(name)} was read.",
                f"Read {quoted(names[1])}",
                index=1,
            )
        return archive.unpack(data, name), name

    @property
    def is_zip(self) -> bool:
        return archive.is_zip(self.data)

    @property
    def has_chosen_columns(self) -> bool:
        return bool(self.options.columns or self.options.roles)

    @cached_property
    def text(self) -> str:
        decoded = decoding.decode(self.data, self.options.encoding)
        if not decoded.text or decoded.text.isspace():
            raise FormatError(
                "The file is empty. A graph file can be as simple as one edge on each line, such "
                'as "a b".'
            )
        self.note("encoding", f"The encoding is {decoded.encoding}.")
        if decoded.rival:
            word = re.search(r"\w{0,20}[^\x00-\x7f]\w{0,20}", decoded.text)
            self.doubt(
                "guessed-encoding",
                "The file is not UTF-8 and does not name its encoding. It was read as "
                f"{decoding.CODE_PAGES[decoded.encoding]} ({decoded.encoding}), "
                f"which gives {quoted(word[0] if word else '')}.",
                f"Read as {decoding.CODE_PAGES[decoded.rival]}",
                encoding=decoded.rival,
            )
        return decoded.text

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

    def quote(self, line: int, cells: Sequence[str] = ()) -> str:
        """The subject of a sentence about a line."""
        text = " ".join(cells)
        if not self.is_zip and not self.has_records:
            text = next(islice(self.raw_lines(), line - 1, None), "")
        return f"Line {line}, {quoted(text.strip())}," if text.strip() else f"Line {line}"

    def narrow(self, start: int, stop: int) -> None:
        """From now on the text is only this stretch, on the lines that it had."""
        self.text = "\n" * self.text.count("\n", 0, start) + self.text[start:stop]

    def note(self, code: str, text: str) -> None:
        self.codes.add(code)
        if text not in self.notes:
            self.notes.append(text)

    def caution(self, code: str, text: str) -> None:
        """A doubt with no other reading to offer. A file of many gets only its first few."""
        doubt = Doubt(text, "", self.options, code)
        if doubt not in self.doubts and len(self.doubts) < _MOST_DOUBTS:
            self.doubts.append(doubt)

    def doubt(self, code: str, text: str, offer: str, **changes: Unpack[_Changes]) -> None:
        doubt = Doubt(text, offer, replace(self.options, **changes), code)
        if doubt.options != self.options and doubt not in self.doubts:
            self.doubts.append(doubt)

    def offer(self, code: str, text: str, offer: str, **changes: Unpack[_Changes]) -> None:
        """Another reading that may serve better, though nothing is wrong with this one."""
        self.offers.append(Doubt(text, offer, replace(self.options, **changes), code))

    def assume(self, **changes: Unpack[_Changes]) -> None:
        """From now on it is as if the user had given these options."""
        self.options = replace(self.options, **changes)

    def pick(self, graphs: int) -> int:
        """The index of the graph to read, in a file that holds this many."""
        if graphs == 0:
            raise FormatError(
                "The file holds no graph. Check that it is the right file, and that it is complete."
            )
        if self.count > 1:  # the index has chosen a file of an archive, or a block of a text
            if graphs > 1:
                self.caution(
                    "graphs-in-part",
                    f"The chosen part of the file holds {graphs:,} graphs itself, and only the "
                    "first was read. To read another, save that part as a file of its own.",
                )
            return 0
        self.count, index = graphs, self.index or 0
        if not 0 <= index < graphs:
            raise FormatError(
                f"There is no graph at index {index}. The file holds {count(graphs, 'graph')}, "
                "and the index counts from 0."
            )
        if graphs > 1:
            self.index = self.index and 0
            self.note(
                "several-graphs",
                f"The file holds {graphs:,} graphs. This is the one at index {index}.",
            )
        return index
