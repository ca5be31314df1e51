"""Paints any film as HTML, SVG, PNG or LaTeX, and writes tables as CSV.

A file that only one feature makes belongs in the folder of that feature.
"""
