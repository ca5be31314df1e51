"""The Graph page, on which the user opens a graph, changes it and sees the result at once.

What the sandbox shows belongs here, as do the selectors of a table’s roles. The edits themselves
are in `graph/`.
"""
