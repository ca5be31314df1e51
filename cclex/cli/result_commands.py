"""`cclex order`, `solve` and `trace`: run the engine, and print what it gives."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from typing import TYPE_CHECKING

from cclex.cli import search_orders
from cclex.cli.all_graphs import Outcome, for_each_graph
from cclex.cli.graph_input import Input
from cclex.cli.output import print_json
from cclex.cli.progress import progress, progress_reporter
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.gc_pause import gc_paused
from cclex.features.applications.everyday_terms import Terms
from cclex.graph import repair_notes
from cclex.run import trace_jsonl
from cclex.run.recording import Problem

if TYPE_CHECKING:
    from cclex.features.applications.application import Result


def _changes(source: Input) -> str:
    """What repairs left out or added, if the file is a saved graph that was repaired."""
    return repair_notes.split(str(source.saved.get("description", "")))[1]


def _report(source: Input) -> None:
    source.report()
    if changes := _changes(source):
        print(f"note: {changes}", file=sys.stderr)


def _caveats(source: Input) -> dict[str, object]:
    """The keys of --json that say what the result rests on."""
    changes = _changes(source)
    return {"doubts": source.doubts(), **({"changes": changes} if changes else {})}


def _layers(
    source: Input, stage: Callable[[str], None] = lambda _: None
) -> tuple[list[int], list[list[int]]]:
    """Runs the algorithm. Returns sigma and the refined classes."""
    stage("finding and checking sigma")
    ties, found = source.ties(), source.arranged()
    stage("running LexDFS")
    layers = cclexdfs(found.adjacency, found.sigma, ties and found.local(ties))
    return found.original(found.sigma), [*map(found.original, layers)]


@gc_paused()
def _run(args: Namespace) -> tuple[Input, list[int], list[list[int]]]:
    """Reads the graph and runs the algorithm. Returns the input, sigma and the refined classes."""
    with progress(3) as stage:
        stage("reading the file")
        source = Input(args)
        sigma, layers = _layers(source, stage)
    _report(source)
    return source, sigma, layers


def order(args: Namespace) -> int:
    search_orders.check_flags(args)
    is_search = args.method or args.sweeps
    if args.all and is_search:
        return for_each_graph(args, lambda source: _search_json(source, *_searched(source)))
    if args.all:
        return for_each_graph(args, lambda source: _tau_json(source, *_layers(source)))
    return _print_search(args) if is_search else _print_tau(args)


@gc_paused()
def _print_tau(args: Namespace) -> int:
    source, sigma, layers = _run(args)
    if args.json:
        print_json(_tau_json(source, sigma, layers).data)
    else:
        print(source.line(joined(layers)))
    return 0


def _tau_json(source: Input, sigma: list[int], layers: list[list[int]]) -> Outcome:
    named = source.graph.named
    data = {"sigma": named(sigma), "layers": [*map(named, layers)], "tau": named(joined(layers))}
    return Outcome({**data, **_caveats(source)})


def _searched(source: Input) -> tuple[list[tuple[int, ...]], int | None]:
    """The orderings of --sweeps and their period, or else the one ordering of --method."""
    if source.args.sweeps:
        return search_orders.sweeps(source)
    return [tuple(search_orders.one_search(source))], None


@gc_paused()
def _print_search(args: Namespace) -> int:
    with progress(2) as stage:
        stage("reading the file")
        source = Input(args)
        stage("searching")
        orders, period = _searched(source)
    _report(source)
    if args.json:
        print_json(_search_json(source, orders, period).data)
        return 0
    for each in orders:
        print(source.line(each))
    if args.sweeps:
        print(search_orders.conclusion(len(orders), period))
    return 0


def _search_json(source: Input, orders: list[tuple[int, ...]], period: int | None) -> Outcome:
    args, named = source.args, [*map(source.graph.named, orders)]
    data = {"orders": named, "period": period} if args.sweeps else {"order": named[0]}
    return Outcome({"method": args.method or "lexdfs", **data, **_caveats(source)})


def add_solve_flags(parser: ArgumentParser) -> None:
    from cclex.features.applications.problems import (
        APPLICATIONS,  # the other commands need no films
    )

    for application in APPLICATIONS:
        if slow := application.slow:
            parser.add_argument(
                slow.flag,
                dest="asked",
                action="append_const",
                const=application.name,
                help=slow.help,
            )
    parser.set_defaults(asked=[])


def solve(args: Namespace) -> int:
    from cclex.features.applications.application import Instance
    from cclex.features.applications.problems import report, solve_all
    from cclex.graph import clash_graphs

    def answer(source: Input) -> Outcome:
        instance = Instance(source.graph.adjacency, _layers(source)[1], source.names)
        return _solved_json(source, solve_all(instance, args.asked))

    if args.all:
        return for_each_graph(args, answer)
    source, sigma, layers = _run(args)
    graph = source.graph
    described = clash_graphs.description(source.reading) or str(source.saved.get("description"))
    terms = None if args.json else Terms.of(source.origin(), described, graph.adjacency, sigma)
    with progress_reporter(quietly=True) as say:
        say("solving")
        results = solve_all(Instance(graph.adjacency, layers, source.names, terms, say), args.asked)
    if args.json:
        print_json(_solved_json(source, results).data)
    else:
        if changes := _changes(source):
            print(changes, end="\n\n")
        print(report(results), end="")
    return 0


def _solved_json(source: Input, results: "list[Result]") -> Outcome:
    graph = source.graph
    data = {
        key: [graph.vertices[x] if isinstance(x, int) else graph.named(x) for x in value]
        for result in results
        for key, value in result.data.items()
    }
    return Outcome({**data, **_caveats(source)})


@gc_paused()
def trace(args: Namespace) -> int:
    with progress(2) as stage:
        stage("reading the file")
        source = Input(args)
        stage("finding and checking sigma")
        graph, ties = source.graph, source.ties()
        problem = Problem.of(graph.vertices, graph.adjacency, source.sigma(), ties)
    _report(source)
    trace_jsonl.stream(problem, sys.stdout.write)
    return 0
