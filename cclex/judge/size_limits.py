"""The counts on which a program may have put a limit, and which of them explains its failures."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence

from cclex.engine.cclexdfs import Entry, joined, sort_adjacency, update_pivots
from cclex.engine.labels_and_classes import order_classes, partition_classes
from cclex.engine.linked_partition import LinkedPartition
from cclex.judge.small_cases import Case

_USUAL = 9  # vertices: a mistake that has nothing to do with size shrinks to at most about this
_EDGES = "the number of edges"
_LEAST_SHARE = 0.2  # of the graphs that exceed a limit, at least this share must have failed


def limit_note(
    case: Case, has_passed: Mapping[Case, bool], measure: Callable[[Case], dict[str, int]]
) -> str:
    """Sentences on the count that best separates the graphs that failed from those that passed.

    `case` is the shrunk counterexample, and `has_passed` holds every graph tried. The note is empty
    if `case` is of the usual size, or if no count separates the graphs well. Some graphs beyond a
    limit pass, because what the program loses there makes no difference to its answer.
    """
    if case.n <= _USUAL:
        return ""
    own, results = measure(case), {**has_passed, case: False}
    passed = [measure(other) for other, is_right in results.items() if is_right]
    failed = [measure(other) for other, is_right in results.items() if not is_right]
    limit = {name: min(sizes[name] for sizes in failed) - 1 for name in own}
    lucky = {name: sum(sizes[name] > limit[name] for sizes in passed) for name in own}
    fewest = min(lucky.values())
    beyond = len(failed) + fewest
    if fewest == len(passed) or len(failed) < _LEAST_SHARE * beyond:
        return ""
    # The edges grow with most other counts, so they often fit by accident.
    best, *others = sorted((name for name in own if lucky[name] == fewest), key=_EDGES.__eq__)
    share = f"{len(failed)} of the {beyond}" if fewest else "every graph tried"
    alike = "; ".join(f"{name}, at most {limit[name]:,}" for name in others)
    return (
        f"Size may be the cause: in this graph, {best} is {own[best]:,}. Your program passed on "
        f"every graph tried in which that is at most {limit[best]:,}, and failed on {share} in "
        "which it is higher. Look for an array of fixed length, or an integer type that is too "
        "narrow."
    ) + (f" These limits fit the results just as well: {alike}." if others else "")


def graph_sizes(case: Case) -> dict[str, int]:
    degrees = Counter(v for edge in case.edges for v in edge)
    return {
        "the number of vertices": case.n,
        _EDGES: len(case.edges),
        "the largest degree": max(degrees.values(), default=0),
    }


def sizes_of(case: Case, ties: Sequence[int] | None = None) -> dict[str, int]:
    """The counts that a program may have put a limit on, in a right run.

    Without the tie order `ties`, it is the run that gives LexDFS+.
    """
    adjacency, sigma = case.adjacency, range(case.n)
    layer = partition_classes(adjacency, sigma)
    classes = order_classes(layer, ties or sigma[::-1])
    later = sort_adjacency(adjacency, joined(classes), layer)
    stacks: list[list[Entry]] = [[] for _ in range(len(classes) + 1)]
    chain, most_met, most_split = LinkedPartition(case.n), 0, 0
    sub_classes: Counter[int] = Counter()
    for i, members in enumerate(classes, 1):
        chain.load(members)
        for pivot, neighbours in reversed(stacks[i]):
            met = chain.pull(pivot, neighbours, None)
            split = chain.split(pivot, met, None)
            most_met, most_split = max(most_met, len(met)), max(most_split, split)
            sub_classes[i] += split
        update_pivots(chain.order(), later, layer, stacks)
    return {
        **graph_sizes(case),
        "the largest label": case.n - len(classes[-1]),
        "the number of classes": len(classes),
        "the size of the largest class": max(map(len, classes)),
        "the depth of the deepest stack": max(map(len, stacks)),
        "the number of sub-classes in one class": 1 + max(sub_classes.values(), default=0),
        "the number of sub-classes in which one pivot has neighbours": most_met,
        "the number of sub-classes that one pivot splits": most_split,
    }
