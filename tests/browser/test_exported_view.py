"""The exports follow the step, the level of detail and the view that only the browser knows."""

from playwright.sync_api import expect

from tests.support.driving import at_step, button, download, player, share


def test_the_html_file_opens_on_what_was_on_the_screen(visit, tmp_path):
    tab = visit()
    player(tab)
    for name in ("class", "matrix", "Last step"):
        button(tab, name).click()
    at_step(tab, last := player(tab).get_attribute("data-last-step"))
    share(tab)
    assert download(tab, "τ as text") == b"h k j i g f d e b c a\n"
    (path := tmp_path / "run.html").write_bytes(download(tab, "The player as one HTML file"))
    tab = visit(path.as_uri())
    at_step(tab, last)
    for name in ("class", "matrix"):
        expect(button(tab, name)).to_have_attribute("aria-pressed", "true")
