"""The figures, questions and reorderings of the course.

A chapter names a function of a module here whose name ends in `_figures`.
"""
