"""The app, and its first page. Start it with `cclex`, or with `streamlit run app.py`."""

if __name__ == "__main__":
    from cclex.features.applications.problems import answers_text
    from cclex.features.sandbox.page import example_finder
    from cclex.ui import walkthrough_page

    walkthrough_page.show(answers_text, example_finder.banner)
else:
    import streamlit as st
    from starlette.middleware import Middleware

    from cclex.ui.component_route import ROUTES
    from cclex.ui.warm_up import WarmUp

    _FIRST_PAGE = (
        "cclex.features.applications.problems",
        "cclex.features.sandbox.page",
        "cclex.ui.walkthrough_page",
        "PIL.ImageFile",  # Streamlit imports it for the page's icon
        "numpy.ma",  # numpy imports it for the layout's first quantile
    )
    app = st.App(__file__, routes=ROUTES, middleware=[Middleware(WarmUp, _FIRST_PAGE)])
