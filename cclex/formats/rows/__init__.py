"""The first step in reading a table.

Here a file becomes a header and rows of cells.
"""
