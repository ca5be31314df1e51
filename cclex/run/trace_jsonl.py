"""A trace as JSON Lines: a header with the graph, then one event a line."""

import codecs
import json
import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass

from cclex.engine.adjacency_lists import edges_of, from_edges
from cclex.engine.events import Event, ListLogged, ListNode, SubClassPointers
from cclex.errors import FormatError, OrderError
from cclex.run.recording import EVENT_TYPES, KINDS, LAYOUTS, Problem, Trace, named_event
from cclex.run.recording import UNSTATED as UNSTATED
from cclex.vertex_names import display_names, positions_of

_LONGEST_HEADER = 2_000_000  # bytes; the header of any graph that the player takes is shorter
FORMAT = "cclex-trace"
VERSION = 1
_OPTIONAL = {("class", "label"): UNSTATED, ("push", "neighbours"): ()}

_encode = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def saved_names(vertices: Sequence[Hashable]) -> list[Hashable]:
    """The vertices as a trace names them: unchanged if all are str or int, else all as text."""
    if all(type(v) in (str, int) for v in vertices):
        return list(vertices)
    return list(display_names(vertices))


def header_line(problem: Problem, names: Sequence[Hashable]) -> str:
    header = {
        "format": FORMAT,
        "version": VERSION,
        "vertices": names,
        "edges": [(names[u], names[v]) for u, v in edges_of(problem.adjacency)],
        "sigma": [names[v] for v in problem.sigma],
        "ties": [names[v] for v in problem.ties],
    }
    return _encode(header) + "\n"


def event_line(event: Event, names: Sequence[Hashable]) -> str:
    return _encode(named_event(event, names)) + "\n"


def stream(problem: Problem, write: Callable[[str], object]) -> None:
    """Runs the algorithm, and writes the header and then each event, without storing the events."""
    names = saved_names(problem.vertices)
    write(header_line(problem, names))
    problem.run(lambda event: write(event_line(event, names)))


def dumps(trace: Trace) -> str:
    names = saved_names(trace.problem.vertices)
    return header_line(trace.problem, names) + "".join(event_line(e, names) for e in trace.events)


@dataclass(frozen=True)
class Loaded:
    trace: Trace
    lines: tuple[int, ...]  # the line of each event in the file
    cut_off: int | None = None  # the number of the last line, if that line is incomplete


def is_trace(data: bytes) -> bool:
    """Whether the first line is a trace's header."""
    data = data[:_LONGEST_HEADER]
    first = data.decode(json.detect_encoding(data), "replace").lstrip().partition("\n")[0]
    return re.search(rf'"format"\s*:\s*"{FORMAT}"', first) is not None


def loads(data: str | bytes) -> Loaded:
    """Read a trace, whoever wrote it. Only its form is checked, not whether the run is right."""
    texts = _lines(data)
    cut_off = len(texts) if len(texts) > 1 and _is_cut_off(texts[-1]) else None
    rows = _rows(texts[:-1] if cut_off else texts)
    line, header = next(rows, (0, {}))
    if not line:
        raise FormatError("The trace is empty.")
    reader = _Reader(header, line)
    events = [(reader.event(row, line), line) for line, row in rows]
    return Loaded(
        Trace(reader.problem, tuple(event for event, _ in events)),
        tuple(line for _, line in events),
        cut_off,
    )


def line_at(data: str | bytes, number: int) -> str:
    """The line of a readable trace that has this number, from 1, exactly as it was written."""
    return _lines(data)[number - 1]


def _lines(data: str | bytes) -> list[str]:
    if isinstance(data, bytes):
        try:
            # This decoder lets the file end in the middle of a character, as a crash may leave it.
            data = codecs.getincrementaldecoder(json.detect_encoding(data))().decode(data)
        except UnicodeDecodeError as error:
            line = error.object[: error.start].count(b"\n") + 1
            raise FormatError("this is not UTF-8 text, as a trace must be.", line) from None
    # Not splitlines(): a name may hold U+2028.
    return data.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n").split("\n")


def _is_cut_off(text: str) -> bool:
    """Whether `text` is the start of a JSON object, with a brace still open."""
    bare = re.sub(r'"(?>(?:[^"\\]|\\.)*)"?', "", text)
    return re.match(r'\s*\{\s*("|$)', text) is not None and bare.count("{") > bare.count("}")


def _rows(lines: Sequence[str]) -> Iterator[tuple[int, dict[str, object]]]:
    for line, text in enumerate(lines, 1):
        if text.strip():
            try:
                row = json.loads(text)
                _encode(row).encode()  # refuses half of a surrogate pair
            except (ValueError, RecursionError) as error:
                cause = getattr(error, "msg", "a value is too long, too deep or not text")
                raise FormatError(f"this is not JSON ({cause}).", line) from None
            if not isinstance(row, dict):
                raise FormatError("each line of a trace is one JSON object.", line)
            yield line, row


