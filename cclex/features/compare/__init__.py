"""The Compare page: two searches side by side, and the paper’s algorithm with a rule broken.

Their films belong here, and the searches themselves in `engine/`.
"""
