"""Each broken rule's trace, sentences and verdict, against the definitions."""

import random
import re
from dataclasses import replace
from functools import cache

import networkx as nx
import pytest

from cclex.engine import events as ev
from cclex.features.compare.broken_rules.broken_run import BrokenRun
from cclex.features.compare.broken_rules.failing_graph import failing_graph
from cclex.features.compare.broken_rules.rules import BY_LINK, RULES
from cclex.features.course.course_html import course_article, course_file
from cclex.features.course.latex.markdown_latex import to_latex
from cclex.features.course.markdown_source import Prose, course_chapters
from cclex.graph.document import Document
from cclex.judge import common_mistakes
from cclex.judge.small_cases import random_case
from cclex.run.recording import record
from cclex.scenes.marked_text import vertices_in
from cclex.scenes.pseudocode import ALGORITHMS
from cclex.ui.page_list import Page
from tests.support import oracles
from tests.support.apps import open_page, reloaded, session_of
from tests.support.films import DOCS, WIDE, all_frames, check_scene

each_rule = pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)


def random_doc(seed):
    rng = random.Random(seed)
    n = rng.randint(1, 11)
    sigma, ties = rng.sample(range(n), n), rng.sample(range(n), n)
    pairs = random_case(n, rng.uniform(0.1, 0.5), rng).edges
    edges = tuple(sorted(tuple(sorted((sigma[u], sigma[w]))) for u, w in pairs))
    return Document("Random", tuple(range(n)), edges, tuple(sigma), tuple(ties), seed % 2 == 0)


@cache
def films(rule):
    return [BrokenRun(random_doc(seed), rule) for seed in range(60)]


def graph_of(doc):
    return nx.from_dict_of_lists(dict(enumerate(doc.adjacency)))


def at(film, tick):
    """The sentence at a tick, the vertices that it names, and the state."""
    index = film.index_at("step", tick)
    sentence = film.frame("step", index).words.sentence
    named = list(dict.fromkeys(vertices_in(sentence)))
    return sentence, named, film.run.replay.state_at(film.ticks[index])


def flat(state):
    return [u for part in state.parts for u in part.vertices]


def numbers(sentence):
    return list(map(int, re.findall(r"\d+", re.sub(r"⟦\d+⟧|_\{\d+\}", "", sentence))))


@each_rule
def test_the_result_is_the_mistakes_and_the_verdict_is_true(rule):
    outcomes = set()
    for film in films(rule):
        problem, G, tau = film.doc.problem, graph_of(film.doc), film.tau
        assert tau == common_mistakes.run(
            problem.adjacency, problem.sigma, problem.ties, rule.mistake
        )
        right = common_mistakes.run(problem.adjacency, problem.sigma, problem.ties)
        last = film.frame("step", len(film.ticks))
        named = vertices_in(last.words.sentence)
        if violations := oracles.four_point_violations(G, tau):
            a, c, b = named[:3]
            assert (a, b, c) in violations
            assert set(last.highlights.vertices) == {a, b, c}
            assert "is not a LexDFS" in last.words.sentence
            assert "is not a LexDFS" in film.summary
        elif tau == right:
            assert "the same as in the paper’s run" in last.words.sentence
            assert rule.breaks_lexdfs or nx.density(G) == 1 or len(G) == 1
        else:
            (place,) = numbers(last.words.sentence)
            assert tau[: place - 1] == right[: place - 1]
            assert named == [tau[place - 1], right[place - 1]]
        outcomes.add(bool(violations))
    assert outcomes == {False, rule.breaks_lexdfs}


@each_rule
def test_the_departure_is_the_first_and_is_told_truly(rule):
    for film in films(rule):
        doc, G, tau = film.doc, graph_of(film.doc), film.tau
        right = list(record(doc.problem).events)
        if not film.departure:
            assert film.events == right
            continue
        tick = film.departure.tick
        assert film.events[: tick - 1] == right[: tick - 1]
        assert film.stops[0] == min(film.stops) == film.ticks[film.index_at("step", tick)]
        assert "first departs" in film.frame("step", film.index_at("step", tick)).words.term
        sentence, state = film.departure.sentence, at(film, tick)[2]
        u, *others = dict.fromkeys(vertices_in(sentence))
        layer = {w: i for i, part in enumerate(doc.layers, 1) for w in part}
        sigma = list(doc.sigma)
        if rule.name == "queue":
            members = set(doc.layers[state.refining - 1])
            pivots = [w for w in state.tau if members & set(G[w])]
            assert [u, *others] == [pivots[0], pivots[-1]]
        elif rule.name == "out-of-place":
            passing, passed = others
            before = flat(film.run.replay.state_at(tick - 1))
            assert passing in G[u]
            assert before.index(passed) < before.index(passing)
            assert flat(state).index(passing) < flat(state).index(passed)
        elif rule.name == "push-order":
            assert state.pi.index(u) < state.pi.index(others[0])
            assert tau.index(others[0]) < tau.index(u)
            assert layer[u] == layer[others[0]]
        elif rule.name == "next-class":
            assert all(w in G[u] and layer[w] > layer[u] + 1 for w in others)
        elif rule.name == "never-raised":
            (w,) = others
            assert w in G[u]
            assert w not in state.layer_of
            assert f"P_{{{state.layer_of[u]}}}" in sentence
            assert numbers(sentence) == [state.label[w] + 1, state.label[w]]
        else:
            sides = sigma[: sigma.index(u)], sigma[sigma.index(u) + 1 :]
            assert numbers(sentence) == [sum(w not in G[u] for w in side) for side in sides]


