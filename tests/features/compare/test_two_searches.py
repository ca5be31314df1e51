"""Two searches side by side, against partitions that are worked out from the definitions."""

import random
import re
from itertools import groupby, product

import networkx as nx
import pytest

from benchmarks.shapes import band
from cclex.exports.export_registry import EXPORTS, ExportedStep
from cclex.features.compare import cost_plot, search_links, search_sentences
from cclex.features.compare.moving_partition import TITLES, SearchRun, tie_order
from cclex.features.compare.two_searches import TwoSearches
from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.scenes.marked_text import plain, vertices_in
from cclex.scenes.scene import ROOMY_ROOMS
from tests.support import oracles
from tests.support.films import all_frames, check_scene

GRAPHS = [nx.gnp_random_graph(3 + seed % 7, 0.3 + seed % 5 / 10, seed) for seed in range(40)]
CASES = [
    (G, Document.from_graph(G), random.Random(seed).choice([None, *G]))
    for seed, G in enumerate(GRAPHS)
]


def rank(G, run, u, visited):
    """How the search ranks u. The largest is the best."""
    numbers = [k for k, w in enumerate(visited, 1) if G.has_edge(u, w)]
    if run.name == "cclexdfs":
        k = run.class_of[u]
        is_refined = all(w in visited for w in G if run.class_of[w] < k)
        earlier = [i for i in numbers if run.class_of[visited[i - 1]] < k]
        return [-k, *(earlier[::-1] if is_refined else [])]
    numbers = numbers[::-1] if "dfs" in run.name else [-k for k in numbers]
    return numbers if "lex" in run.name else numbers[:1]


def partition(G, run, ties, i):
    ranks = {u: rank(G, run, u, run.order[:i]) for u in ties if u not in run.order[:i]}
    best_first = sorted(ranks, key=ranks.get, reverse=True)
    return tuple(tuple(part) for _, part in groupby(best_first, ranks.get))


@pytest.mark.parametrize("name", TITLES)
def test_the_parts_the_moves_and_their_sentences_follow_the_definitions(name):
    total = 0
    for G, doc, start in CASES:
        if name not in search_links.searches_for(doc):
            continue
        run = SearchRun(doc, name, ties := tie_order(doc, start))
        parts = [partition(G, run, ties, i) for i in range(len(G) + 1)]
        assert run.parts == parts and run.order == [each[0][0] for each in parts[:-1]]
        assert "lexdfs" not in name or not oracles.four_point_violations(G, run.order)
        assert name == "cclexdfs" or start in (None, run.order[0])
        for i, moves in enumerate(run.moves, 1):
            old, new = ({u: k for k, p in enumerate(parts[j]) for u in p} for j in (i - 1, i))
            passed = {u: {w for w in new if old[w] < old[u] and new[w] > new[u]} for u in new}
            passed = {u: others for u, others in passed.items() if others}
            assert {move.vertex: set(move.passed) for move in moves.passing} == passed
            splits = sum(len({new[u] for u in part if u in new}) > 1 for part in parts[i - 1])
            assert moves.splits == splits
            said, visited = search_sentences.moves(run, i), run.order[i - 1]
            named = vertices_in(said)
            assert ("way to the front" in said) == bool(passed)
            if "it passes" in said:
                assert list(passed) == named[:1] and G.has_edge(*named[:2])
                count = len(passed[named[0]])
                assert set(named[2:]) == passed[named[0]] or f"passes {count} vertices" in said
            elif passed:
                assert set(named[:-1]) <= set(passed) <= set(G[visited])
            elif re.search("nothing|no visited vertex", said):
                assert not splits and list(new) == list(old)[1:]
            elif name == "dfs":
                assert set(parts[i][0]) == set(G[visited]) & set(new)
            elif name == "cclexdfs":
                members = run.class_after(i)
                pivots = [w for w in run.order[:i][::-1] if set(G[w]) & set(members)]
                assert splits and named == pivots[: len(named)]
            else:
                assert f"splits {splits} part" in said
            total += len(passed)
            assert run.passes[i] - run.passes[i - 1] == len(passed)
    assert bool(total) == (name in ("dfs", "lexdfs"))


