"""Drops what a display would say twice."""
