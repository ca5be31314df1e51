"""Linear time LexDFS on cocomparability graphs."""
