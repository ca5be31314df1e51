"""The second step in reading a table, in which each column is given a role.

All guessing about what a column means belongs here.
"""
