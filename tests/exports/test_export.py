"""`cclex export`. The HTML file is played in tests/browser."""

import csv
import io
import re
import subprocess
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from PIL import Image

from benchmarks.shapes import band
from cclex.cli import main
from cclex.exports import latex_documents, latex_text, player_html
from cclex.exports.svg import to_png
from cclex.features.homework.exercise_sheets import exercise_sheets
from cclex.features.homework.exercises import exercise
from cclex.formats import write_graph
from cclex.judge import common_mistakes
from cclex.scenes.citation import CITATION
from cclex.scenes.graph_views import classes_of
from cclex.scenes.marked_text import row
from tests.support.graphs import EDGE_CASES
from tests.support.machine import FIGURE_2, program

NAMES = ["</script>", "x_1 & 50%", "\\d{", "Zoë", "=1+1", "[a]--~^#$"]
STYLES = {"handout": [], "worksheet": ["--worksheet"], "beamer": ["--beamer", "--detail", "class"]}


@pytest.fixture
def export(tmp_path):
    def run(graph, name, *flags, status=0):
        source = FIGURE_2 if graph is None else tmp_path / "graph.json"
        if graph is not None:
            source.write_text(write_graph(graph), "utf-8")
        assert main(["export", str(source), "-o", str(tmp_path / name), *flags]) == status
        return tmp_path / name

    return run


def compiled(path, engine="pdflatex"):
    """The text of each page, without its white space."""
    command = [program(engine), "-interaction=nonstopmode", "-halt-on-error", path.name]
    run = subprocess.run(command, cwd=path.parent, capture_output=True, errors="replace")
    assert run.returncode == 0, run.stdout[-1500:]
    assert "Overfull \\vbox" not in run.stdout
    pdf = [program("pdftotext"), "-layout", path.with_suffix(".pdf"), "-"]
    pages = subprocess.run(pdf, capture_output=True, encoding="utf-8", check=True).stdout
    return ["".join(page.split()) for page in pages.split("\f")[:-1]]


def test_the_handout_has_the_papers_labels_tables_and_the_refinement_figures(export):
    first, second = compiled(export(None, "out.tex"))
    assert "#(j)=#(j)+1=2" in first and "((d,f)(e))" in first and "τ=hkjigfdebca" in first
    assert "σ:abcdefghijk#:77745330210" in first
    assert second.count("thesplitatpointerc") == 4 and "PivotgonP4" in second


def test_the_worksheet_is_blank_and_its_key_is_not(export):
    front, back, key = compiled(export(None, "out.tex", "--worksheet"))
    assert "Name:" in front and "Smallestlabel" in front and "aspushed(toplast)" in back
    assert not re.search(r"P[3-9]|\(\(d,f\)|hk", front + back)
    assert key.startswith("Answerkey") and "{d,e,f}h,gg((d,f)(e))" in key
    assert all("".join(CITATION.split()) in page for page in (front, back, key))


