"""The pictures on people's own graphs, measured as they are painted."""

import networkx as nx
import pytest
from playwright.sync_api import expect

from cclex.exports.player_html import to_html
from cclex.graph.samples import samples
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.driving import (
    at_step,
    button,
    go_to,
    linked,
    open_menu,
    part,
    player,
    to_end,
    upload,
)
from tests.support.named import GRAPHS, NAMED

PHONE = (390, 844)
# Steps to the end, and gives the faults that it saw.
SURVEY = """async (root, strict) => {
  const faults = new Set();
  const all = (selector, within = root) => [...within.querySelectorAll(selector)];
  const box = (node) => node.getBoundingClientRect();
  const beyond = (a, b) =>
    a.left < b.left - 1 || a.right > b.right + 1 || a.top < b.top - 3 || a.bottom > b.bottom + 3;
  for (;;) {
    while (root.ariaBusy === "true") await new Promise(requestAnimationFrame);
    const fault = (text) => faults.add(`step ${root.dataset.step}: ${text}`);
    for (const svg of all("svg.scene").filter((node) => box(node).width)) {
      const zoom = svg.getScreenCTM().a;
      for (const text of all("text, tspan", svg)) {
        const size = zoom * parseFloat(getComputedStyle(text).fontSize);
        if (size < 11.99) fault(`${text.textContent} has ${size} px`);
        if (!strict) continue;
        if (/…|^\\+\\d|\\d of \\d+ vertices/.test(text.textContent)) fault(text.textContent);
        if (beyond(box(text), box(svg.parentElement))) fault(`${text.textContent} is cut off`);
      }
      const chips = all("g.vertex rect", svg).map(box);
      const meet = (a, b) =>
        Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 1;
      if (chips.some((a, k) => chips.slice(0, k).some((b) => meet(a, b)))) fault("chips overlap");
    }
    const said = root.querySelector("[data-part=said]");
    const sentence = root.querySelector("[data-part=sentence]");
    if (strict && beyond(box(sentence), box(said))) fault("the sentence is cut off");
    if (root.dataset.step === root.dataset.lastStep || faults.size > 5) return [...faults];
    root.querySelector("[data-part=forward]").click();
  }
}"""


@pytest.mark.parametrize(
    "name", ["timetable", "prerequisites", "rankings", "trapezoids", "one pivot"]
)
def test_on_a_laptop_nothing_is_cut_or_small_or_covered(visit, name):
    tab = visit(linked(GRAPHS[name]))
    assert player(tab).evaluate(SURVEY, True) == []
    shown = part(tab, "picture").locator("text").all_text_contents()
    assert set(NAMED[name].names) <= set(shown)


@pytest.mark.parametrize("name", ["figure-2", "many-splits", "intervals", "timetable", "house"])
def test_on_a_phone_the_samples_can_be_read(visit, tmp_path, name):
    film = Walkthrough(samples()[name])
    (file := tmp_path / "run.html").write_text(to_html(film, [film.outline.level]))
    tab = visit(file.as_uri(), PHONE)
    assert player(tab).evaluate(SURVEY, False) == []
    assert tab.evaluate("document.documentElement.scrollWidth") <= PHONE[0]


def test_on_a_phone_a_swipe_leaves_the_graph_and_why_opens_in_sight(chromium, server):
    size = {"width": PHONE[0], "height": PHONE[1]}
    context = chromium.new_context(viewport=size, has_touch=True, is_mobile=True)
    tab = context.new_page()
    tab.goto(f"{server}?at=1")
    button(tab, "Why?").click()
    expect(part(tab, "whyText")).to_be_in_viewport(ratio=1)
    canvas = part(tab, "canvas")
    canvas.scroll_into_view_if_needed()
    picture = lambda: canvas.locator(".overlay").evaluate("canvas => canvas.toDataURL()")  # noqa: E731
    before, box = picture(), canvas.bounding_box()
    touch = context.new_cdp_session(tab)
    for kind, x in [("touchStart", 370), *(("touchMove", x) for x in range(340, 0, -30))]:
        points = [{"x": x, "y": box["y"] + box["height"] - 12}]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    tab.evaluate("new Promise(requestAnimationFrame)")
    assert picture() == before
    context.close()


