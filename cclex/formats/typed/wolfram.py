"""The Wolfram Language: `Graph[{1 <-> 2, 2 <-> 3}]`, or the list of edges alone."""

import re
from collections.abc import Iterator

from cclex.errors import FormatError
from cclex.formats.common import jsontext
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted

_TWO_WAY = ("<->", "\\[UndirectedEdge]", "\uf3d4", "\\[TwoWayRule]", "↔")
_ONE_WAY = ("->", "\\[DirectedEdge]", "\uf3d5", "\\[Rule]", "→")
_HEADS = {"UndirectedEdge": False, "TwoWayRule": False, "DirectedEdge": True, "Rule": True}
_ARROW = "|".join(map(re.escape, (*_TWO_WAY, *_ONE_WAY)))
_NAME = r'"[^"\n]*"|-?[\w.$]+'
_TOKEN = re.compile(rf"\(\*(?s:.*?)(?:\*\)|\Z)|{_ARROW}|{_NAME}|\S")
_START = re.compile(
    rf"\s*(?:\(\*.*?\*\)\s*)?(?:\w+\s*=\s*)?(?:Graph(?:Plot)?\[|\{{\s*(?:(?:{_NAME})\s*(?:{_ARROW})|\w+Edge\[))"
)


def recognise(source: InputFile) -> bool:
    return _START.match(source.text[:2000]) is not None


def read(source: InputFile) -> GraphBuilder:
    jsontext.check_nesting(source.text)
    parser = _Parser(source)
    wanted, count, chosen = (source.index or 0) if source.count == 1 else 0, 0, GraphBuilder()
    while parser.word:
        builder = parser.graph()
        if count == wanted:
            chosen = builder
        count += 1
    source.pick(count)
    return chosen


class _Parser:
    def __init__(self, source: InputFile) -> None:
        self.source, self.word, self.offset = source, "", 0
        found = _TOKEN.finditer(source.text)
        self.tokens: Iterator[re.Match[str]] = (t for t in found if not t[0].startswith("(*"))
        self.take()

    def take(self, *wanted: str) -> str:
        word, following = self.word, next(self.tokens, None)
        if wanted and word not in wanted:
            raise self.fault(" or ".join(wanted))
        self.word, self.offset = (
            (following[0], following.start()) if following else ("", self.offset)
        )
        return word

    def fault(self, wanted: str) -> FormatError:
        found = f"found {quoted(self.word)}" if self.word else "the text ends"
        return FormatError(
            f"Expected {wanted}, but {found}. Write the edges as in Graph[{{1 <-> 2, 2 <-> 3}}].",
            self.source.line_at(self.offset),
        )

    def graph(self) -> GraphBuilder:
        builder = GraphBuilder(False)
        head = "" if self.word == "{" else self.take()
        if head and self.word == "=":
            self.take()
            head = "" if self.word == "{" else self.take()
        if head not in ("", "Graph", "GraphPlot"):
            raise FormatError(
                f"{quoted(head)} would have to be run, and cclex never runs code. Apply EdgeList "
                "to the graph in Mathematica, and paste the result."
            )
        if head:
            self.take("[")
        self.items(builder)
        edges_may_follow = head == "Graph" and not builder.tails  # any later list holds options
        while head and self.take(",", "]") == ",":
            if self.word == "{" and edges_may_follow:
                self.items(builder)
            else:
                self.option()
            edges_may_follow = False
        if self.word == ";":
            self.take()
        return builder

    def option(self) -> None:
        depth = 0
        while depth or self.word not in (",", "]"):
            if not self.word:
                raise self.fault("]")
            depth += (self.word in "[{(") - (self.word in "]})")
            self.take()

    def items(self, builder: GraphBuilder) -> None:
        self.take("{")
        while self.word != "}":
            if self.word in _HEADS:
                directed = _HEADS[self.take()]
                u, _, v, _ = (
                    self.vertex(builder, "["),
                    self.take(","),
                    self.vertex(builder),
                    self.take("]"),
                )
                builder.arc(u, v)
                builder.directed = builder.directed or directed
            else:
                u = self.vertex(builder)
                if self.word in (*_TWO_WAY, *_ONE_WAY):
                    builder.directed = self.take() in _ONE_WAY or builder.directed
                    builder.arc(u, self.vertex(builder))
            if self.word != "}":
                self.take(",")
        self.take()

    def vertex(self, builder: GraphBuilder, after: str = "") -> int:
        if after:
            self.take(after)
        if not re.fullmatch(_NAME, self.word):
            raise self.fault("a vertex")
        name = self.take()
        return builder.vertex(
            int(name) if re.fullmatch(r"-?[0-9]{1,30}", name) else name.strip('"')
        )
