"""One pivot splits two sub-classes at once."""

from cclex.engine.events import Popped, Split
from cclex.features.sandbox.examples.run_property import NAMES, Property, Sighting, SmallRun


def look(run: SmallRun) -> Sighting | None:
    fronts: list[str] = []
    for tick, event in enumerate(run.events, 1):
        if isinstance(event, Popped):
            fronts = []
        elif isinstance(event, Split):
            fronts.append(" and ".join(NAMES[v] for v in event.vertices))
            if len(fronts) == 2:
                return Sighting(
                    tick,
                    f"Look at pivot {NAMES[event.pivot]}. It separates {fronts[0]} from the rest "
                    f"of one sub-class, and in the same step {fronts[1]} from the rest of another.",
                )
    return None


PROPERTY = Property("double-split", "A pivot splits two sub-classes at once", look)
