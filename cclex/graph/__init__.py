"""The graph being worked on: its document, short names, layouts, edits, samples and generators.

What two or more features need to know about a graph belongs here, but how it is shown does not.
"""
