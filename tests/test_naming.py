import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cclex.errors import OrderError
from cclex.vertex_names import display_names, read_names, read_order, split_names, write_order


def test_vertices_that_print_alike_get_distinct_names():
    assert display_names([1, "1", "1 (2)"]) == ["1", "1 (3)", "1 (2)"]


def test_an_ordering_may_be_typed_in_any_usual_way():
    for text in ("a b c", "a,b,c", " a , b , c\n", "a;b;c", "a\nb\r\nc", "a\tb\tc", "a  b\nc"):
        assert split_names(text) == ["a", "b", "c"]
    assert split_names("New York\nRome", ["New York", "Rome"]) == ["New York", "Rome"]


@given(st.lists(st.text("ab ,;\"'\t\n", min_size=1, max_size=4), unique=True, max_size=5))
def test_a_written_ordering_reads_back(names):
    assert read_order(write_order(names), names, "σ") == list(range(len(names)))


@pytest.mark.parametrize(
    "text",
    [
        *("['e', 'c', 'j']", '["e", "c", "j"]', "[['e', 'c'], ['j']]", '"tau": ["e", "c", "j"],'),
        *("e c | j", "τ:  e c | j", "τ so far:  e | c j", "σ = e c j", "τ2 = (e, c, j)."),
        *("(e, c, j)", "((e, c)(j))", "Class:  ((e)(c)(j))", "{e, c, j}", "e – c   |   j"),
        *("A cocomparability graph. σ: e c j", "Expected: e c j", "Got:      e c j"),
    ],
)
def test_what_cclex_prints_can_be_pasted_back(text):
    assert read_order(text, "cej", "σ") == [1, 0, 2]
    assert read_names(text) == ["e", "c", "j"]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("(a, b, c)", ["(a", "b", "c)"]),
        ("h | j", ["h", "|", "j"]),
        ("'e' 'c'", ["'e'", "'c'"]),
        ("σ = a", ["σ", "=", "a"]),
        ("[(0, 1), (1, 1)]", ["(0, 1)", "(1, 1)"]),
        ("[[0, 1], [1, 1]]", ["(0, 1)", "(1, 1)"]),
        ("τ: Art (old), Salt and pepper | a'", ["Art (old)", "Salt and pepper", "a'"]),
        ("a, b and c.", ["a", "b", "c"]),
    ],
)
def test_a_real_name_wins_over_notation(text, names):
    assert read_names(text, names) == names


@given(st.lists(st.text("aé ,|([)'\"\\\n", min_size=1, max_size=4), unique=True, max_size=5))
def test_any_names_read_back_from_python_and_json(names):
    for text in (repr(names), json.dumps(names), write_order(names)):
        assert read_names(text, names) == names


def test_a_pasted_ordering_with_one_wrong_name_is_told_that_name():
    with pytest.raises(OrderError, match=r"not in the graph: q; it misses: b\.$"):
        read_order("['a', 'q', 'c']", "abc", "σ")


def test_the_notes_under_a_downloaded_tau_are_not_vertices():
    assert read_order("b a\n# This is not the original graph.\n# c\n", ["a", "b"], "σ") == [1, 0]
    assert read_order("a\n# One", ["# One", "a"], "σ") == [1, 0]
