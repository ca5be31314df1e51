"""`cclex test` and `find_counterexample`, on an implementation that shares no code with cclex."""

import json
import os
import re
import sys
from dataclasses import replace
from pathlib import Path

import networkx as nx
import pytest

import cclex
from cclex.cli import failure_report, main
from cclex.judge import logged_trace, programs
from cclex.judge.common_mistakes import Mistake
from cclex.judge.counterexample_search import Effort, Search, case_of
from cclex.judge.tasks import TASKS
from tests.judge.test_traces import logged, written
from tests.support import student

FEW = ("--json", "--cases", "30")
LAYER_MISTAKES = {"left", "neighbours", "never-raised", "raised-once", "largest"}


def program(*switches):
    return lambda G, sigma: student.lexdfs(len(G), list(G.edges), switches)


def is_right(G, tau):
    return cclex.lexdfs(G, range(len(G)), ties=tau) == tau


@pytest.mark.parametrize("variant", student.RIGHT)
def test_a_right_program_passes_whatever_its_ties(variant):
    assert cclex.find_counterexample(program(variant)) is None
    failure = cclex.find_counterexample(program(variant), plus=True)
    assert (failure is None) == (variant not in ("ties-left", "ties-random", "unstable"))
    verdict = "gives a tie to" if variant == "ties-left" else "only the ties are wrong"
    assert failure is None or (verdict in failure.cause and "common mistake" not in failure.cause)


@pytest.mark.parametrize("ties", ["", "ties-left", "ties-random"])
@pytest.mark.parametrize("mistake", student.WRONG)
def test_a_mistake_is_caught_shrunk_and_named_truly(mistake, ties):
    failure = cclex.find_counterexample(run := program(mistake, ties))
    G = nx.empty_graph(failure.vertices)
    G.add_edges_from(failure.edges)
    assert run(G, None) == failure.got != failure.expected and is_right(G, failure.expected)
    for v in G:
        smaller = nx.convert_node_labels_to_integers(nx.restricted_view(G, [v], []))
        assert not smaller or is_right(smaller, run(smaller, None))
    layer = {v: i for i, part in enumerate(cclex.trace(G).layers) for v in part}
    keeps_classes = sorted(failure.got, key=layer.get) == failure.got
    assert failure.phase == ("refinement" if keeps_classes else "layers")
    assert keeps_classes or mistake in LAYER_MISTAKES
    assert "Size" not in failure.cause
    is_named = any(known.value in failure.cause for known in Mistake)
    if mistake == "left" and ties == "ties-left":  # which is just what a plain LexDFS prints
        assert "--task lexdfs" in failure.cause and "σ reversed" in failure.cause and not is_named
        return
    assert is_named or student.WRONG[mistake] is None or ties == "ties-random"
    assert not is_named or student.WRONG[mistake] in failure.cause
    if told := re.search(r"is (\d+), which is adjacent to (\d+) and not to (\d+)", failure.cause):
        pivot, near, far = map(int, told.groups())
        assert near in G[pivot] and far not in G[pivot]


