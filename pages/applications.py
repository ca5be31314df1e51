"""The Applications page."""

from cclex.features.applications.page import show

show()
