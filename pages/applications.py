"""The Applications page."""

from cclex.features.applications.page import show
from cclex.features.sandbox.page import example_finder

show(example_finder.banner)
