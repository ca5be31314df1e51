"""Each film is one thing that the player can step through."""
