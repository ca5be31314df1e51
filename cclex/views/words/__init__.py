"""The narration, the reasons behind it and the pseudocode."""
