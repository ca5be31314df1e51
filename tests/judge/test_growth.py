"""The verdict on growth, from timings that `python -m benchmarks.growth PATH` recorded."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from cclex.engine.umbrella import find_umbrella
from cclex.judge.growth import measure_growth
from cclex.judge.programs import Output, RunFailure
from cclex.judge.timings import Family, Growth, Timing

LINEAR = ["C++", "C++ TREE_SETS", "Python"]
QUADRATIC = [
    *("C++ SCAN_LABELS", "C++ COUNT_NON_NEIGHBOURS", "C++ SCAN_ADJACENCY"),
    *("Python scan-labels", "Python count-non-neighbours"),
]


def recorded(name):
    lines = Path(__file__).with_name("recorded_timings.jsonl").read_text("utf-8").splitlines()
    data = dict(map(json.loads, lines))[name]
    families = [
        Family(family["name"], [Timing(**timing) for timing in family["timings"]])
        for family in data["families"]
    ]
    return Growth(data["start_up"], families)


def changed(growth, change):
    families = [replace(family, timings=change(family.timings)) for family in growth.families]
    return replace(growth, families=families)


@pytest.mark.parametrize("name", ["C++", "Python"])
def test_a_linear_program_is_called_linear(name):
    growth = recorded(name)
    assert growth.linear is True and growth.summary.startswith("The running time grows about lin")


@pytest.mark.parametrize("name", QUADRATIC)
def test_a_quadratic_program_is_told_with_the_family_and_the_times(name):
    growth = recorded(name)
    family = growth.families[name == "C++ SCAN_ADJACENCY"]
    assert growth.as_json()["linear"] is False
    assert growth.summary.startswith(f"The running time grows about as n² on {family.name}.")
    assert f"n = {family.timings[-1].vertices:,}: " in growth.summary


@pytest.mark.parametrize("name", QUADRATIC)
def test_single_runs_accuse_nobody(name):
    once = changed(recorded(name), lambda ts: [replace(t, seconds=t.seconds[:1]) for t in ts])
    assert once.linear is None and "cannot tell" in once.summary


@pytest.mark.parametrize("factor", [2, 5, 50])
@pytest.mark.parametrize("name", LINEAR)
def test_a_jump_at_the_largest_size_is_no_accusation_however_often_it_repeats(name, factor):
    def jump(timings):
        *rest, last = (replace(timing, seconds=timing.seconds * 3) for timing in timings)
        return [*rest, replace(last, seconds=[factor * s for s in last.seconds])]

    assert changed(recorded(name), jump).linear is not False


def modelled(cost, most=10**9):
    def run(case, seconds, environment=None):
        return RunFailure("crash", "It broke.") if case.n > most else Output([], "", cost(case.n))

    return run


@pytest.mark.parametrize(
    ("cost", "linear"),
    [
        (lambda n: 0.02 + n * 1e-4, True),
        (lambda n: 0.02 + n * n * 2e-8, False),
        (lambda n: 0.5 + n * 1e-6, None),
    ],
)
def test_start_up_is_allowed_for(cost, linear):
    assert measure_growth(modelled(cost), most_vertices=4_000, seconds=600).linear is linear


def test_a_crash_ends_the_timing_with_no_verdict():
    growth = measure_growth(modelled(lambda n: n * 1e-4, most=1_000), most_vertices=2_000)
    assert growth.linear is None and "ended at n = 2,000. It broke." in growth.summary
    assert measure_growth(modelled(float, most=0)).linear is None


@pytest.mark.parametrize("shuffle", [False, True])
def test_the_vertices_are_shuffled_only_if_asked(shuffle):
    seen = []

    def run(case, seconds, environment=None):
        seen.append(find_umbrella(case.adjacency, range(case.n)))
        return Output([], "", 0.0)

    measure_growth(run, most_vertices=200, shuffle_vertices=shuffle)
    assert any(seen) == shuffle


def test_timings_that_cannot_tell_do_not_hint_at_a_slow_program():
    seconds = {12_500: 0.0126, 25_000: 0.0269, 50_000: 0.0964, 100_000: 0.205}
    growth = Growth(0, [Family("paths", [Timing(n, n, [s]) for n, s in seconds.items()])])
    assert growth.linear is None and "16.3 times as long. A busy machine" in growth.summary
    assert "faster than" not in growth.summary
