"""Formats with a syntax of their own, such as GraphML and DOT.

Each module recognises and reads its format.
"""
