"""Zip archives: a workbook, or a data set that holds a graph beside its README."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from cclex.errors import FormatError
from cclex.formats import limits

_ASIDE = re.compile(
    r"(?i)(?:^|/)(?:__MACOSX/|\.|(?:readme|licen[cs]e|copying|citation|changelog|manifest)[^/]*$)"
    r"|\.(?:md|rst|pdf|docx?|html?|png|jpe?g|gif|svg|bib|db)$|/$"
)
_DAMAGED = (
    "The zip archive is damaged, locked or cut off. Unpack it yourself, and give the graph file "
    "inside it."
)
_FAULTS = (zipfile.BadZipFile, OSError, EOFError, RuntimeError, ValueError, zlib.error)


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def members(data: bytes) -> list[zipfile.ZipInfo]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            found = archive.infolist()
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        raise FormatError(
            "The zip archive or workbook is damaged or cut off. Save or download it again."
        ) from None
    # zipfile stops a deflated member at its stated size, but not one packed in another way.
    if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in found):
        raise FormatError("The archive is packed in an unusual way. Unpack it first.")
    limits.check_bytes(sum(member.file_size for member in found), "Unpacked, the file")
    return found


def is_workbook(data: bytes) -> bool:
    return any(member.filename.startswith("xl/") for member in members(data))


def data_files(data: bytes) -> list[str]:
    """Those that may hold a graph, with any that are named for edges first."""
    names = [member.filename for member in members(data)]
    if {"[Content_Types].xml", "mimetype"}.intersection(names):
        raise FormatError("This is an office document but not an Excel workbook. Save it as CSV.")
    names = [name for name in names if not _ASIDE.search(name)]
    if not names:
        raise FormatError(
            "The zip archive holds no file that could be a graph. Unpack it yourself, and give "
            "the graph file inside it."
        )
    return sorted(names, key=lambda name: not re.search("(?i)edge|link", name.rpartition("/")[2]))


def contents(data: bytes) -> Iterator[tuple[str, bytes]]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            for info in archive.infolist():
                with archive.open(info) as member:
                    yield info.filename, member.read(info.file_size + 1)
    except _FAULTS:
        raise FormatError(_DAMAGED) from None


def unpack(data: bytes, name: str) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, archive.open(name) as member:
            return member.read(archive.getinfo(name).file_size + 1)
    except _FAULTS:
        raise FormatError(_DAMAGED) from None
