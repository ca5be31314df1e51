"""Parsers of one cell of a table."""
