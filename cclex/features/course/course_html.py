"""The course as one web page. The Lesson page shows the same article as the offline file does."""

import re
from collections.abc import Hashable, Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode
from markupsafe import Markup

from cclex.features.course import markdown_source as source
from cclex.features.course.figures.figure_types import Figure, Reordering
from cclex.features.course.glossary_links import defining_anchors
from cclex.features.course.slide_links import SLIDE_ANCHORS
from cclex.player import assets, payload
from cclex.scenes.scene import Scene

COURSE_STATIC = Path(__file__).parent / "static"
COURSE_STYLES = (assets.STATIC / "marks.css", COURSE_STATIC / "course.css")
_LINK_TO_THE_APP = re.compile(r'<a href="compare\?[^"]*">(.*?)</a>', re.DOTALL)


class PanelSize(NamedTuple):
    """The room that a panel needs at its largest step, so that the text below it never moves."""

    width: int
    height: int
    phone_width: int
    phone_height: int


class CourseArticle(NamedTuple):
    html: str
    data: str  # JSON with the figures' scenes; course_page.js declares its fields


class _ScenePool:
    """The scenes of one figure repeat most of their marks, so each mark is sent once."""

    def __init__(self) -> None:
        self.marks: dict[Hashable, int] = {}

    def add(self, scene: Scene) -> payload.Json:
        numbers = [self.marks.setdefault(mark, len(self.marks)) for mark in scene.marks]
        return {**scene._asdict(), "marks": numbers}


class _Figures:
    """Collects the data of each figure, as the template comes to it."""

    def __init__(self) -> None:
        self.stepped: dict[str, payload.Json] = {}
        self.reorderings: dict[str, payload.Json] = {}

    def add_stepped(self, anchor: str, figure: Figure) -> list[PanelSize]:
        pool = _ScenePool()
        page, phone = (
            [[panel.scene(on_phone) for panel in step] for step in figure.steps]
            for on_phone in (False, True)
        )
        self.stepped[anchor] = {
            "page": [list(map(pool.add, step)) for step in page],
            "phone": [list(map(pool.add, step)) for step in phone],
            "names": figure.doc.names,
            "marks": list(pool.marks),
        }
        panels = zip(zip(*page, strict=True), zip(*phone, strict=True), strict=True)
        return [PanelSize(*_largest(wide), *_largest(narrow)) for wide, narrow in panels]

    def add_reordering(self, anchor: str, reordering: Reordering) -> PanelSize:
        """Adds a drag-to-reorder figure, in the phone's layout only. A wider page enlarges it."""
        pool = _ScenePool()
        first = reordering.verdicts[reordering.start].panel.scene(on_phone=True)
        chips = sorted((m for m in first.marks if m.shape == "vertex"), key=lambda mark: mark.x)
        self.reorderings[anchor] = {
            "verdicts": {
                ",".join(map(str, order)): {
                    "isSolved": verdict.is_solved,
                    "sentence": verdict.sentence,
                    "scene": pool.add(verdict.panel.scene(on_phone=True)),
                }
                for order, verdict in reordering.verdicts.items()
            },
            "start": reordering.start,
            "places": [{"x": m.x / first.width, "y": m.y / first.height} for m in chips],
            "names": reordering.doc.names,
            "marks": list(pool.marks),
        }
        return PanelSize(first.width * 5 // 4, first.height * 5 // 4, first.width, first.height)


def _largest(scenes: Sequence[Scene]) -> tuple[int, int]:
    return max(scene.width for scene in scenes), max(scene.height for scene in scenes)


def _html(nodes: SyntaxTreeNode | Iterable[SyntaxTreeNode]) -> Markup:
    tokens: list[Token] = []
    for node in [nodes] if isinstance(nodes, SyntaxTreeNode) else nodes:
        tokens += node.to_tokens()
    parser = source.markdown()
    return Markup(parser.renderer.render(tokens, parser.options, {}))


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=FileSystemLoader(COURSE_STATIC),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {"html": _html, "kind": lambda block: type(block).__name__}
    return templates


@cache
def course_article() -> CourseArticle:
    figures, chapters = _Figures(), source.course_chapters()
    template = _templates().get_template("course_article.html")
    html = template.render(
        title=source.TITLE, chapters=chapters, figures=figures, defined=defining_anchors(chapters)
    )
    data = {
        "look": payload.role_styles(),
        "figures": figures.stepped,
        "reorderings": figures.reorderings,
        "slideAnchors": SLIDE_ANCHORS,
    }
    return CourseArticle(html, payload.dumps(data))


def course_file() -> str:
    """One HTML file, which needs no network and no Python. Links to the app become plain text."""
    article, template = course_article(), _templates().get_template("course_file.html")
    return template.render(
        title=source.TITLE,
        styles=Markup("\n".join(map(assets.read, COURSE_STYLES))),
        article=Markup(_LINK_TO_THE_APP.sub(r"\1", article.html)),
        data=Markup(article.data.replace("<", "\\u003c")),
        script=Markup(assets.script(COURSE_STATIC / "course_file.js")),
    )
