"""The one path from a file to a graph, shared by the library, the command line and uploads."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import TypeVar, TypeVarTuple

import networkx as nx

from cclex.errors import CclexError, FormatError, VertexError
from cclex.formats import (
    account,
    limits,
    margins,
    misreading_checks,
    multiple_graphs,
    table_reading,
    transcripts,
    unpacking,
    unread_formats,
)
from cclex.formats.argument_checks import require_reading
from cclex.formats.common import remarks
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.source import Source
from cclex.formats.detection import named_format, recognise
from cclex.formats.format_registry import FORMATS, KINDS, TABLE_FORMATS
from cclex.formats.kinds import calendar, permutation, poset_graph
from cclex.formats.options import AmbiguousFileWarning, Reading, ReadOptions, Remark, TablePreview
from cclex.formats.rows import project_rows
from cclex.formats.table_reading import Outcome

_Result = TypeVar("_Result")
_Args = TypeVarTuple("_Args")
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
    steps = _Steps(Source(data, "", options))
    try:
        key = _open(steps, name)
        whole = steps.source
        try:
            return _read_with_or_without_margins(steps, key)
        except FormatError as error:
            raise _with_quote(error, whole) from None
    finally:
        on_table(steps.preview)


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


class _Steps:
    """Hands each reader the source with a collector of its own, and gathers what they say."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.remarks: list[Remark] = []
        self.preview: TablePreview | None = None

    def run(self, reader: Callable[[InputFile, *_Args], _Result], *args: *_Args) -> _Result:
        given = InputFile(self.source)
        try:
            result = reader(given, *args)
        finally:
            self.preview = given.preview or self.preview
        self.remarks += given.remarks()
        # A step that makes a source, as by unpacking, gives it to the steps that follow.
        following = result if isinstance(result, Source) else self.source
        self.source = InputFile(following, count=given.graphs)
        return result


def _with_quote(error: FormatError, source: Source) -> FormatError:
    """The start of a very long line would not show the cause."""
    cells = next((cells for line, cells in source.grid or () if line == error.line), [])
    text = (" ".join(cells) or source.line(error.line or 1)).strip()
    if error.line and 0 < len(text) < 200 and quoted(text) not in error.cause:
        return type(error)(f"{error.cause} The line reads {quoted(text)}.", error.line)
    return error


def _read_with_or_without_margins(steps: _Steps, key: str | None) -> Reading:
    """A title or a note is left out if it stops the reading, or is the cause of a doubt."""
    whole, said, reading = steps.source, list(steps.remarks), None
    try:
        reading = _read(steps, key)
        if not reading.doubts or not FORMATS[reading.format].is_loose:
            return reading
    except limits.TooLargeError:
        raise
    except FormatError:
        if not margins.find(whole):
            raise
    found = margins.find(whole)
    if reading and (not found or whole.options.header is False):
        return reading
    steps.source, steps.remarks, steps.preview = whole, said, None
    steps.run(margins.without, found)
    if reading is None:
        return _read(steps, key)
    with suppress(CclexError):
        if len((trimmed := _read(steps, key)).doubts) - len(found) < len(reading.doubts):
            return trimmed
    steps.preview = reading.table
    return reading


def _read(steps: _Steps, key: str | None) -> Reading:
    key, restart = (key or "xlsx", 0) if steps.source.is_zip else _find_data(steps, key)
    kind = steps.source.options.kind
    key, builder, is_intervals, title = steps.run(_outcome, key)
    if FORMATS[key].is_loose:
        steps.run(account.check, builder, restart)
        if not title:
            steps.run(misreading_checks.audit, builder)
    if kind == "poset":
        builder = _read_poset(steps, builder)
    elif kind is None and not is_intervals:
        steps.run(poset_graph.offer, builder)
    steps.run(InputFile.pick, 1)  # Refuses an index that no reader had a use for.
    graph, source = steps.run(builder.finish), steps.source
    if source.is_zip:
        key, title = (key if key == source.options.format else "xlsx"), FORMATS["xlsx"].title
    said = tuple(steps.remarks)
    notes = (f"The format is {title or FORMATS[key].title}.", *remarks.notes(said))
    graph.about["notes"] = list(notes)
    doubts, offers = remarks.doubts(said), remarks.offers(said)
    kind = "intervals" if is_intervals else kind or "graph"
    return Reading(graph, key, notes, doubts, source.count, offers, kind, steps.preview, said)


def _open(steps: _Steps, name: str) -> str | None:
    """Makes the text or the grid, and gives the format that the user chose."""
    options = steps.source.options
    limits.check_bytes(len(steps.source.data))
    kind = _choice(options.kind, KINDS, _KIND_ALIASES, "kind")
    key = _choice(options.format, FORMATS, _FORMAT_ALIASES, "format")
    options = replace(options, kind=kind, roles=_listed(options.roles))
    steps.source = InputFile(steps.source, options=options)
    steps.run(unpacking.unpacked, name)
    if steps.source.is_zip and key and key not in ("xlsx", *TABLE_FORMATS):
        raise FormatError(
            f"The file is a workbook or a zip archive, not {FORMATS[key].title}. Choose another "
            "format, or let cclex detect it."
        )
    if steps.source.is_zip or key == "xlsx":
        steps.run(unpacking.with_grid)
        return key
    steps.run(unread_formats.refuse)  # by its bytes, which may not be text
    steps.run(unpacking.with_text)
    steps.run(unread_formats.refuse)  # by its text, which may look like code around data
    return key


def _find_data(steps: _Steps, key: str | None) -> tuple[str | None, int]:
    """Gives the text's format, if that is known, and the line on which it seems to start over."""
    if key in (None, "code"):
        steps.run(transcripts.printed_or_typed)
        steps.run(transcripts.adding_calls)
    if key is None or FORMATS[key].is_loose or key in ("places", "array", "nodelink"):
        steps.run(unpacking.without_code)
    kind, implied = steps.source.options.kind, steps.source.options.format
    key = key or implied or steps.run(recognise)
    is_tabular = kind in ("intervals", "permutation")
    if is_tabular or key is None or FORMATS[key].is_loose:
        steps.source.check_lines()
        if not is_tabular:
            text, restart = steps.run(multiple_graphs.choose)
            steps.source = InputFile(steps.source, text=text)
            return key, restart
    return key, 0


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
        return Outcome(key, calendar.read(source), is_intervals=True)
    return table_reading.read_rows(source, key, *project_rows.rows(source))


def _read_cells(source: InputFile, key: str | None) -> Outcome:
    if source.options.kind != "permutation":
        return table_reading.read_cells(source, None if key == "xlsx" else key)
    if any((source.options.roles or {}).values()):
        raise FormatError(
            "A permutation has no columns, and so takes no roles. Leave out the roles, or choose "
            "another kind."
        )
    return Outcome("csv-edges", permutation.read(source), title="a table")


def _read_poset(steps: _Steps, builder: GraphBuilder) -> GraphBuilder:
    try:
        return steps.run(poset_graph.incomparability, builder)
    except VertexError as cycle:
        if not (doubts := remarks.doubts(steps.remarks)):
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
