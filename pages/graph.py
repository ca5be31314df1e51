"""The Graph page."""

from cclex.features.applications.problems import answers_text
from cclex.features.sandbox.page import show

show(answers_text)
