import networkx as nx
import pytest

from cclex.features.debugger.answer_diagnosis import diagnose
from cclex.graph.document import Answer, Document
from cclex.scenes.marked_text import plain


@pytest.mark.parametrize(
    ("order", "said"),
    [
        ("abcd", "LexBFS must visit d before c."),
        ("abdc", "It is a LexBFS ordering."),
        ("abd", "It leaves out c."),
    ],
)
def test_an_answer_to_the_lexbfs_task_is_judged_as_a_lexbfs_ordering(order, said):
    doc = Document.from_graph(nx.Graph(["ab", "ac", "ad", "bd"]))
    found = diagnose(doc, Answer("lexbfs", (tuple(order),)))
    assert plain(found.sentence, doc.names).endswith(said)
    assert found.comparison and found.is_right == (order == "abdc")
