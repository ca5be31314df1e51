"""What "What if?" says and where it goes, against runs that are worked out from the definitions."""

import random
import re
from itertools import combinations, pairwise

import networkx as nx
import pytest

from cclex.engine import events as ev
from cclex.graph.document import Document
from cclex.scenes.marked_text import plain
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from cclex.ui.session import Session
from cclex.ui.what_if import WhatIf
from cclex.ui.workspace import UNDO_DEPTH, Cursor, Workspace
from tests.support import oracles
from tests.support.graphs import figure_2, incomparability_graph


def session_on(graph):
    return Session(Workspace.of(Document.from_graph(graph)))


def do(session, action, at=None, **more):
    level, tick = at or session.cursor
    command = {"do": action, "film": session.doc.key, "level": level, "tick": tick, **more}
    WhatIf(session).obey(command)
    return WhatIf(session).data()


def edge(session, names, at=None):
    return do(session, "edit", at, edit="edge", names=list(names))


def by_definition(doc):
    """The first labels, the classes, the splits and τ."""
    graph, sigma = nx.Graph(doc.edges), list(doc.problem.sigma)
    graph.add_nodes_from(sigma)
    labels = {v: sum(u not in graph[v] for u in sigma[i + 1 :]) for i, v in enumerate(sigma)}
    height = {}
    for v in reversed(sigma):
        height[v] = 1 + max((h for u, h in height.items() if u not in graph[v]), default=0)
    classes = [{v for v in sigma if height[v] == h} for h in sorted(set(height.values()))]
    tau, splits = list(oracles.naive_lexdfs_plus(graph, sigma)), set()
    for members in classes:
        parts = [frozenset(members)]
        for pivot in reversed(tau[: min(map(tau.index, members))]):
            near = set(graph[pivot])
            splits |= {(pivot, part, part & near) for part in parts if part & near and part - near}
            parts = [half for part in parts for half in (part & near, part - near) if half]
    return {"first label": labels, "the classes": classes, "the splits": splits, "τ": tau}


def steps_of(doc, level):
    """Each step's events, and if it splits something, the sub-classes that it cuts."""
    film, steps = Walkthrough(doc), [()]
    ticks = film.outline.levels[film.level(level)]
    for start, end in pairwise(ticks):
        cut = [
            set(part.vertices)
            for t in range(start, end)
            if isinstance(film.events[t], ev.Split)
            for part in film.replay.state_at(t).parts
            if film.events[t].vertices[0] in part.vertices
        ]
        steps.append((film.events[start:end], cut))
    return ticks, steps


def random_edit(seed):
    rng = random.Random(seed)
    n = rng.randint(4, 10)
    arcs = [pair for pair in combinations(range(n), 2) if rng.random() < 0.3]
    session = session_on(incomparability_graph(n, arcs))
    before, level = session.doc, rng.choice(["class", "step", "pointer"])
    at = Cursor(level, rng.choice(Walkthrough(before).outline.levels[level]))
    if seed % 3:
        data = edge(session, rng.sample(before.names, 2), at)
    else:
        name = before.names[rng.choice(before.problem.sigma[1:])]
        data = do(session, "edit", at, edit="sigma", names=[name], by=-rng.randint(1, 2))
    return session, before, at, data


