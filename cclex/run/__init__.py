"""A recorded run: its input, its events and their replay.

The invariants of a run and the trace file belong here too.
"""
