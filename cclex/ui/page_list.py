"""The app's pages, in the order of the navigation. Everything that names a page names it here."""

from enum import StrEnum
from typing import Self


class Page(StrEnum):
    """A page's value is its name. Its tab says what a user does there.

    The tab contains the name, so that a sentence about "the Graph page" leads to the right tab.
    """

    tab: str

    WALKTHROUGH = "Walkthrough", "Watch the Walkthrough"
    LESSON = "Lesson", "Take the Lesson"
    GRAPH = "Graph", "Edit the Graph"
    APPLICATIONS = "Applications", "Explore Applications"
    COMPARE = "Compare", "Compare searches"
    LAB = "Lab", "Try the Lab"
    DEBUGGER = "Debugger", "Use the Debugger"

    def __new__(cls, name: str, tab: str = "") -> Self:
        page = str.__new__(cls, name)
        page._value_, page.tab = name, tab
        return page

    @property
    def script(self) -> str:
        """The file that Streamlit runs. Its name in pages/ is also the page's URL."""
        return "app.py" if self is Page.WALKTHROUGH else f"pages/{self.lower()}.py"
