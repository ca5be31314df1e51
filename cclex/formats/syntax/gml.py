"""GML. Labels are optional and may repeat, and so may edges."""

import re
from collections.abc import Hashable
from dataclasses import dataclass, field

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted, unescaped
from cclex.formats.common.numerals import is_whole

_START = re.compile(
    r'(?>(?:\s++|#[^\n]*+)*)(?:Creator\s+"|(?:\w++\s++(?:"[^"]*+"|[\w.]++)\s++){0,5}graph\s*\[)',
    re.I,
)
# A backslash protects a quote, unless that quote ends the line or the list, as after "C:\".
_TOKEN = re.compile(r'"(?:[^"\\]++|\\"(?![ \t]*[\n\]])|\\)*+"?|#[^\n]*|[\[\]]|[^\s\[\]"]+')
_KEY = re.compile(r"[^\W\d][\w.:-]*")


@dataclass(slots=True)
class _Block:
    """A bracketed list. Values are kept as written, quotes included."""

    line: int
    values: dict[str, str] = field(default_factory=dict)
    blocks: list[tuple[str, "_Block"]] = field(default_factory=list)

    def below(self, key: str) -> list["_Block"]:
        return [block for name, block in self.blocks if name == key]

    def text(self, key: str) -> str | None:
        value = self.values.get(key)
        if value is None or not value.startswith('"'):
            return value
        return unescaped(value[1:-1].replace('\\"', '"'))

    def vertex(self, key: str, what: str) -> Hashable:
        if (text := self.text(key)) is None:
            raise FormatError(f"The {what} has no {key}. Add one inside its brackets.", self.line)
        if self.values[key] == text:  # Unquoted, 1.0 is the number 1.
            text = text.removesuffix(".0")
        is_integer = is_whole(text.removeprefix("-")) and str(int(text)) == text
        return int(text) if is_integer else text


def recognise(source: InputFile) -> bool:
    return _START.match(source.text) is not None


def read(source: InputFile) -> GraphBuilder:
    top = _parse(source)
    graphs = top.below("graph")
    graph = graphs[source.pick(len(graphs))]
    builder = GraphBuilder(graph.text("directed") == "1")
    builder.describe(
        graph.text("name") or graph.text("label"),
        graph.text("description") or graph.text("comment"),
    )
    y_up = "gephi" in (top.text("creator") or graph.text("creator") or "").lower()
    for node in graph.below("node"):
        drawn = (block.text("text") for block in node.below("labelgraphics"))
        label = node.text("label") or node.text("name") or next(drawn, None)
        key = "label" if "label" in node.values and "id" not in node.values else "id"
        v = builder.declare(node.vertex(key, "node"), label, node.line)
        builder.place(v, node.text("longitude"), node.text("latitude"), y_up=True)
        builder.place(v, node.text("x"), node.text("y"), y_up=True)
        for graphics in node.below("graphics"):
            builder.place(v, graphics.text("x"), graphics.text("y"), y_up=y_up)
    for edge in graph.below("edge"):
        u, v = (
            builder.declared(edge.vertex(end, "edge"), edge.line) for end in ("source", "target")
        )
        builder.arc(u, v)
    return builder


def _parse(source: InputFile) -> _Block:
    text, stack = source.text, [_Block(1)]
    limits.check_parts(text.count("[") + text.count("]"), "brackets")
    key: str | None = None
    line, counted_to = 1, 0
    for found in _TOKEN.finditer(text):
        token = found[0]
        if token[0] == "#":
            continue
        line += text.count("\n", counted_to, found.start())
        counted_to = found.start()
        if key is None and token == "]" and len(stack) > 1:
            stack.pop()
        elif key is None:
            if not _KEY.fullmatch(token):
                raise FormatError(f"Expected a GML key, not {quoted(token)}.", line)
            key = token.lower()
        elif token == "]":
            raise FormatError(
                f"The key {quoted(key)} has no value. Write a number or a quoted text after it.",
                line,
            )
        elif token == "[":
            limits.check_depth(len(stack), line)
            stack[-1].blocks.append((key, block := _Block(line)))
            stack.append(block)
            key = None
        else:
            stack[-1].values.setdefault(key, token)
            key = None
    if key is not None or len(stack) > 1:
        raise FormatError(
            "The GML is cut off, or a bracket or quote is never closed. Correct it, or export it "
            "again.",
            line,
        )
    return stack[0]
