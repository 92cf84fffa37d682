"""`enrich`: a MARC feed with a field for each footnote, and with every other byte as it came."""
