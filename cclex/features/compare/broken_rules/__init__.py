"""The algorithm with one rule broken on purpose: the rules, their traces and their film.

Only what explains the paper's design belongs here. The engine itself has no switches.
"""