def test_the_film_stops_at_the_first_difference_and_gives_the_true_reasons():
    reasons = set()
    for k, (G, doc, start) in enumerate(CASES):
        pairs = list(product(search_links.searches_for(doc), repeat=2))
        for pair in random.Random(k).sample(pairs, 8):
            film = TwoSearches(doc, *pair, start)
            left, right = film.runs
            assert bool(film.outline.stops) == (left.order != right.order)
            result = film.slide(len(film.steps) - 2).words.sentence
            assert ("the same ordering" in result) == (left.order == right.order)
            assert re.findall(r"made (\d+)", result) == [str(run.passes[-1]) for run in film.runs]
            for stop in film.outline.stops:
                i, said = film.steps[stop].visited, film.slide(stop).words.sentence
                visited = left.order[:i]
                assert visited == right.order[:i] and left.order[i] != right.order[i]
                for run, other, text in zip(
                    film.runs, (right, left), said.split(". "), strict=True
                ):
                    u, w = run.order[i], other.order[i]
                    reasons.add(reason := re.search("latest|earliest|tie order|class", text)[0])
                    assert vertices_in(text)[0] == u
                    if reason == "tie order":
                        assert rank(G, run, u, visited) == rank(G, run, w, visited)
                        assert film.ties.index(u) < film.ties.index(w)
                    elif reason == "class":
                        assert run.class_of[u] < run.class_of[w]
                        assert all(G.has_edge(x, u) == G.has_edge(x, w) for x in visited)
                    else:
                        telling = [x for x in visited if G.has_edge(x, u) != G.has_edge(x, w)]
                        decider = telling[-1 if reason == "latest" else 0]
                        assert vertices_in(text)[1] == decider and G.has_edge(decider, u)
    assert len(reasons) == 4


def test_each_picture_holds_both_partitions_and_each_visit_names_its_ties():
    for G, doc, start in CASES[::3]:
        film = TwoSearches(doc, start=start)
        for (kind, i), frame in zip(film.steps[:-1], all_frames(film), strict=False):
            check_scene(scene := frame.picture(ROOMY_ROOMS["panel"]))
            assert scene[1:3] == ROOMY_ROOMS["panel"]
            for key, run in zip("lr", film.runs, strict=True):
                chips = sorted((m.y, m.x, m.vertex) for m in scene.marks if m.key[:2] == f"{key}:")
                parts = partition(G, run, film.ties, i - (kind == "visit"))
                waiting = [u for part in parts for u in part if u not in run.order[:i]]
                assert [u for _, _, u in chips if u in run.order[i:]] == waiting
            if kind == "visit":
                tied = frame.words.sentence.partition("ties with")[2]
                assert set(vertices_in(tied)) == set(parts[0][1:]) or "several" in tied


def test_a_run_without_a_passing_move_names_a_start_that_has_one():
    advised = 0
    for _, doc, start in CASES:
        if not (film := TwoSearches(doc, start=start)).runs[1].passes[-1]:
            good = [
                u for u in range(doc.n) if SearchRun(doc, "lexdfs", tie_order(doc, u)).passes[-1]
            ]
            named = vertices_in(film.slide(len(film.steps) - 2).words.sentence)
            assert set(named) <= set(good) and bool(named) == bool(good)
            advised += len(named)
    assert advised


def test_on_the_papers_graph_b_passes_c_and_a():
    film = TwoSearches(doc := samples()["figure-2"], "cclexdfs")
    said = [plain(frame.words.sentence, doc.names) for frame in all_frames(film)]
    assert any(re.search("b is adjacent to ., so it passes c and a", text) for text in said)
    assert film.runs[0].order == film.runs[1].order


@pytest.mark.parametrize("G", [band(200), nx.cycle_graph(60), nx.empty_graph(1), nx.Graph()])
def test_any_graph_fits_every_room(G):
    film = TwoSearches(Document.from_graph(G), "dfs", "lexbfs")
    last = len(film.steps) - 1
    for index, room in product({0, last // 2, max(0, last - 1), last}, ROOMY_ROOMS.values()):
        check_scene(scene := film.slide(index).picture(room))
        assert room.width < 560 or scene[1:3] == room


def test_the_plot_counts_the_users_graph_and_only_the_linear_searches_level_off():
    counted = TwoSearches(Document.from_graph(nx.cycle_graph(6))).work
    assert counted == (12, {cost_plot.SCAN: 39, cost_plot.SORT: 38, cost_plot.BREADTH: 42})
    middle, large = (cost_plot.growing_graphs()[k] for k in (4, -1))
    for name, operations in large.operations.items():
        growth = operations / large.size / (middle.operations[name] / middle.size)
        assert (growth < 1.1) == (name in (cost_plot.LINEAR, cost_plot.BREADTH)), (name, growth)


def test_links_old_and_new():
    doc = samples()["figure-1"]
    chosen = search_links.Chosen("dfs", "cclexdfs", 3)
    assert search_links.read_link(doc, chosen.link) == chosen
    assert not any(search_links.read_link(doc, show) for show in ("", "0", "dfs", "dfs-x"))
    film = TwoSearches(doc, *search_links.read_lexdfs_link(doc, "0"))
    steps = [film.steps[film.step_of_lexdfs_alone(k)] for k in (0, 4, 7, 8, 9, 99)]
    assert steps == [("start", 0), ("moves", 2), ("visit", 4), ("visit", 5), *[("result", 5)] * 2]


def test_a_passing_move_and_the_plot_can_be_exported():
    film = TwoSearches(samples()["figure-2"])
    ticks = dict(film.outline.chapters)
    for chapter, text in (("First passing move", "1 passing move so far"), ("Cost", "not yours")):
        assert text in EXPORTS["svg"].make(ExportedStep(film, "step", ticks[chapter]))
