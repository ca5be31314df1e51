"""An Excel workbook as grids of text.

Merged cells are filled in, hidden cells are left out, and dates are written in full.
"""
