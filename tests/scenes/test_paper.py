"""Every value of the paper's tables and figures, as the screen shows it."""

import pytest

from cclex.exports.csv_files import data_frame
from cclex.features.compare.two_searches import TwoSearches
from cclex.features.lab.refine_lab import APPENDIX_CLASS, APPENDIX_PIVOTS, Lab, read_exercise
from cclex.graph.samples import samples
from cclex.scenes.walkthrough.paper_tables import table_1, table_2
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.films import WIDE, all_frames, cells
from tests.support.graphs import figure_1, figure_2

FILM = Walkthrough(samples()["figure-2"])
END = FILM.replay.state_at(len(FILM.events))


def test_the_samples_are_the_papers_graphs():
    assert samples()["figure-1"].to_graph().adj == figure_1().adj
    assert samples()["figure-2"].to_graph().adj == figure_2().adj


def test_figure_1s_table():
    film = TwoSearches(samples()["figure-1"], start=0)
    assert [row[1:] for row in cells(film, list(all_frames(film))[-2].table)] == [
        ["τ(1) = a", "label(b) = 1, label(c) = 1, label(d) = 1", "a"],
        ["τ(2) = b", "label(c) = 21", "a, b"],
        ["τ(3) = c", "label(d) = 31, label(e) = 3", "a, b, c"],
        ["τ(4) = d", "", "a, b, c, d"],
        ["τ(5) = e", "", "a, b, c, d, e"],
    ]


def test_figure_2s_arcs_labels_and_counted_non_neighbours():
    marks = FILM.frame("class", 2).picture(WIDE).marks
    labels = sorted((m.x, m.text) for m in marks if m.key.startswith("t:#") and m.text.isdigit())
    assert " ".join(text for _, text in labels) == "7 7 7 4 5 3 3 0 2 1 0"
    assert sum(mark.shape == "line" for mark in marks) == 16
    counted = [m.vertex for m in FILM.frame("step", 9).picture(WIDE).marks if m.role == "counted"]
    assert sorted(FILM.doc.names[v] for v in counted) == list("hijk")  # those of d


def test_table_1():
    assert data_frame(table_1(END), FILM.doc.names).to_numpy().tolist() == [
        ["P1", "0", "{h, k}", "#(j)=#(j)+1=2, #(i)=#(i)+1=3, #(f)=#(f)+1=4"],
        ["P2", "2", "{j}", ""],
        ["P3", "3", "{g, i}", "#(d)=#(d)+1=5, #(f)=#(f)+1=5"],
        ["P4", "5", "{d, e, f}", "#(a)=#(a)+1=8, #(b)=#(b)+1=8, #(c)=#(c)+1=8"],
        ["P5", "8", "{a, b, c}", ""],
    ]
    assert FILM.frame("step", 22).table.rows == table_1(END).rows


def test_table_2():
    assert cells(FILM, table_2(END)) == [
        ["P1: {h, k}", "∅", "–", "(h, k)", "h, k"],
        ["P2: {j}", "h", "h", "(j)", "j"],
        ["P3: {g, i}", "h", "h", "((i)(g))", "i, g"],
        ["P4: {d, e, f}", "g, h", "g\nh", "((d, f)(e))\n((f)(d)(e))", "f, d, e"],
        ["P5: {c, a, b}", "e, d", "e\nd", "((b)(c, a))\n((b)(c, a))", "b, c, a"],
    ]
    assert FILM.frame("step", 50).table.rows == table_2(END).rows


def read_pointers(scene, names):
    """Each sub-class as "members f l c", and where the pivot's list points, from geometry alone."""
    marks = {mark.key: mark for mark in scene.marks}
    chips = sorted((m.x, names[m.vertex]) for m in scene.marks if m.key.startswith("v:"))

    def target(arrow):
        tip = arrow.x + arrow.w
        return min(chips, key=lambda chip: abs(chip[0] - tip))[1]

    parts = []
    while box := marks.get(f"b:part{(k := len(parts) + 1)}"):
        members = "".join(name for x, name in chips if box.x < x < box.x + box.w)
        c = "-" if f"t:null{k}" in marks else target(marks[f"l:c{k}"])
        parts.append(f"{members} {target(marks[f'l:f{k}'])}{target(marks[f'l:l{k}'])}{c}")
    images = sorted((m.x, target(m)) for m in scene.marks if m.key.startswith("l:image"))
    links = sum(mark.key.startswith("l:list") for mark in scene.marks)
    assert links == 2 * (len(chips) - len(parts))
    return parts, "".join(name for _, name in images)


@pytest.mark.parametrize(
    ("panel", "parts", "neighbours"),
    [
        (1, ["bafed bd-"], "baed"),
        (2, ["baedf bfd"], "baed"),
        (3, ["baed bd-", "f ff-"], "baed"),
        (4, ["baed bd-", "f ff-"], "afe"),
        (5, ["aebd ade", "f fff"], "afe"),
        (6, ["ae ae-", "bd bd-", "f fff"], "afe"),
        (7, ["ae ae-", "bd bd-", "f fff"], "ba"),
        (8, ["ae aea", "bd bdb", "f fff"], "ba"),
        (9, ["a aaa", "e ee-", "b bbb", "d dd-", "f fff"], "ba"),
    ],
)
def test_the_nine_panels_of_figures_4_to_6(panel, parts, neighbours):
    lab = Lab(*read_exercise(APPENDIX_CLASS, APPENDIX_PIVOTS))
    assert read_pointers(lab.frame("panel", panel).picture(WIDE), lab.doc.names) == (
        parts,
        neighbours,
    )


def test_figure_3_is_the_walkthroughs_finest_level():
    assert read_pointers(FILM.frame("pointer", 45).picture(WIDE), FILM.doc.names) == (
        ["def df-"],
        "df",
    )
