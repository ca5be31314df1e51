"""The Lab page."""

from cclex.ui.lab_page import show

show()
