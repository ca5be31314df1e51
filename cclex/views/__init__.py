"""From a run to what is seen: words, tables, scenes and the pyvis network."""
