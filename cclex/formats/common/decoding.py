"""From the bytes of a file to its text: unpacking, encodings and line ends."""

import codecs
import gzip
import io
import re
import zlib
from dataclasses import dataclass

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.message_text import quoted

# UTF-32 comes first, as its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32",
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
}
_FOREIGN = {
    rb"%PDF-": "a PDF document. Type or export the edges as text",
    rb"%!PS": "a PostScript document. Type or export the edges as text",
    rb"\{\\rtf": "a rich text document. Save it as plain text",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture. Type or export the edges as text",
    rb"\xd0\xcf\x11\xe0": "an old or locked Office document. Save it as .xlsx or CSV",
    rb"BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|(?s:.{257})ustar[\0 ][0 ]": (
        "an archive. Unpack it first"
    ),
    rb"\x80[\x02-\x05]": "a Python pickle, which is never opened. Save the graph as GraphML",
    rb"version https://git-lfs": "a Git LFS pointer. Fetch the file that it stands for",
    rb"\d{3}: [A-Z][A-Za-z ]+\s*\Z": "a web server's error message. Download the file again",
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_FENCE = re.compile(r"(\s*+)```[\w-]* *(?=\n)")
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,200}?encoding\s*=\s*[\"']([\w.-]+)")
_CHARSET = re.compile(rb'(?is)[^{]*graph[^{]*\{.*?\bcharset"?\s*=\s*"?([\w-]+)')  # DOT's
CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "mac_roman": "Mac Roman",
    "cp850": "DOS Western European",
}


@dataclass(frozen=True)
class Decoded:
    """`rival` is set where `encoding` is a guess: a code page that gives other text."""

    text: str
    encoding: str
    rival: str | None = None


def gunzip(data: bytes) -> bytes:
    """Unpacks twice, first only to measure, so that a bomb takes no memory."""
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as stream:
            while stream.read(1 << 20):
                limits.check_bytes(stream.tell(), "Unpacked, the file")
            stream.seek(0)
            return stream.read()
    except (OSError, EOFError, zlib.error):
        raise FormatError(
            "The gzip file is damaged or cut off. Download or pack it again."
        ) from None


def decode(data: bytes, encoding: str | None) -> Decoded:
    """The text, with no byte order mark and with line feeds for line ends."""
    for pattern, what in _FOREIGN.items():
        if re.match(pattern, data[:300]):
            raise FormatError(f"This is not a graph file but {what}.")
    encoding = encoding or _marked_encoding(data)
    found = Decoded(_decode_as(data, encoding), encoding) if encoding else _guess(data)
    # DOS programs end a file with Ctrl-Z. Joined files have byte order marks inside.
    text = found.text.rstrip("\x1a").replace("\ufeff", "")
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\u2028", "\n")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise FormatError(
            "The file holds binary data, not the text of a graph. Export the graph as text, such "
            "as CSV or GraphML.",
            line,
        )
    return Decoded(_unfenced(text), found.encoding, found.rival)


def _unfenced(text: str) -> str:
    """Text copied from Markdown may bring its code fence along. Lines keep their numbers."""
    opening = _FENCE.match(text)
    if opening is None or not text.rstrip().endswith("\n```"):
        return text
    return opening[1] + text[opening.end() :].rstrip().removesuffix("```")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark shows in the zero halves of its ASCII characters.
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > max(min(len(data), 2000) // 8, 4 * min(even, odd)):
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    declared = _DECLARED.match(data) or _CHARSET.match(data[:20_000])
    # An editor that saves a file again leaves its declaration, so valid UTF-8 outranks that.
    if declared and not declared[1].lower().startswith(b"utf") and not _attempt(data, "utf-8"):
        return (
            declared[1].decode().lower().replace("iso-ir-100", "latin1").replace("big-5", "big5")
            if declared.re is _CHARSET
            else declared[1].decode()
        )
    return None


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        text = data.decode(encoding)
        text.encode()  # Some codecs let lone surrogates through.
    except UnicodeError:
        raise FormatError(
            f"The file is not valid {encoding}. It is binary, cut off or in another encoding. "
            "Choose another encoding, or save the file as UTF-8."
        ) from None
    except (LookupError, ValueError):
        raise FormatError(
            f"There is no text encoding called {quoted(encoding)}. Try a name such as utf-8 or "
            "cp1252."
        ) from None
    return text


def _guess(data: bytes) -> Decoded:
    try:
        return Decoded(data.decode(), "UTF-8")
    except UnicodeDecodeError as error:
        start, at_end = error.start, error.end == len(data)
    if data.startswith(codecs.BOM_UTF8) or (at_end and not data[:start].isascii()):
        raise FormatError(
            "The UTF-8 text is damaged or cut off. Save or download the file again.",
            data.count(b"\n", 0, start) + 1,
        )
    sample = data[:1_000_000].decode(errors="replace")
    strays = sample.count("\ufffd")
    if len(sample) - len(sample.encode("ascii", "ignore")) - strays > strays:
        raise FormatError(
            "The text is UTF-8 except for a stray byte. Correct that character, or choose the "
            "file's encoding.",
            data.count(b"\n", 0, start) + 1,
        )
    pages = list(CODE_PAGES)
    if re.search(rb"[\xc0-\xff]{4}", data):  # Latin words seldom have four accents in a row.
        pages.insert(0, "cp1251")
    readings = ((page, found) for page in pages if (found := _attempt(data, page)))
    page, text = next(readings)
    return Decoded(text, page, next((rival for rival, other in readings if other != text), None))
