"""A recorded run: its events, their replay, the invariants and the JSON Lines format."""
