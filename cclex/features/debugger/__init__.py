"""The Debugger, which questions a run, or the answer or trace of someone’s own program.

Its breakpoints, films and sentences belong here, and the checks behind them in `judge/`.
"""
