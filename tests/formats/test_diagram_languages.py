"""The corners of Mermaid and of the Wolfram Language that could be misread in silence."""

import pytest

from cclex.errors import FormatError
from cclex.formats import read_bytes


def read(text):
    reading = read_bytes(text.encode())
    assert not reading.doubts
    return list(reading.graph), [f"{u}-{v}" for u, v in reading.graph.edges]


@pytest.mark.parametrize(
    "body, vertices, edges",
    [
        ("A---oB", "A B", "A-B"),
        ("A---xB\nB--oC", "A B C", "A-B B-C"),
        ("A o--o B\nB x--x C", "A B C", "A-B B-C"),
        ("A===oB\nB-.-xC", "A B C", "A-B B-C"),
        ("dev --- ops\nops --> xray", "dev ops xray", "dev-ops ops-xray"),
        ("dev-->ops", "dev ops", "dev-ops"),
        ("A e1@--> B\ne1@{ animate: true }", "A B", "A-B"),
        ("A e1@==> B e2@-.-> C\ne2@{ curve: linear }; e1@{ animation: fast }", "A B C", "A-B B-C"),
        ('A@{ shape: rect, label: "Plan" } --> B', "Plan B", "Plan-B"),
        ("A@{ label: Plan, shape: rect } --> B@{ label: 'Do' }", "Plan Do", "Plan-Do"),
        ('A@{ label: "f{x}" } --> B@{ shape: circle }', "f{x} B", "f{x}-B"),
        ('A@{\n  shape: rect\n  label: "Plan"\n} --> B', "Plan B", "Plan-B"),
    ],
)
def test_mermaid(body, vertices, edges):
    assert read(f"flowchart LR\n{body}\n") == (vertices.split(), edges.split())


def test_a_fault_after_attributes_on_several_lines_has_its_own_line_number():
    with pytest.raises(FormatError, match="Line 5"):
        read("flowchart LR\nA@{\n  shape: rect\n}\nA --> ?\n")


@pytest.mark.parametrize(
    "text, edges",
    [
        ('Graph[{1, 2, 3}, {}, {VertexLabels -> "Name"}]', []),
        ("Graph[{1, 2, 3}, {}, ImageSize -> 300, {GraphLayout -> Automatic}]", []),
        ('Graph[{1, 2, 3}, {1 <-> 2}, {VertexLabels -> {1 -> "a"}}]', ["1-2"]),
        ('Graph[{1 -> 2, 2 -> 3}, {VertexLabels -> "Name"}]', ["1-2", "2-3"]),
    ],
)
def test_wolfram_options_in_a_list_are_not_edges(text, edges):
    assert read(text) == ([1, 2, 3], edges)
