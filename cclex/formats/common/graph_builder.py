"""A graph as its file states it, with ids, labels and arcs, and the simple graph made from that."""

from __future__ import annotations

import itertools
import operator
from array import array
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.common.numerals import is_whole, number
from cclex.formats.common.origin_data import Origin, to_json
from cclex.formats.common.simple_graph import SimpleGraph
from cclex.vertex_names import count


class GraphBuilder:
    """Vertices are numbered from 0 as they are met. `directed` is None if the file does not say."""

    def __init__(self, directed: bool | None = None) -> None:
        self.directed = directed
        self.has_arrows = False  # a header such as “from, to” gives each row a direction
        self.index: dict[Hashable, int] = {}
        self.labels: dict[int, str] = {}
        self.positions: dict[int, tuple[float, float]] = {}
        self.tails = array("i")
        self.heads = array("i")
        self.about: dict[str, object] = {}
        self.orders: dict[str, list[int]] = {}
        self.origin: Origin | None = None
        # For the account: the rows that were used, though only some of a long list, the rows that
        # the reader was given, their delimiter, and the columns of an edge's ends or of names.
        self.rows: list[tuple[int, list[str]]] = []
        self.given: Iterable[tuple[int, list[str]]] = ()
        self.delimiter = ""
        self.ends: tuple[int, int] | None = None
        self.name_columns: list[int] | None = None
        self.has_heads = self.is_counted = self.is_timetable = False
        self._limits = limits.current()

    @classmethod
    def numbered(cls, size: int, line: int | None = None) -> GraphBuilder:
        """The vertices 1 to `size`."""
        limits.check_vertices(size, line)
        builder = cls()
        builder.index = {v + 1: v for v in range(size)}
        return builder

    def vertex(self, key: Hashable) -> int:
        """The number of the vertex with this id, which is added if it is new."""
        v = self.index.get(key)
        if v is None:
            v = self.index[key] = len(self.index)
            if v >= self._limits.vertices:
                limits.check_vertices(v + 1)
        return v

    def declare(self, key: Hashable, label: object = None, line: int | None = None) -> int:
        """Adds a vertex whose id must be new."""
        if key in self.index:
            raise FormatError(
                f"Two vertices have the id {quoted(key)}. Give each vertex an id of its own.", line
            )
        v = self.vertex(key)
        self.label(v, label)
        return v

    def declared(self, key: Hashable, line: int | None = None) -> int:
        if key not in self.index:
            raise FormatError(
                f"An edge ends at {quoted(key)}, which is not a vertex. Add it to the list of "
                "vertices, or correct the edge.",
                line,
            )
        return self.index[key]

    def by_number(self, text: str, line: int) -> int:
        """The vertex that `text` names in a `numbered` builder."""
        if is_whole(text) and 0 < (v := int(text)) <= len(self.index):
            return v - 1
        raise FormatError(
            f"{quoted(text)} is not a vertex number from 1 to {len(self.index):,}. Correct it, or "
            "correct the number of vertices at the top of the file.",
            line,
        )

    def label(self, v: int, label: object) -> None:
        if isinstance(label, str | int | float) and (text := str(label).strip()):
            self.labels[v] = text

    def place(self, v: int, x: object, y: object, *, y_up: bool = False) -> None:
        across, down = number(x), number(y)
        if across is not None and down is not None:
            self.positions[v] = (across, 0.0 - down if y_up else down)

    def describe(self, name: object = None, description: object = None) -> None:
        for key, text in (("name", name), ("description", description)):
            if isinstance(text, str) and text.strip():
                self.about[key] = text

    def arc(self, tail: int, head: int) -> None:
        self.tails.append(tail)
        self.heads.append(head)
        if len(self.tails) > self._limits.edges:
            limits.check_edges(len(self.tails))

    def add_arcs(self, batches: Iterable[list[str]]) -> None:
        """Each batch has the ids of the ends: a tail, its head, the next tail and so on."""
        index = defaultdict(itertools.count(len(self.index)).__next__, self.index)
        for ends in batches:
            numbers = array("i", [*map(index.__getitem__, ends)])
            limits.check_vertices(len(index))
            limits.check_edges(len(self.tails) + len(numbers) // 2)
            self.tails += numbers[::2]
            self.heads += numbers[1::2]
        index.default_factory = None
        self.index = index

    def arcs(self) -> Iterator[tuple[int, int]]:
        return zip(self.tails, self.heads, strict=True)

    def take_arcs(self) -> Iterator[tuple[int, int]]:
        """The arcs so far. The builder is left with none."""
        arcs = self.arcs()
        self.tails, self.heads = array("i"), array("i")
        return arcs

    def remove_isolated(self, gone: set[int]) -> None:
        kept = {v: i for i, v in enumerate(v for v in self.index.values() if v not in gone)}
        self.index = {key: kept[v] for key, v in self.index.items() if v in kept}
        self.labels = {kept[v]: label for v, label in self.labels.items() if v in kept}
        self.positions = {kept[v]: place for v, place in self.positions.items() if v in kept}
        self.tails, self.heads = (
            array("i", map(kept.__getitem__, ends)) for ends in (self.tails, self.heads)
        )

    def is_clique(self) -> bool:
        n = len(self.index)
        return 2 * len({frozenset(arc) for arc in self.arcs() if arc[0] != arc[1]}) == n * (n - 1)

    def names(self) -> list[Hashable]:
        """One distinct name for each vertex: its label, or its id, or both where labels repeat."""
        ids = list(self.index)
        if not self.labels:
            return ids
        names = [self.labels.get(v, key) for v, key in enumerate(ids)]
        uses = Counter(map(str, names))
        taken = set(uses)
        for v, label in self.labels.items():
            if uses[label] > 1:
                name = f"{label} ({ids[v]})"
                while name in taken:
                    name += "′"
                taken.add(name)
                names[v] = name
        return names

    def finish(self, source: InputFile) -> SimpleGraph:
        names = self.names()
        graph = SimpleGraph(names, self.tails, self.heads, dict(self.about))
        for key, order in self.orders.items():
            graph.about[key] = [names[v] for v in order]
        if self.origin:
            graph.about["origin"] = to_json(self.origin, names)
        for v, (x, y) in self.positions.items():
            graph.details[v] = {"x": x, "y": y}
        twins = [v for v, label in self.labels.items() if str(names[v]) != label]
        for v in twins:
            graph.details.setdefault(v, {})["label"] = self.labels[v]
        if twins:
            source.note(
                "repeated-labels",
                f"Labels repeat, so {count(len(twins), 'vertex', 'vertices')} got the id "
                f"after the label, as in {quoted(names[twins[0]])}.",
            )
        loops = sum(map(operator.eq, self.tails, self.heads))
        if loops:
            source.note("loops", f"Dropped {count(loops, 'loop')}.")
        if repeats := len(self.tails) - loops - graph.edge_count:
            source.note("repeated-edges", f"Merged {count(repeats, 'repeated or opposite edge')}.")
        if self.directed and self.tails:
            source.note("directions", "The directions of the edges were ignored.")
        if self.positions:
            source.note(
                "coordinates",
                f"{len(self.positions):,} of {len(names):,} vertices have coordinates.",
            )
        return graph


def check_complete(promised: int, found: int, what: str, line: int | None) -> None:
    if found < promised:
        raise FormatError(
            f"The header promises {promised:,} {what}, but the file has {found:,}. "
            "The file is cut off, or this count needs correcting.",
            line,
        )
