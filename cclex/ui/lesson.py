"""The Lesson page."""

from cclex.ui import page
from cclex.ui.playback import Showing, play
from cclex.views.films.lesson import Lesson


def show() -> None:
    session, beside = page.begin("Lesson")
    play(session, beside, Showing("lesson", "lesson", Lesson))
