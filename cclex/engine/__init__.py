"""The algorithms, on the vertices 0 … n-1. Each reports events to an optional observer."""
