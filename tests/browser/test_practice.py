import csv

import pytest
from playwright.sync_api import expect

from cclex.cli import main
from cclex.features.homework.exercises import exercise
from cclex.features.homework.practice import Practice
from cclex.judge.common_mistakes import Mistake
from cclex.scenes.film import CUT
from cclex.scenes.marked_text import plain
from cclex.scenes.walkthrough.misconceptions import OF_MISTAKE
from tests.support.answering import ask, choice, type_answer
from tests.support.driving import at_step, button, download, part, player, strip

DOC = exercise(1)
QUESTIONS = {k: frame.question for k, frame in enumerate(Practice(DOC).slides) if frame.question}
TOTAL = len(QUESTIONS)
BEHIND = OF_MISTAKE[Mistake.BEHIND]
NO_STORAGE = """Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("blocked", "SecurityError"); } })"""


def making(misconception):
    """The first step at which it shows, and the answer that it gives."""
    known = ((k, *pair) for k, question in QUESTIONS.items() for pair in question.misconceptions)
    return next((k, given) for k, given, name in known if name == misconception.name)


def working(tab):
    rows = part(tab, "table").locator("tbody tr").all()
    return [row.locator("td").all_inner_texts() for row in rows]


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    """Exercise 1 and another one."""
    folder = tmp_path_factory.mktemp("exercises")
    assert main(["exercise", "--seed", "1", "--count", "2", "-o", str(folder / "a.html")]) == 0
    return [path.as_uri() for path in sorted(folder.iterdir())]


@pytest.fixture
def phone(chromium):
    """With storage of its own, so that no answer of another test is in it."""
    size = {"width": 390, "height": 844}
    with chromium.new_context(has_touch=True, viewport=size, reduced_motion="reduce") as context:
        context.set_offline(True)
        yield context.new_page()


def test_an_exercise_is_done_by_keyboard_with_no_network_and_then_marked(phone, files, tmp_path):
    (tab := phone).goto(files[0])
    mistaken, wrong = making(BEHIND)
    for step in range(1, int(player(tab).get_attribute("data-last-step")) + 1):
        tab.keyboard.press("ArrowRight")
        if step == mistaken:
            type_answer(tab, QUESTIONS[step], wrong, DOC.names)
        if step in QUESTIONS:
            type_answer(tab, QUESTIONS[step], QUESTIONS[step].answer, DOC.names)
        at_step(tab, step)
    expect(part(tab, "verdict")).to_contain_text(f"Your score: {TOTAL - 0.5} of {TOTAL}.")
    assert strip(tab) == [DOC.names[u] for layer in DOC.layers for u in layer]
    tab.get_by_label("Your name").press_sequentially("Zoë <b>f")
    (tmp_path / "in.json").write_bytes(download(tab, "Download my answers"))
    assert main(["mark", str(tmp_path / "in.json"), "-o", str(tmp_path / "marks.csv")]) == 0
    [row] = csv.DictReader((tmp_path / "marks.csv").read_text("utf-8-sig").splitlines())
    assert (row["Name"], row["Exercise"], row["Notes"]) == ("Zoë <b>f", "Exercise 1", "")
    assert (float(row["Total"]), row["Misconceptions"]) == (TOTAL - 0.5, BEHIND.name)


def test_a_split_is_entered_by_touch_and_its_misconception_is_named(phone, files):
    (tab := phone).goto(files[0])
    step, given = making(BEHIND)
    ask(tab, step)
    for place, v in enumerate((v for v in given if v != CUT), 1):
        button(tab, "Check").tap()
        expect(part(tab, "retry")).to_have_text("Pick every vertex of the class first.")
        part(tab, "picture").locator(f'.vertex[data-v="{v}"]').tap()
        expect(choice(tab, v)).to_have_attribute("data-place", str(place))
    tab.locator(f'[data-cut="{given[given.index(CUT) - 1]}"]').tap()
    button(tab, "Check").tap()
    expect(part(tab, "retry")).to_contain_text(BEHIND.reply)
    expect(part(tab, "retry")).to_be_in_viewport(ratio=1)
    for v in QUESTIONS[step].vertices:
        choice(tab, v).tap()
    button(tab, "Check").tap()
    expect(part(tab, "verdict")).to_contain_text("so there is a cut between them. The answer is")
    assert tab.evaluate("document.documentElement.scrollWidth") == 390


