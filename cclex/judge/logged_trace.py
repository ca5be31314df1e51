"""Collects and judges the trace that a command writes to the path in CCLEX_TRACE."""

import tempfile
from pathlib import Path
from typing import NamedTuple

from cclex.engine.adjacency_lists import edges_of
from cclex.errors import CclexError
from cclex.judge.programs import TRACE_VARIABLE, Program
from cclex.judge.small_cases import Case
from cclex.judge.trace_verdict import first_fault, verdict
from cclex.run import trace_jsonl
from cclex.run.recording import Problem

_MOST_BYTES = 4_000_000  # a program that hangs may log without end


class LoggedTrace(NamedTuple):
    """A program's trace file, and the verdict on it in words.

    `data` is None if the file was empty. `opens` says whether the Debugger can open the trace.
    `phase` is that of its first wrong step, if it has one.
    """

    verdict: str
    data: bytes | None = None
    opens: bool = False
    phase: str | None = None


def logged_trace(program: Program, case: Case, seconds: float) -> LoggedTrace | None:
    """Runs the program with CCLEX_TRACE set, and judges its trace. None if it writes no trace."""
    with tempfile.TemporaryDirectory(prefix="cclex-") as folder:
        path = Path(folder, "trace.jsonl")
        program(case, seconds, {TRACE_VARIABLE: str(path)})
        try:
            with path.open("rb") as file:
                data = file.read(_MOST_BYTES)
        except OSError:
            return None
    return judged(data, case)


def judged(data: bytes, case: Case) -> LoggedTrace:
    is_cut = len(data) >= _MOST_BYTES
    if is_cut:
        data = data[: data.rfind(b"\n") + 1]
    if not data.strip():
        return LoggedTrace(
            "Your program opened the trace file, but left nothing in it. Flush the file "
            "after each line, so that a crash or a hang does not lose the lines."
        )
    try:
        loaded = trace_jsonl.loads(data)
    except CclexError as error:
        return LoggedTrace(f"Your program wrote a trace that cannot be read. {error}", data)
    if difference := _difference(loaded.trace.problem, case):
        return LoggedTrace(
            f"Your program wrote a trace of another input, so it was not judged: {difference}. "
            "Check how the program reads its input and writes the first line of the trace.",
            data,
        )
    which = "the first 4 MB of the trace" if is_cut else "the trace"
    fault = first_fault(loaded)
    text = f"In {which} that your program wrote:\n  {verdict(loaded, fault)}"
    return LoggedTrace(text, data, True, fault.phase if fault else None)


def _difference(problem: Problem, case: Case) -> str:
    names, wanted = [str(v) for v in problem.vertices], [str(v) for v in range(case.n)]
    if sorted(names) != sorted(wanted):
        return f"the vertices in its header are not 0 to {case.n - 1}"
    logged = {frozenset((names[u], names[v])) for u, v in edges_of(problem.adjacency)}
    if logged != {frozenset(map(str, edge)) for edge in case.edges}:
        return "the edges in its header are not those of the input"
    if [names[v] for v in problem.sigma] != wanted:
        return f"the sigma in its header is not 0 to {case.n - 1} in order"
    return ""
