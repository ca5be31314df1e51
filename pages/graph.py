"""The Graph page."""

from cclex.features.sandbox.page import show

show()
