"""No answer or choice is lost: not to a reload, a second tab, or a slip of the hand."""

import json

import pytest
from playwright.sync_api import expect

from cclex.cli import main
from cclex.exports.export_registry import EXPORTS, ExportedStep
from cclex.features.homework.drill_films import UmbrellaDrill
from cclex.features.homework.exercises import exercise
from cclex.features.homework.practice import Practice
from cclex.graph.samples import samples
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.answering import ask, choice
from tests.support.driving import at_step, button, download, go_to, part, player, until


@pytest.fixture
def context(chromium):
    """With storage of its own."""
    size = {"width": 1366, "height": 768}
    with chromium.new_context(viewport=size, reduced_motion="reduce") as context:
        faults = []
        context.on("weberror", lambda error: faults.append(error.error.stack))
        yield context
        assert not faults


def opened(context, folder, film, place=""):
    if not (path := folder / "film.html").exists():
        path.write_bytes(EXPORTS["html"].data(ExportedStep(film, "step", 0)))
    (tab := context.new_page()).goto(path.as_uri() + place)
    player(tab)
    return tab


def press(tab, *keys):
    for key in keys:
        tab.keyboard.press(key)


def test_two_tabs_merge_their_answers_and_forward_gives_nothing_up(context, tmp_path):
    film = Practice(exercise(1))
    first, second = (film.slides[k].question for k in (1, 2))
    old = opened(context, tmp_path, film)
    button(old, "Forward").dblclick()
    press(old, "ArrowRight", "ArrowRight")
    expect(part(old, "retry")).to_contain_text("press “Show me”")
    # A tab in the background may be frozen, and so hear nothing of the other.
    context.add_init_script("addEventListener('storage', e => e.stopImmediatePropagation())")
    deaf, new = opened(context, tmp_path, film), opened(context, tmp_path, film)
    press(deaf, "ArrowRight")
    press(new, "ArrowRight", str(first.number), "Enter")
    expect(part(old, "verdict")).to_have_text("✓ Right.")
    press(deaf, "9", "Enter")
    expect(part(deaf, "verdict")).to_have_text("✓ Right.")
    press(deaf, "End")
    press(new, "ArrowRight", str(second.number), "Enter")
    expect(part(old, "score")).to_contain_text("Score: 2 of")
    deaf.get_by_label("Your name").fill("A")
    answers = json.loads(download(deaf, "Download my answers"))["answers"]
    assert (answers[first.key], answers[second.key]) == ([first.number], [second.number])


def test_a_drill_waits_for_three_vertices_and_writes_them_in_their_order(context, tmp_path):
    film = UmbrellaDrill(7)
    k, (_, triple) = next((k, t) for k, t in enumerate(film.tasks) if t[1] != tuple(sorted(t[1])))
    tab = opened(context, tmp_path, film)
    ask(tab, 2 * k + 1)
    for u in triple[:2]:
        choice(tab, u).click()
    press(tab, "Enter")
    expect(part(tab, "retry")).to_have_text("Pick exactly 3 vertices first.")
    expect(tab.locator("[data-choice][aria-pressed=true]")).to_have_count(2)
    button(tab, "Show me").click()
    written = ", ".join(film.doc.names[u] for u in triple)
    expect(part(tab, "verdict")).to_contain_text(
        f"You skipped this question. The answer is {written}."
    )


def test_predict_stops_a_jump_has_the_answer_none_and_keeps_its_score(visit):
    tab = visit("?detail=step&at=56")
    at_step(tab, 45)
    press(tab, "p", "s", "s")
    expect(part(tab, "prompt")).to_contain_text("pivot e split off")
    choice(tab, 1).click()
    press(tab, "Enter", "ArrowRight", "ArrowRight", "a", "Enter", "a", "Enter")
    expect(part(tab, "verdict")).to_contain_text("stays as it is. The answer is “none”.")
    press(tab, "ArrowRight", "p", "p", "g", "+", "w")
    go_to(tab, "Lab")
    go_to(tab, "Walkthrough")
    for is_reloaded in (False, True):
        if is_reloaded:
            tab.reload()
        expect(part(tab, "score")).to_have_text("Score: 1 of 22")
        expect(button(tab, "matrix")).to_have_attribute("aria-pressed", "true")
        expect(part(tab, "speed")).to_have_value("2")
        expect(part(tab, "whyPanel")).to_be_visible()
    button(tab, "Start again").click()
    button(tab, "Clear my answers").click()
    expect(part(tab, "score")).to_have_text("Score: 0 of 22")