@each_rule
def test_the_step_that_spoils_tau_is_told_truly(rule):
    for film in (film for film in films(rule) if film.triple):
        (a, b, c), G, tau = film.triple, graph_of(film.doc), film.tau
        _, named, state = at(film, film.spoiling.tick)
        assert named[-3:] == [b, c, a]
        assert a == [w for w in tau[: tau.index(b)] if (b in G[w]) != (c in G[w])][-1]
        if rule.name == "never-raised":
            assert {a, b} <= state.layer_of.keys()
            assert state.label[c] > state.label[b]
            continue
        assert flat(state).index(b) < flat(state).index(c)
        layer = state.layer(state.refining)
        used = [r.entry.pivot for r in layer.rounds]
        if rule.name == "next-class":
            assert all((b in G[w]) == (c in G[w]) for w in used)
            continue
        old = named[0]
        assert old == used[-1]
        assert (b in G[old], c in G[old]) == (True, False)
        assert tau.index(old) < tau.index(a)
        assert a in (used if rule.name == "out-of-place" else [e.pivot for e in layer.stack])


@each_rule
def test_the_ordinary_steps_are_true_of_the_variant(rule):
    for film in films(rule)[:15]:
        G, sigma = graph_of(film.doc), list(film.doc.sigma)
        for tick, frame in zip(film.ticks[1:], list(all_frames(film))[1:], strict=False):
            event, sentence = film.events[tick - 1], frame.words.sentence
            state = film.run.replay.state_at(tick)
            if tick in film.stops:
                continue
            if isinstance(event, ev.Labelled) and rule.name == "left":
                before = sigma[: sigma.index(event.vertex)]
                near = sum(w in G[event.vertex] for w in before)
                assert numbers(sentence)[-3:] == [len(before), near, len(before) - near]
            elif isinstance(event, ev.ClassFormed):
                assert all(label > event.label for label in state.bins)
            elif isinstance(event, ev.Refined):
                assert flat(state) == list(event.vertices)
            elif isinstance(event, ev.Popped):
                stack = film.run.replay.state_at(tick - 1).layer(event.layer).stack
                assert stack[-1].pivot == event.pivot
            elif "front of the whole class" in sentence:
                near = [w for w in flat(state) if w in G[event.pivot]]
                assert flat(state)[: len(near)] == near == vertices_in(sentence)[1 : len(near) + 1]


@each_rule
def test_the_small_graph_shows_the_fault_and_every_frame_can_be_drawn(rule):
    small = BrokenRun(failing_graph(rule), rule)
    assert small.doc.n <= 7
    assert not oracles.umbrellas(graph_of(small.doc), small.doc.sigma)
    assert small.shows_the_fault
    empty = replace(small.doc, vertices=(), edges=(), sigma=())
    long_names = BrokenRun(DOCS["long names"], rule)
    frames = [all_frames(small), all_frames(BrokenRun(empty, rule))]
    frames += [long_names.frames("step", k, k + 1) for k in range(0, len(long_names.ticks), 23)]
    for frame in (frame for some in frames for frame in some):
        check_scene(scene := frame.picture(WIDE))
        marked = [number for number, _, text in frame.listing.lines if text.startswith("✗")]
        is_changed = frame.listing.title.startswith(ALGORITHMS[rule.line[0]].title)
        assert marked == ([rule.line[1]] if is_changed else [])
        if rule.name == "queue" and not frame.alert and "does no harm" not in frame.words.sentence:
            shown = [scene.title, frame.words.term, *(mark.text for mark in scene.marks)]
            assert not re.search("stack|popped|top first", " ".join(shown))


def test_the_course_links_to_every_rule_but_only_in_the_app():
    assert sorted(re.findall(r'href="compare\?show=(.*?)"', course_article().html)) == sorted(
        BY_LINK
    )
    assert 'href="compare' not in course_file().replace('href^="compare', "")
    prose = [b.node for c in course_chapters() for b in c.blocks if isinstance(b, Prose)]
    assert "you can try a queue on your own graph." in to_latex(prose)


def test_a_link_keeps_the_graph_and_undo_returns_from_the_small_one():
    app = open_page(Page.LESSON)
    session = session_of(app)
    own = session.doc
    session.follow_link(Page.COMPARE, "broken-push-order")
    assert not app.run().exception
    app.switch_page(Page.COMPARE.script).run()
    assert app.selectbox(key="broken rule").value == "broken-push-order"
    assert session.doc is own
    next(b for b in app.button if b.label.startswith("Find a small graph")).click().run()
    assert any("not a LexDFS ordering" in text.value for text in app.text)
    app = reloaded(app)
    next(b for b in app.button if b.label == "Undo").click().run()
    assert session_of(app).doc.key == own.key
