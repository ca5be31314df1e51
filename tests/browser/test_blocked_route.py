"""Behind a proxy that blocks the app's own route, frames come on Streamlit's channel instead."""

import re

import pytest
from playwright.sync_api import expect

from benchmarks.shapes import band
from tests.support.driving import linked, part, player, to_end

BLOCKS = {
    "refused": lambda route: route.abort(),
    "a login page": lambda route: route.fulfill(body="<p>Log in</p>", content_type="text/html"),
}


@pytest.mark.parametrize("block", BLOCKS)
def test_a_long_run_still_plays_to_its_end(visit, block):
    tab = visit("_stcore/health")
    tab.route("**/_cclex", BLOCKS[block])
    try:
        visit(linked(band(80)))
        to_end(tab)
        expect(part(tab, "sentence")).to_contain_text("τ")
        expect(tab).to_have_url(re.compile(f"at={player(tab).get_attribute('data-tick')}"))
        assert tab.evaluate("cclexBus.isWireBlocked")
    finally:
        tab.unroute("**/_cclex")
