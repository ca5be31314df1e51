"""The search and its tasks, on programs run in this process. Oracles follow the definitions."""

import random
from itertools import combinations, pairwise, permutations

import networkx as nx
import pytest

import cclex
from cclex.judge import logged_trace, programs
from cclex.judge.counterexample_search import Effort, Search, case_of
from cclex.judge.programs import Output, RunFailure
from cclex.judge.small_cases import Case
from cclex.judge.tasks import DEFAULT, TASKS
from cclex.run import trace_jsonl
from tests.support import oracles, student

SMALL = Effort(most_vertices=40)


def graph_of(case):
    G = nx.empty_graph(case.n)
    G.add_edges_from(case.edges)
    return G


def printing(lines_of):
    def run(case, seconds, environment=None):
        lines = lines_of(graph_of(case))
        text = "\n".join(" ".join(map(str, line)) for line in lines)
        return Output([v for line in lines for v in line], text, 0.0)

    return run


def searched(task, lines_of, effort=SMALL):
    search = Search(printing(lines_of), TASKS[task], effort)
    return search, search.run()


def labelled_search(G, choose=min, breadth=False):
    labels, order = {v: [] for v in G}, []
    while labels:
        best = max(labels.values())
        order.append(v := choose([u for u in labels if labels[u] == best]))
        del labels[v]
        for u in labels.keys() & G[v]:
            labels[u] = [*labels[u], -len(order)] if breadth else [len(order), *labels[u]]
    return order


def is_lexdfs(G, order):
    return all(
        any(d in G[order[j]] and d not in G[order[k]] for d in order[i + 1 : j])
        for i, j, k in combinations(range(len(order)), 3)
        if order[k] in G[order[i]] and order[j] not in G[order[i]]
    )


def is_umbrella_free(G, order):
    return all(b in G[a] or b in G[c] for a, b, c in combinations(order, 3) if c in G[a])


def is_lexbfs(G, order):
    return not oracles.search_violations(G, order, "lexbfs")


@pytest.mark.parametrize(
    ("task", "oracle"), [("lexdfs", is_lexdfs), ("lexbfs", is_lexbfs), ("order", is_umbrella_free)]
)
def test_a_task_accepts_just_the_orders_of_its_definition(task, oracle):
    for case in (case for case in TASKS[task].cases(0) if case.n <= 5):
        G = graph_of(case)
        for order in map(list, permutations(G)):
            fault = TASKS[task].check(case, order)
            assert (fault is None) == oracle(G, order)
            assert fault is None or oracle(G, fault.expected)


def test_the_lexdfs_task_has_graphs_that_the_others_cannot_take():
    cases = TASKS["lexdfs"].cases(0)
    assert not all(map(TASKS["order"].accepts, cases))
    assert any(case.n > 10 and not nx.is_connected(graph_of(case)) for case in cases)


