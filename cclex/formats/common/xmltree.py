"""XML as a small tree with line numbers and without namespaces. Entities are never defined.

GraphML and GEXF come with many namespaces, undeclared ones too, so only local names are kept.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted

_ROOT = re.compile(
    r"(?>(?:\s++|<\?.*?\?>|<!--.*?-->)*)<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)", re.DOTALL | re.I
)
# A vertex may be called <b>x</b>, so a bare tag is markup only if it has a line to itself.
_MARKUP = re.compile(r"\s*<(?:[?!]|[\w:.-]+(?:\s+[\w:.-]+=|>\s*\n|><)|html|head|body|h1|div)", re.I)
_NO_ENTITIES = (
    "The XML defines entities or a DTD of its own, which is not allowed. Remove its DOCTYPE "
    "declaration."
)


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list["Element"] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.texts).strip()

    def get(self, name: str) -> str | None:
        return self.attributes.get(name)

    def need(self, name: str) -> str:
        if name not in self.attributes:
            raise FormatError(
                f"The <{self.tag}> element has no {name}. Add that attribute.", self.line
            )
        return self.attributes[name]

    def below(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def within(self, tag: str) -> Iterator["Element"]:
        """The descendants with this tag, in document order."""
        for child in self.children:
            if child.tag == tag:
                yield child
            if child.children:
                yield from child.within(tag)


def root_name(source: InputFile) -> str | None:
    found = _ROOT.match(source.text)
    return found[1].lower() if found else None


def refuse_markup(source: InputFile) -> None:
    """For a file that is neither GraphML nor GEXF."""
    if not _MARKUP.match(source.text):
        return
    if re.search(r"<(?:!doctype html|html|head|body|div|h1)\b", source.text[:5000], re.IGNORECASE):
        raise FormatError("This is a web page, not a graph file. Download the raw file.")
    root = _parse(source)
    raise FormatError(
        f"The XML is neither GraphML nor GEXF: its root is {quoted(root.tag)}. Export the graph "
        "in one of those formats."
    )


def document(source: InputFile, tag: str) -> Element:
    root = _parse(source)
    if root.tag.lower() != tag:
        raise FormatError(
            f"The root of the XML is {quoted(root.tag)}, not {tag}. Choose another format, or let "
            "cclex detect it.",
            root.line,
        )
    return root


def add_edges(
    source: InputFile, builder: GraphBuilder, graph: Element, directed_by: tuple[str, str]
) -> None:
    """Adds each `<edge>`. `directed_by` is the attribute and value that mark a directed one."""
    attribute, value = directed_by
    for edge in graph.within("edge"):
        ends = edge.need("source"), edge.need("target")
        if not all(end in builder.index for end in ends):
            source.caution(
                "unknown-ids",
                "Some edges end at ids that no node has. Each such id became a new vertex, so "
                "check the ids for misspellings.",
            )
        builder.arc(*map(builder.vertex, ends))
        if edge.get(attribute) == value:
            builder.directed = True


def _parse(source: InputFile) -> Element:
    text = source.text.lstrip()
    limits.check_parts(text.count("<") - text.count("</"), "tags")
    skipped = source.line_at(len(source.text) - len(text)) - 1
    parser = expat.ParserCreate()
    parser.buffer_text = True
    stack = [Element("", {}, 0)]

    def start(name: str, attributes: dict[str, str]) -> None:
        element = Element(name.rpartition(":")[2], attributes, parser.CurrentLineNumber + skipped)
        limits.check_depth(len(stack), element.line)
        stack[-1].children.append(element)
        stack.append(element)

    def characters(data: str) -> None:
        if stack[-1].texts or not data.isspace():
            stack[-1].texts.append(data)

    def doctype(name: str, system: str | None, public: str | None, has_subset: int) -> None:
        if has_subset:
            raise FormatError(_NO_ENTITIES, parser.CurrentLineNumber + skipped)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda name: stack.pop()
    parser.CharacterDataHandler = characters
    parser.StartDoctypeDeclHandler = doctype
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = (
            f"The XML is damaged or cut off: {expat.ErrorString(error.code)}. Correct it, or "
            "export it again."
        )
        raise FormatError(cause, error.lineno + skipped) from None
    return stack[0].children[0]
