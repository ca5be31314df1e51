"""The one path from a file to a graph, shared by the library, the command line and uploads."""

from __future__ import annotations

import os
import warnings
from collections.abc import Hashable
from dataclasses import asdict
from pathlib import Path

import networkx as nx

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.model import AmbiguousFileWarning, Reading, ReadOptions
from cclex.formats.registry import FORMATS
from cclex.formats.source import Source

_DEFAULTS = ReadOptions()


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
) -> nx.Graph[Hashable]:
    """The simple undirected graph in a file, whose format is recognised from its content.

    The keywords override what is detected: see `ReadOptions`. `G.graph["notes"]` says how the
    file was read. Each assumption that might be wrong gives an `AmbiguousFileWarning`, and a file
    that cannot be read raises a `CclexError`.
    """
    options = ReadOptions(format, kind, index, header, columns, delimiter, encoding)
    source = Source(_load(Path(path)), Path(path).name, options)
    reading = _read(source)
    messages = list(dict.fromkeys(source.cautions))
    for doubt in reading.doubts:
        changes = asdict(doubt.options).items() - asdict(source.options).items()
        keywords = ", ".join(f"{key}={value!r}" for key, value in sorted(changes))
        messages.append(f"{doubt.text} For the other reading, pass {keywords}.")
    if reading.count > 1 and index is None:
        messages.append(f"Read the first of {reading.count:,} graphs. Pass index= to choose one.")
    for message in messages:
        warnings.warn(message, AmbiguousFileWarning, stacklevel=2)
    return reading.graph


def read_path(path: str | os.PathLike[str], options: ReadOptions = _DEFAULTS) -> Reading:
    """`read_bytes` on the content of a file."""
    return read_bytes(_load(Path(path)), Path(path).name, options)


def read_bytes(data: bytes, name: str = "", options: ReadOptions = _DEFAULTS) -> Reading:
    """The graph in `data`, and how it was read. The file's `name` is only a hint."""
    return _read(Source(data, name, options))


def _load(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise FormatError(f"{path} is a folder, not a file.")
        limits.check_bytes(path.stat().st_size)
        with path.open("rb") as file:
            return file.read(limits.MAX_BYTES + 1)  # A pipe has no size to check beforehand.
    except FileNotFoundError:
        raise FormatError(f"There is no file {path}.") from None
    except OSError as error:
        raise FormatError(f"{path} cannot be read: {error.strerror}.") from None
    except FormatError:
        raise
    except ValueError:
        raise FormatError(f"{str(path)!r} is not a valid file name.") from None


def _read(source: Source) -> Reading:
    key = source.options.format or next(k for k, f in FORMATS.items() if f.recognise(source))
    graph = FORMATS[key].read(source).to_graph(source)
    notes = (f"The format is {FORMATS[key].title}.", *source.notes)
    graph.graph["notes"] = list(notes)
    return Reading(graph, key, notes, tuple(source.doubts), source.count)
