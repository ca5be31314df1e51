"""The first step in reading a table: a file becomes a header and rows of cells."""
