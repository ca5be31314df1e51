"""The sandbox on the Graph page, used with the pointer and the keys."""

import json
import re

import pytest
from playwright.sync_api import expect

from cclex.graph.samples import samples
from tests.support.driving import button, download, go_to, on_page, part, sandbox_has, until


def sandbox(tab):
    return tab.get_by_test_id("cclex-sandbox")


def centre(node):
    box = node.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def toggle(tab, *pairs):
    for name in "".join(pairs):
        button(tab, name).click()


def hold(tab, start, end):
    tab.mouse.move(*start)
    tab.mouse.down()
    tab.mouse.move(*end, steps=4)


def says(tab, text):
    expect(sandbox(tab).locator(".news")).to_contain_text(text)


def test_a_double_split_is_built_from_nothing_by_quick_clicks(visit):
    tab = visit("graph")
    sandbox_has(tab, 11, 16)
    button(tab, "New").click()
    points = [(150, 300), (400, 180), (650, 300), (400, 380), (250, 520), (550, 520), (400, 640)]
    places = dict(zip("abcdefg", points, strict=True))
    edges = ["ab", "ac", "ad", "bc", "bd", "cd", "ef", "eg", "fg", "ea", "eb", "fb", "fc"]
    for name in "abcdefg" + "".join(edges):
        tab.mouse.click(*places[name])
    sandbox_has(tab, 7, 13)
    for name, place in places.items():
        assert centre(button(tab, name)) == pytest.approx(place, abs=1.5)
    for _ in range(20):
        tab.keyboard.press("Control+z")
    sandbox_has(tab, 0, 0)
    expect(sandbox(tab)).to_have_attribute("data-tau", "null")
    for _ in range(20):
        tab.keyboard.press("Control+y")
    sandbox_has(tab, 7, 13)
    expect(button(tab, "Redo")).to_be_disabled()
    button(tab, "Pivot f splits c from d, and b from a").click()
    on_page(tab, "Walkthrough")
    expect(part(tab, "sentence")).to_contain_text(re.compile("Pivot f.*split"))


def test_sigma_ties_names_and_a_no(visit):
    tab = visit("graph")
    root = sandbox(tab)
    sandbox_has(tab, 11, 16)
    tau = root.get_attribute("data-tau")
    hold(tab, centre(button(tab, "k in σ")), centre(button(tab, "b in σ")))
    expect(root).to_have_attribute("data-verdict", "umbrella")
    assert root.locator("[data-part=arc]").get_attribute("d")
    expect(button(tab, "Undo")).to_be_disabled()
    tab.mouse.up()
    button(tab, "Undo").click()
    expect(root).to_have_attribute("data-tau", tau)
    expect(button(tab, "Undo")).to_be_disabled()

    button(tab, "h in its class").press("ArrowRight")
    says(tab, "In τ,")
    assert json.loads(root.get_attribute("data-tau"))[:2] == ["k", "h"]
    button(tab, "Type σ").click()
    tab.keyboard.insert_text("a b zebra")
    button(tab, "Use this σ").click()
    says(tab, "zebra")

    button(tab, "a").press("F2")
    tab.keyboard.insert_text("<b>x</b>")
    tab.keyboard.press("Enter")
    says(tab, "Renamed a to <b>x</b>.")
    button(tab, "d").press("Enter")
    expect(button(tab, "k")).to_have_attribute("data-outcome", "no")
    button(tab, "k").press("Enter")
    expect(root).to_have_attribute("data-tau", "null")
    expect(button(tab, "k")).to_have_attribute("data-tone", "alert")
    button(tab, "Add edges until it is one").click()
    expect(root).to_have_attribute("data-verdict", "yes")
    button(tab, "k").press("Delete")
    says(tab, "Removed the vertex k.")


def test_the_users_own_data_is_edited_and_stays_what_it_was(visit):
    tab = visit(f"graph?g={samples()['timetable'].link}")
    root = sandbox(tab)
    x, y = centre(button(tab, "Sunrise yoga"))
    hold(tab, (x, y), (x + 250, y))
    says(tab, "Added")
    tab.mouse.up()
    origin = json.loads(download(tab, "Download"))
    assert "(edited)" in json.dumps(origin)
    expect(root).to_have_attribute("data-picture", "intervals")

    visit(f"graph?g={samples()['house'].link}")
    button(tab, "Pave the drive").click()
    button(tab, "Plant the garden").click()
    says(tab, "Added")
    expect(root).to_have_attribute("data-picture", "poset")

    doc = samples()["permutation"]
    visit(f"graph?g={doc.link}")
    first, second = (button(tab, doc.names[v]) for v in doc.origin.order[:2])
    hold(tab, centre(first), centre(second))
    tab.mouse.up()
    says(tab, "the edge")
    expect(root).to_have_attribute("data-picture", "permutation")


def test_an_edit_outlives_a_reload_a_change_of_page_and_a_blocked_route(visit):
    tab = visit("graph")
    sandbox_has(tab, 11, 16)
    tab.route("**/_cclex", lambda route: None)  # no answer comes before the reload
    try:
        toggle(tab, "eg")
        tab.reload()
        sandbox(tab).wait_for()
    finally:
        tab.unroute("**/_cclex")
    tab.route("**/_cclex", lambda route: route.abort())
    try:
        sandbox_has(tab, 11, 17)
        toggle(tab, "gh", "jk")
        go_to(tab, "Walkthrough")
        # Without the route, each fetch runs the page again, and that can swallow a click.
        expect(tab.get_by_test_id("cclex-player")).to_contain_text("19 edges")
        tab.wait_for_url("**at=0")
        until(tab, "cclexBus.courier?.busy.size === 0 && !cclexBus.courier.resting")
        tab.evaluate("cclexBus.relay.last.then(() => true)")
        go_to(tab, "Graph")
        sandbox_has(tab, 11, 19)
        assert tab.evaluate("cclexBus.isWireBlocked")
    finally:
        tab.unroute("**/_cclex")
