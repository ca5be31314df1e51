"""One folder for each thing that a user does, with its films, sentences, exports and page.

Features do not import each other, except that the course may import any of them.
"""
