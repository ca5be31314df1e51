"""Inputs that are not graphs but define one, each with a natural umbrella-free order."""
