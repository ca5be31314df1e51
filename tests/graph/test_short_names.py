import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cclex.graph.short_names import ems, short_names_of


@pytest.mark.parametrize(
    ("names", "short_names"),
    [
        (["a", "17", "v10", "2048"], None),
        (["Alice", "Bob", "Carol"], None),
        (["CS 101", "MATH 1010", "PHYS-7A", *(f"BIO{k}" for k in range(100, 130))], None),
        (["CS 101", "Linear algebra"], ["CS 101", "LA"]),
        (["Customer call: north", "Customer call: south"], ["CN", "CS"]),
        (["Theory of computation", "fetchUserData"], ["TC", "FU"]),
        (["Meeting room 7", "Meeting room 12"], ["MR7", "M12"]),
        ([f"http://example.org/id/{x}" for x in ("apple", "pear", "fig")], ["App", "Pea", "Fig"]),
        (["Data structures", "DS"], ["DaS", "DS"]),
        (["(0, 1)", "(1, 0)"], ["0,1", "1,0"]),
        (["Übung zur Analysis", "שלום עולם", "数据结构与算法"], ["ÜZ", "שע", "数据"]),
    ],
)
def test_a_tag_recalls_its_name(names, short_names):
    assert short_names_of(names) == (short_names or names)


@settings(derandomize=True, max_examples=200)
@given(st.lists(st.text(max_size=25) | st.text("ab 12", max_size=9), unique=True, max_size=30))
def test_tags_are_short_and_distinct_and_never_another_name(names):
    short_names = short_names_of(names)
    assert len(set(short_names)) == len(names)
    for name, tag in zip(names, short_names, strict=True):
        assert tag == name or (tag not in names and ems(tag) < 5)
        assert tag and (tag == name or not any(sign.isspace() for sign in tag))
