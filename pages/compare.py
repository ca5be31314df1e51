"""The Compare page."""

from cclex.ui.compare import show

show()
