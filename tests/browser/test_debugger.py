"""Each thing that the debugging pages do, on Figure 2 and on a generated graph of 200 vertices."""

import json
import re
from dataclasses import replace

import networkx as nx
import pytest
from playwright.sync_api import expect

from cclex.engine import events as ev
from cclex.formats import write_graph
from cclex.graph.generators import generate
from cclex.graph.samples import samples
from cclex.run import trace_jsonl
from cclex.run.recording import record
from cclex.run.replay import Replay, State
from tests.support.driving import (
    at_tick,
    button,
    choose,
    download,
    go_to,
    on_page,
    open_menu,
    part,
    player,
    show_tab,
    step_through,
    strip,
    to_end,
    upload,
)


class Case:
    def __init__(self, doc):
        self.doc, self.names = doc, doc.names
        self.trace = record(doc.problem)
        self.tau = [str(v) for v in self.trace.tau]
        self.splits = self.steps(ev.Split)
        self.split = self.trace.events[self.splits[-1] - 1]

    def steps(self, kind):
        return [k for k, event in enumerate(self.trace.events, 1) if isinstance(event, kind)]

    def url(self, page):
        return f"{page}?g={self.doc.link}"


@pytest.fixture
def case(request):
    """A graph of 200 vertices, unless the test is marked `on_figure_2`."""
    small = getattr(request, "param", "") == "Figure 2"
    return Case(samples()["figure-2"] if small else generate("permutation", 200, 0.04, 1))


on_figure_2 = pytest.mark.parametrize("case", ["Figure 2"], indirect=True)


def rows(tab, name):
    return tab.get_by_test_id(f"cclex-{name}").locator("tbody tr")


def open_breakpoints(tab):
    tab.get_by_test_id("stPopoverButton").filter(has_text="Breakpoints").click()


def close_breakpoints(tab):
    tab.locator(".st-key-introduction").click(position={"x": 5, "y": 5}, force=True)
    expect(tab.get_by_text("Choose where to stop")).to_be_hidden()


def test_the_event_table_and_the_player_follow_each_other(visit, case):
    tab = visit(case.url("debugger"))
    to_end(tab)
    lit = tab.get_by_test_id("cclex-events").locator("[aria-current=step]")
    expect(lit).to_have_attribute("data-tick", str(len(case.trace.events)))
    expect(lit).to_be_in_viewport()
    tab.get_by_placeholder("Search").fill("splits off")
    tab.keyboard.press("Enter")
    expect(
        tab.get_by_text(f"{len(case.splits)} of {len(case.trace.events):,} events")
    ).to_be_visible()
    tab.locator(f'tr[data-tick="{case.splits[-1]}"]').click()
    at_tick(tab, case.splits[-1])
    expect(tab.get_by_test_id("cclex-events").locator("thead")).to_contain_text("Pseudocode")
    expect(rows(tab, "events").first).to_contain_text("Alg. 3, line ")
    assert download(tab, "CSV").count(b'"split"') == len(case.splits)
    button(tab, "pointer").click()
    expect(part(tab, "pictureTitle")).to_contain_text("Figures 3 to 6")
    tab.get_by_test_id("stPopoverButton").filter(has_text="Filter").click()
    choose(tab, "Kind of event", "Push a pivot")
    expect(tab.get_by_text(f"0 of {len(case.trace.events):,} events")).to_be_visible()


def test_breakpoints_stop_both_ways_and_steps_go_over_pivots_and_classes(visit, case):
    tab = visit(case.url("debugger"))
    open_breakpoints(tab)
    choose(tab, "Kind of event", "Split")
    close_breakpoints(tab)
    tab.wait_for_function(f"cclexBus.player?.jumps[0]?.ticks.length === {len(case.splits)}")
    for way, step in [("forward", 0), ("forward", 1), ("back", 0)]:
        button(tab, f"Continue, {way}").click()
        at_tick(tab, case.splits[step])
    tab.keyboard.press("l")
    at_tick(tab, min(step for step in case.steps(ev.RefineStarted) if step > case.splits[0]) - 1)
    tab.keyboard.press("o")
    last = case.trace.events[int(player(tab).get_attribute("data-tick")) - 1]
    assert isinstance(last, ev.Split | ev.KeptWhole)

    open_breakpoints(tab)
    tab.get_by_text("Stop only where all of these hold").click()
    state = Replay(State(case.doc.n), case.trace.events).state_at(case.splits[-1])
    choose(tab, "Vertex", case.names[case.split.pivot])
    tab.get_by_text("Choose where to stop").click()
    choose(tab, "Class", f"P{state.refining}")
    tab.get_by_text("Choose where to stop").click()
    choose(tab, "Pseudocode line", "Alg. 3, line 10: otherwise split it after the moved vertices")
    close_breakpoints(tab)
    stops = [k for k in case.splits if k > case.splits[-1] - len(state.pulled)]
    stops = [k for k in stops if case.trace.events[k - 1].pivot == case.split.pivot]
    tab.wait_for_function(
        f"`${{cclexBus.player?.jumps[0]?.ticks}}` === '{','.join(map(str, stops))}'"
    )
    to_end(tab)
    button(tab, "Continue, back").click()
    at_tick(tab, case.splits[-1])


