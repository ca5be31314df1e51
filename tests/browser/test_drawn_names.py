"""The names that are painted on a drawing, and the key under it."""

import networkx as nx

from cclex.exports.player_html import to_html
from cclex.graph.document import Document
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.driving import button, linked, part, sandbox_has, until

# From now on, `painted` holds the texts that are painted on the canvas.
WATCH = """canvas => {
    const pen = canvas.getContext("2d"), paint = pen.fillText.bind(pen);
    window.painted = new Set();
    pen.fillText = (text, ...rest) => (painted.add(text), paint(text, ...rest));
}"""
LINES = "key => key.clientHeight / parseFloat(getComputedStyle(key).lineHeight)"


def painted_by_fit(tab):
    tab.locator("canvas.overlay").evaluate(WATCH)
    button(tab, "Fit").click()
    until(tab, "painted.size")
    return set(tab.evaluate("[...painted]"))


def test_the_graph_page_writes_full_names_where_they_fit(visit):
    names = ["Biology", "Chemistry", "Calculus"]
    tab = visit(linked(nx.path_graph(names), "graph"))
    sandbox_has(tab, 3, 2)
    written = tab.locator("[data-part=spots] button").all_inner_texts()
    assert written == ["Bio\nBiology", "Che\nChemistry", "Cal\nCalculus"]  # short name and name


def test_a_crowded_drawing_names_every_vertex_and_its_key_shows_whole_lines(visit, tmp_path):
    G = nx.path_graph([f"Person {k}" for k in range(44)])
    for k, name in enumerate(G):  # tall columns, so that the drawing is small
        G.nodes[name].update(x=5 * (k // 17), y=k % 17)
    G.nodes["Person 43"].update(x=0.8, y=3)  # too near to Person 3 for both to have a chip
    doc = Document.from_graph(G)
    (path := tmp_path / "run.html").write_text(to_html(Walkthrough(doc), ["class"]), "utf-8")
    tab = visit(path.as_uri(), size=(1366, 700))
    button(tab, "drawn").click()
    painted = painted_by_fit(tab)
    assert all(painted & set(pair) for pair in zip(doc.names, doc.short_names, strict=True))
    assert abs(part(tab, "key").evaluate(LINES) - 4) < 0.1
