"""The files that cclex itself writes for a graph: the saved graph and the link.

Every released version of them must stay readable.
"""
