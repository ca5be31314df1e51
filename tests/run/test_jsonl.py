import json

import networkx as nx
import pytest
from hypothesis import given

import cclex
from benchmarks.shapes import shuffled
from cclex.run import trace_jsonl
from tests.support.graphs import PAPER_TIES, figure_2, posets
from tests.support.machine import ROOT

VERSION_1 = (ROOT / "tests/samples/trace-v1.jsonl").read_text()


def test_a_version_1_trace_opens_whole():
    assert trace_jsonl.loads(VERSION_1).trace == cclex.trace(figure_2(), ties=PAPER_TIES)


@given(posets())
def test_a_saved_trace_loads_as_it_was(G):
    trace = cclex.trace(shuffled(G))
    assert trace_jsonl.loads(trace_jsonl.dumps(trace)).trace == trace


def test_any_names_survive():
    names = [1, "1", "a\nb", "\u2028", '"']
    assert (
        trace_jsonl.loads(trace_jsonl.dumps(cclex.trace(nx.path_graph(names)))).trace.sigma == names
    )
    assert trace_jsonl.loads(
        trace_jsonl.dumps(cclex.trace(nx.path_graph([(0, 1), 2])))
    ).trace.sigma == [
        "(0, 1)",
        "2",
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_another_programs_habits_make_no_difference(encoding):
    rows = [json.loads(line) | {"note": "extra"} for line in VERSION_1.splitlines()]
    text = "\r\n\r\n".join(
        json.dumps({k: v for k, v in r.items() if k != "line"}, sort_keys=True) for r in rows
    )
    loaded = trace_jsonl.loads(text.encode(encoding))
    assert loaded.trace == trace_jsonl.loads(VERSION_1).trace
    assert loaded.lines[:2] == (3, 5)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version":1', '"version":2', "Line 1: the trace has version 2"),
        ("cclex-trace", "other", "Line 1: a trace starts with a header"),
        ('["a","b"]', '["a","a"]', "Line 1: the edge"),
        ('"ties":["h",', '"ties":[', 'Line 1: "ties" misses: h'),
        ('"vertex":"k"', '"vertex":"z"', 'Line 3: the header has no vertex "z"'),
        ('"vertex":"k"', '"vertex":true', "Line 3: true cannot be a vertex"),
        ('"vertex":"k",', "", 'Line 3: a "label" event needs "vertex"'),
        ('"label":0}', '"label":"0"}', 'Line 3: "label" must be a whole number'),
        ('"label":0}', '"label":0', "Line 3: this is not JSON"),
        ('"label":0}', '"label":' + "[" * 5000, "Line 3: this is not JSON"),
        ('"bins"', '"pails"', 'Line 14: "event" must be one of'),
    ],
    ids=lambda value: value[:30],
)
def test_a_malformed_line_is_named(old, new, message):
    with pytest.raises(cclex.CclexError) as refused:
        trace_jsonl.loads(VERSION_1.replace(old, new, 1))
    assert str(refused.value).startswith(message)


def test_a_version_written_as_text_is_shown_as_text():
    with pytest.raises(cclex.CclexError, match='version "1", and this cclex reads 1'):
        trace_jsonl.loads('{"format": "cclex-trace", "version": "1"}')
