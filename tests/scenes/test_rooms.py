"""On up to 30 named vertices, a laptop's scenes hold everything, at a size that can be read."""

import re
from itertools import combinations, islice, pairwise

import pytest

from benchmarks.shapes import band
from cclex.engine import events as ev
from cclex.features.applications.page import FILMS
from cclex.graph import hasse
from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.player import payload
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import plain, vertices_in, with_names
from cclex.scenes.pictures.matrix_picture import cells_of
from cclex.scenes.scene import PICTURE_ROOMS, SMALL, TALL
from cclex.scenes.walkthrough.run_step import run_steps
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support import named
from tests.support.films import all_frames, check_scene, scenes

PANEL = PICTURE_ROOMS["panel"]


def shown(scene):
    return {mark.vertex for mark in scene.marks if mark.shape in ("vertex", "tag", "bar")}


def names_in(scene):
    return {mark.text for mark in scene.marks if mark.shape == "name"}


def view(film, title):
    return next(view for view in film.outline.graph_views.views if view.title == title)


def check_whole(scene, room):
    check_scene(scene)
    assert (scene.width, scene.height) == room, scene.title
    texts = [scene.title, *(m.text for m in scene.marks if m.shape in ("text", "name"))]
    assert not [
        t for t in texts if re.search(r"…|^\+\d|\d of [\w ]*\d+ (vert|buckets)|shown|less", t)
    ]


