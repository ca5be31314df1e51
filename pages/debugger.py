"""The Debugger page."""

from cclex.features.debugger.page import show

show()
