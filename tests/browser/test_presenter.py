"""Presenter mode can be read from the back of a hall, and text stands where it is meant to."""

from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest

from cclex.exports.export_registry import EXPORTS, ExportedStep
from cclex.graph.samples import samples
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.driving import at_step, part, player, until

MEASURE = Path(__file__).with_name("painted_sizes.js").read_text(encoding="utf-8")
LONG = ("Each neighbour of the pivot moves to the front of its own sub-class. " * 4)[:220]
TERM = "A pivot is a vertex that is already in τ and has at least one neighbour in a later class."


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    path = tmp_path_factory.mktemp("presenter") / "run.html"
    path.write_bytes(
        EXPORTS["html"].data(ExportedStep(Walkthrough(samples()["figure-2"]), "step", 0))
    )
    return path.as_uri()


def settle(tab):
    tab.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")


def opened(visit, url, size, presenting):
    tab = visit(url, size=size)
    player(tab)
    if presenting:
        tab.keyboard.press("f")
        until(tab, "document.fullscreenElement")
    settle(tab)
    return tab


def leave(tab):
    tab.evaluate("document.fullscreenElement && document.exitFullscreen()")
    tab.goto("about:blank")


def test_every_step_of_the_paper_can_be_read_from_the_back_of_a_hall(visit, paper):
    tab = opened(visit, paper, (1920, 1080), presenting=True)
    root, steps = player(tab), []
    for step in range(51):
        at_step(tab, step)
        steps.append(root.evaluate(MEASURE))
        tab.keyboard.press("ArrowRight")
    leave(tab)
    for kind, least in {"sentence": 40, "picture": 36, "graph": 36, "table": 30}.items():
        assert min(seen[kind] for seen in steps) >= least, kind
    faults = [(k, s) for k, s in enumerate(steps) if s["clipped"] or s["overlaps"] or s["outside"]]
    assert not faults
    assert len({seen["pictureTop"] for seen in steps}) == 1


@pytest.mark.parametrize(
    ("size", "presenting"),
    [((1920, 1080), True), ((1366, 768), True), ((1024, 768), True), ((1366, 768), False)],
)
def test_the_narration_holds_a_long_sentence_and_keeps_its_height(visit, paper, size, presenting):
    tab = opened(visit, paper, size, presenting)

    def after(sentence):
        for name, text in (("sentence", sentence), ("term", TERM)):
            part(tab, name).evaluate("(node, text) => node.textContent = text", text)
        settle(tab)
        seen = player(tab).evaluate(MEASURE)
        assert not {"narration", "said", "stack"} & set(seen["clipped"])
        return seen["pictureTop"]

    short, usual, longest, again = map(after, ["Short.", LONG, LONG + LONG, "Short."])
    leave(tab)
    assert short == usual < longest == again


def test_no_text_leans_on_a_baseline_property_that_safari_does_not_inherit(visit, paper):
    tab = opened(visit, f"{paper}#detail=step&at=47", (1366, 768), presenting=False)
    texts = part(tab, "picture").locator("text, tspan")
    baselines = texts.evaluate_all("all => all.map(n => getComputedStyle(n).dominantBaseline)")
    assert set(baselines) == {"auto"}
    for chip in part(tab, "picture").locator(".vertex").all():
        rim, text = (chip.locator(tag).bounding_box() for tag in ("rect", "text"))
        middle = pytest.approx(rim["y"] + rim["height"] / 2, abs=2)
        assert text["y"] + text["height"] / 2 == middle
    leave(tab)
    svg = EXPORTS["svg"].data(ExportedStep(Walkthrough(samples()["figure-2"]), "step", 38))
    assert not [key for node in fromstring(svg).iter() for key in node.attrib if "baseline" in key]


def test_presenting_stays_off_if_it_is_left_before_the_screen_is_filled(visit, paper):
    tab = opened(visit, paper, (1280, 720), presenting=False)
    button = player(tab).locator("[data-part=present]")
    tab.evaluate("window.changes = 0; addEventListener('fullscreenchange', () => changes++)")
    button.evaluate("button => { button.click(); button.click(); }")
    until(tab, "changes === 2 && !document.fullscreenElement")
    assert button.get_attribute("aria-pressed") == "false"
