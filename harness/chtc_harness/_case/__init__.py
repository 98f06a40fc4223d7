"""The case, its file, and its climate."""
