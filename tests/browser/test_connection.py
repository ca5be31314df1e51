"""An open page outlives its server, and says so while the server is away."""

from playwright.sync_api import expect

from tests.support.driving import at_step, button, go_to, open_menu, player
from tests.support.machine import free_port, serving


def test_after_a_restart_the_first_click_works_and_undo_is_still_there(visit, tmp_path):
    port = free_port()
    with serving(tmp_path, port=port) as url:
        tab = visit(url + "graph?at=0")
        open_menu(tab, "Generate")
        with tab.expect_response(lambda r: "_cclex" in r.url and '\\"earlier\\": [\\"' in r.text()):
            button(tab, "Generate").click()
        expect(tab.get_by_text("14 vertices and")).to_be_visible()
    banner = tab.get_by_test_id("cclex-unreachable")
    expect(banner).to_contain_text("The server cannot be reached. Nothing is lost")
    with serving(tmp_path, port=port):
        expect(banner).to_have_count(0)
        expect(tab.get_by_text("14 vertices and")).to_be_visible()
        button(tab, "Undo").click()
        expect(tab.get_by_text("11 vertices and")).to_be_visible()
        tab.goto("about:blank")


def test_the_address_keeps_streamlits_embedding(visit):
    tab = visit("?embed=true&embed_options=light_theme")
    player(tab)
    tab.keyboard.press("ArrowRight")
    at_step(tab, 1)
    tab.wait_for_url(lambda url: "at=" in url and not url.endswith("at=0"))
    go_to(tab, "Graph")
    tab.wait_for_url("**/graph?*g=*")
    assert tab.url.count("embed=true") == tab.url.count("embed_options=light_theme") == 1
