"""Practice and homework: exercises, drills, hand-ins, printed sheets and marking.

The Practice part of the Lesson page is here, and so is the work of `cclex exercise` and `cclex
mark`.
"""
