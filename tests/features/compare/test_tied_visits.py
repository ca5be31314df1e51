"""What Compare says about a visit, against visit lists that are worked out from the definition."""

import networkx as nx

from cclex.features.compare.general_lexdfs import Compare, Numbered
from cclex.graph.document import Document
from cclex.scenes.marked_text import vertices_in


def test_only_a_vertex_without_a_tie_has_the_largest_visit_list():
    graphs = [nx.star_graph(3), nx.complete_graph(40)]
    for graph in graphs + [nx.gnp_random_graph(8, 0.4, seed) for seed in range(10)]:
        film = Compare(Document.from_graph(graph), 0)
        visits = [k for k, event in enumerate(film.events, 1) if isinstance(event, Numbered)]
        for i, u in enumerate(film.order[1:-1], 1):
            lists = {
                w: [k for k in range(i) if graph.has_edge(w, film.order[k])] for w in film.order[i:]
            }
            tied = {w for w in lists if lists[w] == lists[u]}
            sentence = film.slide(visits[i]).words.sentence
            assert ("has the largest" in sentence, " tie " in sentence) == (
                len(tied) == 1,
                len(tied) > 1,
            )
            if sentence.startswith("Vertices"):
                assert set(vertices_in(sentence)) == tied
