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
def profile(chromium):
    """Shared by the tabs, so that Streamlit's scripts are loaded and compiled once."""
    return chromium.new_context()


@pytest.fixture
def visit(profile, server):
    """Opens a tab. A script error, or a request to any other host, fails the test."""
    faults = []

    def note_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:", "file:")):
            faults.append(request.url)

    def open_tab(path="", size=(1366, 768), offline=False, **media):
        profile.set_offline(offline)
        tab = profile.new_page()
        tab.set_viewport_size({"width": size[0], "height": size[1]})
        tab.emulate_media(**media)
        tab.on("pageerror", lambda error: faults.append(error.stack))
        tab.on("request", note_request)
        tab.goto(path if "://" in path else server + path)
        return tab

    yield open_tab
    for tab in profile.pages:
        faults += tab.get_by_test_id("stException").all_inner_texts()
        tab.close()
    assert not faults
