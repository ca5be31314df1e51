"""Inputs that are not graphs but define one: intervals, timetables, posets and permutations.

The code that builds the graph of each, with its natural ordering, belongs here.
"""
