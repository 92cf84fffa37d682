"""The serialisations of PICA, other than XML and JSON."""
