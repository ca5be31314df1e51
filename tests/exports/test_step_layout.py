from cclex.exports.step_layout import placed_scenes
from cclex.scenes.film import Table
from cclex.scenes.marked_text import row, v
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.films import DOCS


def test_a_pivot_stays_level_with_its_refinement_after_one_that_wraps():
    film = Walkthrough(DOCS["band"])
    frame = film.frame("step", 0)
    cells = (f"{v(0)}\nsecond pivot", f"{row(range(60))}\nsecond cut")
    frame.table = Table("Table", ("Pivots", "Refinement"), (50, 50), (cells,))
    heights = {mark.text: mark.y for mark in placed_scenes(film, frame)[0].scene.marks}
    assert heights["second pivot"] == heights["second cut"] > heights[v(0)] + 30


def test_a_shortened_list_says_how_many_more():
    assert row(range(20), 3) == f"{row(range(3))} and 17 more"