def test_the_sentence_and_the_first_difference_are_true():
    seen = set()
    for seed in range(150):
        session, before, at, data = random_edit(seed)
        after, said = session.doc, data["summary"]
        graph = nx.Graph(after.edges)
        graph.add_nodes_from(range(after.n))
        is_no = "not a cocomparability graph" in said
        assert is_no == (not oracles.is_cocomparability(graph))
        has_umbrella = any(oracles.umbrellas(graph, list(after.problem.sigma)))
        assert ("σ has an umbrella" in said) == (has_umbrella and not is_no)
        seen.add((is_no, has_umbrella))
        if not has_umbrella:
            old, new = by_definition(before), by_definition(after)
            changed, same = re.split("but not|does not change|$", said.split(" This ")[1])[:2]
            for topic in old:
                differs = old[topic] != new[topic]
                assert (topic in changed, topic in same) == (differs, not differs), (seed, said)
                seen.add((topic, differs))
            assert ("σ" in same) == (before.problem.sigma == after.problem.sigma)
            if place := re.search(r"place (\d+)", changed):
                agree = [u == v for u, v in zip(old["τ"], new["τ"], strict=True)]
                assert agree.index(False) + 1 == int(place[1])
            check_steps(before, after, at, session.cursor, data["steps"]["levels"][at.level])
        do(session, "undo")
        assert (session.doc, session.cursor) == (before, at)
    assert len(seen) == 3 + 8


def check_steps(before, after, at, landed, notes):
    (old_ticks, old), (new_ticks, new) = steps_of(before, at.level), steps_of(after, at.level)
    assert notes["first"] == next(k for k, step in enumerate(new) if step != old[k])
    assert all(step in old for step, c in zip(new, notes["letters"], strict=True) if c in "sS")
    assert set(notes["letters"][: notes["first"]]) == {"s"}
    left, reached = old[old_ticks.index(at.tick)], new[new_ticks.index(landed.tick)]
    if left and isinstance(left[0][0], ev.Labelled) and at.level != "class":
        assert reached[0][0].vertex == left[0][0].vertex
    if left and isinstance(left[0][0], ev.Pushed):
        pushers = {e.pivot for step in new[1:] for e in step[0] if isinstance(e, ev.Pushed)}
        assert left[0][0].pivot not in pushers or reached[0][0].pivot == left[0][0].pivot


@pytest.fixture
def at_a_split():
    """Figure 2, where pivot g splits its class."""
    session = session_on(figure_2())
    film, g = Walkthrough(session.doc), session.doc.names.index("g")
    tick = next(t for t, e in enumerate(film.events, 1) if isinstance(e, ev.Split) and e.pivot == g)
    session.cursor = Cursor("step", film.outline.levels["step"][film.index_at("step", tick)])
    return session


def test_the_step_stays_with_its_pivot_through_flips_and_a_no(at_a_split):
    session, start, first = at_a_split, at_a_split.cursor, at_a_split.doc
    data = edge(session, "eg")
    assert plain(data["summary"], first.names).startswith("The edge e–g is added. This changes")
    after, landed = session.doc, session.cursor
    event = Walkthrough(after).events[landed.tick - 1]
    assert (type(event), first.names[event.pivot]) == (ev.KeptWhole, "g")
    assert (do(session, "flip")["side"], session.doc, session.cursor) == ("before", first, start)
    assert (do(session, "flip")["side"], session.doc, session.cursor) == ("after", after, landed)
    assert "not a cocomparability graph" in edge(session, "ak")["summary"]
    edge(session, "ak")
    assert session.cursor == landed
    assert "nothing differs" in edge(session, "eg")["summary"]
    assert session.cursor == start


def test_a_repeated_call_is_obeyed_once_and_a_bad_one_is_explained(at_a_split):
    session = at_a_split
    commands = [
        {"number": k, "do": "edit", "edit": "edge", "names": list(pair)}
        for k, pair in enumerate(["eg", "ak", "a?"], 1)
    ]
    for count in (1, 1, 3, 2):
        WhatIf(session).receive({"sender": "tab", "commands": commands[:count]})
    assert len(session.history.entries) == 3
    assert "no vertex named ?" in WhatIf(session).data()["error"]


def test_more_edits_than_the_history_holds(at_a_split):
    session = at_a_split
    for _ in range(UNDO_DEPTH + 5):
        data = edge(session, "eg")
    while data["side"]:
        data = do(session, "undo")
    assert data["open"]
    assert not session.history.can_undo


def test_a_change_on_another_page_closes_it(at_a_split):
    edge(at_a_split, "eg")
    at_a_split.undo()
    assert not WhatIf(at_a_split).is_open
