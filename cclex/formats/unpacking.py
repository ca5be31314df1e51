"""The steps from a file's bytes to its text or grid. Each gives a new source."""

import re
from dataclasses import replace

from cclex.errors import FormatError
from cclex.formats import code_peeling
from cclex.formats.common import archive, decoding
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.source import Source
from cclex.formats.kinds.calendar_events import with_whole_letters
from cclex.formats.own.link import read_link
from cclex.formats.own.saved_graph import write_graph
from cclex.formats.tables import xlsx

# A whole address, or only the value of its parameter g. Every zlib stream of a link starts "eN".
_LINK = re.compile(r"\s*(?:https?://\S*[?&]g=(\d+\.[\w-]+)(?:[&#]\S*)?|(\d+\.eN[\w-]{12,}))\s*")
_NUMBERS = re.compile(r"\s*+[(\[{](?:\s*+\d++\s*+,){2}[\d\s,]++[)\]}]")


def unpacked(source: InputFile, name: str) -> Source:
    data = source.data
    if archive.is_zip(data) and not archive.is_workbook(data):
        name = _member(source)
        data = archive.unpack(data, name)
    if data.startswith(b"\x1f\x8b"):
        data = decoding.gunzip(data)
        source.note("gzip", "The file was unpacked from gzip.")
    _, dot, extension = name.lower().removesuffix(".gz").rpartition(".")
    return InputFile(source, data=data, extension=extension if dot else "")


def _member(source: InputFile) -> str:
    names = archive.data_files(source.data)
    name = names[source.pick(len(names))] if names[1:] else names[0]
    source.note("zip", f"The file {quoted(name)} was unpacked from a zip archive.")
    if names[1:] and source.index is None:
        source.doubt(
            "several-files",
            f"The archive has {len(names):,} files of data, and only {quoted(name)} was read.",
            f"Read {quoted(names[1])}",
            index=1,
        )
    return name


def with_grid(source: InputFile) -> Source:
    return InputFile(source, grid=list(xlsx.sheet(source)))


def with_text(source: InputFile) -> Source:
    decoded = decoding.decode(with_whole_letters(source.data), source.options.encoding)
    text, encoding, rival = decoded.text, decoded.encoding, decoded.rival
    if not text or text.isspace():
        raise FormatError(
            "The file is empty. A graph file can be as simple as one edge on each line, such "
            'as "a b".'
        )
    if link := _LINK.fullmatch(text):
        source.note("link", "This is a link to a graph.")
        return InputFile(source, text=write_graph(read_link(link[1] or link[2])))
    source.note("encoding", f"The encoding is {encoding}.")
    if rival:
        word = re.search(r"\w{0,20}[^\x00-\x7f]\w{0,20}", text)
        source.doubt(
            "guessed-encoding",
            "The file is not UTF-8 and does not name its encoding. It was read as "
            f"{decoding.CODE_PAGES[encoding]} ({encoding}), "
            f"which gives {quoted(word[0] if word else '')}.",
            f"Read as {decoding.CODE_PAGES[rival]}",
            encoding=rival,
        )
    return InputFile(source, text=text)


def without_code(source: InputFile) -> Source:
    """The data alone, if it is a literal inside code. The user's options come before the code's."""
    is_graph = source.options.kind not in ("intervals", "permutation")
    if (peeled := code_peeling.peel(source.text, source.index, is_graph=is_graph)) is None:
        return source
    if peeled.count > 1:
        source.pick(peeled.count)
    for code, text in peeled.notes:
        source.note(code, text)
    for code, text in peeled.doubts:
        source.caution(code, text)
    kind, key = source.options.kind or peeled.kind, source.options.format or peeled.format
    if kind is None and _NUMBERS.fullmatch(peeled.text):
        source.doubt(
            "may-be-permutation",
            f"The data, {quoted(peeled.text.strip())}, is one list of numbers and no list of "
            "edges. It may be a permutation.",
            "Read as a permutation",
            kind="permutation",
        )
    options = replace(source.options, kind=kind, format=key)
    return InputFile(source, text=peeled.text, options=options)
