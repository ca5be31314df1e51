"""What the sandbox shows after an edit, against the definitions."""

import json
import random
import re
from collections import Counter
from itertools import combinations

import networkx as nx

from cclex.features.sandbox.page.edit_desk import EditDesk, blank
from cclex.features.sandbox.preview import partners, preview, view
from cclex.graph import repairs
from cclex.graph.edit_requests import apply
from cclex.graph.samples import samples
from cclex.player.payload import dumps
from cclex.ui.session import Session
from cclex.ui.workspace import Workspace
from tests.graph.test_edits import random_edit
from tests.support import oracles

PAPER = samples()["figure-2"]


def graph_of(shown):
    names = shown["names"]
    G = nx.empty_graph(names)
    G.add_edges_from((names[u], names[v]) for u, v in shown["graph"]["lines"])
    return G


def named(shown, vertices):
    return [shown["names"][v] for v in vertices]


def check_verdict(shown, G):
    kind, sigma = shown["verdict"]["kind"], named(shown, shown["sigma"])
    assert (kind != "no") == oracles.is_cocomparability(G)
    if kind == "no":
        witness = named(shown, shown["witness"])
        assert not oracles.is_cocomparability(G.subgraph(witness))
    elif kind == "umbrella":
        a, b, c = named(shown, shown["umbrella"])
        assert (a, b, c) in oracles.umbrellas(G, sigma)
        assert f"from {a} to {c} passes over {b}," in shown["verdict"]["text"]
    else:
        assert not oracles.umbrellas(G, sigma)
    assert (shown["run"] is not None) == (kind == "yes")


def check_run(shown, G):
    """The labels, classes and splits that are shown must lead to the τ that is shown."""
    run, sigma = shown["run"], named(shown, shown["sigma"])
    label = dict(zip(shown["names"], run["labels"], strict=True))
    assert label == {v: sum(u not in G[v] for u in sigma[i + 1 :]) for i, v in enumerate(sigma)}
    parts = [named(shown, members) for members in run["classes"]]
    for members, lowest in zip(parts, run["class_labels"], strict=True):
        assert min(label.values()) == lowest
        assert set(members) == {v for v in label if label[v] == lowest}
        label = {v: k + sum(u in G[v] for u in members) for v, k in label.items() if k != lowest}
    tau = named(shown, run["tau"])
    assert not oracles.umbrellas(G, tau)
    assert not oracles.four_point_violations(G, tau)
    for split in run["splits"]:
        near = G[shown["names"][split["pivot"]]]
        for halves in split["parts"]:
            front, back = (named(shown, half) for half in halves)
            k = [set(part) for part in parts].index({*front, *back})
            assert front == [v for v in parts[k] if v in near]
            assert back == [v for v in parts[k] if v not in near]
            parts[k : k + 1] = [front, back]
    assert [v for part in parts for v in part] == tau


def check_sentence(old, shown, seen):
    sentence, before, G = shown["change"]["sentence"], graph_of(old), graph_of(shown)

    def says(pattern):
        found = re.search(pattern, sentence)
        seen[pattern] += found is not None
        return found

    if renamed := says(r"Renamed (\S+) to (\S+)\.( |$)"):
        assert nx.utils.graphs_equal(nx.relabel_nodes(before, {renamed[1]: renamed[2]}), G)
        return
    for verb, lacking, having in (("Added", before, G), ("Removed", G, before)):
        vertex, edge = says(rf"{verb} the vertex (\S+)\."), says(rf"{verb} the edge (\S+)–(\S+)\.")
        assert set(having) - set(lacking) == ({vertex[1]} if vertex else set())
        extra = [{*pair} for pair in having.subgraph(lacking).edges if not lacking.has_edge(*pair)]
        assert extra == ([{edge[1], edge[2]}] if edge else [])
    if says("The old σ would have an umbrella"):
        assert oracles.umbrellas(G, named(old, old["sigma"]))
    if not (old["run"] and shown["run"]):
        assert "τ" not in sentence
        return
    if says("τ is unchanged"):
        assert named(old, old["run"]["tau"]) == named(shown, shown["run"]["tau"])
    for pattern, was, now in (
        (r"(?:In σ,|umbrella, so) (.*?) moved", old["sigma"], shown["sigma"]),
        (r"In τ, (.*?) moved", old["run"]["tau"], shown["run"]["tau"]),
    ):
        was, now = (
            [v for v in order if v in G and v in before]
            for order in (named(old, was), named(shown, now))
        )
        moved = says(pattern)
        assert bool(moved) == (was != now)
        if moved and "vertices" not in moved[1]:
            listed = re.split(", | and ", moved[1])
            assert [v for v in was if v not in listed] == [v for v in now if v not in listed]


