"""Seeded graphs such as people bring: up to 30 vertices, with names of up to 25 characters."""

import random
from itertools import combinations

import networkx as nx

from cclex.formats import ReadOptions, read_bytes
from cclex.graph.document import Document
from cclex.graph.generators import generate

_FIRST = [
    "Quarterly",
    "Weekly",
    "Final",
    "Advanced",
    "Warehouse",
    "Customer",
    "Intro",
    "Mid-term",
    "WORLDWIDE",
]
_SECOND = [
    "review",
    "management",
    "inspection",
    "workshop",
    "mathematics",
    "meeting",
    "handover",
    "MEMO",
]


def names(n, seed):
    pool = [
        f"{a} {b} {c}".strip()[:25].strip() for a in _FIRST for b in _SECOND for c in ("", "west")
    ]
    return random.Random(seed).sample(sorted(set(pool)), n)


def _read(text, kind):
    return read_bytes(text.encode(), "own.csv", ReadOptions(kind=kind)).graph


def timetable(n, seed, longest=150):
    rng = random.Random(seed)
    spans = [
        (start := rng.randrange(480, 1000), start + rng.randrange(20, longest)) for _ in range(n)
    ]
    rows = (
        f"{name},{a // 60}:{a % 60:02},{b // 60}:{b % 60:02}"
        for name, (a, b) in zip(names(n, seed), spans, strict=True)
    )
    return _read("Name,Start,End\n" + "\n".join(rows), "intervals")


def prerequisites(n, seed, share=0.12):
    rng, listed = random.Random(seed), names(n, seed)
    rows = [f"{a},{b}" for a, b in combinations(listed, 2) if rng.random() < share]
    return _read("Before,After\n" + "\n".join([*rows, *(f"{a}," for a in listed)]), "poset")


def two_rankings(n, seed):
    listed = names(n, seed)
    rows = (listed, random.Random(seed).sample(listed, n))
    return _read("\n".join(" ".join(f'"{name}"' for name in row) for row in rows), "permutation")


def _named(G, seed=0):
    return nx.relabel_nodes(G, dict(zip(G, names(len(G), seed), strict=True)))


GRAPHS = {
    "timetable": timetable(30, 1),
    "busy day": timetable(30, 2, 400),
    "prerequisites": prerequisites(30, 3),
    "rankings": two_rankings(30, 4),
    "trapezoids": _named(nx.Graph(generate("trapezoid", 30, 0.5, 5).edges)),
    "clique": _named(nx.complete_graph(30)),
    "no edges": _named(nx.empty_graph(30)),
    "star": _named(nx.star_graph(29)),
    "pairs": _named(nx.complete_multipartite_graph(*[2] * 15)),
    "one pivot": _named(nx.lollipop_graph(29, 1)),
    "few": _named(nx.path_graph(7)),
    "numbered": nx.Graph(generate("random poset", 30, 0.6, 6).edges),
}
NAMED = {name: Document.from_graph(G, name) for name, G in GRAPHS.items()}
