"""The Lesson page."""

from cclex.ui.lesson import show

show()
