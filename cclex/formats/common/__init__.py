"""What all readers share.

The file being read, the graph being built and the small lexers belong here.
"""
