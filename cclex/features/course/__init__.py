"""The course on the Lesson page, and its offline file, notes and slides.

Its text is in `chapters/`, and the figures that the text names are in `figures/`.
"""
