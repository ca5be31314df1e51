"""Settling one tie the other way changes the order of a later class.

That it changes the order of the two tied vertices would be no news.
"""

from itertools import combinations

from cclex.engine.cclexdfs import cclexdfs
from cclex.engine.events import Refined
from cclex.features.sandbox.examples.run_property import (
    NAMES,
    Property,
    Sighting,
    SmallRun,
    written,
)


def look(run: SmallRun) -> Sighting | None:
    earlier: set[int] = set()
    for i, members in enumerate(run.layers[:-1], 1):
        for u, v in combinations(members, 2):
            if earlier.intersection(run.adjacency[u]) != earlier.intersection(run.adjacency[v]):
                continue
            ties = [{u: v, v: u}.get(w, w) for w in reversed(run.sigma)]
            swapped = cclexdfs(run.adjacency, run.sigma, ties)
            for ours, theirs in zip(run.layers[i:], swapped[i:], strict=True):
                if ours != theirs:
                    return Sighting(
                        run.events.index(Refined(i, tuple(members))) + 1,
                        f"Look at {NAMES[u]} and {NAMES[v]}. No pivot separates them, so they are "
                        f"tied, and the tie order puts {NAMES[u]} first. If they changed places, "
                        f"a later class would come out as {written(theirs)} instead of "
                        f"{written(ours)}.",
                    )
        earlier.update(members)
    return None


PROPERTY = Property("ties-matter", "The ties matter", look)
