"""The loop of `cclex test`: what it saves, what it tries first, and the manual's starters."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import cclex
from cclex.cli import counterexample_files as files
from cclex.cli import main
from cclex.judge import programs
from cclex.judge.counterexample_search import Effort, Search, case_of
from cclex.judge.processes import ProcessResult
from cclex.judge.small_cases import Case
from cclex.judge.tasks.finding_tau import FindingTau
from cclex.run import trace_jsonl
from tests.support import student
from tests.support.machine import ROOT

MANUAL = (ROOT / "docs" / "testing.md").read_text("utf-8")
STARTER = re.findall(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1]
CASE = Case(3, ((2, 1), (1, 0)))


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def names():
    return sorted(path.name for path in Path().iterdir())


def run(code, *flags):
    return main(["test", "--max-vertices", "3", *flags, "--", sys.executable, "-SE", "-c", code])


def test_a_failure_replaces_the_last_and_keeps_the_order_of_the_edges():
    files.save(Case(1, ()), {}, {".jsonl": b"older"})
    files.save(CASE, {"answer": [2, "x"]}, {})
    assert names() == ["counterexample.json"] and files.find_saved()[0].case == CASE
    assert cclex.read_graph("counterexample.json").graph["answer"] == [2, "x"]


def test_a_file_that_the_user_wrote_or_changed_is_kept():
    paths = files.save(CASE, {}, {".jsonl": b"ours"})
    paths[".jsonl"].write_text("theirs")
    assert files.save(CASE, {}, {".jsonl": b"ours"})[".jsonl"].name == "counterexample-2.jsonl"
    edited = paths[".json"].read_text().replace('{"id": 0}', '{"id": 0, "x": 1, "y": 1}')
    paths[".json"].write_text(edited)
    for _ in range(2):
        assert files.save(CASE, {}, {})[".json"].name == "counterexample-2.json"
    assert (paths[".json"].read_text(), paths[".jsonl"].read_text()) == (edited, "theirs")


@pytest.mark.parametrize("text", ["", "[1]", '{"graph": 3, "nodes": []}', "[" * 5000])
def test_a_damaged_file_is_passed_over_with_a_note(text, capsys):
    Path("counterexample.json").write_text(text)
    assert run("print('x')") == 1
    assert "counterexample.json was passed over" in capsys.readouterr().out
    assert Path("counterexample.json").read_text() == text


def test_the_saved_graph_goes_first_if_it_suits_the_task(capsys):
    files.save(Case(3, ((0, 2),)), {}, {})
    assert run("print(*range(int(input().split()[0])))", "--task", "order") == 1
    assert "Failed again on the saved counterexample" in capsys.readouterr().out
    about = cclex.read_graph("counterexample.json").graph
    assert (about["task"], about["answer"]) == ("order", [0, 1, 2])
    assert run("print('x')") == 1 and "not a valid input" in capsys.readouterr().out


def searched(mistake, saved=()):
    program = programs.function(lambda G, _: student.lexdfs(len(G), list(G.edges), [mistake]))
    search = Search(program, FindingTau(), Effort())
    return search, search.run(saved)


def test_another_bug_with_the_same_wrong_answer_is_diagnosed_and_shrunk_afresh():
    _, first = searched("never-raised")
    search, second = searched("queue", [case_of(first)])
    assert search.failed_saved == case_of(first) and "never raised" in first.cause
    assert "queue" in second.cause and "never raised" not in second.cause
    assert second.vertices < first.vertices


def test_a_large_saved_graph_is_shrunk_afresh():
    program = programs.function(lambda G, _: list(G)[::-1][:100])
    search = Search(program, FindingTau(), Effort())
    search.task.random_case = lambda n, _: Case(n, ())  # which this program gets right
    failure = search.run([Case(400, ())])
    assert failure.vertices == 101 and "passes on the first 100 vertices" in failure.cause


def test_a_saved_diagnosis_is_not_repeated(capsys):
    files.save(Case(2, ()), {"answer": [0, 1], "diagnosis": "An old cause."}, {})
    assert run("print(*range(int(input().split()[0])))", "--max-vertices", "2") == 1
    out = capsys.readouterr().out
    assert "Failed again" in out and "An old cause" not in out
    assert "An old cause" not in Path("counterexample.json").read_text()


@pytest.mark.parametrize(
    ("status", "words"),
    [
        (0xC0000005, "status 0xC0000005, which stands for an access violation"),
        (0xC00000FD, "status 0xC00000FD, which stands for a stack overflow"),
        (0xC0000420, "the Windows status 0xC0000420."),
        (3, "exited with status 3."),
    ],
)
def test_a_windows_crash_status_is_named(status, words, monkeypatch):
    ending = ProcessResult(status, b"", b"", False, 0)
    monkeypatch.setattr(programs, "run_process", lambda *_: ending)
    assert words in programs.command(["mine.exe"])(CASE, 1).cause


def test_paths_are_read_by_line_with_crlf(capsys):
    code = "for v in range(int(input().split()[0])): print(v, end='\\r\\n')"
    assert run(code, "--task", "paths", "--json") == 1
    result = json.loads(capsys.readouterr().out)
    assert (result["failure"]["got"], result["growth"]["linear"]) == ([[0], [1]], None)
    assert cclex.read_graph("counterexample.json").graph["answer"] == [[0], [1]]


@pytest.mark.parametrize("flag", ["--plus", "--linear"])
def test_a_flag_that_does_not_suit_the_task_is_refused(flag, capsys):
    assert run("", "--task", "order", flag) == 2 and flag in capsys.readouterr().err


def assert_trace_is_offered(out):
    assert "the first that is wrong" in out and out.endswith("cclex app counterexample.jsonl\n")
    assert (
        trace_jsonl.loads(Path("counterexample.jsonl").read_bytes()).trace.events[-1].kind == "done"
    )


@pytest.mark.parametrize("ending", ["", "if n > 1: os.abort()"])
def test_the_python_starter_logs_a_trace_even_if_it_crashes(ending, capsys):
    assert run(STARTER + ending) == 1
    assert_trace_is_offered(capsys.readouterr().out)


@pytest.mark.skipif(not shutil.which("g++"), reason="needs a C++ compiler")
def test_the_cpp_starter_logs_a_trace(capsys):
    Path("mine.cpp").write_text(re.search(r"```cpp\n(.*?)```", MANUAL, re.DOTALL)[1])
    subprocess.run(["g++", "-std=c++17", "-Wall", "-Werror", "-o", "mine", "mine.cpp"], check=True)
    assert main(["test", "--", "./mine"]) == 1
    assert_trace_is_offered(capsys.readouterr().out)
