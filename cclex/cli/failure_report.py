"""What `cclex test` says about a failure, and the commands that it offers next."""

import shlex
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from cclex.cli import counterexample_files
from cclex.errors import CclexError
from cclex.graph.document import PLAYER_EDGES, PLAYER_VERTICES
from cclex.judge.counterexample_search import Failure, Search, case_of
from cclex.judge.logged_trace import LoggedTrace
from cclex.judge.small_cases import LARGEST_SMALL
from cclex.judge.tasks import DEFAULT
from cclex.vertex_names import count, vertex_count

_SHOWN_EDGES = 60
_SHOWN_WORDS = 40
_SHOWN_LINES = 10


def fits_player(failure: Failure) -> bool:
    return failure.vertices <= PLAYER_VERTICES and len(failure.edges) <= PLAYER_EDGES


def output_hint(failure: Failure, search: Search) -> str:
    """The likely reason why a command's output does not hold each vertex once, or ""."""
    if failure.phase != "output":
        return ""
    words = [word for line in _lines(failure.got or []) for word in line]
    if len(words) == failure.vertices and set(words) == set(range(1, failure.vertices + 1)):
        return "\nThe vertices are numbered from 0, and your output seems to number them from 1."
    if case_of(failure) in search.with_debugging:
        return (
            "\nStandard output must hold the answer and nothing else. If some of this is debugging "
            "output, write it to standard error instead: use print(..., file=sys.stderr) in "
            "Python, or std::cerr in C++."
        )
    return ""


def describe(failure: Failure, search: Search) -> str:
    size = vertex_count(failure.vertices)
    if search.failed_saved:
        again = "has" if search.failed_saved.n == failure.vertices else "is now shrunk to"
        lines = [f"Failed again on the saved counterexample, which {again} {size}."]
    else:
        lines = [f"Failed on graph {search.cases}, shrunk to {size}."]
    if _is_shown(failure):
        pairs = ((failure.vertices, len(failure.edges)), *failure.edges)
        lines += ["Input:", *(f"  {u} {v}" for u, v in pairs)]
    else:
        lines.append(f"The input has {count(len(failure.edges), 'edge')}, and is not shown here.")
    start = _first_difference(failure)
    lines.append(f"Expected: {_excerpt(failure.expected, start)}")
    if failure.got is not None:
        lines.append(f"Got:      {_excerpt(failure.got, start)}".rstrip())
    return "\n".join([*lines, f"What is wrong ({failure.phase}): {failure.cause}"])


def save_and_offer(
    failure: Failure, search: Search, words: Sequence[str], trace: LoggedTrace | None
) -> str:
    case, task = case_of(failure), search.task.name
    about: dict[str, object] = {
        "ties": search.ties(failure),
        "answer": failure.got,
        "diagnosis": search.diagnosis,
    }
    if search.task.has_sigma:
        about["sigma"] = failure.sigma
    if task != DEFAULT:
        about["task"] = task
    beside = {} if _is_shown(failure) else {".txt": case.text.encode()}
    if trace and trace.data:
        beside[".jsonl"] = trace.data
    lines = [trace.verdict, *_which_phase(failure, trace)] if trace else []
    try:
        paths = counterexample_files.save(case, about, beside)
    except (OSError, CclexError) as error:
        return "\n".join([*lines, f"The graph could not be saved here: {error}"])
    lines.append(f"Saved as {paths['.json']}, which the next cclex test will try first.")
    if ".txt" in paths:
        lines += ["To run your program on this input:", f"  {shlex.join(words)} < {paths['.txt']}"]
    if fits_player(failure):
        lines += _offer_of_graph(failure, task, paths[".json"])
    if trace and trace.opens:
        lines += ["To step through your trace in the Debugger:", f"  cclex app {paths['.jsonl']}"]
    elif ".jsonl" in paths:
        lines.append(f"The trace is saved as {paths['.jsonl']}.")
    return "\n".join(lines)


def _which_phase(failure: Failure, trace: LoggedTrace) -> list[str]:
    """A line on which phase to believe, if the output and the trace point to different ones."""
    if {failure.phase, trace.phase} != {"layers", "refinement"}:
        return []
    return [
        f"The output points to the phase “{failure.phase}”, and the trace to “{trace.phase}”. "
        "Believe the trace: it shows the first step that went wrong, and the output shows only "
        "what followed from that step."
    ]


def _offer_of_graph(failure: Failure, task: str, path: Path) -> list[str]:
    if failure.phase in ("layers", "refinement"):
        purpose = "your ordering beside the right one"
    elif task == DEFAULT:
        purpose = "the right run on this graph"
    else:
        purpose = "the graph"
    return [f"To see {purpose}:", f"  cclex app {path}"]


def _is_shown(failure: Failure) -> bool:
    return len(failure.edges) <= _SHOWN_EDGES and failure.vertices <= LARGEST_SMALL


def _lines(answer: list[Any]) -> list[list[Any]]:
    return answer if answer and isinstance(answer[0], list) else [answer]


def _first_difference(failure: Failure) -> int:
    """The first index at which the first lines of the given and expected answers differ."""
    got, expected = _lines(failure.got or [])[0], _lines(failure.expected)[0]
    pairs = enumerate(zip(got, expected, strict=False))
    return next((k for k, (u, v) in pairs if u != v), min(len(got), len(expected)))


def _excerpt(answer: list[Any], place: int) -> str:
    """The answer as text, with few lines, and each long line cut to the words around `place`."""
    lines, shown = _lines(answer), []
    for line in lines[:_SHOWN_LINES]:
        is_long = len(line) > _SHOWN_WORDS
        start = max(0, min(place, len(line)) - _SHOWN_WORDS // 4) if is_long else 0
        stop = start + _SHOWN_WORDS // 2 if is_long else len(line)
        before = [f"({start:,} before)"] if start else []
        after = [f"({len(line) - stop:,} more)"] if stop < len(line) else []
        shown.append(" ".join([*before, *map(str, line[start:stop]), *after]))
    if len(lines) > _SHOWN_LINES:
        shown.append(f"({count(len(lines) - _SHOWN_LINES, 'more line')})")
    return "\n          ".join(shown)
