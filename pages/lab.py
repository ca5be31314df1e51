"""The Lab page."""

from cclex.ui.lab import show

show()
