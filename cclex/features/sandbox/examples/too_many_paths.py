"""The path cover rule makes more paths on σ than on τ."""

from cclex.engine.cclexdfs import joined
from cclex.engine.linear_applications import path_cover
from cclex.features.sandbox.examples.run_property import NAMES, Property, Sighting, SmallRun
from cclex.vertex_names import count


def look(run: SmallRun) -> Sighting | None:
    paths = path_cover(run.adjacency, run.sigma)
    fewest = len(path_cover(run.adjacency, joined(run.layers)))
    if len(paths) <= fewest:
        return None
    stuck, extra = NAMES[paths[fewest - 1][-1]], NAMES[paths[fewest][0]]
    return Sighting(
        sum(map(len, paths[:fewest])) + 1,  # the film visits one vertex in each step
        f"Under “Why LexDFS matters”, look at the path on σ that reaches {stuck}. No neighbour of "
        f"{stuck} is left unvisited, so {extra} has to start a new path. The rule makes "
        f"{len(paths)} paths on σ, but only {count(fewest, 'path')} on τ.",
    )


# Nearly every graph shrinks to a path of three vertices, so any other example takes many tries.
PROPERTY = Property("too-many-paths", "σ alone gives too many paths", look, "contrast", 15_000)
