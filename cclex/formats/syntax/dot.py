"""Graphviz's DOT language, by recursive descent over its grammar."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted, unescaped
from cclex.vertex_names import count

_SKIP = r"(?>(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)*)"
_STRING = r'"(?>(?:[^"\\]++|\\.)*)"'
_START = re.compile(
    rf"{_SKIP}(?:strict\b{_SKIP})?(?:(?:di)?graph\b{_SKIP}(?:{_STRING}|[\w.-]++)?{_SKIP}\{{|digraph\b)",
    re.DOTALL | re.IGNORECASE,
)
_TOKEN = re.compile(
    rf"{_SKIP}(?:(?P<mark>--|->|[{{}}\[\];,=:+<])|(?P<string>{_STRING})"
    r"|(?P<word>-?\.?(?>(?:[\w.]|[^\x00-\x7f\s])+))|(?P<end>\Z)|(?P<stray>.))",
    re.DOTALL,
)
_ANGLE = re.compile("[<>]")
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_READ = {"label", "name", "shape", "pos", "style"}  # Defaults are copied, so no others are kept.


class _Token(NamedTuple):
    """`kind` is "id", "end", a keyword or a mark."""

    kind: str
    text: str
    offset: int


def recognise(source: InputFile) -> bool:
    return _START.match(source.text) is not None


def read(source: InputFile) -> GraphBuilder:
    parser = _Parser(source)
    wanted, graphs, chosen = source.index or 0, 0, GraphBuilder()
    while parser.token.kind != "end":
        builder = parser.graph()
        if graphs == wanted:
            chosen = builder
        graphs += 1
    source.pick(graphs)
    return chosen


def _tokens(source: InputFile) -> Iterator[_Token]:
    text, at = source.text, 0
    while (found := _TOKEN.match(text, at)) and (group := found.lastgroup or "end") != "end":
        word, start, at = found[group], found.start(group), found.end()
        if group == "stray":
            cause = "A quote is never closed" if word == '"' else f"{quoted(word)} is out of place"
            raise FormatError(
                f"{cause} in the DOT file. Check the double quotes around the names.",
                source.line_at(start),
            )
        if group == "word" and word[0] == "-" and text[start - 1].isalnum():
            raise FormatError(
                'In DOT, a name with a hyphen needs quotes, as in "a-b".', source.line_at(start)
            )
        if group == "string":
            yield _Token("id", word[1:-1].replace("\\\n", "").replace('\\"', '"'), start)
        elif word == "<":
            at = _end_of_html(source, start)
            yield _Token("html", text[start + 1 : at - 1], start)
        elif group == "mark" or word.lower() in _KEYWORDS:
            yield _Token(word.lower(), word, start)
        else:
            yield _Token("id", word, start)
    while True:
        yield _Token("end", "", len(text.rstrip()))


def _end_of_html(source: InputFile, start: int) -> int:
    depth = 0
    for angle in _ANGLE.finditer(source.text, start):
        depth += 1 if angle[0] == "<" else -1
        if depth == 0:
            return angle.end()
    raise FormatError("An HTML label is never closed. Add the closing >.", source.line_at(start))


class _Parser:
    def __init__(self, source: InputFile) -> None:
        self.source = source
        self.tokens = _tokens(source)
        self.token = next(self.tokens)
        self.builder = GraphBuilder()
        self.subgraphs: dict[str, dict[int, None]] = {}
        self.defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}  # of the block in hand
        self.scopes: dict[str, dict[str, dict[str, str]]] = {}  # of each named subgraph
        self.looks: dict[int, dict[str, str]] = {}
        self.hidden = 0  # edges
        self.made = 0  # edges and members of subgraphs, beyond those that the file spells out

    def make(self, edges: int) -> None:
        self.made += edges
        if self.made > 2 * limits.current().edges:
            limits.check_edges(self.made)

    def accept(self, *kinds: str) -> bool:
        if self.token.kind not in kinds:
            return False
        self.token = next(self.tokens)
        return True

    def expect(self, what: str, *kinds: str) -> str:
        token = self.token
        if not self.accept(*kinds):
            found = "the file is cut off" if token.kind == "end" else f"found {quoted(token.text)}"
            raise FormatError(
                f"Expected {what}, but {found}. Correct the DOT syntax on this line.",
                self.source.line_at(token.offset),
            )
        return token.text

    def name(self) -> str:
        parts = [self.expect("a name", "id", "html")]
        while self.accept("+"):
            parts.append(self.expect("a string", "id"))
        return "".join(parts)

    def graph(self) -> GraphBuilder:
        self.accept("strict")
        self.builder = GraphBuilder(
            self.expect("graph or digraph", "graph", "digraph").lower() == "digraph"
        )
        self.subgraphs, self.scopes, self.looks, self.hidden = {}, {}, {}, 0
        self.defaults = {"node": {}, "edge": {}}
        if self.token.kind != "{":
            self.builder.describe(self.name())
        self.block(1)
        self.accept(";")
        # A default is written once, and then is spelled out for every vertex.
        size = sum(len(text) for look in self.looks.values() for text in look.values())
        limits.check_bytes(size // 2, "The text of the labels")
        for v, attributes in self.looks.items():
            self.decorate(v, attributes)
        if self.hidden:
            self.source.note("invisible-edges", f"Left out {count(self.hidden, 'invisible edge')}.")
        unseen = {v for v, look in self.looks.items() if "invis" in look.get("style", "")}
        if (
            unseen := unseen.difference(self.builder.tails, self.builder.heads)
            if unseen
            else unseen
        ):
            self.source.note(
                "invisible-vertices",
                f"Left out {count(len(unseen), 'invisible vertex', 'invisible vertices')}.",
            )
            self.builder.remove_isolated(unseen)
        return self.builder

    def block(self, depth: int) -> dict[int, None]:
        """The statements between braces. Returns the vertices that they name."""
        if depth > limits.MAX_DEPTH:
            limits.check_depth(depth, self.source.line_at(self.token.offset))
        self.expect("an opening brace", "{")
        members: dict[int, None] = {}
        while not self.accept("}"):
            kind = self.token.kind
            if self.accept("graph", "node", "edge"):
                self.defaults[kind] = self.defaults.get(kind, {}) | self.attributes()
            elif not self.accept(";", ","):
                members.update(dict.fromkeys(self.statement(depth)))
        return members

    def statement(self, depth: int) -> list[int]:
        is_subgraph = self.token.kind in ("{", "subgraph")
        first = None if is_subgraph else self.name()
        if first is not None and self.accept("="):
            self.name()
            return []
        chain = [self.operand(depth, first)]
        while self.accept("--", "->"):
            chain.append(self.operand(depth))
            limits.check_parts(len(chain), "names in a chain")
        attributes = self.attributes()
        is_hidden = "invis" in (self.defaults["edge"] | attributes).get("style", "")
        if is_hidden:
            self.hidden += len(chain) - 1
        for tails, heads in () if is_hidden else pairwise(chain):
            limits.check_edges(len(self.builder.tails) + len(tails) * len(heads))
            self.make(max(0, len(tails) * len(heads) - len(tails) - len(heads)))
            for u in tails:
                for v in heads:
                    self.builder.arc(u, v)
        if len(chain) == 1 and not is_subgraph:
            for v in chain[0]:
                self.looks[v] = self.looks.get(v, {}) | attributes
        return [v for operand in chain for v in operand]

    def operand(self, depth: int, first: str | None = None) -> list[int]:
        if first is None and self.token.kind in ("{", "subgraph"):
            return self.subgraph(depth)
        vertices = [self.node(self.name() if first is None else first)]
        while self.accept(",") and self.token.kind == "id":
            vertices.append(self.node(self.name()))
        return vertices

    def subgraph(self, depth: int) -> list[int]:
        members: dict[int, None] = {}
        outer, inner = self.defaults, dict(self.defaults)
        if self.accept("subgraph") and self.token.kind != "{":
            members = self.subgraphs.setdefault(name := self.name(), members)
            inner = self.scopes.setdefault(name, inner)
            self.make(len(members))
        if self.token.kind == "{":
            self.defaults = inner
            members.update(self.block(depth + 1))
            self.defaults = outer
        return list(members)

    def node(self, name: str) -> int:
        while self.accept(":"):  # A port is a place on the node.
            self.name()
        if name not in self.builder.index and self.defaults["node"]:  # they hold for new nodes only
            self.looks[self.builder.vertex(name)] = self.defaults["node"]
        return self.builder.vertex(name)

    def attributes(self) -> dict[str, str]:
        found = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.name()
                if self.accept("="):
                    is_html = self.token.kind == "html"
                    value = self.token.text if self.accept(*_KEYWORDS) else self.name()
                    if key == "style":  # It is searched for each edge, so it is kept short.
                        value = (
                            "invis" if "invis" in value and not (is_html and "<" in value) else ""
                        )
                    if key in _READ:
                        found[key] = "" if is_html and "<" in value else value
                self.accept(",", ";")
        return found

    def decorate(self, v: int, attributes: dict[str, str]) -> None:
        label = unescaped(attributes.get("label") or attributes.get("name", ""))  # igraph has name.
        is_record = attributes.get("shape", "").lower().endswith("record")
        # The label of a record is a layout, and \N stands for the id: the id is the better name.
        if "\\N" not in label and not (is_record and re.search("[|<{]", label)):
            self.builder.label(v, re.sub(r"\\[nlr]", " ", label))
        x, _, y = attributes.get("pos", "").rstrip("!").partition(",")
        self.builder.place(v, x, y.partition(",")[0], y_up=True)
