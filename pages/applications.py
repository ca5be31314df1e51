"""The Applications page."""

from cclex.ui.applications_page import show

show()
