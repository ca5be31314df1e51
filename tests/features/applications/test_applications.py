import networkx as nx
import pytest

import cclex
from benchmarks.shapes import band
from cclex.features.applications.joined_paths import Join
from cclex.features.applications.page import FILMS
from cclex.features.applications.problems.longest_path import LongestPath
from cclex.features.applications.problems.matching import Matching
from cclex.features.applications.problems.path_cover import PathCoverFilm
from cclex.graph.document import Document
from cclex.scenes.marked_text import vertices_in
from tests.support.films import DOCS, WIDE, all_frames, check_scene


@pytest.mark.parametrize("name", DOCS)
def test_every_step_has_a_tidy_picture_a_sentence_and_a_reason(name):
    for _, make in FILMS.values():
        film = make(DOCS[name])
        ticks = [tick for _, tick in film.outline.chapters]
        assert ticks == sorted(set(ticks))
        for frame in all_frames(film):
            check_scene(frame.picture(WIDE))
            assert (
                frame.words.sentence.endswith((".", "?")) and frame.words.term and frame.words.why
            )
            assert {run.track for run in frame.highlights.runs} <= set(film.outline.tracks)


def test_the_last_step_draws_the_librarys_answer_on_the_graph():
    G = nx.disjoint_union(band(60, width=6), nx.star_graph(4))
    doc, cover = Document.from_graph(G), cclex.minimum_path_cover(G)
    *_, last = all_frames(PathCoverFilm(doc))
    edges = [edge for path in cover.paths for edge in nx.utils.pairwise(path)]
    assert list(last.highlights.all_edges()) == edges
    assert {v for v in G if last.highlights.role(v) == "alert"} == set(cover.separator) != set()
    *_, last = all_frames(Matching(doc))
    assert list(last.highlights.all_edges()) == cclex.maximum_matching(G)
    for name in ("independent", "cliques"):
        *_, last = all_frames(FILMS[name][1](doc))
        lit = {v for v in G if last.highlights.role(v) == "counted"}
        assert lit == set(cclex.maximum_independent_set(G))


@pytest.mark.parametrize("name", ["figure-2", "disconnected", "long names", "star"])
def test_each_step_of_the_longest_path_joins_the_paths_that_it_says(name):
    film = LongestPath(doc := DOCS[name])
    G = nx.empty_graph(doc.n)
    G.add_edges_from(doc.edges)
    joins = [turn.join for turn in film.turns] + [Join.of(film.path, p) for p in film.pieces]
    _, *steps, last = all_frames(film)
    for (before, u, after), frame in zip(joins, steps, strict=True):
        assert nx.is_simple_path(G, [*before, u, *after])
        assert all(film.place[u] < film.place[w] for w in [*before, *after])
        for w in after:
            assert film.place[w] < film.place[before[-1]] and w not in G[before[-1]]
        assert set(vertices_in(frame.words.sentence)) == {u, *before[-1:], *after[:1]}
        if "no neighbour to its right" in frame.words.sentence:
            assert all(film.place[w] < film.place[u] for w in G[u])
    assert list(last.highlights.all_edges()) == list(nx.utils.pairwise(joins[-1].path))
    assert len(film.path) == len(cclex.longest_path(G))
