"""The static catalogue."""
