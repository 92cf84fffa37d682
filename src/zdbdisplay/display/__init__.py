"""Renders serials as text, HTML and JSON. Nothing here knows a tag or a subfield code."""
