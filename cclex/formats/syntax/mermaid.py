"""Mermaid flowcharts."""

import re
from collections.abc import Iterator

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted, unescaped

_START = re.compile(
    r"\s*(?:---\n(?s:.*?)\n---\s*)?(?:%%.*\n\s*)*"
    r"(?:(?:graph|flowchart)[ \t]+(?:TD|TB|LR|RL|BT)\b(?!\s*[{\[])|(?:graph"
    r"|flowchart)(?=\s*\n.*--))"
)
_STATEMENT = re.compile(r'(?:"[^"]*"|[&#]\w+;|\[[^\]]*\]|[^;])+')
_SETTING = re.compile(
    r"(?:classDef|class|style|linkStyle|click|direction|accTitle|accDescr)[\s:]|end$"
)
_TEXT = r'"[^"]*"|[^"]*?'
_SHAPES = (
    "((( )))",
    "(( ))",
    "([ ])",
    "[[ ]]",
    "[( )]",
    "{{ }}",
    "[/ /]",
    "[\\ \\]",
    "[/ \\]",
    "[\\ /]",
    "[ ]",
    "( )",
    "{ }",
    "> ]",
)
_NODE = re.compile(
    r"\s*(\w+(?:[-.]\w+)*?(?=--|-\.|[^\w.-]|$))\s*(?:"
    + "|".join(f"{re.escape(a)}({_TEXT}){re.escape(b)}" for a, b in map(str.split, _SHAPES))
    + r'|@\{(?P<attributes>(?:"[^"]*"|[^"}])*)\}'
    + r")?(?::::[\w-]*\w)?\s*"
)
_ATTRIBUTES = re.compile(r'@\{(?:"[^"]*"|[^"{}]){0,2000}\}')
_LABEL = re.compile(r"""\blabel:\s*(?:"([^"]*)"|'([^']*)'|([^,]*))""")
# As in Mermaid, an o or x that touches the line is its end: `A---oB` joins A to B.
_LINK = re.compile(
    r"(?:(?P<id>\w+)@)?(?P<back>[<ox])?(?:~{3,}|(?:--|==|-\.)(?![-=.>ox])[^|]*?(?:-{2,}|={2,}|\.+-)|-{2,}|={2,}|-\.+-)"
    r"(?P<head>[>ox])?\s*(?:\|[^|]*\|)?"
)
_LONGEST = 2_000  # characters in a statement


def recognise(source: InputFile) -> bool:
    return _START.match(source.text[:5000]) is not None


def read(source: InputFile) -> GraphBuilder:
    if (start := _START.match(source.text[:5000])) is None:
        raise FormatError("Expected a first line such as “flowchart TD”.")
    builder, groups, link_ids = GraphBuilder(False), set(), set[str]()
    body = _ATTRIBUTES.sub(_on_one_line, source.text[start.end() :])
    following = source.line_at(start.end())
    for text in body.split("\n"):
        line, following = following, following + 1 + text.count("\r")
        if text.lstrip().startswith("%%"):
            continue
        if len(text) > _LONGEST and max(map(len, text.split(";"))) > _LONGEST:
            raise FormatError(
                f"A statement is longer than {_LONGEST:,} characters. Put each link on a line of "
                "its own.",
                line,
            )
        for statement in map(str.strip, _STATEMENT.findall(text)):
            styles_a_link = statement.partition("@{")[0].strip() in link_ids
            if group := re.match(r"subgraph\s+([\w-]*)", statement):
                groups.add(group[1])
            elif statement and not styles_a_link and not _SETTING.match(statement):
                link_ids.update(_chain(builder, statement, line))
    if joined := sorted(groups.intersection(map(str, builder.index))):
        source.caution(
            "link-to-subgraph",
            f"A link ends at the subgraph {quoted(joined[0])}, which became one vertex. To reach "
            "the vertices inside it, link to them by name.",
        )
    return builder


def _on_one_line(attributes: re.Match[str]) -> str:
    """A carriage return stands for each line break, so that the lines can still be counted."""
    return attributes[0].replace("\n", ",\r")


def _chain(builder: GraphBuilder, text: str, line: int) -> Iterator[str]:
    """Adds the nodes and links of one statement, and gives the ids of its links."""
    at, link = 0, None
    tails: list[int] = []
    while True:
        heads = []
        while node := _NODE.match(text, at):
            heads.append(v := builder.vertex(node[1]))
            if label := next(filter(None, node.groups()[1:]), ""):
                if node["attributes"]:
                    label = "".join(next(iter(_LABEL.findall(label)), ()))
                builder.label(v, unescaped(re.sub(r"<br\s*/?>", " ", label.strip('"`'))))
            at = node.end()
            if not text.startswith("&", at):
                break
            at += 1
        if heads and link and "~~~" not in link[0]:  # that one only places the drawing
            limits.check_edges(len(builder.tails) + len(tails) * len(heads), line)
            builder.directed = builder.directed or bool(link["head"] and not link["back"])
            for u in tails:
                for v in heads:
                    builder.arc(u, v)
        if heads and at == len(text):
            return
        if not heads or (link := _LINK.match(text, at)) is None:
            raise FormatError(
                f"In the flowchart, {quoted(text[at:] or text)} is not understood. Write each "
                'link as in "a --> b".',
                line,
            )
        yield from filter(None, [link["id"]])
        at, tails = link.end(), heads
