"""`cclex check`: the verdict on a graph, and on an ordering of it."""

from argparse import Namespace

from cclex.cli.all_graphs import Outcome, for_each_graph
from cclex.cli.graph_input import Input
from cclex.cli.output import print_json
from cclex.cli.progress import progress
from cclex.engine.first_ordering import ccorder
from cclex.engine.forbidden_subgraphs import explain, forbidden_subgraph
from cclex.engine.gc_pause import gc_paused
from cclex.judge.order_checks import Verdict, judge
from cclex.scenes.marked_text import plain
from cclex.scenes.verdicts import forbidden_subgraph_argument, order_verdicts
from cclex.vertex_names import count, vertex_count


def check(args: Namespace) -> int:
    if args.all:
        return for_each_graph(args, lambda source: _as_json(source, *_verdicts(source)))
    return _check_one(args)


@gc_paused()
def _check_one(args: Namespace) -> int:
    with progress(2) as stage:
        stage("reading the file")
        source = Input(args)
        stage("looking for an umbrella-free ordering")
        sigma, verdict = _verdicts(source)
    source.report()

    if args.json:
        print_json(_as_json(source, sigma, verdict).data)
    else:
        n, m = _size(source)
        print(f"{vertex_count(n)}, {count(m, 'edge')}")
        if sigma is None:
            _print_why_not(source)
        else:
            print(f"A cocomparability graph. σ: {source.line(sigma)}")
        for question, fault in (order_verdicts.findings(verdict) if verdict else {}).items():
            print(f"{question}: " + (f"no. {plain(fault, source.names)}" if fault else "yes"))
    return _status(args, sigma, verdict)


def _size(source: Input) -> tuple[int, int]:
    return len(source.graph.vertices), sum(map(len, source.graph.adjacency)) // 2


def _verdicts(source: Input) -> tuple[list[int] | None, Verdict | None]:
    """The graph's umbrella-free ordering if it has one, and the verdict on --order if given."""
    adjacency, proposed, sigma = source.graph.adjacency, source.typed("order"), _sigma(source)
    if proposed is None:
        return sigma, None
    return sigma, judge(adjacency, proposed, sigma or range(len(adjacency)))


def _status(args: Namespace, sigma: list[int] | None, verdict: Verdict | None) -> int:
    fails = verdict and (
        verdict.umbrella or verdict.violation or (args.sigma and verdict.difference)
    )
    return 1 if sigma is None or fails else 0


def _as_json(source: Input, sigma: list[int] | None, verdict: Verdict | None) -> Outcome:
    graph, (n, m) = source.graph, _size(source)
    result: dict[str, object] = {"vertices": n, "edges": m, "cocomparability": sigma is not None}
    if sigma is None:
        result["witness"] = graph.named(forbidden_subgraph(graph.adjacency))
    else:
        result["sigma"] = graph.named(sigma)
    result["doubts"] = source.doubts()
    if verdict:
        result["order"] = _verdict_json(source, verdict)
    return Outcome(result, _status(source.args, sigma, verdict))


def _sigma(source: Input) -> list[int] | None:
    """The given or computed umbrella-free ordering, or None if the graph has none.

    `source.sigma` would search for a forbidden subgraph first, which would delay the verdict.
    """
    if source.typed("sigma") is None and source.saved.get("sigma") is None:
        return ccorder(source.graph.adjacency)
    return source.sigma()


def _print_why_not(source: Input) -> None:
    print("Not a cocomparability graph.", end="", flush=True)
    adjacency = source.graph.adjacency
    forbidden = forbidden_subgraph(adjacency)
    print(f" Forbidden subgraph: {source.line(forbidden)}")
    claims = forbidden_subgraph_argument.argument(explain(adjacency, forbidden))
    for sentence in (
        forbidden_subgraph_argument.opening(forbidden),
        *(claim.sentence for claim in claims),
    ):
        print(plain(sentence, source.names))
    if source.advice:
        print(source.advice)


def _verdict_json(source: Input, verdict: Verdict) -> dict[str, object]:
    named, found = source.graph.named, verdict.difference
    return {
        "umbrella_free": not verdict.umbrella,
        "lexdfs": not verdict.violation,
        "lexdfs_plus": not found,
        "umbrella": verdict.umbrella and named(verdict.umbrella),
        "violation": verdict.violation and named(verdict.violation),
        "difference": found
        and {"position": found.place + 1, "expected": source.graph.vertices[found.expected]},
    }
