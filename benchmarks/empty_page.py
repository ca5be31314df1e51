"""The least that a Streamlit app can show. `starting.py` compares cclex with it."""

import streamlit as st

st.text("Ready")
