"""The Debugger page."""

from cclex.ui.debugger import show

show()
