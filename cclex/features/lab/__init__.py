"""The Lab page, which runs Refine alone on a class and pivots that the user types.

The reading of that input and its film belong here.
"""
