"""The app, and its first page. Start it with `cclex`, or with `streamlit run app.py`."""

import streamlit as st

from cclex.features.applications.problems import answers_text
from cclex.features.sandbox.page import example_finder
from cclex.ui import component_route, walkthrough_page

if __name__ == "__main__":
    walkthrough_page.show(answers_text, example_finder.banner)
else:
    app = st.App(__file__, routes=component_route.ROUTES)
