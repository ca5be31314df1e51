"""The Compare page."""

from cclex.ui.compare_page import show

show()
