"""The course as LaTeX.

The lecture notes and the slides are made here from the same chapters as the web page.
"""
