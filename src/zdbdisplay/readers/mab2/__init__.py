"""The serialisations and character sets of MAB2, other than XML."""
