"""The Debugger page."""

from cclex.features.applications.problems import answers_text
from cclex.features.debugger.page import show

show(answers_text)
