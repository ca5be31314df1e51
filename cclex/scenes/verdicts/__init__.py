"""The sentences and pictures that say why a graph or an ordering is refused.

The texts about repairing such a graph belong here too.
"""
