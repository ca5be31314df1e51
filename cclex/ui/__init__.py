"""Streamlit widgets and components. Each page in pages/ calls one `show` from here."""
