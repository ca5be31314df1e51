"""A seeded walk through the app. No reload, change of page or Back may change the workspace."""

import json
import random

import pytest
from playwright.sync_api import expect

from tests.support.driving import (
    at_tick,
    button,
    choose,
    go_to,
    on_page,
    open_sample,
    player,
    show_tab,
)

# Asks the server for the copy of the workspace that an open page is sent as its backup.
ASK = """async () => {
    const { line, cookie } = cclexBus.heartbeat.address;
    const browser = document.cookie.split(`${cookie}=`)[1]?.split(";")[0];
    const body = JSON.stringify({ ...line, browser });
    const reply = await fetch("_cclex", { method: "POST", body });
    return [(await reply.json()).backup, cclexBus.query.g];
}"""


class Walker:
    """Each `work_in_…` does something on its page, and returns a check that it is still there."""

    def __init__(self, tab, seed):
        self.tab, self.chance = tab, random.Random(seed)
        self.trail, self.checks = ["Walkthrough"], {}

    def settle(self):
        on_page(self.tab, self.trail[-1])
        expect(self.tab.get_by_test_id("stApp")).to_have_attribute(
            "data-test-script-state", "notRunning"
        )

    def workspace(self):
        self.settle()
        self.tab.wait_for_function("window.cclexBus?.heartbeat?.address && cclexBus.query")
        backup, graph = self.tab.evaluate(ASK)
        return {**json.loads(backup), "graph": graph}

    def work_in_walkthrough(self):
        player(self.tab).locator("[data-part=scrubber]").fill(str(self.chance.randrange(1, 9)))
        tick = player(self.tab).get_attribute("data-tick")
        self.tab.wait_for_url(f"**at={tick}")
        return lambda: at_tick(self.tab, tick)

    def work_in_graph(self):
        self.checks = {page: self.checks[page] for page in self.checks.keys() & {"Lab", "Lesson"}}
        before = self.tab.url
        self.open_another_sample()
        self.tab.wait_for_url(lambda now: now != before)
        return lambda: expect(button(self.tab, "Undo")).to_be_enabled()

    def open_another_sample(self):
        shown = self.tab.locator(".st-key-graph-name").inner_text().strip()
        open_sample(self.tab, f"Figure {1 if '2' in shown else 2} of the paper")

    def work_in_lab(self):
        text = " ".join(self.chance.sample("abcdefg", 7))
        field = self.tab.get_by_role("textbox", name="The class, in the order π")
        with self.tab.expect_response(lambda reply: text in (reply.request.post_data or "")):
            field.fill(text)
        return lambda: expect(field).to_have_value(text)

    def work_in_applications(self):
        choice = self.tab.get_by_role("radio", checked=False).nth(self.chance.randrange(3))
        choice = self.tab.get_by_role("radio", name=choice.inner_text(), exact=True)
        before = self.tab.url
        choice.click()
        self.tab.wait_for_url(lambda now: now != before)
        return lambda: expect(choice).to_be_checked()

    def work_in_debugger(self):
        show_tab(self.tab, "What happens?")
        stops = self.tab.get_by_text("Click a row to go to its step")
        if "breakpoints" not in stops.inner_text():
            self.tab.get_by_test_id("stPopoverButton").filter(has_text="Breakpoints").click()
            choose(self.tab, "Kind of event", "Pop a pivot")
            self.tab.locator(".st-key-introduction").click(position={"x": 5, "y": 5}, force=True)
            expect(stops).to_contain_text("Your breakpoints give")
        said = stops.inner_text()
        return lambda: expect(stops.locator("visible=true")).to_have_text(said)

    def work(self):
        self.settle()
        page = self.trail[-1]
        check = getattr(self, f"work_in_{page.lower()}")()
        self.checks[page] = check

    def travel(self, move):
        before = self.workspace()
        if move == "reload":
            self.tab.reload()
        elif move == "back":
            self.tab.go_back()
            self.trail.pop()
        else:
            go_to(self.tab, move)
            self.trail.append(move)
        self.settle()
        self.checks.get(self.trail[-1], lambda: None)()
        after = self.workspace()
        for part in ("graph", "earlier", "later", "accepted"):
            assert after[part] == before[part], (move, part)
        for part in ("fields", "records"):  # a page that is new to the tab adds its own
            assert after[part].items() >= before[part].items(), (move, part)


@pytest.mark.long
def test_no_reload_change_of_page_or_back_changes_the_workspace(visit):
    walker = Walker(visit(), seed=25)
    pages = ["Lab", "Applications", "Debugger", "Walkthrough"]
    walker.chance.shuffle(pages)
    moves = ["reload"] * 3 + ["back"] * 4 + ["elsewhere"] * 3
    walker.chance.shuffle(moves)
    for page in ("Graph", *pages):
        walker.travel(page)
        walker.work()
    for move in moves:
        others = sorted({*pages, "Graph"} - {walker.trail[-1]})
        walker.travel(walker.chance.choice(others) if move == "elsewhere" else move)
        if walker.chance.random() < 0.3:
            walker.work()
