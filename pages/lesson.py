"""The Lesson page."""

from cclex.features.course.page import show

show()
