"""`cclex test`: find the bug in someone's own program."""

import shlex
import sys
from argparse import Namespace
from dataclasses import asdict
from itertools import count as counter
from pathlib import Path

import networkx as nx

from cclex.cli.output import print_json, write_file
from cclex.cli.progress import ticking
from cclex.engine.graph import from_edges
from cclex.errors import CclexError
from cclex.formats import write_graph
from cclex.judge import programs
from cclex.judge.ordering import parting
from cclex.judge.search import Failure, Search
from cclex.naming import count, vertex_count
from cclex.run import inquiry
from cclex.run.record import Problem, record


def test(args: Namespace) -> int:
    words = args.command[args.command[:1] == ["--"] :]
    if not words:
        raise CclexError("Give the command after --, as in: cclex test -- python3 mine.py")
    with ticking() as report:
        search = Search(programs.command(words), args.plus, args.seed, args.timeout, report)
        failure = search.run()
    if args.json:
        found = failure and asdict(failure)
        print_json({"passed": failure is None, "cases": search.cases, "failure": found})
    elif failure is None:
        print(f"Passed on all {count(search.cases, 'graph')}.")
    else:
        print(f"Failed on graph {search.cases}, shrunk to {vertex_count(failure.vertices)}.")
        print("Input:")
        for pair in ((failure.vertices, len(failure.edges)), *failure.edges):
            print(" ", *pair)
        print("Expected:", *failure.expected)
        if failure.got is not None:
            print("Got:     ", *failure.got)
        print(f"What is wrong ({failure.phase}): {failure.cause}")
    if failure:
        print(_saved(failure, args.plus), file=sys.stderr if args.json else sys.stdout)
    return 1 if failure else 0


def _saved(failure: Failure, plus: bool) -> str:
    """Saves the graph, with ties that keep the right run close to the program's. Says how."""
    from cclex.views.moment import levels_of

    graph: nx.Graph[int] = nx.empty_graph(failure.vertices)
    graph.add_edges_from(failure.edges)
    ties = None if plus or failure.phase not in ("layers", "refinement") else failure.expected
    graph.graph.update(name="Counterexample", sigma=failure.sigma, ties=ties)
    text = write_graph(graph)
    names = (Path(f"counterexample{f'-{k}' * (k > 1)}.json") for k in counter(1))
    try:
        path = next(p for p in names if not p.exists() or p.read_bytes() == text.encode())
        write_file(path, text)
    except (OSError, CclexError) as error:
        return f"The graph could not be saved here: {error}"
    command = f"cclex app {shlex.quote(str(path))}"
    adjacency = from_edges(failure.vertices, failure.edges)
    if failure.phase not in ("layers", "refinement"):
        return f"Saved as {path}. To see the right run on it:\n  {command}"
    tau = [int(v) for v in failure.got or ()]
    found = parting(adjacency, failure.sigma, tau, list(map(str, failure.sigma)), plus)
    events = record(Problem.of(failure.sigma, adjacency, failure.sigma, ties)).events
    decided = found and inquiry.precedence(events, found.wanted, found.given)
    tick = decided.step if decided else 0
    step = sum(t < tick for t in levels_of(events)["step"])
    return f"Saved as {path}. To see the step where the two part:\n  {command} --step {step}"