@pytest.mark.parametrize("size", [(1366, 768), (1920, 1080)])
def test_present_enlarges_the_picture_and_clips_nothing(visit, size):
    tab = visit("?detail=step&at=63", size)
    zoom = "svg => svg.getScreenCTM().a"
    before = part(tab, "picture").evaluate(zoom)
    tab.keyboard.press("f")
    expect(player(tab)).to_contain_class("presenting")
    tab.evaluate("new Promise(requestAnimationFrame)")
    assert part(tab, "picture").evaluate(zoom) > 1.02 * before
    for name in ("code", "tableBox"):
        assert part(tab, name).evaluate("box => box.scrollHeight - box.clientHeight") <= 1
    tab.keyboard.press("Escape")


def test_a_key_goes_to_the_next_split_and_columns_change_places(visit):
    tab = visit(linked(GRAPHS["busy day"]), reduced_motion="no-preference")
    button(tab, "matrix").click()
    cells = "grid => [...grid.children].map(cell => cell.getAttribute('x')).join()"
    tab.keyboard.press("s")
    expect(part(tab, "sentence")).to_contain_text("to the front")
    step, after = (
        int(player(tab).get_attribute("data-step")),
        part(tab, "view").locator(".grid").evaluate(cells),
    )
    tab.keyboard.press("ArrowLeft")
    at_step(tab, step - 1)
    assert part(tab, "view").locator(".grid").evaluate(cells) != after
    button(tab, "drawn").click()
    expect(part(tab, "key").locator("li")).to_have_count(30)


def test_a_file_of_prerequisites_is_offered_as_a_poset_and_answered_as_one(visit):
    tab = visit("graph")
    open_menu(tab, "Upload")
    upload(
        tab,
        "chores.csv",
        b"From,To\nWash the dishes,Dry the dishes\n"
        b"Dry the dishes,Lay the table\nBuy flowers,Lay the table\n",
    )
    expect(button(tab, "Read as a poset")).to_be_visible()
    go_to(tab, "Walkthrough")
    button(tab, "Read as a poset").click()
    expect(part(tab, "viewName")).to_have_text("View: poset")
    go_to(tab, "Applications")
    expect(tab.get_by_text("The 4 items can be done in 3 terms")).to_be_visible()
    tab.get_by_text("Independent set", exact=True).click()
    expect(part(tab, "term")).to_contain_text("chain of prerequisites")
    to_end(tab)
    names = part(tab, "picture").locator(".name")
    expect(names).to_have_text(["Wash the dishes", "Dry the dishes", "Lay the table"])


def test_an_edge_is_painted_across_a_vertex_in_its_way_but_not_across_its_ends(visit):
    graph = nx.Graph([("a", "c"), ("b", "d")])
    for name, (x, y) in zip("abcd", [(0, 0), (100, 0), (200, 0), (100, 100)], strict=True):
        graph.nodes[name].update(x=x, y=y)
    tab = visit(linked(graph))
    tab.wait_for_function("window.cclexBus?.player?.panels?.viewer.graph.spots")
    # Beside each name, whether the chip is of one colour on the edge's level and above it.
    plain = tab.evaluate("""() => {
        const { spots, overlay: { pen, chipZoom: k, cast } } = cclexBus.player.panels.viewer.graph;
        const at = (x, y) => pen.getImageData(x, y, 1, 1).data.join();
        const isPlain = ({ x, y }) => at(x + 10 * k, y) === at(x + 10 * k, y - 5 * k);
        return Object.fromEntries(spots.map((spot, v) => [cast.tags[v], isPlain(spot)]));
    }""")
    assert plain == {"a": True, "b": False, "c": True, "d": True}
