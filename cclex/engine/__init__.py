"""The algorithms, on the vertices 0 … n-1.

They may report events to an observer, and know nothing of names, files or pictures.
"""