@pytest.mark.parametrize("sample", ["timetable", "house"])
def test_long_names_are_typed_and_fit_a_small_projector(context, tmp_path, sample):
    film = Walkthrough(doc := samples()[sample])
    frames = film.frames("step", 0, len(film.outline.levels["step"]))
    step, asked = next(
        (k, f.question) for k, f in enumerate(frames) if f.question and f.question.vertices
    )
    tab = opened(context, tmp_path, film)
    tab.set_viewport_size({"width": 1024, "height": 768})
    press(tab, "p")
    ask(tab, step)
    tab.keyboard.type("".join(f"{doc.names[u]}\n" for u in asked.vertices) + "\n")
    expect(part(tab, "verdict")).to_have_text("✓ Right.")
    expect(button(tab, "Present")).to_have_attribute("aria-pressed", "false")
    press(tab, "p", "f")
    until(tab, "document.fullscreenElement")
    cut_off = """root => [...root.querySelectorAll(".stack, [data-part=picturePanel] .sheet, th")]
        .filter(n => n.scrollWidth > n.clientWidth + 1 || n.scrollHeight > n.clientHeight + 3)
        .map(n => n.className || n.textContent)"""
    for key in ("Home", "w", "]", "]", "w", "s", "w", "End"):
        press(tab, key)
        tab.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
        assert player(tab).evaluate(cut_off) == [], key


def work_in_the_course(tab):
    """Does some of everything, and returns a check that it is all still there."""
    question, proof = tab.locator("#search-dfs-question"), tab.locator("#proof-lemma-3")
    question.get_by_label("g", exact=True).check()
    question.get_by_role("button", name="Check").click()
    tab.locator("#reorder-lexdfs [data-vertex=s]").press("Home")
    proof.get_by_role("button", name="Forward").click()
    top = proof.bounding_box()["y"]
    tab.get_by_role("link", name="Glossary").click()
    expect(proof).not_to_be_in_viewport()
    tab.go_back()

    def check():
        expect(proof).to_be_in_viewport()
        assert proof.bounding_box()["y"] == pytest.approx(top, abs=3)
        expect(proof.locator("figure")).to_have_attribute("data-step", "1")
        expect(question.get_by_text("That is not right")).to_be_visible()
        expect(question.get_by_label("g", exact=True)).to_be_checked()
        expect(tab.locator("#reorder-lexdfs .handle").first).to_have_attribute("data-vertex", "s")

    check()
    return check


def test_the_offline_course_keeps_its_work_and_a_slide_hides_its_answer_again(context, tmp_path):
    path = tmp_path / "course.html"
    assert main(["lesson", "-o", str(path)]) == 0
    (tab := context.new_page()).goto(path.as_uri())
    check = work_in_the_course(tab)
    tab.reload()
    check()
    tab.on("dialog", lambda dialog: dialog.accept())
    button(tab, "Start again").click()
    question = tab.locator("#search-dfs-question")
    expect(question.get_by_label("g", exact=True)).not_to_be_checked()
    question.evaluate("node => node.scrollIntoView()")
    press(tab, "f", "PageDown")
    expect(question.get_by_text("Answer: g, h.")).to_be_visible()
    press(tab, "PageUp")
    expect(question.get_by_text("Answer: g, h.")).to_be_hidden()
    expect(question).to_be_visible()


def test_the_course_in_the_app_keeps_its_work_over_practice_another_page_and_a_reload(visit):
    tab = visit("lesson")
    check = work_in_the_course(tab)
    tab.get_by_role("radio", name="Practice").click()
    number = tab.get_by_role("spinbutton", name="Exercise number")
    number.fill("7")
    number.press("Enter")
    expect(tab.get_by_text("Exercise 7:")).to_be_visible()
    tab.get_by_role("radio", name="Course").click()
    check()
    go_to(tab, "Lab")
    tab.reload()
    go_to(tab, "Lesson")
    check()
    tab.get_by_role("radio", name="Practice").click()
    expect(tab.get_by_text("Exercise 7:")).to_be_visible()
    tab.evaluate("localStorage.clear()")
