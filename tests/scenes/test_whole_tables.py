"""A film's table holds every row, or says which rows it holds."""

from cclex.features.applications.problems.independent_set import IndependentSet
from cclex.features.compare.two_searches import TwoSearches
from cclex.features.lab.refine_lab import Lab, read_exercise
from cclex.graph.samples import samples


def last_table(film):
    level = film.outline.level
    return film.frame(level, len(film.outline.levels[level]) - 1).table


def lab_with(pivots):
    lines = "\n".join(f"p{k}: {'abc'[k % 3]}" for k in range(pivots))
    return Lab(*read_exercise("a b c", lines))


def test_compare_and_the_lab_keep_their_first_rows():
    film = TwoSearches(samples()["figure-2"])
    assert len(film.slide(len(film.steps) - 2).table.rows) == 11
    assert len(last_table(lab_with(9)).rows) == 9
    assert last_table(lab_with(70)).title.endswith("(rows 11 to 70 of 70)")


def test_the_independent_set_lists_every_class():
    doc = samples()["timetable"]
    assert len(last_table(IndependentSet(doc)).rows) == len(doc.layers) == 7
