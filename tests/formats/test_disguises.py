"""A random graph in a dialect that we read gives that graph. No other is misread in silence."""

import random

import networkx as nx
import pytest

from cclex.errors import CclexError
from cclex.formats import read_bytes


def each_edge(pattern, joint="\n", head="", tail=""):
    def write(G, rng):
        rows = (
            pattern.format(u=u, v=v, w=rng.randint(2, 40), i=i)
            for i, (u, v) in enumerate(G.edges, 1)
        )
        return head.format(n=len(G), m=G.size(), all=" ".join(G)) + joint.join(rows) + tail

    return write


def each_vertex(pattern, item="{v}", between=" ", joint="\n", head="", tail=""):
    def write(G, rng):
        def listed(u):
            return between.join(item.format(v=v, w=rng.randint(2, 40)) for v in G[u])

        rows = (pattern.format(u=u, vs=listed(u), d=len(G[u])) for u in G)
        return head.format(n=len(G), m=G.size()) + joint.join(rows) + tail

    return write


def matrix(absent, between=" "):
    return lambda G, rng: "\n".join(
        between.join("0" if u == v else "7" if v in G[u] else absent for v in G) for u in G
    )


DIALECTS = {
    **{
        f"edges {pattern}": each_edge(pattern)
        for pattern in [
            *["{u} {v}", "{u},{v},{w}", "{u}->{v}:{w}", "{u} -- {v} [{w}]", "{u}-{v} {w}"],
            *["{u} <-> {v}", "{u} ~ {v}", "{u} to {v}", "{u} and {v}", "{u} = {v}", "{u}/{v}"],
            *["{u}|{v}", "{u} => {v};", "{u} --{w}--> {v}", "{u} -({w})- {v}", "{u}:{v}"],
            *["edge {u} {v}", "E {u} {v} {w}", "edge({u},{v}).", "({u})-[:KNOWS]->({v})"],
            *["{i}. {u} - {v}", "{i}: {u} {v}", "e{i} = {u}{v}", "- {u} - {v}", "* {u}, {v}"],
            *["g.addEdge({u}, {v});", "add_edge(g, {u}, {v})", "link {u} -> {v}", "<{u}, {v}>"],
            *["{u} knows {v}", "{u} is linked to {v}", "\\draw ({u}) -- ({v});", "{u} & {v} \\\\"],
            *["({u},{v}):{w}", "{u} {v} NULL", "INSERT INTO e VALUES ({u}, {v});", "[{u}]-[{v}]"],
            *["{{from: {u}, to: {v}}}", "from={u} to={v}", "Edge {i}: {u} -> {v}", "{u} ↦ {v}"],
        ]
    },
    **{
        f"line {head}{pattern}": each_edge(pattern, joint, head, tail)
        for pattern, joint, head, tail in [
            ("{u} <-> {v}", ", ", "{{", "}"),
            ("{u}-{v}", ", ", "[", "]"),
            ("{u}-{v}", ", ", "graph_from_literal(", ")"),
            ("{{{u},{v}}}", ",", "E = {{", "}"),
            ("{u},{v}", ", ", "c(", ")"),
            ("{u} {v}", " ", "", ""),
            ("{u} {v}", "; ", "[", "]"),
            ("{u} {v}", "\n", "{n} {m}\n", ""),
            ("{u} {v}", "\n", "{m} {n}\n", ""),
            ("{u} {v}", "\n", "{m}\n", ""),
            ("{u} {v}", "\n", "1\n{n} {m}\n", ""),
            ("{u} {v}", "\n", "{all}\n", ""),
            ("{u} {v}", "\n", "Vertices: {n}\nEdges: {m}\n", ""),
            ("{u} {v}", "\n", "", "\n-1 -1"),
            ("{u} {v}", "\n", "", "\nEOF"),
            ("{u} {v} {w}", "\n", "{n} {m} 1\n", ""),
        ]
    },
    **{
        f"lists {' '.join(parts)}": each_vertex(*parts)
        for parts in [
            ("{u}: {vs}",),
            ("{u} {vs}",),
            ("{u} -> {vs}", "{v}", ", "),
            ("{u} -> {vs} -> NULL", "{v}", " -> "),
            ("{u} -> {vs}", "{v}", " -> "),
            ("{u}: {vs}", "{v}({w})", ", "),
            ("{u} {vs}", "{v}:{w}"),
            ("{u} {vs}", "{v},{w}", "\t"),
            ("{u} {vs}", "{v} {w}"),
            ("{u}: {vs}", "{v} {w}"),
            ("{u} {d} {vs}",),
            ("{u} ({d}): {vs}",),
            ("{u} {vs} -1",),
            ("{u} = [{vs}]", "{v}", ", "),
            ("{u} | {vs}",),
            ("adj[{u}] = {{{vs}}}", "{v}", ", "),
            ("Node {u}: {vs}", "{v}", ", "),
            ("N({u}) = {{{vs}}}", "{v}", ", "),
            ("({u} ({vs}))",),
            ("# {u}\n{vs}", "{v}", "\n"),
            ("{u}:\n{vs}", "  - {v}", "\n"),
            ("'{u}': [{vs}]", "'{v}'", ", ", ",\n", "g = {{", "}"),
            ("{u}:[{vs}]", "{v}", ",", ", "),
            ("{u}: {vs}", "{v}", " ", " / "),
        ]
    },
    **{f"matrix {absent}": matrix(absent) for absent in ("0", "-1", "999", "INF", "-")},
}
NAMES = {
    "from 1": [str(k) for k in range(1, 10)],
    "from 0": [str(k) for k in range(9)],
    "letters": list("abcdfghjk"),
    "words": ["Oslo", "Lima", "Bern", "Rome", "Kyiv", "Doha", "Suva", "Riga", "Baku"],
}


