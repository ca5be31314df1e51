"""Full names stand in for tags where they fit, and a step's own vertices get the room."""

import re
from itertools import combinations

import networkx as nx
import pytest

from cclex.exports.step_layout import Placed
from cclex.exports.svg import to_svg
from cclex.exports.tikz import to_tikz
from cclex.model.document import CHIP_HEIGHT, Document
from cclex.model.samples import samples
from cclex.views import drawing_chips, pyvis_networks
from cclex.views.films.walkthrough import Walkthrough
from cclex.views.scene import PICTURE_ROOMS, Room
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
