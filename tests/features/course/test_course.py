"""The course defines each term before it uses it, and what it says of its graphs is true."""

import re
from itertools import combinations, pairwise

import networkx as nx
import pytest

from cclex.engine.longest_path_table import PathTable
from cclex.features.course.figures import (
    cost_figures,
    layer_figures,
    preview_figures,
    recurrence_figures,
    search_figures,
)
from cclex.features.course.figures.example_graphs import example, second_example
from cclex.features.course.glossary_links import defining_anchors
from cclex.features.course.markdown_source import (
    FigureBlock,
    QuestionBlock,
    ReorderBlock,
    Statement,
    chapter_sources,
    course_chapters,
)
from cclex.features.course.slide_links import SLIDE_ANCHORS
from cclex.run import operation_counts
from cclex.scenes.marked_text import plain
from tests.support import oracles
from tests.support.films import check_scene
from tests.support.graphs import figure_2

G = figure_2()
TAU = "hkjigfdebca"
# The opening chapter names the paper, and the last two only look back.
*TAUGHT, GLOSSARY, _ = (
    re.sub(r"\{#.*\}|^:::.*|^#.*", "", s, flags=re.M) for s in chapter_sources()
)
TEXT = " ".join("\n".join(TAUGHT)[TAUGHT[0].index("All our graphs") :].split())


def blocks(kind):
    return [b for chapter in course_chapters() for b in chapter.blocks if isinstance(b, kind)]


def graph_of(doc):
    return nx.Graph([(doc.names[u], doc.names[w]) for u, w in doc.edges])


@pytest.mark.parametrize("term", re.findall(r"^(.+)\n: ", GLOSSARY, re.M))
def test_each_term_of_the_glossary_is_defined_where_it_is_first_used(term):
    assert term in defining_anchors(course_chapters())
    first = re.search(rf"(?<![\w-]){re.escape(term)}(?:e?s)?(?![\w-])", TEXT)
    assert TEXT[first.start() - 2 : first.end() + 2] == f"**{term}**", TEXT[first.start() - 60 :][
        :90
    ]


def test_the_papers_results_are_stated_under_its_numbers_and_proved():
    results = ["Theorem 1", *(f"Lemma {k}" for k in (1, 2, 3, 4)), "Corollary 1", "Theorem 2"]
    stated = [block.name for block in blocks(Statement)]
    assert [name for name in stated if name in results] == results
    assert [name for name in stated if "Algorithm" in name] == [f"Algorithm {k}" for k in "12345"]
    proofs = [block for block in blocks(FigureBlock) if block.proves]
    assert [proof.proves.name for proof in proofs] == [*results, "Theorem 2"]
    assert all(proof.title.startswith(proof.proves.name) for proof in proofs)


def test_each_step_of_a_proof_is_one_sentence_and_draws_the_letters_that_it_uses():
    for proof in (block for block in blocks(FigureBlock) if block.proves):
        doc, steps = proof.figure
        for caption, step in zip(proof.captions, steps, strict=True):
            assert caption.content.count(".") == 1
            marks = [mark for panel in step for mark in panel.scene().marks]
            drawn = {doc.names[mark.vertex] for mark in marks if mark.shape == "vertex"}
            assert set(re.findall(r"\*([s-z])\*", caption.content)) <= drawn, caption.content


def test_every_picture_fits_a_page_and_a_phone():
    figures = [block.figure for block in blocks(FigureBlock)]
    figures += [block.choices.figure for block in blocks(QuestionBlock) if block.choices.figure]
    for step in (step for figure in figures for step in figure.steps):
        assert sum(panel.scene().width for panel in step) <= 720
        for panel in step:
            assert panel.scene(on_phone=True).width <= 356
            check_scene(panel.scene())
            check_scene(panel.scene(on_phone=True))
            names = [m for m in panel.scene(on_phone=True).marks if m.key.endswith(":name")]
            assert all(m.x >= 0.45 * m.h * len(m.text) for m in names if m.align == "end")


def test_what_is_said_to_be_adjacent_is():
    claims = re.findall(r"`([a-k])` is adjacent to `([a-k])` but not to `([a-k])`", TEXT)
    assert len(claims) >= 4
    assert all(near in G[u] and far not in G[u] for u, near, far in claims)


def test_the_examples_are_what_they_are_said_to_be():
    search = example().letters(search_figures.example_search())
    assert search[:4] == list("edfg") and not oracles.four_point_violations(G, search)
    hasty = search_figures.DFS_BUT_NOT_LEXDFS
    for k, v in enumerate(hasty[1:], 1):
        unfinished = [u for u in hasty[:k] if set(G[u]) - set(hasty[:k])]
        assert v in G[unfinished[-1]]
    offered = {tuple(o.split(", ")) for o in search_figures.four_point_question().options}
    assert offered & set(oracles.four_point_violations(G, hasty)) == {("e", "g", "f")}
    assert ("g", "j", "i") in oracles.umbrellas(G, layer_figures.ONE_UMBRELLA)
    unsearched = cost_figures.UMBRELLA_FREE_BUT_NOT_LEXDFS
    assert oracles.four_point_violations(G, unsearched) and not oracles.umbrellas(G, unsearched)
    for x, y, z, w in ("dbce", "hgfi"):
        assert sorted((x, w, y, z), key=TAU.index) == [x, w, y, z]
        assert z in G[x] and y not in G[x] and y in G[w] and z not in G[w]
    assert nx.number_connected_components(nx.restricted_view(G, "h", [])) == 3
    assert not oracles.umbrellas(graph_of(layer_figures.label_question().figure.doc), "pqrstu")
    assert not oracles.umbrellas(graph_of(second_example().doc), "TUVWXYZ")


