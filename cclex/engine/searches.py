"""Four searches that work on any graph, the test of an ordering against each, and sweeps.

Each search visits next the unvisited vertex that is best by its visited neighbours, and a tie goes
to the vertex that is first in `ties`. The rules and the conditions are those of Corneil and
Krueger, "A unified view of graph searching" (2008).
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from cclex.engine.adjacency_lists import Adjacency
from cclex.engine.lexdfs import lexdfs

MOST_SWEEPS = 1000  # the default limit of the library and the command


def _in_tie_order(adjacency: Adjacency, ties: Sequence[int]) -> list[list[int]]:
    """The adjacency lists, each sorted by `ties`, in O(n + m)."""
    rows: list[list[int]] = [[] for _ in adjacency]
    for v in ties:
        for u in adjacency[v]:
            rows[u].append(v)
    return rows


def bfs(adjacency: Adjacency, ties: Sequence[int]) -> Iterator[int]:
    """Prefers the vertex whose earliest visited neighbour is earliest. O(n + m)."""
    rows, is_reached = _in_tie_order(adjacency, ties), [False] * len(ties)
    for root in ties:
        queue = [] if is_reached[root] else [root]
        is_reached[root] = True
        for v in queue:
            yield v
            for w in rows[v]:
                if not is_reached[w]:
                    is_reached[w] = True
                    queue.append(w)


def dfs(adjacency: Adjacency, ties: Sequence[int]) -> Iterator[int]:
    """Prefers the vertex whose latest visited neighbour is latest. O(n + m)."""
    rows, is_visited = _in_tie_order(adjacency, ties), [False] * len(ties)
    stack = [iter(ties)]
    while stack:
        for v in stack[-1]:
            if not is_visited[v]:
                is_visited[v] = True
                yield v
                stack.append(iter(rows[v]))
                break
        else:
            stack.pop()


def lexbfs(adjacency: Adjacency, ties: Sequence[int]) -> Iterator[int]:
    """As BFS, and on a tie by the next earliest visited neighbour, and so on. O(n + m).

    The unvisited vertices are in a linked list of parts, the best part first. A visit moves each
    unvisited neighbour to a new part just in front of its own, so no vertex passes another part.
    """
    rows, part_of = _in_tie_order(adjacency, ties), [1] * len(ties)  # 0 once visited
    # Part 0 heads the list. A part also keeps the vertices that have left it, and they are skipped.
    members: list[list[int]] = [[], list(ties)]
    looked_at, before, after = [0, 0], [0, 0], [1, 0]
    while first := after[0]:
        part, k = members[first], looked_at[first]
        while k < len(part) and part_of[part[k]] != first:
            k += 1
        if k == len(part):
            members[first], after[0] = [], after[first]
            before[after[0]] = 0
            continue
        v = part[k]
        looked_at[first], part_of[v] = k + 1, 0
        yield v
        in_front_of: dict[int, int] = {}
        for w in rows[v]:
            if old := part_of[w]:
                if (new := in_front_of.get(old)) is None:
                    new = in_front_of[old] = len(members)
                    members.append([])
                    looked_at.append(0)
                    before.append(before[old])
                    after.append(old)
                    after[before[old]], before[old] = new, new
                members[new].append(w)
                part_of[w] = new


class Method(NamedTuple):
    title: str
    run: Callable[[Adjacency, Sequence[int]], Iterator[int]]
    prefers_latest: bool  # whether the latest visited neighbours count most, or the earliest
    is_lexicographic: bool  # whether the other visited neighbours settle a tie


SEARCHES = {
    "bfs": Method("BFS", bfs, False, False),
    "dfs": Method("DFS", dfs, True, False),
    "lexbfs": Method("LexBFS", lexbfs, False, True),
    "lexdfs": Method("LexDFS", lexdfs, True, True),
}


def deciding_vertex(
    adjacency: Adjacency, visited: Sequence[int], method: Method, u: int, v: int
) -> int | None:
    """The visited vertex by which `method` prefers one of u and v, or None if they tie.

    It is adjacent to the preferred vertex, and not to the other.
    """
    near_u, near_v = set(adjacency[u]), set(adjacency[v])
    for w in reversed(visited) if method.prefers_latest else visited:
        if (w in near_u) != (w in near_v):
            return w
        if w in near_u and not method.is_lexicographic:
            break
    return None


def find_violation(
    adjacency: Adjacency, order: Sequence[int], method: Method = SEARCHES["lexdfs"]
) -> tuple[int, int, int] | None:
    """A triple a < b < c that breaks the condition of `method`, or None. It costs one search.

    For LexDFS, that is the 4 point condition (Theorem 1).
    The search is run with `order` as its tie order. Where the two first differ, `order` has b, and
    the search prefers c because of a.
    """
    for i, (b, c) in enumerate(zip(order, method.run(adjacency, order), strict=True)):
        if b != c:
            a = deciding_vertex(adjacency, order[:i], method, b, c)
            assert a is not None  # in a tie, the search would have taken b
            return a, b, c
    return None


def sweeps(adjacency: Adjacency, start: Sequence[int], method: Method) -> Iterator[list[int]]:
    """Endless orderings after `start`. Each search takes the one before, reversed, as its ties."""
    order = list(start)
    while True:
        yield (order := list(method.run(adjacency, order[::-1])))


def until_repeat(
    adjacency: Adjacency, start: Sequence[int], method: Method, most: int
) -> tuple[list[tuple[int, ...]], int | None]:
    """The orderings from `start` up to, but not including, the first repeat, and their period.

    The period is None if `most` sweeps give no repeat.
    """
    seen = {tuple(start): 0}
    for order in map(tuple, sweeps(adjacency, start, method)):
        if order in seen:
            return list(seen), len(seen) - seen[order]
        seen[order] = len(seen)
        if len(seen) > most:
            break
    return list(seen), None
