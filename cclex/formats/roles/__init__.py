"""The second step in reading a table: each column is given a role. All guessing is here."""