def test_an_exercise_sheet_has_two_sides_and_shares_a_code_but_no_seed_with_its_key(tmp_path):
    target = tmp_path / "a.tex"
    assert main(["exercise", "--seed", "471108", "--count", "3", "-o", str(target)]) == 0
    pages, keys = compiled(target), compiled(tmp_path / "a-key.tex")
    assert (len(pages), len(keys)) == (6, 3) and not re.search(r"P[3-9]|Answer", "".join(pages))
    codes = [re.search(r"Sheet\d-[A-Z]{4}", key)[0] for key in keys]
    assert all(codes[k // 2] in page and "Name:" in page for k, page in enumerate(pages))
    seeds = [re.search(r"Exercise(\d+):", key)[1] for key in keys]
    assert seeds[0] == "471108" and not any(seed in target.read_text("utf-8") for seed in seeds)


def test_the_worksheet_of_a_saved_exercise_keeps_the_seed_for_its_key(export):
    source = export(exercise(471108).to_graph(), "out.tex", "--worksheet").read_text("utf-8")
    sheet, key = source.split("Answer key")
    assert "471108" not in sheet and "471108" in key


def test_a_key_writes_each_stack_as_practice_asks_for_it():
    for doc in map(exercise, range(3)):
        key = exercise_sheets([doc])[1]
        for i in range(1, len(doc.layers)):
            stack = common_mistakes.stack_of(doc.adjacency, classes_of(doc), doc.layers[:i])
            assert f"\\}} & {latex_text.rich(row(stack) or '∅', doc.short_names)} & " in key


def test_a_graph_too_dense_for_arcs_gets_its_neighbours_listed(export):
    front = compiled(export(nx.complete_graph("abcdefghij"), "out.tex", "--worksheet"))[0]
    lists = re.findall(r"\d([a-j])((?:[a-j],){8}[a-j])", front)
    assert [set(u + others) for u, others in lists] == [set("abcdefghij,")] * 10


def test_right_to_left_names_keep_their_places_in_a_png(export):
    graph = nx.empty_graph(["ו", "שששש"])
    svg = export(graph, "out.svg").read_text()
    strip = re.search(r"<text[^>]*><tspan>τ:.*?</text>", svg)[0].replace("τ:", "")
    image = Image.open(io.BytesIO(to_png(svg[: svg.index("<g")] + strip + "</svg>"))).convert("L")
    inked = np.flatnonzero((np.array(image) < 128).any(axis=0))
    space = inked[np.diff(inked).argmax()]
    assert space - inked[0] > 3 * (inked[-1] - space) / 2  # τ starts with the wide name


def test_an_export_carries_the_key_to_its_tags(export):
    graph = nx.path_graph(["Budget review", "Design critique", "Hiring panel"])
    svg = export(graph, "out.svg", "--step", "9").read_text()
    for style in STYLES.values():
        text = "".join(compiled(export(graph, "out.tex", *style)))
        assert all(f">{name}<" in svg for name in graph)
        assert all(entry in text for entry in ("BRBudgetreview", "HPHiringpanel"))


def test_the_slides_have_a_frame_for_each_step(export):
    assert export(None, "out.tex", "--beamer").read_text().count(r"\begin{frame}") == 51
    pages = compiled(export(None, "out.tex", *STYLES["beamer"]))
    assert len(pages) == 16 and "τ=hkjigfdebca" in pages[-1] and "Mouatadid" in pages[0]


@pytest.mark.parametrize("style", STYLES)
def test_names_stay_text_in_latex(export, style, capsys):
    graph = nx.path_graph(NAMES)
    graph.graph["name"] = "50% of \\this"
    text = "".join(compiled(export(graph, "out.tex", *STYLES[style])))
    assert [name for name in NAMES if name.replace(" ", "") not in text] == []
    assert "pdflatex" not in capsys.readouterr().err


def test_pdflatex_sets_every_sign_that_gets_no_note(export):
    signs = [c for c in map(chr, range(0x20, 0x2300)) if not latex_text.engine_note([c])]
    graph = nx.path_graph(1)
    graph.graph["name"] = " ".join(signs)
    assert "ŻżŽž" in compiled(export(graph, "out.tex"))[0]


def test_another_script_gets_a_note_and_compiles_with_either_engine(export, capsys):
    path = export(nx.path_graph(["Жук", "b"]), "out.tex")
    assert "pdflatex cannot set Жук" in (note := capsys.readouterr().err) and "lualatex" in note
    assert "[U+0416]" in compiled(path)[0]
    assert "Жук" in compiled(path, "lualatex")[0]


@pytest.mark.parametrize("graph", [EDGE_CASES["empty"], band(70, width=8)], ids=["empty", "70"])
def test_a_worksheet_compiles_for_no_vertices_and_for_many(export, graph):
    assert "Answerkey" in "".join(compiled(export(graph, "out.tex", "--worksheet")))


def test_the_svg_shows_the_chosen_step_with_names_as_text(export):
    root = ElementTree.parse(export(None, "out.svg", "--step", "38")).getroot()
    assert root[0].text.startswith("Pivot g splits the class")
    root = ElementTree.parse(export(nx.path_graph([*NAMES, "\x01"]), "out.svg")).getroot()
    assert set(NAMES) <= {node.text for node in root.iter()}
    assert {node.tag.partition("}")[2] for node in root.iter()} == {
        *("svg", "title", "g", "rect", "path", "text", "tspan")
    }


@pytest.mark.parametrize(("flags", "paper"), [([], (255, 255, 255)), (["--dark"], (14, 17, 23))])
def test_the_png_has_its_theme_and_its_sentence(export, flags, paper):
    image = Image.open(export(None, "out.png", *flags)).convert("RGB")
    assert (image.width, image.getpixel((0, 0))) == (2560, paper)
    assert len(image.crop((40, 40, 600, 90)).getcolors()) > 10


def test_the_csv_has_both_tables_and_no_cell_is_a_formula(export):
    def rows(graph):
        return list(csv.reader(io.StringIO(export(graph, "out.csv").read_text("utf-8-sig"))))

    assert ["P4", "5", "{d, e, f}"] in [row[:3] for row in rows(None)]
    assert ["P3: {g, i}", "h", "h", "((i)(g))", "i, g"] in rows(None)
    cells = [cell for row in rows(nx.path_graph(NAMES)) for cell in row]
    assert "'=1+1" in cells and not any(cell.startswith("=") for cell in cells)


@pytest.mark.parametrize(
    ("graph", "words", "status", "cause"),
    [
        (None, ["out.pdf"], 2, "must end in one of .html, .svg, .png, .tex, .csv"),
        (None, ["out.svg", "--beamer"], 2, "must end in .tex"),
        (None, ["out.svg", "--step", "51"], 2, "has steps 0 to 50"),
        (None, ["nowhere/out.svg"], 2, "cannot be written"),
        (nx.cycle_graph(5), ["out.svg"], 1, "not a cocomparability graph"),
        (nx.path_graph(latex_documents.MAX_VERTICES + 1), ["out.tex"], 2, "up to 300 vertices"),
        (nx.path_graph(90), ["out.tex", "--beamer"], 2, "Choose the level of detail “class”"),
        (nx.path_graph(3001), ["out.html"], 2, "up to 3,000 vertices"),
    ],
)
def test_a_refused_export_names_the_cause_and_writes_nothing(
    export, capsys, graph, words, status, cause
):
    assert not export(graph, *words, status=status).exists()
    assert cause in capsys.readouterr().err


def test_the_graphs_own_file_is_not_written_over(tmp_path):
    (path := tmp_path / "edges.csv").write_text("a,b\nb,c\n")
    assert main(["export", str(path), "-o", str(path)]) == 2
    assert path.read_text() == "a,b\nb,c\n"


def test_a_long_html_export_has_the_detail_asked_for_and_says_what_not(export, capsys, monkeypatch):
    monkeypatch.setattr(player_html, "_UNASKED", 20)
    for flags, most, note in [
        (
            [],
            20_000,
            "leaves out the level of detail “pointer”. To include more, export at the level of "
            "detail “pointer”.\n",
        ),
        (["--detail", "pointer"], 20_000, ""),
        (["--detail", "pointer"], 70, "leaves out the level of detail “pointer”.\n"),
    ]:
        monkeypatch.setattr(player_html, "MAX_FRAMES", most)
        text = export(None, "out.html", *flags).read_text("utf-8")
        assert '"step":' in text and ('"pointer":' in text) == (not note)
        said, _, written = capsys.readouterr().err.rpartition("Wrote ")
        assert written.endswith("out.html.\n")
        assert said.endswith(note) and ("leaves out" in said) == bool(note)
