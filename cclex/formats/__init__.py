"""Reads graph files and tables, and writes cclex’s own saved graph and link.

Whatever turns bytes into a graph belongs here, and `docs/formats.md` is its manual.
"""

from typing import TYPE_CHECKING

from cclex.lazy_names import lazy_names

if TYPE_CHECKING:
    from cclex.formats.format_registry import FORMATS, KINDS
    from cclex.formats.limits import (
        MAX_BYTES,
        MAX_DEPTH,
        MAX_EDGES,
        MAX_VERTICES,
        Limits,
        TooLargeError,
        within,
    )
    from cclex.formats.options import (
        ROLES,
        AmbiguousFileWarning,
        Doubt,
        Reading,
        ReadOptions,
        TablePreview,
    )
    from cclex.formats.own.saved_graph import write_graph
    from cclex.formats.reading import read_bytes, read_graph, read_path
else:
    _HOMES = {
        "format_registry": ["FORMATS", "KINDS"],
        "limits": [
            "MAX_BYTES",
            "MAX_DEPTH",
            "MAX_EDGES",
            "MAX_VERTICES",
            "Limits",
            "TooLargeError",
            "within",
        ],
        "options": [
            "ROLES",
            "AmbiguousFileWarning",
            "Doubt",
            "Reading",
            "ReadOptions",
            "TablePreview",
        ],
        "own.saved_graph": ["write_graph"],
        "reading": ["read_bytes", "read_graph", "read_path"],
    }
    __getattr__, __dir__ = lazy_names(__name__, _HOMES)

__all__ = [
    "FORMATS",
    "KINDS",
    "MAX_BYTES",
    "MAX_DEPTH",
    "MAX_EDGES",
    "MAX_VERTICES",
    "ROLES",
    "AmbiguousFileWarning",
    "Doubt",
    "Limits",
    "ReadOptions",
    "Reading",
    "TablePreview",
    "TooLargeError",
    "read_bytes",
    "read_graph",
    "read_path",
    "within",
    "write_graph",
]
