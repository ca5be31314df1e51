"""What the Lab reads, keeps and links to."""

from urllib.parse import parse_qsl

import pytest

from cclex.errors import CclexError
from cclex.features.lab import page
from cclex.features.lab.refine_lab import Lab, read_exercise
from cclex.scenes.walkthrough.linked_list import POINTER_KEY
from cclex.ui.page_list import Page
from tests.support.apps import open_page, reloaded, session_of
from tests.support.films import WIDE


def refine(app, members, pivots):
    app.text_input(key="lab-class").set_value(members)
    app.text_area(key="lab-pivots").set_value(pivots)
    return next(button for button in app.button if button.label == "Refine").click().run()


def shown(app):
    assert not app.exception
    return "".join(session_of(app)._kept["film lab"][1].doc.names)


def test_printed_notation_is_read_and_a_stray_bracket_is_refused():
    assert read_exercise("(a, b, c)", "x: ['c', 'a']") == read_exercise("a b c", "x: c a")
    assert read_exercise('"(a" f(x)', "x: (a")[0].names == ["(a", "f(x)", "x"]
    assert read_exercise('("(0, 1)", f(x))', "")[0].names == ["(0, 1)", "f(x)"]
    with pytest.raises(CclexError, match=r"The bracket in \(a has no partner"):
        read_exercise("(a, b, c", "")


def test_the_class_outlasts_a_reload_and_an_error_lasts_as_long_as_its_cause():
    app = reloaded(refine(open_page(Page.LAB), "p q r", "x: r"))
    assert shown(app) == "pqrx" and not app.error
    app = reloaded(refine(app, "p q r", "x: s"))
    assert (shown(app), app.text_area[0].value, len(app.error)) == ("pqrx", "x: s", 1)
    assert not refine(app, "p q r", "y: q").error and shown(app) == "pqry"


def test_the_lab_opens_without_pointers_and_a_button_gives_the_appendix():
    app = open_page(Page.LAB)
    assert (shown(app), session_of(app).choices.cursors["lab"][1].level) == ("123456xyz", "step")
    app.button(key="lab-appendix").click().run()
    assert (shown(app), session_of(app).choices.cursors["lab"][1].level) == ("bafedxyz", "panel")


@pytest.mark.parametrize("size", [5, 200])
def test_pointers_come_with_their_key_and_only_at_the_finer_levels(size):
    lab = Lab(*read_exercise(" ".join(map(str, range(size))), "x: 1 3\ny: 1 3\nz: 3"))
    for level, ticks in lab.outline.levels.items():
        for frame in lab.frames(level, 0, len(ticks)):
            texts = {mark.text for mark in frame.picture(WIDE).marks}
            assert (POINTER_KEY in texts) == (level != "step")
            assert level != "step" or "pointer" not in frame.words.sentence + frame.words.term


def test_a_link_opens_the_class_at_its_step_without_a_graph():
    place = session_of(refine(open_page(Page.LAB), "p q r", "x: r\ny: q")).place
    app = open_page(Page.LAB, **place | {"step": "3"})
    assert (shown(app), app.text_input[0].value) == ("pqrxy", "p q r")
    assert session_of(app).choices.cursors["lab"][1] == ("panel", 3)
    assert open_page(Page.LAB, **{"class": "p p"}).error


def test_a_link_that_does_not_fit_beside_the_graph_leaves_the_graph_out(monkeypatch):
    monkeypatch.setattr(page, "MAX_LINK", 60)
    app = refine(open_page(Page.LAB), "p q", "x: q")
    assert "class" not in session_of(app).url()
    assert dict(parse_qsl(app.code[0].value.split("?")[1])) == {"class": "p q", "pivots": "x: q"}
    refine(app, " ".join(map(str, range(40))), "")
    assert not app.code and any("too long for a link" in each.value for each in app.caption)
