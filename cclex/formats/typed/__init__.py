"""Graphs as people type them, or paste them from code and courses.

Each module reads one such notation.
"""
