"""Files that other libraries write are read rightly, and damaged ones raise only CclexError."""

import contextlib
import gzip
import io
import json
import random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cclex.errors import CclexError
from cclex.formats import FORMATS, KINDS, ReadOptions, read_bytes, write_graph


def written_by(write):
    def to_bytes(graph):
        write(graph, buffer := io.BytesIO())
        return buffer.getvalue()

    return to_bytes


def lines(head, edge, tail=""):
    def to_bytes(graph):
        number = {v: i for i, v in enumerate(graph, 1)}
        body = "".join(edge.format(u=u, v=v, i=number[u], j=number[v]) for u, v in graph.edges)
        return (head.format(n=len(graph), m=graph.number_of_edges()) + body + tail).encode()

    return to_bytes


def metis(graph):
    graph = nx.convert_node_labels_to_integers(graph, 1)
    rows = [(len(graph), graph.number_of_edges()), *graph.adj.values()]
    return "".join(" ".join(map(str, row)) + "\n" for row in rows).encode()


NAMED = {
    "edgelist": written_by(nx.write_edgelist),
    "adjlist": lambda graph: "\n".join(nx.generate_adjlist(graph)).encode(),
    "multiline": lambda graph: "\n".join(nx.generate_multiline_adjlist(graph)).encode(),
    "gml": written_by(nx.write_gml),
    "graphml": written_by(nx.write_graphml_xml),
    "gexf": written_by(nx.write_gexf),
    "pajek": written_by(nx.write_pajek),
    "nodelink": lambda graph: json.dumps(nx.node_link_data(graph, edges="links")).encode(),
    "cytoscape": lambda graph: json.dumps(nx.cytoscape_data(graph)).encode(),
    "csv": lambda graph: nx.to_pandas_edgelist(graph).to_csv().encode(),
    "matrix": lambda graph: nx.to_pandas_adjacency(graph).to_csv().encode(),
    "saved": lambda graph: write_graph(graph).encode(),
    "gzip": lambda graph: gzip.compress(write_graph(graph).encode(), mtime=0),
    "dot": lines("graph {{\n", '"{u}" -- "{v}" [w=1];\n', "}"),
    "pairs": lines("", "{u} -> {v}\n"),
    "tgf": lambda graph: "\n".join(graph).encode() + lines("\n#\n", "{u} {v}\n")(graph),
}
NUMBERED = {
    "graph6": nx.to_graph6_bytes,
    "sparse6": lambda graph: nx.to_sparse6_bytes(nx.convert_node_labels_to_integers(graph)),
    "metis": metis,
    "array": lambda graph: str(nx.to_numpy_array(graph, dtype=int).tolist()).encode(),
    "dimacs": lines("p edge {n} {m}\n", "e {i} {j}\n"),
    "mtx": lines("%%MatrixMarket matrix coordinate real general\n{n} {n} {m}\n", "{i} {j} 1\n"),
}
WRITERS = NAMED | NUMBERED


def random_graph(seed):
    rng = random.Random(seed)
    n = rng.choice([2, 3, 4, 5, 8, 16, 17, 64])
    graph = nx.gnp_random_graph(n, rng.random() * min(1, 6 / n), seed=seed)
    graph.add_edge(0, 1)
    return nx.relabel_nodes(graph, rng.choice([str, "v{}".format, "Zoë{}".format]))


@pytest.mark.parametrize("writer", WRITERS)
def test_a_written_graph_is_read_back(writer):
    for seed in range(25):
        graph = random_graph(seed)
        copy = read_bytes(WRITERS[writer](graph)).graph
        if writer in NUMBERED:
            graph = nx.convert_node_labels_to_integers(graph, 1)
        assert set(map(frozenset, copy.edges)) == set(map(frozenset, graph.edges)), seed
        if writer not in ("edgelist", "csv", "dot", "pairs"):
            assert set(copy) == set(graph), seed


@pytest.mark.parametrize("writer", ["gml", "graphml", "gexf", "nodelink", "saved", "gzip", "dot"])
def test_a_file_with_a_closing_mark_is_refused_wherever_it_is_cut(writer):
    data = WRITERS[writer](nx.path_graph("abc")).rstrip()
    for end in range(8, len(data)):
        with pytest.raises(CclexError):
            read_bytes(data[:end])


SCRAPS = [
    *(bytes([b]) for b in b"\"'\n\t ,;:#%*-<>[]{}()\\&0~\xff"),
    b"null",
    b"9" * 5000,
    b"1e999",
]


def damaged(data, rng):
    for _ in range(rng.randint(1, 3)):
        start = rng.randint(0, len(data))
        end = start + rng.choice([0, 1, 1, 3, 20, len(data)])
        copied = data[rng.randint(0, len(data)) :][: rng.randint(1, 30)]
        data = data[:start] + rng.choice([b"", copied, rng.choice(SCRAPS)]) + data[end:]
    return data


def read_or_refuse(data, options):
    with contextlib.suppress(CclexError):
        reading = read_bytes(data, "", options)
        assert nx.number_of_selfloops(reading.graph) == 0
        assert len(read_bytes(write_graph(reading.graph).encode()).graph) == len(reading.graph)


@pytest.mark.parametrize("writer", WRITERS)
def test_a_damaged_file_raises_nothing_but_cclex_error(writer):
    rng = random.Random(writer)
    data = WRITERS[writer](nx.cycle_graph("abcd"))
    for _ in range(200):
        read_or_refuse(damaged(data, rng), ReadOptions(kind=rng.choice([None, None, *KINDS])))


@settings(derandomize=True, deadline=None, database=None, max_examples=500)
@given(
    st.lists(st.sampled_from([*SCRAPS, b"a", b"b", b"1", b"2", b" ", b"\n"])).map(b"".join),
    st.builds(
        ReadOptions,
        format=st.none() | st.sampled_from(list(FORMATS)),
        kind=st.sampled_from([None, *KINDS]),
        header=st.none() | st.booleans(),
        columns=st.sampled_from([None, ("1", "3"), ("a", "b")]),
        delimiter=st.sampled_from([None, ",", " ", "\\", "ab"]),
    ),
)
def test_any_text_with_any_options_raises_nothing_but_cclex_error(data, options):
    read_or_refuse(data, options)
