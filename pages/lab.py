"""The Lab page."""

from cclex.features.lab.page import show

show()
