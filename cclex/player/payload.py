"""A film as JSON: a manifest that is sent once, and chunks of frames that are sent on demand.

A chunk holds only the scenes that were asked for. Each is named `picture/ROOM`, or `K/ROOM` for
the film's view number K.
"""

import json
import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import asdict
from itertools import pairwise
from typing import TypeAlias

from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.player import quiz_data
from cclex.scenes import drawing_chips
from cclex.scenes.film import REVEALING, Film, Frame
from cclex.scenes.graph_views import SceneView, View
from cclex.scenes.highlights import Highlights
from cclex.scenes.names_in_text import NamesInText
from cclex.scenes.palette import INK, PAPER, STYLES
from cclex.scenes.pseudocode import ALGORITHMS
from cclex.scenes.pyvis_networks import network_data
from cclex.scenes.scene import PICTURE_ROOMS, ROOMY_ROOMS, TALL_ROOMS, VIEW_ROOMS, Room, Scene
from cclex.scenes.walkthrough.paper_tables import TABLE_1, TABLE_2
from cclex.scenes.walkthrough.vertex_timeline import Timeline

Json: TypeAlias = Mapping[str, object]

CHUNK = 24  # frames that are fetched ahead together


def dumps(value: object) -> str:
    return json.dumps(value, separators=(",", ":"), default=list)


def role_styles() -> Json:
    styles = {role: asdict(style) for role, style in STYLES.items()}
    return {"styles": styles, "paper": PAPER, "ink": INK}


def names_and_styles(doc: Document) -> Json:
    """What any painter needs: the vertices' names, and the look of each role."""
    return {
        "names": doc.names,
        "tags": doc.short_names,
        "widths": doc.chip_widths,
        "chips": drawing_chips.chip_rules(doc),
        **role_styles(),
    }


def graph_view(view: View, shared_edges: Sequence[object] | None = None) -> Json:
    """A view of the graph as JSON. Its edges are left out if they are `shared_edges`."""
    if isinstance(view, SceneView):
        return {"title": view.title, "hasNames": view.has_names}
    shared = view.edges is shared_edges
    nodes, edges = network_data(view.points, () if shared else view.edges)
    return {
        "title": view.title,
        "nodes": nodes,
        "edges": None if shared else edges,
        "boxes": view.boxes,
        "poset": view.poset,
        "ghosts": view.ghosts._asdict(),
        "added": view.added,
        "focus": view.focus,
        "note": view.note,
        "crossed": drawing_chips.crossed(view),
    }


def picture_rooms(film: Film) -> dict[str, Room]:
    return ROOMY_ROOMS if film.outline.roomy else PICTURE_ROOMS


def view_rooms(film: Film) -> dict[str, Room]:
    return TALL_ROOMS if film.outline.graph_views.tall else VIEW_ROOMS


def painters(film: Film) -> dict[str, Callable[[Frame], Scene]]:
    """For each scene name that the player can ask for, a function that draws it from a frame."""

    def picture(room: Room) -> Callable[[Frame], Scene]:
        return lambda frame: frame.picture(room)

    def view(shown: SceneView, room: Room) -> Callable[[Frame], Scene]:
        return lambda frame: shown.draw(frame.highlights, room)

    return {f"picture/{name}": picture(room) for name, room in picture_rooms(film).items()} | {
        f"{k}/{name}": view(shown, room)
        for k, shown in enumerate(film.outline.graph_views.views)
        if isinstance(shown, SceneView)
        for name, room in view_rooms(film).items()
    }


def usual_scenes(film: Film, every_view: bool = False) -> list[str]:
    """The names of the scenes that the player asks for on a laptop's screen."""
    tall, known = film.outline.graph_views.tall, painters(film)
    views = range(len(film.outline.graph_views.views) if every_view else 1)
    names = [f"picture/{'panel' if tall else 'wide'}"]
    return names + [name for k in views if (name := f"{k}/{'tall' if tall else 'small'}") in known]


