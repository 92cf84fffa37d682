"""Translates MARC 21 holdings."""
