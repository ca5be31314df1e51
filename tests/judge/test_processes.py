"""What a command is given, what is read from it, and that none of its processes outlive us."""

import os
import select
import signal
import subprocess
import sys

import pytest

from cclex.judge.programs import TRACE_VARIABLE, command
from cclex.judge.small_cases import Case

ONE = Case(1, ())
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and CPU times")


def python(code):
    return command([sys.executable, "-SE", "-c", code])


def test_only_the_run_that_asks_for_it_gets_the_trace_variable(monkeypatch):
    monkeypatch.setenv(TRACE_VARIABLE, "inherited")
    run = python(f"import os; print(os.environ.get('{TRACE_VARIABLE}'))")
    assert run(ONE, 60).words == ["None"]
    assert run(ONE, 60, {TRACE_VARIABLE: "asked"}).words == ["asked"]


def test_lines_may_end_as_on_windows():
    output = python(r"import os; os.write(1, b'\xef\xbb\xbf2 0\r\n\r\n1\r\n')")(ONE, 60)
    assert (output.words, output.lines) == ([2, 0, 1], [[2, 0], [1]])


def test_a_larger_graph_may_have_a_longer_output():
    run = python("print(*(f'{v:12}' for v in range(100_000)))")
    assert run(Case(100_000, ()), 60).words == list(range(100_000))
    assert "cut off" in run(ONE, 60).cause


@posix
def test_the_time_includes_that_of_children():
    code = "import os, time\nif os.fork(): os.wait()\nelse:\n while time.process_time() < 0.2: pass"
    assert python(code)(ONE, 60).seconds >= 0.19


def check_that_the_signal_ends_all(name, child, pipe):
    """The code `child` holds the named pipe open, so the pipe ends just when all of it is gone."""
    os.mkfifo(pipe)
    judge = (
        "import os, signal, sys\n"
        "from cclex.judge.processes import run_process\n"
        f"signal.signal(signal.{name}, signal.SIG_DFL)\n"
        f"run_process([sys.executable, '-c', {child!r}], b'', os.environ, 60, 100)"
    )
    with subprocess.Popen([sys.executable, "-c", judge]) as process, pipe.open() as alive:
        process.send_signal(getattr(signal, name))
        assert process.wait(30) == -getattr(signal, name)
        assert select.select([alive], [], [], 30)[0] and alive.read() == ""


@posix
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGINT"])
def test_a_signal_leaves_no_process_behind(name, tmp_path):
    pipe = tmp_path / "alive"
    child = f"import os, time; f = open({str(pipe)!r}, 'w'); os.fork(); time.sleep(60)"
    check_that_the_signal_ends_all(name, child, pipe)


@pytest.mark.skipif(not os.path.isdir("/proc"), reason="such a child is found through /proc")
def test_a_signal_ends_a_child_that_made_a_session_of_its_own(tmp_path):
    pipe = tmp_path / "alive"
    child = (
        "import os, time\n"
        f"if not os.fork(): os.setsid(); f = open({str(pipe)!r}, 'w')\n"
        "time.sleep(60)"
    )
    check_that_the_signal_ends_all("SIGTERM", child, pipe)