@pytest.mark.parametrize("name", named.NAMED)
def test_every_step_shows_all_of_its_class(name):
    film = Walkthrough(doc := named.NAMED[name])
    for level, ticks in film.outline.levels.items():
        steps = run_steps(doc, film.replay, level, ticks, 0, len(ticks))
        pairs = zip(steps, all_frames(film, level), strict=True)
        for run_step, frame in islice(pairs, 0, None, 1 + len(ticks) // 150):
            state, picture = run_step.state, frame.picture(PANEL)
            check_whole(picture, PANEL)
            wanted = state.layer(state.refining).members if state.refining else range(doc.n)
            if state.refining or not state.pi:
                assert set(wanted) <= shown(picture)
            if isinstance(run_step.first, ev.Popped):
                assert run_step.first.pivot in shown(picture)
    assert names_in(film.frame("class", len(film.outline.levels["class"]) - 1).picture(PANEL)) == (
        set(doc.names) if doc.has_short_names else set()
    )


@pytest.mark.parametrize("name", named.NAMED)
def test_the_first_view_holds_every_vertex_and_name(name):
    film = Walkthrough(doc := named.NAMED[name])
    for title in {film.outline.graph_views.views[0].title, "matrix"} - {"drawn"}:
        scene = view(film, title).draw(film.frame("class", 4).highlights, TALL)
        check_scene(scene)
        assert shown(scene) == set(range(doc.n))
        words = " ".join(m.text for m in scene.marks if m.shape == "name")
        assert all(
            word in words for full in doc.names * doc.has_short_names for word in full.split()
        )
        assert title == "poset" or (scene.width, scene.height) == TALL


@pytest.mark.parametrize("name", ["timetable", "prerequisites", "rankings", "no edges"])
@pytest.mark.parametrize("application", FILMS)
def test_the_applications_hold_everything_too(name, application):
    film = FILMS[application][1](named.NAMED[name])
    for frame in all_frames(film):
        check_whole(frame.picture(PANEL), PANEL)


@pytest.mark.parametrize("name", [name for name, doc in samples().items() if doc.order])
def test_the_samples_fit_every_room(name):
    film = Walkthrough(samples()[name])
    for frame in all_frames(film, "step"):
        for scene_name, scene in scenes(film, frame).items():
            check_scene(scene)
            kind, room = scene_name.split("/")
            if kind == "picture":
                assert (scene.width, scene.height) == PICTURE_ROOMS[room]


def test_the_first_view_suits_the_graph():
    docs = {**named.NAMED, **samples()}
    wanted = {
        "figure-2": "drawn",
        "few": "drawn",
        "timetable": "intervals",
        "house": "poset",
        "rankings": "permutation",
        "clique": "matrix",
    }
    assert {k: Walkthrough(docs[k]).outline.graph_views.views[0].title for k in wanted} == wanted


def test_the_matrix_goes_from_sigma_through_pi_to_tau():
    film = Walkthrough(doc := samples()["figure-2"])

    def rows(step):
        scene = view(film, "matrix").draw(film.frame("step", step).highlights, SMALL)
        short_names = sorted(
            (m for m in scene.marks if m.shape in ("tag", "vertex")), key=lambda m: m.y
        )
        return "".join(doc.names[mark.vertex] for mark in short_names)

    assert [rows(step) for step in (5, 23, 38, 50)] == [
        "abcdefghijk",
        "hkjgidefcab",
        "hkjigdfecab",
        "hkjigfdebca",
    ]


def test_the_cells_of_the_matrix_are_the_edges():
    film = Walkthrough(doc := named.NAMED["timetable"])
    highlights = film.frame("class", 14).highlights
    grid = next(m for m in view(film, "matrix").draw(highlights, TALL).marks if m.shape == "grid")
    corners = re.findall(r"M([\d.]+) ([\d.]+)", cells_of(grid, doc, highlights.order).text)
    places = [((float(x) - grid.x) / grid.w, (float(y) - grid.y) / grid.h) for x, y in corners]
    cells = {tuple(highlights.order.at(int(share * doc.n)) for share in place) for place in places}
    assert cells == {*doc.edges, *(edge[::-1] for edge in doc.edges)}


def test_bars_meet_just_where_the_graph_has_an_edge():
    film = Walkthrough(doc := named.NAMED["timetable"])
    bars = {
        m.vertex: m
        for m in view(film, "intervals").draw(Highlights(), TALL).marks
        if m.shape == "bar"
    }
    for u, w in combinations(range(doc.n), 2):
        gap = max(bars[u].x - bars[w].x - bars[w].w, bars[w].x - bars[u].x - bars[u].w)
        assert gap <= 1 if w in doc.neighbours[u] else gap >= -1


@pytest.mark.parametrize(
    "doc", [samples()["figure-2"], samples()["house"], named.NAMED["prerequisites"]]
)
def test_no_line_of_a_poset_runs_behind_a_vertex(doc):
    scene = view(Walkthrough(doc), "poset").draw(Highlights(), TALL)
    boxes = [(m.x - m.w / 2, m.y - m.h / 2, m.w, m.h) for m in scene.marks if m.shape == "vertex"]
    boxes = boxes or [m[3:7] for m in scene.marks if m.shape == "bar"]
    lines = next(m.text for m in scene.marks if m.key == "p:covers").split("M")[1:]
    assert len(lines) == len(hasse.covers(doc.adjacency, doc.problem.sigma))
    for line in lines:
        points = [tuple(map(float, point.split())) for point in line.split("L")]
        for (x, y), (x2, y2) in pairwise(points):
            for px, py in ((x + (x2 - x) * t / 20, y + (y2 - y) * t / 20) for t in range(21)):
                assert not any(
                    a + 1 < px < a + w - 1 and b + 1 < py < b + h - 1 for a, b, w, h in boxes
                )
    assert "Lines are not edges" in " ".join(m.text for m in scene.marks)


def test_a_forest_is_drawn_without_a_crossing():
    pairs = [(child, (child - 1) // 2) for child in (9, 3, 14, 1, 7, 12, 5, 2, 10, 4, 13, 6, 8, 11)]
    layers = [[0], [2, 1], [5, 3, 6, 4], [9, 14, 7, 12, 10, 13, 8, 11]]
    drawn = hasse.diagram(layers, pairs, [20] * 15, 500)
    down = [[child for child, parent in pairs if parent == v] for v in range(15)]
    assert hasse.crossings(layers, down) > 0 == hasse.crossings(drawn.rows, down)


def test_a_sentence_names_its_subject():
    film = Walkthrough(doc := named.NAMED["busy day"])
    for frame in all_frames(film, "brief"):
        sentence = with_names(frame.words.sentence, doc)
        if sentence.startswith(("⟦", "Pivot ⟦")):
            assert f"⟦{vertices_in(sentence)[0]}+⟧" in sentence
        assert "⟧ ⟦" not in sentence


def test_idle_pivots_are_folded_and_the_other_levels_keep_their_steps():
    film = Walkthrough(doc := named.NAMED["busy day"])
    levels = film.outline.levels
    assert list(levels) == ["class", "brief", "step", "pointer"] and film.outline.level == "brief"
    assert set(levels["class"]) < set(levels["brief"]) < set(levels["step"])
    folded = 0
    for run_step in run_steps(doc, film.replay, "brief", levels["brief"], 0, len(levels["brief"])):
        for pivot in run_step.idle:
            folded += 1
            for part in run_step.state.parts:
                assert len({u in doc.neighbours[pivot] for u in part.vertices}) == 1
    splitting = {
        (e.pivot, doc.layers.index(next(p for p in doc.layers if e.vertices[0] in p)))
        for e in film.events
        if isinstance(e, ev.Split)
    }
    assert folded == sum(isinstance(e, ev.Popped) for e in film.events) - len(splitting)
    said = [plain(frame.words.sentence, doc.short_names) for frame in all_frames(film, "brief")]
    idle = r"The \d+ pivots .* are popped from the stack S\d+\. They split nothing"
    assert any(re.match(idle, s) for s in said)
    assert list(Walkthrough(samples()["figure-2"]).outline.levels) == ["class", "step", "pointer"]


def test_a_step_of_a_large_matrix_sends_no_cells():
    doc = Document.from_graph(band(1000))
    chunk = payload.chunk(Walkthrough(doc), "step", 100, ["0/tall"])
    assert len(payload.dumps(chunk["scenes"])) < 1500 * payload.CHUNK