class _Reader:
    def __init__(self, header: dict[str, object], line: int) -> None:
        self.line = line
        if header.get("format") != FORMAT:
            raise self.fault(f'a trace starts with a header that has "format": "{FORMAT}"')
        if (version := header.get("version")) != VERSION:
            found = _encode(version)[:40]
            raise self.fault(f"the trace has version {found}, and this cclex reads {VERSION}")
        names = [self.name(v) for v in self.items(header.get("vertices"), "vertices")]
        self.index = {name: i for i, name in enumerate(names)}
        if len(self.index) < len(names):
            raise self.fault('"vertices" lists a vertex twice')
        edges = {self.edge(pair) for pair in self.items(header.get("edges"), "edges")}
        sigma = self.ordering(header, "sigma")
        ties = None if header.get("ties") is None else self.ordering(header, "ties")
        self.problem = Problem.of(names, from_edges(len(names), edges), sigma, ties)

    def fault(self, cause: str) -> FormatError:
        return FormatError(cause + ".", self.line)

    def items(self, value: object, key: str) -> list[object]:
        if not isinstance(value, list):
            raise self.fault(f'"{key}" must be a list')
        return value

    def name(self, value: object) -> Hashable:
        if isinstance(value, bool) or not isinstance(value, str | int):
            raise self.fault(f"{_encode(value)[:40]} cannot be a vertex: use a string or integer")
        return value

    def vertex(self, value: object) -> int:
        if (name := self.name(value)) not in self.index:
            raise self.fault(f"the header has no vertex {_encode(name)}")
        return self.index[name]

    def edge(self, pair: object) -> tuple[int, int]:
        ends = sorted({self.vertex(end) for end in pair}) if isinstance(pair, list) else []
        if not isinstance(pair, list) or not len(pair) == len(ends) == 2:
            raise self.fault(f"the edge {_encode(pair)[:40]} is not a list of two vertices")
        return ends[0], ends[1]

    def ordering(self, header: dict[str, object], key: str) -> list[int]:
        names = [self.name(v) for v in self.items(header.get(key), key)]
        try:
            return positions_of(names, self.index, f'"{key}"')
        except OrderError as error:
            raise FormatError(str(error), self.line) from None

    def event(self, row: dict[str, object], line: int) -> Event:
        self.line = line
        kind = row.get("event")
        if kind == ListLogged.kind:
            return self.linked_list(row)
        if not isinstance(kind, str) or kind not in EVENT_TYPES:
            raise self.fault(f'"event" must be one of {", ".join(KINDS)}')
        values: list[object] = []
        for name, holds in LAYOUTS[kind].items():
            if name not in row and (kind, name) in _OPTIONAL:
                values.append(_OPTIONAL[kind, name])
                continue
            if name not in row:
                raise self.fault(f'a "{kind}" event needs "{name}"')
            value = row[name]
            if holds == "vertices":
                value = tuple(map(self.vertex, self.items(value, name)))
            elif holds == "vertex":
                value = self.vertex(value)
            else:
                value = self.number(value, name)
            values.append(value)
        build: Callable[..., Event] = EVENT_TYPES[kind]
        return build(*values)

    def number(self, value: object, key: str) -> int:
        if type(value) is not int or abs(value) > 10**9:
            raise self.fault(f'"{key}" must be a whole number of at most nine digits')
        return value

    def pointer(self, value: object) -> int | None:
        """The vertex that a link points to, or None for null. -1 is null too, unless a vertex."""
        return (
            None if value is None or (value == -1 and -1 not in self.index) else self.vertex(value)
        )

    def objects(
        self, row: dict[str, object], key: str, *needed: str
    ) -> Iterator[dict[str, object]]:
        for item in self.items(row.get(key), key):
            if not isinstance(item, dict) or not item.keys() >= set(needed):
                keys = ", ".join(map(_encode, needed))
                raise self.fault(f'each item of "{key}" must be an object with the keys {keys}')
            yield item

    def linked_list(self, row: dict[str, object]) -> ListLogged:
        nodes: dict[int, ListNode] = {}
        for item in self.objects(row, "nodes", *ListNode._fields):
            v = self.vertex(item["vertex"])
            node = ListNode(v, self.pointer(item["prev"]), self.pointer(item["next"]))
            if nodes.setdefault(v, node) != node:
                name = _encode(item["vertex"])
                raise self.fault(f'"nodes" lists the vertex {name} twice, with different links')
        parts = tuple(
            SubClassPointers(*(self.pointer(item.get(letter)) for letter in "fcl"))
            for item in self.objects(row, "sub_classes", "f", "l")
        )
        layer = 0 if row.get("layer") is None else self.number(row["layer"], "layer")
        return ListLogged(layer, tuple(nodes.values()), parts)
