"""Finds a small graph whose run has a property."""

from collections.abc import Sequence

from cclex.engine.adjacency_lists import Adjacency
from cclex.features.sandbox.examples.run_property import Property, SmallRun
from cclex.graph import example_search
from cclex.graph.document import Document


def find(wanted: Property, seed: int, seen: Sequence[str] = ()) -> Document:
    """A graph that has the property. See `example_search.find`."""

    def holds(adjacency: Adjacency) -> bool:
        return wanted.look(SmallRun(adjacency)) is not None

    return example_search.find(f"Example: {wanted.title}", holds, seed, seen, wanted.tries)
