"""The Graph page."""

from cclex.ui.graph import show

show()
