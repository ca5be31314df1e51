"""The pictures that several films share, such as the arc diagram and the adjacency matrix.

Each picture is a function from a state and the available room to a scene.
"""