@on_figure_2
def test_a_click_tells_a_vertexs_story_and_why_gives_the_parting_pivot(visit, case):
    tab = visit(case.url("debugger"))
    part(tab, "picture").locator(".vertex").first.click()
    expect(rows(tab, "story").first).to_contain_text(f"The label of {case.names[0]} starts at")
    rows(tab, "story").first.click()
    at_tick(tab, case.doc.n + 1)

    first = case.names[case.split.vertices[0]]
    parts = parts_after_split(case)
    second = case.names[parts[parts.index(case.split.vertices) + 1][0]]
    show_tab(tab, "Why this order?")
    choose(tab, "One vertex", second)
    choose(tab, "Another vertex", first)
    reason = (
        f"{first} is before {second} because pivot {case.names[case.split.pivot]} separated them"
    )
    expect(rows(tab, "why")).to_contain_text(reason)
    rows(tab, "why").click()
    at_tick(tab, case.splits[-1])
    show_tab(tab, "Right and fast?")
    expect(tab.get_by_text("No invariant fails")).to_be_visible()
    tab.get_by_text("How much work is done?").click()
    expect(tab.get_by_text(f"= {case.doc.n + len(case.doc.edges):,}")).to_be_visible()


@on_figure_2
def test_breakpoints_tab_and_step_outlast_a_reload_the_switch_and_back(visit, case):
    tab = visit(case.url("debugger"))
    open_breakpoints(tab)
    choose(tab, "Kind of event", "Split")
    close_breakpoints(tab)
    tab.wait_for_function(f"cclexBus.player?.jumps[0]?.ticks.length === {len(case.splits)}")
    button(tab, "Continue, forward").click()
    tab.wait_for_url(f"**at={case.splits[0]}*")

    def assert_kept():
        on_page(tab, "Debugger")
        expect(tab.get_by_text(f"Your breakpoints give {len(case.splits)} stops")).to_be_visible()
        at_tick(tab, case.splits[0])

    tab.reload()
    assert_kept()
    go_to(tab, "Lab")
    tab.go_back()
    assert_kept()
    film = tab.evaluate("cclexBus.film")
    tab.get_by_text("LexDFS⁺", exact=True).click()
    tab.wait_for_function("film => cclexBus.film && cclexBus.film !== film", arg=film)
    expect(tab.get_by_text(re.compile("Your breakpoints give [1-9]"))).to_be_visible()


def parts_after_split(case):
    state = Replay(State(case.doc.n), case.trace.events).state_at(case.splits[-1])
    return [part.vertices for part in state.parts]


@on_figure_2
def test_run_anyway_stops_at_the_first_broken_invariant(visit, case):
    *rest, last = case.doc.sigma
    rest.insert(next(v for v in rest if case.doc.adjacency[v]) + 1, last)
    tab = visit(Case(replace(case.doc, sigma=tuple(rest))).url(""))
    button(tab, "Run anyway").click()
    expect(tab.get_by_text("Lemma 1 breaks first")).to_be_visible()
    expect(part(tab, "sentence")).to_contain_text("Lemma 1 fails")
    to_end(tab)
    assert sorted(strip(tab)) == sorted(case.names)


