"""Each example against a definition that shares no code with the engine or the search."""

import re
from itertools import combinations, pairwise, permutations

import networkx as nx
import pytest

from cclex.features.sandbox.examples import PROPERTIES, search
from cclex.features.sandbox.examples.run_property import SmallRun
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from cclex.ui.page_list import Page
from tests.support.apps import open_page, reloaded, session_of
from tests.support.oracles import fewest_paths, naive_lexdfs, naive_lexdfs_plus, umbrellas
from tests.ui.test_pages import in_menu, press, texts

# In each graph here, σ is the alphabetical order.


def rounds(G):
    """Each class as in τ, with the vertices before it and the labels when it is formed."""
    tau, done = naive_lexdfs_plus(G, sorted(G)), []
    while rest := tau[len(done) :]:
        label = {
            v: sum(u > v and u not in G[v] for u in G) + sum(u in G[v] for u in done) for v in rest
        }
        members = [v for v in rest if label[v] == min(label.values())]
        yield members, done, label
        done = done + members


def double_splits(G):
    for members, done, _ in rounds(G):
        for k, pivot in enumerate(done):
            split = {
                frozenset(G[u]) & frozenset(done[k + 1 :])
                for u, v in permutations(members, 2)
                if pivot in G[u]
                and pivot not in G[v]
                and all((p in G[u]) == (p in G[v]) for p in done[k + 1 :])
            }
            if len(split) > 1:
                yield (pivot,)


def reversed_by_a_queue(G):
    for members, done, _ in rounds(G):
        queued = sorted(members, key=lambda v: [p not in G[v] for p in done])
        yield from (
            (u, v) for u, v in combinations(members, 2) if queued.index(u) > queued.index(v)
        )


def overtakings(G):
    labels = [label for _, _, label in rounds(G)]
    for old, new in pairwise(labels):
        yield from ((u, v) for u, v in permutations(new, 2) if old[u] < old[v] and new[u] > new[v])


def ties_with_consequences(G):
    tau = naive_lexdfs_plus(G, sorted(G))
    for members, done, _ in rounds(G):
        end = len(done) + len(members)
        for u, v in combinations(members, 2):
            if all((p in G[u]) == (p in G[v]) for p in done):
                ties = [{u: v, v: u}.get(w, w) for w in sorted(G, reverse=True)]
                by_class = [w for each, _, _ in rounds(G) for w in ties if w in each]
                if naive_lexdfs(G, by_class)[end:] != tau[end:]:
                    yield u, v


def needless_paths(G):
    left, ends = set(G), []
    while left:
        left.remove(v := max(left))
        while near := left.intersection(G[v]):
            left.remove(v := max(near))
        ends.append(v)
    return [(v,) for v in ends[:-1]] if len(ends) > fewest_paths(G) else []


DEFINITIONS = {
    "double-split": double_splits,
    "stack-order": reversed_by_a_queue,
    "label-overtakes": overtakings,
    "ties-matter": ties_with_consequences,
    "too-many-paths": needless_paths,
}


@pytest.mark.parametrize("name", PROPERTIES)
def test_examples_differ_have_the_property_and_lose_it_with_any_vertex(name):
    wanted, definition, seen = PROPERTIES[name], DEFINITIONS[name], []
    for seed in range(3):
        doc = search.find(wanted, seed, seen)
        assert doc.graph_key not in seen[-1:]
        seen.append(doc.graph_key)
        G = doc.to_graph()
        assert G.graph["sigma"] == sorted(G) and not list(umbrellas(G, sorted(G)))
        assert nx.is_connected(G) and len(G) <= 9
        sentence = wanted.look(SmallRun(doc.adjacency)).sentence
        named = tuple(re.findall(r"\b[a-j]\b", sentence.partition(".")[0]))
        assert named in set(definition(G))
        for v in G:
            assert not list(definition(nx.restricted_view(G, [v], []).copy()))


def test_an_example_opens_at_its_step_and_another_is_offered_there():
    app = press(in_menu(open_page(Page.GRAPH)), PROPERTIES["double-split"].title)
    app.switch_page(Page.WALKTHROUGH.script).run()
    session, keys = session_of(app), set()
    for _ in range(2):
        film = Walkthrough(session.doc)
        step = film.index_at(*session.cursor)
        assert "2 sub-classes" in next(film.frames("step", step, step + 1)).words.sentence
        assert "Look at pivot" in texts(app)
        keys.add(session.doc.graph_key)
        press(app, "Another")
    assert len(keys) == 2 and "Look at pivot" in texts(reloaded(app))
    session.set_plus(False)
    assert "Look at pivot" not in texts(app.run())


def test_too_many_paths_opens_where_the_path_on_sigma_is_stuck():
    app = press(in_menu(open_page(Page.GRAPH)), PROPERTIES["too-many-paths"].title)
    session = session_of(app)
    assert session.page == Page.APPLICATIONS and "has to start a new path" in texts(app)
    assert session.place == {"show": "contrast", "step": "3"} and session.doc.n == 3