def test_all_that_is_shown_after_400_random_edits_is_true():
    chance, seen, doc = random.Random(7), Counter(), PAPER
    for k in range(400):
        doc = PAPER if k % 10 == 0 else blank() if k % 50 == 31 else doc
        edit = random_edit(doc, chance)
        old, shown = view(doc), json.loads(dumps(preview(doc, edit)))
        check_verdict(shown, graph_of(shown))
        if shown["run"]:
            check_run(shown, graph_of(shown))
        check_sentence(old, shown, seen)
        seen[shown["verdict"]["kind"]] += 1
        doc = apply(doc, edit)
    assert len(seen) == 12
    assert all(seen.values()), seen


def test_each_partner_is_marked_with_what_its_edge_would_do():
    marks = Counter()
    for u, v in combinations(PAPER.names, 2):
        shown = preview(PAPER, {"edit": "edge", "names": [u, v]})
        is_kept = shown["sigma"] == PAPER.sigma
        mark = "no" if shown["run"] is None else "keeps" if is_kept else "mends"
        assert partners(PAPER, u)[v] == mark
        marks[mark] += 1
    assert marks == {"keeps": 26, "mends": 3, "no": 26}


def test_data_keeps_its_own_picture_until_its_last_vertex_is_gone():
    for name, kind in {
        "timetable": "intervals",
        "permutation": "permutation",
        "house": "poset",
    }.items():
        doc = samples()[name]
        while doc.n:
            edit = {"edit": "remove", "names": doc.names[:1]}
            assert preview(doc, edit)["data"]["kind"] == kind
            doc = apply(doc, edit)


def test_a_samples_note_about_its_run_goes_when_the_run_may_differ():
    assert view(PAPER)["notes"] == [PAPER.note]
    for kind in ("sigma", "ties", "rename"):
        assert not preview(PAPER, {"edit": kind, "names": ["d"], "place": 2, "name": "x"})["notes"]


def test_a_repair_is_marked_in_the_picture():
    hole = samples()["hole"]
    core, completed = repairs.keep_subgraph(hole), repairs.add_edges(hole)
    picture = view(core)["graph"]
    assert len(picture["spots"]) + len(picture["ghosts"]) == hole.n
    assert len(picture["lines"]) + len(picture["ghostLines"]) == len(hole.edges)
    assert set(view(completed)["graph"]["dashed"]) == set(completed.edges) - set(hole.edges)


def test_an_edit_is_made_once_and_only_to_the_graph_that_it_was_meant_for():
    session = Session(Workspace.of(PAPER))
    desk = EditDesk(session)
    first = json.loads(desk.state())
    edit = {"edit": "edge", "names": ["e", "g"], "id": 1}
    desk.answer({"trial": edit})
    assert session.doc is PAPER
    for _ in range(2):
        reply = json.loads(desk.answer({"edits": [edit], "on": first["mark"]}))
        assert (reply["error"], len(session.doc.edges)) == ("", 17)
    assert reply["state"]["camera"] == first["camera"]
    session.open(hole := samples()["hole"])
    late = {"edits": [{"edit": "add", "x": 0, "y": 0, "id": 2}], "on": reply["state"]["mark"]}
    reply = json.loads(desk.answer(late))
    assert "replaced" in reply["error"]
    assert session.doc is hole
    assert reply["state"]["camera"] != first["camera"]
