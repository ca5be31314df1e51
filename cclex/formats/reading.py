"""The one path from a file to a graph, shared by the library, the command line and uploads."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import asdict, replace
from pathlib import Path

import networkx as nx

from cclex.errors import FormatError, VertexError
from cclex.formats import limits, misreading_checks, multiple_graphs, table_reading
from cclex.formats.argument_checks import require_reading
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.detection import named_format, recognise
from cclex.formats.format_registry import FORMATS, KINDS, TABLE_FORMATS
from cclex.formats.kinds import permutation, poset_graph
from cclex.formats.options import AmbiguousFileWarning, Reading, ReadOptions, TablePreview
from cclex.formats.rows import calendar_rows, project_rows
from cclex.formats.table_reading import Outcome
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
    roles: Mapping[str, Sequence[str]] | None = None,
) -> nx.Graph[Hashable]:
    """The simple undirected graph in a file, whose format is recognised from its content.

    The keywords override what is detected: see `ReadOptions`. `G.graph["notes"]` says how the
    file was read. Each assumption that might be wrong gives an `AmbiguousFileWarning`, and a file
    that cannot be read raises a `CclexError`.
    """
    options = ReadOptions(
        format, kind, index, header, columns, delimiter, encoding, touching, day_first, absent
    )
    options = replace(options, roles=roles)
    require_reading(path, options)
    reading = read_path(path, options)
    messages = []
    for doubt in reading.doubts:
        other = asdict(doubt.options).items()
        keywords = ", ".join(f"{k}={v!r}" for k, v in other if v != getattr(options, k))
        advice = f" For the other reading, pass {keywords}." if doubt.offer and keywords else ""
        messages.append(doubt.text + advice)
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
    source = InputFile(data, name, options)
    try:
        return _read(source)
    finally:
        on_table(source.preview)


def load(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise FormatError(f"{path} is a folder, not a file. Name one of the files inside it.")
        limits.check_bytes(path.stat().st_size)
        with path.open("rb") as file:
            return file.read(limits.current().size + 1)  # A pipe has no size to check first.
    except FileNotFoundError:
        raise FormatError(f"There is no file {path}. Check its name and folder.") from None
    except OSError as error:
        raise FormatError(f"{path} cannot be read: {error.strerror}.") from None
    except FormatError:
        raise
    except ValueError:
        raise FormatError(f"{str(path)!r} is not a valid file name.") from None


def _read(source: InputFile) -> Reading:
    kind = _choice(source.options.kind, KINDS, _KIND_ALIASES, "kind")
    key = _choice(source.options.format, FORMATS, _FORMAT_ALIASES, "format")
    source.assume(kind=kind, roles=_listed(source.options.roles))
    if source.is_zip and key and key not in ("xlsx", *TABLE_FORMATS):
        raise FormatError(
            f"The file is a workbook or a zip archive, not {FORMATS[key].title}. Choose another "
            "format, or let cclex detect it."
        )
    key = key or recognise(source)
    is_tabular = kind in ("intervals", "permutation")
    if not source.is_zip and (is_tabular or key is None or FORMATS[key].is_loose):
        source.check_lines()
        if not is_tabular:
            multiple_graphs.choose(source)
    key, builder, is_intervals, title = _outcome(source, key)
    if FORMATS[key].is_loose and not title:
        misreading_checks.audit(source, builder)
    if kind == "poset":
        builder = _read_poset(source, builder)
    elif kind is None and not is_intervals:
        poset_graph.offer(source, builder)
    if source.count == 1:
        source.pick(1)
    graph = builder.finish(source)
    if source.is_zip:
        key, title = (key if key == source.options.format else "xlsx"), FORMATS["xlsx"].title
    notes = (f"The format is {title or FORMATS[key].title}.", *source.notes)
    graph.about["notes"] = list(notes)
    doubts = tuple(source.doubts)
    offers = tuple(sorted(source.offers, key=lambda offer: offer.options.kind != "poset"))
    kind = "intervals" if is_intervals else kind or "graph"
    return Reading(
        graph, key, notes, doubts, source.count, offers, kind, source.preview, source.touching_times
    )


def _listed(roles: Mapping[str, Sequence[str]] | None) -> dict[str, tuple[str, ...]] | None:
    """A bare string is one column, and not a list of its letters."""
    return {
        role: tuple(map(str, [columns] if isinstance(columns, str | int) else columns))
        for role, columns in (roles or {}).items()
    } or None


def _outcome(source: InputFile, key: str | None) -> Outcome:
    kind, roles = source.options.kind, source.options.roles or {}
    needs_table = kind in ("intervals", "permutation") or any(roles.values())
    # A bracketed list such as [[1, 3], [2, 5]] is JSON too, but the kind says how to read it.
    is_bracketed = key in ("nodelink", "array") and re.match(r"\s*\[\s*[^\s{]", source.text)
    if needs_table and (key in ("pairs", "metis", "code") or (is_bracketed and kind != "poset")):
        key = None
    elif key is None and not needs_table:
        key = named_format(source)
    if key is None or key in ("xlsx", *TABLE_FORMATS):
        return _read_cells(source, key)
    read = FORMATS[key].read
    if needs_table and (read or kind == "permutation"):
        what = f"The kind {kind}" if kind in ("intervals", "permutation") else "Choosing columns"
        raise FormatError(
            f"{what} needs a table, but the file is {FORMATS[key].title}. Read it as a plain "
            "graph, or give the data as a CSV table."
        )
    if read:
        return Outcome(key, read(source))
    if key == "nodelink":
        return table_reading.read_json(source)
    if key == "calendar":
        if kind not in (None, "intervals"):
            raise FormatError(
                f"An iCalendar file holds intervals, and cannot be read as a {kind}. Choose the "
                'kind "intervals".'
            )
        source.assume(kind="intervals")
    rows = calendar_rows.rows if key == "calendar" else project_rows.rows
    return table_reading.read_rows(source, key, *rows(source))


def _read_cells(source: InputFile, key: str | None) -> Outcome:
    if key == "xlsx":
        xlsx.sheet(source)  # Refuses what is no workbook.
    if source.options.kind != "permutation":
        return table_reading.read_cells(source, None if key == "xlsx" else key)
    if any((source.options.roles or {}).values()):
        raise FormatError(
            "A permutation has no columns, and so takes no roles. Leave out the roles, or choose "
            "another kind."
        )
    return Outcome("csv-edges", permutation.read(source), title="a table")


def _read_poset(source: InputFile, builder: GraphBuilder) -> GraphBuilder:
    doubts = list(source.doubts)
    try:
        return poset_graph.incomparability(source, builder)
    except VertexError as cycle:
        if not doubts:
            raise
        raise FormatError(
            f"{cycle} The cycle may also come from how the file was read. {doubts[0].text}"
        ) from None


def _choice(
    value: str | None, known: Collection[str], aliases: Mapping[str, str], what: str
) -> str | None:
    if value is None:
        return None
    key = str(value).lower()
    if (key := aliases.get(key, key)) not in known:
        raise FormatError(f"There is no {what} {quoted(value)}. Choose from: {', '.join(known)}.")
    return key
