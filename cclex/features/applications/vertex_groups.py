"""Sets of vertices in boxes, under headings: paths, components, cliques, pairs."""

from collections.abc import Sequence
from typing import NamedTuple

from cclex.graph.document import Document
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import sub
from cclex.scenes.pictures.flow_layout import FlowLayout, Group
from cclex.scenes.scene import Room, Scene, Sketch, fitted


class Section(NamedTuple):
    heading: str
    groups: Sequence[Sequence[int]]
    linked: bool = False  # whether a group is a path
    letter: str = ""  # with "P", the groups are labelled P1, P2, …


def groups(
    doc: Document, highlights: Highlights, title: str, sections: Sequence[Section], room: Room
) -> Scene:
    """Draws each section's groups as boxes, and counts the vertices that do not fit.

    On a large graph, a section starts at its first group that has a current vertex.
    """
    filled = [section for section in sections if section.groups]
    current = {u for u, role in highlights.vertices.items() if role == "current"}

    def draw(sketch: Sketch) -> Scene:
        flow = FlowLayout(sketch, 2)
        for k, (heading, sets, linked, letter) in enumerate(filled):
            flow.heading(f"heading{k}", heading, "plain")
            y, floor = flow.top - 11, room.height * (k + 1) / len(filled)
            first = 0
            if not flow.whole:
                first = next((i for i, s in enumerate(sets) if not current.isdisjoint(s)), 0)
            flow.where.clear()
            for i in range(first, len(sets)):
                label = sub(letter, i + 1) if letter else ""
                group = Group(f"g{k}:{sets[i][0]}", label, sets[i], chips=f"g{k}", linked=linked)
                if not flow.add(group, floor):
                    break
            if hidden := sum(map(len, sets)) - len(flow.where):
                sketch.text(f"more{k}", room.width - 8, y, f"{hidden:,} more", "muted", 13, "end")
        if not filled:
            sketch.text("empty", room.width / 2, 120, "There is nothing to show.", "muted")
        return sketch.scene(title, flow.reach)

    return fitted(doc, highlights, room, draw)
