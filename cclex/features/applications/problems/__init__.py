"""The problems that τ helps to solve, one to a module.

The page, `cclex solve` and the download of the answers all read the list of them here.
"""

from collections.abc import Collection, Sequence

from cclex.features.applications.application import Instance, Result
from cclex.features.applications.problems import (
    clique_cover,
    independent_set,
    longest_path,
    matching,
    path_cover,
    repeated_sweeps,
    sigma_vs_tau,
)
from cclex.graph.document import Document
from cclex.scenes.verdicts import graph_changes

APPLICATIONS = (
    path_cover.APPLICATION,
    independent_set.APPLICATION,
    clique_cover.APPLICATION,
    matching.APPLICATION,
    longest_path.APPLICATION,
    sigma_vs_tau.APPLICATION,
    repeated_sweeps.APPLICATION,
)


def solve_all(instance: Instance, asked: Collection[str] = ()) -> list[Result]:
    """Every problem that takes linear time, and the slow ones whose names are in `asked`."""
    return [
        application.solve(instance)
        for application in APPLICATIONS
        if application.solve and (not application.slow or application.name in asked)
    ]


def report(results: Collection[Result]) -> str:
    return "\n".join("".join(f"{line}\n" for line in result.lines) for result in results)


def answers_text(doc: Document, slow_lines: Sequence[str] = ()) -> str:
    """`slow_lines` reports on a slow problem that has been solved already."""
    results = solve_all(Instance.of(doc))
    if changes := graph_changes.provenance(doc):
        results.insert(0, Result({}, [changes, *graph_changes.differences(doc)]))
    return report([*results, Result({}, slow_lines)] if slow_lines else results)
