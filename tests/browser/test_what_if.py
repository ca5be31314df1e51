"""Questions of the kind "what if?", answered inside the player."""

from playwright.sync_api import expect

from tests.support.driving import at_step, button, part, player, until


def test_three_questions_are_answered_without_leaving_presenter_mode(visit):
    tab = visit()
    part(tab, "scrubber").fill("38")
    at_step(tab, 38)
    sentence, said = part(tab, "sentence").inner_text(), tab.locator(".what-if > p")
    side, sigma = tab.locator(".what-if .side"), tab.get_by_role("group", name="The ordering σ")
    button(tab, "Present").click()
    until(tab, "document.fullscreenElement")
    tab.keyboard.press("i")
    expect(button(tab, "Undo")).to_have_count(0)
    box = part(tab, "canvas").bounding_box()

    def undo_to_the_very_step():
        assert part(tab, "canvas").bounding_box() == box
        tab.keyboard.press("u")
        expect(side).to_have_text("What if?")
        at_step(tab, 38)
        expect(part(tab, "sentence")).to_have_text(sentence)

    for name in "eg":
        part(tab, "picture").locator(f"g.vertex:has(title:text-is('{name}'))").first.click()
    expect(said).to_contain_text("The edge e–g is added. This changes")
    tab.keyboard.press("b")
    expect(side).to_have_text("Before")
    at_step(tab, 38)
    button(tab, "Show after").click()
    expect(side).to_have_text("After")
    tab.keyboard.press("d")
    expect(said).to_contain_text("This is the first step that differs")
    undo_to_the_very_step()

    tab.keyboard.type("ea k\n")
    expect(said).to_contain_text("not a cocomparability graph")
    expect(part(tab, "pictureTitle")).to_contain_text("forbidden subgraph")
    undo_to_the_very_step()

    button(sigma, "a").drag_to(button(sigma, "k"), target_position={"x": 20, "y": 9})
    expect(said).to_contain_text("In σ, a moves. With that, σ has an umbrella")
    undo_to_the_very_step()
    assert tab.evaluate("Boolean(document.fullscreenElement)")

    tab.keyboard.type("ee g\nea\n>>><<<")
    expect(tab.locator(".what-if")).to_have_attribute("aria-busy", "false")
    expect(said).to_contain_text("The edge e–g is added. This changes")
    tab.reload()
    expect(said).to_contain_text("The edge e–g is added. This changes")
    player(tab)
    tab.keyboard.press("p")
    expect(said).to_be_hidden()
    tab.keyboard.type("p" + "u" * 7)
    expect(side).to_have_text("What if?")
    at_step(tab, 38)
