"""One step on one sheet: its sentence, the graph, the picture and the table."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from cclex.exports.export_notes import notes_on
from cclex.exports.network_scene import network_scene
from cclex.graph.document import Document
from cclex.graph.short_names import ems
from cclex.scenes.citation import CITATION
from cclex.scenes.film import Film, Frame, Table
from cclex.scenes.graph_views import GraphViews, SceneView
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import separated, vertices_in, with_names, wrapped
from cclex.scenes.palette import Role
from cclex.scenes.pictures import name_columns
from cclex.scenes.pictures.matrix_picture import cells_of
from cclex.scenes.scene import SMALL, TALL, Mark, Room, Scene, Sketch

WIDTH = 1280
_MARGIN = 20
_LINE = 22
CELL_PADDING = 12


class Placed(NamedTuple):
    scene: Scene
    x: float = 0
    y: float = 0


class DrawnView(NamedTuple):
    scene: Scene
    has_names: bool  # whether it shows full names, and so needs no key
    title: str  # the view's name on the player's button


def view_of(
    doc: Document, graph_views: GraphViews, highlights: Highlights, room: Room, grow: bool = False
) -> DrawnView | None:
    """The first graph view that can be drawn in `room`, or None. With `grow`, every view can."""
    for view in graph_views.views:
        if isinstance(view, SceneView):
            scene, order = view.draw(highlights, room), highlights.order or graph_views.order
            marks = (
                cells_of(m, doc, order) if m.shape == "grid" and order else m for m in scene.marks
            )
            return DrawnView(scene._replace(marks=tuple(marks)), view.has_names, view.title)
        if drawn := network_scene(doc, view, highlights, room, grow):
            return DrawnView(drawn, False, view.title)
    return None


def view_room(graph_views: GraphViews) -> Room:
    return TALL if graph_views.tall else Room(SMALL.width, 280)


def key(doc: Document, vertices: Sequence[int], width: int) -> Scene:
    sketch = Sketch(doc, Highlights(), Room(width, 0))
    return sketch.scene("Short names", name_columns.key(sketch, vertices, 0))


def placed_scenes(film: Film, frame: Frame) -> list[Placed]:
    """The scenes of one exported step, each with its position.

    The first scene is the sheet itself, with its text and table. It is sized to hold the others.
    """
    doc, graph_views = film.doc, film.outline.graph_views
    view = view_of(doc, graph_views, frame.highlights, view_room(graph_views), grow=True)
    left = _MARGIN + (view[0].width + 16 if view else 0)
    picture = frame.picture(Room(max(600, WIDTH - _MARGIN - left), 270))
    inner = left + picture.width - _MARGIN
    sheet, y = Sketch(doc, frame.highlights, Room(inner + 2 * _MARGIN, 0)), 32
    sentence = with_names(frame.words.sentence, doc)
    for line in wrapped(sentence, doc.short_names, inner / 22, doc.names):
        sheet.text(f"sentence{y}", _MARGIN, y, line, size=22, align="start")
        y += 30
    panels = [Placed(picture, left, y + 26), *([Placed(view[0], _MARGIN, y + 26)] if view else [])]
    for scene, x, top in panels:
        sheet.text(f"title{x}", x, top - 16, scene.title, "muted", 15, "start")
    bottom = y + 48 + max(scene.height for scene, _, _ in panels)
    if frame.table and frame.table.rows:
        x, top = (left, y + 48 + picture.height) if graph_views.tall else (_MARGIN, bottom)
        bottom = max(bottom, _table(sheet, frame.table, x, top) + 14)
    y = bottom
    for line in wrapped(separated(frame.strip, doc), doc.short_names, inner / 19):
        sheet.text(f"strip{y}", _MARGIN, y, line, size=19, align="start")
        y += 28
    panels.append(Placed(legend(doc, film.outline.legend), _MARGIN, y - 6))
    y += 28
    if doc.has_short_names and not (view and view[1]):
        marks = [mark for scene, _, _ in panels for mark in scene.marks] + sheet.marks
        shown = [mark.vertex for mark in marks if mark.vertex >= 0]
        shown += (u for mark in marks if mark.shape == "text" for u in vertices_in(mark.text))
        panels.append(Placed(key(doc, shown, inner), _MARGIN, y))
        y += panels[-1].scene.height + 10
    for note in notes_on(film):
        for line in plain_lines(note, inner / 15):
            sheet.name(f"note{y}", _MARGIN, y + 6, line, 15)
            y += _LINE
    sheet.name("citation", _MARGIN, y + 6, f"After {CITATION}", 13, role="muted")
    return [Placed(sheet.scene(sentence, y + 24)), *panels]


def plain_lines(text: str, room: float) -> Iterator[str]:
    """Text that is not marked up, in lines of at most `room` ems. A longer word is divided."""
    line = ""
    for word in text.split():
        for piece in [f" {word}"] if ems(word) <= room else f" {word}":
            if ems(line + piece) > room:
                yield line.strip()
                line = ""
            line += piece
    yield line.strip()


def legend(doc: Document, meanings: Mapping[Role, str]) -> Scene:
    sketch, x = Sketch(doc, Highlights(), Room(1, 24)), 0
    for role, meaning in meanings.items():
        sketch.marks.append(Mark(role, "vertex", role, x + 11, 12, 18, 18))
        sketch.text(role, x + 27, 12, meaning, "muted", 15, "start")
        x += 48 + round(ems(meaning) * 15)
    return sketch.scene("Legend", right=x)


def _aligned_lines(
    cells: Sequence[str], rooms: Sequence[float], doc: Document
) -> list[dict[int, str]]:
    """For each cell of a row, its wrapped lines by their line number.

    The k-th items of all cells start on the same line, so a pivot stays beside its sub-classes.
    """
    columns = [
        [list(wrapped(line, doc.short_names, room)) for line in separated(cell, doc).split("\n")]
        for cell, room in zip(cells, rooms, strict=True)
    ]
    banded = [column for column in columns if len(column) > 1]
    depths = (
        max(len(column[k]) for column in banded if k < len(column))
        for k in range(max(map(len, banded), default=0))
    )
    tops = list(accumulate(depths, initial=0))
    return [
        {tops[k] + i: line for k, band in enumerate(column) for i, line in enumerate(band)}
        for column in columns
    ]


def _table(sheet: Sketch, table: Table, left: int, y: int) -> int:
    """Draws the table on the sheet from (`left`, `y`), and returns the y at which it ends."""
    inner = sheet.width - _MARGIN - left
    sheet.text("table", left, y, table.title, "muted", 15, "start")
    widths = [inner * share / 100 for share in table.widths]
    return draw_rows(sheet, table, (left, y + 28), widths, 17 if inner > 1000 else 14)


def draw_rows(
    sheet: Sketch, table: Table, corner: tuple[int, int], widths: Sequence[float], size: int
) -> int:
    """Draws the header and the rows in columns of `widths` pixels. Returns the y of their end."""
    (left, y), inner = corner, sum(widths)
    rooms = [(width - CELL_PADDING) / size for width in widths]
    for k, cells in enumerate((table.header, *table.rows), -1):
        x, depth = left + 8.0, 1
        for lines, width in zip(_aligned_lines(cells, rooms, sheet.doc), widths, strict=True):
            for i, line in lines.items():
                role: Role = "muted" if k < 0 else "plain"
                sheet.text(f"cell{k}:{x}:{i}", x, y + i * _LINE, line, role, size, "start")
            x, depth = x + width, max(depth, max(lines, default=0) + 1)
        bottom = y + depth * _LINE - 8
        if k == table.lit >= 0:
            sheet.box("lit", left, y - 14, inner, bottom - y + 14, lit=True)
        elif k < 0:
            sheet.line("rule", (left, bottom - 2), (left + inner, bottom - 2))
        y = bottom + 15
    return y