# The dialects of docs/formats.md. Those in QUIET must not raise a doubt either.
QUIET = [
    *["edges {u} {v}", "edges {u},{v},{w}", "edges {u}->{v}:{w}", "edges {u} -- {v} [{w}]"],
    *["edges {u} <-> {v}", "edges {u}|{v}", "edges {u} => {v};", "edges {u} --{w}--> {v}"],
    *["line {{{u} <-> {v}", "line E = {{{{{u},{v}}}", "line 1\n{n} {m}\n{u} {v}"],
    *["lists {u}: {vs}", "lists {u} {vs}", "lists {u} -> {vs} {v} , ", "lists # {u}\n{vs} {v} \n"],
    *["lists {u} -> {vs} -> NULL {v}  -> ", "lists {u}: {vs} {v}({w}) , "],
    *["lists '{u}': [{vs}] '{v}' ,  ,\n g = {{ }", "lists {u}:[{vs}] {v} , , "],
    *["matrix 0", "matrix INF"],
]
READ = [
    *QUIET,
    *["line {n} {m}\n{u} {v}", "line {n} {m} 1\n{u} {v} {w}", "edges {u} {v} NULL"],
    *["matrix -1", "matrix 999"],
]


def samples(dialect):
    for seed in range(40):
        rng = random.Random(seed)
        names = NAMES["from 1" if "matrix" in dialect else list(NAMES)[seed % 4]]
        while not nx.is_connected(G := nx.gnp_random_graph(rng.randint(4, 9), 0.45, rng)):
            pass
        G = nx.relabel_nodes(G, dict(enumerate(names)))
        yield G, DIALECTS[dialect](G, rng)


def gives(reading, G):
    found = nx.relabel_nodes(reading.graph, str)
    return {v: set(found[v]) for v in found} == {v: set(G[v]) for v in G}


@pytest.mark.parametrize("dialect", READ)
def test_a_dialect_that_we_read_gives_its_graph(dialect):
    for G, text in samples(dialect):
        reading = read_bytes(text.encode())
        assert gives(reading, G), text
        assert dialect not in QUIET or reading.doubts == (), text


@pytest.mark.parametrize("dialect", [dialect for dialect in DIALECTS if dialect not in READ])
def test_no_other_dialect_is_misread_in_silence(dialect):
    for G, text in samples(dialect):
        try:
            reading = read_bytes(text.encode())
        except CclexError:
            continue
        assert gives(reading, G) or reading.doubts, (text, list(reading.graph.edges))
