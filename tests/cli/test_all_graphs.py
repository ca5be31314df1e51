"""`--all`, `--method` and `--sweeps`."""

import gzip
import io
import json
import os
import subprocess
import sys
import zipfile
from itertools import count, islice

import networkx as nx
import pytest

import cclex as library
from cclex.cli import main
from cclex.cli.graph_stream import each_reading
from cclex.formats import ReadOptions
from tests.support.machine import FIGURE_2, ROOT, SAMPLES

HOLE = SAMPLES / "10-hole.json"
SHAPES = [nx.path_graph(4), nx.cycle_graph(5), nx.star_graph(3), nx.complete_graph(4)]
GRAPHS = [*SHAPES, *SHAPES[::-1], nx.cycle_graph(6)]


def rows(G, between):
    return "".join(between.join(str(int(u in G[v])) for u in G) + "\n" for v in G)


def lists(G, line):
    return "".join(line.format(v, " ".join(map(str, G[v]))) for v in G)


def edges(G, line):
    return "".join(line.format(*edge) for edge in G.edges)


WRITERS = {
    "graph6": lambda k, G: nx.to_graph6_bytes(G, header=not k).decode(),
    "sparse6": lambda k, G: nx.to_sparse6_bytes(G, header=False).decode(),
    "showg": lambda k, G: f"\nGraph {k + 1}, order {len(G)}.\n" + lists(G, "  {} : {};\n"),
    "tagged": lambda k, G: f"t # {k}\n" + lists(G, "v {} 0\n") + edges(G, "e {} {} 0\n"),
    "dot": lambda k, G: f"graph g{k} {{\ngraph [a=b]\n\n" + edges(G, "{} -- {}\n") + "}\n",
    "gml": lambda k, G: "\n".join(nx.generate_gml(G)) + "\n",
    "pajek": lambda k, G: f"*Network n{k}\n" + "\n".join(nx.generate_pajek(G)) + "\n",
    "json": lambda k, G: json.dumps(nx.node_link_data(G, edges="edges")) + "\n",
    "matrices": lambda k, G: rows(G, " ") + "\n",
    "neighbours": lambda k, G: lists(G, "{}: {}\n") + "\n",
    "captions": lambda k, G: f"# Graph {k + 1}\n" + edges(G, "{} {}\n"),
}


def written(kind):
    return "".join(WRITERS[kind](k, G) for k, G in enumerate(GRAPHS))


def zipped():
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for k, G in enumerate(GRAPHS):
            archive.writestr(f"{k}.gml", WRITERS["gml"](k, G))
    return data.getvalue()


FILES = {kind: written(kind).encode() for kind in WRITERS} | {
    "gzip": gzip.compress(written("graph6").encode()),
    "utf-16": written("graph6").replace("\n", "\r\n").encode("utf-16"),
    "utf-8 mark": written("showg").replace("\n", "\r\n").encode("utf-8-sig"),
    "json array": json.dumps([nx.node_link_data(G, edges="edges") for G in GRAPHS]).encode(),
    "counts": "".join(f"{len(G)} {G.size()}\n" + edges(G, "{} {}\n") for G in GRAPHS).encode(),
    "zip": zipped(),
}


@pytest.fixture
def cclex(capsys, monkeypatch):
    def run(*words, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        try:
            status = main(list(map(str, words)))
        except SystemExit as stop:
            status = stop.code
        out, errors = capsys.readouterr()
        is_json = "--all" in words or "--json" in words
        return status, [*map(json.loads, out.splitlines())] if is_json else out, errors

    return run


@pytest.mark.parametrize("kind", FILES)
def test_every_kind_of_file_gives_each_of_its_graphs(cclex, kind):
    status, lines, _ = cclex("check", "-", "--all", stdin=FILES[kind])
    got = [(x["index"], x["vertices"], x["edges"], x["cocomparability"]) for x in lines]
    assert got == [(k, len(G), G.size(), len(G) < 5) for k, G in enumerate(GRAPHS)]
    assert status == 1
    [last] = cclex("check", "-", "--json", "--index", 8, stdin=FILES[kind])[1]
    assert lines[8] == {"index": 8, **last}


@pytest.mark.parametrize("kind", WRITERS)
def test_the_input_is_read_only_as_far_as_it_is_needed(monkeypatch, kind):
    class Endless(io.RawIOBase):
        numbers = count()

        def readable(self):
            return True

        def readinto(self, buffer):
            k = next(self.numbers)
            assert k < 40
            data = WRITERS[kind](k, SHAPES[k % 4]).encode()
            buffer[: len(data)] = data
            return len(data)

    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(Endless())))
    found = islice(each_reading("-", ReadOptions()), 32)
    assert [each.simple.edge_count for each in found] == [3, 5, 3, 6] * 8


