"""Slow answers written from the definitions. They share no code with the engine."""

from itertools import combinations, pairwise, permutations

import networkx as nx


def naive_lexdfs(G, preference):
    """Algorithm 1 with real labels. Of equal labels, the first in `preference` wins."""
    label = {v: [] for v in preference}
    order = []
    while label:
        v = max(label, key=label.get)
        del label[v]
        order.append(v)
        for w in G[v]:
            if w in label:
                label[w].insert(0, len(order))
    return order


def naive_lexdfs_plus(G, sigma):
    return naive_lexdfs(G, list(sigma)[::-1])


def umbrellas(G, order):
    return [
        (a, b, c)
        for a, b, c in combinations(order, 3)
        if c in G[a] and b not in G[a] and c not in G[b]
    ]


def four_point_violations(G, order):
    order = list(order)
    return [
        (a, b, c)
        for (i, a), (j, b), (_, c) in combinations(enumerate(order), 3)
        if c in G[a]
        and b not in G[a]
        and not any(b in G[d] and c not in G[d] for d in order[i + 1 : j])
    ]


def search_violations(G, order, method):
    """The triples that break Corneil and Krueger's condition for a search."""
    order = list(order)
    return [
        (a, b, c)
        for (i, a), (j, b), (_, c) in combinations(enumerate(order), 3)
        if c in G[a]
        and b not in G[a]
        and not any(
            b in G[d] and not (method.startswith("lex") and c in G[d])
            for d in (order[:i] if method.endswith("bfs") else order[i + 1 : j])
        )
    ]


def first_search(G, ties, method):
    """Of the orderings that meet the search's condition, the first in the dictionary of `ties`."""
    return next(list(p) for p in permutations(ties) if not search_violations(G, p, method))


def is_cocomparability(G):
    """Gallai: no non-edge is forced to point both ways."""
    forcing = nx.Graph()
    for v in G:
        strangers = [u for u in G if u != v and u not in G[v]]
        for a, b in combinations(strangers, 2):
            if b in G[a]:
                forcing.add_edges_from([((v, a), (v, b)), ((a, v), (b, v))])
    return not any((b, a) in part for part in nx.connected_components(forcing) for a, b in part)


def fewest_paths(G):
    if not G:
        return 0
    return min(1 + sum(b not in G[a] for a, b in pairwise(p)) for p in permutations(G))


def independence_number(G):
    return max(map(len, nx.find_cliques(nx.complement(G))), default=0)
