from dataclasses import replace

import pytest
from hypothesis import given

import cclex
from benchmarks.shapes import band, shuffled
from cclex.engine import events as ev
from cclex.engine.linked_partition import LinkedPartition
from cclex.run import invariants, operation_counts, trace_queries
from cclex.run.indexed_graph import Indexed
from cclex.run.invariants import Invariant
from cclex.run.recording import EVENT_TYPES, Problem, record
from cclex.run.replay import Replay, ReplayError, State
from tests.support import oracles
from tests.support.graphs import PAPER_TIES, any_graphs, figure_2, posets

PAPER = cclex.trace(figure_2(), ties=PAPER_TIES)
a, b, c, d, e, f, g, h, i, j, k = range(11)


def step_of(event):
    return PAPER.events.index(event) + 1


def tampered(old, new):
    """The paper's trace with one event changed, as far as it still replays."""
    trace = replace(PAPER, events=tuple(new if event == old else event for event in PAPER.events))
    assert trace != PAPER
    state = State(len(trace.vertices))
    for done, event in enumerate(trace.events):
        try:
            state.apply(event)
        except ReplayError:
            return replace(trace, events=trace.events[:done])
    return trace


def test_figure_2_has_every_kind_of_event():
    assert {event.kind for event in PAPER.events} == set(EVENT_TYPES)


def test_a_jump_to_any_step_gives_the_state_of_playing_up_to_it():
    trace = cclex.trace(band(120))
    replay, state = Replay(State(120), trace.events), State(120)
    assert replay.state_at(len(trace.events)).tau == trace.tau
    assert len(trace.events) > 3 * replay.spacing
    for step, event in enumerate(trace.events, 1):
        state.apply(event)
        if step % (replay.spacing // 4) in (0, 1):
            assert replay.state_at(step) == state


@given(posets())
def test_the_replayed_pointers_are_the_engines_own(G):
    chains, state, load = [], State(len(G)), LinkedPartition.load

    def compare(event):
        state.apply(event)
        if isinstance(event, ev.Pulled | ev.Split | ev.KeptWhole):
            assert [v for part in state.parts for v in part.vertices] == chains[-1].order()
            for part in state.parts:
                for q in (chains[-1].owner[v] for v in part.vertices):
                    assert (q.first, q.last, q.current) == (
                        part.vertices[0],
                        part.vertices[-1],
                        part.current,
                    )

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            LinkedPartition,
            "load",
            lambda chain, members: (chains.append(chain), load(chain, members)),
        )
        Indexed(G).problem(None, None).run(compare)
    assert state.finished


@given(posets())
def test_a_right_run_breaks_no_invariant_and_stays_within_the_bound(G):
    trace = cclex.trace(G, ties=list(shuffled(G)))
    assert not invariants.check(trace)
    assert (
        sum(operation_counts.by_phase(trace).values())
        <= 8 * len(G) + operation_counts.BOUND * G.number_of_edges()
    )


@given(any_graphs())
def test_a_run_breaks_an_invariant_exactly_when_sigma_has_an_umbrella(G):
    trace = record(Problem.of(list(G), Indexed(G).adjacency, range(len(G))))
    assert bool(invariants.check(trace)) == bool(oracles.umbrellas(G, list(G)))


@pytest.mark.parametrize(
    ("old", "new", "invariant", "vertices"),
    [
        (ev.Labelled(e, 5), ev.Labelled(e, 3), Invariant.LEMMA_1, (e, g)),
        (ev.ClassFormed(1, 0, (h, k)), ev.ClassFormed(1, 0, (h, j, k)), Invariant.LEMMA_2, (j, k)),
        (ev.ClassFormed(1, 0, (h, k)), ev.ClassFormed(1, 0, (h,)), Invariant.LEMMA_2, (k,)),
        (ev.ClassFormed(1, 0, (h, k)), ev.ClassFormed(1, 0, (h, j, k)), Invariant.LEMMA_3, (j, k)),
        (ev.Split(g, (d, f)), ev.Split(g, (e,)), Invariant.IN_PLACE, (e, d)),
        (ev.Refined(4, (f, d, e)), ev.Refined(4, (f, e, d)), Invariant.IN_PLACE, (e, d)),
    ],
)
def test_a_wrong_event_fails_its_check_at_its_step(old, new, invariant, vertices):
    found = {failure.invariant: failure for failure in invariants.check(tampered(old, new))}
    assert (found[invariant].step, found[invariant].vertices) == (step_of(old), vertices)


def test_a_wrong_bin_move_is_caught_when_the_next_class_forms():
    step = step_of(ev.ClassFormed(2, 2, (j,)))
    low = invariants.check(tampered(ev.BinMoved(j, h, 2), ev.BinMoved(j, h, 1)))
    assert low[0] == (Invariant.SMALLEST_LABEL, step, (j,), (1, 2))
    high = invariants.check(tampered(ev.BinMoved(j, h, 2), ev.BinMoved(j, h, 3)))
    assert (high[0].invariant, high[0].step, high[0].vertices[1]) == (Invariant.LEMMA_1, step, j)


def test_lemma_4_fails_for_a_run_that_does_not_reverse_sigma():
    trace = tampered(PAPER.events[0], ev.OrderTaken(tuple(reversed(range(11)))))
    found = {failure.invariant: failure for failure in invariants.check(trace)}
    assert found[Invariant.LEMMA_4][1:3] == (step_of(ev.Refined(1, (h, k))), (h, g))


def test_the_final_checks_fail_after_an_umbrella_in_sigma():
    sigma = (a, b, c, d, e, f, k, g, h, i, j)
    trace = record(Problem.of(PAPER.vertices, PAPER.problem.adjacency, sigma, PAPER.problem.ties))
    violation = tuple(map(trace.vertices.index, cclex.find_lexdfs_violation(figure_2(), trace.tau)))
    assert invariants.check(trace) == [
        (Invariant.LEMMA_1, 7, (f, k), (3, 3)),
        (Invariant.UMBRELLA_FREE, 64, (h, g, k), ()),
        (Invariant.FOUR_POINT, 64, violation, ()),
    ]


@pytest.mark.parametrize(
    ("u", "v", "cause", "first", "event"),
    [
        (a, j, "layers", j, ev.ClassFormed(2, 2, (j,))),
        (e, d, "pivot", d, ev.Split(g, (d, f))),
        (d, f, "pivot", f, ev.Split(h, (f,))),
        (a, c, "ties", c, ev.ClassesOrdered((h, k, j, g, i, d, e, f, c, a, b))),
    ],
)
def test_why_one_vertex_precedes_another(u, v, cause, first, event):
    assert trace_queries.precedence(PAPER.events, u, v) == (
        cause,
        first,
        u + v - first,
        step_of(event),
    )


def test_a_vertexs_story():
    kinds = [PAPER.events[step - 1].kind for step in trace_queries.story(PAPER.events, d)]
    assert kinds == ["label", "bin_move", "class", "pull", "split", "refined", "push", "pop"]


def test_conditions_pick_by_kind_vertex_class_and_line():
    def picked(need_all, **parts):
        return [
            PAPER.events[s - 1]
            for s in trace_queries.Condition(**parts).steps(PAPER.events, need_all)
        ]

    assert picked(True, kinds=["split"], classes=[4]) == [ev.Split(g, (d, f)), ev.Split(h, (f,))]
    assert picked(True, vertices=[k], lines=[(2, 4)]) == [ev.Labelled(k, 0)]
    assert [event.kind for event in picked(False, kinds=["bins"], lines=[(5, 9)])] == [
        "bins",
        "done",
    ]
