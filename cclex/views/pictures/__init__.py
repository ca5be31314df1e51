"""Each picture is a function from a state to a scene."""
