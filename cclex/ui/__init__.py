"""The state of a browser tab, and what every Streamlit page shares.

The Walkthrough page is here, and every other page is in the folder of its feature.
"""