def manifest(
    film: Film, levels: Iterable[str] | None = None, scenes: Iterable[str] | None = None
) -> Json:
    outline, doc = film.outline, film.doc
    views, order, tall, spoilers = outline.graph_views
    levels = list(levels or outline.levels)
    tracks = [*outline.tracks, *([order.tail] if order else [])]
    return {
        **names_and_styles(doc),
        "title": outline.title,
        "chunk": CHUNK,
        "levels": [[level, outline.levels[level]] for level in levels],
        "chapters": outline.chapters,
        "jumps": [jump._asdict() for jump in outline.jumps],
        "legend": list(outline.legend.items()),
        "paperListings": [listing.title for listing in ALGORITHMS.values()],
        "tracks": {track.name: [track.vertices, track.edges] for track in tracks},
        "order": order and order.tail.name,
        "orderName": order and order.name,
        "timeline": (timeline := film.timeline()) and timeline_data(timeline),
        "edges": network_data([(0, 0)] * doc.n, doc.edges)[1] if views else [],
        "views": [graph_view(view, doc.edges) for view in views],
        "viewChips": [drawing_chips.view_chips(doc, view) for view in views],
        "rooms": {"picture": picture_rooms(film), "view": view_rooms(film)},
        "scenes": list(scenes or painters(film)),
        "tall": tall,
        "roomy": outline.roomy,
        "coloursSentence": outline.colours_sentence,
        "stops": outline.stops,
        "large": film.doc.n > WHOLE_UP_TO,
        "tagged": doc.has_short_names,
        "countsEvents": outline.counts_events,
        "guided": outline.guided,
        "questions": outline.has_questions,
        "quiz": quiz_data.quiz_outline(film, levels),
        "spoilers": {"views": spoilers, "levels": REVEALING},
    }


def timeline_data(timeline: Timeline) -> Json:
    """The timeline as JSON, with a list for each field.

    A list of increasing ticks is sent as its differences, which are shorter.
    """

    def gaps(ticks: Sequence[int]) -> list[int]:
        return [later - earlier for earlier, later in pairwise([0, *ticks])]

    def columns(records: Sequence[object], plain: str, rising: str) -> Json:
        return {name: [getattr(r, name) for r in records] for name in plain.split()} | {
            name: [gaps(getattr(r, name)) for r in records] for name in rising.split()
        }

    return {
        "vertices": columns(timeline.vertices, "label layer labelled", "raised pulled"),
        "classes": columns(
            timeline.classes, "label size formed started refined pivots", "pushed popped"
        ),
        "cuts": timeline.cuts,
        "filled": timeline.filled,
        "ordered": timeline.ordered,
        "headings": {"classes": TABLE_1._asdict(), "refinement": TABLE_2._asdict()},
    }


def chunk_count(film: Film, level: str, size: int = CHUNK) -> int:
    return math.ceil(len(film.outline.levels[level]) / size)


class _Pool(dict[Hashable, int]):
    """Numbers distinct values: `pool[value]` gives the value's index, and adds the value if new."""

    def __missing__(self, value: Hashable) -> int:
        return self.setdefault(value, len(self))


def chunk(film: Film, level: str, number: int, scenes: Sequence[str], size: int = CHUNK) -> Json:
    """The chunk with this `number` as JSON: up to `size` consecutive frames of `level`.

    Each distinct mark, table row and text is stored once in a pool, and frames refer to it by
    index. So a frame costs about what it changes, and yet needs no other frame to be drawn.
    """
    doc, pool, known = film.doc, _Pool(), painters(film)
    named = NamesInText(doc)
    drawn: dict[str, tuple[list[object], _Pool]] = {n: ([], _Pool()) for n in scenes if n in known}

    def encode(frame: Frame) -> Json:
        for name, (pictures, marks) in drawn.items():
            scene = known[name](frame)
            pictures.append((*scene[:3], list(map(marks.__getitem__, scene.marks))))
        table, order, share = frame.table, frame.highlights.order, pool.__getitem__
        rows = named.rows(table) if table else ()
        return {
            "sentence": named.sentence(frame.words.sentence),
            "term": share(frame.words.term),
            "why": share(frame.words.why),
            "listing": share(frame.listing),
            "line": frame.line,
            "table": table
            and [share(table._replace(rows=(), lit=0)), [*map(share, rows)], table.lit],
            "lights": highlights(frame.highlights),
            "order": share(order and (order.head.name, order.done, order.middle, order.tail.name)),
            "strip": share(named.strip(frame.strip)),
            **(
                {"question": quiz_data.question_data(frame.question, doc)} if frame.question else {}
            ),
            **({"alert": True} if frame.alert else {}),
        }

    stop = min((number + 1) * size, len(film.outline.levels[level]))
    frames = [encode(frame) for frame in film.frames(level, number * size, stop)]
    return {
        "level": level,
        "size": size,
        "number": number,
        "frames": frames,
        "pool": list(pool),
        "scenes": {name: (pictures, list(marks)) for name, (pictures, marks) in drawn.items()},
    }


def highlights(lit: Highlights) -> Json:
    return {
        "runs": [(run.track.name, *run[1:]) for run in lit.runs],
        "vertices": list(lit.vertices.items()),
        "edges": [(*pair, role) for pair, role in lit.edges.items()],
        "peeled": lit.peeled,
        "layer": lit.layer,
    }
