"""Two pivots disagree about two vertices, so it matters which pivot leaves the stack first."""

from itertools import combinations

from cclex.engine.events import Popped, Split
from cclex.features.sandbox.examples.run_property import NAMES, Property, Sighting, SmallRun


def look(run: SmallRun) -> Sighting | None:
    earlier: list[int] = []
    for i, members in enumerate(run.layers, 1):
        for u, v in combinations(members, 2):
            near_u, near_v = run.adjacency[u], run.adjacency[v]
            deciding = [p for p in earlier if (p in near_u) != (p in near_v)]
            if deciding and deciding[0] in near_v:
                popped = run.events.index(Popped(i, deciding[-1]))
                split = next(
                    tick
                    for tick, event in enumerate(run.events, 1)
                    if tick > popped and isinstance(event, Split)
                )
                first, second, old, new = (NAMES[w] for w in (u, v, deciding[0], deciding[-1]))
                return Sighting(
                    split,
                    f"Look at {first} and {second}. Pivot {new} is adjacent to {first} but not to "
                    f"{second}, and pivot {old} to {second} but not to {first}. The stack gives "
                    f"{new} first, as it was pushed later, so {first} comes before {second}. "
                    f"Taking {old} first would put {second} before {first}.",
                )
        earlier += members
    return None


PROPERTY = Property("stack-order", "The order of the stack matters", look)
