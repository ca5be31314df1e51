from playwright.sync_api import expect

import cclex
from benchmarks.shapes import band
from tests.support.driving import at_step, button, go_to, linked, part, player, strip, to_end
from tests.support.machine import free_port, serving


def connection(tab):
    return expect(tab.get_by_test_id("stApp"))


def test_the_graph_and_the_step_outlive_a_reload_and_a_lost_connection(visit, tmp_path):
    graph, port = band(150), free_port()
    with serving(tmp_path, port=port) as url:
        tab = visit(url + linked(graph))
        part(tab, "scrubber").fill("100")
        at_step(tab, 100)
        tab.wait_for_url("**at=100")
        tab.reload()
        at_step(tab, 100)
    connection(tab).not_to_have_attribute("data-test-connection-state", "CONNECTED")
    tab.keyboard.press("ArrowRight")
    at_step(tab, 101)
    with serving(tmp_path, port=port):
        connection(tab).to_have_attribute("data-test-connection-state", "CONNECTED")
        tab.wait_for_url("**at=101")
        at_step(tab, 101)
        to_end(tab)
        assert strip(tab) == list(map(str, cclex.lexdfs(graph)))
        tab.goto("about:blank")


def test_a_generated_graph_and_its_step_outlive_a_reload(visit):
    tab = visit("graph")
    tab.get_by_role("tab", name="Generate").click()
    button(tab, "Generate").click()
    expect(tab.get_by_text("14 vertices and")).to_be_visible()
    go_to(tab, "Walkthrough")
    to_end(tab)
    shown, tick = player(tab).inner_text(), player(tab).get_attribute("data-tick")
    tab.wait_for_url(f"**at={tick}")
    tab.reload()
    assert player(tab).inner_text() == shown
