"""`cclex check`: the verdict on a graph, and on an ordering of it."""

from argparse import Namespace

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


@gc_paused()
def check(args: Namespace) -> int:
    with progress(2) as stage:
        stage("reading the file")
        source = Input(args)
        stage("looking for an umbrella-free ordering")
        graph, proposed = source.graph, source.typed("order")
        n, m = len(graph.vertices), sum(map(len, graph.adjacency)) // 2
        sigma = _sigma(source)
        verdict = None if proposed is None else judge(graph.adjacency, proposed, sigma or range(n))
    source.report()

    if args.json:
        result: dict[str, object] = {"vertices": n, "edges": m}
        result["cocomparability"] = sigma is not None
        if sigma is None:
            result["witness"] = graph.named(forbidden_subgraph(graph.adjacency))
        else:
            result["sigma"] = graph.named(sigma)
        result["doubts"] = source.doubts()
        print_json(result | ({"order": _verdict_json(source, verdict)} if verdict else {}))
    else:
        print(f"{vertex_count(n)}, {count(m, 'edge')}")
        if sigma is None:
            _print_why_not(source)
        else:
            print(f"A cocomparability graph. σ: {source.line(sigma)}")
        for question, fault in (order_verdicts.findings(verdict) if verdict else {}).items():
            print(f"{question}: " + (f"no. {plain(fault, source.names)}" if fault else "yes"))
    fails = verdict and (
        verdict.umbrella or verdict.violation or (args.sigma and verdict.difference)
    )
    return 1 if sigma is None or fails else 0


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
