"""The app's pages, in the order of the navigation. Everything that names a page names it here."""

from enum import StrEnum


class Page(StrEnum):
    WALKTHROUGH = "Walkthrough"
    LESSON = "Lesson"
    COMPARE = "Compare"
    LAB = "Lab"
    GRAPH = "Graph"
    APPLICATIONS = "Applications"
    DEBUGGER = "Debugger"

    @property
    def script(self) -> str:
        """The file that Streamlit runs. Its name in pages/ is also the page's URL."""
        return "app.py" if self is Page.WALKTHROUGH else f"pages/{self.lower()}.py"
