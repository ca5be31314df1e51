"""The graph being worked on: its document, short names, edits, samples and generators."""
