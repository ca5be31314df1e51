"""The browser’s player, with its buttons and keys, and the JSON that it is sent.

It needs no Streamlit, because the HTML export uses it too.
"""
