"""One panel of a step as a figure: cropped, with only what its reader cannot do without."""

from collections.abc import Sequence
from typing import Literal, TypeAlias

from cclex.errors import CclexError
from cclex.exports import step_layout
from cclex.exports.mark_extents import extent, marked_ems
from cclex.exports.step_layout import Placed
from cclex.graph.document import Document
from cclex.graph.short_names import ems
from cclex.scenes.film import Film, Frame, Table
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import separated, sub, vertices_in, wrapped
from cclex.scenes.pictures.name_columns import tag_width
from cclex.scenes.scene import PICTURE_ROOMS, SMALLEST, Mark, Room, Scene, Sketch, one_line
from cclex.scenes.verdicts.graph_changes import provenance
from cclex.scenes.walkthrough.paper_tables import TABLE_1, TABLE_2
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough

Panel: TypeAlias = Literal["graph", "picture", "table"]

_MARGIN = 4  # pixels, which hold the outer half of the thickest outline
_GAP = 12  # pixels between the parts of a figure
_NARROWEST = 440  # pixels that the key and a note may take, however narrow the panel is
_WIDEST = 860  # pixels, past which a table's cells are wrapped and the key's names are cut
_PLAIN = "The graph"  # a title that says nothing
_TABLE_FONT, _NOTE_FONT = 17, 14


def placed_panel(film: Film, frame: Frame, panel: Panel) -> list[Placed]:
    """The panel under its title, the key to its short names, and a note on any repair of the graph.

    The first scene is an empty sheet that is sized to hold the others.
    """
    doc = film.doc
    scene, has_names = _scene(film, frame, panel)
    width = max(_NARROWEST, round(extent(doc, scene.marks).w))
    # A title may say what the figure does not show, such as "the first 400 of 900 vertices".
    title = _title(doc, "" if panel == "table" or scene.title == _PLAIN else scene.title, width)
    key = _key(doc, _unexplained(doc, [*title.marks, *scene.marks], has_names), width)
    placed, right, y = [], 0.0, float(_MARGIN)
    for part in (title, scene, key, _note(doc, provenance(doc), width)):
        if part.marks:
            left, top, across, down = extent(doc, part.marks)
            placed.append(Placed(part, _MARGIN - left, y - top))
            right, y = max(right, across), y + down + _GAP
    sheet = Scene(scene.title, round(right + 2 * _MARGIN), round(y - _GAP + _MARGIN), ())
    return [Placed(sheet), *placed]


def _scene(film: Film, frame: Frame, panel: Panel) -> tuple[Scene, bool]:
    """The panel's scene, and whether it is a view that shows the full names itself."""
    scene, has_names = None, False
    if panel == "graph":
        views = film.outline.graph_views
        room = step_layout.view_room(views)
        if view := step_layout.view_of(film.doc, views, frame.highlights, room, grow=True):
            scene, has_names = view.scene, view.has_names
    elif panel == "picture":
        scene = frame.picture(PICTURE_ROOMS["panel"])
    elif frame.table and frame.table.rows:
        scene = _table(film, frame.table)
    elif frame.table:
        raise CclexError("The table has no rows at this step. Choose another step or panel.")
    if not (scene and scene.marks):
        raise CclexError(f"This step has no {panel} to export. Choose another step or panel.")
    return scene, has_names


def _unexplained(doc: Document, marks: Sequence[Mark], has_names: bool) -> list[int]:
    """The vertices that appear by their short names, with no full name to explain them."""
    short = {m.vertex for m in marks if m.shape in ("vertex", "tag") and not m.text} - {-1}
    short.update(u for mark in marks if mark.shape == "text" for u in vertices_in(mark.text))
    labels = (m for m in marks if m.vertex >= 0 and (has_names or m.shape == "name"))
    return sorted(short - {m.vertex for m in labels if m.text == one_line(doc.names[m.vertex])})


def _title(doc: Document, text: str, width: int) -> Scene:
    sketch = Sketch(doc, Highlights(), Room(width, 0))
    for k, line in enumerate(wrapped(text, doc.short_names, width / _NOTE_FONT)):
        sketch.text(f"title{k}", 0, k * (_NOTE_FONT + 5), line, "muted", _NOTE_FONT, "start")
    return sketch.scene("Title")


def _key(doc: Document, vertices: Sequence[int], width: int) -> Scene:
    """The key, which is wider than `width` if a name would otherwise be cut."""
    longest = max((ems(doc.names[u]) for u in vertices), default=0)
    needed = round(longest * SMALLEST) + tag_width(doc) + 30
    return step_layout.key(doc, vertices, max(width, min(needed, _WIDEST)))


def _note(doc: Document, text: str, width: int) -> Scene:
    sketch = Sketch(doc, Highlights(), Room(width, 0))
    for k, line in enumerate(step_layout.plain_lines(text, width / _NOTE_FONT) if text else ()):
        sketch.name(f"note{k:03}", 0, k * (_NOTE_FONT + 5), line, _NOTE_FONT)
    return sketch.scene("Note")


def _table(film: Film, table: Table) -> Scene:
    """The table, with each column only as wide as its text."""
    doc, columns = film.doc, list(zip(table.header, *table.rows, strict=True))
    widths = [_column_width(doc, cells, _WIDEST) for cells in columns]
    if sum(widths) > _WIDEST:
        rooms = (_WIDEST * share / 100 for share in table.widths)
        widths = [_column_width(doc, *pair) for pair in zip(columns, rooms, strict=True)]
    sketch = Sketch(doc, Highlights(), Room(round(sum(widths)), 0))
    bottom = step_layout.draw_rows(sketch, table, (0, 0), widths, _TABLE_FONT)
    if which := _rows_shown(film, table):
        sketch.text("rows", 8, bottom, which, "muted", _NOTE_FONT, "start")
    return sketch.scene(table.title, bottom)


def _rows_shown(film: Film, table: Table) -> str:
    """Says so if the table has only some of its rows, since its reader cannot open the rest."""
    if table.title == TABLE_1.title and table.rows[0][0] != sub("P", 1):
        return "The earlier classes are not shown."
    if table.title == TABLE_2.title and isinstance(film, Walkthrough):
        total = len(film.doc.layers)
        if len(table.rows) < total:
            return f"Only {len(table.rows)} of the {total:,} classes are shown."
    _, cut, which = table.title.rpartition(" (rows ")
    return f"Rows {which[:-1]}" if cut else ""


def _column_width(doc: Document, cells: Sequence[str], most: float) -> float:
    room = (most - step_layout.CELL_PADDING) / _TABLE_FONT
    lines = (
        line for cell in cells for line in wrapped(separated(cell, doc), doc.short_names, room)
    )
    # The allowance for each word and vertex is that of `wrapped`, so that no line is wrapped again.
    widest = max(
        (marked_ems(doc, s) + 0.2 * s.count("⟦") + 0.02 * len(s) for s in lines), default=0
    )
    return (widest + 0.5) * _TABLE_FONT + step_layout.CELL_PADDING
