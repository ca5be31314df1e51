"""Looking at films without a browser."""

import networkx as nx

from benchmarks.shapes import band
from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.player import payload
from cclex.scenes.marked_text import plain
from cclex.scenes.scene import PICTURE_ROOMS
from tests.support.graphs import EDGE_CASES

LONG_NAMES = nx.relabel_nodes(band(30, width=14), "Mademoiselle Wwm {}".format)
DOCS = {name: doc for name, doc in samples().items() if doc.order is not None} | {
    name: Document.from_graph(G)
    for name, G in {
        **EDGE_CASES,
        "band": band(70),
        "long names": LONG_NAMES,
        "large class": nx.barbell_graph(60, 0),
        "star": nx.star_graph(40),
    }.items()
}

WIDE = PICTURE_ROOMS["wide"]


def all_frames(film, level=None):
    for name in [level] if level else film.outline.levels:
        yield from film.frames(name, 0, len(film.outline.levels[name]))


def cells(film, table):
    return [[plain(cell, film.doc.names) for cell in row] for row in table.rows]


def scenes(film, frame):
    """The frame's picture and views, in every room, by name."""
    return {name: paint(frame) for name, paint in payload.painters(film).items()}


def check_scene(scene):
    """Keys are distinct, text can be read, and vertices are inside and clear of each other."""
    assert len({mark.key for mark in scene.marks}) == len(scene.marks)
    assert all(mark.h >= 12 for mark in scene.marks if mark.shape in ("text", "name"))
    chips = [mark for mark in scene.marks if mark.shape in ("vertex", "tag")]
    for k, chip in enumerate(chips):
        assert chip.w / 2 - 1 <= chip.x <= scene.width - chip.w / 2 + 1, (scene.title, chip)
        assert chip.h / 2 - 1 <= chip.y <= scene.height - chip.h / 2 + 1, (scene.title, chip)
        for other in chips[:k]:
            assert (
                abs(chip.y - other.y) >= (chip.h + other.h) / 2
                or abs(chip.x - other.x) >= (chip.w + other.w) / 2 - 1
            ), (scene.title, chip, other)
