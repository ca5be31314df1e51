"""Checks a user’s own ordering, program or trace, and finds what is wrong with it.

The work of `cclex test` and `cclex judge` belongs here, and its pictures in `features/debugger/`.
"""
