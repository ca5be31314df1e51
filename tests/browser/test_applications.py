from playwright.sync_api import expect

from benchmarks.shapes import band
from cclex.graph.samples import samples
from tests.support.driving import at_step, button, download, linked, part, step_through, to_end

ENDINGS = {
    "Independent set": "A maximum independent set has 5 vertices. The graph is covered by 5",
    "Clique cover": "A minimum clique cover has 5 cliques. There is an independent set of 5",
    "Matching": "A maximum matching has 5 edges, and leaves 1 vertex unmatched.",
    "Longest path": "A longest path has 10 of the 11 vertices.",
    "Repeated sweeps": "with period 2.",
    "Path cover": "falls into 3 components, so it takes at least 3 − 1 = 2 paths.",
    "Why LexDFS matters": "Here both take 2 paths",
}


def show(tab, title):
    film = tab.evaluate("cclexBus.film")
    tab.get_by_text(title, exact=True).first.click()
    tab.wait_for_function("film => cclexBus.film && cclexBus.film !== film", arg=film)


def test_each_application_steps_to_its_answer_on_figure_2(visit):
    tab = visit("applications")
    at_step(tab, 0)
    for title, ending in ENDINGS.items():
        show(tab, title)
        assert ending in step_through(tab)[-1]
    button(tab, "Open a graph where σ does worse").click()
    expect(part(tab, "counter")).to_have_text("0 / 7")
    assert (
        step_through(tab)[-1] == "On σ the sweep takes 2 paths. On τ it takes 1 path, the minimum."
    )


def test_a_worker_finds_the_longest_path_for_the_download_and_a_large_graph_is_refused(visit):
    tab = visit(linked(band(120), "applications") + "&show=longest")
    at_step(tab, 0)
    assert "\nLongest path: " in download(tab, "Download the answers").decode()
    visit(linked(band(501), "applications") + "&show=longest")
    expect(tab.get_by_text("up to 500 vertices, and this graph has 501")).to_be_visible()


def test_a_reload_keeps_the_problem_and_its_step(visit):
    tab = visit(linked(band(200), "applications"))
    at_step(tab, 0)
    show(tab, "Matching")
    to_end(tab)
    tab.wait_for_url("**show=matching&step=201")
    tab.reload()
    expect(part(tab, "sentence")).to_contain_text("A maximum matching has 100 edges")


def test_the_address_follows_a_change_from_a_film_to_the_plan(visit):
    tab = visit(f"applications?g={samples()['house'].link}&show=matching")
    tab.wait_for_url("**show=matching&step=0")
    tab.get_by_role("radio", name="Your plan").click()
    tab.wait_for_url("**show=own")