@pytest.mark.parametrize(
    ("function", "phase", "vertices", "said"),
    [
        (lambda G, sigma: [v for v in cclex.lexdfs(G) if G[v]], "output", 1, "empty"),
        (lambda G, sigma: None, "output", 1, "returned None"),
        (lambda G, sigma: iter(int, 1), "output", 1, "repeats"),
        (lambda G, sigma: cclex.lexdfs(G) * (1 // (len(G) < 13)), "crash", 13, "ZeroDivisionError"),
    ],
)
def test_a_function_may_fail_in_other_ways(function, phase, vertices, said):
    failure = cclex.find_counterexample(function)
    assert (failure.phase, failure.vertices) == (phase, vertices) and said in repr(failure)


@pytest.fixture
def tested(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(*words, flags=("--json",)):
        status = main(
            ["test", "--max-vertices", "150", *flags, "--", sys.executable, "-SE", *words]
        )
        out = capsys.readouterr().out
        return status, json.loads(out) if "--json" in flags else out

    return run


def test_a_right_command_passes(tested):
    status, result = tested(student.__file__, "unstable")
    assert (status, result["passed"], result["failure"]) == (0, True, None) and result[
        "cases"
    ] > 100


def test_the_printed_command_opens_the_programs_own_answer(tested):
    status, out = tested(student.__file__, "queue", flags=())
    assert status == 1 and "your pivots come off a queue" in out
    assert out.splitlines()[-1] == "  cclex app counterexample.json"
    G = cclex.read_graph("counterexample.json")
    assert G.graph["answer"] == program("queue")(G, None) and "task" not in G.graph


@pytest.mark.parametrize(
    ("code", "phase", "said"),
    [
        ("import sys; sys.exit('out of cheese')", "crash", "out of cheese"),
        ("import os; os.abort()", "crash", "signal"),
        ("while True: print('0 ' * 999)", "output", "cut off"),
        ("print('tau = 0')", "output", "not in the graph: tau"),
        ("print('n is 1'); print(0)", "output", "write it to standard error"),
        ("print(1)", "output", "number them from 1"),
    ],
)
def test_a_command_may_fail_in_other_ways(tested, code, phase, said):
    status, result = tested("-c", code)
    assert (status, result["failure"]["phase"]) == (1, phase) and said in result["failure"]["cause"]
    assert list(result["failure"]) == [
        "vertices",
        "edges",
        "sigma",
        "expected",
        "got",
        "phase",
        "cause",
    ]


@pytest.mark.skipif(not os.path.isdir("/proc"), reason="looks for the child in /proc")
def test_a_hang_is_cut_off_with_its_children(tested, tmp_path):
    code = (
        "import os, time\n"
        "if input() == '1 0': print(0)\n"
        "elif os.fork(): time.sleep(600)\n"
        "else: open('child', 'w').write(str(os.getpid())); time.sleep(600)"
    )
    failure = tested("-c", code, flags=("--json", "--timeout", "2"))[1]["failure"]
    assert (failure["phase"], failure["vertices"]) == ("timeout", 2)
    state = f"/proc/{(tmp_path / 'child').read_text()}/stat"
    assert not os.path.exists(state) or ") Z " in Path(state).read_text()


def test_a_command_that_cannot_start_is_bad_usage(capsys):
    assert main(["test", "--", "no-such-program"]) == 2
    assert "cannot be started" in capsys.readouterr().err


def test_the_manuals_loop_goes_as_it_says(tested, tmp_path):
    manual = Path(__file__).parents[2].joinpath("docs", "testing.md").read_text("utf-8")
    buggy, _ = re.findall(r"```python\n(.*?)```", manual, re.DOTALL)
    assert f"mine.py\n{tested('-c', buggy, flags=())[1]}```" in manual
    assert tested("-c", buggy.replace("pivot in tau", "pivot in reversed(tau)"), flags=FEW)[0] == 0


def with_stacks_of(depth):
    def run(G, sigma):
        tau = []
        for members in cclex.trace(G).layers:
            stack = [pivot for pivot in tau if any(v in G[pivot] for v in members)][:depth]
            tau += sorted(sorted(members), key=lambda v: [v not in G[p] for p in stack[::-1]])
        return tau

    return run


def with_classes_of(size):
    def run(G, sigma):
        return [v for members in cclex.trace(G).layers for v in members[:size]]

    return run


@pytest.mark.parametrize(
    ("limited", "limit", "name"),
    [
        (with_stacks_of, 16, "the depth of the deepest stack"),
        (with_classes_of, 12, "the size of the largest class"),
    ],
)
def test_a_limit_that_a_small_graph_exceeds_is_named(limited, limit, name):
    cause = cclex.find_counterexample(limited(limit)).cause
    assert f"{name} is {limit + 1}. Your program passed on every graph tried in which that" in cause
    assert f"that is at most {limit}," in cause


@pytest.mark.parametrize(
    ("task", "text", "is_hinted"),
    [
        ("cclexdfs", "0 0", False),
        ("cclexdfs", "0 -1", False),
        ("cclexdfs", "0 None", False),
        ("cclexdfs", "0\n0", False),
        ("paths", "0\n0 0", False),
        ("cclexdfs", "1 0\n0", True),
        ("cclexdfs", "0\n-----", True),
        ("paths", "paths: 0", True),
    ],
)
def test_only_debugging_output_is_sent_to_standard_error(task, text, is_hinted):
    words = [int(word) if re.fullmatch(r"-?\d", word) else word for word in text.split()]
    search = Search(
        lambda *_: programs.Output(words, text, 0), TASKS[task], Effort(most_vertices=1)
    )
    hint = failure_report.output_hint(search.run(), search)
    assert ("standard error" in hint) == is_hinted


@pytest.mark.parametrize(("mistake", "differ"), [("raised-once", True), ("queue", False)])
def test_the_trace_is_believed_if_its_phase_is_not_the_outputs(
    mistake, differ, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    search = Search(programs.function(program(mistake)), TASKS["cclexdfs"], Effort())
    failure = replace(search.run(), phase="refinement")
    case = case_of(failure)
    trace = logged_trace.judged(written(case, logged(case, mistake)).encode(), case)
    report = failure_report.save_and_offer(failure, search, ["mine"], trace)
    assert ("the trace to “layers”. Believe the trace" in report) == differ
    assert ("Believe" in report) == differ
