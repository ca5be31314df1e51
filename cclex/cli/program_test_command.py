"""`cclex test`: find the bug in someone's own program."""

import argparse
import re
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from cclex.cli import counterexample_files, failure_report
from cclex.cli.output import print_json
from cclex.cli.progress import progress_reporter
from cclex.errors import CclexError
from cclex.judge import programs
from cclex.judge.counterexample_search import TIMEOUT, Effort, Search, case_of
from cclex.judge.growth import measure_growth
from cclex.judge.large_cases import MOST_VERTICES
from cclex.judge.logged_trace import logged_trace
from cclex.judge.small_cases import Case
from cclex.judge.tasks import DEFAULT, TASKS
from cclex.judge.tasks.base_task import Task
from cclex.judge.tasks.finding_tau import FindingTau
from cclex.vertex_names import count, vertex_count


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]{1,5}(\.[0-9]+)?", text) or not float(text):
        raise argparse.ArgumentTypeError("give a positive number of seconds")
    return float(text)


def _positive(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,6}", text) or not int(text):
        raise argparse.ArgumentTypeError("give a whole number from 1 to 999999")
    return int(text)


def add_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    tasks = "; ".join(f"{name}: {task.summary}" for name, task in TASKS.items())
    add(
        "--task",
        choices=TASKS,
        default=DEFAULT,
        help=f"what the program prints. {tasks}. Default: {DEFAULT}",
    )
    add(
        "--plus",
        action="store_true",
        help="accept only LexDFS+(sigma), which gives each tie to the last vertex in sigma",
    )
    add("--linear", action="store_true", help="fail if the time grows faster than linearly")
    add("--cases", type=_positive, metavar="N", help="how many graphs to try")
    add(
        "--max-vertices",
        type=_positive,
        metavar="N",
        help="use only graphs with at most this many vertices",
    )
    add("--json", action="store_true", help="print JSON")
    add("--seed", type=int, default=0, metavar="N", help="seed of the random graphs; default: 0")
    add(
        "--timeout",
        type=_seconds,
        default=TIMEOUT,
        metavar="S",
        help="seconds allowed for each graph; default: 10",
    )
    add(
        "command",
        nargs=argparse.REMAINDER,
        metavar="-- COMMAND",
        help="your program. It reads the line 'n m' and then m edges 'u v' from standard input, "
        "and prints its answer. The vertices are 0 to n-1",
    )


def test(args: argparse.Namespace) -> int:
    words = args.command[1:] if args.command[:1] == ["--"] else args.command
    if not words:
        raise CclexError("Give the command after --, as in: cclex test -- python3 mine.py")
    task = _task(args)
    effort = Effort(args.seed, args.timeout, args.cases, args.max_vertices or MOST_VERTICES)
    # With --json, standard output holds the JSON alone.
    say = partial(print, file=sys.stderr if args.json else sys.stdout, flush=True)
    program, saved = programs.command(words), _saved_cases(task, args.max_vertices, say)
    growth, trace = None, None
    with progress_reporter() as report:
        search = Search(program, task, effort, report)
        failure = search.run(saved)
        if failure is None and task.is_timed:
            most = min(effort.most_vertices, MOST_VERTICES)
            growth = measure_growth(
                program, effort.seed, most_vertices=most, timeout=effort.timeout, report=report
            )
        elif failure and task.name == DEFAULT and failure_report.fits_player(failure):
            report("running the program again for its trace")
            trace = logged_trace(program, case_of(failure), search.time_limit)
    is_slow = args.linear and growth is not None and growth.linear is False
    if failure:
        hint = failure_report.output_hint(failure, search)
        failure = replace(failure, cause=failure.cause + hint)
    if args.json:
        print_json(
            {
                "passed": failure is None and not is_slow,
                "cases": search.cases,
                "failure": failure and vars(failure),
                "task": task.name,
                "too_slow": search.too_slow,
                "growth": growth.as_json() if growth else {"linear": None},
            }
        )
    elif failure:
        print(failure_report.describe(failure, search))
    else:
        print(_passed(search))
        if growth:
            print(growth.summary)
        if is_slow:
            print("The answers are right, but the test fails because --linear was given.")
    if failure:
        say(failure_report.save_and_offer(failure, search, words, trace))
    return 1 if failure or is_slow else 0


def _task(args: argparse.Namespace) -> Task[Any]:
    task = TASKS[args.task]
    if args.plus and task.name != DEFAULT:
        raise CclexError(f"--plus belongs to the default task, and not to --task {task.name}.")
    if args.linear and not task.is_timed:
        raise CclexError(
            f"--linear cannot be used with --task {task.name}, because the usual algorithms for "
            "that task do not take linear time."
        )
    return FindingTau(plus=True) if args.plus else task


def _saved_cases(task: Task[Any], most: int | None, say: Callable[[str], None]) -> Sequence[Case]:
    cases = []
    for path, earlier, *_ in counterexample_files.find_saved():
        if earlier is None:
            reason = "it is damaged, or is not a counterexample that cclex test saved"
        elif most and earlier.n > most:
            reason = "its graph has more vertices than --max-vertices allows"
        elif not task.accepts(earlier):
            reason = "its graph is not a valid input for this task"
        else:
            cases.append(earlier)
            continue
        say(f"{path} was passed over, because {reason}.")
    return cases


def _passed(search: Search) -> str:
    largest = vertex_count(max(case.n for case in search.passed))
    if not search.too_slow:
        return f"Passed on all {count(search.cases, 'graph')}. The largest had {largest}."
    first, *others = search.too_slow
    rest = f" That graph and {len(others)} more were" if others else " That graph was"
    return (
        f"Passed on {count(search.cases, 'graph')}. The largest had {largest}.\n"
        f"The program ran out of time on a graph of {vertex_count(first)}, which is not a failure."
        f"{rest} too slow to try. To allow more time, use --timeout."
    )
