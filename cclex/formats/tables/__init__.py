"""Edge lists, neighbour lists, matrices and tables of prerequisites.

They have no syntax of their own, so their meaning is worked out from their shape.
"""
