"""Searches for a small graph on which a broken rule gives a wrong result."""

from functools import partial

from cclex.engine.adjacency_lists import Adjacency, components
from cclex.engine.searches import find_violation
from cclex.features.compare.broken_rules.rules import RULES, BrokenRule
from cclex.graph import example_search
from cclex.graph.document import Document
from cclex.judge import common_mistakes


def failing_graph(rule: BrokenRule, seed: int = 0) -> Document:
    """A connected graph on which the rule's fault shows, with no vertex to spare."""
    return example_search.find(_title(rule), partial(_fails, rule), seed)


def is_failing_graph(doc: Document) -> bool:
    return doc.title in map(_title, RULES)


def _title(rule: BrokenRule) -> str:
    return f"Small example: {rule.title}"


def _fails(rule: BrokenRule, adjacency: Adjacency) -> bool:
    sigma = range(len(adjacency))
    if len(components(adjacency, sigma)) != 1:
        return False
    tau = common_mistakes.run(adjacency, sigma, sigma[::-1], rule.mistake)
    if rule.breaks_lexdfs:
        return find_violation(adjacency, tau) is not None
    return tau != common_mistakes.run(adjacency, sigma, sigma[::-1])
