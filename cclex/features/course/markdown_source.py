"""Reads the chapters' Markdown into blocks, from which every output of the course is made.

Besides ordinary Markdown, a chapter has these containers, each closed by a line `:::`.

- `::: definition TITLE`, `::: summary TITLE`, and `::: lemma NUMBER TITLE` or likewise `theorem`,
  `corollary` and `algorithm`, hold a statement.
- `::: figure FUNCTION TITLE` holds a numbered list, with a caption for each step of the figure.
- `::: preview FUNCTION TITLE` is a figure that has no number, and plays by itself on a web page.
- `::: proof FUNCTION TITLE` holds a numbered list, with a sentence for each step of its figure.
- `::: question FUNCTION` holds a paragraph that asks, and then paragraphs that explain.
- `::: reorder FUNCTION TITLE` holds the task.

`search.dfs_choice` is the function `dfs_choice` in `search_figures.py`. Text in backticks names a
vertex, `P~1~` has a subscript, and bold text is the place where a term is defined. A link such as
`[text](compare?show=broken-queue)` works in the app, and is plain text in every other output.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from importlib.resources import files
from typing import TypeAlias, TypeVar

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.container import container_plugin
from mdit_py_plugins.deflist import deflist_plugin
from mdit_py_plugins.subscript import sub_plugin

from cclex.features.course.figures.figure_types import Choices, Figure, Reordering

TITLE = "LexDFS in linear time on cocomparability graphs"

Nodes: TypeAlias = Sequence[SyntaxTreeNode]
T = TypeVar("T")

_NUMBERED_BY_THE_PAPER = ("theorem", "lemma", "corollary", "algorithm")
_STATEMENTS = (*_NUMBERED_BY_THE_PAPER, "definition", "summary")
_CONTAINERS = (*_STATEMENTS, "figure", "preview", "proof", "question", "reorder")
_UNNUMBERED_CHAPTERS = ("start", "glossary", "references")
_HEADING = re.compile(r"(.*) \{#([\w-]+)\}")


@dataclass(frozen=True)
class Prose:
    node: SyntaxTreeNode


@dataclass(frozen=True)
class Heading:
    anchor: str
    title: str


@dataclass(frozen=True)
class Statement:
    kind: str
    anchor: str
    name: str  # such as "Lemma 1"; empty for a summary
    title: str
    body: Nodes


@dataclass(frozen=True)
class FigureBlock:
    """A figure with a caption for each step. In a proof, the captions are the proof's sentences."""

    anchor: str
    name: str
    title: str
    captions: Nodes  # each is inline text
    figure: Figure
    proves: Statement | None = None
    plays: bool = False


@dataclass(frozen=True)
class QuestionBlock:
    anchor: str
    name: str
    prompt: SyntaxTreeNode  # inline text
    explanation: Nodes
    choices: Choices


@dataclass(frozen=True)
class ReorderBlock:
    anchor: str
    name: str
    title: str
    task: SyntaxTreeNode  # inline text
    reordering: Reordering


Block: TypeAlias = Prose | Heading | Statement | FigureBlock | QuestionBlock | ReorderBlock


@dataclass(frozen=True)
class CourseChapter:
    anchor: str
    number: int | None
    title: str
    blocks: list[Block] = field(default_factory=list)


@cache
def markdown() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    for name in _CONTAINERS:
        parser.use(container_plugin, name)
    return parser.use(deflist_plugin).use(sub_plugin)


def chapter_sources() -> list[str]:
    folder = files(__package__).joinpath("chapters")
    return [path.read_text("utf-8") for path in sorted(folder.iterdir(), key=lambda p: p.name)]


@cache
def course_chapters() -> Sequence[CourseChapter]:
    reader = _Reader()
    return [reader.chapter(text) for text in chapter_sources()]


class _Reader:
    """Numbers the chapters and blocks as it meets them."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.last_result: Statement | None = None

    def chapter(self, text: str) -> CourseChapter:
        first, *nodes = SyntaxTreeNode(markdown().parse(text)).children
        anchor, title = _anchor_and_title(first)
        number = None if anchor in _UNNUMBERED_CHAPTERS else self._next("chapter")
        self.counts["figure"] = self.counts["question"] = 0
        return CourseChapter(anchor, number, title, [self._block(node) for node in nodes])

    def _next(self, kind: str) -> int:
        self.counts[kind] += 1
        return self.counts[kind]

    def _name_in_chapter(self, kind: str) -> str:
        return f"{kind.title()} {self.counts['chapter']}.{self._next(kind)}"

    def _block(self, node: SyntaxTreeNode) -> Block:
        if node.type == "heading":
            return Heading(*_anchor_and_title(node))
        if not node.type.startswith("container_"):
            return Prose(node)
        kind, _, rest = node.info.strip().partition(" ")
        function, _, title = rest.partition(" ")
        anchor, first = re.sub("[._]", "-", function), node.children[0]
        match kind:
            case "figure":
                name = self._name_in_chapter("figure")
                return FigureBlock(anchor, name, title, *_captioned(first, function))
            case "preview":
                captions, figure = _captioned(first, function)
                return FigureBlock(anchor, "Preview", title, captions, figure, plays=True)
            case "proof":
                return FigureBlock(
                    anchor, "Proof", title, *_captioned(first, function), self.last_result
                )
            case "question":
                name, choices = self._name_in_chapter("question"), _call(function, Choices)
                return QuestionBlock(anchor, name, first.children[0], node.children[1:], choices)
            case "reorder":
                name, reordering = self._name_in_chapter("figure"), _call(function, Reordering)
                return ReorderBlock(anchor, name, title, first.children[0], reordering)
        return self._statement(kind, rest, node.children)

    def _statement(self, kind: str, heading: str, body: Nodes) -> Statement:
        if kind in _NUMBERED_BY_THE_PAPER:
            number, _, title = heading.partition(" ")
        else:
            number, title = str(self._next(kind)), heading
        name = "" if kind == "summary" else f"{kind.title()} {number}"
        statement = Statement(kind, f"{kind}-{number}", name, title, body)
        if kind in ("theorem", "lemma", "corollary"):
            self.last_result = statement
        return statement


def _anchor_and_title(heading: SyntaxTreeNode) -> tuple[str, str]:
    found = _HEADING.fullmatch(heading.children[0].content)
    assert found, "A heading ends with its anchor, as in {#layers}."
    return found[2], found[1]


def _call(function: str, expected: type[T]) -> T:
    module, name = function.split(".")
    made = getattr(import_module(f"{__package__}.figures.{module}_figures"), name)()
    assert isinstance(made, expected), f"{function} must return a {expected.__name__}."
    return made


def _captioned(numbered_list: SyntaxTreeNode, function: str) -> tuple[Nodes, Figure]:
    captions = [item.children[0].children[0] for item in numbered_list.children]
    figure = _call(function, Figure)
    assert len(captions) == len(figure.steps), f"{function} needs one caption for each step."
    return captions, figure
