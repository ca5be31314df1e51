"""The Graph page."""

from cclex.ui.graph_page import show

show()
