from itertools import combinations, pairwise

import networkx as nx
import pytest
from streamlit.testing.v1 import AppTest

import cclex
from benchmarks.shapes import band, shuffled
from cclex.features.applications.problems.repeated_sweeps import LEXBFS, Sweeps
from cclex.graph.document import Document
from cclex.graph.samples import samples
from tests.support import oracles
from tests.support.machine import ROOT


@pytest.mark.parametrize("seed", range(12))
def test_what_the_film_says_of_lexbfs_plus_is_true(seed):
    G = nx.convert_node_labels_to_integers(shuffled(band(14, seed, 3 + seed), seed))
    film = Sweeps(Document.from_graph(G), LEXBFS)
    for before, after in pairwise(film.orders):
        assert list(after) == cclex.search(G, "lexbfs", ties=before[::-1])
        assert not oracles.umbrellas(G, after)
        assert all(b in G[a] or after.index(b) < after.index(a) for a, b in combinations(before, 2))
    period = cclex.sweeps(G, film.orders[0], "lexbfs").period
    assert film.slide(len(film.orders)).words.sentence.endswith(f"with period {period}.")
    assert "LexBFS⁺" in film.slide(0).words.sentence


@pytest.mark.parametrize("shown", [("sweeps", "lexbfs-sweeps"), ("lexbfs-sweeps", "sweeps")])
def test_a_link_opens_its_search_and_the_switch_changes_the_link(shown):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=60)
    app.query_params.update(g=samples()["figure-1"].link, show=shown[0])
    app.switch_page("pages/applications.py").run()
    assert app.segmented_control(key="problem").value == "sweeps"
    assert app.session_state["session"].place["show"] == shown[0]
    app.segmented_control(key="sweeps-variant").set_value(shown[1]).run()
    assert app.session_state["session"].place["show"] == shown[1] and not app.exception
