"""The serialisations and character sets of MARC 21, other than XML and JSON."""
