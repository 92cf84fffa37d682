"""Reads the copies of a title, with their shelfmarks and libraries."""
