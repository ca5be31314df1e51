import networkx as nx
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import cclex
from benchmarks.shapes import band
from cclex.exports.export_registry import EXPORTS, ExportedStep
from cclex.graph.document import Document
from cclex.graph.samples import samples
from cclex.judge.common_mistakes import Mistake
from cclex.scenes.marked_text import plain
from cclex.scenes.walkthrough import definitions_and_reasons
from cclex.scenes.walkthrough.misconceptions import OF_MISTAKE
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.driving import (
    HOSTILE,
    at_step,
    button,
    download,
    linked,
    part,
    player,
    share,
    step_through,
    strip,
    to_end,
    until,
)
from tests.support.machine import serving

# Figure 2's labels from the right, two classes, and then its pushes and what the pivots pull.
ANSWERS = "0 1 2 0 3 3 5 4 7 7 7 hk def 3 i 1 df f 1 1 b -".split(" ")  # noqa: SIM905
OVERFLOWING = """root => [root, ...root.querySelectorAll('.stack, .bar, .said')]
    .filter(n => n.scrollWidth > n.clientWidth || n.scrollHeight > n.clientHeight + 3)
    .map(n => n.className)"""


def on_disk(folder, doc):
    (path := folder / "run.html").write_bytes(
        EXPORTS["html"].data(ExportedStep(Walkthrough(doc), "step", 0))
    )
    return path.as_uri()


def predict(tab, answers):
    """Goes to the end, giving each answer in turn. Letters are clicked in the picture or list."""
    answers = list(answers)
    while player(tab).get_attribute("data-step") != player(tab).get_attribute("data-last-step"):
        if not tab.locator("[data-part=quiz]").is_visible():
            tab.keyboard.press("PageDown")
        elif (answer := answers.pop(0)).isdigit():
            tab.keyboard.type(f"{answer}\n")
        elif answer == "-":
            button(tab, "None").click()
        else:
            for name in answer:
                tab.locator("[data-part=choices]").get_by_label(name, exact=True).click()
            button(tab, "Check").click()
    assert not answers


def test_the_html_export_plays_a_predict_round_from_disk_with_no_network(visit, tmp_path):
    tab = share(visit())
    (path := tmp_path / "run.html").write_bytes(download(tab, "The player as one HTML file"))
    tab = visit(path.as_uri(), offline=True)
    button(tab, "Predict").click()
    predict(tab, ["9", "8", *ANSWERS[1:]])
    expect(part(tab, "verdict")).to_contain_text("Your score: 21 of 22.")
    assert strip(tab) == list("hkjigfdebca")
    tab.wait_for_url("**#detail=step&at=64")
    tab.reload()
    at_step(tab, 50)
    expect(part(tab, "score")).to_have_text("Score: 21 of 22")


def test_names_stay_text_in_the_html_export(visit, tmp_path):
    names = [*HOSTILE, "<!--", "Zoë"]
    doc = Document.from_graph(nx.path_graph(names), "</title><b>$title")
    tab = visit(on_disk(tmp_path, doc), offline=True)
    to_end(tab)
    assert strip(tab) == names[::-1]
    shown = part(tab, "picture").locator("text").all_text_contents()
    assert set(names) <= set(shown)
    assert tab.title().startswith("</title><b>$title") and not tab.locator("b").count()


def test_a_wrong_answer_gets_the_reason_and_a_vertex_can_be_clicked_in_the_picture(visit):
    tab = visit("?at=12")
    button(tab, "Predict").click()
    tab.keyboard.press("ArrowRight")
    for _ in range(2):
        part(tab, "picture").locator('.vertex[data-v="7"]').click()
        button(tab, "Check").click()
    verdict = f"✗ You said h. {OF_MISTAKE[Mistake.ONE_VERTEX].reply} The answer is h, k."
    expect(part(tab, "verdict")).to_have_text(verdict)
    expect(part(tab, "whyText")).to_have_text(plain(definitions_and_reasons.WHY_BUCKETS, []))
    expect(part(tab, "whyText")).to_be_visible()


def test_a_question_is_answered_by_keyboard_alone_with_visible_focus(visit):
    tab = visit("?at=12")
    player(tab)
    for key in ["p", "ArrowRight", *["Tab"] * 7, "Space", *["Tab"] * 3, "Space", "Tab"]:
        tab.keyboard.press(key)
    expect(button(tab, "Check")).to_be_focused()
    expect(button(tab, "Check")).to_have_css("outline-style", "solid")
    tab.keyboard.press("Enter")
    expect(part(tab, "said")).to_contain_text("✓ Right.")
    expect(part(tab, "said")).to_have_attribute("aria-live", "polite")


