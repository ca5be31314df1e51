"""What is said about two searches that run side by side."""

from collections.abc import Sequence

from cclex.engine.searches import deciding_vertex
from cclex.features.compare.moving_partition import CCLEXDFS, SearchRun
from cclex.scenes.marked_text import phrase, sub, v
from cclex.vertex_names import count

RULES = {
    "bfs": "BFS prefers the vertex whose earliest visited neighbour is earliest.",
    "dfs": "DFS prefers the vertex whose latest visited neighbour is latest.",
    "lexbfs": "LexBFS prefers the neighbours of the first vertex visited, then of the second, and "
    "so on.",
    "lexdfs": "LexDFS prefers the neighbours of the latest vertex visited, then of the one before, "
    "and so on.",
    CCLEXDFS: "CCLexDFS, the paper’s algorithm, finds a LexDFS ordering from classes that it "
    "forms in advance.",
}
PARTS = (
    "Each box is a part: unvisited vertices that the search ranks equally. The best part is first. "
    "Within a part, both sides use the same tie order."
)
VISIT_LIST = (
    "A visit list (the paper says label) holds the numbers of a vertex’s visited neighbours, with "
    "the one that counts most first. BFS and DFS use only that one."
)
IN_PLACE = (
    "A part is split in place when some of its vertices form a new part just in front of it. In a "
    "passing move, a vertex gets ahead of a part that was before its own."
)
DECIDING = "The two searches agreed up to here. From now on, the graph’s colours follow {}."
WHY = {
    "bfs": "BFS moves a vertex only once, from the last part to just in front of it.",
    "dfs": "DFS puts all the neighbours into one new first part and forgets their old parts, so "
    "its passing moves need no sorting.",
    "lexbfs": "In LexBFS a new visit counts least, so it only splits parts in place. That "
    "is one quick move for each neighbour, so the time is linear.",
    "lexdfs": "In LexDFS a new visit counts most, so its neighbours go to the very front. They "
    "come from many parts and must keep those parts’ order, which takes a sort.",
    CCLEXDFS: "CCLexDFS waits until a class is next, and splits it by the latest visit first. Each "
    "further split counts less, so it is in place.",
}
COST_TERM = (
    "CCLexDFS, the paper’s algorithm, is linear: its line levels off. Yet in practice LexDFS with "
    "a sort is about twice as fast. A scan looks at every unvisited vertex at each visit."
)
COST_WHY = (
    "An operation is a look at a vertex or an edge, a comparison or a move. The lines are for "
    "graphs with n vertices in a row, each adjacent to the next √n. The speeds were timed on a "
    "graph with 200,000 vertices. LexDFS with a sort takes O(n + m log n) time, but it "
    "passes over the edges once, and sorting a few neighbours is quick. CCLexDFS takes O(n + m) "
    "time, but passes over the edges several times."
)


def why(runs: Sequence[SearchRun]) -> str:
    return " ".join(dict.fromkeys(WHY[run.name] for run in runs))


def visit(runs: Sequence[SearchRun], i: int) -> str:
    left, right = runs
    u, w = left.order[i - 1], right.order[i - 1]
    if u == w:
        said = f"Both searches visit {v(u)}, which is first in the first part, and number it {i}."
    else:
        said = (
            f"Each search gives the number {i} to the first vertex of its first part: "
            f"{left.title} visits {v(u)}, and {right.title} visits {v(w)}."
        )
    tied = [x for x in right.parts[i - 1][0] if x != w]
    if not tied or right.name == CCLEXDFS:
        return said
    others = phrase(tied) if len(tied) < 4 else "several others"
    return f"{said} In {right.title}, {v(w)} ties with {others}, and the tie order decides."


def moves(run: SearchRun, i: int) -> str:
    """What visit number i does to the parts of one search."""
    u, (raised, passing, splits) = v(run.order[i - 1]), run.moves[i - 1]
    if run.name == CCLEXDFS:
        return _refinement(run, i)
    if len(passing) == 1:
        w, passed, total = passing[0]
        whom = phrase(passed) if total < 4 else f"{total:,} vertices"
        said = f"{v(w)} is adjacent to {u}, so it passes {whom} on its way to the front"
    elif passing:
        who = phrase([move.vertex for move in passing], 3)
        said = f"{who} are adjacent to {u}, so they pass other parts on their way to the front"
    elif not run.unvisited_neighbours(i):
        said = f"{u} has no unvisited neighbour, so nothing moves"
    elif run.name == "dfs":
        said = f"the unvisited neighbours of {u} form the first part without passing another part"
    elif splits:
        who = "newly reached neighbour" if run.name == "bfs" else "neighbour"
        rest = f"the rest of {'the' if splits == 1 else 'each'} part"
        goes = f"{who} {v(raised[0])} goes" if len(raised) == 1 else f"{who}s go"
        said = f"{u} splits {count(splits, 'part')} in place: its {goes} before {rest}"
    else:
        said = f"{u} splits no part, so nothing moves"
    return f"In {run.title}, {said}."


def _refinement(run: SearchRun, i: int) -> str:
    if not (members := run.class_after(i)):
        return "CCLexDFS moves nothing, because it splits a class only when that class comes next."
    name = sub("P", run.class_of[members[0]])
    if not run.moves[i - 1].splits:
        return f"In CCLexDFS, the class {name} comes next, and no visited vertex splits it."
    numbers = sorted({k for u in members for k in run.visit_list(u, i)}, reverse=True)
    pivots = phrase([run.order[k - 1] for k in numbers], 3)
    if len(numbers) == 1:
        return f"In CCLexDFS, the class {name} comes next, and {pivots} splits it in place."
    return f"CCLexDFS splits the next class, {name}, in place, trying {pivots}: the latest first."


def decider(run: SearchRun, other: SearchRun, done: int) -> int | None:
    """The visited vertex by which `run` prefers its next vertex to that of `other`, if any."""
    pair = run.order[done], other.order[done]
    return deciding_vertex(run.adjacency, run.order[:done], run.method, *pair)


def choice(run: SearchRun, other: SearchRun, done: int) -> str:
    """Why `run` does not take the vertex that `other` takes, after `done` equal visits."""
    u, w = run.order[done], other.order[done]
    if (x := decider(run, other, done)) is not None:
        when = "latest" if run.method.prefers_latest else "earliest"
        return (
            f"{run.title} takes {v(u)}, because {v(x)} is the {when} visited vertex that is "
            f"adjacent to only one of {v(u)} and {v(w)}, and it is adjacent to {v(u)}."
        )
    is_by_class = run.class_of.get(u) != run.class_of.get(w)
    reason = "is in an earlier class" if is_by_class else "is earlier in the tie order"
    return f"{run.title} takes {v(u)}, because {v(u)} and {v(w)} tie, and {v(u)} {reason}."


def result(runs: Sequence[SearchRun], better_start: int | None) -> str:
    left, right = runs
    alike = "the same ordering" if left.order == right.order else "different orderings"
    made = [f"{run.title} made {count(run.passes[-1], 'passing move')}" for run in runs]
    said = f"The two searches give {alike}. {made[0]}, and {made[1]}."
    if better_start is not None:
        return f"{said} Choose the start vertex {v(better_start)} to see LexDFS make one."
    if any(run.name == "lexdfs" and not run.passes[-1] for run in runs):
        return f"{said} On other graphs, such as the paper’s Figure 2, LexDFS has to make some."
    return said
