"""One panel of a step as a figure."""

import io
import re
import subprocess
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from PIL import Image

from cclex.cli import main
from cclex.errors import CclexError
from cclex.exports import svg, tikz
from cclex.exports.export_registry import EXPORTS, ExportedStep
from cclex.exports.panel_layout import placed_panel
from cclex.features.applications.problems import APPLICATIONS
from cclex.formats import read_graph
from cclex.graph import repairs
from cclex.graph.document import Document
from cclex.scenes.film import Table
from cclex.scenes.marked_text import v
from cclex.scenes.verdicts.graph_changes import provenance
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.machine import FIGURE_2, program

PANELS = ["graph", "picture", "table"]
HOSTILE = ["</svg>", "x_1 & 50%", "\\d{", 'Zoë "ą" <|>', "[a]--~^#$", "Seminar on many things " * 3]
PAPER = Walkthrough(Document.from_graph(read_graph(FIGURE_2)))
NAMED = Walkthrough(Document.from_graph(nx.path_graph(HOSTILE)))
DOCUMENT = r"""\documentclass{article}
\usepackage{tikz}
\pagestyle{empty}
\newcommand{\vertex}{mine}
\definecolor{ink}{rgb}{1,0,0}
\begin{document}
FIGURES
\vertex\extractcolorspec{ink}\spec\ifdefined\atmost leak\fi\ifdefined\foreign leak\fi
\ifcsname\string\color@plainFill\endcsname leak\fi
\typeout{After: \spec, \fontname\font.}
\end{document}
"""


def figure(film, panel, kind="svg", step=None, theme="light", view=0):
    shot = ExportedStep.at(film, "step", step, theme)._replace(panel=panel, view=view)
    EXPORTS[kind].check(shot)
    return EXPORTS[kind].make(shot)


def texts(drawing):
    nodes = ElementTree.fromstring(drawing).findall(".//{*}text")
    return ["".join(node.itertext()) for node in nodes]


@pytest.mark.parametrize(("film", "step"), [(PAPER, 20), (PAPER, 38), (NAMED, 9)])
def test_a_panel_is_cropped_closely_and_nothing_is_cut_off(film, step):
    for panel in PANELS:
        drawing = figure(film, panel, step=step)
        ink = np.array(Image.open(io.BytesIO(svg.to_png(drawing))).convert("L")) < 250
        for axis in (0, 1):
            inked, size = np.flatnonzero(ink.any(axis=axis)), ink.shape[1 - axis]
            assert 0 < inked[0] < inked[-1] < size - 1 and np.ptp(inked) > 0.78 * size, panel


def test_each_panel_and_each_view_is_its_own_figure():
    assert sorted(texts(figure(PAPER, "graph", step=38))) == list("abcdefghijk")
    assert "((d, f)(e))" in texts(figure(PAPER, "table"))
    assert len({figure(PAPER, "graph", view=view) for view in range(4)}) == 4


def test_the_key_explains_the_short_names_of_the_panel_and_no_others():
    frame = NAMED.frame("step", 0)
    frame.table = Table("Table", ("Vertex",), (100,), ((v(1),),))
    shown = texts(svg.to_svg(NAMED.doc, placed_panel(NAMED, frame, "table")))
    assert [name for name in HOSTILE if name in shown] == ["x_1 & 50%"]
    for view in range(4):
        shown = "".join(texts(figure(NAMED, "graph", view=view))).replace(" ", "")
        assert all(name.replace(" ", "") in shown for name in HOSTILE)


def test_a_table_with_only_some_of_its_rows_says_so():
    frame = PAPER.frame("step", 0)
    frame.table = Table("Visits", ("i",), (100,), (), 99).with_rows(100, lambda k: (str(k),))
    drawing = svg.to_svg(PAPER.doc, placed_panel(PAPER, frame, "table"))
    assert "Rows 41 to 100 of 100" in texts(drawing)
    film = Walkthrough(Document.from_graph(nx.empty_graph(12)))
    assert "Only 5 of the 12 classes are shown." in texts(figure(film, "table"))
    formed = film.index_at("step", film.outline.chapters[3].tick) - 3
    assert "The earlier classes are not shown." in texts(figure(film, "table", step=formed))
    assert "shown" not in figure(PAPER, "table") + figure(PAPER, "table", step=20)


def test_any_film_has_figures():
    for application in APPLICATIONS:
        film = application.film(NAMED.doc)
        assert texts(figure(film, "picture")) and "tikzpicture" in figure(film, "graph", "tikz")


def test_every_panel_of_a_repaired_graph_says_so():
    doc = repairs.keep_subgraph(Document.from_graph(nx.cycle_graph("abcde")))
    for panel in PANELS:
        assert provenance(doc) in " ".join(texts(figure(Walkthrough(doc), panel)))


def test_a_missing_panel_and_a_figure_too_large_for_tex_are_refused(monkeypatch):
    frame = PAPER.frame("step", 0)
    frame.table = None
    with pytest.raises(CclexError, match="This step has no table"):
        placed_panel(PAPER, frame, "table")
    monkeypatch.setattr(tikz, "MAX_SHAPES", 20)
    with pytest.raises(CclexError, match="takes up to 20"):
        figure(PAPER, "graph", "tikz")


def test_the_command_writes_a_panel_or_names_the_cause(tmp_path, capsys):
    def export(name, *flags):
        return main(["export", str(FIGURE_2), "-o", str(tmp_path / name), "--panel", *flags])

    assert export("a.svg", "table", "--step", "0") == export("a.tex", "graph") == 2
    said = capsys.readouterr().err
    assert "no rows at this step" in said and ".svg, .png, .tikz" in said
    assert not list(tmp_path.iterdir())
    assert export("a.png", "graph", "--dark") == 0
    image = Image.open(tmp_path / "a.png").convert("RGB")
    assert image.width <= 900 and image.getpixel((0, 0)) == (14, 17, 23)


def test_a_paper_can_input_several_figures_and_keeps_its_own_definitions(tmp_path):
    figures = [figure(PAPER, "picture", "tikz", 38, "dark"), figure(PAPER, "table", "tikz")]
    figures.append(figure(NAMED, "graph", "tikz"))
    for k, text in enumerate(figures):
        (tmp_path / f"{k}.tikz").write_text(text, "utf-8")
    inputs = "".join(f"\\input{{{k}.tikz}}\n\n" for k in range(len(figures)))
    (tmp_path / "paper.tex").write_text(DOCUMENT.replace("FIGURES", inputs))
    command = [program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    log = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace").stdout
    assert "After: {rgb}{1,0,0}, cmr10." in log and not re.search("Overfull|Warning", log), log
    command = [program("pdftotext"), "-layout", tmp_path / "paper.pdf", "-"]
    text = "".join(subprocess.check_output(command, encoding="utf-8").split())
    assert "((d,f)(e))" in text and text.endswith("mine")
    assert [name for name in HOSTILE if name.replace(" ", "") not in text] == []
