"""Checks a user's own ordering, program or trace, and says what is wrong with it."""
