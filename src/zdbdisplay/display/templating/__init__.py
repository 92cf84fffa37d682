"""Loads, checks and runs the Jinja templates."""