def test_the_preview_goes_from_sigma_to_tau_by_the_splits_that_it_names():
    doc, steps = preview_figures.algorithm()
    rows = []
    for _, boxes in steps:
        chips = sorted((m.y, m.x, m.vertex) for m in boxes.scene().marks if m.shape == "vertex")
        rows.append("".join(doc.names[u] for *_, u in chips))
    assert (rows[0], rows[-1]) == ("abcdefghijk", TAU)
    assert [re.sub("[^def]", "", row) for row in rows[1:4]] == ["def", "dfe", "fde"]
    assert set(G["g"]) & set("def") == set("df") and set(G["h"]) & set("def") == {"f"}
    assert [block.name for block in blocks(FigureBlock)[:2]] == ["Preview", "Figure 0.1"]


def test_the_right_answers_are_those_that_the_explanations_argue_for():
    tau = oracles.naive_lexdfs_plus(graph_of(second_example().doc), "TUVWXYZ")
    answers = [" ".join(block.choices.right) for block in blocks(QuestionBlock)]
    assert answers[:9] == [
        "g h",
        "i",
        "e, g, f",
        "e, f, d",
        "i",
        "i j k",
        "3",
        "V W X",
        " ".join(tau),
    ]
    assert answers[-1] == "3"
    for block in blocks(QuestionBlock):
        assert set(block.choices.right) < set(block.choices.options) and block.explanation


@pytest.mark.parametrize(
    "anchor, checks",
    [
        ("reorder-lexdfs", [oracles.four_point_violations]),
        ("reorder-four-points", [oracles.four_point_violations]),
        ("reorder-umbrellas", [oracles.umbrellas]),
        ("reorder-cycle", [oracles.umbrellas]),
        ("reorder-both", [oracles.umbrellas, oracles.four_point_violations]),
    ],
)
def test_the_verdict_on_every_order_is_right(anchor, checks):
    reordering = next(block.reordering for block in blocks(ReorderBlock) if block.anchor == anchor)
    doc, graph = reordering.doc, graph_of(reordering.doc)
    assert not reordering.verdicts[reordering.start].is_solved
    assert (reordering.solution is None) == (anchor == "reorder-cycle")
    for numbers, verdict in reordering.verdicts.items():
        order, said = [doc.names[u] for u in numbers], plain(verdict.sentence, doc.names)
        assert verdict.is_solved == (not any(check(graph, order) for check in checks))
        if found := re.search(r"between (.) and (.) is an umbrella over (.)", said):
            assert (found[1], found[3], found[2]) in oracles.umbrellas(graph, order)
        if found := re.search(r"condition: (.) is adjacent to (.) but not to (.)", said):
            assert (found[1], found[3], found[2]) in oracles.four_point_violations(graph, order)
        if found := re.search(r"Visit (\d) goes to (.), .* although (.) has", said):
            k = int(found[1]) - 1
            own, other = (
                [i for i in range(k)[::-1] if order[i] in graph[u]] for u in found.group(2, 3)
            )
            assert order[k] == found[2] and own < other


def test_the_recurrence_is_right_on_tau_and_wrong_on_the_reverse_of_sigma():
    doc, steps = recurrence_figures.longest_path()
    graph, drawn = graph_of(doc), []
    for [panel] in steps:
        marks = panel.scene().marks
        places = {int(m.text): int(m.key[7:]) for m in marks if m.key.startswith("t:place")}
        drawn.append("".join(doc.names[places[k]] for k in sorted(places)))
    assert drawn == ["BAC", "BACFDE", "AC", "ACFDE"]
    assert all(nx.is_simple_path(graph, list(path)) for path in drawn)
    assert max(PathTable(doc.adjacency, range(6)[::-1]).ends()) == 5
    assert oracles.four_point_violations(graph, "FEDCBA") and not oracles.umbrellas(graph, "FEDCBA")


def test_the_plot_says_what_the_counts_do():
    growth = operation_counts.growth()
    assert all(point.pile < point.linear <= operation_counts.BOUND * point.size for point in growth)
    assert all(3.8 < b.naive / a.naive < 4 for a, b in pairwise(growth[-3:]))


def test_anchors_are_distinct_and_each_released_slide_leads_to_one():
    anchors = [chapter.anchor for chapter in course_chapters()]
    anchors += [b.anchor for c in course_chapters() for b in c.blocks if hasattr(b, "anchor")]
    assert all(a != b for a, b in combinations(anchors, 2))
    assert len(SLIDE_ANCHORS) == 49 and set(SLIDE_ANCHORS) <= set(anchors)
    assert [SLIDE_ANCHORS[k] for k in (12, 32, 35, 46)] == [
        "umbrellas",
        "lemma-1",
        "lemma-3",
        "uses",
    ]
