"""Reads one ZDB field into entries, a note or a link."""
