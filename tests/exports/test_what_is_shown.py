"""An export shows what is on the screen, and says what its reader cannot know."""

import base64
import gzip
import json
import re
import subprocess
from dataclasses import replace

import networkx as nx
import pytest

from cclex.cli import main
from cclex.exports import svg
from cclex.exports.export_registry import EXPORTS, ExportedStep
from cclex.formats import write_graph
from cclex.graph import repairs
from cclex.graph.document import Document
from cclex.scenes.verdicts.graph_changes import provenance
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from cclex.vertex_names import read_order
from tests.support.machine import FIGURE_2, program

PATH = Document.from_graph(nx.path_graph("abcde"))
HOLE = Document.from_graph(nx.cycle_graph(["ant", "bee", "cat", "dog", "eel"]))
TEXTS = [name for name in EXPORTS if name != "png"]  # the PNG is a picture of the SVG


def film_data(page):
    return json.loads(re.search(r'id="film">(.*?)</script>', page)[1])


def exported(name, doc, view=None):
    film = Walkthrough(doc)
    titles = [shown.title for shown in film.outline.graph_views.views]
    shot = ExportedStep(film, "class", 2, view=titles.index(view) if view else 0)
    return EXPORTS[name].data(shot).decode()


def words(name, doc):
    """The letters and digits of an export's text."""
    text = exported(name, doc)
    if name == "html":
        text = json.loads(gzip.decompress(base64.b64decode(film_data(text)["notes"])))
    return letters(re.sub(r"<.*?>|\\[a-z]+", "", text))


def letters(text):
    return re.sub(r"[^A-Za-z0-9]", "", text)


@pytest.mark.parametrize("repair", [repairs.keep_subgraph, repairs.add_edges])
def test_every_export_says_what_a_repair_changed(repair):
    doc = repair(HOLE)
    assert (said := letters(provenance(doc)))
    assert [name for name in TEXTS if said not in words(name, doc)] == []
    assert words("worksheet", doc).count(said) == 2  # on the sheet, and on its key
    assert "dasharray" in exported("svg", doc).split("<g")[3]


def test_an_export_says_whether_lexdfs_plus_is_on():
    for name in set(TEXTS) - {"tau"}:
        assert "LexDFSison" in words(name, PATH)
        assert "LexDFSison" not in words(name, replace(PATH, plus=False))


@pytest.mark.parametrize("name", ["svg", "handout", "beamer"])
def test_each_view_gives_its_own_picture(name):
    views = ["drawn", "matrix", "by layer", "poset"]
    assert len({exported(name, PATH, view) for view in views}) == len(views)


def test_a_worksheet_shows_the_view_unless_that_gives_the_classes_away():
    drawn, matrix, layers = (
        exported("worksheet", PATH, view).split("Answer key")
        for view in ("drawn", "matrix", "by layer")
    )
    assert matrix[0] != drawn[0] == layers[0] and drawn[1] != layers[1]


def test_a_large_drawing_is_dots_in_a_picture_and_is_replaced_with_a_note_in_latex():
    film = Walkthrough(Document.from_graph(nx.path_graph(160)))
    shot = ExportedStep(film, "class", 0, view=1)
    assert "The vertices are dots" in EXPORTS["svg"].make(shot)
    assert re.search("“drawn” does not.*“matrix” is shown", EXPORTS["handout"].check(shot))


def test_the_html_file_opens_where_the_player_is(tmp_path):
    data, film = film_data(exported("html", PATH, "by layer")), Walkthrough(PATH)
    assert (data["level"], data["view"]) == ("class", 2)
    assert data["tick"] == film.outline.levels["class"][2] > 0
    assert main(["export", str(FIGURE_2), "-o", str(path := tmp_path / "run.html")]) == 0
    assert film_data(path.read_text("utf-8"))["tick"] == 0


def test_tau_can_be_pasted_back():
    doc = Document.from_graph(nx.path_graph(["Art, old", 'a "b"', "c d", "e"]))
    assert read_order(exported("tau", doc), doc.names, "τ") == [u for p in doc.layers for u in p]


def test_a_png_names_the_vertices_whose_letters_no_font_has(tmp_path, capsys):
    rare = "\U00013000\U00018b00"  # a hieroglyph, and a sign of the Khitan script
    assert not svg.missing_letters(["Zoë σ"])
    (source := tmp_path / "graph.json").write_text(write_graph(nx.path_graph([rare, "ë"])), "utf-8")
    assert main(["export", str(source), "-o", str(tmp_path / "out.png")]) == 0
    assert f"all the letters of {rare}, so the PNG shows empty boxes" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["handout", "worksheet", "beamer"])
def test_long_names_stay_on_the_page(tmp_path, name):
    names = ["W" * 130, "Seminar on many things " * 7, "org_example_" * 14, "Жук" * 9, "M" * 45]
    graph = nx.complete_graph(names[:3])
    graph.add_edges_from([names[::3], names[3:]])
    graph.name = "timetable_" * 20
    (tmp_path / "out.tex").write_text(exported(name, Document.from_graph(graph)), "utf-8")
    command = [program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "out.tex"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace", check=True)
    overhangs = re.findall(r"Overfull \\[hv]box \(([\d.]+)pt", log.stdout)
    assert max(map(float, overhangs), default=0) < 5
