"""Answers whether a copy has a year or a volume."""
