"""The Applications page."""

from cclex.ui.applications import show

show()
