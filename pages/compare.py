"""The Compare page."""

from cclex.features.compare.page import show

show()
