"""The walkthrough. Start it with `cclex`, or with `streamlit run app.py`."""

from cclex.ui.walkthrough import show

show()
