"""Someone else's implementation, which shares no code with cclex. Switches make it differ.

As a program, its arguments are the switches. It reads a graph and prints an ordering.
"""

import random
import sys

RIGHT = ["", "ties-left", "ties-random", "unstable", "skips-idle", "lazy-push", "moves-by-target"]
# Each mistake, with words that its cause must have if it names one.
WRONG = {
    "left": "to the left",
    "neighbours": "count the neighbours",
    "never-raised": "never raised",
    "raised-once": "once for a class",
    "largest": "largest label",
    "queue": "queue",
    "behind": "behind the rest",
    "push-pi": "order π",
    "next-only": "very next class",
    "top-only": "only the top",
    "one-cut": "only the first sub-class",
    "unrefined": "never refined",
    "skips-bottom": None,
    "swaps-last": None,
}


def lexdfs(n, edges, switches=(), log=lambda *_, **__: None):
    on, rng = set(switches), random.Random(n + len(edges))
    near = [set() for _ in range(n)]
    for a, b in edges:
        near[a].add(b)
        near[b].add(a)
    ties = list(range(n))[:: 1 if "ties-left" in on else -1]
    if "ties-random" in on:
        rng.shuffle(ties)
    log("order", sigma=list(range(n)))
    classes = _classes(_first_labels(near, on, log), near, ties, on, log)
    log("pi", pi=[v for members in classes for v in members])
    tau = _refine_all(classes, near, on, log)
    log("done", tau=tau)
    return tau


def _first_labels(near, on, log):
    n, label = len(near), {}
    for v in range(n):
        side = range(v) if "left" in on else range(v + 1, n)
        label[v] = sum((u in near[v]) == ("neighbours" in on) for u in side)
        log("label", vertex=v, label=label[v])
    return label


def _classes(label, near, ties, on, log):
    log("bins")
    classes = []
    while label:
        best = (max if "largest" in on else min)(label.values())
        classes.append(members := [v for v in ties if label.get(v) == best])
        log("class", layer=len(classes), label=best, vertices=members)
        label = {v: k for v, k in label.items() if k != best}
        moves = [
            (u, v) for v in members for u in near[v] if u in label and "never-raised" not in on
        ]
        moves = list(dict(moves).items()) if "raised-once" in on else moves
        for u, v in sorted(moves) if "moves-by-target" in on else moves:
            label[u] += 1
            log("bin_move", vertex=u, by=v, label=label[u])
    return classes


def _refine_all(classes, near, on, log):
    tau, stacks = [], [[] for _ in classes]

    def push(v, j):
        if reached := [u for u in classes[j] if u in near[v]]:
            stacks[j].append(v)
            log("push", layer=j + 1, pivot=v, neighbours=reached)

    for i, members in enumerate(classes):
        log("refine", layer=i + 1, vertices=members)
        for v in tau if "lazy-push" in on else ():
            push(v, i)
        order = _refine(i + 1, members, stacks[i], near, on, log)
        log("refined", layer=i + 1, vertices=order)
        tau += order
        for v in () if "lazy-push" in on else members if "push-pi" in on else order:
            for j in range(i + 1, len(classes))[: 1 if "next-only" in on else None]:
                push(v, j)
    return tau


def _refine(layer, members, stack, near, on, log):
    pivots = stack[:: 1 if "queue" in on else -1]
    pivots = pivots[:1] if "top-only" in on else [] if "unrefined" in on else pivots
    parts = [members]
    for pivot in pivots[:-1] if "skips-bottom" in on and pivots[1:] else pivots:
        if "skips-idle" not in on or not (
            len(parts) == len(members) or near[pivot] >= set(members)
        ):
            log("pop", layer=layer, pivot=pivot)
            parts = _split(parts, pivot, near[pivot], on, log)
    order = [v for part in parts for v in part]
    if "swaps-last" in on and len(order) > 2:
        order[-2:] = order[:-3:-1]
    return order


def _split(parts, pivot, near, on, log):
    result = []
    for k, part in enumerate(parts):
        front, back = ([v for v in part if (v in near) == side] for side in (True, False))
        if "one-cut" in on and len(result) > k:
            front, back = [], part
        front = front[::-1] if "unstable" in on else front
        for v in front:
            log("pull", pivot=pivot, vertex=v)
        front, back = (back, front) if "behind" in on and front and back else (front, back)
        log("split" if front and back else "no_split", pivot=pivot, vertices=front or back)
        result += filter(None, (front, back))
    return result


if __name__ == "__main__":
    size, _, *ends = map(int, sys.stdin.read().split())
    print(*lexdfs(size, list(zip(ends[::2], ends[1::2], strict=True)), sys.argv[1:]))
