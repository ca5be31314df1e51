"""The Graph page, on which the user opens a graph and changes it.

The editor and the selectors of a table’s roles belong here, and the edits themselves in `graph/`.
"""
