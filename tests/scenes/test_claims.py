"""Each fact that a sentence states about a graph is checked against it, on random graphs."""

import random
import re
from itertools import combinations

import networkx as nx
import pytest

from cclex.features.applications.page import FILMS
from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.judge.small_cases import random_case
from cclex.scenes.marked_text import plain, vertices_in
from cclex.scenes.walkthrough.run_step import run_steps
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.films import all_frames

RNG = random.Random(3)
CASES = [random_case(RNG.randint(2, 13), RNG.uniform(0.05, 0.5), RNG) for _ in range(60)]
DOCS = [Document("", tuple(range(n)), edges, tuple(range(n))) for n, edges in CASES]
V, SOME = r"⟦(\d+)⟧", r"((?:⟦\d+⟧(?:, | and )?)+)"


def above(doc, u):
    return {w for w in range(u + 1, doc.n) if w not in doc.neighbours[u]}


def layers(doc):
    """The poset's, peeled from the top."""
    left, found = set(range(doc.n)), []
    while left:
        found.append({u for u in left if not above(doc, u) & left})
        left -= found[-1]
    return found


def claims(doc, state):
    near, classes = doc.neighbours, layers(doc)
    layer = {u: i for i, members in enumerate(classes, 1) for u in members}

    def later(u):
        return {w for w in near[u] if layer[w] > layer[u]}

    return {
        rf"{V} has (\d+) vertices after it in σ and is adjacent to (\w+) of them, "
        r".* = (\d+)\.": lambda u, right, k, label: (
            (right, k, label)
            == (doc.n - 1 - u, sum(w > u for w in near[u]) or "none", len(above(doc, u)))
        ),
        rf"{V} has 1 vertex after it in σ and is (not|adjacent) ": lambda u, word: (
            u == doc.n - 2 and (word == "adjacent") == (u + 1 in near[u])
        ),
        rf"label is (\d+).* class P_\{{(\d+)\}} = \{{{SOME}\}}": lambda label, i, members: (
            set(members) == classes[i - 1] and label == sum(map(len, classes[: i - 1]))
        ),
        rf"Visiting {V} raises the labels of its unvisited neighbours {SOME} by": lambda u, moved: (
            set(moved) == later(u)
        ),
        rf"Visiting {V} raises the label of its unvisited neighbour {V} by": lambda u, w: (
            w in later(u)
        ),
        rf"Pivot {V} does not split the class \({SOME}\)": lambda u, whole: (
            set(whole) == classes[state.refining - 1] <= near[u]
        ),
        rf"Pivot {V} does not split the sub-class \({SOME}\)": lambda u, part: (
            set(part) == near[u] & classes[state.refining - 1]
            and tuple(part) in [other.vertices for other in state.parts]
        ),
        rf"Pivot {V} does not split any .* neighbours in this class, {SOME},": lambda u, here: (
            all(len({w in near[u] for w in part.vertices}) == 1 for part in state.parts)
            and set(here) == near[u] & classes[state.refining - 1]
        ),
        rf"Pivot {V} splits .*: its neighbours? {SOME} moves? to the front": lambda u, moved: (
            set(moved) <= near[u]
        ),
        rf"{V} is adjacent to {SOME} in the class P_\{{(\d+)\}}, "
        "so it is pushed": lambda u, there, i: set(there) == near[u] & classes[i - 1],
        rf"{V} has neighbours in (\d+) later classes": lambda u, k: (
            k == len({layer[w] for w in later(u)})
        ),
        rf"Pivot {V} is popped from the top of .*S_\{{(\d+)\}}.* (\d+) piv": lambda u, i, k: (
            k == sum(bool(near[w] & classes[i - 1]) for w in state.tau[: state.tau.index(u)])
        ),
    }


def parsed(text):
    return vertices_in(text) if "⟦" in text else int(text) if text.isdecimal() else text


def test_the_walkthrough_tells_the_truth():
    seen = set()
    for doc in DOCS:
        film = Walkthrough(doc)
        ticks = film.outline.levels["step"]
        steps = run_steps(doc, film.replay, "step", ticks, 0, len(ticks))
        for run_step, frame in zip(steps, all_frames(film, "step"), strict=True):
            for pattern, holds in (known := claims(doc, run_step.state)).items():
                if found := re.search(pattern, frame.words.sentence):
                    seen.add(pattern)
                    assert holds(*map(parsed, found.groups())), frame.words.sentence
    assert seen == set(known)


def test_the_reasons_hold_between_classes():
    for doc in DOCS:
        film = Walkthrough(doc)
        for tick in (t for t, event in enumerate(film.events) if event.kind == "class"):
            state = film.replay.state_at(tick)
            waiting = set(range(doc.n)) - state.layer_of.keys()
            for u in waiting:
                assert state.label[u] == len(state.layer_of) + len(above(doc, u) & waiting)
                assert all(state.label[u] > state.label[w] for w in above(doc, u) & waiting)
        tau = film.final_state().tau
        assert all(tau.index(w) < tau.index(u) for u in tau for w in above(doc, u))


@pytest.mark.parametrize(
    ("name", "pattern", "holds"),
    [
        ("paths", rf"From {V} the path goes on to {V}", lambda G, u, w: w in G[u]),
        (
            "paths",
            r"falls into (\d+) components, so .* − (\d+) =",
            lambda G, k, s: any(
                nx.number_connected_components(nx.restricted_view(G, S, [])) == k
                for S in combinations(G, s)
            ),
        ),
        ("matching", rf"{V} is matched with {V}", lambda G, u, w: w in G[u]),
        (
            "matching",
            r"matching has (\d+) edge",
            lambda G, k: k == len(nx.max_weight_matching(G, True)),
        ),
        (
            "cliques",
            rf"{SOME} are all adjacent",
            lambda G, members: all(w in G[u] for u, w in combinations(members, 2)),
        ),
        ("independent", rf"{V} is not adjacent to {V}", lambda G, u, w: w not in G[u]),
        (
            "independent",
            r"independent set has (\d+)",
            lambda G, k: k == max(map(len, nx.find_cliques(nx.complement(G)))),
        ),
    ],
)
def test_the_other_films_do(name, pattern, holds):
    checked = 0
    for doc in DOCS:
        film = FILMS[name][1](doc)
        for frame in all_frames(film):
            if found := re.search(pattern, frame.words.sentence):
                checked += 1
                assert holds(doc.to_graph(), *map(parsed, found.groups())), frame.words.sentence
    assert checked


def test_the_samples_keep_their_promises():
    last = Walkthrough(samples()["many-splits"]).final_state().layers[-1]
    assert [len(part.vertices) for part in last.rounds[-1].parts] == [1] * 7 and len(
        last.rounds
    ) == 3
    doc = samples()["disconnected"]
    component = {
        u: k for k, part in enumerate(nx.connected_components(doc.to_graph())) for u in part
    }
    entered = set()
    for layer in Walkthrough(doc).final_state().layers:
        assert (component[doc.names[layer.tau[0]]] in entered) == bool(layer.rounds)
        entered.add(component[doc.names[layer.tau[0]]])
    film = Walkthrough(doc := samples()["latest-pivot"])
    assert plain(
        film.frame("class", len(film.outline.levels["class"]) - 1).strip, doc.names
    ).endswith("u v | b a")
