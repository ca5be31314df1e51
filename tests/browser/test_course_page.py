"""The course as a reader and a lecturer use it, in the offline file and on the Lesson page."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from cclex.cli import main
from tests.support.driving import button, download, until


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    path = tmp_path_factory.mktemp("course") / "course.html"
    assert main(["lesson", "-o", str(path)]) == 0
    return path.as_uri()


def order_in(figure):
    return "".join(h.get_attribute("data-vertex") for h in figure.locator(".handle").all())


def test_the_first_screen_has_a_figure_that_plays_unless_motion_is_unwelcome(visit, course):
    tab = visit(course, offline=True, size=(1366, 768), reduced_motion="reduce")
    figure = tab.locator("[data-plays]")
    expect(figure).to_be_in_viewport(ratio=1)
    expect(button(tab, "Play")).to_be_visible()
    tab.emulate_media(reduced_motion="no-preference")
    tab.reload()
    expect(button(tab, "Pause")).to_be_visible()
    figure.press("Home")
    tab.evaluate("() => { window.setInterval = (tick) => ((window.tick = tick), -1); }")
    button(tab, "Play").click()
    tab.evaluate("() => { tick(); tick(); tick(); }")
    expect(figure).to_have_attribute("data-step", "4")
    expect(button(tab, "Play")).to_be_visible()


def test_a_proof_steps_with_its_sentences_and_a_question_stays(visit, course):
    tab = visit(course + "#proof-lemma-3", offline=True)
    proof, far = tab.locator("#proof-lemma-3"), tab.locator("#search-dfs-choice")
    expect(proof.locator("[data-v]")).to_have_text(["uu", "vv"])
    assert far.locator("[data-v]").count() == 0  # it has not come into view
    proof.get_by_role("button", name="Forward").click()
    tab.keyboard.press("ArrowRight")
    expect(proof.get_by_test_id("cclex-player")).to_have_attribute("data-step", "2")
    expect(proof.locator("[aria-current=step]")).to_contain_text("has no such successor")
    expect(proof.locator("[data-part=sentence]")).to_contain_text("has no such successor")

    question = tab.locator("#search-dfs-question")
    question.get_by_label("g", exact=True).check()
    question.get_by_role("button", name="Check").click()
    expect(question.get_by_text("That is not right")).to_be_visible()
    expect(question.get_by_text("Answer: g, h.")).to_be_hidden()
    question.get_by_label("h", exact=True).check()
    question.get_by_role("button", name="Check").click()
    for text in ("Which vertices may it visit next?", "That is right", "Answer: g, h."):
        expect(question.get_by_text(text)).to_be_visible()


def test_vertices_are_reordered_by_mouse_by_keyboard_and_by_touch(visit, course):
    tab = visit(course + "#reorder-lexdfs", size=(390, 800), color_scheme="dark")
    figure = tab.locator("#reorder-lexdfs")
    verdict = figure.get_by_role("status")

    def centre(vertex):
        box = figure.locator(f"[data-vertex={vertex}]").bounding_box()
        return {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}

    expect(verdict).to_contain_text("Visit 3 goes to s")
    figure.locator("[data-vertex=s]").drag_to(figure.locator("[data-vertex=r]"))
    expect(verdict).to_contain_text("✓ This is a LexDFS ordering")
    for _ in range(2):
        tab.keyboard.press("ArrowLeft")
    assert order_in(figure) == "psqrt"
    touch, start, end = tab.context.new_cdp_session(tab), centre("t"), centre("p")
    for kind, points in (("touchStart", [start]), ("touchMove", [end]), ("touchEnd", [])):
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    touch.detach()
    expect(verdict).to_contain_text("Visit 2 goes to p")
    assert order_in(figure) == "tpsqr"
    assert tab.evaluate("document.documentElement.scrollWidth") == 390
    assert not Axe().run(tab, "#reorder-lexdfs, #search-dfs-question, nav").response["violations"]


def test_a_clicker_goes_through_every_slide_and_each_fits_the_screen(visit, course):
    tab = visit(course + "#detail=step&at=35", size=(1024, 768))
    expect(tab.locator("#lemma-3")).to_be_in_viewport()
    tab.keyboard.press("f")
    expect(tab.locator(".shown")).to_contain_text("Lemma 3")
    for _ in range(3):
        tab.keyboard.press("PageDown")
    expect(tab.locator(".shown [data-part=sentence]")).to_contain_text("has no such successor")
    tab.keyboard.press("Escape")
    expect(tab.locator("#proof-lemma-3 ol")).to_be_in_viewport()
    tab.keyboard.press("f")
    tab.keyboard.press("Home")
    too_tall = tab.evaluate(
        """() => [...Array(265)].flatMap(() => {
            document.dispatchEvent(new KeyboardEvent("keydown", {key: "PageDown"}));
            const {scrollHeight, clientHeight} = document.querySelector("article");
            return scrollHeight > clientHeight ? [document.querySelector(".shown").id] : [];
        })"""
    )
    assert not too_tall
    expect(tab.locator(".shown")).to_contain_text("Works that this course draws on")
    tab.keyboard.press("Escape")
    until(tab, "!document.fullscreenElement")


def test_the_lesson_page_opens_a_released_link_and_keeps_the_place(visit):
    tab = visit("lesson?step=12")
    expect(tab.get_by_role("heading", name="4. Umbrellas")).to_be_in_viewport()
    tab.get_by_role("link", name="Glossary").click()
    tab.get_by_role("link", name="clique", exact=True).click()
    expect(tab).to_have_url(re.compile(r"show=definition-\d+$"))
    tab.reload()
    expect(tab.get_by_text("A clique is a set of vertices")).to_be_in_viewport()
    tab.get_by_test_id("stPopoverButton").click()
    assert download(tab, "Course as notes").startswith(b"\\documentclass")
    expect(button(tab, "Course as HTML")).to_be_visible()