@pytest.mark.parametrize(
    "choose", [min, lambda tied: tied[len(tied) // 2], random.Random(0).choice]
)
def test_a_general_lexdfs_is_told_so_and_passes_its_own_task(choose):
    cause = cclex.find_counterexample(lambda G, sigma: labelled_search(G, choose)).cause
    assert "--task lexdfs" in cause and "common mistake" not in cause
    assert searched("lexdfs", lambda G: [labelled_search(G, choose)])[1] is None


def test_lexbfs_fails_by_the_4_point_condition():
    _, failure = searched("lexdfs", lambda G: [labelled_search(G, breadth=True)])
    assert failure.phase == "lexdfs" and "4 point condition" in failure.cause
    assert not is_lexdfs(graph_of(case_of(failure)), failure.got)


def test_lexbfs_passes_its_task_with_any_ties_and_a_plain_bfs_fails_on_four_vertices():
    choose = random.Random(0).choice
    assert searched("lexbfs", lambda G: [labelled_search(G, choose, breadth=True)])[1] is None
    _, failure = searched("lexbfs", lambda G: [cclex.search(G, "bfs")])
    G = graph_of(case_of(failure))
    [(a, b, c)] = oracles.search_violations(G, failure.got, "lexbfs")
    assert (failure.phase, failure.vertices) == ("lexbfs", 4) and is_lexbfs(G, failure.expected)
    assert f"before {a} that is adjacent to {b} but not to {c}" in failure.cause


def test_the_order_task_shuffles_the_vertices():
    assert searched("order", lambda G: [cclex.cocomparability_order(G)])[1] is None
    _, failure = searched("order", lambda G: [list(G)])
    assert (failure.phase, failure.vertices) == ("umbrella", 3)


@pytest.mark.parametrize(
    ("cover", "phase"),
    [
        (lambda G: [path[::-1] for path in cclex.minimum_path_cover(G).paths[::-1]], None),
        (lambda G: [[v] for v in G], "minimum"),
        (lambda G: [list(G)], "path"),
        (lambda G: cclex.minimum_path_cover(G).paths[:1], "output"),
    ],
)
def test_a_path_cover_must_be_of_paths_whole_and_minimum(cover, phase):
    _, failure = searched("paths", cover)
    assert (failure and failure.phase) == phase
    if failure:
        G = graph_of(case_of(failure))
        assert failure.got == cover(G)
        assert all(G.has_edge(*pair) for path in failure.expected for pair in pairwise(path))


@pytest.mark.parametrize("task", TASKS)
@pytest.mark.parametrize("cases", [1, 7, 200])
def test_the_number_and_size_of_the_graphs_are_as_asked(task, cases):
    seen = []

    def solve(G):
        seen.append(case := Case(len(G), tuple(G.edges)))
        answer = TASKS[task].solve(case)
        return answer if task == "paths" else [answer]

    search, failure = searched(task, solve, Effort(cases=cases, most_vertices=9))
    assert failure is None and search.cases == len(seen) == cases
    assert 4 < max(case.n for case in seen) <= 9 and all(map(TASKS[task].accepts, seen))


@pytest.mark.parametrize("mistake", ["queue", "behind", "one-cut", "never-raised"])
@pytest.mark.parametrize("ties", ["", "ties-left"])
def test_the_ties_that_a_program_takes_are_found(mistake, ties):
    search, failure = searched(
        DEFAULT, lambda G: [student.lexdfs(len(G), list(G.edges), (mistake, ties))]
    )
    assert search.ties(failure) == (failure.sigma if ties else failure.sigma[::-1])


def test_a_limit_of_size_is_found_and_named():
    def fixed_array(G, sigma):
        return cclex.lexdfs(G, sigma, check=False)[:200]

    assert cclex.find_counterexample(fixed_array) is None
    failure = cclex.find_counterexample(fixed_array, max_vertices=400)
    assert failure.vertices == 201 and "Size is the likely cause" in failure.cause


def test_a_timeout_on_a_large_graph_is_no_failure_and_is_waited_for_once():
    right, waits = programs.function(cclex.lexdfs), []

    def slow(case, seconds, environment=None):
        if case.n <= 150:
            return right(case, seconds)
        waits.append(case.n)
        return RunFailure("timeout", "It was cut off.")

    search = Search(slow, TASKS[DEFAULT], Effort())
    assert search.run() is None and len(waits) == 1 and max(search.too_slow) == 100_000


PATH = Case(3, ((1, 0), (1, 2)))
TRACE = trace_jsonl.dumps(cclex.trace(nx.path_graph(3))).encode()


@pytest.mark.parametrize(
    ("data", "said", "opens"),
    [
        (TRACE, "Correct:", True),
        (TRACE[:-12], "as far as it goes", True),
        (TRACE.replace(b'"tau":[2,1,0]', b'"tau":[0,1,2]'), "the first that is wrong", True),
        (TRACE.replace(b"[[0,1],[1,2]]", b"[[0,1]]"), "another input", False),
        (b"pivot 3\n", "cannot be read", False),
        (b"", "Flush", False),
    ],
    ids=["right", "cut off", "wrong", "another graph", "no trace", "empty"],
)
def test_whatever_is_logged_gets_a_verdict(data, said, opens):
    trace = logged_trace.judged(data, PATH)
    assert said in trace.verdict and trace.opens == opens
