"""Finds titles with SQLite's FTS5."""
