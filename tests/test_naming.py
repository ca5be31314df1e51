from hypothesis import given
from hypothesis import strategies as st

from cclex.vertex_names import display_names, read_order, split_names, write_order


def test_vertices_that_print_alike_get_distinct_names():
    assert display_names([1, "1", "1 (2)"]) == ["1", "1 (3)", "1 (2)"]


def test_an_ordering_may_be_typed_in_any_usual_way():
    for text in ("a b c", "a,b,c", " a , b , c\n", "a;b;c", "a\nb\r\nc", "a\tb\tc", "a  b\nc"):
        assert split_names(text) == ["a", "b", "c"]
    assert split_names("New York\nRome", ["New York", "Rome"]) == ["New York", "Rome"]


@given(st.lists(st.text("ab ,;\"'\t\n", min_size=1, max_size=4), unique=True, max_size=5))
def test_a_written_ordering_reads_back(names):
    assert read_order(write_order(names), names, "σ") == list(range(len(names)))
