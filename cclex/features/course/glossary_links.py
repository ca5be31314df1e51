"""Finds the place in the course where each term is defined, which is where it is in bold."""

from collections.abc import Iterable

from cclex.features.course.markdown_source import CourseChapter, Heading, Prose, Statement


def defining_anchors(chapters: Iterable[CourseChapter]) -> dict[str, str]:
    """For each term, the anchor of its statement, or else that of the heading that it is under."""
    anchors: dict[str, str] = {}
    for chapter in chapters:
        heading = chapter.anchor
        for block in chapter.blocks:
            match block:
                case Heading():
                    heading = block.anchor
                    continue
                case Statement():
                    anchor, nodes = block.anchor, block.body
                case Prose():
                    anchor, nodes = heading, [block.node]
                case _:
                    continue
            for bold in (part for node in nodes for part in node.walk() if part.type == "strong"):
                term = "".join(p.content if p.type == "text" else " " for p in bold.children)
                anchors.setdefault(term.strip(), anchor)
    return anchors
