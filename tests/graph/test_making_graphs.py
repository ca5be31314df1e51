from dataclasses import replace

import networkx as nx
import pytest

from cclex.errors import CclexError
from cclex.formats import read_bytes, write_graph
from cclex.graph import editing
from cclex.graph.document import Document
from cclex.graph.generators import FAMILIES, generate
from cclex.graph.samples import samples
from cclex.run.recording import record
from tests.support import oracles

PAPER = samples()["figure-2"]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("density", [0, 0.1, 0.5, 0.8, 1])
def test_a_generated_graph_has_its_size_its_density_and_no_umbrella(family, density):
    doc = generate(family, 40, density, 3)
    G = doc.to_graph()
    assert len(G) == 40
    assert nx.density(G) == pytest.approx(density, abs=0.04)
    assert not oracles.umbrellas(G, list(G))
    assert family != "interval" or nx.is_chordal(G)
    assert family != "permutation" or oracles.is_cocomparability(nx.complement(G))


@pytest.mark.parametrize("family", FAMILIES)
def test_the_seed_fixes_a_generated_graph(family):
    assert generate(family, 20, 0.3, 1).edges == generate(family, 20, 0.3, 1).edges
    assert generate(family, 20, 0.3, 1).edges != generate(family, 20, 0.3, 2).edges
    assert generate(family, 1, 0.3, 1).n == 1


@pytest.mark.parametrize(
    "doc",
    [
        PAPER,
        replace(PAPER, plus=True),
        replace(generate("trapezoid", 30, 0.3, 1), plus=False, sigma=None),
    ],
)
def test_a_saved_graph_gives_the_same_run_and_drawing(doc):
    again = Document.from_graph(read_bytes(write_graph(doc.to_graph()).encode()).graph)
    assert record(again.problem) == record(doc.problem)
    for before, after in zip(doc.drawing, again.drawing, strict=True):
        assert after == pytest.approx(before, abs=3)


def test_an_edit_keeps_the_positions_sigma_and_ties_of_what_stays():
    doc = editing.remove_vertices(editing.add_vertex(PAPER, "", (9, 9)), [0])
    assert doc.names == list("bcdefghijkl")
    assert doc.drawing == (*PAPER.drawing[1:], (9, 9))
    assert "".join(doc.names[v] for v in doc.ties) == "hkjgidefcbl"
    assert doc.sigma == tuple(range(11))


def test_a_sigma_that_an_edit_spoils_is_mended():
    doc = editing.toggle_edge(Document("", tuple("abc"), (), sigma=(0, 1, 2)), 2, 0)
    assert (doc.edges, doc.sigma, doc.umbrella) == (((0, 2),), (1, 0, 2), None)


def test_a_name_cannot_be_added_twice():
    with pytest.raises(CclexError, match="named a already"):
        editing.add_vertex(PAPER, "a", (0, 0))


def test_each_sample_says_what_to_watch_for():
    assert len(samples()) >= 8
    assert all("Watch" in doc.note for doc in samples().values())
