"""Runs someone's command or function on one graph, and reports a crash or a hang as a failure."""

import contextlib
import os
import re
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import islice
from numbers import Integral
from typing import Literal, NamedTuple, Protocol

import networkx as nx

from cclex.judge.processes import KEPT_ERRORS, run_process
from cclex.judge.small_cases import Case

TRACE_VARIABLE = "CCLEX_TRACE"
_MOST_OUTPUT = 1_000_000  # bytes, and a further allowance for each vertex
_OUTPUT_PER_VERTEX = 40
_WORD = re.compile(r"[^\s,;\[\]()]+")
_WHOLE_NUMBER = re.compile(r"-?[0-9]{1,18}")

# Windows has no signals. A crash ends the process with one of these statuses instead.
_WINDOWS_CRASHES = {
    0x80000003: "a breakpoint, as after a failed check in a debug build",
    0xC0000005: "an access violation, such as a null pointer or an index out of range",
    0xC0000017: "a lack of memory",
    0xC000001D: "an illegal instruction",
    0xC0000094: "an integer division by zero",
    0xC0000095: "an integer overflow",
    0xC00000FD: "a stack overflow, such as from recursion that is too deep",
    0xC0000135: "a DLL that it needs and that was not found",
    0xC0000139: "a DLL that lacks a function that it needs",
    0xC000013A: "an interruption by Ctrl+C",
    0xC0000374: "a corrupted heap, such as from a write past the end of an array",
    0xC0000409: "a failed safety check, such as abort() or a buffer overrun",
    0xE06D7363: "a C++ exception that was not caught",
}


class RunFailure(NamedTuple):
    phase: Literal["crash", "timeout", "output"]
    cause: str


class Output(NamedTuple):
    """The output of a run that ended normally. In `words`, whole numbers are ints."""

    words: list[int | str]
    text: str  # with "\n" for every kind of line end
    seconds: float  # CPU time, with its children's; wall time where the platform has none

    @property
    def lines(self) -> list[list[int | str]]:
        """The words of each line that has any."""
        return [words for line in self.text.split("\n") if (words := _words(line))]


class Program(Protocol):
    def __call__(
        self, case: Case, seconds: float, environment: Mapping[str, str] | None = None, /
    ) -> Output | RunFailure:
        """One run, cut off after `seconds`. A command gets the extra variables in `environment`."""


def command(words: Sequence[str]) -> Program:
    def run(
        case: Case, seconds: float, environment: Mapping[str, str] | None = None
    ) -> Output | RunFailure:
        # Left set in the user's shell, the variable would make every run write a trace.
        variables = {name: value for name, value in os.environ.items() if name != TRACE_VARIABLE}
        variables.update(environment or {})
        most_output = _MOST_OUTPUT + _OUTPUT_PER_VERTEX * case.n
        ending = run_process(words, case.text.encode(), variables, seconds, most_output)
        if len(ending.output) > most_output:
            return RunFailure(
                "output", f"It printed over {most_output / 1e6:.2g} MB, and was cut off."
            )
        if ending.late:
            return _too_slow(seconds)
        if ending.status:
            return _crash(ending.status, _decoded(ending.errors).strip())
        text = _decoded(ending.output)
        return Output(_words(text), text, ending.seconds)

    return run


def _decoded(data: bytes) -> str:
    return re.sub(r"\r\n?", "\n", data.decode("utf-8-sig", errors="replace"))


def _words(text: str) -> list[int | str]:
    return [int(word) if _WHOLE_NUMBER.fullmatch(word) else word for word in _WORD.findall(text)]


def _crash(status: int, errors: str) -> RunFailure:
    if status in _WINDOWS_CRASHES:
        how = f"crashed with status 0x{status:08X}, which stands for {_WINDOWS_CRASHES[status]}"
    elif status >> 28 == 0xC:
        how = f"crashed with the Windows status 0x{status:08X}"
    elif status > 0:
        how = f"exited with status {status}"
    else:
        how = f"was ended by signal {-status} ({signal.strsignal(-status)})"
    said = f"Its standard error:\n{errors}" if errors else "It wrote no error."
    return RunFailure("crash", f"It {how}. {said}")


def _too_slow(seconds: float) -> RunFailure:
    return RunFailure("timeout", f"It had not ended after {seconds:.3g} s, and was cut off.")


class _LateError(BaseException):
    """Raised when time runs out. It is not an Exception, so the tested function won't catch it."""


@contextlib.contextmanager
def _alarm(seconds: float) -> Iterator[None]:
    """Raises `_LateError` in the block after `seconds`.

    It does nothing on Windows, outside the main thread, or if an alarm is already set.
    """
    is_main = threading.current_thread() is threading.main_thread()
    if sys.platform == "win32" or not is_main or signal.getitimer(signal.ITIMER_REAL)[0]:
        yield
        return

    def ring(*_: object) -> None:
        raise _LateError

    before = signal.signal(signal.SIGALRM, ring)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)


def function(call: "Callable[[nx.Graph[int], list[int]], Iterable[int]]") -> Program:
    def run(
        case: Case, seconds: float, environment: Mapping[str, str] | None = None
    ) -> Output | RunFailure:
        graph: nx.Graph[int] = nx.empty_graph(case.n)
        graph.add_edges_from(case.edges)
        start = time.process_time()
        try:
            with _alarm(seconds):
                result: object = call(graph, list(range(case.n)))
                if not isinstance(result, Iterable):
                    return RunFailure("output", f"It returned {result!r:.60}, and not an ordering.")
                items = list(islice(result, 10 * case.n + 10))
        except _LateError:
            return _too_slow(seconds)
        except (Exception, SystemExit) as error:
            told = "".join(traceback.format_exception(error, limit=-2))
            return RunFailure("crash", f"It raised an exception:\n{told[-KEPT_ERRORS:].strip()}")
        used = time.process_time() - start
        words: list[int | str] = [
            int(item) if isinstance(item, Integral) else f"{item!r:.40}" for item in items
        ]
        return Output(words, " ".join(map(str, words)), used)

    return run
