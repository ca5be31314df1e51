"""The Applications page, which solves problems such as the minimum path cover with τ.

Each problem is a module in `problems/`, and what the problems share lies beside that folder.
"""