def test_tries_and_score_survive_a_reload_until_the_student_starts_again(phone, files):
    (tab := phone).goto(files[0])
    first, second = QUESTIONS[1].number, QUESTIONS[2].number
    player(tab)
    for key in ("ArrowRight", "f", str(first), "ArrowRight", "ArrowRight", "9", "Enter"):
        tab.keyboard.press(key)
    part(tab, "prompt").click()
    tab.keyboard.press("f")
    expect(button(tab, "Present")).to_have_attribute("aria-pressed", "false")
    tab.goto(files[1])
    expect(part(tab, "score")).to_contain_text("Score: 0 of")
    tab.goto(files[0])
    at_step(tab, 1)
    tab.keyboard.press("ArrowRight")
    expect(part(tab, "retry")).to_contain_text("You said 9")
    for key in ("8", "Enter", "ArrowRight"):
        tab.keyboard.press(key)
    button(tab, "Show me").click()
    assert [row[1:] for row in working(tab)] == [
        [f"✓ {first}", "", ""],
        ["✗ 9", "✗ 8", str(second)],
        ["skipped", "", str(QUESTIONS[3].number)],
    ]
    tab.keyboard.press("End")
    expect(part(tab, "verdict")).to_contain_text(f"Your score: 1 of {TOTAL}.")
    expect(part(tab, "verdict")).to_contain_text(f"1 wrong and {TOTAL - 2} skipped")
    for way, score in (("Keep my answers", 1), ("Clear my answers", 0)):
        button(tab, "Start again").click()
        button(tab, way).click()
        tab.reload()
        expect(part(tab, "score")).to_have_text(f"Score: {score} of {TOTAL}")


def test_an_exercise_works_without_storage_and_says_so(phone, files):
    (tab := phone).add_init_script(NO_STORAGE)
    tab.goto(files[0])
    expect(part(tab, "verdict")).to_contain_text("a reload will clear them")
    for step in (1, 2):
        tab.keyboard.press("ArrowRight")
        type_answer(tab, QUESTIONS[step], QUESTIONS[step].answer, DOC.names)
    expect(part(tab, "score")).to_have_text(f"Score: 2 of {TOTAL}")


def test_the_lesson_page_opens_a_linked_graph_keeps_its_answers_and_deals_a_new_one(visit):
    tab = visit("lesson?show=practice-1")
    expect(part(tab, "sentence")).to_contain_text("Exercise 1:")
    step, stack = next(
        (k, q.vertices) for k, q in QUESTIONS.items() if "Fill" in q.prompt and q.vertices[2:]
    )
    ask(tab, step)
    for _ in range(2):
        for v in (*stack[1:], stack[0]):
            choice(tab, v).click()
        button(tab, "Check").click()
    tab.wait_for_url(f"**step={step}*")
    tab.reload()
    fact = plain(f"⟦{stack[0]}⟧ comes before ⟦{stack[1]}⟧ in τ", DOC.names)
    expect(part(tab, "verdict")).to_contain_text(fact)
    tab.evaluate("localStorage.clear()")
    button(tab, "New graph").click()
    at_step(tab, 0)
    seed = part(tab, "sentence").inner_text().split(":")[0].removeprefix("Exercise ")
    tab.wait_for_url(f"**show=practice-{seed}&*")
    tab.get_by_role("radio", name="Course").click()
    tab.wait_for_url(lambda url: "practice" not in url)


def test_predict_puts_away_what_would_give_an_answer(visit):
    tab = visit("?detail=pointer&at=13")
    spoilers = ("by layer", "poset", "pointer")
    button(tab, "by layer").click()
    button(tab, "Predict").click()
    for key, view in (("4", "drawn"), ("g", "matrix"), ("g", "drawn")):
        tab.keyboard.press(key)
        expect(button(tab, view)).to_have_attribute("aria-pressed", "true")
        expect(player(tab)).to_have_attribute("data-level", "step")
    assert [button(tab, name).count() for name in spoilers] == [0, 0, 0]
    button(tab, "Predict").click()
    assert [button(tab, name).count() for name in spoilers] == [1, 1, 1]


def test_the_first_step_is_drawn_though_a_question_is_asked_before_it_has_arrived(visit, tmp_path):
    path = tmp_path / "exercise.html"
    assert main(["exercise", "-o", str(path)]) == 0
    press = 'document.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}))'
    at_once = f"""<script>new MutationObserver((_, observer) => {{
        if (!document.querySelector("[aria-busy=true]")) return;
        observer.disconnect(); {press};
    }}).observe(document, {{subtree: true, attributes: true}});</script>"""
    path.write_text(path.read_text().replace("<main", at_once + "<main", 1))
    tab = visit(path.as_uri())
    expect(part(tab, "prompt")).to_contain_text("first label")
    expect(part(tab, "picture").locator(".vertex")).to_have_count(10)
