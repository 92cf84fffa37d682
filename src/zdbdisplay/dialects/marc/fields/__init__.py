"""Translates the standard fields of a MARC 21 title."""