@pytest.mark.parametrize("command", ["check", "order", "solve"])
def test_a_bad_line_and_a_no_do_not_stop_the_rest(cclex, command):
    status, lines, errors = cclex(command, "-", "--all", stdin=b"oops 1\nDhc\n\nD?\nCh\nCh")
    assert status == 2 and [line["index"] for line in lines] == [0, 1, 2, 3, 4]
    assert lines[0]["error"].startswith("Line 1:") and lines[2]["error"].startswith("Line 4:")
    assert (lines[1]["cocomparability"], lines[1]["witness"]) == (False, [1, 2, 3, 4, 5])
    assert lines[3] == {"index": 3, **cclex(command, "-", "--json", stdin=b"Ch")[1][0]}
    assert "2 of 5 lines" in errors
    assert cclex(command, "-", "--all", stdin=b"Ch\nCh\n")[0] == 0


@pytest.mark.parametrize("damaged", [0, 2, 6])
def test_a_damaged_graph_of_many_lines_is_named_by_its_line_in_the_file(cclex, damaged):
    text = "".join(
        WRITERS["tagged"](k, G) + ("e 0 99 0\n" if k == damaged else "")
        for k, G in enumerate(GRAPHS)
    )
    _, lines, _ = cclex("check", "-", "--all", stdin=text.encode())
    assert ["error" in line for line in lines] == [k == damaged for k in range(9)]
    assert lines[damaged]["error"].startswith(f"Line {text.split(chr(10)).index('e 0 99 0') + 1}:")


def test_one_graph_with_gaps_or_with_a_record_on_each_line_is_not_cut_up(cclex):
    for line in ("{} {}\n\n", '{{"source": {}, "target": {}}}\n'):
        data = edges(nx.path_graph(12), line).encode()
        assert [x["edges"] for x in cclex("check", "-", "--all", stdin=data)[1]] == [11]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["check", "missing.g6", "--all"], "There is no file missing.g6"),
        (["check", SAMPLES, "--all"], "is a folder"),
        (["check", "-", "--all", "--format", "graph6"], "holds no graph"),
        (["check", HOLE, "--all", "--index", 0], "Leave one of them out"),
        (["order", HOLE, "--method", "mcs"], "invalid choice"),
        (["order", "--sweeps", HOLE], "put FILE before --sweeps"),
        (["order", HOLE, "--sweeps", "--ties", "a"], "--ties cannot be used with --sweeps"),
        (["order", HOLE, "--method", "bfs", "--ties", "a"], "--ties misses"),
    ],
)
def test_bad_usage_is_named(cclex, words, cause):
    status, out, errors = cclex(*words)
    assert status == 2 and not out and cause in errors


@pytest.mark.skipif(os.name == "nt", reason="a closed pipe is another error there")
def test_each_line_comes_before_the_next_graph_and_a_closed_pipe_ends_the_run():
    words = [sys.executable, "-m", "cclex", "check", "-", "--all"]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(words, cwd=ROOT, bufsize=0, **pipes) as run:
        for index in range(2):
            run.stdin.write(b"Ch\n")
            assert json.loads(run.stdout.readline())["index"] == index
        run.stdout.close()
        run.stdin.write(b"Ch\n")
        assert run.wait(60) == 0
        assert all(line.startswith(b"note:") for line in run.stderr)


@pytest.mark.parametrize("method", ["bfs", "dfs", "lexbfs", "lexdfs"])
def test_method_and_sweeps_give_what_the_library_does_on_any_graph(cclex, method):
    G, ties = library.read_graph(HOLE), "hcafbgde"
    order = ("order", HOLE, "--method", method)
    assert cclex(*order)[1].split() == library.search(G, method)
    wanted = library.search(G, method, ties=ties)
    assert cclex(*order, "--ties", ",".join(ties), "--all")[1][0]["order"] == wanted
    assert cclex(*order, "--sigma", ",".join(ties[::-1]))[1].split() == wanted
    [got] = cclex(*order, "--sweeps", "--sigma", ",".join(ties), "--json")[1]
    assert vars(library.sweeps(G, ties, method)) == {key: got[key] for key in ("orders", "period")}


def test_sweeps_alone_repeat_the_papers_algorithm(cclex):
    assert cclex("order", FIGURE_2, "--sweeps", 1)[1].splitlines() == [
        "a b c d e f g h i j k",
        "k h j i g f d e b c a",
        "No ordering was repeated within 1 sweep.",
    ]
    assert cclex("order", HOLE, "--sweeps")[0] == 1
