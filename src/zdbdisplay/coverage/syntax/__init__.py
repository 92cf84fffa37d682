"""Reads the text of a run into blocks of volumes and years."""
