"""The Lesson page."""

from cclex.ui.lesson_page import show

show()
