"""The formats and the kinds. A new one is a module and a line here."""

from collections.abc import Callable
from dataclasses import dataclass

from cclex.formats import dimacs, edgelist, jsontext, nodelink
from cclex.formats.draft import Draft
from cclex.formats.source import Source
from cclex.formats.table import text_table


@dataclass(frozen=True)
class Format:
    title: str
    read: Callable[[Source], Draft]
    recognise: Callable[[Source], bool]


KINDS = ("graph", "poset", "intervals", "permutation")
FORMATS = {
    "nodelink": Format("node-link JSON", nodelink.read, jsontext.recognise),
    "dimacs": Format("DIMACS", dimacs.read, dimacs.recognise),
    "edgelist": Format("edge list", lambda s: edgelist.read(s, text_table(s)), lambda s: True),
}