def test_presenter_mode_fills_each_projector_and_a_clicker_steps_it(visit):
    tab = visit("?at=48")
    root = player(tab)
    for width, height in [(1024, 768), (1366, 768), (1920, 1080)]:
        tab.set_viewport_size({"width": width, "height": height})
        size = "node => parseFloat(getComputedStyle(node).fontSize)"
        before = part(tab, "sentence").evaluate(size)
        button(tab, "Present").click()
        assert root.bounding_box() == {"x": 0, "y": 0, "width": width, "height": height}
        assert part(tab, "sentence").evaluate(size) > 1.2 * before
        for key, step in [("PageDown", 39), ("PageUp", 38)]:
            tab.keyboard.press(key)
            at_step(tab, step)
            assert root.evaluate(OVERFLOWING) == []
        until(tab, "document.fullscreenElement")
        tab.keyboard.press("f")
        until(tab, "!document.fullscreenElement")
    tab.set_viewport_size({"width": 1366, "height": 768})
    for key in ("End", "f"):
        tab.keyboard.press(key)
    expect(part(tab, "codePanel")).to_be_hidden()
    part(tab, "panelMenu").get_by_role("checkbox", name="Pseudocode").check()
    expect(part(tab, "code").locator("[aria-current=step]")).to_be_in_viewport(ratio=0.9)
    tab.keyboard.press("?")
    expect(tab.get_by_role("dialog")).to_contain_text("PageDown")


def test_on_a_phone_the_panels_stack(visit):
    tab = visit("?at=20", size=(390, 800))
    boxes = [
        part(tab, f"{name}Panel").bounding_box() for name in ("picture", "graph", "code", "table")
    ]
    assert [box["y"] for box in boxes] == sorted({box["y"] for box in boxes})
    assert all(box["width"] > 340 and box["x"] + box["width"] <= 390 for box in boxes)
    expect(part(tab, "picture").locator(".vertex").first).to_have_css("transition-duration", "0s")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_the_player(visit, theme):
    tab = visit("?at=47", color_scheme=theme)
    expect(player(tab)).to_have_attribute("data-theme", theme)
    asking = ["p", "ArrowRight", "ArrowRight", "ArrowRight"]
    for keys in ([], asking, ["ArrowRight"] * 2, ["p", "Home"], ["?"]):
        for key in keys:
            tab.keyboard.press(key)
        if not keys:
            part(tab, "more").click()
        found = Axe().run(tab, context=".st-key-player").response
        assert any(rule["id"] == "color-contrast" for rule in found["passes"])
        assert [v for v in found["violations"] if v["impact"] in ("serious", "critical")] == []


def test_a_link_opens_the_same_step_on_a_new_server(visit, server, tmp_path):
    graph = band(30, width=8)
    graph.graph.update(sigma=list(graph)[::-1], ties=[*range(1, 30), 0])
    tab = visit(linked(graph))
    player(tab)
    for key in ["3", "End", *["ArrowLeft"] * 9]:
        tab.keyboard.press(key)
    shown = player(tab).inner_text()
    share(tab)
    link = tab.get_by_label("Link", exact=True).input_value()
    with serving(tmp_path) as other:
        tab = visit(link.replace(server, other))
        assert player(tab).inner_text() == shown
        to_end(tab)
        assert strip(tab) == list(map(str, cclex.lexdfs(graph, **graph.graph)))
        tab.goto("about:blank")


def test_a_damaged_link_gets_a_message_and_figure_2(visit):
    tab = visit(f"?g={samples()['figure-1'].link[:-9]}")
    expect(tab.get_by_text("The link is damaged")).to_be_visible()
    assert len(step_through(tab)) == 51


def test_the_share_menu_exports_the_step_on_the_screen(visit):
    tab = visit("?at=45")
    player(tab)
    tab.keyboard.press("ArrowRight")
    share(tab)
    assert b"<title>Pivot g splits the class" in download(tab, "SVG")
    assert download(tab, "PNG").startswith(b"\x89PNG")
    assert b"Answer key" in download(tab, "Worksheet")
    assert b"((d, f)(e))" in download(tab, "Tables 1 and 2 as CSV")
