"""The Compare page, which sets the paper’s algorithm beside the general LexDFS.

The film of that comparison belongs here, and the searches themselves in `engine/`.
"""
