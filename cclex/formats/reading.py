"""The one path from a file to a graph, shared by the library, the command line and uploads."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import asdict
from pathlib import Path

import networkx as nx

from cclex.errors import FormatError, VertexError
from cclex.formats import audit, blocks, limits
from cclex.formats.common.draft import Draft
from cclex.formats.common.source import Source
from cclex.formats.common.wording import quoted
from cclex.formats.detection import recognise, table_format
from cclex.formats.kinds import poset, timetable
from cclex.formats.options import AmbiguousFileWarning, Reading, ReadOptions, TablePreview
from cclex.formats.registry import ARC_KINDS, FORMATS, KINDS, TABLE_FORMATS, TABLE_KINDS
from cclex.formats.tables import xlsx

_DEFAULTS = ReadOptions()
_KIND_ALIASES = {"dag": "poset", "interval": "intervals"}
_FORMAT_ALIASES = {
    "csv": "csv-edges",
    "tsv": "csv-edges",
    "matrix": "csv-matrix",
    "json": "nodelink",
}


def read_graph(
    path: str | os.PathLike[str],
    *,
    format: str | None = None,
    kind: str | None = None,
    index: int | None = None,
    header: bool | None = None,
    columns: tuple[str, str] | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    touching: bool | None = None,
    day_first: bool | None = None,
    absent: str | None = None,
) -> nx.Graph[Hashable]:
    """The simple undirected graph in a file, whose format is recognised from its content.

    The keywords override what is detected: see `ReadOptions`. `G.graph["notes"]` says how the
    file was read. Each assumption that might be wrong gives an `AmbiguousFileWarning`, and a file
    that cannot be read raises a `CclexError`.
    """
    options = ReadOptions(
        format, kind, index, header, columns, delimiter, encoding, touching, day_first, absent
    )
    source = Source(load(Path(path)), Path(path).name, options)
    reading = _read(source)
    messages = []
    for doubt in reading.doubts:
        other = asdict(doubt.options).items()
        keywords = ", ".join(f"{k}={v!r}" for k, v in other if v != getattr(options, k))
        messages.append(doubt.text + f" For the other reading, pass {keywords}." * bool(keywords))
    if reading.count > 1 and index is None:
        messages.append(f"Read the first of {reading.count:,} graphs. Pass index= to choose one.")
    for message in messages:
        warnings.warn(message, AmbiguousFileWarning, stacklevel=2)
    return reading.graph


def read_path(path: str | os.PathLike[str], options: ReadOptions = _DEFAULTS) -> Reading:
    """`read_bytes` on the content of a file."""
    return read_bytes(load(Path(path)), Path(path).name, options)


def read_bytes(
    data: bytes,
    name: str = "",
    options: ReadOptions = _DEFAULTS,
    on_table: Callable[[TablePreview | None], object] = lambda _: None,
) -> Reading:
    """The graph in `data`, and how it was read. The file's `name` is only a hint.

    `on_table` is told of the table even if the reading fails, so that its roles can be corrected.
    """
    source = Source(data, name, options)
    try:
        return _read(source)
    finally:
        on_table(source.preview)


def load(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise FormatError(f"{path} is a folder, not a file.")
        limits.check_bytes(path.stat().st_size)
        with path.open("rb") as file:
            return file.read(limits.current().size + 1)  # A pipe has no size to check first.
    except FileNotFoundError:
        raise FormatError(f"There is no file {path}.") from None
    except OSError as error:
        raise FormatError(f"{path} cannot be read: {error.strerror}.") from None
    except FormatError:
        raise
    except ValueError:
        raise FormatError(f"{str(path)!r} is not a valid file name.") from None


def _read(source: Source) -> Reading:
    kind = _choice(source.options.kind, KINDS, _KIND_ALIASES, "kind") or "graph"
    key = _choice(source.options.format, FORMATS, _FORMAT_ALIASES, "format")
    if source.is_zip and key and key not in ("xlsx", *TABLE_FORMATS):
        raise FormatError(f"The file is a workbook or a zip archive, not {FORMATS[key].title}.")
    key = key or recognise(source)
    if not source.is_zip and (kind in TABLE_KINDS or key is None or FORMATS[key].is_loose):
        source.check_lines()
        if kind not in TABLE_KINDS:
            blocks.choose(source)
    if (
        source.options
        == ReadOptions(
            index=source.options.index,
            encoding=source.options.encoding,
            touching=source.options.touching,
            day_first=source.options.day_first,
        )
        and key in (None, "xlsx")
        and _is_timetable(source)
    ):
        kind = "intervals"
    if kind in TABLE_KINDS:
        key, draft = _read_table_kind(source, key, kind)
    else:
        key = key or table_format(source)
        draft = FORMATS[key].read(source)
        if FORMATS[key].is_loose:
            audit.audit(source, draft)
    if kind in ARC_KINDS:
        draft = _read_arc_kind(source, draft, kind)
    elif source.options.kind is None:
        poset.offer(source, draft)
    if source.count == 1:
        source.pick(1)
    graph = draft.finish(source)
    title = "a table" if kind in TABLE_KINDS and key != "xlsx" else FORMATS[key].title
    notes = (f"The format is {title}.", *source.notes)
    graph.about["notes"] = list(notes)
    doubts, offers = tuple(source.doubts), tuple(source.offers)
    return Reading(graph, key, notes, doubts, source.count, offers, kind, source.preview)


def _is_timetable(source: Source) -> bool:
    return timetable.is_timetable(source, xlsx.sheet_or_text(source))


def _read_arc_kind(source: Source, draft: Draft, kind: str) -> Draft:
    doubts = list(source.doubts)
    try:
        return ARC_KINDS[kind](source, draft)
    except VertexError:
        if not doubts:
            raise
    # The cycle may be one of the reading, and not of the user's data.
    raise FormatError(f"The file was not understood as a poset. {doubts[0].text}")


def _read_table_kind(source: Source, key: str | None, kind: str) -> tuple[str, Draft]:
    # A bracketed list such as [[1, 3], [2, 5]] is JSON too, but the kind says how to read it.
    bracketed = key in ("nodelink", "array") and re.match(r"\s*\[\s*[^\s{]", source.text)
    if key and key not in ("xlsx", "pairs", "metis", "code", *TABLE_FORMATS) and not bracketed:
        raise FormatError(f"The kind {kind} needs a table, but the file is {FORMATS[key].title}.")
    return "xlsx" if source.is_zip else "csv-edges", TABLE_KINDS[kind](source)


def _choice(
    value: str | None, known: Collection[str], aliases: Mapping[str, str], what: str
) -> str | None:
    if value is None:
        return None
    key = str(value).lower()
    if (key := aliases.get(key, key)) not in known:
        raise FormatError(f"There is no {what} {quoted(value)}. Choose from: {', '.join(known)}.")
    return key
