import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.machine import launch_chromium, serving

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def chromium():
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture(scope="session")
def server(chromium, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("server")) as url:
        yield url


@pytest.fixture(scope="session")
def tab(chromium):
    """One for all tests: in a new tab, Streamlit's scripts take seconds to compile again."""
    return chromium.new_page()


def leave_full_screen(tab):
    """A window that an earlier test left in presenter mode cannot be resized."""
    session = tab.context.new_cdp_session(tab)
    window = session.send("Browser.getWindowForTarget")
    if window["bounds"]["windowState"] != "normal":
        normal = {"windowId": window["windowId"], "bounds": {"windowState": "normal"}}
        session.send("Browser.setWindowBounds", normal)
    session.detach()


@pytest.fixture
def visit(tab, server):
    """Loads a page anew. A script error, or a request to any other host, fails the test.

    Motion is off unless it is asked for: with no GPU it takes much of a test's time.
    """
    faults = []

    def note_error(error):
        faults.append(error.stack)

    def note_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:", "file:")):
            faults.append(request.url)

    def load(path="", size=(1366, 768), offline=False, **media):
        faults.extend(tab.get_by_test_id("stException").all_inner_texts())
        tab.context.set_offline(offline)
        leave_full_screen(tab)
        tab.set_viewport_size({"width": size[0], "height": size[1]})
        tab.emulate_media(**{"color_scheme": "light", "reduced_motion": "reduce"} | media)
        tab.mouse.move(0, 0)
        tab.goto(path if "://" in path else server + path)
        return tab

    tab.on("pageerror", note_error)
    tab.on("request", note_request)
    yield load
    load("_stcore/health")
    tab.remove_listener("pageerror", note_error)
    tab.remove_listener("request", note_request)
    assert not faults
