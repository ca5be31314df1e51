"""Full names stand in for tags where they fit, and a step's own vertices get the room."""

import re
from itertools import combinations

import networkx as nx
import pytest

from cclex.exports.latex_text import rich
from cclex.exports.step_layout import Placed
from cclex.exports.svg import to_svg
from cclex.exports.tikz import to_tikz
from cclex.features.applications.problems.path_cover import PathCoverFilm
from cclex.graph.document import CHIP_HEIGHT, Document
from cclex.graph.samples import samples
from cclex.player import payload
from cclex.scenes import drawing_chips, pyvis_networks
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import with_names
from cclex.scenes.names_in_text import NamesInText
from cclex.scenes.pictures.name_columns import NameEntry, name_columns_scene
from cclex.scenes.scene import PICTURE_ROOMS, Room
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support import named
from tests.support.films import DOCS, all_frames, check_scene

PANEL = PICTURE_ROOMS["panel"]
COURSES = Document.from_graph(nx.path_graph(["Calculus 1", "Linear algebra", "Machine learning"]))


def chips(scene):
    return [mark for mark in scene.marks if mark.shape == "vertex"]


def test_a_few_long_names_are_written_in_full_at_every_step_and_in_the_exports():
    film = Walkthrough(COURSES)
    last = len(film.outline.levels["step"]) - 1  # the result lists the names beside their tags
    for frame in film.frames("step", 0, last):
        check_scene(scene := frame.picture(PANEL))
        assert {chip.text == COURSES.names[chip.vertex] for chip in chips(scene)} == {True}
    scene = film.frame("step", 0).picture(PANEL)
    assert ">Linear algebra<" in to_svg(COURSES, [Placed(scene)])
    assert "Linear algebra" in to_tikz(COURSES, scene, 1)


def test_a_crowded_graph_has_names_only_in_the_steps_with_room():
    scenes = [f.picture(PANEL) for f in all_frames(Walkthrough(named.NAMED["timetable"]), "brief")]
    assert not any(chip.text for chip in chips(scenes[0]))
    assert any(chip.text for scene in scenes for chip in chips(scene))


@pytest.mark.parametrize("spread", [0.5, 1, 2, 4])
def test_the_names_of_a_drawing_never_cover_each_other(spread):
    view = pyvis_networks.drawn(doc := named.NAMED["few"])
    names = drawing_chips.full_names(doc, view)
    written = {v for v, name in enumerate(names) if name and name.spread <= spread}
    widths = [names[v].width if v in written else doc.chip_widths[v] for v in range(doc.n)]
    assert written or spread < 4
    for u, w in combinations(range(doc.n), 2):
        dx, dy = (spread * abs(a - b) for a, b in zip(view.points[u], view.points[w], strict=True))
        assert not written & {u, w} or dx >= (widths[u] + widths[w]) / 2 or dy >= CHIP_HEIGHT


@pytest.mark.parametrize("room", [*PICTURE_ROOMS.values(), Room(420, 280)])
def test_empty_stacks_leave_their_room_to_the_class_that_is_split(room):
    scene = Walkthrough(samples()["figure-2"]).frame("step", 38).picture(room)
    check_scene(scene)
    assert (scene.width, scene.height) == room
    assert [mark.key for mark in scene.marks if mark.key.startswith("b:stack")] == ["b:stack4"]
    assert all(chip.h > CHIP_HEIGHT for chip in chips(scene) if chip.key.startswith("v:"))


def test_a_picture_counts_what_it_leaves_out_in_words():
    frames = all_frames(Walkthrough(DOCS["large class"]), "class")
    scenes = [frame.picture(PICTURE_ROOMS["phone"]) for frame in frames]
    texts = {mark.text for scene in scenes for mark in scene.marks if mark.key.endswith("+")}
    assert texts and all(re.fullmatch(r"\d+ more", text) for text in texts)


def last_texts(film):
    """The last step's sentence, table cells and strip, as they are sent to the player."""
    chunk = payload.chunk(film, "step", len(film.outline.levels["step"]) - 1, [], size=1)
    frame, pool = chunk["frames"][0], chunk["pool"]
    cells = " ".join(cell for row in frame["table"][1] for cell in pool[row])
    return frame["sentence"], cells, pool[frame["strip"]]


def test_the_player_writes_only_full_names_where_all_of_them_fit():
    sentence, _, strip = last_texts(Walkthrough(COURSES))
    for text in (sentence, strip, last_texts(PathCoverFilm(COURSES))[1]):
        assert text.count("=⟧") == text.count("⟧") == 3
    assert "=⟧" not in "".join(last_texts(Walkthrough(named.NAMED["clique"])))


def test_a_short_name_follows_its_full_name_in_brackets():
    written = rich(with_names("Pivot ⟦1⟧", COURSES), COURSES.short_names, COURSES.names)
    assert written == r"Pivot Linear algebra~(\vertex{LA})"


@pytest.mark.parametrize(("size", "name"), [(5, "{}"), (7, "Person {}"), (20, "n{}")])
def test_a_class_of_a_larger_graph_is_drawn_large_and_in_the_middle(size, name):
    G = nx.disjoint_union(nx.complete_graph(size), nx.path_graph(30))
    G.add_edge(0, size)
    graph = nx.relabel_nodes(G, name.format)
    graph.graph["sigma"] = [name.format(v) for v in (*range(size - 1, -1, -1), *list(G)[size:])]
    frames = all_frames(Walkthrough(Document.from_graph(graph)), "step")
    scene = [f for f in frames if " splits " in f.words.sentence][-1].picture(PANEL)
    check_scene(scene)
    members = [chip for chip in chips(scene) if chip.key.startswith("v:")]
    assert len(members) >= size - 1 and all(chip.h > CHIP_HEIGHT for chip in members)
    boxes = [mark for mark in scene.marks if mark.key.startswith("b:part")]
    left, right = min(box.x for box in boxes), max(box.x + box.w for box in boxes)
    assert abs(left + right - PANEL.width) < 4 and right - left > PANEL.width / 2


def test_a_list_drops_its_short_names_sooner_than_its_last_rows():
    names = [f"{first}{last}" for first in "ABCDEFGHIJKLM" for last in ("ontparnasse", "yriel")]
    doc = Document.from_graph(nx.empty_graph([*names, *(f"Mme{name[:9]}" for name in names)]))
    entries = [NameEntry(v, f"τ_{{{v // 2}}}") for v in range(doc.n)]
    scene = name_columns_scene(doc, Highlights(), "The result", entries, PANEL)
    assert (scene.width, scene.height) == PANEL
    assert {mark.text for mark in scene.marks if mark.shape == "name"} == set(doc.names)


def test_codes_that_are_shown_whole_are_still_told_apart_in_an_ordering():
    doc = Document("", ("CS 101", "CS 201"), ((0, 1),))
    assert not doc.has_short_names
    assert NamesInText(doc).sentence("τ: ⟦0⟧ ⟦1⟧") == "τ: ⟦0⟧, ⟦1⟧"
