"""Parsers of one cell of a table.

Dates, spans of time and weekdays are read here.
"""
