"""The quick ways through a long table give what the careful ones do."""

import random

import pytest

from cclex.formats import ReadOptions, read_bytes
from cclex.formats.common.decoding import decode
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.source import Source
from cclex.formats.tables import delimited_text
from cclex.run.indexed_graph import Indexed


def long_table(delimiter, top="", last="", width=2):
    rng = random.Random(0)
    rows = (delimiter.join(str(rng.randrange(300)) for _ in range(width)) for _ in range(2500))
    return (top + "\n".join(rows) + last).encode()


def outcome(data):
    reading = read_bytes(data)
    return [(v, list(row)) for v, row in reading.graph.adj.items()], reading.notes, reading.doubts


@pytest.mark.parametrize(
    ("data", "is_plain"),
    [
        (long_table(" "), True),
        (long_table("\t", "# a comment\n1\t2\n#3\t4\nlone\n", "\n"), True),
        (long_table(" ", "300 2499\n"), True),
        (long_table(",", "weight,target,source\n", width=3), True),
        (long_table(";", "from;to\n", "\nfrom;to\n1;2"), True),
        (long_table(" ", last="\n#1 2"), False),
        (long_table(" ", last="\n1 2 3"), False),
        (long_table(",", last='\n"1,2",3'), False),
    ],
    ids=range(8),
)
def test_plain_rows_give_the_same_graph_notes_and_doubts(data, is_plain, monkeypatch):
    assert (
        bool(
            delimited_text.text_table(
                InputFile(Source(data, "", ReadOptions(), decode(data, None).text))
            ).plain
        )
        == is_plain
    )
    quick = outcome(data)
    monkeypatch.setattr(delimited_text._TextTable, "plain", None)
    assert quick == outcome(data)


def test_the_lists_are_those_of_the_networkx_graph():
    reading = read_bytes(long_table(" "))
    assert reading.simple.adjacency() == list(map(list, Indexed(reading.graph).adjacency))
