"""`cclex order --method` and `--sweeps`: the searches that work on any graph."""

from argparse import Namespace

from cclex.cli.graph_input import Input
from cclex.engine.searches import SEARCHES, until_repeat
from cclex.errors import CclexError
from cclex.vertex_names import count


def check_flags(args: Namespace) -> None:
    if args.sweeps and args.ties is not None:
        raise CclexError(
            "--ties cannot be used with --sweeps, because each sweep takes the last ordering, "
            "reversed, as its tie order. Give the ordering to start from with --sigma."
        )
    if args.method and args.ties is not None and args.sigma is not None:
        raise CclexError(
            "With --method, --sigma only sets the tie order, to sigma reversed. Give either "
            "--sigma or --ties."
        )


def one_search(source: Input) -> list[int]:
    sigma, adjacency = source.typed("sigma"), source.graph.adjacency
    ties = sigma[::-1] if sigma else source.typed("ties") or range(len(adjacency))
    return list(SEARCHES[source.args.method].run(adjacency, ties))


def sweeps(source: Input) -> tuple[list[tuple[int, ...]], int | None]:
    """The orderings and their period. With no --method, LexDFS+ starts from an umbrella-free σ."""
    args, adjacency = source.args, source.graph.adjacency
    start = (source.typed("sigma") or range(len(adjacency))) if args.method else source.sigma()
    return until_repeat(adjacency, start, SEARCHES[args.method or "lexdfs"], args.sweeps)


def conclusion(orders: int, period: int | None) -> str:
    if period is None:
        return f"No ordering was repeated within {count(orders - 1, 'sweep')}."
    return f"The next sweep gives line {orders - period + 1:,} again, so the period is {period:,}."
