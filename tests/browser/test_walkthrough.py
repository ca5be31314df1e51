import pytest
from playwright.sync_api import expect

import cclex
from benchmarks.shapes import band
from cclex.graph.samples import samples
from tests.support.driving import (
    at_step,
    button,
    go_to,
    linked,
    on_page,
    open_menu,
    open_sample,
    part,
    player,
    step_through,
    strip,
    to_end,
    upload,
)
from tests.support.graphs import EDGE_CASES
from tests.support.machine import corpus_file

# All that is drawn: the panels' markup, and the pixels of the graph.
# The narration keeps the greatest height that it has needed, which is no part of a step's picture.
PICTURE = """root => [...root.querySelectorAll('.narration, .row, .foot')]
    .map(n => n.outerHTML.replace(/ style="min-height: [0-9.]+px;"/, '')).join()
    + [...root.querySelectorAll('.overlay')].map(canvas => canvas.toDataURL())"""
CONTROLS = (
    "button, a[href], summary, select, textarea, input, [role=button], [role=switch], "
    "[data-testid=stCheckbox], [data-testid=stTooltipIcon]"
)
# A control that wraps another is counted once, except that a switch's help icon counts too.
BESIDES_THE_TABS = """all => all
    .filter(n => !n.closest('.st-key-nav') && !n.matches('[data-testid=stCheckbox] input'))
    .filter(n => n.matches('[data-testid=stCheckbox]') || !all.some(m => m !== n && n.contains(m)))
    .map(n => n.ariaLabel ?? n.innerText.trim())"""
SPOTS = "() => cclexBus.player.panels.graph.spots"


def test_the_arrow_keys_walk_through_figure_2_with_no_click_first(visit):
    tab = visit(reduced_motion="no-preference")
    sentences = step_through(tab)
    assert (
        "Pivot g splits the class: its neighbours d and f move to the front, giving ((d, f)(e))."
        in sentences
    )
    assert strip(tab) == list("hkjigfdebca")
    expect(part(tab, "table")).to_contain_text("((f)(d)(e))")


@pytest.mark.parametrize("path", ["", linked(band(200))], ids=["Figure 2", "fetched in chunks"])
def test_30_quick_presses_make_30_steps(visit, path):
    tab = visit(path, reduced_motion="no-preference")
    at_step(tab, 0)
    for _ in range(30):
        tab.keyboard.press("ArrowRight")
    at_step(tab, 30)


@pytest.mark.parametrize("level", ["1", "3"])
def test_going_back_restores_each_picture_exactly(visit, level):
    tab = visit()
    root = player(tab)
    tab.keyboard.press(level)
    at_step(tab, 0)
    pictures = [root.evaluate(PICTURE)]
    for step in range(int(root.get_attribute("data-last-step"))):
        tab.keyboard.press("ArrowRight")
        at_step(tab, step + 1)
        pictures.append(root.evaluate(PICTURE))
    assert len(set(pictures)) == len(pictures) > 10
    for picture in reversed(pictures):
        assert root.evaluate(PICTURE) == picture
        tab.keyboard.press("ArrowLeft")


def test_the_player_fits_1366_by_768_and_no_panel_moves_or_overflows(visit):
    tab = visit()
    root = player(tab)
    measure = """root =>
        [root, ...root.querySelectorAll('.narration, .panel, .code, .table')].map(n => [
            n.closest('[data-part=tablePanel]') ? 0 : n.getBoundingClientRect().top,
            n.scrollHeight > n.clientHeight])"""
    first = root.evaluate(measure)
    assert not any(overflows for _, overflows in first)
    for _ in range(50):
        tab.keyboard.press("ArrowRight")
        assert root.evaluate(measure) == first
    box = root.bounding_box()
    assert box["x"] + box["width"] <= 1366 and box["y"] + box["height"] <= 768
    assert tab.get_by_test_id("stMain").evaluate("main => main.scrollHeight <= main.clientHeight")
    tab.keyboard.press("i")
    expect(tab.get_by_role("region", name="What if?")).to_be_visible()
    for key in "[[[[":
        tab.keyboard.press(key)
        assert part(tab, "code").evaluate("code => code.scrollHeight <= code.clientHeight")


