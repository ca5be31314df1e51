"""The algorithm in plain Python, as a subject for `cclex test`: `python lists.py [MISTAKE]`.

With no argument it is right and takes O(n + m log n). With `scan-labels`, `count-non-neighbours` or
`search-bucket` it is right but slow, and with `recursive` it fails on a graph with many classes.
"""

import sys


def classes_of(near: list[list[int]], mistake: str) -> list[list[int]]:
    n = len(near)
    if mistake == "count-non-neighbours":
        label = [sum(u not in near[v] for u in range(v + 1, n)) for v in range(n)]
    else:
        label = [n - 1 - v - sum(u > v for u in near[v]) for v in range(n)]
    buckets: list[list[int]] = [[] for _ in range(n)]
    for v in range(n):
        buckets[label[v]].append(v)
    classes, unvisited = [], set(range(n))
    while unvisited:
        smallest = (
            min(label[v] for v in unvisited) if mistake == "scan-labels" else n - len(unvisited)
        )
        members = [v for v in buckets[smallest] if label[v] == smallest]
        unvisited.difference_update(members)
        classes.append(members)
        for u in (u for v in members for u in near[v] if u in unvisited):
            if mistake == "search-bucket":
                buckets[label[u]].remove(u)
            label[u] += 1
            buckets[label[u]].append(u)
    return classes


def main(mistake: str = "") -> None:
    n, _, *ends = map(int, sys.stdin.read().split())
    near: list[list[int]] = [[] for _ in range(n)]
    for u, v in zip(ends[::2], ends[1::2], strict=True):
        near[u].append(v)
        near[v].append(u)
    classes = classes_of(near, mistake)
    pivots: list[list[int]] = [[] for _ in range(n)]
    tau: list[int] = []

    def finish_class(i: int) -> None:
        for v in sorted(classes[i], key=lambda v: (pivots[v][::-1], v), reverse=True):
            for u in near[v]:
                pivots[u].append(len(tau))
            tau.append(v)
        if mistake == "recursive" and i + 1 < len(classes):
            finish_class(i + 1)

    for i in range(1 if mistake == "recursive" else len(classes)):
        finish_class(i)
    print(*tau)


if __name__ == "__main__":
    main(*sys.argv[1:])
