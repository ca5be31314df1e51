"""The large graphs are what they claim to be, and a failure on one is shrunk to its limit."""

import random

import pytest

from cclex.engine.cclexdfs import cclexdfs
from cclex.engine.umbrella import find_umbrella
from cclex.judge.large_cases import band, deep_stack, hub, large_cases, split_class
from cclex.judge.large_shrinking import shrink_large
from cclex.judge.size_limits import sizes_of
from cclex.judge.small_cases import Case

SPLITS = "the number of sub-classes that one pivot splits"


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    ("make", "size"),
    [(band, 500), (hub, 500), (split_class, 70), (deep_stack, 9)],
)
def test_each_kind_is_a_simple_graph_in_an_umbrella_free_order(make, size, seed):
    case = make(size, random.Random(seed))
    assert len({frozenset(edge) for edge in case.edges if edge[0] != edge[1]}) == len(case.edges)
    assert find_umbrella(case.adjacency, range(case.n)) is None


def test_the_cheap_graphs_pass_the_usual_limits_as_described():
    listed = [large for large in large_cases(0, 2_500) if "1,040" not in large.description]
    sizes = [sizes_of(large.build()) for large in listed]
    assert [large.n for large in listed] == [s["the number of vertices"] for s in sizes]
    most = {name: max(s[name] for s in sizes) for name in sizes[0]}
    assert most.pop(SPLITS) >= 128 and most.pop("the size of the largest class") == 300
    assert most.pop("the number of sub-classes in one class") == 300
    assert most.pop("the number of sub-classes in which one pivot has neighbours") >= 128
    assert most["the depth of the deepest stack"] == 1_156 and min(most.values()) > 1_024
    (path,) = (large for large in listed if "1,100 classes" in large.description)
    assert len(cclexdfs(path.build().adjacency, range(path.n))) == 1_100


@pytest.mark.parametrize("most", [151, 5_000, 100_000, 300_000])
def test_the_largest_graph_is_the_size_asked_for(most):
    assert max(large.n for large in large_cases(0, most)) == most
    assert large_cases(0, 150) == []


def test_a_limit_on_the_vertices_is_found_exactly():
    tried = []

    def attempt(case):
        tried.append(case.n)
        return f"failed on {case.n}" if case.n > 1_000 else None

    shrunk = shrink_large(band(5_000, random.Random(0)), "failed", attempt)
    assert (shrunk.case.n, shrunk.failure, tried[0]) == (1_001, "failed on 1001", 2_500)
    assert "first 1,000 vertices of this graph and fails on the first 1,001" in shrunk.note
    assert "the number of vertices is 1,001, against 1,000" in shrunk.note and len(tried) < 60


def test_a_size_that_passed_elsewhere_is_not_blamed():
    def attempt(case):
        return "failed" if sizes_of(case)[SPLITS] > 16 else None

    rng = random.Random(0)
    shrunk = shrink_large(split_class(80, rng), "failed", attempt, [band(320, rng)])
    assert f"{SPLITS} is 17" in shrunk.note and "number of vertices" not in shrunk.note
    assert all(attempt(shrunk.case.without([v])) is None for v in range(shrunk.case.n))


def test_a_failure_that_needs_no_size_shrinks_to_a_few_vertices():
    def attempt(case):
        return "failed" if any(len(row) > 4 for row in case.adjacency) else None

    shrunk = shrink_large(band(3_000, random.Random(0)), "failed", attempt)
    assert (shrunk.case.n, shrunk.note) == (6, "")


def test_a_run_that_timed_out_is_never_said_to_have_passed():
    def attempt(case):
        if case.n <= 400:
            raise TimeoutError
        return "failed"

    shrunk = shrink_large(Case(900, ()), "failed", attempt)
    assert (shrunk.case.n, shrunk.note) == (401, "")


def test_shrinking_says_when_its_time_ran_out():
    shrunk = shrink_large(Case(900, ()), "failed", lambda case: "failed", seconds=-1)
    assert (shrunk.case.n, shrunk.note) == (900, "Time ran out while shrinking.")


def test_a_program_for_another_task_hears_nothing_of_classes():
    def attempt(case):
        return "failed" if case.n > 200 else None

    note = shrink_large(Case(900, ()), "failed", attempt, has_classes=False).note
    assert "vertices is 201" in note and "classes" not in note


def test_the_counts_are_told_even_if_a_larger_graph_passed_by_luck():
    def attempt(case):
        return "failed" if case.n > 200 else None

    note = shrink_large(Case(900, ()), "failed", attempt, [Case(1_000, ())]).note
    assert "vertices is 201;" in note and "Size is the likely cause" not in note