def test_the_opening_screen_has_few_controls_and_three_ways_on(visit):
    tab = visit()
    expect(part(tab, "sentence")).to_contain_text("cocomparability graph in linear time")
    expect(tab.get_by_test_id("stPopoverButton").filter(has_text="Share")).to_be_visible()
    controls = tab.locator(CONTROLS).locator("visible=true").evaluate_all(BESIDES_THE_TABS)
    assert {"Back", "Play", "Forward", "Step", "More", "LexDFS⁺"} <= set(controls)
    assert len(controls) <= 15, controls
    legend = part(tab, "legend").locator("li:visible")
    expect(legend).to_have_count(0)
    expect(part(tab, "tablePanel")).to_be_hidden()
    button(tab, "Watch the example").click()
    button(tab, "Pause").click()
    expect(part(tab, "ways")).to_be_hidden()
    part(tab, "scrubber").fill("38")
    expect(legend).to_have_text(["current", "moved", "done"])
    expect(part(tab, "tablePanel")).to_be_visible()
    tab.keyboard.press("Home")
    button(tab, "Try your own graph").click()
    on_page(tab, "Graph")
    open_sample(tab, "Figure 1 of the paper")
    go_to(tab, "Walkthrough")
    expect(button(tab, "Watch this graph")).to_be_visible()
    button(tab, "Read the course").click()
    on_page(tab, "Lesson")
    assert f"g={samples()['figure-1'].link}" in tab.url


def test_a_drag_and_a_zoom_survive_steps_and_changes_of_view(visit):
    tab = visit()
    corner = part(tab, "canvas").bounding_box()
    before = tab.evaluate(SPOTS)
    x, y = corner["x"] + before[0]["x"], corner["y"] + before[0]["y"]
    tab.mouse.move(x, y)
    tab.mouse.down()
    tab.mouse.move(x - 40, y - 15, steps=8)
    tab.mouse.up()
    tab.mouse.wheel(0, -100)
    tab.wait_for_function(f"() => ({SPOTS})()[10].y > {before[10]['y']} + 1")
    moved = tab.evaluate(SPOTS)
    assert moved[0]["x"] < moved[1]["x"] - 20
    for key in ["ArrowRight"] * 20 + [*"gggg", "End"]:
        tab.keyboard.press(key)
    assert tab.evaluate(SPOTS) == [pytest.approx(spot, abs=0.01) for spot in moved]


def test_every_control_has_a_key(visit):
    tab = visit()
    for key, step in [
        ("End", 50),
        ("[", 23),
        ("Home", 0),
        ("]", 2),
        ("PageDown", 3),
        ("PageUp", 2),
    ]:
        player(tab)
        tab.keyboard.press(key)
        at_step(tab, step)
    tab.keyboard.press("w")
    expect(part(tab, "whyText")).to_contain_text("Lemma 1")
    expect(part(tab, "code").locator("[aria-current=step]")).to_contain_text(
        "how many non-neighbours"
    )
    for key in "1++++ ":
        tab.keyboard.press(key)
    at_step(tab, 15)
    expect(button(tab, "Play")).to_be_visible()


def test_the_switch_gives_lexdfs_plus_and_keeps_the_step(visit):
    tab = visit()
    to_end(tab)
    tab.wait_for_url("**at=64")
    tab.get_by_text("LexDFS⁺", exact=True).click()
    expect(part(tab, "strip")).to_contain_text("k h | j | i g | f d e | b c a")


def test_the_graph_and_the_step_hold_across_pages(visit):
    tab = visit("graph")
    open_sample(tab, "Figure 1 of the paper")
    expect(tab.get_by_text("5 vertices and 6 edges")).to_be_visible()
    go_to(tab, "Walkthrough")
    to_end(tab)
    go_to(tab, "Graph")
    go_to(tab, "Walkthrough")
    assert strip(tab) == list("ecdab")


@pytest.mark.parametrize("name", EDGE_CASES)
def test_edge_cases_step_to_tau(visit, name):
    tab = visit(linked(EDGE_CASES[name]))
    to_end(tab)
    assert strip(tab) == list(map(str, cclex.lexdfs(EDGE_CASES[name])))


def test_an_uploaded_benchmark_graph_steps_to_tau(visit):
    path = corpus_file("mulsol.i.1.col")
    tab = visit("graph")
    open_menu(tab, "Upload")
    upload(tab, path.name, path.read_bytes())
    expect(tab.get_by_text("197 vertices and 3,925 edges")).to_be_visible()
    go_to(tab, "Walkthrough")
    button(tab, "class").click()
    assert int(player(tab).get_attribute("data-last-step")) > 200
    for step in range(1, 31):  # into a chunk that has to be fetched
        tab.keyboard.press("ArrowRight")
        at_step(tab, step)
    to_end(tab)
    assert strip(tab) == list(map(str, cclex.lexdfs(cclex.read_graph(path))))
