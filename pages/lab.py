"""The Lab page."""

from cclex.ui.refine_lab_page import show

show()
