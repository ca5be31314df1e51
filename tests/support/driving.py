"""Using the app in a browser, as a person would."""

import re

from playwright.sync_api import expect

from cclex.formats.own.link import write_link
from cclex.ui.page_list import Page

HOSTILE = ["<b>x</b>", "**x**", "$x$", ":red[x]", "</script>", "x_{1}", "⟦0⟧", ":smile:"]
_IN_A_MENU = re.compile(
    r"Predict|What if\?|Present|Find|Keys|(First|Last) step|.+, (back|forward)|Fit"
    r"|class|brief|step|pointer|intervals|poset|permutation|drawn|matrix|by layer|close-up"
    r"|Ordering σ|Labelling|Forming classes|Pivots and splits|Result"
)


def player(tab):
    """The player, once the step that it was sent to is drawn."""
    root = tab.get_by_test_id("cclex-player")
    expect(root).to_have_attribute("aria-busy", "false")
    return root


def _drawn(tab):
    """Like `player`, but whatever is asked of it does the waiting, which saves a round trip."""
    return tab.locator("[data-testid=cclex-player][aria-busy=false]")


def _open_its_menu(control):
    control.first.evaluate("node => node.closest('details')?.setAttribute('open', '')")


def part(tab, name):
    """A part of the player. If it is in a menu, the menu is opened."""
    found = player(tab).locator(f"[data-part={name}]")
    if name in ("speed", "panelMenu", "chapters", "levels", "views"):
        _open_its_menu(found)
    return found


def at_step(tab, step):
    expect(_drawn(tab)).to_have_attribute("data-step", str(step))


def at_tick(tab, tick):
    expect(_drawn(tab)).to_have_attribute("data-tick", str(tick))


def to_end(tab):
    last = player(tab).get_attribute("data-last-step")
    button(tab, "Last step").click()
    at_step(tab, last)


def step_through(tab):
    """Presses the right arrow until the end, and gives each step's sentence."""
    sentences = [part(tab, "sentence").inner_text()]
    for step in range(1, int(player(tab).get_attribute("data-last-step")) + 1):
        tab.keyboard.press("ArrowRight")
        at_step(tab, step)
        sentences.append(tab.locator("[data-part=sentence]").inner_text())
    return sentences


def strip(tab):
    return part(tab, "strip").locator("bdi").all_inner_texts()


def button(tab, name):
    """A button in sight. If it is in one of the player's menus, the menu is opened."""
    if _IN_A_MENU.fullmatch(name):
        _open_its_menu(tab.get_by_role("button", name=name, exact=True, include_hidden=True))
    return tab.get_by_role("button", name=name, exact=True).locator("visible=true")


def on_page(tab, page):
    """The title alone comes too early: Streamlit writes the address only as it draws the page."""
    expect(tab).to_have_title(f"{page} · cclex")
    expect(tab.locator(".st-key-here")).to_have_text([Page(page).tab])


def go_to(tab, page):
    tab.get_by_role("link", name=Page(page).tab, exact=True).click()
    on_page(tab, page)


def show_tab(tab, name):
    tab.get_by_role("tab", name=name, exact=True).click()
    expect(tab.get_by_role("tab", name=name, exact=True)).to_have_attribute("aria-selected", "true")


def open_menu(tab, name):
    """Opens the Graph page's menu "Open" at the tab `name`."""
    tab.locator(".st-key-open-menu").get_by_test_id("stPopoverButton").click()
    show_tab(tab, name)


def open_sample(tab, title):
    open_menu(tab, "Samples")
    button(tab, title).click()
    expect(tab.get_by_role("tab", name="Samples")).to_have_count(0)


def sandbox_has(tab, vertices, edges):
    sandbox = tab.get_by_test_id("cclex-sandbox")
    expect(sandbox).to_have_attribute("data-vertices", str(vertices))
    expect(sandbox).to_have_attribute("data-edges", str(edges))


def choose(tab, label, option):
    box = tab.get_by_role("combobox", name=re.compile(f"{re.escape(label)}$")).locator(
        "visible=true"
    )
    box.click()
    box.fill(option)
    tab.get_by_role("option", name=option, exact=True).click()


def upload(tab, name, data):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
    tab.locator("input[type=file]").set_input_files(file)


def download(tab, name):
    with tab.expect_download() as started:
        button(tab, name).click()
    return started.value.path().read_bytes()


def linked(graph, page=""):
    return f"{page}?g={write_link(graph)}"


def share(tab):
    """Opens the Share menu, and waits until it speaks of the player's step."""
    step = player(tab).get_attribute("data-step")
    tab.get_by_test_id("stPopoverButton").filter(has_text="Share").click()
    expect(tab.get_by_text(f"Step {step} as a picture")).to_be_visible()
    return tab


def until(tab, condition):
    """`wait_for_function` polls with eval, which the exported files' security policy forbids."""
    tab.evaluate(f"""() => new Promise((done, fail) => {{
        const look = () => ({condition}) ? done() : setTimeout(look, 20);
        setTimeout(fail, 30000, new Error("The condition never held."));
        look();
    }})""")
