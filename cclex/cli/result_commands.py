"""`cclex order`, `solve` and `trace`: run the engine, and print what it gives."""

import sys
from argparse import ArgumentParser, Namespace

from cclex.cli.graph_input import Input
from cclex.cli.output import print_json
from cclex.cli.progress import progress, progress_reporter
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.gc_pause import gc_paused
from cclex.features.applications.everyday_terms import Terms
from cclex.graph import repair_notes
from cclex.run import trace_jsonl
from cclex.run.recording import Problem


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


@gc_paused()
def _run(args: Namespace) -> tuple[Input, list[int], list[list[int]]]:
    """Reads the graph and runs the algorithm. Returns the input, sigma and the refined classes."""
    with progress(3) as stage:
        stage("reading the file")
        source = Input(args)
        stage("finding and checking sigma")
        ties, found = source.ties(), source.arranged()
        stage("running LexDFS")
        layers = cclexdfs(found.adjacency, found.sigma, ties and found.local(ties))
    _report(source)
    return source, found.original(found.sigma), [*map(found.original, layers)]


@gc_paused()
def order(args: Namespace) -> int:
    source, sigma, layers = _run(args)
    named = source.graph.named
    if args.json:
        print_json(
            {
                "sigma": named(sigma),
                "layers": [*map(named, layers)],
                "tau": named(joined(layers)),
                **_caveats(source),
            }
        )
    else:
        print(source.line(joined(layers)))
    return 0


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

    source, sigma, layers = _run(args)
    graph = source.graph
    described = clash_graphs.description(source.reading) or str(source.saved.get("description"))
    terms = None if args.json else Terms.of(source.origin(), described, graph.adjacency, sigma)
    with progress_reporter(quietly=True) as say:
        say("solving")
        results = solve_all(Instance(graph.adjacency, layers, source.names, terms, say), args.asked)
    if args.json:
        data = {
            key: [graph.vertices[x] if isinstance(x, int) else graph.named(x) for x in value]
            for result in results
            for key, value in result.data.items()
        }
        print_json({**data, **_caveats(source)})
    else:
        if changes := _changes(source):
            print(changes, end="\n\n")
        print(report(results), end="")
    return 0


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
