"""The search for a vertex and the full lists, in the HTML export, against Python's own state."""

import re

import networkx as nx
import pytest
from playwright.sync_api import expect

from benchmarks.shapes import band
from cclex.engine import events as ev
from cclex.exports.player_html import to_html
from cclex.features.homework.practice import Practice
from cclex.graph.document import Document
from cclex.scenes.marked_text import plain
from cclex.scenes.walkthrough.paper_tables import table_1, table_2
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.driving import at_tick, button, linked, part, player, to_end

NAMES = {20: "Zoë <b>Łuk</b>", 21: "Zoe 17 more"}
GRAPH = nx.relabel_nodes(band(44, width=30), NAMES)
FILM = Walkthrough(Document.from_graph(GRAPH))
ROWS = """table => [...table.tBodies[0].rows].map(row => [...row.cells].map(cell =>
    cell.matches('.lines') ? [...cell.children].map(line => line.textContent).join('\\n')
    : cell.textContent))"""


def ticks_of(kind, holds=lambda event: True):
    return [t for t, event in enumerate(FILM.events, 1) if isinstance(event, kind) and holds(event)]


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    path = tmp_path_factory.mktemp("finding") / "run.html"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("cclex.exports.player_html._LARGE_SCENES", 0)
        path.write_text(to_html(FILM, ["pointer"]), encoding="utf-8")
    return path.as_uri()


def find(tab, text, *keys):
    player(tab)
    tab.keyboard.press("/")
    tab.keyboard.type(text)
    for key in keys:
        tab.keyboard.press(key)


def test_a_vertex_is_found_by_part_of_its_name_and_followed_through_the_run(visit, export):
    tab, u = visit(export), FILM.doc.names.index(NAMES[20])
    find(tab, "ZOE")
    expect(part(tab, "matches").get_by_role("option")).to_have_count(2)
    tab.keyboard.press("ArrowDown")
    expect(part(tab, "matches").locator("[aria-selected=true]")).to_contain_text(NAMES[21])
    tab.keyboard.type(" <b>luk")
    tab.keyboard.press("Enter")
    at_tick(tab, 0)  # the letters were no commands
    end = FILM.final_state()
    (labelled,) = ticks_of(ev.Labelled, lambda event: event.vertex == u)
    i = end.layer_of[u]
    for name, kind in {
        f"Class P{i}, with label {end.layer(i).label}": ev.ClassFormed,
        f"Place {end.tau.index(u) + 1} of 44 in τ": ev.Refined,
    }.items():
        part(tab, "facts").get_by_text(name).click()
        at_tick(tab, *ticks_of(kind, lambda event: u in event.vertices))
    button(tab, f"First label {FILM.events[labelled - 1].label}").click()
    at_tick(tab, labelled)
    expect(part(tab, "picture").locator(f'[data-v="{u}"] rect').first).not_to_have_css(
        "outline-color", "rgba(0, 0, 0, 0)"
    )
    for tick in ticks_of(ev.BinMoved, lambda event: event.vertex == u)[:2]:
        button(tab, "Next move to a higher bucket").click()
        at_tick(tab, tick)
    tab.keyboard.press("p")
    expect(part(tab, "facts")).to_contain_text("First label")
    expect(part(tab, "facts")).not_to_contain_text(re.compile("Class|Place|Moved to the front"))
    tab.keyboard.press("Escape")
    expect(part(tab, "finder")).to_be_hidden()


def test_the_full_lists_are_the_tables_as_they_stand_at_the_step(visit, export):
    tab, short_names = visit(export, size=(1366, 6000)), FILM.doc.short_names
    kinds = (ev.BinMoved, ev.Popped, ev.Pulled, ev.Split, ev.Pushed, ev.Finished)
    for ticks in map(ticks_of, kinds):
        tick = ticks[len(ticks) // 2]
        part(tab, "scrubber").fill(str(tick))
        at_tick(tab, tick)
        state = FILM.replay.state_at(tick)
        table = table_2(state) if state.pi else table_1(state)
        button(tab, "Whole table").click()
        expect(part(tab, "listTable").locator(".lines > :empty")).to_have_count(0)
        cells = [[plain(cell, short_names) for cell in cells] for cells in table.rows]
        assert part(tab, "listTable").evaluate(ROWS) == cells
        if state.bins:
            button(tab, "Buckets").click()
            listed = part(tab, "listTable").locator("[data-v]")
            assert listed.evaluate_all("all => all.map(node => Number(node.dataset.v))") == [
                u for label in sorted(state.bins) for u in state.bins[label]
            ]
        tab.keyboard.press("Escape")
    button(tab, "All of τ").click()
    listed = part(tab, "listTable").locator("[data-v]")
    assert listed.evaluate_all("all => all.map(node => Number(node.dataset.v))") == state.tau


def test_more_opens_by_keyboard_and_pivots_stay_level_with_wrapped_refinements(visit, export):
    tab = visit(export, size=(390, 800))
    part(tab, "scrubber").fill(str(ticks_of(ev.Split)[len(ticks_of(ev.Split)) // 2]))
    tops = "cell => [...cell.children].map(line => line.getBoundingClientRect().top)"
    lit = part(tab, "table").locator("tr[aria-current=step]")
    pivots, steps = (cell.evaluate(tops) for cell in lit.locator("td.lines").all())
    assert pivots == steps
    part(tab, "table").get_by_role("button", name=re.compile(r"^\d+ more$")).first.press("Enter")
    expect(tab.get_by_role("dialog", name="Table 2: the refinement")).to_be_visible()


def test_practice_gives_nothing_away_and_its_field_keeps_the_slash(visit, tmp_path):
    film = Practice(Document.from_graph(nx.path_graph("abc")))
    (path := tmp_path / "practice.html").write_text(to_html(film, ["step"]), encoding="utf-8")
    tab = visit(path.as_uri())
    find(tab, "b", "Enter")
    expect(part(tab, "facts")).to_have_text("bIt is outlined wherever this step shows it.")
    to_end(tab)
    part(tab, "student").press_sequentially("A/B")
    expect(part(tab, "student")).to_have_value("A/B")


def test_the_search_works_in_the_app(visit):
    tab, u = visit(linked(GRAPH)), FILM.doc.names.index(NAMES[20])
    find(tab, "luk", "Enter")
    part(tab, "facts").get_by_text(f"Place {FILM.tau.position[u] + 1} of 44 in τ").click()
    expect(part(tab, "facts").locator(".here")).to_contain_text("Place")
