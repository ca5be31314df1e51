"""Remarks are independent data: none hides another, and no code looks into their sentences."""

import ast
import json
from dataclasses import FrozenInstanceError
from pathlib import Path

import networkx as nx
import pytest

import cclex
from cclex.cli import main
from cclex.formats import ReadOptions, read_bytes
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.source import Source
from cclex.formats.own.link import write_link
from cclex.graph import clash_graphs
from cclex.graph.raw_input import RawInput

PACKAGE = Path(cclex.__file__).parent
SAID = {"notes", "doubts", "offers", "remarks"}
SEARCHES = {"startswith", "endswith", "find", "index", "count", "search", "match", "fullmatch"}


def sentence_searches(code):
    """The lines that compare or search an item of `notes`, `doubts` and the like, or its text."""
    tree = ast.parse(code)
    items = {"doubt", "remark", "note", "offer"}
    for loop in ast.walk(tree):
        is_loop = isinstance(loop, ast.For | ast.comprehension)
        if is_loop and SAID & {getattr(node, "attr", None) for node in ast.walk(loop.iter)}:
            items.add(getattr(loop.target, "id", ""))

    def is_sentence(node):
        if isinstance(node, ast.Attribute) and node.attr == "text":
            node = node.value
        return getattr(node, "id", None) in items or getattr(node, "attr", None) == "notes"

    found = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Compare):
            sides = [node.left, *node.comparators]
            has_words = any(isinstance(getattr(side, "value", None), str) for side in sides)
            is_search = has_words and any(map(is_sentence, sides))
            is_search |= isinstance(node.ops[0], ast.In | ast.NotIn) and is_sentence(sides[1])
        elif isinstance(node, ast.Call) and getattr(node.func, "attr", None) in SEARCHES:
            is_search = any(map(is_sentence, [node.func.value, *node.args]))
        else:
            continue
        if is_search:
            found.append(node.lineno)
    return found


@pytest.mark.parametrize(
    "code",
    [
        'any("closed interval" in n for n in self.notes)',
        'any("two digits" in d.text for d in source.doubts)',
        '[n for n in reading.notes if n.startswith("The file")]',
        'doubt.text == "Read it"',
        're.search("Line", remark.text)',
    ],
)
def test_a_search_of_a_sentence_is_noticed(code):
    assert sentence_searches(code) == [1]


def test_no_code_searches_the_sentence_of_a_remark():
    texts = {path: path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py")}
    found = [
        f"{path.relative_to(PACKAGE)}:{line}"
        for path, text in texts.items()
        if any(f".{word}" in text for word in SAID) or "doubt.text" in text
        for line in sentence_searches(text)
    ]
    assert found == []


def test_readers_share_nothing_that_can_change():
    first = InputFile(Source(b"", "", ReadOptions(), "a b"))
    first.note("one", "A note.")
    second = InputFile(first)
    second.caution("two", "A doubt.")
    assert [[r.code for r in each.remarks()] for each in (first, second)] == [["one"], ["two"]]
    with pytest.raises(FrozenInstanceError):
        first.text = "c d"


def test_many_doubts_of_one_code_are_counted_and_hide_no_other():
    twins = "".join(f"tree{k},Tree{k}\n" for k in range(8))
    text = f"Source,Target\n{twins}Zoë,null\nDoe, Jo,Zoë\nZoë,tree1; tree2\n"
    doubts = read_bytes(text.encode("cp1252")).doubts
    near = [doubt.text for doubt in doubts if doubt.code == "near-names"]
    assert len(near) == 5 and near[-1].endswith("The file has 3 more like this.")
    others = {"guessed-encoding", "extra-cells", "name-of-nothing", "list-in-name"}
    assert others <= {doubt.code for doubt in doubts}


def test_the_title_of_a_column_is_not_taken_for_a_remark():
    reading = read_bytes(b"Who meets several times,Start,End\nArt,9:00,10:00\nLaw,9:30,11:00")
    assert clash_graphs.description(reading) == clash_graphs.ROWS
    given = RawInput(b"Source,Target (closed interval)\na,b\nb,c", "edges.csv")
    given.read()
    assert given.doc and not given.is_intervals


@pytest.mark.parametrize("flags", [[], ["--all"]])
def test_a_command_gives_the_code_of_each_doubt(flags, tmp_path, capsys):
    (path := tmp_path / "edges.csv").write_text("Source,Target\noak,elm\nElm,ash\n")
    main(["check", str(path), "--json", *flags])
    assert [d["code"] for d in json.loads(capsys.readouterr().out)["doubts"]] == ["near-names"]


@pytest.mark.parametrize("address", ["", "http://localhost:8501/?g="])
def test_a_file_that_holds_a_link_gives_its_graph(address, tmp_path, capsys):
    graph = nx.cycle_graph("abcde")
    (path := tmp_path / "link.txt").write_text(f"{address}{write_link(graph)}\n")
    assert cclex.read_graph(path).adj == graph.adj
    assert main(["check", str(path)]) == main(["check", str(path), "--all"]) == 1


def test_marking_calls_an_empty_file_empty(tmp_path, capsys):
    (path := tmp_path / "ann.json").write_text("\n")
    assert main(["mark", str(path)]) == 2
    assert "It is empty." in capsys.readouterr().err
