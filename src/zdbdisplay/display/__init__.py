"""Serials to text, HTML and JSON. Nothing here knows a tag or a subfield code."""
