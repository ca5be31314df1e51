import io
import json
import socket
import sys

import pytest

from cclex.cli import main
from cclex.run import trace_jsonl
from tests.support.machine import FIGURE_2, SAMPLES

HOLE = SAMPLES / "10-hole.json"


@pytest.fixture
def cclex(capsys, monkeypatch):
    def run(*words, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        try:
            status = main(list(map(str, words)))
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


def test_order_prints_tau_with_the_files_ties_unless_told_otherwise(cclex):
    assert cclex("order", FIGURE_2)[:2] == (0, "h k j i g f d e b c a\n")
    assert (
        cclex("order", FIGURE_2, "--sigma", ",".join("abcdefghijk"))[1] == "k h j i g f d e b c a\n"
    )
    assert cclex("order", "-", "--ties", "a,b,c", stdin="a b\nb c\na c")[1] == "a b c\n"


def test_order_as_json_has_sigma_layers_and_tau(cclex):
    result = json.loads(cclex("order", "-", "--json", stdin="01 NA\nNA Zoë\n")[1])
    assert result == {
        "sigma": ["01", "NA", "Zoë"],
        "layers": [["Zoë", "NA"], ["01"]],
        "tau": ["Zoë", "NA", "01"],
        "doubts": [],
    }


def test_check_gives_sigma_or_a_witness(cclex):
    status, out, _ = cclex("check", FIGURE_2, "--json")
    yes = {"vertices": 11, "edges": 16, "cocomparability": True, "sigma": list("abcdefghijk")}
    assert (status, json.loads(out)) == (0, yes | {"doubts": []})
    status, out, _ = cclex("check", HOLE, "--json")
    no = {"vertices": 8, "edges": 9, "cocomparability": False, "witness": list("abcdef")}
    assert (status, json.loads(out)) == (1, no | {"doubts": []})
    assert "chordless cycle of 6 vertices: a – b – c – d – e – f" in cclex("check", HOLE)[1]


@pytest.mark.parametrize(
    ("order", "status", "verdicts", "reason"),
    [
        ("khjigfdebca", 0, [True, True, True], "LexDFS⁺(σ): yes"),
        (
            "hkjigfdebca",
            0,
            [True, True, False],
            "Position 1 should be k, not h: their visit lists are equal",
        ),
        (
            "khjgifdebca",
            1,
            [True, False, False],
            "Position 4 should be i, not g: i has the larger visit list, because the visited "
            "vertex h",
        ),
        ("kahjigfdebc", 1, [False, False, False], "The edge from k to h passes over a"),
    ],
)
def test_check_judges_an_order(cclex, order, status, verdicts, reason):
    words = ("check", FIGURE_2, "--order", ",".join(order))
    judged = json.loads(cclex(*words, "--json")[1])["order"]
    assert [judged[key] for key in ("umbrella_free", "lexdfs", "lexdfs_plus")] == verdicts
    assert cclex(*words)[0] == status
    assert reason in cclex(*words)[1]


def test_trace_prints_a_header_and_the_events(cclex):
    out = cclex("trace", FIGURE_2)[1]
    assert json.loads(out.splitlines()[0])["version"] == 1
    assert trace_jsonl.loads(out).trace.tau == list("hkjigfdebca")


def test_how_the_file_was_read_goes_to_stderr(cclex):
    _, out, err = cclex("order", "-", stdin="a b\nb a\nb b\n")
    assert out == "b a\n"
    assert "loop" in err and "repeat" in err


def test_reading_flags_reach_the_reader(cclex):
    assert (
        json.loads(cclex("check", "-", "--kind", "poset", "--json", stdin="a b\na c\n")[1])["edges"]
        == 1
    )
    assert (
        json.loads(cclex("check", "-", "--index", 1, "--json", stdin="Ch\nC~\n")[1])["edges"] == 6
    )


@pytest.mark.parametrize(
    ("words", "status", "message"),
    [
        (["order", HOLE], 1, "not a cocomparability graph"),
        (["trace", HOLE], 1, "not a cocomparability graph"),
        (["order", "nowhere.txt"], 2, "no file nowhere.txt"),
        (["order", "-"], 2, "empty"),
        (["order", FIGURE_2, "--sigma", "a,b"], 2, "--sigma misses: c, d"),
        (["order", FIGURE_2, "--sigma", ",".join("akbcdefghij")], 2, "passes over k"),
        (["order"], 2, "required: FILE"),
        (["sort", FIGURE_2], 2, "invalid choice"),
        (["app", "--port", "0"], 2, "1 to 65535"),
    ],
)
def test_a_failure_is_one_line_on_stderr(cclex, words, status, message):
    code, out, err = cclex(*words)
    assert (code, out, err.count("\n")) == (status, "", 1)
    assert message in err


def test_a_port_in_use_gets_a_clear_message(cclex):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        status, _, err = cclex("--port", port, "--no-browser")
    assert (status, err) == (
        2,
        f"cclex: Port {port} is in use on 127.0.0.1. Choose another with --port.\n",
    )


def test_solve_prints_each_answer_with_its_proof(capsys):
    assert main(["solve", str(FIGURE_2)]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[0] == "Minimum path cover: 2 paths, so no Hamilton path"
    assert "3 − 1 = 2 paths" in lines[4] and lines[5] == "  h"
    assert main(["solve", str(FIGURE_2), "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert {key: len(value) for key, value in found.items()} == {
        "path_cover": 2,
        "separator": 1,
        "independent_set": 5,
        "clique_cover": 5,
        "matching": 5,
        "doubts": 0,
    }
