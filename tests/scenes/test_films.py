import json
import random
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.shapes import band
from cclex.errors import CclexError
from cclex.features.compare.two_searches import TwoSearches
from cclex.features.debugger.debugged_run import DebuggedRun
from cclex.features.debugger.loaded_trace import SavedTrace
from cclex.features.lab.refine_lab import read_exercise
from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.player import payload
from cclex.scenes.pyvis_networks import covers
from cclex.scenes.verdicts.why_no_run import WhyNot
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.films import DOCS, WIDE, all_frames, check_scene
from tests.support.graphs import atlas, posets
from tests.support.machine import ROOT


@pytest.mark.parametrize("name", DOCS)
def test_every_step_has_a_tidy_picture_a_sentence_a_reason_and_a_lit_line(name):
    for film in (Walkthrough(DOCS[name]), TwoSearches(DOCS[name])):
        for frame in all_frames(film):
            check_scene(frame.picture(WIDE))
            assert frame.words.sentence.endswith(".") and frame.words.term and frame.words.why
            assert not frame.line or frame.line in [line[0] for line in frame.listing.lines]


def test_a_frame_is_the_same_however_it_is_reached():
    film = Walkthrough(DOCS["band"])
    for level in film.outline.levels:
        frames = [replace(f, picture=f.picture(WIDE)) for f in all_frames(film, level)]
        for index in random.Random(0).sample(range(len(frames)), 20):
            frame = film.frame(level, index)
            assert replace(frame, picture=frame.picture(WIDE)) == frames[index]


def test_a_chunk_does_not_grow_with_the_graph():
    def largest(n):
        film = Walkthrough(Document.from_graph(band(n)))
        chunks = payload.chunk_count(film, "step")
        return max(
            len(payload.dumps(payload.chunk(film, "step", k * chunks // 9, ["picture/wide"])))
            for k in range(9)
        )

    assert largest(1000) < 1.5 * largest(100)


@given(posets())
def test_the_poset_view_is_the_hasse_diagram(G):
    dag = nx.DiGraph(map(sorted, nx.complement(G).edges))
    doc = Document.from_graph(G)
    assert set(covers(doc.adjacency, range(len(G)))) == set(nx.transitive_reduction(dag).edges)


@pytest.mark.parametrize(("name", "steps"), [("hole", 4), ("asteroidal", 5), ("forcing", 9)])
def test_each_kind_of_refusal_is_explained_step_by_step(name, steps):
    frames = list(all_frames(WhyNot(samples()[name])))
    assert len({frame.words.sentence for frame in frames}) == steps
    for frame in frames:
        check_scene(frame.picture(WIDE))


def test_a_witness_with_long_names_is_drawn_with_room_for_them():
    for G in atlas(False):
        if (
            len((doc := Document.from_graph(nx.relabel_nodes(G, "Mademoiselle {}".format))).witness)
            == 7
        ):
            check_scene(WhyNot(doc).slide(0).picture(WIDE))


@settings(max_examples=250)
@given(st.randoms(use_true_random=True))
def test_any_wrong_trace_can_be_played_or_is_refused_cleanly(rng):
    header, *rows = map(
        json.loads, (ROOT / "tests/samples/trace-v1.jsonl").read_text().splitlines()
    )
    for _ in range(rng.randint(1, 2)):
        k = rng.randrange(len(rows))
        key = rng.choice(list(rows[k]))
        if key == "event":
            rows.insert(rng.choice([k, max(k - 1, 0), rng.randrange(len(rows))]), rows[k])
        elif key == "line":
            del rows[k]
        else:
            old = rows[k][key]
            lists = [old[::-1], old[1:], old + old[:1]] if isinstance(old, list) else None
            rows[k] = rows[k] | {
                key: rng.choice(lists or ("abcdefghijk" if isinstance(old, str) else range(-1, 14)))
            }
    saved = SavedTrace(
        "\n".join(map(json.dumps, [header, *rows])).encode(), "t", samples()["figure-2"]
    )
    film = saved.film()
    assert all(frame.words.sentence and frame.picture(WIDE) for frame in all_frames(film))
    assert not (saved.fault and isinstance(film, DebuggedRun))


@pytest.mark.parametrize(
    ("members", "pivots", "message"),
    [
        ("", "", "class is empty"),
        ("a b a", "", "repeats a"),
        ("a b", "x a", "Line 1: write a pivot, a colon"),
        ("a b", "x: a\n\nx: b", "Line 3: the pivot x is on the stack already"),
        ("a b", "a: b", "the pivot a is in the class"),
        ("a b", "x:", "x has no neighbour"),
    ],
)
def test_the_lab_names_what_is_wrong_with_its_input(members, pivots, message):
    with pytest.raises(CclexError, match=message):
        read_exercise(members, pivots)
