"""The browser's player, and the data that it is sent. It needs no Streamlit."""