@on_figure_2
def test_an_answer_gets_three_verdicts_and_a_picture_for_each_no(visit, case):
    tab = visit(case.url("debugger"))
    show_tab(tab, "Check my program")
    for order, verdict in [(case.tau, "yes"), ([case.tau[0], case.tau[-1], *case.tau[1:-1]], "no")]:
        tab.get_by_label("Check my answer").fill(" ".join(order))
        button(tab, "Check").click()
        expect(tab.get_by_text(f"Umbrella-free: {verdict}")).to_be_visible()
        expect(tab.get_by_text(f"A LexDFS ordering: {verdict}")).to_be_visible()
    expect(tab.get_by_test_id("cclex-figure")).to_have_count(2)


def test_a_saved_trace_is_replayed_and_its_first_difference_shown(visit, case):
    tab = visit(case.url("debugger"))
    show_tab(tab, "Check my program")
    lines = download(tab, "Download this run’s trace").decode().splitlines()
    assert lines == trace_jsonl.dumps(case.trace).splitlines()
    upload(tab, "cut.jsonl", "\n".join([*lines[:4], "{oops"]).encode())
    expect(tab.get_by_text("Line 5: this is not JSON")).to_be_visible()
    lines[3] = json.dumps(json.loads(lines[3]) | {"label": 7})
    upload(tab, "mine.jsonl", "\n".join(lines).encode())
    expect(
        tab.get_by_text("Step 3, on line 4 of the trace, is the first that is wrong")
    ).to_be_visible()
    expect(rows(tab, "divergence").locator("td").nth(1)).to_contain_text("starts at 7")
    at_tick(tab, 3)
    expect(part(tab, "picture")).to_contain_text("A right run")


def test_an_uploaded_answer_opens_at_its_pivot_and_outlasts_a_reload(visit):
    graph = nx.empty_graph(4)
    graph.add_edges_from([(0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])
    graph.graph.update(sigma=[0, 1, 2, 3], ties=[3, 2, 0, 1], answer=[3, 2, 0, 1])
    tab = visit("graph")
    open_menu(tab, "Upload")
    upload(tab, "counterexample.json", write_graph(graph).encode())
    on_page(tab, "Debugger")
    expect(part(tab, "sentence")).to_contain_text("Your program puts 0 before 1.")
    tab.reload()
    expect(tab.get_by_text("Your program printed: 3 2 0 1")).to_be_visible()
    step = rows(tab, "saved-answer").get_attribute("data-tick")
    expect(part(tab, "counter")).to_contain_text(f"(trace step {step})")


@on_figure_2
def test_two_searches_stop_where_they_differ_and_an_old_link_opens(visit, case):
    tab = visit(case.url("compare") + "&step=999")
    expect(part(tab, "sentence")).to_contain_text("the same ordering. CCLexDFS made 0 passing")
    assert strip(tab) == case.tau
    choose(tab, "Search on the left", "LexBFS")
    expect(part(tab, "sentence")).to_contain_text("LexBFS prefers")
    part(tab, "speed").select_option("16")
    button(tab, "Play").click()
    expect(part(tab, "sentence")).to_contain_text("LexBFS takes")
    expect(button(tab, "Play")).to_be_visible()
    expect(part(tab, "term")).to_contain_text("agreed up to here")
    button(tab, "Figure 1").click()
    expect(part(tab, "sentence")).to_contain_text("LexBFS prefers")
    to_end(tab)
    assert strip(tab) == list("abcde")
    expect(part(tab, "picture").get_by_text("your graph:")).to_have_count(4)


def test_the_lab_replays_the_appendix_and_refines_a_typed_class(visit):
    tab = visit("lab")
    expect(part(tab, "picture").locator(".vertex")).to_have_count(6)
    button(tab, "Open the paper’s example").click()
    expect(part(tab, "picture")).to_contain_text("Pointers: f = first")
    step_through(tab)
    assert strip(tab) == list("aebdf")
    tab.get_by_role("textbox", name="Pivots and their").fill("x: b q")
    button(tab, "Refine").click()
    expect(tab.get_by_text("Line 1: the class has no vertex q.")).to_be_visible()
    tab.get_by_role("textbox", name="The class, in").fill(" ".join(map(str, range(200))))
    tab.get_by_role("textbox", name="Pivots and their").fill("x: 199 7\ny: 199 150")
    button(tab, "Refine").click()
    expect(part(tab, "sentence")).to_contain_text("holds 2 pivots")
    to_end(tab)
    assert strip(tab)[:4] == ["199", "7", "150", "0"]
