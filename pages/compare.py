"""The Compare page."""

from cclex.features.applications.problems import answers_text
from cclex.features.compare.page import show

show(answers_text)
