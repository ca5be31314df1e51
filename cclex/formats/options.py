"""The options for reading a file, and the result: the graph with its notes and doubts."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import networkx as nx

from cclex.caching import cached_property
from cclex.formats.common.simple_graph import SimpleGraph

ROLES = ("name", "from", "to", "needs", "start", "end", "span", "duration", "day", "group")


@dataclass(frozen=True)
class ReadOptions:
    """Choices that override detection. None leaves a choice to the reader.

    `index` counts from 0. `columns` holds two header names, or column numbers counted from 1.
    `touching` says whether intervals that only touch are adjacent. `absent` is the value that
    stands for no edge. `roles` gives the columns of each role, written as in `columns`.
    """

    format: str | None = None
    kind: str | None = None
    index: int | None = None
    header: bool | None = None
    columns: tuple[str, str] | None = None
    delimiter: str | None = None
    encoding: str | None = None
    touching: bool | None = None
    day_first: bool | None = None
    absent: str | None = None
    roles: Mapping[str, Sequence[str]] | None = None


@dataclass(frozen=True)
class TablePreview:
    """The first rows of a table, and the columns that got each role, counted from 0."""

    header: tuple[str, ...] | None
    rows: tuple[tuple[str, ...], ...]  # all as long as the header, or as the longest row
    roles: Mapping[str, tuple[int, ...]]


@dataclass(frozen=True)
class Doubt:
    """What was assumed, a button label for the other reading, and the options that give it.

    Where there is no other reading to offer, the label is empty.
    """

    text: str
    offer: str
    options: ReadOptions
    code: str = ""  # names the kind of doubt, and stays the same if `text` is reworded


class Remark(NamedTuple):
    """What a reader says about a file. Code may test its `code`, but never its `text`.

    A "fact" is not shown. `offer` is the label of the other reading, which `options` give.
    """

    level: Literal["fact", "note", "doubt", "offer"]
    code: str
    text: str
    offer: str
    options: ReadOptions


@dataclass(frozen=True)
class Reading:
    """A graph, how it was read, and the `count` of graphs in its file.

    `doubts` say that the reading may be wrong. `offers` are other readings of a sound one.
    """

    simple: SimpleGraph
    format: str
    notes: tuple[str, ...]
    doubts: tuple[Doubt, ...]
    count: int
    offers: tuple[Doubt, ...] = ()
    kind: str = "graph"
    table: TablePreview | None = None  # None for a format that has no columns
    remarks: tuple[Remark, ...] = ()  # all that the readers said, each with its code

    def remark(self, code: str) -> Remark | None:
        return next((remark for remark in self.remarks if remark.code == code), None)

    @cached_property
    def graph(self) -> nx.Graph[Hashable]:
        """Made on first use: it takes several times the memory of `simple`."""
        return self.simple.to_networkx()


class AmbiguousFileWarning(UserWarning):
    """`read_graph` chose one of several possible readings."""
